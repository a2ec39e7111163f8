"""Writes a whole OpenQASM program, in pieces of bounded size."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from tempfile import SpooledTemporaryFile
from typing import IO

from fsmc.emit.counts import count_gates
from fsmc.emit.gate_lines import GateWriter
from fsmc.emit.gate_sets import Rewrites
from fsmc.emit.layers import LayerLoop, Statement, is_grover_loop
from fsmc.emit.targets import Target
from fsmc.ir.program import IrProgram
from fsmc.wording import counted

# The text of a Grover iteration is kept in a temporary file, if it has more characters than this.
MOST_IN_MEMORY = 1 << 25
PIECE = 1 << 20


def program_text(
    program: IrProgram,
    statements: list[Statement],
    *,
    rewrites: Rewrites,
    target: Target,
    heading: Iterable[str] = (),
) -> Iterator[str]:
    """`heading` is the lines of the comment at the top."""
    writer = GateWriter(program, rewrites, target)
    yield f"{target.opening}\n\n{as_comment([*heading, '', 'Registers:', *_legend(program)])}\n"
    yield from _declarations(program, target)
    if (measurements := _bits_needed(statements, rewrites)) and not writer.measures_into_answer:
        yield target.declare_outcomes.format(size=measurements) + "\n"
    iteration = None
    with SpooledTemporaryFile(MOST_IN_MEMORY, "w+", encoding="utf-8", newline="") as spool:
        kept = spool if _repeats_its_iteration(statements, rewrites, target) else None
        for is_loop, group in groupby(statements, is_grover_loop):
            if is_loop:
                [loop] = group
                assert isinstance(loop, LayerLoop)
                iteration = iteration or _IterationText(loop.body, writer, kept)
                yield from _grover_iterations(loop.over.passes, iteration, target)
            else:
                yield from writer.gates(list(group))
    yield from _final_measurements(program, target)


def as_comment(lines: Iterable[str]) -> str:
    return "".join(f"// {line}".rstrip() + "\n" for line in lines)


def _legend(program: IrProgram) -> list[str]:
    width = max(len(register.name) for register in program.registers)
    return [f"  {register.name:{width}}  {register.role}" for register in program.registers]


def _declarations(program: IrProgram, target: Target) -> Iterator[str]:
    for register in program.registers:
        yield target.declare_qubits.format(name=register.name, size=register.size) + "\n"
    if program.measured:
        yield target.declare_bits.format(name="answer", size=program.answer_size) + "\n"


def _bits_needed(statements: list[Statement], rewrites: Rewrites) -> int:
    """One for each measurement. All the Grover iterations use the same bits."""
    outside = [each for each in statements if not is_grover_loop(each)]
    body = next((each.body for each in statements if is_grover_loop(each)), [])
    return count_gates(outside + body, rewrites)["measure"]


def _repeats_its_iteration(statements: list[Statement], rewrites: Rewrites, target: Target) -> bool:
    """Whether the same text of an iteration stands more than once."""
    loops = list(filter(is_grover_loop, statements))
    copies = len(loops) if target.writes_loops else sum(loop.over.passes for loop in loops)
    if copies > 1 and target.names_each_measurement:
        return not count_gates(loops[0].body, rewrites)["measure"]
    return copies > 1


class _IterationText:
    """The text of a search's Grover iteration, as often as it is asked for.

    Copying it is ten times as fast as making it again, so it is `kept` if the copies are the same.
    """

    def __init__(self, body: list[Statement], writer: GateWriter, kept: IO[str] | None) -> None:
        self.body = body
        self.writer = writer
        self._first_bit = writer.measured
        self._kept = kept

    def __iter__(self) -> Iterator[str]:
        kept = self._kept
        if kept and kept.tell():
            kept.seek(0)
            yield from iter(lambda: kept.read(PIECE) + kept.readline(), "")
            return
        if not self.writer.target.names_each_measurement:
            self.writer.measured = self._first_bit
        for piece in self.writer.gates(self.body):
            if kept:
                kept.write(piece)
            yield piece


def _grover_iterations(count: int, iteration: _IterationText, target: Target) -> Iterator[str]:
    if target.writes_loops:
        yield f"\n// {counted(count, 'Grover iteration')}\nfor int i in [0:{count - 1}] {{\n"
        yield from iteration
        yield "}\n"
    else:
        for number in range(1, count + 1):
            yield f"\n// Grover iteration {number} of {count}\n"
            yield from iteration


def _final_measurements(program: IrProgram, target: Target) -> Iterator[str]:
    qubits = [(part.register, k) for part in program.measured for k in part.indices]
    statement = target.measure_answer
    sizes = {register.name: register.size for register in program.registers}
    if len(qubits) == 1 and sizes[qubits[0][0]] == 1 and target.measure_only_answer:
        statement = target.measure_only_answer
    if qubits:
        yield "\n"
    for bit, (name, k) in enumerate(qubits):
        yield statement.format(bit=bit, name=name, k=k) + "\n"
