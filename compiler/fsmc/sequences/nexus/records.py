"""Makes a record of each row of the first matrix."""

import re
from collections import Counter
from contextlib import suppress

from fsmc.errors import FsmError
from fsmc.sequences.nexus.commands import WORD, Command, Commands, Damage, Unsupported
from fsmc.sequences.nexus.header import NexusBlock, folded
from fsmc.sequences.nexus.rows import NAME_UP_TO_PUNCTUATION, Row, RowReader
from fsmc.sequences.nexus.states import States
from fsmc.sequences.records import Damaged, Record, Request
from fsmc.wording import counted, shorten

_BLOCKS_OF_CHARACTERS = ("DATA", "CHARACTERS")
_BEGINS_CHARACTERS = re.compile(r"(?i)begin\W+(data|characters)")


def read_records(text: str, request: Request, notes: list[str]) -> list[Record]:
    remarks: list[str] = []
    try:
        records = _records(Commands(text), remarks)
    except Damage as error:
        raise Damaged(request.name, "NEXUS", f"near line {error.line}", str(error)) from None
    except Unsupported as error:
        message = f"{request.name} cannot be read, at line {error.line}: {shorten(str(error), 200)}"
        raise FsmError(message, "save the sequences as FASTA") from None
    notes += [f"{request.name} {remark}" for remark in remarks]
    return _with_loose_names(records, request.record)


def _with_loose_names(records: list[Record], wanted: str | int | None) -> list[Record]:
    """If no name fits exactly, case does not count and an underscore is a space."""
    if not isinstance(wanted, str) or any(wanted in each.other_names for each in records):
        return records
    return [
        each._replace(other_names=[wanted])
        if folded(wanted) in map(folded, (each.title, *each.other_names))
        else each
        for each in records
    ]


def _records(commands: Commands, remarks: list[str]) -> list[Record]:
    block, taxa, matrix = _first_matrix(commands)
    block.require_sequences()
    length = block.count("NCHAR")
    if length is None:
        raise Damage("no DIMENSIONS before the matrix give its NCHAR", line=matrix.line)
    states = States(block, length=length)
    unknown = block.options_not_understood()
    try:
        rows = _rows(matrix, block, states, length=length, taxa=_taxon_count(block, taxa))
        _require_all_rows(rows, matrix, block, taxa, remarks)
        sequences = states.sequences(rows, matrix)
    except Damage as error:
        if not unknown:
            raise
        message = f"{unknown[0]} is not understood, and without it {error}"
        raise Unsupported(message, line=unknown[0].line) from None

    for option in unknown:
        remarks.append(f"says {option} at line {option.line}, which its matrix does not need")
    if block.says("RESPECTCASE") and _has_both_cases(sequences):
        remarks.append("says RESPECTCASE, but the two cases of a letter are read as one symbol")
    if block.eliminated:
        remarks.append(f"says ELIMINATE {shorten(block.eliminated)}, but all its columns were read")
    if _has_another_matrix(commands):
        remarks.append("holds a second matrix, which was not read")
    if not block.rows_have_names:
        rows = _with_labels(rows, matrix, block, taxa)
    return _named(rows, sequences, block.labels or taxa.labels, remarks)


def _first_matrix(commands: Commands) -> tuple[NexusBlock, NexusBlock, Command]:
    """Its block, the block of its taxa, and the matrix itself."""
    blocks_of_taxa = []
    block = NexusBlock()
    for command in commands:
        if command.name == "BEGIN":
            block = NexusBlock()
            if commands.block == "TAXA":
                blocks_of_taxa.append(block)
        elif command.name == "MATRIX" and commands.block in _BLOCKS_OF_CHARACTERS:
            return block, _linked_taxa(block, blocks_of_taxa), command
        elif commands.block in ("TAXA", *_BLOCKS_OF_CHARACTERS):
            block.add(command)
    last_line = commands.text.rstrip().count("\n") + 1
    if commands.block in ("TAXA", *_BLOCKS_OF_CHARACTERS):
        raise Damage(f"it ends inside its {commands.block} block", line=last_line)
    raise Unsupported("it ends without a DATA or CHARACTERS block with a matrix", line=last_line)


