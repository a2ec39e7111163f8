"""The matcher with O(n) Toffolis. docs/circuits.md says why each construction is right."""

from fsmc.ir.operators.elementary import And
from fsmc.ir.operators.scans import InPlaceWindowScan, WindowScan
from fsmc.ir.qubits import Qubits
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.equality import equal_symbols
from fsmc.strategies.matchers.question import Question


def applies(question: Question) -> bool:
    """One window, or windows of one symbol, take a single tree. Nothing has fewer Toffolis."""
    return question.scans_windows and question.length > 1


def match(builder: Builder, question: Question) -> None:
    """Scan groups of d + 1 windows at 2d Toffolis each, and then a last group of fewer."""
    d = question.length
    same = equal_symbols(builder, question)
    full_groups, windows_left = divmod(question.n - d + 1, d + 1)
    groups = full_groups + 1 if windows_left else full_groups
    hits = group_hits(builder, groups, question.out)
    if full_groups:
        source = same[: full_groups * (d + 1) + d - 1]
        _scan(builder, source, out=hits[:full_groups], d=d, steps=d, prefix="")
    last = same[full_groups * (d + 1) :]
    if windows_left == 1:
        builder.all_of(last, out=hits[-1], name="core")
    elif windows_left > 1:
        own, shared = last_group_parts(builder)
        _scan(builder, last, out=own, d=d, steps=windows_left - 1, prefix="last_")
        builder.all_of(last[windows_left - 1 : d], out=shared, name="core")
        builder.add(And(a=own, b=shared, out=hits[-1]))
    if groups > 1:
        builder.any_of(hits, out=question.out)


def group_hits(builder: Builder, groups: int, out: Qubits) -> Qubits:
    """A qubit for the answer of each group of windows. A single group answers into `out`."""
    if groups == 1:
        return out
    return builder.register("hit", groups, "1 where a window of a group matches")


def last_group_parts(builder: Builder) -> tuple[Qubits, Qubits]:
    """For a short last group, whose windows share some symbols: the two qubits whose AND it is."""
    role = "for the last group: whether a window's own symbols agree, and whether the shared do"
    parts = builder.register("last", 2, role)
    return parts[0], parts[1]


def _scan(
    builder: Builder, source: Qubits, *, out: Qubits, d: int, steps: int, prefix: str
) -> None:
    role = "the steps of Horner's rule"
    if builder.recipe.scans_in_place:
        found = builder.ancillas(f"{prefix}found", out.size * (steps - 1), role)
        builder.add(InPlaceWindowScan(source=source, out=out, d=d, steps=steps, found=found))
        return
    run = builder.ancillas(f"{prefix}run", out.size * (steps + 1), "run lengths, in one-hot code")
    found = builder.ancillas(f"{prefix}found", out.size * steps, role)
    builder.add(WindowScan(source=source, out=out, d=d, steps=steps, run=run, found=found))
