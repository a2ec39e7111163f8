"""Tests every window of a block of starts, for an index whose values each stand for several.

Most of an oracle only brings a part of the text to the front. Testing several windows there costs
little more, and the search then needs far fewer iterations.
"""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.ir.operators.elementary import Cnot
from fsmc.ir.program import Inverse, Repeat
from fsmc.ir.qubits import LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.problem.instance import Instance
from fsmc.strategies.builder import Builder
from fsmc.strategies.parts.index_range import match_inside_text
from fsmc.strategies.recipe import Ancillas

# Takes one window and a clean qubit, and adds the steps that compute whether the window matches.
WindowMatch = Callable[[Qubits, Qubits], None]


class Spaced(NamedTuple):
    """Slices of `size` qubits that start `pitch` apart, one for each window of a block."""

    qubits: Qubits
    size: int
    pitch: int

    def of(self, each: LoopIndex) -> Qubits:
        if self.pitch == 0:
            return self.qubits[: self.size]
        return self.qubits.moving(each, pitch=self.pitch, size=self.size)


class BlockOfWindows:
    """The windows at the front of the text, after it has been shifted by the index.

    Attributes:
        each: the loop over them.
        in_turn: each is tested and uncomputed before the next, on the same ancillas. A test may
            then leave garbage anywhere. Otherwise each test keeps ancillas of its own.
        in_parallel: the tests share no qubit at all, so they run side by side.
    """

    def __init__(self, builder: Builder, shape: Instance) -> None:
        self.builder = builder
        self.shape = shape
        self.count = builder.interface.blocks.size
        self.each = LoopIndex("window", self.count)
        self.in_turn = builder.recipe.ancillas is Ancillas.DIRTY
        self.in_parallel = builder.recipe.shifter.copies_control and not self.in_turn

    def windows(self, front: Qubits, *, overwritten: bool) -> Spaced:
        """The windows of the shifted text.

        They are copies if the tests would disturb each other.
        """
        width = self.shape.alphabet.width
        size = self.shape.windows.longest * width
        covered = size + (self.count - 1) * width
        if front.size < covered:  # With edits, the last windows may pass the end of a short text.
            padded = self.builder.register("front", covered, "the shifted text, with padding")
            self.builder.add(Cnot(source=front, out=padded[: front.size]))
            front = padded
        overlapping = Spaced(front, size, pitch=width)
        if self.in_parallel:
            return self._separated_in_parallel(overlapping)
        if self.in_turn or not overwritten:
            return overlapping
        return self._copied_one_by_one(overlapping, "windows", "a copy of each window")

    def copies(self, string: Qubits, *, overwritten: bool) -> Spaced:
        """A pattern for each window: the string itself, if the tests can share it."""
        shared = Spaced(string, string.size, pitch=0)
        role = "a copy of the pattern for each window"
        if self.in_parallel:
            return Spaced(
                self._doubled(string, self.count, "patterns", role), string.size, string.size
            )
        if self.in_turn or not overwritten:
            return shared
        return self._copied_one_by_one(shared, "patterns", role)

    def _copied_one_by_one(self, slices: Spaced, name: str, role: str) -> Spaced:
        register = self.builder.register(name, self.count * slices.size, role)
        copies = Spaced(register, slices.size, pitch=slices.size)
        copy = Cnot(source=slices.of(self.each), out=copies.of(self.each))
        self.builder.add(Repeat(self.each, (copy,)))
        return copies

    def _doubled(self, source: Qubits, count: int, name: str, role: str) -> Qubits:
        """So many copies, one after another, at logarithmic depth."""
        copies = self.builder.register(name, count * source.size, role)
        self.builder.add(Cnot(source=source, out=copies[: source.size]))
        self.builder.copy_along(copies, size=source.size)
        return copies

    def _separated_in_parallel(self, overlapping: Spaced) -> Spaced:
        front, size, width = overlapping
        length = size // width
        role = "copies of the shifted text"
        fronts = self._doubled(front, min(self.count, length), "fronts", role)
        if self.count <= length:
            return Spaced(fronts, size, pitch=front.size + width)  # Window b is in copy b.
        # That would take too many copies. So copy t supplies symbol t of every window.
        windows = self.builder.register("windows", self.count * size, "a copy of each window")
        t = LoopIndex("symbol", length)
        for bit in range(width):
            source = fronts[bit:].moving(t, pitch=front.size + width, size=self.count, step=width)
            out = windows[bit:].moving(t, pitch=width, size=self.count, step=size)
            self.builder.add(Repeat(t, (Cnot(source=source, out=out),)))
        return Spaced(windows, size, pitch=size)

    def match_any(self, match: WindowMatch, windows: Spaced, *, out: Qubits) -> None:
        """out = some window matches, among those that start at a valid position."""
        builder = self.builder
        hits = builder.register("hits", self.count, "1 where a window of the block matches")
        window = windows.of(self.each)
        if self.in_turn:
            with builder.on_loan(), builder.collecting() as test:
                answer = builder.register("hit", 1, "1 if the window matches")
                match(window, answer)
            steps = (*test, Cnot(source=answer, out=hits[self.each]), Inverse(tuple(test)))
        else:
            with builder.for_each(self.each), builder.collecting() as test:
                match(window, hits[self.each])
            steps = tuple(test)
        builder.add(Repeat(self.each, steps))
        with builder.stage(Stage.SCAN):
            self._any_valid(hits, out=out)

    def _any_valid(self, hits: Qubits, *, out: Qubits) -> None:
        """Only the last block can be cut short, so its missing windows get one comparison more."""
        builder = self.builder
        blocks = builder.interface.blocks
        in_last = len(blocks.starts(blocks.last))

        def any_among(some: Qubits, *, up_to: int, out: Qubits) -> None:
            match_inside_text(
                builder,
                lambda found: builder.any_of(some, out=found),
                start=builder.index,
                last=up_to,
                out=out,
            )

        if in_last == self.count:
            any_among(hits, up_to=blocks.last, out=out)
            return
        role = "whether a window that every block has matches, and whether one of the others does"
        parts = builder.register("parts", 2, role)
        any_among(hits[:in_last], up_to=blocks.last, out=parts[0])
        any_among(hits[in_last:], up_to=blocks.last - 1, out=parts[1])
        builder.any_of(parts, out=out)
