"""Notes for an answer that is true, and yet likely not the one that a biologist meant."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from fsmc.problem import dna

if TYPE_CHECKING:
    from fsmc.problem.instance import Instance


def _fourth_base(instance: "Instance") -> str | None:
    """T or U, if the strings are DNA or RNA: by their alphabet, or else by their looks."""
    if dna.is_nucleic(instance.alphabet):
        return instance.alphabet.symbols[3]
    x, symbols = instance.x, set(instance.alphabet.symbols.upper())
    fourth = "U" if "U" in symbols else "T"
    if instance.alphabet.name or not isinstance(x, str) or not symbols <= set(dna.pairing(fourth)):
        return None
    return fourth if sum(map(x.upper().count, f"ACG{fourth}-")) > 0.7 * len(x) else None


def _setting(instance: "Instance", key: str) -> str:
    """The key to add, after the alphabet that it needs."""
    if dna.is_nucleic(instance.alphabet):
        return key
    bases = f"ACG{_fourth_base(instance)}"
    strings = (instance.x, None if "wildcards" in key else instance.y)
    more = "".join(
        sorted(set().union(*(s.upper() for s in strings if isinstance(s, str))) - set(bases))
    )
    name = f'"{bases}{more}"' if more else "rna" if "U" in bases else "dna"
    return f"alphabet = {name} and {key}"


def of_the_question(instance: "Instance") -> Iterator[str]:
    if instance.problem != "find" or instance.wildcards or not isinstance(instance.y, str):
        return
    y = instance.y.upper()
    codes = [code for code in dna.WILDCARDS if code in y]
    if codes and (fourth := _fourth_base(instance)) and set(y) <= set(dna.pairing(fourth)):
        yield (
            f"{' and '.join(codes)} in y {'are' if codes[1:] else 'is'} compared like any other "
            f"symbol; for sets of bases, add {_setting(instance, 'wildcards = iupac')}"
        )


def of_the_answer(instance: "Instance", found: bool, windows: Sequence[str] = ()) -> Iterator[str]:
    """`windows` are those of x that were found, where that is known."""
    if not (fourth := _fourth_base(instance)):
        return
    problem, x, y = instance.problem, str(instance.x), str(instance.y)
    if problem == "lps" and instance.complement is None:
        even = ", with an even d" * bool((instance.window or 0) % 2)
        yield (
            "a palindrome here reads the same backwards; for one that is its own reverse "
            f"complement, as GAATTC is, add {_setting(instance, 'complement = true')}{even}"
        )
    if (
        not found
        and problem == "find"
        and not instance.strand
        and y != dna.reverse_complement(y, fourth)
    ):
        yield f"only one strand was searched; for both, add {_setting(instance, 'strand = both')}"
    if not found and problem == "lcs":
        yield "only one strand was searched; for the other, write y = revcomp(...)"
    if not found and instance.kind.is_search and "-" in x and "-" not in y:
        allow = ", or allow for them with edits" * (problem == "find")
        yield f"the gaps in x are symbols like any other, so they part a site; remove them{allow}"
    for symbol, what in (("N", "unknown bases"), ("-", "gaps")):
        if any(2 * window.count(symbol) >= len(window) for window in windows):
            yield (
                f"a window that was found is mostly {symbol}: {what} agree with each other like "
                "any other symbol; leave them out with a slice, as in file(...)[100:]"
            )
