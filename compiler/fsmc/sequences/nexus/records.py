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


def read_records(text: str, request: Request) -> list[Record]:
    commands = Commands(text)
    blocks_of_taxa: list[NexusBlock] = []
    try:
        records = _records(*_next_matrix(commands, blocks_of_taxa))
        records = _with_loose_names(records, request.record)
        if not isinstance(request.record, int):
            _require_no_later_row(commands, blocks_of_taxa, request)
    except Damage as error:
        raise Damaged(request.name, "NEXUS", f"near line {error.line}", str(error)) from None
    except Unsupported as error:
        message = f"{request.name} cannot be read, at line {error.line}: {shorten(str(error), 200)}"
        raise FsmError(message, "remove that, or save the sequences as FASTA") from None
    return records


def _require_no_later_row(
    commands: Commands, blocks_of_taxa: list[NexusBlock], request: Request
) -> None:
    """Only the first matrix is read, so the request must not fit a row of another as well."""
    # This test spares the trees of a large file from being split into commands.
    while _BEGINS_CHARACTERS.search(commands.text, commands.position):
        try:
            block, taxa, matrix = _next_matrix(commands, blocks_of_taxa)
            block.require_sequences()
        except Unsupported:
            continue
        rows = _with_loose_names(_records(block, taxa, matrix), request.record)
        if request.record is None or any(str(request.record) in row.other_names for row in rows):
            raise FsmError(
                f"{request.name} has another matrix at line {matrix.line}, with a row that could "
                "be meant",
                "pick a row of the first matrix by its place, as in record=1; or save the matrix "
                "that you mean in a file of its own",
            )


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


def _records(block: NexusBlock, taxa: NexusBlock, matrix: Command) -> list[Record]:
    block.require_sequences()
    length = block.count("NCHAR")
    if length is None:
        raise Damage("no DIMENSIONS before the matrix give its NCHAR", line=matrix.line)
    states = States(block, length=length)
    block.require_all_understood()
    rows = _rows(matrix, block, states, length=length, taxa=_taxon_count(block, taxa))
    _require_all_rows(rows, matrix, block, taxa)
    sequences = states.sequences(rows, matrix)
    if block.says("RESPECTCASE") and _has_both_cases(sequences):
        message = "it says RESPECTCASE, and fsmc reads both cases of a letter as one symbol"
        raise Unsupported(message, line=block.options["RESPECTCASE"].line)
    if not block.rows_have_names:
        rows = _with_labels(rows, matrix, block, taxa)
    return _named(rows, sequences, block.labels or taxa.labels)


def _next_matrix(
    commands: Commands, blocks_of_taxa: list[NexusBlock]
) -> tuple[NexusBlock, NexusBlock, Command]:
    """Its block, the block of its taxa, and the matrix itself."""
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
    rows: list[Row], matrix: Command, block: NexusBlock, taxa: NexusBlock
) -> None:
    expected = _taxon_count(block, taxa)
    if not rows:
        raise Damage("its matrix is empty", line=matrix.line)
    if expected in (None, len(rows)):
        return
    may_leave_out_taxa = "NTAX" not in block.options and block.rows_have_names
    if may_leave_out_taxa and expected is not None and len(rows) < expected:
        return
    message = (
        f"its matrix ends with '{shorten(rows[-1].name, 60)}' after {counted(len(rows), 'row')}, "
        f"and NTAX is {expected}"
    )
    raise Damage(message, line=matrix.line_at(rows[-1].position))


def _has_both_cases(sequences: list[str]) -> bool:
    symbols = set().union(*sequences)
    return len({symbol.upper() for symbol in symbols}) < len(symbols)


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


def _named(rows: list[Row], sequences: list[str], labels: list[str]) -> list[Record]:
    """A row also goes by its name as written, and its taxon's label. A second `a` is `a.copy`."""
    label_of_number = {str(number): label for number, label in enumerate(labels, start=1)}
    if not {row.name for row in rows}.isdisjoint(labels):
        label_of_number = {}
    records = []
    earlier: Counter[str] = Counter()
    for row, sequence in zip(rows, sequences, strict=True):
        other_names = [row.name, row.word, row.word.strip("'"), label_of_number.get(row.name, "")]
        if copies := earlier[row.name]:
            other_names.append(f"{row.name}.copy{copies - 1 or ''}")
        earlier[row.name] += 1
        records.append(Record(row.name, sequence, list(filter(None, other_names))))
    return records
