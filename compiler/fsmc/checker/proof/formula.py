"""Boolean formulas for the prover, in a form in which much of what is equal is also identical.

A formula is a graph of nodes, and node 0 is false. A node is either an atom, which is a variable or
the AND of two signals, or the XOR of a set of atoms. A signal is twice a node's number, plus one if
it is negated. So `signal >> 1` is its node, and `signal ^ 1` is its negation.

Three identities do most of a proof before the solver sees it:

- a xor a = 0. The inverse of a gate XORs the same atom in again, so a qubit that is restored holds
  the very signal that it held before.
- The variables are x and m = (x == y), and not x and y. So the answer is a formula of m alone.
- (m and a) xor (m and b) = m and (a xor b). This cancels what a dirty ancilla held.
"""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.simulator.logic import Logic

FALSE = 0
TRUE = 1
# What a node takes besides its atoms, in the units of `Formula.size`, which are about 60 bytes.
_NODE_SIZE = 10
_NODES_BETWEEN_WATCHES = 512


class ComparedBits(NamedTuple):
    """Signals for a bit of each string, and for their being equal."""

    x: int
    y: int
    equal: int


class Formula:
    """A growing graph of formulas.

    Args:
        watch: it is called now and then with the formula's size and the work since the last
            call. It may raise to stop the proof.
        keeps_halves: each XOR remembers the two signals that it was made of. A solver follows an
            adder far better by those than by its atoms, but it then loses sight of what dirty
            ancillas cancel.

    Attributes:
        atoms: for each node, the atoms that it is the XOR of. An atom's set holds only itself.
        operands: for each node, its two signals if it is an AND.
    """

    def __init__(
        self,
        watch: Callable[[int, float], None] = lambda size, work: None,
        *,
        keeps_halves: bool = False,
    ) -> None:
        self._keeps_halves = keeps_halves
        self._watch = watch
        self.size = 0
        self._work = 0.0
        self.atoms: list[frozenset[int]] = [frozenset()]
        self.operands: list[tuple[int, int] | None] = [None]
        self.halves: dict[int, tuple[int, int]] = {}
        self.logic = Logic(true=TRUE, xor=self.xor, both=self.both, is_symbolic=True)
        self._by_atoms: dict[frozenset[int], int] = {frozenset(): FALSE}
        self._ands: dict[tuple[int, int], int] = {}
        self._xors: dict[tuple[int, int], int] = {}
        # The variables m, and for each atom of the form (m and rest), those two signals.
        self._equalities: set[int] = set()
        self._factors: dict[int, tuple[int, int]] = {}

    def variable(self) -> int:
        return self._atom(None)

    def compared(self, x: int | None, y: int | None) -> ComparedBits:
        """Signals for two bits that a circuit compares.

        None stands for a bit that is still free.
        """
        if x is not None and y is not None:
            return ComparedBits(x, y, equal=self.xor(x, y) ^ 1)
        equal = self.variable()
        self._equalities.add(equal)
        self._factors[equal >> 1] = (equal, TRUE)
        if x is not None:
            return ComparedBits(x, self.xor(equal, x) ^ 1, equal)
        if y is not None:
            return ComparedBits(self.xor(equal, y) ^ 1, y, equal)
        x = self.variable()
        y = self.xor(x, equal) ^ 1
        # The paper compares bits as (x and y) xor (not x and not y). This makes that come out as m.
        self._ands[min(x, y) ^ 1, max(x, y) ^ 1] = self.xor(self.both(x, y), equal)
        return ComparedBits(x, y, equal)

    def both(self, a: int, b: int) -> int:
        """The AND of two signals."""
        if a > b:
            a, b = b, a
        if a <= TRUE:
            return b if a == TRUE else FALSE
        if b in self._equalities:
            return self._product(b, a)
        return self._product(a, b)

    def either(self, a: int, b: int) -> int:
        """The OR of two signals."""
        return self.both(a ^ 1, b ^ 1) ^ 1

    def cone(self, signal: int) -> list[int]:
        """The nodes that a signal is made of, each after its own parts."""
        seen = {signal >> 1}
        waiting = [signal >> 1]
        while waiting:
            node = waiting.pop()
            operands = self.operands[node]
            parts = {operands[0] >> 1, operands[1] >> 1} if operands else self.atoms[node]
            new = parts - seen
            waiting += new
            seen |= new
        return sorted(seen)

    def xor(self, a: int, b: int) -> int:
        # Factoring recurses as deep as a window is long, so it keeps a stack of its own.
        waiting: list[tuple[int, int]] = []
        while (signal := self._known_xor(a, b)) is None:
            if not waiting:
                waiting.append((a >> 1, b >> 1))
            if needed_first := self._work_out_xor(*waiting[-1]):
                waiting += needed_first
            else:
                waiting.pop()
        return signal

    def _known_xor(self, a: int, b: int) -> int | None:
        if a <= TRUE or b <= TRUE or a >> 1 == b >> 1:
            return a ^ b
        signal = self._xors.get((a >> 1, b >> 1) if a < b else (b >> 1, a >> 1))
        if signal is None:
            return None
        negations = (a ^ b) & 1
        return signal ^ negations

    def _work_out_xor(self, a: int, b: int) -> list[tuple[int, int]]:
        """Record the XOR of two nodes, or return the pairs of nodes whose XORs that needs first."""
        fewer, more = sorted((self.atoms[a], self.atoms[b]), key=len)
        atoms = set(more)
        atoms ^= fewer
        needed_first = []
        factors = self._factors
        by_factor = {factors[atom][0]: atom for atom in fewer - more if atom in factors}
        self._work += 5 + len(more) / 8 + 2 * len(by_factor)
        # Two atoms with a common factor m become one.
        for atom in sorted(more - fewer) if by_factor else ():
            if atom not in factors or factors[atom][0] not in by_factor:
                continue
            factor, rest = factors[atom]
            partner = by_factor[factor]
            partners_rest = factors[partner][1]
            joined_rest = self._known_xor(rest, partners_rest)
            if joined_rest is None:
                needed_first.append((rest >> 1, partners_rest >> 1))
            else:
                atoms -= {atom, partner}
                atoms ^= self.atoms[self._product(factor, joined_rest) >> 1]
        if needed_first:
            return needed_first
        key = frozenset(atoms)
        signal = self._by_atoms.get(key)
        if signal is None:
            signal = self._node(key, None)
            if self._keeps_halves and len(atoms) > 2:
                self.halves[signal >> 1] = (2 * a, 2 * b)
        self._xors[min(a, b), max(a, b)] = signal
        return []

    def _product(self, a: int, b: int) -> int:
        """The AND of two signals in this order. If one is a variable m, it comes first."""
        if b <= TRUE:
            return a if b == TRUE else FALSE
        if a >> 1 == b >> 1:
            return a if a == b else FALSE
        signal = self._ands.get((a, b))
        if signal is None:
            signal = self._ands[a, b] = self._atom((a, b))
            if a in self._equalities:
                self._factors[signal >> 1] = (a, b)
        return signal

    def _atom(self, operands: tuple[int, int] | None) -> int:
        next_node = len(self.atoms)
        return self._node(frozenset((next_node,)), operands)

    def _node(self, atoms: frozenset[int], operands: tuple[int, int] | None) -> int:
        signal = self._by_atoms[atoms] = 2 * len(self.atoms)
        self.atoms.append(atoms)
        self.operands.append(operands)
        self.size += _NODE_SIZE + len(atoms)
        self._work += 3
        if len(self.atoms) % _NODES_BETWEEN_WATCHES == 0:
            self._watch(self.size, self._work)
            self._work = 0
        return signal
