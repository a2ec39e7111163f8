"""Which inputs to try: all where they are few, else seeded ones at the edge of matching.

Random strings almost never share a long window, so a circuit that always says false would pass on
them. These samples plant runs that just match and just fail, at every position in turn: with
mismatches, by exactly as many holes as are allowed, and one more.
"""

import bisect
from collections.abc import Iterator

import numpy as np

from fsmc.checker.inputs.cases import Cases, code_type, encode
from fsmc.checker.inputs.truth import truths
from fsmc.checker.interface import Subject
from fsmc.problem.keys import Input
from fsmc.simulator.signals import Array

ALL_UP_TO = 1 << 16
FEWEST, MOST = 4096, 16384
# Very long strings get fewer samples, so that there are at most this many symbols in all.
MAX_SYMBOLS = 1 << 30
# The bounds on one batch: symbols in its strings, and bits in its simulated state.
BATCH_SYMBOLS, BATCH_BITS = 1 << 25, 1 << 31

KINDS = ("exact", "short", "hole", "split", "exact", "short", "hole", "free")


class Samples:
    def __init__(self, subject: Subject, seed: int, most: int) -> None:
        self.subject = subject
        self.instance = instance = subject.instance
        self.random = np.random.default_rng(seed)
        self.given = [
            None if isinstance(s, Input) else encode(instance, side)
            for side, s in enumerate((instance.x, instance.y))
        ]
        self.width = instance.alphabet.width
        self.opened_d = "len_d" in subject.inputs
        open_bits = sum(len(subject.initial[name]) for name in subject.inputs)
        # One sample in four is of each main kind, which must visit every start and every hole.
        d = instance.window
        places = max(d, instance.n - d + 2) if d else instance.n
        held = max(1, instance.sizes[1]) if subject.is_table else instance.n
        most = min(most, max(64, MAX_SYMBOLS // held))
        self.exhaustive = open_bits < min(most, ALL_UP_TO).bit_length()
        self.count = 1 << open_bits if self.exhaustive else min(max(FEWEST, 4 * places), MOST, most)
        # Backgrounds are cut from this, which is much quicker than drawing each afresh.
        self.noise = self.random.random(0 if self.exhaustive else 2 * instance.n + 4096, np.float32)
        self.orders: dict[tuple[str, int], Iterator[int]] = {}
        self.batch = max(16, min(BATCH_SYMBOLS // held, BATCH_BITS // subject.gates.qubits))

    @property
    def batches(self) -> int:
        return -(-self.count // self.batch)

    def __iter__(self) -> Iterator[Cases]:
        for start in range(0, self.count, self.batch):
            numbers = np.arange(start, min(start + self.batch, self.count))
            yield self._numbered(numbers) if self.exhaustive else self._drawn(numbers)

    def _cases(
        self, strings: list[Array], d: Array, at: Array, result: Array, control: Array | None = None
    ) -> Cases:
        sizes = self.instance.sizes
        x, y = (np.broadcast_to(s, (len(d), size)) for s, size in zip(strings, sizes, strict=True))
        if control is None:
            # Less can go wrong with the control at 0, so that gets one in five, across all kinds.
            control = 1 - self.subject.is_controlled * (np.arange(len(d)) % 5 == 1)
        return Cases(x, y, d, at, result, control)

    def _numbered(self, numbers: Array) -> Cases:
        """The inputs with these numbers, in a mixed radix."""
        numbers, off = np.divmod(numbers, self.subject.values("control"))
        numbers, result = np.divmod(numbers, self.subject.values("result"))
        numbers, d = np.divmod(numbers, self.subject.values("len_d"))
        numbers, at = np.divmod(numbers, self.subject.values("index"))
        strings = []
        shapes = zip(self.given, self.instance.sizes, self.instance.alphabets, strict=True)
        for codes, size, alphabet in shapes:
            if codes is None:
                codes = np.zeros((len(d), size), code_type(self.instance))
                for column in codes.T:
                    numbers, column[:] = np.divmod(numbers, 2**alphabet.width)
            strings.append(codes)
        return self._cases(strings, d + (self.instance.window or 0), at, result, 1 - off)

    def _drawn(self, numbers: Array) -> Cases:
        random, rows, lengths = self.random, len(numbers), self.subject.values("len_d")
        result = random.integers(self.subject.values("result"), size=rows)
        kinds = [KINDS[number % len(KINDS)] for number in numbers]
        if self.opened_d:
            d = np.array([self._next("d " + kind, lengths) for kind in kinds])
        else:
            d = np.full(rows, self.instance.window)
        x, y = self.given
        if x is not None and y is not None:
            if not self.opened_d:
                return self._cases([x, y], d, 0 * d, result)
            # Only d varies, so try the lengths about the one where the answer turns.
            turn = bisect.bisect(
                range(lengths), False, key=lambda k: not truths(self.instance, [(x, y, k, 0)])[0]
            )
            d[::2] = np.clip(turn + random.integers(-4, 4, size=len(d[::2])), 0, lengths - 1)
            return self._cases([x, y], d, 0 * d, result)

        n = self.instance.n
        # A problem that compares one window alone gets most of its runs there.
        one = [stretch.first.start for stretch in self.instance.stretches(0) if not stretch.first]
        agree = np.array(
            [self._pattern(*plan, n, *one) for plan in zip(kinds, d.tolist(), strict=True)]
        )
        codes = self._codes(rows)
        base = x if x is not None else y
        if base is None:
            base = self._string(codes, n)
        other = base ^ (base ^ self._unlike(np.broadcast_to(base, (rows, n)), codes)) * ~agree
        return self._cases([base, other] if y is None else [other, base], d, 0 * d, result)

    def _codes(self, rows: int) -> Array:
        """How many codes each row may use. One in four also gets those that are no symbol."""
        wild = self.random.random((rows, 1)) < 0.25
        return np.where(wild, 2**self.width, len(self.instance.alphabet.symbols))

    def _string(self, codes: Array, size: int) -> Array:
        most = int(codes.max())
        drawn = self.random.integers(most, size=(len(codes), size), dtype=code_type(self.instance))
        return drawn if codes.min() == most else (drawn % codes).astype(drawn.dtype)

    def _unlike(self, string: Array, codes: Array) -> Array:
        """Other symbols. Most differ in one bit, which is what a faulty comparison misses."""
        width, kind = self.width, string.dtype
        flips = np.ones(string.shape, kind)
        if width > 1:
            flips <<= self.random.integers(width, size=string.shape, dtype=kind)
            flips[::3] = self.random.integers(1, 2**width, size=flips[::3].shape, dtype=kind)
        others: Array = string ^ flips
        if codes.min() == 2**width:
            return others
        return np.where(others < codes, others, ((string == 0) & (codes > 1)).astype(kind))

    def _next(self, stream: str, size: int) -> int:
        """Values below `size`: the two ends, then the others in a seeded order, and so round."""
        key = (stream, size)
        if (value := next(self.orders.get(key, iter(())), None)) is None:
            inner = self.random.choice(max(0, size - 2), min(max(0, size - 2), MOST), replace=False)
            self.orders[key] = iter([size - 1][: size - 1] + (inner + 1).tolist())
            return 0
        return value

    def _position(self, stream: str, size: int) -> int:
        return self._anywhere(size) if self.opened_d else self._next(stream, size)

    def _anywhere(self, size: int) -> int:
        """Often an end. It serves where a size comes up too seldom to visit its places in turn."""
        return min(size - 1, max(0, int(self.random.integers(-size // 4, size + size // 4 + 1))))

    def _pattern(self, kind: str, d: int, n: int, asked: int | None = None) -> Array:
        """Which of `n` pairs agree. `asked` is the only start that counts, if there is one."""
        random, allowed = self.random, self.instance.allowed
        density = (0, 0.5, 0.9, 1, 1 - 1 / (d + 1))[random.integers(5)]
        if allowed and random.random() < 0.5:
            # The count of mismatches then wanders about its limit.
            density = 1 - random.uniform(1, 3) * (allowed + 1) / (d + 1)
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
        if asked is not None and (kind == "hole" or random.random() < 0.75):
            start = min(asked, n - length)
        # Break the background every d symbols, so that only the planted run can match.
        for more in range(min(allowed + 1, d)):
            agree[start + length + more :: d] = False
            agree[: max(0, start - more)][::-d] = False
        agree[start : start + length] = True
        agree[start + self._holes(length, allowed + (kind == "hole"), kind)] = False
        return agree

    def _holes(self, size: int, count: int, kind: str) -> Array:
        """`count` places. One visits them all in turn, and the rest often crowd the two ends."""
        if not min(count, size):
            return np.zeros(0, int)
        first = self._position("within" if kind == "hole" else f"within {kind}", size)
        if count == 1:
            return np.array([first])
        order = self.random.permutation(size)
        if self.random.random() < 0.5:
            order = np.roll(np.arange(size), self.random.integers(count))
        return np.append(first, order[order != first][: count - 1])
