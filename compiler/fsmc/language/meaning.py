"""Turns the parse tree of a source into an Instance."""

from pathlib import Path
from typing import Any

from fsmc.errors import FsmError
from fsmc.language import values
from fsmc.language.strings import StringReader, StringValue
from fsmc.language.syntax import Node, Source, span
from fsmc.language.values import is_a, parts
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.definition import PROBLEMS
from fsmc.problem.instance import Instance
from fsmc.problem.keys import KEYS, required_keys
from fsmc.problem.values import Count, Flag, Input, InstanceError, Keyword
from fsmc.sequences.records import in_upper_case
from fsmc.wording import did_you_mean, shorten, suggest

# People write these for a key, and no spelling would suggest it.
_OTHER_WORDS = {
    **dict.fromkeys(("text", "string", "sequence", "genome", "reference"), "the text is called x"),
    **dict.fromkeys(("pattern", "query", "read", "motif"), "the pattern is called y"),
    **dict.fromkeys(("length", "window"), "the window's length is called d"),
    **dict.fromkeys(("position", "start"), "the window's position is called j"),
}


def read_instance(source: Source, *, folder: Path, path: Path | None = None) -> Instance:
    """`path` is the source's own file, if it has one."""
    nodes = _nodes_by_key(source)
    _require_keys(source, nodes)
    keys: dict[str, Any] = _plain_values(source, nodes)
    alphabet = keys.get("alphabet")
    reader = StringReader(source, folder, alphabet)
    strings = {key: reader.read(key, nodes[key]) for key in "xy" if key in nodes}
    has_a_record = any(string.is_from_a_record for string in strings.values())
    symbols: dict[str, Any] = {
        key: _in_one_case(string, alphabet, has_a_record=has_a_record)
        for key, string in strings.items()
    }
    files = [path, *(string.path for string in strings.values())]
    try:
        return Instance(
            **(keys | symbols),
            sources=tuple(file.absolute() for file in files if file),
            origins={key: string.origin for key, string in strings.items() if string.origin},
        )
    except InstanceError as error:
        raise _located(error, source, nodes[error.key], strings.get(error.key)) from None


def _nodes_by_key(source: Source) -> dict[str, Node]:
    nodes: dict[str, Node] = {}
    for entry in source.entries():
        name, value = entry.children
        key = str(name).lower()
        if key not in KEYS:
            hint = _OTHER_WORDS.get(key) or suggest(key, KEYS)
            raise source.error(name, f"unknown key '{shorten(str(name))}'", hint)
        if key in nodes:
            first_line = source.place(*span(nodes[key])).line
            hint = f"it is already set on line {first_line}; remove one of the two"
            raise source.error(name, f"the key '{key}' is given twice", hint)
        nodes[key] = value
    return nodes


def _require_keys(source: Source, nodes: dict[str, Node]) -> None:
    """Report all missing keys at once, before any value is read."""
    problem = ""
    if "problem" in nodes:
        problem = values.as_written(source, nodes["problem"]).strip("\"'").lower()
    required = required_keys(problem if problem in PROBLEMS else KEYS["problem"].example)
    # A missing j is left to `Instance`, whose error points at the problem that needs it.
    missing = [key for key in required if key not in nodes and key != "j"]
    if not missing:
        return
    names = ", ".join(f"'{key}'" for key in missing)
    examples = "\n".join(f"{key} = {KEYS[key].example}" for key in missing)
    end = len(source.text.rstrip())
    raise FsmError(
        f"missing key {names}" if len(missing) == 1 else f"missing keys {names}",
        f"add, for example:\n{examples}",
        source.place(end, end),
    )


