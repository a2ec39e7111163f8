"""For each problem: how to find one hit, every hit, and what the instance leaves out."""

from collections.abc import Iterator

from fsmc.algorithms.device import Device
from fsmc.algorithms.diagonal import Diagonal
from fsmc.algorithms.grover import Grover
from fsmc.algorithms.hits import Hit, at_index, fewest, least_differences
from fsmc.algorithms.longest import longest
from fsmc.problem.instance import Instance
from fsmc.progress import Task, stage


class Procedure:
    """That of `fpm` and `ffm`, where one shot tells, and the base of the others."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.grover = Grover(device)

    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        """The instance with what it left out filled in, and a hit."""
        return instance, self.one(instance)

    def one(self, instance: Instance) -> Hit | None:
        if not self.device.answer(instance):
            return None
        return Diagonal(self.device, instance).hit(instance.window or 0, instance.start)

    def every(self, instance: Instance, known: Hit) -> list[Hit]:
        return [known]


class Anywhere(Procedure):
    def one(self, instance: Instance) -> Hit | None:
        return next(self._hits(instance)) if self.device.answer(instance) else None

    def every(self, instance: Instance, known: Hit) -> list[Hit]:
        return list(self._hits(instance))

    def _hits(self, instance: Instance) -> Iterator[Hit]:
        diagonal, d = Diagonal(self.device, instance), instance.window or 0
        return (diagonal.hit(d, start) for start in diagonal.starts(d))


class Distance(Procedure):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if instance.mismatches is not None or instance.edits is not None:
            return super().first(instance)
        # A circuit grows with its edits, so they double from below.
        edits = least_differences(instance)
        while not (hit := self.one(instance.within(edits))):
            edits = max(1, 2 * edits)
        return instance.within(hit.differences), hit

    def one(self, instance: Instance) -> Hit | None:
        with stage(f"within {instance.allowed:,}"):
            if not self.device.answer(instance):
                return None
            return Hit(instance.sizes[0], 0, None, fewest(self.device, instance))


class Pattern(Procedure):
    def one(self, instance: Instance) -> Hit | None:
        index = self.grover.one(instance)
        return None if index is None else self._hit(instance, index)

    def every(self, instance: Instance, known: Hit) -> list[Hit]:
        start = (known.x_start - (known.y_start or 0)) % 2**instance.index_bits
        values, hits = self.grover.every(instance, start), []
        task = Task("reading the hits", len(values))
        for index in values:
            hits.append(self._hit(instance, index))
            task.advance()
        return hits

    def _hit(self, instance: Instance, index: int) -> Hit:
        return at_index(self.device, instance, index)


class Palindrome(Pattern):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if instance.window:
            return super().first(instance)
        found: dict[int, int | None] = {}

        def attempt(d: int) -> int:
            found[d] = self.grover.one(instance.varied(d=d))
            return 0 if found[d] is None else d

        # A palindrome holds shorter ones only of its own parity.
        odd = 0 if instance.complement else longest(range(1, instance.n + 1, 2), attempt)
        d = longest(range(odd + 1 if odd else 2, instance.n + 1, 2), attempt) or odd
        if (index := found.get(d)) is None:
            return instance, None
        return instance.varied(d=d), self._hit(instance.varied(d=d), index)


class CommonSubstring(Pattern):
    def first(self, instance: Instance) -> tuple[Instance, Hit | None]:
        if instance.window:
            return super().first(instance)
        found: dict[int, int] = {}

        def attempt(d: int) -> int:
            if (index := self.grover.one(instance.varied(d=d))) is None:
                return 0
            # The longest window of one alignment spares most searches.
            length = next(self._diagonals(instance, index, d)).longest(d)
            found[length] = index
            return length

        if not (d := longest(range(1, min(instance.sizes) + 1), attempt)):
            return instance, None
        return instance.varied(d=d), self._hit(instance.varied(d=d), found[d])

    def _diagonals(self, instance: Instance, index: int, d: int) -> Iterator[Diagonal]:
        """The index gives i - j only modulo 2^k, which leaves two ways to align the strings."""
        for i, j in ((index, 0), (0, 2**instance.index_bits - index)):
            if (diagonal := Diagonal(self.device, instance, i, j)).shares(d):
                yield diagonal

    def _hit(self, instance: Instance, index: int) -> Hit:
        d = instance.window or 0
        both = (diagonal.closest(d) for diagonal in self._diagonals(instance, index, d))
        best = min(both, key=lambda diagonal: diagonal.instance.allowed)
        return best.hit(d, next(best.starts(d)))


_PROCEDURES = {
    "sfsc": Anywhere,
    "distance": Distance,
    "find": Pattern,
    "lps": Palindrome,
    "lcs": CommonSubstring,
}


def solve(device: Device, instance: Instance, best: bool, every: bool) -> list[Hit]:
    """The hits, in the order of their starts in x."""
    procedure = _PROCEDURES.get(instance.problem, Procedure)(device)
    instance, hit = procedure.first(instance)
    if hit and best:
        hit = _best(procedure, instance, hit)
        instance = instance.within(hit.differences)
    if not hit:
        return []
    return sorted(procedure.every(instance, hit), key=lambda one: one[1:3]) if every else [hit]


def _best(procedure: Procedure, instance: Instance, hit: Hit) -> Hit:
    """Ask for fewer differences than the last hit had, until there is none (Durr and Hoyer)."""
    low, halve = least_differences(instance), False
    while low < hit.differences:
        # Just one fewer is likely to fail and end it. Halving by turns bounds the searches.
        count = (low + hit.differences - 1) // 2 if halve else hit.differences - 1
        if better := procedure.one(instance.within(count)):
            hit = better
        else:
            low = count + 1
        halve = not halve
    return hit
