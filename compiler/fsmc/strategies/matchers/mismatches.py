"""The matcher for a window with mismatches. docs/circuits.md says why it is right."""

from typing import NamedTuple

from fsmc.ir.operators.counting import Increment
from fsmc.ir.operators.elementary import Cnot, Load, Not
from fsmc.ir.operators.paper import Disjunction
from fsmc.ir.operators.trees import AndTree
from fsmc.ir.program import Inverse, Repeat, Step
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder, staged
from fsmc.strategies.matchers.equality import equal_bits, equal_symbols
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.parts import counts
from fsmc.strategies.recipe import Ancillas


@staged(Stage.COUNTING)
def match(builder: Builder, question: Question) -> None:
    assert question.d is not None, "an instance with mismatches has a given d"
    if question.mismatches >= question.d:
        builder.add(Not(question.out))  # Any window matches.
    elif builder.recipe.ancillas is Ancillas.DIRTY:
        _SlidingCounter(builder, question, question.d).match()
    elif question.has_one_window:
        same = equal_symbols(builder, question)
        builder.add(Not(same))
        counts.at_most(builder, same, question.mismatches, out=question.out)
    else:
        _best_window(builder, question, question.d)


def _best_window(builder: Builder, question: Question, d: int) -> None:
    """As the window slides, its count of mismatches falls by what leaves, and rises by what enters.

    So the best window has the first one's agreements, plus the deepest fall of that count.
    """
    same = equal_symbols(builder, question)
    slides = same.size - d
    # The steps start with a fall, and the first slide with a rise. So the first fall is 0.
    leaving = builder.register("leaving", slides + 1, "1 where a mismatch leaves the window")
    entering = same[d:]
    builder.add(Cnot(source=same[:slides], out=leaving[1:], negate=True), Not(entering))
    fall = counts.deepest_fall(builder, falls=leaving, rises=entering, at_most=d + 1)
    in_first = counts.hamming_weight(builder, same[:d])
    in_first, fall = counts.equally_wide(builder, in_first, fall)
    in_best = counts.add(builder, "best", in_first, fall, widen=True)
    needed = counts.constant(builder, d - question.mismatches)
    counts.at_least(builder, in_best, needed, out=question.out)


class _Agreement(NamedTuple):
    """After the `steps`, the `qubit` says whether a symbol agrees."""

    qubit: Qubits
    steps: tuple[Step, ...]


class _SlidingCounter:
    """With O(log n) ancillas: one counter of the agreements, and one of the windows that match."""

    def __init__(self, builder: Builder, question: Question, d: int) -> None:
        self.builder = builder
        self.question = question
        self.d = d
        self.bits = equal_bits(builder, question)
        self.slides = self.bits.size // question.width - d

        role = "the symbols that agree, from a start at which the top bit says that they are enough"
        self.count = builder.register("count", d.bit_length() + 1, role)
        hits_size = (self.slides + 1).bit_length() if self.slides else 0
        self.hits = builder.register("hits", hits_size, "the number of windows that match")
        widest = max(self.count.size, self.hits.size, question.width)
        self.carries = builder.ancillas("carries", widest - 2, "partial ANDs")
        self.ends = NOTHING
        if question.width > 1:
            role = "whether the symbol that enters the window agrees, and the one that leaves it"
            self.ends = builder.register("ends", 2 if self.slides else 1, role)

    def match(self) -> None:
        self._count_first_window()
        if self.slides:
            self._slide()
        else:
            self.builder.add(Cnot(source=self.count[-1], out=self.question.out))

    def _count_first_window(self) -> None:
        needed = self.d - self.question.mismatches
        start = 2 ** self.d.bit_length() - needed
        j = LoopIndex("j", self.d)
        symbol = self._agreement(0, j, end=0)
        count_it = self._increment(self.count, control=symbol.qubit)
        self.builder.add(
            Load(target=self.count, bits=format(start, f"0{self.count.size}b")[::-1]),
            Repeat(j, (*symbol.steps, count_it, Inverse(symbol.steps))),
        )

    def _slide(self) -> None:
        j = LoopIndex("j", self.slides)
        entering = self._agreement(self.d, j, end=0)
        leaving = self._agreement(0, j, end=1)
        # The count changes only if the two differ, and it goes down if the one that leaves agrees.
        compare = (*entering.steps, *leaving.steps, Cnot(source=leaving.qubit, out=entering.qubit))
        update = self._increment(self.count, control=entering.qubit, down=leaving.qubit)
        record_hit = self._increment(self.hits, control=self.count[-1])
        nodes = self.carries[: self.hits.size - 2]
        self.builder.add(
            record_hit,
            Repeat(j, (*compare, update, Inverse(compare), record_hit)),
            Disjunction(source=self.hits, out=self.question.out, nodes=nodes, restore=False),
        )

    def _increment(self, counter: Qubits, *, control: Qubits, down: Qubits = NOTHING) -> Step:
        carries = self.carries[: max(0, counter.size - 2)]
        return Increment(control=control, counter=counter, carries=carries, down=down)

    def _agreement(self, first: int, j: LoopIndex, *, end: int) -> _Agreement:
        """That of symbol `first + j`. For wide symbols, it is computed into `ends[end]`."""
        width = self.question.width
        symbol = self.bits[first * width :].moving(j, pitch=width, size=width)
        if width == 1:
            return _Agreement(symbol, ())
        out = self.ends[end]
        nodes = self.carries[: width - 2]
        tree = AndTree(source=symbol, out=out, nodes=nodes, width=width, pitch=width, restore=True)
        return _Agreement(out, (tree,))