def _plain_values(source: Source, nodes: dict[str, Node]) -> dict[str, Any]:
    """The values of all keys but the strings, which depend on the alphabet."""
    found: dict[str, Any] = {
        "problem": values.keyword(source, nodes["problem"], "problem", tuple(PROBLEMS))
    }
    for key in ("d", "j"):
        if key in nodes:
            found[key] = _number_or_input(source, nodes[key], key)
    if "starts" in nodes:
        found["starts"] = _mask(source, nodes["starts"])
    for key, node in nodes.items():
        match KEYS[key].values:
            case Count():
                found[key] = values.integer(source, node, key)
            case Keyword(words=words):
                found[key] = values.keyword(source, node, key, words)
            case Flag():
                found[key] = values.keyword(source, node, key, ("true", "false")) == "true"
    if "alphabet" in nodes:
        found["alphabet"] = _alphabet(source, nodes["alphabet"])
    return found


def _alphabet(source: Source, node: Node) -> Alphabet:
    if is_a(node, "text"):
        symbols = values.text(source, node, "the alphabet")
        if (name := symbols.lower()) in NAMED:
            message = f'"{symbols}" in quotes would be an alphabet of those {len(name)} letters'
            hint = (
                f"write alphabet = {name}; or if the letters are meant, list them in another order"
            )
            raise source.error(node, message, hint)
        return Alphabet(symbols)
    return NAMED[
        values.keyword(source, node, "alphabet", tuple(NAMED), or_else="the symbols in quotes")
    ]


def _number_or_input(source: Source, node: Node, key: str) -> int | Input:
    if is_a(node, "call"):
        values.function_name(source, node, ("input",))
        usage = "write input, or input(bits=3) to set the size of its register"
        bits = values.arguments(source, node, named=("bits",), usage=usage).get("bits")
        return Input(bits=None if bits is None else values.integer(source, bits, "bits"))
    if str(node).lower() == "input":
        return Input()
    misspelt_input = did_you_mean(values.as_written(source, node), ["input"])
    usual = f"write it in plain digits, or make it a quantum input with {key} = input"
    return values.integer(source, node, key, hint=misspelt_input or usual)


def _mask(source: Source, node: Node) -> object:
    """Any other value is passed on, for `Instance` to say why it cannot be the mask."""
    if is_a(node, "call"):
        values.function_name(source, node, ("input",))
        has_arguments = any(is_a(part, "argument") for part in parts(node))
        if has_arguments:
            return Input(length=0)  # `Instance` refuses any size, so its value does not matter.
        return Input()
    written = values.as_written(source, node)
    return Input() if written.lower() == "input" else written


def _in_one_case(
    string: StringValue, alphabet: Alphabet | None, *, has_a_record: bool
) -> str | Input:
    """A record is read in upper case, so that is the case of the string that it is compared with.

    But if an alphabet lists a letter in lower case, the record gets that.
    """
    symbols = string.symbols
    if not isinstance(symbols, str):
        return symbols
    if alphabet is None:
        return in_upper_case(symbols) if has_a_record else symbols
    if not string.is_from_a_record:
        return symbols
    lower_case = [each for each in alphabet.symbols if each.upper() not in alphabet.symbols]
    return symbols.translate(
        {ord(each.upper()): each for each in lower_case if len(each.upper()) == 1}
    )


def _located(
    error: InstanceError, source: Source, node: Node, string: StringValue | None
) -> FsmError:
    """The error, pointing at its value, or at the very symbol if that stands in the source."""
    position = error.position
    if position is None:
        return source.error(node, error.message, error.hint)
    if is_a(node, "text"):
        for piece in parts(node):
            start, stop = span(piece)
            inside_quotes = range(start + 1, stop - 1)
            if position < len(inside_quotes):
                place = source.place(inside_quotes[position], inside_quotes[position] + 1)
                return FsmError(error.message, error.hint, place)
            position -= len(inside_quotes)
    message = error.message
    sliced_off = string.origin.start if string and string.origin else 0
    if string and string.reverse_complemented:
        original = sliced_off + len(str(string.symbols)) - 1 - position
        message += f"; before revcomp, it or its complement is at position {original}"
    elif sliced_off:
        message += f"; before slicing, it is at position {sliced_off + position}"
    return source.error(node, message, error.hint)
