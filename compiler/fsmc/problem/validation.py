"""Checks an instance's values against each other, and puts them in their usual form."""

import os
from collections.abc import Container, Mapping
from typing import Any, NamedTuple

from fsmc.problem import dna, mistakes, strings
from fsmc.problem.alphabet import Alphabet
from fsmc.problem.definition import PROBLEMS, Problem
from fsmc.problem.keys import KEYS, MATCHING_KEYS, enforce_table
from fsmc.problem.looks import Looks
from fsmc.problem.rule import MatchRule, Metric, resolve
from fsmc.problem.values import Input, InstanceError, integer, length_of
from fsmc.wording import shorten, suggest


class Validated(NamedTuple):
    values: dict[str, Any]
    rule: MatchRule
    notes: list[str]


def validate(given: Mapping[str, Any], from_files: Container[str]) -> Validated:
    """`given` has an entry for every key, which is None if the user left the key out.

    `from_files` has the keys of the strings that were read from files, and so not typed.
    """
    name = _problem_name(given["problem"])
    problem = PROBLEMS[name]
    values: dict[str, Any] = enforce_table(name, given) | {"problem": name}

    pair = {key: strings.normalised(key, values[key]) for key in "xy" if values[key] is not None}
    lengths = [length_of(string) for string in pair.values()]
    n = min(lengths) if problem.cuts_the_longer_string else max(lengths)
    matching_keys = {key: values[key] for key in MATCHING_KEYS}
    rule = resolve(matching_keys, longest=n, is_distance=problem.whole_strings)
    rule.require_pairing(problem=name, implemented=problem.pairings)

    for key, string in pair.items():
        if values["alphabet"] is None and isinstance(string, str) and key not in from_files:
            mistakes.require_symbols(key, string, os.path.isfile)
            mistakes.require_no_markup(key, string)
    alphabet = values["alphabet"] = _alphabet(values, pair, problem, rule)
    _require_bases(values, rule, alphabet)
    for key, string in pair.items():
        is_pattern = key == "y" and problem.has_pattern
        symbols = dna.writable_sets(alphabet) if is_pattern and rule.wildcards else alphabet
        values[key] = strings.fitted(key, string, symbols, keep=n, is_pattern=is_pattern)

    _require_usable_differences(problem, values, rule, lengths)
    if values["d"] is not None:
        values["d"] = _window_length(values["d"], problem, rule, lengths)
    if values["j"] is not None:
        values["j"] = _start_position(values["j"], values["d"], n)
    if values["starts"] is not None:
        _require_usable_mask(values["starts"], rule)

    notes = []
    if max(lengths) > n:
        notes.append(
            f"the lengths differ (x has {lengths[0]} symbols, y has {lengths[1]}); "
            f"n is the shorter, {n}"
        )
    return Validated(values, rule, notes)


def _problem_name(problem: object) -> str:
    name = str(problem).lower()
    if name not in PROBLEMS:
        message = f"unknown problem '{shorten(str(problem))}'"
        raise InstanceError("problem", message, suggest(name, PROBLEMS))
    return name


def _alphabet(
    values: Mapping[str, Any], pair: Mapping[str, str | Input], problem: Problem, rule: MatchRule
) -> Alphabet:
    if values["alphabet"] is not None:
        return strings.given_alphabet(values["alphabet"])
    alphabet = strings.inferred_alphabet(pair)
    looks = Looks(pair["x"], pair.get("y"), alphabet)
    if rule.wildcards and not dna.is_nucleic(alphabet) and looks.fourth_base():
        # The pattern's letters stand for sets of bases, so only the text gives the alphabet.
        return looks._replace(y=None).alphabet_of_bases()
    mistakes.require_one_spelling(pair, alphabet)
    if problem.has_pattern and values["wildcards"] is None:
        mistakes.require_no_wildcards(looks)
    return alphabet


def _require_bases(values: Mapping[str, Any], rule: MatchRule, alphabet: Alphabet) -> None:
    asking = [
        name
        for name, key in KEYS.items()
        if key.needs_bases and key.asks_for_something(values[name])
    ]
    if not asking:
        return
    key = asking[0]
    if not dna.is_nucleic(alphabet):
        shown = alphabet.name or repr(shorten(alphabet.symbols))
        hint = 'set alphabet = dna or rna, or a list that starts as one does, such as "ACGTN"'
        raise InstanceError(key, f"{key} is for DNA and RNA, and the alphabet is {shown}", hint)
    if rule.wildcards:
        return  # Only the pattern's sets are complemented, and every set has a complement.
    missing = dna.missing_complements(alphabet)
    has_unused_code = len(alphabet.symbols) < 2**alphabet.width
    if missing and not has_unused_code:
        message = f"{key} needs a code for the complement of {', '.join(missing)}, and none is free"
        wider = alphabet.symbols + "".join(missing.values())
        raise InstanceError(key, message, f'add it: alphabet = "{wider}"')


