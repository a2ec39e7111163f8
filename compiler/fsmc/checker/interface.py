"""Finds the registers and measurements that a file must have for its instance and its form."""

from collections.abc import Mapping, Sequence, Sized
from typing import NamedTuple

from fsmc.checker import layout as layouts
from fsmc.checker.layout import Layout, Places
from fsmc.checker.readings import NOTHING_STATED, Stated
from fsmc.errors import FsmError
from fsmc.problem.forms import Form
from fsmc.problem.index.base import Index
from fsmc.problem.instance import Instance
from fsmc.problem.registers import INTERFACE, LEN_D, InterfaceRegister, register_sizes
from fsmc.reader.gates import GateList
from fsmc.reader.idle import drop_idle_qubits
from fsmc.reader.measurements import Measurements


class Subject(NamedTuple):
    """A file under check.

    Attributes:
        initial, final: the qubits of each interface register, before and after the gates.
        inputs: the names of the registers that the checker sets before each run.
    """

    gates: GateList
    instance: Instance
    form: Form
    initial: Places
    final: Places
    inputs: tuple[str, ...]

    @property
    def is_whole_search(self) -> bool:
        return self.instance.is_search and self.form is Form.CIRCUIT

    @property
    def has_diffusion(self) -> bool:
        """Whether it has Hadamards on the index, so that all its values must be run together."""
        return self.is_whole_search or self.form is Form.ROUND

    @property
    def is_controlled(self) -> bool:
        return "control" in self.inputs

    @property
    def is_table(self) -> bool:
        return "str_x" not in self.initial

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
    gates: GateList,
    instance: Instance,
    form: Form,
    name: str,
    *,
    layout: object = None,
    stated: Stated = NOTHING_STATED,
) -> Subject:
    """Find the interface in the file `name`. Its final measurements are taken out of `gates`."""
    if gates.called_gate and form.measures:
        message = f"{name} only defines a gate, which cannot be the circuit form"
        raise FsmError(message, "pass the --form that it was compiled with")
    named = layouts.named_in(layout, gates)
    is_table = (
        instance.may_use_table
        and "str_x" not in named
        and bool("index" in named or stated.is_table)
    )
    pattern_is_table = (
        is_table
        and not instance.obstacle_to_a_pattern_table
        and "str_y" not in named
        and bool("index" in named or stated.pattern_is_table)
    )
    kind = instance.index_kind(text_is_table=is_table, pattern_is_table=pattern_is_table)
    instance = _with_the_files_index(instance, named, stated, kind=kind, name=name)
    sizes = _expected_registers(instance, form, named, stated, is_table=is_table)
    found: Layout
    if layout is not None:
        found = layouts.from_user(layout, gates, sizes)
    elif gates.called_gate:
        given_d = instance.d_bits if stated.holds_d else len(gates.registers.get(LEN_D.name, ()))
        found = layouts.from_arguments(gates, sizes, name, given_d=given_d)
    else:
        found = layouts.from_declarations(gates, sizes, name)
    inputs = tuple(each for each in sizes if INTERFACE[each].is_input(instance, form))
    subject = Subject(
        gates, instance, form, initial=found.initial, final=found.final, inputs=inputs
    )

    measurements = Measurements(gates)
    answer = gates.bit_registers.get("answer", ())
    if form.measures:
        if layout is not None and not answer:
            answer = measurements.bits_of(subject.measured)
        _require_answer(subject, measurements, answer, name)
        measurements.drop_final()
    elif any(measurements.is_final(measurements.last_into.get(bit)) for bit in answer):
        message = f"{name} ends by measuring 'answer', and the {form} form measures nothing there"
        raise FsmError(message, "pass the --form that the file was compiled with")
    return subject


def has_unfamiliar_arguments(gates: GateList, layout: object) -> bool:
    """Whether the file is a definition whose arguments' names say nothing of its interface."""
    has_our_names = not gates.registers.keys().isdisjoint(INTERFACE)
    return bool(gates.called_gate) and layout is None and not has_our_names


def without_idle_qubits(subject: Subject) -> Subject:
    """The same file on the qubits that it uses. This renumbers them in `subject.gates`."""
    ends = (subject.initial, subject.final)
    interface = [qubit for places in ends for qubits in places.values() for qubit in qubits]
    new_number = drop_idle_qubits(subject.gates, keep=interface)
    initial, final = (
        {name: [new_number[qubit] for qubit in qubits] for name, qubits in places.items()}
        for places in ends
    )
    return subject._replace(initial=initial, final=final)


def _with_the_files_index(
    instance: Instance, named: Mapping[str, object], stated: Stated, *, kind: type[Index], name: str
) -> Instance:
    """The size of a search's index fixes what its values mean."""
    index = named.get("index")
    bits = len(index) if isinstance(index, Sized) else stated.index_bits
    if bits is None or not instance.is_search:
        return instance
    sizes = instance.index_sizes(kind)
    if bits not in sizes:
        wanted = f"{sizes[0]} to {sizes[-1]}" if len(sizes) > 1 else sizes[0]
        message = f"{name} has a register 'index' of {bits} qubits, not {wanted}"
        raise FsmError(message, "is the file for another instance?")
    return instance.indexed(kind, bits)


def _expected_registers(
    instance: Instance, form: Form, named: Mapping[str, object], stated: Stated, *, is_table: bool
) -> dict[str, int]:
    """A controlled file is known by its `control`, unless the user has said otherwise."""
    sizes = register_sizes(instance, form)
    if is_table:
        del sizes["str_x"]
    if instance.looks_up_y:
        del sizes["str_y"]
    controlled = stated.controlled
    if controlled is None:
        controlled = "control" in named
    if not controlled:
        sizes.pop("control", None)
    return sizes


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
