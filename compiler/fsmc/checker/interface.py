"""The registers and measurements that a file must have for its instance and form."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fsmc.checker.layout import Layout, Places, declared, given
from fsmc.errors import FsmError
from fsmc.problem.instance import Input, Instance
from fsmc.reader.gates import CONTROL, IF, MEASURE, GateList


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
    def result(self) -> int | None:
        """Where the answer ends up."""
        return self.final["result"][0] if "result" in self.final else None

    @property
    def measured(self) -> list[int]:
        """The qubits that the circuit form's `answer` holds."""
        return [*self.final["result"], *self.final.get("index", ())]

    def values(self, register: str) -> int:
        """How many values the checker can give a register."""
        return 1 << len(self.initial[register]) if register in self.inputs else 1


def register_sizes(instance: Instance, form: str) -> dict[str, int]:
    x, y = (size * instance.alphabet.width for size in instance.sizes)
    d = instance.d_bits * isinstance(instance.d, Input)
    sizes = {"str_x": x, "str_y": y, "len_d": d, "index": instance.index_bits}
    return {name: size for name, size in (sizes | {"result": int(form != "phase")}).items() if size}


def bind(
    gates: GateList, instance: Instance, form: str, name: str, layout: object = None
) -> Subject:
    """Hold a file to the interface. The measurements that end a circuit are taken out of it."""
    sizes = register_sizes(instance, form)
    found: Layout = declared(gates, sizes, name) if layout is None else given(layout, gates, sizes)
    is_open = {
        "str_x": isinstance(instance.x, Input),
        "str_y": isinstance(instance.y, Input),
        "len_d": True,
        "index": form != "circuit",
        "result": form == "oracle",
    }
    subject = Subject(gates, instance, form, *found, tuple(filter(is_open.get, sizes)))
    measurements = _Measurements(gates)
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


class _Measurements:
    def __init__(self, gates: GateList) -> None:
        self.gates = gates
        table = gates.table
        kinds = table[:, 0]
        self.rows = np.flatnonzero(kinds == MEASURE)
        # The last row that measures into each bit, that acts on each qubit, and that reads each
        # bit. The padding lands in a spare last place.
        self.into = dict(zip(table[self.rows, 2].tolist(), self.rows.tolist(), strict=True))
        self.acted, self.read = np.full(gates.qubits + 1, -1), np.full(gates.bits, -1)
        # All of a loop comes again after each of its rows.
        when = np.arange(len(table))
        for start, stop, passes in gates.loops:
            when[start:stop] = stop - 1 if passes > 1 else when[start:stop]
        for column in (1, 2, 3) if len(self.rows) else ():
            used = (kinds >= 0) | ((kinds == CONTROL) & (column == 3))
            np.maximum.at(self.acted, table[used, column], when[used])
        np.maximum.at(self.read, table[kinds == IF, 3], when[kinds == IF])

    def bits_of(self, qubits: list[int]) -> list[int]:
        """The bits that end up holding these qubits, where a toolchain has renamed `answer`."""
        declared = (bit for bits in self.gates.bit_registers.values() for bit in bits)
        held = {int(self.gates.table[self.into[b], 3]): b for b in declared if b in self.into}
        return [held[qubit] for qubit in qubits if qubit in held]

    def is_last(self, row: int | None) -> bool:
        """Whether no gate follows this measurement on its qubit."""
        return row is not None and bool(self.acted[self.gates.table[row, 3]] < row)

    def drop_the_last(self) -> None:
        """Measurements that nothing follows or reads change no chance, so they become nothing."""
        table, rows = self.gates.table, self.rows
        last = (self.acted[table[rows, 3]] < rows) & (self.read[table[rows, 2]] < rows)
        table[rows[last]] = self.gates.kind(np.eye(1, dtype=complex)), -1, -1, -1


def _require_answer(
    subject: Subject, measurements: _Measurements, answer: Sequence[int], name: str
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