def _linked_taxa(block: NexusBlock, blocks_of_taxa: list[NexusBlock]) -> NexusBlock:
    """Without a LINK, it is the latest block. If there is none, it is an empty one."""
    if block.link is not None and len(blocks_of_taxa) > 1:
        blocks_of_taxa = [taxa for taxa in blocks_of_taxa if taxa.title == block.link]
    return blocks_of_taxa[-1] if blocks_of_taxa else NexusBlock()


def _taxon_count(block: NexusBlock, taxa: NexusBlock) -> int | None:
    return (
        block.count("NTAX") or len(block.labels) or taxa.count("NTAX") or len(taxa.labels) or None
    )


def _rows(
    matrix: Command, block: NexusBlock, states: States, *, length: int, taxa: int | None
) -> list[Row]:
    def rows_with(names: re.Pattern[str] | None) -> list[Row]:
        reader = RowReader(matrix, length=length, taxa=taxa, names=names, packed=states.packed)
        return reader.interleaved() if block.says("INTERLEAVE") else reader.sequential()

    if not block.rows_have_names:
        return rows_with(None)
    try:
        return rows_with(WORD)
    except Damage:
        with suppress(Damage):
            return rows_with(NAME_UP_TO_PUNCTUATION)
        raise


def _require_all_rows(
    rows: list[Row], matrix: Command, block: NexusBlock, taxa: NexusBlock, remarks: list[str]
) -> None:
    expected = _taxon_count(block, taxa)
    if not rows:
        raise Damage("its matrix is empty", line=matrix.line)
    if expected in (None, len(rows)):
        return
    may_leave_out_taxa = "NTAX" not in block.options and block.rows_have_names
    if may_leave_out_taxa and expected is not None and len(rows) < expected:
        remarks.append(f"has rows for only {len(rows)} of its {expected} taxa")
        return
    message = (
        f"its matrix ends with '{shorten(rows[-1].name, 60)}' after {counted(len(rows), 'row')}, "
        f"and NTAX is {expected}"
    )
    raise Damage(message, line=matrix.line_at(rows[-1].position))


def _has_both_cases(sequences: list[str]) -> bool:
    symbols = set().union(*sequences)
    return len({symbol.upper() for symbol in symbols}) < len(symbols)


def _has_another_matrix(commands: Commands) -> bool:
    if not _BEGINS_CHARACTERS.search(commands.text, commands.position):
        return False  # The trees of a large file are then never split into commands.
    with suppress(Damage, Unsupported):  # What follows the matrix is not needed.
        _first_matrix(commands)
        return True
    return False


def _with_labels(
    rows: list[Row], matrix: Command, block: NexusBlock, taxa: NexusBlock
) -> list[Row]:
    """Rows without names are in the order of the taxa. Without any labels they keep numbers."""
    labels = block.labels or taxa.labels
    if not labels:
        return rows
    if len(labels) < len(rows):
        message = f"its matrix has {len(rows)} rows for {counted(len(labels), 'label')}"
        raise Damage(message, line=matrix.line)
    return [row._replace(name=label) for row, label in zip(rows, labels, strict=False)]


def _named(
    rows: list[Row], sequences: list[str], labels: list[str], remarks: list[str]
) -> list[Record]:
    """A row also goes by its name as that is written, and a numbered row by its taxon's label."""
    label_of_number = {str(number): label for number, label in enumerate(labels, start=1)}
    if not {row.name for row in rows}.isdisjoint(labels):
        label_of_number = {}
    records = []
    earlier: Counter[str] = Counter()
    for row, sequence in zip(rows, sequences, strict=True):
        title = row.name
        if copies := earlier[row.name]:
            title += ".copy" if copies == 1 else f".copy{copies - 1}"
            remarks.append(f"has another row named '{row.name}', which is the record '{title}'")
        earlier[row.name] += 1
        other_names = [row.word, row.word.strip("'"), label_of_number.get(row.name, row.name)]
        records.append(Record(title, sequence, other_names))
    return records
