"""Finds the registers and measurements that a file must have for its instance and interface."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fsmc.checker import layout as layouts
from fsmc.checker.layout import Layout, Places
from fsmc.errors import FsmError
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.registers import INTERFACE, LEN_D, InterfaceRegister, register_sizes
from fsmc.reader.gates import GateList
from fsmc.reader.idle import without_idle
from fsmc.reader.loading import Loaded
from fsmc.reader.measurements import Measurements


class Subject(NamedTuple):
    """A file under check.

    Attributes:
        initial, final: the qubits of each interface register, before and after the gates.
        inputs: the names of the registers that the checker sets before each run.
    """

    gates: GateList
    instance: Instance
    interface: Interface
    initial: Places
    final: Places
    inputs: tuple[str, ...]

    @property
    def form(self) -> Form:
        return self.interface.form

    @property
    def is_whole_search(self) -> bool:
        return self.interface.is_whole_search

    @property
    def has_diffusion(self) -> bool:
        """Whether it has Hadamards on the index, so that all its values must be run together."""
        return self.is_whole_search or self.form is Form.ROUND

    @property
    def loads_a_string(self) -> bool:
        """Whether a given string is written into a register, which a table's text is not."""
        return any(f"str_{key}" in self.initial for key in self.instance.given_bits())

    @property
    def result(self) -> int | None:
        """The qubit in which the answer ends up, if the form has one."""
        return self.final["result"][0] if "result" in self.final else None

    @property
    def measured(self) -> list[int]:
        """The qubits that the circuit form measures into `answer`."""
        return [*self.final.get("result", ()), *self.final.get("index", ())]

    @property
    def input_registers(self) -> list[InterfaceRegister]:
        return [INTERFACE[name] for name in self.inputs]

    def with_index_as_input(self) -> "Subject":
        """The file as it is seen between its Hadamards."""
        if not self.has_diffusion:
            return self
        return self._replace(inputs=(*self.inputs, "index"))

    def values(self, register: str) -> int:
        """How many values the checker can give a register."""
        return 1 << len(self.initial[register]) if register in self.inputs else 1


def bind(
    file: Loaded, instance: Instance, interface: Interface, *, holds_d: bool = False
) -> Subject:
    """Find the interface in a file. The subject has no idle qubits and no final measurements.

    A definition whose arguments were renamed `holds_d` if it takes the paper's `len_d`.
    """
    gates = file.gates.copy()
    form = interface.form
    if gates.called_gate and form.measures:
        message = f"{file.name} only defines a gate, which cannot be the circuit form"
        raise FsmError(message, "pass the --form that it was compiled with")
    sizes = register_sizes(instance, interface)
    found: Layout
    if file.layout is not None:
        found = layouts.from_user(file.layout, gates, sizes)
        # A layout may name a physical qubit that no gate touches, and that the file so lacks.
        gates.qubits = max(gates.qubits, max(_qubits_in(found)) + 1)
    elif gates.called_gate:
        given_d = instance.d_bits if holds_d else len(gates.registers.get(LEN_D.name, ()))
        found = layouts.from_arguments(gates, sizes, file.name, given_d=given_d)
    else:
        found = layouts.from_declarations(gates, sizes, file.name)
    inputs = tuple(each for each in sizes if INTERFACE[each].is_input(instance, form))
    subject = Subject(
        gates, instance, interface, initial=found.initial, final=found.final, inputs=inputs
    )
    return _without_idle_qubits(_without_final_measurements(subject, file))


def _qubits_in(ends: Iterable[Places]) -> list[int]:
    return [qubit for places in ends for qubits in places.values() for qubit in qubits]


def _without_final_measurements(subject: Subject, file: Loaded) -> Subject:
    form = subject.form
    measurements = Measurements(subject.gates)
    answer = subject.gates.bit_registers.get("answer", ())
    if form.measures:
        if file.layout is not None and not answer:
            answer = measurements.bits_of(subject.measured)
        _require_answer(subject, measurements, answer, file.name)
        return subject._replace(gates=measurements.without_final())
    if any(measurements.is_final(measurements.last_into.get(bit)) for bit in answer):
        why = f"the {form} form measures nothing there"
        hint = "pass the --form that the file was compiled with"
        raise FsmError(f"{file.name} ends by measuring 'answer', and {why}", hint)
    return subject


def _without_idle_qubits(subject: Subject) -> Subject:
    ends = (subject.initial, subject.final)
    gates, new_number = without_idle(subject.gates, keep=_qubits_in(ends))
    initial, final = (
        {name: [new_number[qubit] for qubit in qubits] for name, qubits in places.items()}
        for places in ends
    )
    return subject._replace(gates=gates, initial=initial, final=final)


def _require_answer(
    subject: Subject, measurements: Measurements, answer: Sequence[int], name: str
) -> None:
    gates = subject.gates
    wanted = subject.measured
    if len(answer) != len(wanted) or any(bit not in measurements.last_into for bit in answer):
        what = "'result' into a one-bit register 'answer'"
        if len(wanted) > 1:
            what = f"'result' and 'index' into a register 'answer' of {len(wanted)} bits"
        raise FsmError(f"{name} does not measure {what}", "for an oracle, pass --form oracle")
    for place, (bit, qubit) in enumerate(zip(answer, wanted, strict=True)):
        row = measurements.last_into[bit]
        measured = measurements.qubit_at(row)
        if measured != qubit:
            meant = f"index[{place - 1}]" if place else "result"
            message = f"{name} measures {gates.name(measured)} into answer[{place}], not '{meant}'"
            raise FsmError(
                message, "if routing moved it, say where to in the 'final' of a --layout"
            )
        if not measurements.is_final(row):
            message = f"in {name}, a gate acts on {gates.name(qubit)}, which is already measured"
            raise FsmError(message, "measure into 'answer' last")
