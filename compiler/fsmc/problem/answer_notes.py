"""Notes for an answer that is correct, but probably not to the question that a biologist meant.

Writing a key's default, as in `strand = forward`, silences its note. So this module reads the keys
as they were written, and not the rule that they resolve to.
"""

from collections.abc import Iterator, Sequence

from fsmc.problem import dna
from fsmc.problem.instance import Instance
from fsmc.problem.keys import takes
from fsmc.problem.looks import Looks


def notes_on_answer(
    instance: Instance, *, found: bool, windows: Sequence[str] = (), wants_best: bool = False
) -> list[str]:
    """`windows` are the windows of x that were found, if those are known."""
    if wants_best and instance.rule.metric is None:
        keys = "edits or mismatches" if takes(instance.problem, "edits") else "mismatches"
        note = f"--best needs {keys}: without a limit on the differences, only exact matches count"
        # That is the likeliest reason for finding nothing, so no other is suggested.
        return [note, *notes_on_answer(instance, found=True, windows=windows)]
    looks = Looks(instance.x, instance.y, instance.alphabet)
    fourth = looks.fourth_base()
    if fourth is None:
        return []
    notes = []
    if instance.problem == "lps" and instance.complement is None:
        notes.append(_note_on_palindromes(instance, looks))
    # Some longest window is always found, even if a far longer one is on the other strand.
    if instance.problem == "lcs" and (instance.seeks_longest or not found):
        notes += _notes_on_strands_of_lcs(instance)
    if not found:
        notes += _notes_on_finding_nothing(instance, looks, fourth)
    for symbol, plural in [("N", "unknown bases"), ("-", "gaps")]:
        if any(2 * window.count(symbol) >= len(window) for window in windows):
            notes.append(
                f"a window that was found is mostly {symbol}: {plural} agree with each other like "
                "any other symbol; leave them out with a slice, as in file(...)[100:]"
            )
    return notes


def _notes_on_strands_of_lcs(instance: Instance) -> list[str]:
    used_revcomp = any(origin.reverse_complemented for origin in instance.origins.values())
    if used_revcomp or instance.strand is not None:
        return []
    return ["lcs compares only one strand; for the other, write y = revcomp(...)"]


def _note_on_palindromes(instance: Instance, looks: Looks) -> str:
    note = (
        "a palindrome here reads the same backwards; for one that is its own reverse "
        f"complement, as GAATTC is, add {looks.lines_to_add('complement', 'true')}"
    )
    if isinstance(instance.d, int) and instance.d % 2 == 1:
        note += ", with an even d"
    return note


def _notes_on_finding_nothing(instance: Instance, looks: Looks, fourth: str) -> Iterator[str]:
    x = str(instance.x)
    y = str(instance.y)
    unknown = sorted(set(x) & set(dna.WILDCARDS)) if instance.rule.wildcards else []
    if unknown:
        yield (
            f"{' or '.join(unknown)} in x matches nothing, not even N in y, because a wildcard is "
            "a set of the four bases; mismatches or edits can allow for it"
        )
        return
    if (
        takes(instance.problem, "wildcards")
        and instance.wildcards is None
        and looks.wildcards_in_y()
    ):
        yield "y's letters are plain symbols here; for sets of bases, add wildcards = iupac"
    has_other_strand = y != dna.reverse_complement(y, fourth)
    if instance.problem == "find" and instance.strand is None and has_other_strand:
        yield f"only one strand was searched; for both, add {looks.lines_to_add('strand', 'both')}"
    if instance.is_search and "-" in x and "-" not in y:
        note = "the gaps in x are symbols like any other, so they can split a site; remove them"
        if instance.problem == "find":
            note += ", or allow for them with edits"
        yield note
