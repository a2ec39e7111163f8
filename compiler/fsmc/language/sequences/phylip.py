"""PHYLIP, whose files do not say which layout they have.

Rows are interleaved or sequential, and a name is one word or ten characters. Biopython reads a file
in whichever layout it is told, without a word if the counts fit. So each is tried here, and held
against what else the file shows.
"""

import re
from collections.abc import Callable, Iterator

from fsmc.language.sequences.records import Record, Request

_HEAD = re.compile(r"^[ \t]*(\d+)[ \t]+(\d+)(?:[ \t].*)?$", re.MULTILINE)
# A wrong layout takes names for sequence, so the reading with the plainest symbols is likeliest.
_PLAINEST = (
    "[ACGTUN?.-]*",
    "[acgtun?.-]*",
    "[A-DGHKMNR-WY?.-]*",
    "[A-Z?*.-]*|[a-z?*.-]*",
    r"[^_]*",
)

# A line's name, and its symbols.
Split = Callable[[str], tuple[str, str]]
# For each taxon, the numbers of its lines.
Plan = list[list[int]]


def read_phylip(text: str, layout: str, request: Request, notes: list[str]) -> list[Record]:
    """`layout` is "interleaved", "sequential", or "" if it is not known."""
    if not (head := _HEAD.match(text)):
        raise ValueError("line 1 does not give the number of sequences and their length")
    count, length = map(int, head.groups())
    # A bootstrap repeats the first line above each of its alignments.
    bodies = re.split(rf"(?m)^[ \t]*{count}[ \t]+{length}[ \tA-Z]*$", text[head.end() :])
    records = []
    for body in bodies:
        found = _readings(body.split("\n"), count, length, layout)
        if not found:
            raise ValueError(
                f"it does not hold the {count} sequences of {length} that line 1 promises"
            )
        named = {
            k: rows for k, rows in found.items() if any(r.title == request.record for r in rows)
        }
        first, *others = (named or found).values()
        if any(rows != first for rows in others):
            notes.append(
                f"{request.name} fits both of PHYLIP's layouts, and was read as interleaved; say "
                'which with format="phylip-interleaved" or format="phylip-sequential"'
            )
        records += first
    return records


def _readings(raw: list[str], count: int, length: int, only: str) -> dict[str, list[Record]]:
    """The best reading in each layout, for those that fit as well as any."""
    lines = [line for line in raw if line.strip()]
    after_blank = [
        not above.strip() for above, line in zip(["", *raw], raw, strict=False) if line.strip()
    ]
    scored: dict[str, tuple[tuple[int, int], list[Record]]] = {}
    for layout in [only] if only else ["interleaved", "sequential"]:
        for split in (_one_word, _ten_characters):
            plan = (_interleaved if layout == "interleaved" else _sequential)(
                lines, count, length, split
            )
            if not plan or not (rows := _rows(lines, plan, split, length)):
                continue
            symbols = "".join(row.sequence for row in rows)
            plain = [bool(re.fullmatch(each, symbols)) for each in _PLAINEST]
            score = _oddities(lines, after_blank, plan, split, layout), [*plain, True].index(True)
            if layout not in scored or score < scored[layout][0]:
                scored[layout] = score, rows
    best = min((score for score, _ in scored.values()), default=None)
    return {layout: rows for layout, (score, rows) in scored.items() if score == best}


def _one_word(line: str) -> tuple[str, str]:
    name, *rest = line.split()
    return name, "".join(rest)


def _ten_characters(line: str) -> tuple[str, str]:
    return line[:10].strip(), "".join(line[10:].split())


def _interleaved(lines: list[str], count: int, length: int, split: Split) -> Plan | None:
    if len(lines) % count or not lines:
        return None
    return [list(range(taxon, len(lines), count)) for taxon in range(count)]


def _sequential(lines: list[str], count: int, length: int, split: Split) -> Plan | None:
    plan: Plan = []
    held = length
    for number, line in enumerate(lines):
        if held >= length:
            plan.append([number])
            held = len(split(line)[1])
        else:
            plan[-1].append(number)
            held += len("".join(line.split()))
    return plan if len(plan) == count else None


def _pieces(lines: list[str], numbers: list[int], split: Split) -> Iterator[str]:
    yield split(lines[numbers[0]])[1]
    yield from ("".join(lines[number].split()) for number in numbers[1:])


def _rows(lines: list[str], plan: Plan, split: Split, length: int) -> list[Record] | None:
    sequences = ["".join(_pieces(lines, numbers, split)) for numbers in plan]
    if any(len(sequence) != length for sequence in sequences):
        return None
    # A dot stands for what the first row has there.
    top = sequences[0]
    for k, sequence in enumerate(sequences):
        if "." in sequence:
            sequences[k] = "".join(t if s == "." else s for s, t in zip(sequence, top, strict=True))
    names = (split(lines[numbers[0]])[0] for numbers in plan)
    return list(map(Record, names, sequences))


def _oddities(
    lines: list[str], after_blank: list[bool], plan: Plan, split: Split, layout: str
) -> int:
    """How many habits of the programs that write PHYLIP a reading would have them break."""
    starts = [numbers[0] for numbers in plan]
    breaks = set(plan[0] if layout == "interleaved" else starts)
    names = [split(lines[number])[0] for number in starts]
    return (
        # A name is indented like the first, and has no twin.
        (len({lines[number][0].isspace() for number in starts}) > 1)
        + (len(set(names) - {""}) < len(names))
        # A blank line parts blocks, or taxa.
        + any(blank and number not in breaks for number, blank in enumerate(after_blank))
        # All taxa are wrapped alike.
        + (len({tuple(map(len, _pieces(lines, numbers, split))) for numbers in plan}) > 1)
    )
