"""Boolean formulas for the prover, kept so that much of what is equal is also identical.

A signal is twice a node's number, plus one if it is negated. Node 0 is false. A node is an atom
(a variable, or the AND of two signals) or the XOR of a set of atoms. Three identities do most of
a proof before the solver sees it:

- a xor a = 0. Undoing a gate XORs the same atom in again, so a restored qubit holds the very
  signal that it held before.
- The variables are x and m = (x == y), not x and y, so the answer is a formula of m alone.
- (m and a) xor (m and b) = m and (a xor b). This cancels what a borrowed qubit held.
"""

from collections.abc import Callable

from fsmc.simulator.logic import Logic

FALSE, TRUE = 0, 1
# What a node costs beside its atoms, in units of about 60 bytes.
_NODE_SIZE = 10


class Formula:
    """`watch` is called now and then with a measure of the formula's size, and may raise.

    If it `counts`, each XOR remembers the two `halves` that it was made of. A solver follows adders
    far better by those than by their atoms, but would lose sight of what borrowed qubits cancel.
    """

    def __init__(
        self, watch: Callable[[int], None] = lambda size: None, counts: bool = False
    ) -> None:
        self._counts = counts
        self._watch = watch
        self._size = 0
        # For each node: the atoms that it is the XOR of, and its operands if it is an AND.
        self.atoms: list[frozenset[int]] = [frozenset()]
        self.operands: list[tuple[int, int] | None] = [None]
        self.halves: dict[int, tuple[int, int]] = {}
        self.logic = Logic(TRUE, self.xor, self.both, symbolic=True)
        self._by_atoms: dict[frozenset[int], int] = {frozenset(): FALSE}
        self._ands: dict[tuple[int, int], int] = {}
        self._xors: dict[tuple[int, int], int] = {}
        self._matches: set[int] = set()
        # Atoms of the form (m and rest), by node.
        self._factors: dict[int, tuple[int, int]] = {}

    def variable(self) -> int:
        return self._atom(None)

    def compared(self, x: int | None, y: int | None) -> tuple[int, int, int]:
        """Signals for a bit of each string, and for their being equal. None leaves a bit free."""
        if x is not None and y is not None:
            return x, y, x ^ y ^ 1
        match = self.variable()
        self._matches.add(match)
        self._factors[match >> 1] = (match, TRUE)
        if x is not None:
            return x, match ^ x ^ 1, match
        if y is not None:
            return match ^ y ^ 1, y, match
        x = self.variable()
        y = self.xor(x, match) ^ 1
        # Equal bits are both 1 or both 0, which is how the paper compares them.
        self._ands[min(x, y) ^ 1, max(x, y) ^ 1] = self.xor(self.both(x, y), match)
        return x, y, match

    def both(self, a: int, b: int) -> int:
        if a > b:
            a, b = b, a
        if a < 2:
            return b if a else FALSE
        if b in self._matches:
            return self._times(b, a)
        return self._times(a, b)

    def either(self, a: int, b: int) -> int:
        return self.both(a ^ 1, b ^ 1) ^ 1

    def cone(self, signal: int) -> list[int]:
        """The nodes that `signal` is made of, each after its own parts."""
        seen, waiting = {signal >> 1}, [signal >> 1]
        while waiting:
            node = waiting.pop()
            operands = self.operands[node]
            parts = {operands[0] >> 1, operands[1] >> 1} if operands else self.atoms[node]
            waiting += (new := parts - seen)
            seen |= new
        return sorted(seen)

    def xor(self, a: int, b: int) -> int:
        # Factoring goes as deep as a window is long, so it keeps a stack of its own.
        waiting: list[tuple[int, int]] = []
        while (signal := self._known_xor(a, b)) is None:
            waiting = waiting or [(a >> 1, b >> 1)]
            if needed := self._work_out(*waiting[-1]):
                waiting += needed
            else:
                waiting.pop()
        return signal

    def _known_xor(self, a: int, b: int) -> int | None:
        if a < 2 or b < 2 or a >> 1 == b >> 1:
            return a ^ b
        signal = self._xors.get((a >> 1, b >> 1) if a < b else (b >> 1, a >> 1))
        return None if signal is None else signal ^ ((a ^ b) & 1)

    def _work_out(self, a: int, b: int) -> list[tuple[int, int]]:
        """Record the XOR of two nodes, or return the pairs whose XORs that needs first."""
        ours, theirs = sorted((self.atoms[a], self.atoms[b]), key=len)
        atoms = ours ^ theirs
        needed = []
        factors = self._factors
        if rests := {factors[atom][0]: atom for atom in ours - theirs if atom in factors}:
            # Two atoms that share a factor become one.
            for atom in sorted(theirs - ours):
                if atom in factors and (match := factors[atom][0]) in rests:
                    one, other = factors[atom][1], factors[rests[match]][1]
                    if (rest := self._known_xor(one, other)) is None:
                        needed.append((one >> 1, other >> 1))
                    else:
                        merged = self.atoms[self._times(match, rest) >> 1]
                        atoms = (atoms - {atom, rests[match]}) ^ merged
        if not needed:
            signal = self._by_atoms.get(atoms)
            if signal is None:
                signal = self._node(atoms, None)
                if self._counts and len(atoms) > 2:
                    self.halves[signal >> 1] = (2 * a, 2 * b)
            self._xors[min(a, b), max(a, b)] = signal
        return needed

    def _times(self, a: int, b: int) -> int:
        if b < 2:
            return a if b else FALSE
        if a >> 1 == b >> 1:
            return a if a == b else FALSE
        if (signal := self._ands.get((a, b))) is None:
            signal = self._ands[a, b] = self._atom((a, b))
            if a in self._matches:
                self._factors[signal >> 1] = (a, b)
        return signal

    def _atom(self, operands: tuple[int, int] | None) -> int:
        return self._node(frozenset((len(self.atoms),)), operands)

    def _node(self, atoms: frozenset[int], operands: tuple[int, int] | None) -> int:
        signal = self._by_atoms[atoms] = 2 * len(self.atoms)
        self.atoms.append(atoms)
        self.operands.append(operands)
        self._size += _NODE_SIZE + len(atoms)
        if len(self.atoms) % 512 == 0:
            self._watch(self._size)
        return signal
