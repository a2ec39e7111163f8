"""The folded scan, with about 1.5 ANDs for each window. docs/circuits.md says why it is right.

The agreements are cut into a head, into odd and even blocks of about half a window each, and into
a tail. Each window holds a whole block, its centre, and matches if the runs on both sides of that
block are long enough together.
"""

from typing import NamedTuple

from fsmc.ir.grid import Grid
from fsmc.ir.operators.arithmetic import Add
from fsmc.ir.operators.elementary import And, Cnot, Not, Xnor
from fsmc.ir.operators.runs import HornerRule, RunChains, ToBinary
from fsmc.ir.program import Repeat
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.question import Question

SHORTEST_WINDOW = 3


class _Blocks(NamedTuple):
    """So many blocks of `length` symbols. The first starts at `start`, and all are d + 1 apart."""

    start: int
    length: int
    blocks: int


class _Runs(NamedTuple):
    """The thermometer codes of some runs, as `RunChains` lays them out."""

    codes: Qubits
    blocks: int

    def code(self, block: int, *, cap: int) -> Qubits:
        return self.codes[block :: self.blocks][:cap]

    def are_full(self) -> Qubits:
        return self.codes[-self.blocks :]


def _odd_and_even_blocks(n: int, d: int) -> tuple[_Blocks, _Blocks]:
    head = d // 2
    odd = _Blocks(start=head, length=d - head, blocks=(n + 1) // (d + 1))
    even = _Blocks(start=d, length=head + 1, blocks=(n - head) // (d + 1))
    return odd, even


def applies(question: Question) -> bool:
    """There must be an even block between two odd ones."""
    return question.scans_windows and SHORTEST_WINDOW <= question.length < question.n / 2


def match(builder: Builder, question: Question) -> None:
    d = question.length
    same = equal_symbols(builder, question)
    odd, even = _odd_and_even_blocks(question.n, d)
    ending_odd = _chains(builder, same, odd, d=d, name="odd", backwards=True)
    starting_even = _chains(builder, same, even, d=d, name="even")
    folded = _chains(builder, same, _fold(builder, same, odd, d=d), d=d, name="folded")

    role = "1 where the runs on both sides of an {} block are long enough together"
    odd_tests = builder.register("odd_test", odd.blocks, role.format("odd"))
    even_tests = builder.register("even_test", even.blocks, role.format("even"))
    odd_need = d - odd.length
    even_need = d - even.length
    inner_odd = odd_tests[1 : even.blocks]
    _add_runs(builder, folded, starting_even, skipped=1, need=odd_need, out=inner_odd)
    _add_runs(builder, ending_odd, folded, need=even_need, out=even_tests[: folded.blocks])

    head = same[: odd.start][::-1]
    _test_an_end(builder, head, starting_even.code(0, cap=odd_need), out=odd_tests[0])
    if odd.blocks > even.blocks:
        tail = same[even.blocks * (d + 1) + d :]
        _test_an_end(builder, tail, folded.code(folded.blocks - 1, cap=odd_need), out=odd_tests[-1])
    else:
        tail = same[even.blocks * (d + 1) + odd.start :]
        code = ending_odd.code(odd.blocks - 1, cap=even_need)
        _test_an_end(builder, tail, code, out=even_tests[-1])

    _any_centre(
        builder,
        odd=(ending_odd.are_full(), odd_tests),
        even=(starting_even.are_full(), even_tests),
        out=question.out,
    )


def _chains(
    builder: Builder, same: Qubits, which: _Blocks, *, d: int, name: str, backwards: bool = False
) -> _Runs:
    role = f"a run in each {name} block, in thermometer code"
    codes = builder.register(f"{name}_run", which.blocks * which.length, role)
    source = same[which.start :][: (which.blocks - 1) * (d + 1) + which.length]
    builder.add(
        RunChains(source=source, out=codes, length=which.length, pitch=d + 1, backwards=backwards)
    )
    return _Runs(codes, which.blocks)


def _fold(builder: Builder, same: Qubits, odd: _Blocks, *, d: int) -> _Blocks:
    """XNOR the end of each even block, mirrored, into the start of the odd block after it.

    If either block is all ones, the result is the other one. If neither is, it is not used.
    """
    folds = _Blocks(start=odd.start + d + 1, length=d // 2, blocks=odd.blocks - 1)
    size = {"rows": folds.blocks, "columns": folds.length, "pitch": d + 1}
    ends = Grid(same, first=folds.start - 1, step=-1, **size)
    starts = Grid(same, first=folds.start, **size)
    line = LoopIndex("line", starts.line_count)
    builder.add(Repeat(line, (Xnor(x=ends.line(line), y=starts.line(line)),)))
    return folds


def _add_runs(
    builder: Builder, before: _Runs, after: _Runs, *, need: int, out: Qubits, skipped: int = 0
) -> None:
    """out[c] = (run c of `before` and run c + skipped of `after` have `need` symbols together).

    With 2^bits - 1 - need added to one length, that is the last carry of their sum plus 1.
    """
    count = out.size
    if count == 0:
        return
    bits = need.bit_length()

    def in_binary(runs: _Runs, *, first: int, offset: int) -> tuple[Qubits, ...]:
        role = "the length of a run, in binary"
        number = builder.numbers("length", role, count=count, bits=bits, in_drawing=False)
        codes = runs.codes[first:][: (need - 1) * runs.blocks + count]
        builder.add(ToBinary(codes=codes, out=number, pitch=runs.blocks, offset=offset))
        return number

    a = in_binary(before, first=0, offset=0)
    b = in_binary(after, first=skipped, offset=2**bits - 1 - need)
    role = "the carries of the sum of two runs"
    ones, *carries = builder.numbers("carry", role, count=count, bits=bits, in_drawing=False)
    builder.add(Not(ones), Add(a=a, b=b, carries=(*carries, out), carry_in=ones))


def _test_an_end(builder: Builder, end: Qubits, code: Qubits, *, out: Qubits) -> None:
    """The head and the tail have one neighbour only, so they need no chain and no adder."""
    found = builder.ancillas("found", end.size, "the steps of Horner's rule")
    builder.add(HornerRule(code=code, bits=end, out=out, found=found))


def _any_centre(
    builder: Builder, *, odd: tuple[Qubits, Qubits], even: tuple[Qubits, Qubits], out: Qubits
) -> None:
    """out = (some block is full and passes its test). Each pair gives `full`, and then `test`.

    A full block makes the test of its partner true, so one AND serves an odd and an even block.
    """
    odd_full, odd_test = odd
    even_full, even_test = even
    pairs = even_full.size
    hits = builder.register("hit", odd_full.size, "1 where a pair of blocks has a window's centre")
    builder.add(
        Cnot(source=even_test, out=odd_test[:pairs]),
        Cnot(source=even_full, out=odd_test[:pairs]),
        Cnot(source=odd_full[:pairs], out=even_full),
        And(a=odd_test[:pairs], b=even_full, out=hits[:pairs]),
        Cnot(source=odd_full[:pairs], out=hits[:pairs]),
    )
    if hits.size > pairs:
        builder.add(And(a=odd_full[-1], b=odd_test[-1], out=hits[-1]))
    builder.any_of(hits, out=out)
