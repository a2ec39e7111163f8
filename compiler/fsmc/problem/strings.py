"""Checks an instance's strings and its alphabet, and fits the one to the other."""

import sys
import unicodedata
from collections.abc import Mapping

from fsmc.decoding import SAVE_AS_UTF8, STRAY_BYTE
from fsmc.problem.alphabet import NAMED, Alphabet
from fsmc.problem.hints import hint_for_unknown_symbol
from fsmc.problem.values import MAX_LENGTH, Input, InstanceError, integer, length_of
from fsmc.wording import shorten


def normalised(key: str, value: object) -> str | Input:
    """The value of x or y. Text is put in Unicode's composed form, NFC."""
    string: str | Input
    value = _without_biopython(key, value)
    if isinstance(value, str):
        string = unicodedata.normalize("NFC", value)
        if not string.isascii() and (stray := STRAY_BYTE.search(string)):
            raise InstanceError(
                key, f"{key} holds bytes that are not UTF-8", SAVE_AS_UTF8, stray.start()
            )
        if not string:
            hint = "give it at least one symbol, or make it a quantum input with input(length)"
            raise InstanceError(key, f"{key} is an empty string", hint)
    elif isinstance(value, Input) and value.length is not None and value.bits is None:
        string = Input(integer(key, f"the length of {key}", value.length))
        if length_of(string) < 1:
            message = f"{key} has length {string.length}"
            raise InstanceError(key, message, "a string has at least one symbol")
    else:
        message = f"{key} must be a string, or an input with a length"
        raise InstanceError(key, message, f'for example {key} = "0110" or {key} = input(64)')
    if length_of(string) > MAX_LENGTH:
        message = f"{key} has {length_of(string)} symbols, past the limit of {MAX_LENGTH} (2^24)"
        raise InstanceError(key, message, "use a shorter string")
    return string


def _without_biopython(key: str, value: object) -> object:
    """The letters of a Biopython `Seq`, and any other value as it is."""
    # Biopython is slow to import, and whoever holds a Seq has imported it already.
    module = sys.modules.get("Bio.Seq")
    if module is None or not isinstance(value, module.Seq | module.MutableSeq):
        return value
    try:
        return str(value)
    except module.UndefinedSequenceError:
        message = f"{key} is a Seq whose letters are not all known"
        raise InstanceError(key, message, "load the record with its sequence") from None


def given_alphabet(given: object) -> Alphabet:
    """The alphabet that was named or listed."""
    if isinstance(given, str):
        given = NAMED.get(given.lower()) or Alphabet(given)
    if not isinstance(given, Alphabet):
        raise InstanceError("alphabet", "alphabet must be a name or a string of symbols")
    symbols = unicodedata.normalize("NFC", given.symbols)
    if not symbols:
        raise InstanceError("alphabet", "the alphabet is empty", 'list its symbols, as in "abc"')
    seen: set[str] = set()
    for position, symbol in enumerate(symbols):
        if symbol in seen:
            message = f"the symbol {symbol!r} is repeated in the alphabet"
            hint = "list each symbol once: its place is its code"
            raise InstanceError("alphabet", message, hint, position)
        seen.add(symbol)
    return Alphabet(symbols, given.name)


def inferred_alphabet(strings: Mapping[str, str | Input]) -> Alphabet:
    symbols: set[str] = set()
    for string in strings.values():
        if isinstance(string, str):
            symbols.update(string)
    if symbols <= {"0", "1"}:
        return NAMED["binary"]
    for key, string in strings.items():
        if isinstance(string, Input):
            message = (
                f"{key} is an input and the other string is not binary, so an alphabet is needed"
            )
            hint = 'add a line such as alphabet = dna or alphabet = "ab"'
            raise InstanceError(key, message, hint)
    return Alphabet("".join(sorted(symbols)))


def fitted(
    key: str, string: str | Input, alphabet: Alphabet, *, keep: int, is_pattern: bool
) -> str | Input:
    """The first `keep` symbols of a string, in the alphabet's case. All must be in the alphabet."""
    if isinstance(string, Input):
        return Input(min(keep, length_of(string)))
    text = alphabet.in_own_case(string)
    # A symbol that is cut off does no harm, but a control character is a sign of damage anywhere.
    controls_cut_off = {symbol for symbol in set(text[keep:]) if not symbol.isprintable()}
    unknown = (set(text[:keep]) | controls_cut_off) - set(alphabet.symbols)
    if not unknown:
        return text[:keep]
    position = next(position for position, symbol in enumerate(text) if symbol in unknown)
    name = f"{alphabet.name} " if alphabet.name else ""
    message = (
        f"{string[position]!r} at position {position} of {key} is not in the alphabet "
        f"{name}({shorten(alphabet.symbols)})"
    )
    hint = hint_for_unknown_symbol(
        alphabet, text, first=text[position], unknown=unknown, is_pattern=is_pattern
    )
    raise InstanceError(key, message, hint, position)
