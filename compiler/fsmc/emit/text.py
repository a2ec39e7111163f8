"""Layers to OpenQASM text, streamed in pieces of bounded size."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, groupby

from fsmc.emit.batches import WIDE, Batch, Operand, Row, unroll
from fsmc.emit.counts import count_gates
from fsmc.emit.gatesets import WITH_A_BIT, Spelling, spell
from fsmc.emit.layers import Comment, Gate, Loop, Statement, is_rounds, one_round
from fsmc.emit.targets import Target
from fsmc.ir.program import Program

LINES_PER_PIECE = 16384
# Indices below this are turned into text once and kept, which doubles the speed.
KEPT_NUMERALS = 1 << 19
_AS_BYTES = bytes.maketrans(b"01", b"\0\1")


class Writer:
    def __init__(self, program: Program, tables: tuple[str, ...], target: Target) -> None:
        self.program = program
        self.tables = (*tables, *target.tables)
        self.target = target
        self.spellings: dict[Gate, Spelling] = {}
        self.layouts: dict[str, list[str]] = {}
        self.measured = 0
        # Where one bit register is all there may be, the answer's first bit serves until the end.
        self.shares_answer = target.one_register and bool(program.measured)
        largest = max(register.size for register in program.registers)
        self.numerals = list(map(str, range(min(largest, KEPT_NUMERALS))))

    def pieces(self, heading: Iterable[str], statements: list[Statement]) -> Iterator[str]:
        target = self.target
        yield self._head(heading, count_gates(one_round(statements), *self.tables)["measure"])
        for looped, some in groupby(statements, is_rounds):
            if not looped:
                yield from self.gates(list(some))
                continue
            [rounds] = some
            assert isinstance(rounds, Loop)
            passes = rounds.over.passes
            if target.loops:
                yield f"\n// {passes} rounds\nfor int i in [0:{passes - 1}] {{\n"
                yield from self.gates(rounds.body)
                yield "}\n"
            for number in range(0 if target.loops else passes):
                yield f"\n// round {number + 1} of {passes}\n"
                yield from self.gates(rounds.body)
        ending = [(part.register, k) for part in self.program.measured for k in part.indices]
        measure = (len(ending) == 1 and target.measure_one) or target.measure
        for at, (name, k) in enumerate(ending):
            yield "\n" * (at == 0) + measure.format(at=at, name=name, k=k) + "\n"

    def gates(self, statements: list[Statement]) -> Iterator[str]:
        slices = self.target.slices
        for batch in unroll(statements, wide=2 if slices else WIDE):
            if isinstance(batch, Comment):
                yield f"\n// {batch.text}\n"
            elif batch.mask:
                yield from self._masked(batch, batch.mask)
            else:
                before = self.measured
                rows, self.measured = batch.rows(self._spelling, before)
                if slices and batch.parallel and batch.passes > 1 and self.measured == before:
                    yield self._on_slices(*batch.gates[0], batch.passes)
                    continue
                for row in rows:
                    yield from self._lines(row, batch.passes)

    def _head(self, heading: Iterable[str], measurements: int) -> str:
        registers, target = self.program.registers, self.target
        width = max(len(register.name) for register in registers)
        legend = [f"  {register.name:{width}}  {register.role}" for register in registers]
        comments = [f"// {line}".rstrip() for line in (*heading, "", "Registers:", *legend)]
        declared = [target.qubits.format(name=r.name, size=r.size) for r in registers]
        if self.program.measured:
            declared.append(target.bits.format(name="answer", size=self.program.answer_size))
        if measurements and not self.shares_answer:
            declared.append(target.scratch.format(size=measurements))
        return "\n".join([target.opening, "", *comments, "", *declared, ""])

    def _spelling(self, gate: Gate) -> Spelling:
        if gate not in self.spellings:
            names = dict(self.target.names)
            spelling = spell(gate, *self.tables)
            self.spellings[gate] = tuple((names.get(name, name), on) for name, on in spelling)
        return self.spellings[gate]

    def _layout(self, name: str, operands: int) -> list[str]:
        """A gate's statement: fixed text and, by turns, an operand's place or n for its bit."""
        if name not in self.layouts:
            places = ", ".join(f"{{{k}}}" for k in range(operands - (name in WITH_A_BIT)))
            text = f"{name.replace('if_', self.target.condition + ' ')} {places};"
            text = self.target.erase if name == "measure" else text
            text = text.replace("m[0]", "answer[0]") if self.shares_answer else text
            self.layouts[name] = re.split(r"\{(\w)\}", text + "\n")
        return self.layouts[name]

    def _lines(self, gates: Row, passes: int) -> Iterator[str]:
        """A gate a line: one pass is a row of fixed text and indices, filled in by columns."""
        row: list[str] = []
        columns: list[tuple[int, int]] = []
        fixed = ""
        for name, operands in gates:
            layout = self._layout(name, len(operands))
            fixed += layout[0]
            for place, text in zip(layout[1::2], layout[2::2], strict=True):
                register, start, stride = operands[-1 if place == "n" else int(place)]
                if place != "n":
                    fixed, text = f"{fixed}{register}[", "]" + text
                if stride and passes > 1:
                    row += (fixed, "")
                    columns.append((start, stride))
                    fixed = text
                else:
                    fixed += f"{start}{text}"
        row.append(fixed)
        most = max(1, LINES_PER_PIECE // len(gates))
        for done in range(0, passes, most):
            count = min(most, passes - done)
            cells = row * count
            for column, (start, stride) in enumerate(columns):
                first = start + done * stride
                cells[2 * column + 1 :: len(row)] = self._indices(first, stride, count)
            yield "".join(cells)

    def _indices(self, first: int, stride: int, count: int) -> Sequence[str]:
        stop = first + stride * count
        if max(first, stop - stride) < len(self.numerals):
            return self.numerals[first : stop if stop >= 0 else None : stride]
        return list(map(str, range(first, stop, stride)))

    def _masked(self, batch: Batch, mask: str) -> Iterator[str]:
        [(gate, operands)] = batch.gates
        [(name, _)] = self._spelling(gate)
        *controls, (register, start, by) = operands
        for done in range(0, batch.passes, LINES_PER_PIECE):
            marks = mask[done : done + LINES_PER_PIECE].encode().translate(_AS_BYTES)
            targets = compress(self._indices(start + done * by, by, len(marks)), marks)
            if batch.parallel and controls:
                [(fan, first, step)] = controls
                sources = compress(self._indices(first + done * step, step, len(marks)), marks)
                pairs = zip(sources, targets, strict=True)
                yield "".join([f"{name} {fan}[{a}], {register}[{b}];\n" for a, b in pairs])
            elif 1 in marks:
                head = f"{name} {''.join(f'{q}[{k}], ' for q, k, _ in controls)}{register}["
                yield head + f"];\n{head}".join(targets) + "];\n"

    def _on_slices(self, gate: Gate, operands: list[Operand], lanes: int) -> str:
        # qiskit-qasm3-import misreads a descending range whose end is index 0, so the last gate
        # of such a layer gets a statement of its own.
        if lanes > 1 and any(by < 0 and start + by * (lanes - 1) == 0 for _, start, by in operands):
            last = [(register, start + by * (lanes - 1), by) for register, start, by in operands]
            return self._on_slices(gate, operands, lanes - 1) + self._on_slices(gate, last, 1)
        shown = [_range(*operand, lanes) for operand in operands]
        return "".join(
            f"{name} {', '.join(shown[k] for k in on)};\n" for name, on in self._spelling(gate)
        )


def _range(register: str, start: int, stride: int, lanes: int) -> str:
    if lanes == 1:
        return f"{register}[{start}]"
    step = "" if stride == 1 else f"{stride}:"
    return f"{register}[{start}:{step}{start + stride * (lanes - 1)}]"
