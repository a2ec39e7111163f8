"""Which inputs to try: all where they are few, else seeded ones at the edge of matching.

Random strings almost never share a long window, so a circuit that always says false would pass on
them. These samples plant runs that just match and just fail, at every position in turn.
"""

import bisect
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from fsmc.checker.inputs.cases import Cases, as_slice, code_type, encode, holds
from fsmc.checker.interface import Subject
from fsmc.problem.keys import Input
from fsmc.simulator.signals import Array

ALL_UP_TO = 1 << 16
FEWEST, MOST = 4096, 16384
# Very long strings get fewer samples, so that there are at most this many symbols in all.
MAX_SYMBOLS = 1 << 30
# The bounds on one batch: symbols in its strings, and bits in its simulated state.
BATCH_SYMBOLS, BATCH_BITS = 1 << 25, 1 << 31

_KINDS = ("exact", "short", "hole", "split", "exact", "short", "hole", "free")


def samples(subject: Subject, seed: int, most: int | None = None) -> "Samples":
    """At most `most` inputs for a file."""
    kind = _SearchSamples if subject.instance.kind.is_search else Samples
    return kind(subject, seed, most or MAX_SYMBOLS)


class Samples:
    def __init__(self, subject: Subject, seed: int, most: int) -> None:
        self.subject = subject
        self.instance = instance = subject.instance
        self.random = np.random.default_rng(seed)
        self.given = [
            None if isinstance(s, Input) else encode(instance, s or "")
            for s in (instance.x, instance.y)
        ]
        self.width = instance.alphabet.width
        self.opened_d = "len_d" in subject.inputs
        open_bits = sum(len(subject.initial[name]) for name in subject.inputs)
        # One sample in four is of each main kind, which must visit every start and every hole.
        d = instance.window
        places = max(d, instance.n - d + 2) if d else instance.n
        most = min(most, max(64, MAX_SYMBOLS // instance.n))
        self.exhaustive = open_bits < min(most, ALL_UP_TO).bit_length()
        self.count = 1 << open_bits if self.exhaustive else min(max(FEWEST, 4 * places), MOST, most)
        # Backgrounds are cut from this, which is much quicker than drawing each afresh.
        self.noise = self.random.random(0 if self.exhaustive else 2 * instance.n + 4096, np.float32)
        self.orders: dict[tuple[str, int], Iterator[int]] = {}
        self.batch = max(16, min(BATCH_SYMBOLS // instance.n, BATCH_BITS // subject.gates.qubits))

    @property
    def batches(self) -> int:
        return -(-self.count // self.batch)

    def __iter__(self) -> Iterator[Cases]:
        for start in range(0, self.count, self.batch):
            numbers = np.arange(start, min(start + self.batch, self.count))
            yield self._numbered(numbers) if self.exhaustive else self._drawn(numbers)

    def _cases(self, strings: list[Array], d: Array, at: Array, result: Array) -> Cases:
        sizes = self.instance.sizes
        x, y = (np.broadcast_to(s, (len(d), size)) for s, size in zip(strings, sizes, strict=True))
        return Cases(x, y, d, at, result)

    def _numbered(self, numbers: Array) -> Cases:
        """The inputs with these numbers, in a mixed radix."""
        numbers, result = np.divmod(numbers, self.subject.values("result"))
        numbers, d = np.divmod(numbers, self.subject.values("len_d"))
        numbers, at = np.divmod(numbers, self.subject.values("index"))
        strings = []
        for codes, size in zip(self.given, self.instance.sizes, strict=True):
            if codes is None:
                codes = np.zeros((len(d), size), code_type(self.instance))
                for column in codes.T:
                    numbers, column[:] = np.divmod(numbers, 2**self.width)
            strings.append(codes)
        return self._cases(strings, d + (self.instance.window or 0), at, result)

    def _drawn(self, numbers: Array) -> Cases:
        random, rows, lengths = self.random, len(numbers), self.subject.values("len_d")
        result = random.integers(self.subject.values("result"), size=rows)
        kinds = [_KINDS[number % len(_KINDS)] for number in numbers]
        if self.opened_d:
            d = np.array([self._next("d " + kind, lengths) for kind in kinds])
        else:
            d = np.full(rows, self.instance.window)
        x, y = self.given
        if x is not None and y is not None:
            # Only d varies, so try the lengths about the one where the answer turns.
            codes = np.concatenate((x, y))
            turn = bisect.bisect(
                range(lengths), False, key=lambda k: not holds(self.instance, codes, k)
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
        random = self.random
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
        if asked is not None and (kind == "hole" or random.random() < 0.75):
            start = min(asked, n - length)
        # Break the background every d symbols, so that only the planted run can match.
        agree[start + length :: d] = False
        agree[:start][::-d] = False
        agree[start : start + length] = True
        if kind == "hole":
            agree[start + self._position("within", d)] = False
        return agree


class _SearchSamples(Samples):
    """Each sample picks a value of the index, and plants its run in what that value compares."""

    @cached_property
    def targets(self) -> list[int]:
        """The values that can be marked, or with both strings given, those that are."""
        instance, (x, y), d = self.instance, self.given, self.instance.window or 0
        values = range(2**instance.index_bits)
        if x is None or y is None:
            return [at for at in values if instance.stretches(d, at)]
        codes = np.concatenate((x, y))
        return [at for at in values if holds(instance, codes, d, at)] or [0]

    def _position(self, stream: str, size: int) -> int:
        return self._next(stream, size) if stream == "within" else self._anywhere(size)

    def _drawn(self, numbers: Array) -> Cases:
        rows, (size, _) = len(numbers), self.instance.sizes
        codes = self._codes(rows)
        parts = [
            self._string(codes, length) if given is None else np.broadcast_to(given, (rows, length))
            for given, length in zip(self.given, self.instance.sizes, strict=True)
        ]
        both = np.concatenate(parts, axis=1)
        kinds = [_KINDS[number % len(_KINDS)] for number in numbers]
        at = np.array([self._plant(*plan) for plan in zip(kinds, both, codes, strict=True)])
        result = self.random.integers(self.subject.values("result"), size=rows)
        return Cases(
            both[:, :size], both[:, size:], np.full(rows, self.instance.window), at, result
        )

    def _plant(self, kind: str, both: Array, codes: Array) -> int:
        """Change the open part of x followed by y, and return the index to try it with."""
        instance, random = self.instance, self.random
        (size, _), values, d = instance.sizes, 2**instance.index_bits, instance.window or 0
        opened = [side for side in (0, 1) if self.given[side] is None]
        strings = (both[:size], both[size:])
        if kind == "free":
            # Strings of one symbol agree everywhere, and with any padding: only the ends tell.
            for side in opened if random.random() < 0.5 else ():
                strings[side][:] = 0
            return self._next(kind, values)
        at = self.targets[self._next(kind, len(self.targets))]
        if not opened:
            return at if kind == "exact" else int(random.integers(values))
        stretches = instance.stretches(d, at)
        first, second, need = stretches[random.integers(len(stretches))]
        agree = self._pattern("exact" if kind == "split" else kind, need, len(first))
        kept, changed = (first, second) if second.start >= size and 1 in opened else (second, first)
        model = both[as_slice(kept)]
        both[as_slice(changed)] = np.where(agree, model, self._unlike(model[None], codes)[0])
        if kind == "split" and need:
            # Turn a string until the match lies across its two ends.
            side = opened[random.integers(len(opened))]
            start = agree.tobytes().find(b"\1" * need) + (
                second.start - size if side else first.start
            )
            turn = len(strings[side]) - start - self._position("within", d)
            strings[side][:] = np.roll(strings[side], turn)
            at = (at - turn if side else at + turn) % values
        return at
