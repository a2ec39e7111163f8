"""Writes gates as lines of OpenQASM.

A file may have a hundred million lines, so no Python statement runs once for each line. The lines
of a batch are put together by list operations, many at a time.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import compress

from fsmc.emit.batches import WIDE, Batch, GateSequence, Progression, unroll
from fsmc.emit.gate_sets import WITH_A_BIT, Decomposition, Part, Rewrites, decompose
from fsmc.emit.layers import Comment, LayerGate, Statement
from fsmc.emit.targets import Target
from fsmc.ir.program import IrProgram

DIGITS_TO_BYTES = bytes.maketrans(b"01", b"\0\1")
LINES_PER_PIECE = 16384
# The indices below this are turned into text once and kept, which doubles the speed.
KEPT_NUMERALS = 1 << 19
# The text of a batch that recurs is kept, up to this size.
MOST_GATES_KEPT = 1024


class GateWriter:
    """`measured` counts the measurements so far, and so is the number of the next one."""

    def __init__(self, program: IrProgram, rewrites: Rewrites, target: Target) -> None:
        self.rewrites = rewrites
        self.target = target
        # If a file may have only one bit register, the answer's first bit serves until the end.
        self.measures_into_answer = target.one_bit_register and bool(program.measured)
        self.measured = 0
        self._decompositions: dict[LayerGate, Decomposition] = {}
        self._formats: dict[str, list[str]] = {}
        largest = max(register.size for register in program.registers)
        self._numerals = list(map(str, range(min(largest, KEPT_NUMERALS))))

    def gates(self, statements: list[Statement]) -> Iterator[str]:
        kept: dict[int, str] = {}  # by the id of a batch that recurs
        for batch in unroll(statements, wide=2 if self.target.writes_slices else WIDE):
            if isinstance(batch, Comment):
                yield f"\n// {batch.text}\n"
            elif id(batch) in kept:
                yield kept[id(batch)]
            elif batch.mask:
                yield from self._masked_lines(batch, batch.mask)
            elif batch.listed:
                yield from self._listed_lines(batch, batch.listed)
            elif batch.recurs and batch.passes * len(batch.gates) <= MOST_GATES_KEPT:
                measured_before = self.measured
                text = "".join(self._batch(batch))
                if self.measured == measured_before:  # Measurements have numbers, which go on.
                    kept[id(batch)] = text
                yield text
            else:
                yield from self._batch(batch)

    def _batch(self, batch: Batch) -> Iterator[str]:
        measured_before = self.measured
        sequences, self.measured = batch.decomposed(self._decompose, measured_before)
        measures = self.measured > measured_before
        if self.target.writes_slices and batch.parallel and batch.passes > 1 and not measures:
            [(gate, operands)] = batch.gates
            yield self._on_slices(gate, operands, batch.passes)
        else:
            for sequence in sequences:
                yield from self._lines(sequence, batch.passes)

    def _decompose(self, gate: LayerGate) -> Decomposition:
        if gate not in self._decompositions:
            names = dict(self.target.gate_names)
            self._decompositions[gate] = tuple(
                Part(names.get(name, name), on) for name, on in decompose(gate, self.rewrites)
            )
        return self._decompositions[gate]

    def _format(self, name: str, operands: int) -> list[str]:
        """A gate's statement, as a list that alternates between fixed text and a field.

        A field is the number of an operand, or "n" for the number of a measurement.
        """
        if name not in self._formats:
            if name == "measure":
                text = self.target.measure_ancilla
            else:
                qubits = operands - 1 if name in WITH_A_BIT else operands
                fields = ", ".join(f"{{{k}}}" for k in range(qubits))
                text = f"{name.replace('if_', self.target.if_outcome + ' ')} {fields};"
            if self.measures_into_answer:
                text = text.replace("m[0]", "answer[0]")
            self._formats[name] = re.split(r"\{(\w)\}", text + "\n")
        return self._formats[name]

    def _one_pass(self, gates: GateSequence, passes: int) -> tuple[list[str], list[Progression]]:
        """The text of one pass, and the operands whose index changes from pass to pass.

        The text is a list that alternates between fixed text and a gap for one of those indices.
        """
        cells: list[str] = []
        changing: list[Progression] = []
        fixed = ""
        for name, operands in gates:
            first, *rest = self._format(name, len(operands))
            fixed += first
            for field, after in zip(rest[::2], rest[1::2], strict=True):
                if field == "n":
                    operand = operands[-1]
                else:
                    operand = operands[int(field)]
                    fixed += f"{operand.register}["
                    after = "]" + after
                if operand.stride and passes > 1:
                    cells += (fixed, "")
                    changing.append(operand)
                    fixed = after
                else:
                    fixed += f"{operand.start}{after}"
        cells.append(fixed)
        return cells, changing

    def _lines(self, gates: GateSequence, passes: int) -> Iterator[str]:
        """Repeat the text of one pass, and fill in each gap for all the passes at once."""
        one_pass, changing = self._one_pass(gates, passes)
        passes_per_piece = max(1, LINES_PER_PIECE // len(gates))
        for done in range(0, passes, passes_per_piece):
            count = min(passes_per_piece, passes - done)
            cells = one_pass * count
            for gap, operand in enumerate(changing):
                cells[2 * gap + 1 :: len(one_pass)] = self._indices(operand, done, count)
            yield "".join(cells)

    def _indices(self, operand: Progression, first_pass: int, count: int) -> Sequence[str]:
        """An operand's index on each of `count` passes, as text."""
        _, start, stride = operand
        first = start + first_pass * stride
        stop = first + count * stride
        if max(first, stop - stride) < len(self._numerals):
            return self._numerals[first : stop if stop >= 0 else None : stride]
        return list(map(str, range(first, stop, stride)))

    def _masked_lines(self, batch: Batch, mask: str) -> Iterator[str]:
        """An `x` or a `cx` at each position that the mask marks."""
        [(gate, operands)] = batch.gates
        [(name, _)] = self._decompose(gate)
        *controls, target = operands
        for done in range(0, batch.passes, LINES_PER_PIECE):
            marks = mask[done : done + LINES_PER_PIECE].encode().translate(DIGITS_TO_BYTES)
            targets = compress(self._indices(target, done, len(marks)), marks)
            if controls and batch.parallel:
                [copies] = controls
                sources = compress(self._indices(copies, done, len(marks)), marks)
                lines = [
                    f"{name} {copies.register}[{a}], {target.register}[{b}];\n"
                    for a, b in zip(sources, targets, strict=True)
                ]
                yield "".join(lines)
            elif 1 in marks:
                shared = "".join(f"{control.register}[{control.start}], " for control in controls)
                before = f"{name} {shared}{target.register}["
                yield before + f"];\n{before}".join(targets) + "];\n"

    def _listed_lines(self, batch: Batch, listed: tuple[list[int], ...]) -> Iterator[str]:
        """A `cx` for each listed control and target."""
        [(gate, (control, target))] = batch.gates
        [(name, _)] = self._decompose(gate)
        before = f"{name} {control.register}["
        between = f"], {target.register}["
        for done in range(0, batch.passes, LINES_PER_PIECE):
            controls, targets = (each[done : done + LINES_PER_PIECE] for each in listed)
            pairs = zip(control.at(controls), target.at(targets), strict=True)
            yield "".join([f"{before}{a}{between}{b}];\n" for a, b in pairs])

    def _on_slices(self, gate: LayerGate, operands: list[Progression], width: int) -> str:
        """A layer as one statement for each gate of its decomposition."""
        lasts = [
            Progression(register, start + stride * (width - 1), stride)
            for register, start, stride in operands
        ]
        # qiskit-qasm3-import misreads a descending range that ends at index 0. So the last gate of
        # such a layer gets a statement of its own.
        if width > 1 and any(last.stride < 0 and last.start == 0 for last in lasts):
            return self._on_slices(gate, operands, width - 1) + self._on_slices(gate, lasts, 1)
        ranges = [_range(operand, width) for operand in operands]
        return "".join(
            f"{name} {', '.join(ranges[k] for k in on)};\n" for name, on in self._decompose(gate)
        )


def _range(operand: Progression, width: int) -> str:
    """A range in OpenQASM, which has its step in the middle and includes its end."""
    register, start, stride = operand
    if width == 1:
        return f"{register}[{start}]"
    step = "" if stride == 1 else f"{stride}:"
    return f"{register}[{start}:{step}{start + stride * (width - 1)}]"
