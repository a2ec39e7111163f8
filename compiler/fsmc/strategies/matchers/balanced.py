"""The matcher with few Toffolis at logarithmic depth. docs/circuits.md says why it is right.

The string is cut into sides of d symbols. A group is the windows that lie across two neighbouring
sides. It matches if, for some i, its left side agrees from i on and its right side before i.

The sides are cut into short blocks, which are scanned as `toffoli.py` scans whole sides. The blocks
are then merged in pairs. Each grid below has a row for each side or group.
"""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.ir.grid import Grid
from fsmc.ir.operators.elementary import And, Cnot, Not
from fsmc.ir.operators.operator import Operator
from fsmc.ir.program import Repeat
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers import toffoli
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.question import Question

# The symbols in a block. Longer blocks would save Toffolis and cost depth.
BLOCK = 6


def applies(question: Question) -> bool:
    """For a shorter window, the chains of `toffoli.py` are no longer than a block."""
    return question.scans_windows and question.length > BLOCK


def match(builder: Builder, question: Question) -> None:
    d = question.length
    same = equal_symbols(builder, question)
    sides, rest = divmod(question.n, d)
    groups = sides if rest else sides - 1
    hits = toffoli.group_hits(builder, groups, question.out)
    if rest:
        # The last group has only `rest` symbols on its right, so its windows share the others.
        last = same[(sides - 1) * d :]
        own, shared = toffoli.last_group_parts(builder)
        builder.all_of(last[rest:d], out=shared, name="core")
    if sides > 1:
        grid = Grid(same, rows=sides, columns=d, pitch=d)
        _Groups(builder, prefix="").match(grid, out=hits[: sides - 1])
    if rest:
        _Groups(builder, prefix="last_").match(Grid(last, rows=2, columns=rest, pitch=d), out=own)
        builder.add(And(a=own, b=shared, out=hits[-1]))
    if groups > 1:
        builder.any_of(hits, out=question.out)


class _Stretches(NamedTuple):
    """What is known of each stretch of columns.

    Attributes:
        whole: for each side, that it agrees throughout the stretch.
        ends: for each group, that the run at the start of its right side ends in the stretch, and
            that its left side agrees from there to the end of the stretch.
    """

    whole: Grid
    ends: Grid


class _Groups:
    """Builds the steps for a grid of sides. Its registers' names start with `prefix`."""

    def __init__(self, builder: Builder, *, prefix: str) -> None:
        self.builder = builder
        self.prefix = prefix

    def match(self, sides: Grid, *, out: Qubits) -> None:
        """out[g] = the group of the sides g and g + 1 matches."""
        stretches = self._scan_blocks(sides)
        for level in range(1, (stretches.whole.columns - 1).bit_length() + 1):
            stretches = self._merge_pairs(stretches, level)
        # If the run on the right never ends, that side is itself a window. The two cases exclude
        # each other, so their XOR is their OR.
        answers = Grid(out, rows=out.size, columns=1, pitch=1)
        self._on_cells(Cnot, source=stretches.whole[1:, :], out=answers)
        self._on_cells(Cnot, source=stretches.ends, out=answers)

    def _scan_blocks(self, sides: Grid) -> _Stretches:
        # symbols[t] holds symbol t of each block. The first block may be short, and then has only
        # the last few symbols.
        size = min(BLOCK, sides.columns)
        symbols = [sides[:, (sides.columns + t) % size :: size] for t in range(size)]
        before = [
            self._grid(
                f"run_{t}", sides.rows, grid.columns, f"1 if a block agrees before symbol {t}"
            )
            for t, grid in enumerate(symbols)
        ]
        whole = self._grid("whole_0", sides.rows, symbols[-1].columns, "1 where a block agrees")
        # through[t] says that a block agrees up to and including symbol t.
        through = [grid[:, -symbols[t].columns :] for t, grid in enumerate([*before[1:], whole])]
        started = 0
        for t in range(size):
            new = symbols[t].columns - started  # So many blocks have t as their first symbol.
            started += new
            self._on_cells(Not, target=before[t][1:, :new])
            self._on_cells(Cnot, source=symbols[t][:, :new], out=through[t][:, :new])
            self._on_cells(
                And, a=before[t][:, new:], b=symbols[t][:, new:], out=through[t][:, new:]
            )
        # For the right sides, before[t] now becomes one-hot: the run ends exactly at symbol t.
        for t in range(size):
            self._on_cells(Cnot, source=through[t][1:, :], out=before[t][1:, :])
        # Horner's rule multiplies each of those by the rest of the left side, and sums them.
        for t in range(size):
            role = "a step of Horner's rule"
            ends = self._grid(f"found_{t}", sides.rows - 1, symbols[t].columns, role)
            self._on_cells(And, a=before[t][1:, :], b=symbols[t][:-1, :], out=ends)
            if t + 1 < size:
                self._on_cells(Cnot, source=ends, out=through[t][1:, :])
        return _Stretches(whole=whole, ends=ends)

    def _merge_pairs(self, stretches: _Stretches, level: int) -> _Stretches:
        whole, ends = stretches
        pairs, odd = divmod(whole.columns, 2)
        first = slice(0, 2 * pairs, 2)
        second = slice(1, 2 * pairs, 2)
        role = "1 where a matching window starts in a stretch"
        new_ends = self._grid(f"ends_{level}", ends.rows, pairs + odd, role)
        later = self._grid(f"later_{level}", ends.rows, pairs, "1 where that is its second half")
        new_whole = self._grid(
            f"whole_{level}", whole.rows, pairs + odd, "1 where a stretch agrees"
        )
        # The run ends in the first half and the left side agrees in the second; or the right side
        # agrees in the first half and the run ends in the second.
        self._on_cells(And, a=ends[:, first], b=whole[:-1, second], out=new_ends[:, :pairs])
        self._on_cells(And, a=whole[1:, first], b=ends[:, second], out=later)
        self._on_cells(And, a=whole[:, first], b=whole[:, second], out=new_whole[:, :pairs])
        self._on_cells(Cnot, source=later, out=new_ends[:, :pairs])
        # A last stretch without a partner is copied.
        self._on_cells(Cnot, source=ends[:, 2 * pairs :], out=new_ends[:, pairs:])
        self._on_cells(Cnot, source=whole[:, 2 * pairs :], out=new_whole[:, pairs:])
        return _Stretches(whole=new_whole, ends=new_ends)

    def _grid(self, name: str, rows: int, columns: int, role: str) -> Grid:
        qubits = self.builder.register(self.prefix + name, rows * columns, role)
        return Grid(qubits, rows=rows, columns=columns, pitch=columns)

    def _on_cells(self, operator: Callable[..., Operator], **operands: Grid) -> None:
        """Apply an elementary operator to every cell of grids that have one shape."""
        lines = LoopIndex("line", next(iter(operands.values())).line_count)
        if lines.passes == 0:
            return
        step = operator(**{role: grid.line(lines) for role, grid in operands.items()})
        self.builder.add(Repeat(lines, (step,)) if lines.passes > 1 else step)
