"""Small helpers for the text of errors, notes and reports."""

from collections.abc import Iterable
from functools import partial
from itertools import islice

_LONGEST_BRIEF_STRING = 120
_MOST_BRIEF_ITEMS = 10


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


def brief(value: object, *, levels: int = 1) -> str:
    """Like `repr`, but short at any size. Collections are opened only so many `levels` deep."""
    if isinstance(value, str) and len(value) > _LONGEST_BRIEF_STRING:
        return f"<{shorten(value, _LONGEST_BRIEF_STRING)!r}, {len(value):,} long>"
    if not isinstance(value, dict | list | tuple) or not value:
        return repr(value)
    if levels == 0:
        return "{...}" if isinstance(value, dict) else "[...]"
    inner = partial(brief, levels=levels - 1)
    if isinstance(value, dict):
        items = (f"{inner(key)}: {inner(each)}" for key, each in value.items())
        return "{" + _first_few(items, count=len(value)) + "}"
    return "[" + _first_few(map(inner, value), count=len(value)) + "]"


def _first_few(items: Iterable[str], *, count: int) -> str:
    shown = list(islice(items, _MOST_BRIEF_ITEMS))
    if count > len(shown):
        shown.append(f"<{count - len(shown):,} more>")
    return ", ".join(shown)
