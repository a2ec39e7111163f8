"""The registers that a file must have for its instance and form."""

from collections.abc import Sequence
from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.problem.instance import Input, Instance
from fsmc.reader.netlist import Netlist


class Subject(NamedTuple):
    """A file under check. `x`, `y` and `d` are the qubits of open inputs, else empty."""

    netlist: Netlist
    instance: Instance
    form: str
    x: Sequence[int]
    y: Sequence[int]
    d: Sequence[int]
    result: int | None


def bind(netlist: Netlist, instance: Instance, form: str, name: str) -> Subject:
    def register(register: str, size: int, hint: str) -> range:
        span = netlist.registers.get(register)
        if span is None:
            raise FsmError(f"{name} declares no qubit register '{register}'", hint)
        if len(span) != size:
            message = f"{name} has a register '{register}' of {len(span)} qubits, not {size}"
            raise FsmError(message, hint)
        return span

    n, width = instance.n, instance.alphabet.width
    hint = (
        f"this instance has strings of {n} symbols, {width} qubits each. Is the file for another?"
    )
    x, y = register("str_x", n * width, hint), register("str_y", n * width, hint)
    d = range(0)
    if isinstance(instance.d, Input):
        d = register("len_d", instance.d_bits, f"d is open, in {instance.d_bits} bits")
    result = None
    if form != "phase":
        result = register("result", 1, "for a phase oracle, pass --form phase")[0]
    _require_measurement(netlist, form, name, result)
    return Subject(
        netlist,
        instance,
        form,
        x if isinstance(instance.x, Input) else (),
        y if isinstance(instance.y, Input) else (),
        d,
        result,
    )


def _require_measurement(netlist: Netlist, form: str, name: str, result: int | None) -> None:
    if form != "circuit":
        if netlist.measured:
            message = f"{name} measures a qubit, and the {form} form measures nothing"
            raise FsmError(message, "pass the --form that the file was compiled with")
    elif netlist.bits.get("answer") != 1 or ("answer", 0) not in netlist.measurements:
        message = f"{name} does not measure 'result' into a one-bit register 'answer'"
        raise FsmError(message, "for an oracle, pass --form oracle")
    elif (source := netlist.measurements["answer", 0]) != result:
        raise FsmError(f"{name} measures {netlist.name(source)} into 'answer', not 'result'")
