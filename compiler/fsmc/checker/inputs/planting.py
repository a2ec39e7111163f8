"""Samples for problems whose strings are not compared place by place: searches and distances."""

from functools import cached_property

import numpy as np

from fsmc.checker.inputs.cases import Cases, as_sets
from fsmc.checker.inputs.samples import KINDS, MAX_SYMBOLS, Samples
from fsmc.checker.inputs.truth import complement_codes, marked, mismatches, part
from fsmc.checker.interface import Subject
from fsmc.problem.definition import Stretch
from fsmc.simulator.signals import Array


def samples(subject: Subject, seed: int, most: int | None = None) -> Samples:
    """At most `most` inputs for a file."""
    instance = subject.instance
    kind = Planted if instance.kind.is_search or instance.edits is not None else Samples
    return kind(subject, seed, most or MAX_SYMBOLS)


class Planted(Samples):
    """Each sample picks a value of the index, and plants its match in what that value compares."""

    @cached_property
    def targets(self) -> list[int]:
        """The values that can be marked, or with both strings given, those that are."""
        instance, (x, y), d = self.instance, self.given, self.instance.window or 0
        if x is None or y is None:
            return [at for at in range(2**instance.index_bits) if instance.stretches(d, at)]
        return np.flatnonzero(marked(instance, x, y)).tolist() or [0]

    def _position(self, stream: str, size: int) -> int:
        return self._next(stream, size) if "within" in stream else self._anywhere(size)

    def _drawn(self, numbers: Array) -> Cases:
        rows, codes = len(numbers), self._codes(len(numbers))
        x, y = (
            self._string(codes, length) if given is None else np.broadcast_to(given, (rows, length))
            for given, length in zip(self.given, self.instance.sizes, strict=True)
        )
        if self.instance.has_wildcards and self.given[0] is None:
            x &= 3  # or hardly a window could match. Planting puts other symbols back
        if self.instance.has_wildcards and self.given[1] is None:
            y = self._string(np.full_like(codes, 16), y.shape[1])
        kinds = [KINDS[number % len(KINDS)] for number in numbers]
        at = np.array([self._plant(*plan) for plan in zip(kinds, x, y, codes, strict=True)])
        result = self.random.integers(self.subject.values("result"), size=rows)
        return self._cases([x, y], np.full(rows, self.instance.window), at, result)

    def _plant(self, kind: str, x: Array, y: Array, codes: Array) -> int:
        """Change the open strings, and return the index to try them with."""
        instance, random, strings = self.instance, self.random, (x, y)
        values, d = 2**instance.index_bits, instance.window or 0
        opened = [side for side in (0, 1) if self.given[side] is None]
        if kind == "free" or not self.targets:
            # Strings of one symbol agree everywhere, and with any padding: only the ends tell.
            for side in opened if random.random() < 0.5 else ():
                strings[side][:] = 0
            return self._next(kind, values)
        if instance.edits and kind == "split":
            # Where the text ends within the band.
            at = self.targets[-1 - self._next(kind, min(len(self.targets), 2 * instance.edits + 1))]
        else:
            at = self.targets[self._next(kind, len(self.targets))]
        if not opened:
            return at if kind == "exact" else int(random.integers(values))
        stretches = instance.stretches(d, at)
        stretch = stretches[random.integers(len(stretches))]
        first, second, need = stretch.first, stretch.second, stretch.need
        in_second = second.start >= len(x) and 1 in opened
        kept, changed = (first, second) if in_second else (second, first)
        model, copy = part(x, y, kept), part(x, y, changed)
        # The planting is in the codes of x, whatever those of y mean.
        model = model if in_second else self._as_text(model, stretch)
        agree = np.zeros(0, bool)
        if instance.edits:
            self._misalign(kind, stretch, model, copy, codes)
        else:
            agree = self._pattern("exact" if kind == "split" else kind, need, len(first))
            copy[:] = np.where(agree, model, self._unlike(model[None], codes)[0])
        if in_second:
            copy[:] = self._as_pattern(copy, model, stretch)
        if instance.has_wildcards and self.width > 2 and 0 in opened and random.random() < 0.3:
            x[first[random.integers(len(first))]] |= 4 << int(random.integers(self.width - 2))
        if kind == "split" and need and agree.any():
            # Turn a string until the match lies across its two ends.
            side = opened[random.integers(len(opened))]
            start = int(mismatches(agree, need).argmin())
            start += second.start - len(x) if side else first.start
            turn = len(strings[side]) - start - self._position("within", d)
            strings[side][:] = np.roll(strings[side], turn)
            at = (at - turn if side else at + turn) % values
        return at

    @cached_property
    def _complements(self) -> Array:
        return complement_codes(self.instance)

    def _as_text(self, pattern: Array, stretch: Stretch) -> Array:
        """Symbols of x that agree with these, if any do."""
        pattern = self._complements[pattern] if stretch.complement else pattern
        if not self.instance.has_wildcards:
            return pattern
        chances = (pattern[:, None] >> np.arange(4) & 1) + self.random.random((len(pattern), 4))
        return np.asarray(chances.argmax(axis=1), pattern.dtype)

    def _as_pattern(self, codes: Array, text: Array, stretch: Stretch) -> Array:
        """Symbols of y that agree with these. With wildcards, no more than these do with `text`."""
        if self.instance.has_wildcards:
            more = self.random.integers(16, size=len(codes), dtype=codes.dtype)
            more &= ~np.resize(as_sets(text), len(codes))
            codes = as_sets(codes) | more * (self.random.random() < 0.5)
        return self._complements[codes] if stretch.complement else codes

    def _misalign(
        self, kind: str, stretch: Stretch, model: Array, copy: Array, codes: Array
    ) -> None:
        """Make `copy` the model with just enough edits to match, or one more."""
        random, size = self.random, min(len(model), stretch.need)
        count = (
            self.instance.allowed + (kind == "hole") - (kind == "short" and random.random() < 0.3)
        )
        # How many more insertions there are than deletions, and how many cancel each other.
        net = len(copy) - len(model)
        if self.instance.kind.is_search:
            net = (-count, 0, count, int(random.integers(-count, count + 1)))[random.integers(4)]
        most = max(0, count - abs(net)) // 2
        pairs = (0, most, int(random.integers(most + 1)))[random.integers(3)]
        steps = [1] * (pairs + max(0, net)), [-1] * (pairs + max(0, -net))
        turn = random.integers(2)
        # All of one kind come first, which takes the path to the band's edge and back.
        edits = np.array([*steps[turn], *[0] * (count - abs(net) - 2 * pairs), *steps[1 - turn]])
        if random.random() < 0.3:
            random.shuffle(edits)
        places = np.sort(self._holes(size, len(edits), kind))
        edits = edits[: len(places)]
        times = np.ones(len(model), int)
        times[places] += edits.astype(int)
        edited, starts = np.repeat(model, times), np.cumsum(times) - times
        # An inserted symbol and a substituted one are both unlike the model's.
        others = starts[places[edits >= 0]]
        edited[others] = self._unlike(edited[others][None], codes)[0]
        # Past a text's end, a faulty circuit is likeliest to see zeros.
        copy[:] = copy * (random.random() < 0.5)
        copy[: len(edited)] = edited[: len(copy)]
