"""Which inputs to try: all where they are few, else seeded ones at the edge of matching.

Random strings almost never share a long window, so a circuit that always says false would pass on
them. These samples plant runs that just match and just fail, at every position in turn.
"""

import bisect
from collections.abc import Iterator

import numpy as np

from fsmc.checker.cases import Array, Cases, code_type, encode
from fsmc.checker.interface import Subject
from fsmc.problem import definition

ALL_UP_TO = 1 << 16
FEWEST, MOST = 4096, 16384
# Very long strings get fewer samples, so that there are at most this many symbols in all.
MAX_SYMBOLS = 1 << 30
# The bounds on one batch: symbols in its strings, and bits in its simulated state.
BATCH_SYMBOLS, BATCH_BITS = 1 << 25, 1 << 31

_KINDS = ("exact", "short", "hole", "split", "exact", "short", "hole", "free")


class Samples:
    def __init__(self, subject: Subject, seed: int) -> None:
        self.subject = subject
        self.instance = instance = subject.instance
        self.random = np.random.default_rng(seed)
        self.given = [
            encode(instance, s) if isinstance(s, str) else None for s in (instance.x, instance.y)
        ]
        self.symbols = len(instance.alphabet.symbols)
        self.lengths = 2 ** len(subject.d)
        self.results = 2 if subject.form == "oracle" else 1
        open_symbols = instance.n * (bool(subject.x) + bool(subject.y))
        # The exponent is capped only to keep the number small: it is past ALL_UP_TO by then.
        inputs: int = self.symbols ** min(open_symbols, 32) * self.lengths * self.results
        # One sample in four is of each main kind, which must visit every start and every hole.
        places = (
            max(instance.d, instance.n - instance.d + 2)
            if isinstance(instance.d, int)
            else instance.n
        )
        most = max(64, MAX_SYMBOLS // instance.n)
        self.exhaustive = inputs <= min(ALL_UP_TO, most)
        self.count = inputs if self.exhaustive else min(max(FEWEST, 4 * places), MOST, most)
        # Backgrounds are cut from this, which is much quicker than drawing each afresh.
        self.noise = self.random.random(0 if self.exhaustive else 2 * instance.n + 4096, np.float32)
        self.orders: dict[tuple[str, int], Iterator[int]] = {}

    @property
    def batch(self) -> int:
        fits = min(BATCH_SYMBOLS // self.instance.n, BATCH_BITS // self.subject.netlist.qubits)
        return max(fits, 16)

    def __iter__(self) -> Iterator[Cases]:
        for start in range(0, self.count, self.batch):
            numbers = np.arange(start, min(start + self.batch, self.count))
            yield self._numbered(numbers) if self.exhaustive else self._drawn(numbers)

    def _cases(self, strings: list[Array], d: Array, result: Array) -> Cases:
        x, y = (np.broadcast_to(string, (len(d), self.instance.n)) for string in strings)
        return Cases(x, y, d, result)

    def _numbered(self, numbers: Array) -> Cases:
        """The inputs with these numbers, in a mixed radix."""
        numbers, result = np.divmod(numbers, self.results)
        numbers, d = np.divmod(numbers, self.lengths)
        strings = []
        for codes in self.given:
            if codes is None:
                codes = np.zeros((len(d), self.instance.n), code_type(self.instance))
                for column in codes.T:
                    numbers, column[:] = np.divmod(numbers, self.symbols)
            strings.append(codes)
        return self._cases(strings, d if self.subject.d else d + self.instance.d, result)

    def _drawn(self, numbers: Array) -> Cases:
        random, rows = self.random, len(numbers)
        result = random.integers(self.results, size=rows)
        kinds = [_KINDS[number % len(_KINDS)] for number in numbers]
        if self.subject.d:
            d = np.array([self._next("d " + kind, self.lengths) for kind in kinds])
        else:
            d = np.full(rows, self.instance.d)
        x, y = self.given
        if x is not None and y is not None:
            # Only d varies, so try the lengths about the one where the answer turns.
            equal = (x == y).tobytes()
            turn = bisect.bisect(
                range(self.lengths),
                False,
                key=lambda k: not definition.answer(self.instance, equal, k),
            )
            d[::2] = np.clip(turn + random.integers(-4, 4, size=len(d[::2])), 0, self.lengths - 1)
            return self._cases([x, y], d, result)

        shape = (rows, self.instance.n)
        agree = np.array([self._pattern(*plan) for plan in zip(kinds, d.tolist(), strict=True)])
        base = x if x is not None else y
        if base is None:
            base = random.integers(self.symbols, size=shape, dtype=code_type(self.instance))
        other = base ^ (base ^ self._unlike(np.broadcast_to(base, shape))) * ~agree
        return self._cases([base, other] if y is None else [other, base], d, result)

    def _unlike(self, codes: Array) -> Array:
        """Other symbols. Most differ in one bit, which is what a faulty comparison misses."""
        width, kind = self.instance.alphabet.width, codes.dtype
        flips = np.ones(codes.shape, kind)
        if width > 1:
            flips <<= self.random.integers(width, size=codes.shape, dtype=kind)
            flips[::3] = self.random.integers(1, 2**width, size=flips[::3].shape, dtype=kind)
        others: Array = codes ^ flips
        if self.symbols == 2**width:
            return others
        return np.where(others < self.symbols, others, (codes == 0) * kind.type(self.symbols > 1))

    def _next(self, stream: str, size: int) -> int:
        """Values below `size`: the two ends, then the others in a seeded order, and so round."""
        key = (stream, size)
        if (value := next(self.orders.get(key, iter(())), None)) is None:
            inner = self.random.choice(max(0, size - 2), min(max(0, size - 2), MOST), replace=False)
            self.orders[key] = iter([size - 1][: size - 1] + (inner + 1).tolist())
            return 0
        return value

    def _position(self, stream: str, size: int) -> int:
        if not self.subject.d:
            return self._next(stream, size)
        # Each d comes up too seldom to visit its positions in turn.
        return int(np.clip(self.random.integers(-size // 4, size + size // 4 + 1), 0, size - 1))

    def _pattern(self, kind: str, d: int) -> Array:
        """Where the strings agree."""
        n, random = self.instance.n, self.random
        density = (0, 0.5, 0.9, 1, 1 - 1 / (d + 1))[random.integers(5)]
        agree: Array = self.noise[random.integers(n + 4096) :][:n] < density
        if kind == "free" or not 1 <= d <= n:
            return agree
        if kind == "split":
            # d symbols that would match if the strings wrapped around.
            head = self._position(kind, d)
            agree[head::d] = False
            agree[:head] = agree[n - (d - head) :] = True
            agree[n - (d - head) - 1] = False
            return agree
        length = d - (kind == "short")
        start = self._position(kind, n - length + 1)
        if self.instance.problem != "sfsc" and (kind == "hole" or random.random() < 0.75):
            start = min(self.instance.start, n - length)
        # Break the background every d symbols, so that only the planted run can match.
        agree[start + length :: d] = False
        agree[:start][::-d] = False
        agree[start : start + length] = True
        if kind == "hole":
            agree[start + self._position("within", d)] = False
        return agree
