"""Parses a source into a tree, and puts syntax errors in the user's terms."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken
from lark.lark import PostLex

from fsmc.decoding import SAVE_AS_UTF8, STRAY_BYTE
from fsmc.errors import FsmError, Place
from fsmc.wording import shorten

Node = Tree[Token] | Token

# A source with more entries than this repeats or invents a key, so the rest need not be read.
MAX_ENTRIES = 100
MAX_TOKENS = 500_000

_QUOTES = "\"'“”„‘’‚"
# A number with thousands separators, such as 1,024.
_GROUPED = re.compile(r"(?<![\w.])\d{1,3}([,._'’ \xa0\u202f]\d{3})+(?![\w.])")
# A file's name without its quotes, such as x = data/a.fa.
_BARE_PATH = re.compile(r"([xyXY])\s*=\s*(?:file\()?([\w~./\\:-]*[./][\w-]+)\)?")
_EXPECTED = {
    "WORD": "a name",
    "NUMBER": "a number",
    "STRING": "a string in quotes",
    "EQUAL": "'='",
    "COLON": "':'",
    "COMMA": "','",
    "RPAR": "')'",
    "RSQB": "']'",
    "_NEWLINE": "the end of the line",
}


class Source:
    """The text of an .fsm file, under the name that errors give it."""

    def __init__(self, text: str, name: str) -> None:
        text = re.sub("\r\n?", "\n", text.removeprefix("\ufeff"))
        self.text = unicodedata.normalize("NFC", text) + "\n"
        self.name = name

    def place(self, start: int, stop: int) -> Place:
        """That of the text between two offsets, cut at the end of the first line."""
        line_start = self.text.rfind("\n", 0, start) + 1
        line_stop = self.text.index("\n", start)
        line = self.text.count("\n", 0, start) + 1
        text = self.text[line_start:line_stop]
        return Place(
            self.name,
            line,
            column=start - line_start + 1,
            text=text,
            width=min(stop, line_stop) - start,
        )

    def error(self, node: Node, message: str, hint: str | None = None) -> FsmError:
        place = self.place(*span(node))
        return FsmError(message, _hint_from_the_line(place) or hint, place)

    def entries(self) -> list[Tree[Token]]:
        try:
            return list(_parser().parse(self.text).find_data("entry"))
        except UnexpectedCharacters as error:
            raise self._stray_character(error.pos_in_stream or 0) from None
        except _TooManyTokens as error:
            message = f"the source has more than the limit of {MAX_TOKENS:,} tokens"
            raise self.error(error.args[0], message, "keep long strings in files") from None
        except UnexpectedToken as error:
            raise self._stray_token(error) from None

    def _stray_character(self, at: int) -> FsmError:
        character = self.text[at]
        place = self.place(at, at + 1)
        if STRAY_BYTE.match(character):
            return FsmError("this byte is not UTF-8", SAVE_AS_UTF8, place)
        if hint := _hint_from_the_line(place):
            return FsmError(f"unexpected character {character!r}", hint, place)
        if character in _QUOTES:
            hint = (
                "close it on the same line with the same kind of quote; "
                "to go on, start another string on the next line"
            )
            rest_of_line = self.place(at, len(self.text))
            return FsmError("unclosed string: a quote is missing", hint, rest_of_line)
        hint = "each line is key = value; text goes in quotes, and comments start with # or //"
        if character == ">":
            hint = 'this looks like FASTA: name it in an .fsm file, as in x = file("a.fa")'
        return FsmError(f"unexpected character {character!r}", hint, place)

    def _stray_token(self, error: UnexpectedToken) -> FsmError:
        token = error.token
        accepted = error.accepts or error.expected
        wanted = [words for kind, words in _EXPECTED.items() if kind in accepted]
        hint = "write one key = value on each line, with text in quotes"
        if {"WORD", "NUMBER", "STRING"} <= accepted:
            wanted = ["a value"]
        elif "_NEWLINE" in accepted:
            wanted = ["a key"] if "WORD" in accepted else ["the end of the line"]
            if token.type == "LSQB":
                hint = "only file(...) takes a slice"
        elif "RSQB" in accepted or "COLON" in accepted:
            hint = "a slice is [start:stop], and either number may be left out"
        found = "the end of the line" if token.type == "_NEWLINE" else f"'{shorten(token)}'"
        return self.error(token, f"expected {' or '.join(wanted)}, found {found}", hint)


def _hint_from_the_line(place: Place) -> str | None:
    """A hint for a mistake that its tokens do not show: a grouped number, or a bare file name."""
    start = max(0, place.column - 40)
    for found in _GROUPED.finditer(place.text, start, place.column + 40):
        if found.start() < place.column <= found.end():
            plain = re.sub(r"\D", "", found[0])
            return f"write {found[0]} in plain digits, with no separator: {plain}"
    if bare := _BARE_PATH.fullmatch(place.text[:300].strip()):
        return f'a file is named like this: {bare[1]} = file("{bare[2]}")'
    return None


def span(node: Node) -> tuple[int, int]:
    if isinstance(node, Token):
        return node.start_pos or 0, node.end_pos or 0
    return node.meta.start_pos, node.meta.end_pos


class _TooManyTokens(Exception):
    pass


class _Continuations(PostLex):
    """Lets a value go on over several lines: before a string, and between a call's arguments."""

    always_accept = ()

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        line_ends: list[Token] = []
        previous_type = ""
        tokens = 0
        entries = 0
        for token in stream:
            if token.type == "_NEWLINE":
                line_ends.append(token)
                continue
            tokens += 1
            if tokens > MAX_TOKENS:
                raise _TooManyTokens(token)
            continues = token.type in ("STRING", "RPAR") or previous_type in ("LPAR", "COMMA")
            if line_ends and not continues:
                entries += 1
                if entries > MAX_ENTRIES:
                    break
                yield from line_ends
            yield token
            line_ends = []
            previous_type = token.type
        yield from line_ends


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return Lark(
        grammar, parser="lalr", lexer="basic", postlex=_Continuations(), propagate_positions=True
    )
