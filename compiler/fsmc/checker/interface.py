"""The registers and measurements that a file must have for its instance and form."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fsmc.checker.layout import Places, declared, given, in_order
from fsmc.errors import FsmError
from fsmc.problem.instance import Instance
from fsmc.problem.keys import Input
from fsmc.reader.gates import GateList
from fsmc.reader.measurements import Measurements


class Subject(NamedTuple):
    """A file under check. `inputs` names the registers that the checker sets."""

    gates: GateList
    instance: Instance
    form: str
    initial: Places
    final: Places
    inputs: tuple[str, ...]

    @property
    def is_grover(self) -> bool:
        """Whether it is a whole search, which puts its own index in superposition."""
        return self.instance.kind.is_search and self.form == "circuit"

    @property
    def mixes(self) -> bool:
        """Whether it has Hadamards on the index, so that all its values must run together."""
        return self.is_grover or self.form == "round"

    @property
    def is_controlled(self) -> bool:
        return "control" in self.inputs

    @property
    def is_table(self) -> bool:
        return "str_x" not in self.initial

    @property
    def result(self) -> int | None:
        """Where the answer ends up."""
        return self.final["result"][0] if "result" in self.final else None

    @property
    def measured(self) -> list[int]:
        """The qubits that the circuit form's `answer` holds."""
        return [*self.final.get("result", ()), *self.final.get("index", ())]

    def values(self, register: str) -> int:
        """How many values the checker can give a register."""
        return 1 << len(self.initial[register]) if register in self.inputs else 1


def register_sizes(instance: Instance, form: str) -> dict[str, int]:
    """All that a file may have of the interface, in the order of a definition's arguments."""
    x, y = instance.string_bits
    sizes = {
        "control": int(form != "circuit"),
        "index": instance.index_bits,
        "str_x": x,
        "str_y": y,
        "len_d": instance.d_bits * isinstance(instance.d, Input),
        "result": int(form in ("circuit", "oracle")),
    }
    return {name: size for name, size in sizes.items() if size}


def bind(
    gates: GateList,
    instance: Instance,
    form: str,
    name: str,
    layout: object = None,
    controlled: bool | None = None,
) -> Subject:
    """Hold a file to the interface. The measurements that end a circuit are taken out of it."""
    if gates.called and form == "circuit":
        message = f"{name} only defines a gate, which cannot be the circuit form"
        raise FsmError(message, "pass the --form that it was compiled with")
    sizes = register_sizes(instance, form)
    named = layout.get("initial") if isinstance(layout, Mapping) else gates.registers
    named = named if isinstance(named, Mapping) else {}
    # A table is known by the register that it lacks, and a control by its being there.
    if instance.may_be_a_table and "index" in named and "str_x" not in named:
        del sizes["str_x"]
    if not ("control" in named if controlled is None else controlled):
        sizes.pop("control", None)
    if layout is not None:
        found = given(layout, gates, sizes)
    elif gates.called:
        found = in_order(gates, sizes, name)
    else:
        found = declared(gates, sizes, name)
    is_open = {
        "str_x": isinstance(instance.x, Input),
        "str_y": isinstance(instance.y, Input),
        "len_d": True,
        "index": form in ("oracle", "phase"),
        "control": True,
        "result": form == "oracle",
    }
    subject = Subject(gates, instance, form, *found, tuple(filter(is_open.get, sizes)))
    measurements = Measurements(gates)
    answer = gates.bit_registers.get("answer", ())
    if form == "circuit":
        if layout is not None and not answer:
            answer = measurements.bits_of(subject.measured)
        _require_answer(subject, measurements, answer, name)
        measurements.drop_the_last()
    elif any(measurements.is_last(measurements.into.get(bit)) for bit in answer):
        message = f"{name} ends by measuring 'answer', and the {form} form measures nothing there"
        raise FsmError(message, "pass the --form that the file was compiled with")
    return subject


def _require_answer(
    subject: Subject, measurements: Measurements, answer: Sequence[int], name: str
) -> None:
    gates, wanted = subject.gates, subject.measured
    if len(answer) != len(wanted) or not measurements.into.keys() >= set(answer):
        what = "'result' into a one-bit register 'answer'"
        if len(wanted) > 1:
            what = f"'result' and 'index' into a register 'answer' of {len(wanted)} bits"
        raise FsmError(f"{name} does not measure {what}", "for an oracle, pass --form oracle")
    for place, (bit, qubit) in enumerate(zip(answer, wanted, strict=True)):
        row = measurements.into[bit]
        if (source := int(gates.table[row, 3])) != qubit:
            meant = f"index[{place - 1}]" if place else "result"
            hint = "if routing moved it, say where to in the 'final' of a --layout"
            message = f"{name} measures {gates.name(source)} into answer[{place}], not '{meant}'"
            raise FsmError(message, hint)
        if not measurements.is_last(row):
            message = f"in {name}, a gate acts on {gates.name(qubit)}, which is already measured"
            raise FsmError(message, "measure into 'answer' last")
