"""Samples for the problems that compare the two strings position by position."""

import bisect

import numpy as np

from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.dice import Dice, Planting
from fsmc.checker.inputs.truth import truths
from fsmc.checker.subject import Subject
from fsmc.simulator.signals import Array


class AlignedPlanter:
    """`given` has the codes of x and of y, or None for a quantum input."""

    def __init__(
        self, subject: Subject, dice: Dice, given: tuple[Array | None, Array | None]
    ) -> None:
        self.subject = subject
        self.instance = subject.instance
        self.dice = dice
        self.given = given

    def plant(self, plans: list[Planting]) -> Cases:
        rows = len(plans)
        result = self.dice.random.integers(self.subject.values("result"), size=rows)
        if self.instance.d_is_input:
            lengths = self.subject.values("len_d")
            d = np.array([self.dice.tour(("d", plan), lengths) for plan in plans])
        else:
            d = np.full(rows, self.instance.windows.length)
        x, y = self.given
        if x is None or y is None:
            x, y = self._strings(plans, d)
        elif self.instance.d_is_input:
            d[::2] = self._near_the_longest(x, y, count=len(d[::2]))
        size = (rows, self.instance.n)
        return Cases.of(
            self.subject,
            rows,
            x=np.broadcast_to(x, size),
            y=np.broadcast_to(y, size),
            d=d,
            result=result,
            control=np.ones(rows, int),
        )

    def _near_the_longest(self, x: Array, y: Array, *, count: int) -> Array:
        """If only d varies, the lengths to try are those about the one where the answer turns."""
        lengths = range(self.subject.values("len_d"))
        interface = self.subject.interface
        first_false = bisect.bisect_left(
            lengths, True, key=lambda d: not truths(self.instance, interface, [(x, y, d, 0)])[0]
        )
        near = first_false + self.dice.random.integers(-4, 4, size=count)
        return np.asarray(np.clip(near, 0, lengths[-1]))

    def _strings(self, plans: list[Planting], d: Array) -> tuple[Array, Array]:
        """Strings that agree as each plan says."""
        instance = self.instance
        dice = self.dice
        has_one_window = not (instance.kind.any_position or instance.kind.whole_strings)
        only_start = instance.start if has_one_window else None
        agree = np.array(
            [
                dice.agreements(plan, d=length, n=instance.n, only_start=only_start)
                for plan, length in zip(plans, d.tolist(), strict=True)
            ]
        )
        return agreeing_strings(dice, self.given, agree)


def agreeing_strings(
    dice: Dice, given: tuple[Array | None, Array | None], agree: Array
) -> tuple[Array, Array]:
    """One string is given or random, and the other equals it just where `agree` says."""
    code_counts = dice.code_counts(len(agree))
    x, y = given
    model = x if x is not None else y
    if model is None:
        model = dice.strings(code_counts, agree.shape[1])
    others = dice.other_symbols(np.broadcast_to(model, agree.shape), code_counts)
    # This is np.where(agree, model, others), which is several times slower on bytes.
    copy = model ^ ((model ^ others) * ~agree)
    return (model, copy) if y is None else (copy, model)
