"""Layers to OpenQASM text, streamed in pieces of bounded size."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress

from fsmc.emit.batches import WIDE, Batch, Operand, Row, unroll
from fsmc.emit.gatesets import Spelling, spell
from fsmc.emit.layers import Comment, Gate, Statement
from fsmc.emit.targets import Target
from fsmc.ir.program import Program

LINES_PER_PIECE = 16384
# Indices below this are turned into text once and kept, which doubles the speed.
KEPT_NUMERALS = 1 << 19


class Writer:
    def __init__(self, program: Program, gates: str, target: Target) -> None:
        self.program = program
        self.gates = gates
        self.target = target
        self.spellings: dict[Gate, Spelling] = {}
        largest = max(register.size for register in program.registers)
        self.numerals = list(map(str, range(min(largest, KEPT_NUMERALS))))

    def pieces(self, heading: Iterable[str], statements: list[Statement]) -> Iterator[str]:
        yield self._head(heading)
        slices = self.target.slices
        for batch in unroll(statements, wide=2 if slices else WIDE):
            if isinstance(batch, Comment):
                yield f"\n// {batch.text}\n"
            elif batch.mask:
                yield from self._masked(batch, batch.mask)
            elif slices and batch.parallel and batch.passes > 1:
                yield self._on_slices(*batch.gates[0], batch.passes)
            else:
                for row in batch.rows(self._spelling):
                    yield from self._lines(row, batch.passes)
        if self.program.measured is not None:
            yield f"\n{self.target.measure.format(name=self.program.measured.register)}\n"

    def _head(self, heading: Iterable[str]) -> str:
        registers, target = self.program.registers, self.target
        width = max(len(register.name) for register in registers)
        legend = [f"  {register.name:{width}}  {register.role}" for register in registers]
        comments = [f"// {line}".rstrip() for line in (*heading, "", "Registers:", *legend)]
        declared = [target.qubits.format(name=r.name, size=r.size) for r in registers]
        if self.program.measured is not None:
            declared.append(target.answer)
        return "\n".join([target.opening, "", *comments, "", *declared, ""])

    def _spelling(self, gate: Gate) -> Spelling:
        if gate not in self.spellings:
            names = dict(self.target.names)
            spelling = spell(gate, self.gates, *self.target.tables)
            self.spellings[gate] = tuple((names.get(name, name), on) for name, on in spelling)
        return self.spellings[gate]

    def _lines(self, gates: Row, passes: int) -> Iterator[str]:
        """A gate a line: one pass is a row of fixed text and indices, filled in by columns."""
        row: list[str] = []
        columns: list[tuple[int, int]] = []
        fixed = ""
        for name, operands in gates:
            for place, (register, start, stride) in enumerate(operands):
                fixed += f"{', ' if place else name + ' '}{register}["
                if stride and passes > 1:
                    row += (fixed, "")
                    columns.append((start, stride))
                    fixed = "]"
                else:
                    fixed += f"{start}]"
            fixed += ";\n"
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
        [(gate, [(register, start, stride)])] = batch.gates
        [(name, _)] = self._spelling(gate)
        indices = range(start, start + stride * batch.passes, stride)
        for done in range(0, batch.passes, LINES_PER_PIECE):
            part = slice(done, done + LINES_PER_PIECE)
            marked = compress(indices[part], map("1".__eq__, mask[part]))
            yield "".join([f"{name} {register}[{index}];\n" for index in marked])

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