def _require_usable_differences(
    problem: Problem, values: Mapping[str, Any], rule: MatchRule, lengths: list[int]
) -> None:
    if values["mismatches"] is not None and values["edits"] is not None:
        message = "mismatches and edits exclude each other: a mismatch is one kind of edit"
        hint = "keep edits to allow insertions and deletions too, or else mismatches"
        raise InstanceError("edits", message, hint)
    if rule.metric is Metric.HAMMING and isinstance(values["d"], Input):
        message = "mismatches needs a given d: the count slides along with a window of that length"
        raise InstanceError("mismatches", message, "give d a value, or remove mismatches")
    if rule.metric is Metric.HAMMING and problem.whole_strings and lengths[0] != lengths[1]:
        message = f"mismatches pairs symbols off, and x has {lengths[0]} where y has {lengths[1]}"
        raise InstanceError("mismatches", message, "use edits for strings of different lengths")
    if not problem.has_pattern:
        return
    text, pattern = lengths
    if rule.slack >= pattern:
        message = (
            f"edits = {values['edits']} would let the pattern of {pattern} match an empty window"
        )
        raise InstanceError("edits", message, f"edits must be from 0 to {pattern - 1}")
    if pattern > text + rule.slack:
        message = f"the pattern y has {pattern} symbols, more than its text x with {text}"
        raise InstanceError("y", message, "x is the text and y the pattern: are they swapped?")


def _window_length(d: object, problem: Problem, rule: MatchRule, lengths: list[int]) -> int | Input:
    n = min(lengths)
    if isinstance(d, Input):
        return _length_as_input(d, problem, n)
    length = integer("d", "d", d)
    if not 1 <= length <= n:
        if len(lengths) == 1:
            subject = "x has"
        elif problem.is_search:
            subject = "the shorter string has"
        else:
            subject = "the strings have"
        hint = f"{subject} {n} symbols, so d must be from 1 to {n}"
        raise InstanceError("d", f"d = {length} is out of range", hint)
    if rule.complement and length % 2 == 1:
        message = f"d = {length} is odd, and no base is its own complement to stand in the middle"
        raise InstanceError("d", message, "with complement = true, d must be even")
    return length


def _length_as_input(d: Input, problem: Problem, n: int) -> Input:
    if problem.is_search:
        hint = "give d a value; or leave it out, and fsmc run finds the longest"
        raise InstanceError("d", "in a search, d cannot be a quantum input", hint)
    return _number_as_input("d", d, n)


def _number_as_input(key: str, number: Input, n: int) -> Input:
    if number.length is not None:
        hint = "write input, or input(bits=3) to set the size of its register"
        raise InstanceError(key, f"{key} = input takes no length", hint)
    if number.bits is None:
        return number
    bits = integer(key, "bits", number.bits)
    if not 1 <= bits <= n.bit_length():
        hint = f"the strings have {n} symbols, so bits must be from 1 to {n.bit_length()}"
        raise InstanceError(key, f"bits = {bits} is out of range", hint)
    return Input(bits=bits)


def _start_position(j: object, d: int | Input | None, n: int) -> int | Input:
    if isinstance(j, Input):
        return _number_as_input("j", j, n)
    start = integer("j", "j", j)
    last = n - d if isinstance(d, int) else n
    if not 0 <= start <= last:
        hint = f"the window must lie within the {n} symbols, so j must be from 0 to {last}"
        raise InstanceError("j", f"j = {start} is out of range", hint)
    return start


def _require_usable_mask(starts: object, rule: MatchRule) -> None:
    if not isinstance(starts, Input):
        hint = "write starts = input; for a fixed start, use the problem fpm or ffm"
        raise InstanceError("starts", "starts can only be a quantum input", hint)
    if starts != Input():
        hint = "write starts = input; it has a qubit for each position from 0 to n"
        raise InstanceError("starts", "starts = input takes no size", hint)
    if rule.limit > 0:
        hint = "remove one of the two; ffm with j = input takes mismatches"
        raise InstanceError("mismatches", "mismatches cannot be combined with starts", hint)
