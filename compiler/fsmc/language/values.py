"""Reads the plain values in a source: integers, text, keywords and the arguments of calls."""

import re
from collections.abc import Sequence

from lark import Token, Tree

from fsmc.decoding import SAVE_AS_UTF8, STRAY_BYTE
from fsmc.language.syntax import Node, Source, span
from fsmc.problem.values import MAX_LENGTH
from fsmc.wording import did_you_mean, shorten, suggest

# Python refuses to convert far longer numerals, and none this long can be in range.
_MOST_DIGITS = 60


def is_a(node: Node, rule: str) -> bool:
    """Whether a rule of the grammar made the node."""
    return isinstance(node, Tree) and node.data == rule


def parts(node: Node) -> list[Node]:
    return node.children if isinstance(node, Tree) else []


def as_written(source: Source, node: Node) -> str:
    start, stop = span(node)
    return shorten(source.text[start:stop])


def integer(
    source: Source, node: Node, what: str, *, hint: str = "write it in plain digits"
) -> int:
    if not isinstance(node, Token) or not re.fullmatch("[-+]?[0-9]+", node):
        inside_quotes = text(source, node, what) if is_a(node, "text") else ""
        if re.fullmatch(r"(?i)\d+|input.*", inside_quotes):
            hint = f"drop the quotes: write {shorten(inside_quotes)}"
        raise source.error(node, f"{what} must be an integer, not {as_written(source, node)}", hint)
    if len(node) > _MOST_DIGITS:
        hint = f"no string is longer than {MAX_LENGTH} (2^24) symbols"
        raise source.error(node, f"{what} is far out of range", hint)
    return int(node)


def text(source: Source, node: Node, what: str, *, hint: str | None = None) -> str:
    """The symbols of a string in quotes, or of several that stand next to each other."""
    if not is_a(node, "text"):
        written = as_written(source, node)
        message = f"{what} must be in quotes, and {written} is not"
        raise source.error(node, message, hint or f'write "{written}"')
    symbols = "".join(str(piece)[1:-1] for piece in parts(node))
    if STRAY_BYTE.search(symbols):
        raise source.error(node, f"{what} holds bytes that are not UTF-8", SAVE_AS_UTF8)
    return symbols


def keyword(
    source: Source, node: Node, key: str, choices: Sequence[str], *, or_else: str = ""
) -> str:
    """One of the choices, in lower case. `or_else` names another kind of value for the hint."""
    written = as_written(source, node)
    if written.lower() in choices:
        return written.lower()
    inside_quotes = text(source, node, key).strip().lower() if is_a(node, "text") else None
    if inside_quotes in choices:
        hint = f"a keyword takes no quotes: write {key} = {inside_quotes}"
    elif or_else:
        hint = did_you_mean(written, choices) or f"{suggest(written, choices)}; or {or_else}"
    else:
        hint = suggest(written, choices)
    raise source.error(node, f"unknown value {written} for {key}", hint)


def function_name(source: Source, call: Node, choices: Sequence[str]) -> str:
    word, *rest = parts(call)
    name = str(word).lower()
    if name not in choices:
        raise source.error(word, f"unknown function '{shorten(name)}'", suggest(name, choices))
    if name != "file" and rest and is_a(rest[-1], "slice"):
        raise source.error(rest[-1], "only file(...) takes a slice", "remove the slice")
    return name


def arguments(
    source: Source,
    call: Node,
    *,
    usage: str,
    positional: str | None = None,
    named: Sequence[str] = (),
) -> dict[str, Node]:
    """A call's arguments by name. The `positional` one is required, and has no name there."""
    found: dict[str, Node] = {}
    for argument in parts(call):
        if not is_a(argument, "argument"):
            continue
        word, value = parts(argument)
        name = str(word).lower() if word else positional
        if word and named and name not in named:
            hint = suggest(str(word), named)
            raise source.error(word, f"unknown argument '{shorten(str(word))}'", hint)
        if name is None or name in found or (word and not named):
            raise source.error(argument, "unexpected argument", usage)
        found[name] = value
    if positional and positional not in found:
        raise source.error(call, f"the {positional} is missing", usage)
    return found
