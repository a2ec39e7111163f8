"""The matcher for a mask of starts with O(n) Toffolis. docs/circuits.md says why it is right."""

from fsmc.ir.operators.elementary import And
from fsmc.ir.operators.scans import MaskedWindowScan
from fsmc.ir.qubits import Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.question import Question


def applies(question: Question) -> bool:
    return question.has_mask and question.d is not None


def match(builder: Builder, question: Question) -> None:
    """Scan groups of d windows at under 4d ANDs each, and then a last group of fewer."""
    d = question.length
    same = equal_symbols(builder, question)
    starts = question.starts[: question.n - d + 1]
    full_groups, windows_left = divmod(starts.size, d)
    groups = full_groups + 1 if windows_left else full_groups
    misses = builder.register("miss", groups, "0 where an allowed window of a group matches")

    in_full_groups = full_groups * d
    if full_groups:
        own = _scan(builder, same, starts[:in_full_groups], d=d, windows=d, prefix="")
        shared = same[d - 1 :: d][:full_groups]
        builder.add(And(a=own, b=shared, out=misses[:full_groups], negate=True))
    if windows_left:
        last = same[in_full_groups:]
        own = _scan(
            builder, last, starts[in_full_groups:], d=d, windows=windows_left, prefix="last_"
        )
        shared = builder.register("core", 1, "1 if what the last group's windows share agrees")
        builder.all_of(last[windows_left - 1 : d], out=shared, name="core")
        builder.add(And(a=own, b=shared, out=misses[-1], negate=True))
    builder.all_of(misses, out=question.out, name="or", negate=True)


def _scan(
    builder: Builder, same: Qubits, starts: Qubits, *, d: int, windows: int, prefix: str
) -> Qubits:
    """For each group of so many `windows`: one is allowed, and its unshared symbols agree."""
    if windows == 1:
        return starts
    groups = starts.size // windows
    size = groups * (windows - 1)
    role = "1 where a group has an allowed window whose unshared symbols agree"
    out = builder.register(f"{prefix}own", groups, role)
    builder.add(
        MaskedWindowScan(
            source=same[: starts.size + d - 1],
            starts=starts,
            out=out,
            d=d,
            run=builder.ancillas(f"{prefix}run", size, "runs on the right, in unary"),
            barred=builder.ancillas(f"{prefix}barred", size, "windows that cannot match"),
            lost=builder.ancillas(f"{prefix}lost", size, "no earlier window can match"),
            alive=builder.ancillas(f"{prefix}alive", size - groups, "some window still can"),
        )
    )
    return out
