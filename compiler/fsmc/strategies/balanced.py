"""Few Toffolis at logarithmic depth. docs/circuits.md says why it is right."""

from collections.abc import Callable

from fsmc.ir.grid import Grid
from fsmc.ir.operators.base import Operator
from fsmc.ir.operators.layers import Copy, Flip, Product
from fsmc.ir.program import Repeat
from fsmc.ir.qubits import Index, Qubits
from fsmc.strategies import depth, toffoli
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question

# Symbols that are scanned one after another. More would save Toffolis, and cost depth.
BLOCK = 6


def construct(builder: Builder, question: Question) -> None:
    d = question.d
    if d is None or question.one_window:
        depth.construct(builder, question)
    elif d <= BLOCK:
        toffoli.construct(builder, question)  # its chains are no longer than a block
    else:
        _sides(builder, question, d)


def _sides(builder: Builder, question: Question, d: int) -> None:
    """Cut the string into sides of d symbols. A group is the windows across two neighbours."""
    same = builder.equal_symbols(question)
    sides, rest = divmod(question.n, d)
    groups = sides - 1 + bool(rest)
    hit = question.out
    if groups > 1:
        hit = builder.register("hit", groups, "1 where a window of a group matches")
    if rest:
        # The last group has only `rest` symbols on its right, so its windows share the others.
        last = same[(sides - 1) * d :]
        parts = builder.register(
            "last", 2, "the last group: its windows' own symbols, and the shared"
        )
        builder.all_of(last[rest:d], parts[1], "core")
    if sides > 1:
        _groups(builder, "", Grid(same, sides, d, d), hit[: sides - 1])
    if rest:
        _groups(builder, "last_", Grid(last, 2, rest, d), parts[0])
        builder.add(Product(parts[0], parts[1], hit[-1]))
    if groups > 1:
        builder.any_of(hit, question.out)


def _groups(builder: Builder, name: str, sides: Grid, out: Qubits) -> None:
    """out[g] = for some i, row g of `sides` is all ones from i on, and row g + 1 before i.

    For each stretch of a side, `whole` says that it agrees throughout. For each stretch of a
    group, `ends` says that the run on the right ends in it, and the left agrees from there on.
    """

    def grid(register: str, rows: int, columns: int, role: str) -> Grid:
        return Grid(builder.register(name + register, rows * columns, role), rows, columns, columns)

    def each(operator: Callable[..., Operator], *operands: Grid) -> None:
        if passes := operands[0].passes:
            index = Index("line", passes)
            step = operator(*(operand.line(index) for operand in operands))
            builder.add(Repeat(index, (step,)) if passes > 1 else step)

    # Plane t has symbol t of each block. The first block may be short, and then starts late.
    size = min(BLOCK, sides.columns)
    planes = [sides[:, (sides.columns + t) % size :: size] for t in range(size)]
    count, blocks = sides.rows, planes[-1].columns
    runs = [
        grid(f"run_{t}", count, plane.columns, f"1 where a block agrees before its symbol {t}")
        for t, plane in enumerate(planes)
    ]
    whole = grid("whole_0", count, blocks, "1 where a block agrees")
    # How many blocks start at each plane, and the run after it of the blocks that have that plane.
    starts = [plane.columns - (planes[t - 1].columns if t else 0) for t, plane in enumerate(planes)]
    longer = [
        run[:, -plane.columns :] for run, plane in zip((*runs[1:], whole), planes, strict=True)
    ]
    for plane, new, run, after in zip(planes, starts, runs, longer, strict=True):
        each(Flip, run[1:, :new])
        each(Copy, plane[:, :new], after[:, :new])
        each(Product, run[:, new:], plane[:, new:], after[:, new:])
    for run, after in zip(runs, longer, strict=True):
        each(Copy, after[1:, :], run[1:, :])  # now one-hot: the run ends just there
    for t, (plane, run) in enumerate(zip(planes, runs, strict=True)):
        ends = grid(f"found_{t}", count - 1, plane.columns, "a step of Horner's rule")
        each(Product, run[1:, :], plane[:-1, :], ends)
        if t + 1 < size:
            each(Copy, ends, longer[t][1:, :])

    for level in range(1, (blocks - 1).bit_length() + 1):
        pairs, odd = divmod(whole.columns, 2)
        first, second = (slice(side, 2 * pairs, 2) for side in (0, 1))
        merged = grid(f"ends_{level}", count - 1, pairs + odd, "1 where a match turns in a stretch")
        later = grid(f"later_{level}", count - 1, pairs, "1 where it turns in the second half")
        both = grid(f"whole_{level}", count, pairs + odd, "1 where a stretch agrees")
        each(Product, ends[:, first], whole[:-1, second], merged[:, :pairs])
        each(Product, whole[1:, first], ends[:, second], later)
        each(Product, whole[:, first], whole[:, second], both[:, :pairs])
        each(Copy, later, merged[:, :pairs])
        each(Copy, ends[:, 2 * pairs :], merged[:, pairs:])
        each(Copy, whole[:, 2 * pairs :], both[:, pairs:])
        ends, whole = merged, both
    # If the run on the right never ends, that side is a window itself.
    for term in (whole[1:, :], ends):
        each(Copy, term, Grid(out, out.size, 1, 1))
