"""Reads the formats that have a structure, and turns their parsers' complaints into one error."""

import warnings
from collections.abc import Iterable
from typing import Any

from fsmc.decoding import CHUNK
from fsmc.errors import FsmError
from fsmc.sequences import biopython, flat_files, phylip
from fsmc.sequences.guessing import NAMES
from fsmc.sequences.line_stream import LineStream
from fsmc.sequences.nexus import records as nexus
from fsmc.sequences.records import (
    Damaged,
    Excerpt,
    Record,
    RecordChooser,
    Request,
    SliceKeeper,
)

# Biopython only warns of these two faults, but each means that symbols are missing. It gives all
# its warnings one type, so they can only be told by their text.
_WARNINGS_OF_DAMAGE = "Premature end|Expected sequence length"


def read_format(file_format: str, source: Any, request: Request) -> Excerpt:
    """`source` is chunks of text, or for 2bit, a stream of bytes."""
    chooser = RecordChooser(request)
    doubt = None
    lines = LineStream(() if file_format == "2bit" else source)
    try:
        with warnings.catch_warnings(action="ignore"):
            import Bio  # noqa: F401 (It sets warning filters of its own, which ours must follow.)

            warnings.simplefilter("ignore")
            warnings.filterwarnings("error", _WARNINGS_OF_DAMAGE)
            if file_format == "2bit":
                records: Iterable[Record] = biopython.parse(source, "twobit")
            else:
                records = _records(file_format, lines, request)
            for record in records:
                if chooser.offer(record.title, record.other_names):
                    doubt = record.doubt
                    _feed_slice(record.sequence, chooser.keeper)
        if chooser.count == 0:
            raise ValueError("it holds no sequence")
        if file_format == "stockholm" and lines.last_text != "//":
            raise ValueError("it ends before its closing //")
    except (FsmError, MemoryError):
        raise
    except ImportError as error:
        message = f"{request.name} is {NAMES[file_format]}, which needs Biopython: {error}"
        raise FsmError(message, "pip install biopython") from None
    except Exception as error:  # Biopython's parsers raise many kinds.
        if lines.line_number:
            place = f"near line {lines.line_number}"
        else:
            place = f"at byte {source.tell() if hasattr(source, 'tell') else 0}"
        detail = " ".join(str(error).split()) or "it ends too soon"
        raise Damaged(request.name, NAMES[file_format], place, detail) from None
    if doubt and chooser.best_fits == 1:
        raise doubt
    return chooser.finish()


def _records(file_format: str, lines: LineStream, request: Request) -> Iterable[Record]:
    match file_format:
        case "phylip" | "phylip-interleaved" | "phylip-sequential":
            layout = file_format.partition("-")[2] or None
            return phylip.read_records(lines.read(), layout, request)
        case "genbank" | "embl" | "uniprot":
            return flat_files.read_records(lines, file_format, request)
        case "nexus":
            return nexus.read_records(lines.read_with_blank_top(), request)
        case "fastq":
            return biopython.fastq(lines)
        case "clustal":
            return biopython.clustal(lines)
        case "stockholm":
            return biopython.stockholm(lines)
        case "pir":
            return biopython.pir(lines)
        case "maf":
            return biopython.maf(lines)
        case "ig":
            return biopython.intelligenetics(lines)
    return biopython.parse(lines, file_format)


def _feed_slice(sequence: Any, keeper: SliceKeeper) -> None:
    """Feed the slice and no more, so that a chromosome of a 2bit file is not unpacked whole."""
    request = keeper.request
    if not getattr(sequence, "defined", True):
        message = f"the record in {request.name} describes a sequence but does not hold it"
        raise FsmError(message, "download it in full, or as FASTA")
    first = min(request.start, len(sequence))
    stop = len(sequence) if request.stop is None else min(request.stop, len(sequence))
    keeper.symbols_seen = first
    for start in range(first, stop, CHUNK):
        if not keeper.is_too_long:
            keeper.feed(str(sequence[start : min(stop, start + CHUNK)]))
