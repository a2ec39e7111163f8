"""Small helpers for the text of errors, notes and reports."""

import reprlib
from collections.abc import Iterable


class _ShortRepr(reprlib.Repr):
    repr_Entry = reprlib.Repr.repr_dict  # reprlib finds the method for a type by its name.

    def __init__(self) -> None:
        super().__init__()
        self.maxlevel = 1
        self.maxstring = 120
        self.maxother = 120
        self.maxdict = 12


# Like `repr`, but short at any size.
brief = _ShortRepr().repr


def printable(text: str) -> str:
    """Escape every character that could end a line or control a terminal."""
    text = text.replace("\t", " ").replace("\xa0", " ")
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def shorten(text: str, width: int = 40) -> str:
    return text if len(text) <= width else text[: width - 3] + "..."


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """A number with its noun, such as "1 shot" or "1,024 shots"."""
    if count == 1:
        return f"1 {singular}"
    return f"{count:,} {plural or singular + 's'}"


def did_you_mean(word: str, choices: Iterable[str]) -> str | None:
    """A hint that names the choice of which `word` is probably a misspelling, if there is one."""
    from difflib import get_close_matches

    close = get_close_matches(word[:100].lower(), list(choices), n=1, cutoff=0.55)
    return f"did you mean '{close[0]}'?" if close else None


def suggest(word: str, choices: Iterable[str]) -> str:
    """A hint for a word that is not among the choices."""
    names = list(choices)
    return did_you_mean(word, names) or "use one of: " + ", ".join(names)
