"""Turns each state of a matrix into one symbol."""

import re

from fsmc.problem.alphabet import NAMED
from fsmc.problem.dna import sets_of
from fsmc.sequences.nexus.commands import Command, Damage, Unsupported
from fsmc.sequences.nexus.header import NexusBlock, Partition
from fsmc.sequences.nexus.rows import Row
from fsmc.wording import shorten

_SET = re.compile(r"\(([^(){}]*)\)|\{([^(){}]*)\}")
_EQUATION = re.compile(r"\s*(\S)\s*=\s*(\([^)]*\)|\{[^}]*\}|\w+(?!\S*=)|\S)[\s,]*")
_BASES = {"DNA": "dna", "NUCLEOTIDE": "dna", "RNA": "rna"}
# Each set is packed into a character of Unicode's private use area, so that a row is a string.
_FIRST_PRIVATE = 0xE000
_UNKNOWN = "?"


class States:
    """The states of a matrix of `length` columns, under the FORMAT of its block."""

    def __init__(self, block: NexusBlock, *, length: int) -> None:
        self.parts = block.parts(length)
        self.matchchar = block.value("MATCHCHAR")
        if not block.says("RESPECTCASE"):
            self.matchchar += self.matchchar.swapcase()
        self.declared = {*"-?*", *block.value("GAP"), *block.value("MISSING")}
        self.declared |= _listed(block.value("SYMBOLS"))
        self._character_of_set: dict[str, str] = {}
        self._members: dict[str, set[str]] = {}
        self.equations = self._equations(block)

    def packed(self, text: str) -> str:
        """One character for each state. A bracket stays only if it has no partner."""
        return _SET.sub(self._packed_set, "".join(text.split()))

    def _packed_set(self, found: re.Match[str]) -> str:
        if found[0] not in self._character_of_set:
            character = chr(_FIRST_PRIVATE + len(self._members))
            self._character_of_set[found[0]] = character
            self._members[character] = _listed(found[0][1:-1]) - {",", "/"}
        return self._character_of_set[found[0]]

    def _equations(self, block: NexusBlock) -> dict[str, str]:
        text = block.value("EQUATE").strip()
        if _EQUATION.sub("", text):
            option = block.options["EQUATE"]
            raise Unsupported(f"{option} is not understood", line=option.line)
        equations = {}
        for key, value in _EQUATION.findall(text):
            members = value.strip("(){}")
            equations[key] = members if len(members) == 1 else self.packed(f"({members})")
        if block.says("RESPECTCASE"):
            return equations
        return {key.swapcase(): value for key, value in equations.items()} | equations

    def sequences(self, rows: list[Row], matrix: Command) -> list[str]:
        first = rows[0].states
        matchchar = self.matchchar
        # Many programs write a dot for the first row's state, and do not declare it.
        if not matchchar and "." not in {*first, *self.declared, *self.equations}:
            matchchar = "."
        sequences = []
        for row in rows:
            if matchchar and row is not rows[0]:
                row = row._replace(states=_with_matches(row.states, first, matchchar))
            sequences.append("".join(self._symbols(row, part, matrix) for part in self.parts))
        return sequences

    def _symbols(self, row: Row, part: Partition, matrix: Command) -> str:
        states = row.states[part.start : part.stop]
        table = {}
        for state in sorted(set(states)):
            symbol = self._symbol(state, part.datatype)
            if symbol is None:
                written = {packed: text for text, packed in self._character_of_set.items()}
                message = (
                    f"the row '{shorten(row.name, 60)}' holds '{written.get(state, state)}' in "
                    f"column {part.start + states.index(state) + 1}, which is no state of "
                    f"DATATYPE={part.datatype}"
                )
                raise Damage(message, line=matrix.line_at(row.position))
            table[ord(state)] = symbol
        return states.translate(table)

    def _symbol(self, state: str, datatype: str) -> str | None:
        """It is None if the state is not allowed."""
        members = self._meaning(state)
        if not members or not all(self._is_allowed(member, datatype) for member in members):
            return None
        if len({member.upper() for member in members}) == 1:
            return min(members)
        code = _code_for(members, datatype)
        is_an_ambiguity_code = state.upper() in ("BJXZ" if datatype == "PROTEIN" else "NX")
        if code == _UNKNOWN and is_an_ambiguity_code and _is_molecule(datatype):
            return state  # An EQUATE only spells out what the letter always means.
        return code

    def _meaning(self, state: str) -> set[str]:
        """The plain states for which a set or an equated symbol stands."""
        plain = set()
        seen = set()
        waiting = [state]
        while waiting:
            each = waiting.pop()
            if each in self._members:
                waiting += self._members[each]
            elif each in self.equations and each not in seen:
                seen.add(each)
                waiting.append(self.equations[each])
            elif each not in self.equations or self.equations[each].upper() == each.upper():
                plain.add(each)
        return plain

    def _is_allowed(self, state: str, datatype: str) -> bool:
        if state.isalpha() or state in self.declared:
            return True
        return not _is_molecule(datatype) and state not in f"(){{}}{self.matchchar}"


def _is_molecule(datatype: str) -> bool:
    return datatype in _BASES or datatype == "PROTEIN"


def _listed(text: str) -> set[str]:
    """The characters of a list, in which 0~3 stands for 0123."""
    text = "".join(text.split())
    characters = set(re.sub("(?<=.)~(?=.)", "", text))
    for first, last in re.findall("(.)~(.)", text):
        characters.update(map(chr, range(ord(first), ord(last))))
    return characters


def _code_for(members: set[str], datatype: str) -> str:
    """The IUPAC code for a set of bases, and ? for any other set."""
    if datatype not in _BASES:
        return _UNKNOWN
    # The place of each code in this string has a bit for each of its bases.
    codes = sets_of(NAMED[_BASES[datatype]]).symbols
    fourth_base = codes[8]
    same = {"T": fourth_base, "U": fourth_base, "X": "N"}
    bases = 0
    for member in map(str.upper, members):
        place = codes.find(same.get(member, member))
        if place <= 0:
            return _UNKNOWN
        bases |= place
    return codes[bases]


def _with_matches(states: str, first_row: str, matchchar: str) -> str:
    """`matchchar` may hold both cases of a letter."""
    return re.sub(f"[{re.escape(matchchar)}]+", lambda run: first_row[slice(*run.span())], states)
