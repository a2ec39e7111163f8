"""A small file of each format, with the number of the record that holds SYMBOLS."""

import io
import random

from Bio import SeqIO, bgzf
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

OTHER, SYMBOLS = ("".join(random.Random(seed).choices("ACGT", k=30)) for seed in range(2))


def _by_biopython(kind, *sequences):
    records = [
        SeqRecord(
            Seq(symbols),
            id=f"seq{number}",
            name=f"seq{number}",
            description="a test",
            annotations={"molecule_type": "DNA"},
            letter_annotations={"phred_quality": [29] * len(symbols)},
        )
        for number, symbols in enumerate(sequences)
    ]
    SeqIO.write(records, text := io.StringIO(), kind)
    return text.getvalue(), len(sequences)


_RULE = "#" + "=" * 39
ONE_OF_EACH = {
    **{
        kind: _by_biopython(kind, SYMBOLS)
        for kind in ("fasta", "fastq", "genbank", "embl", "pir", "phd")
    },
    **{
        kind: _by_biopython(kind, OTHER, SYMBOLS)
        for kind in ("clustal", "stockholm", "nexus", "phylip", "phylip-sequential", "maf")
    },
    "uniprot": (
        "ID   ONE_HUMAN     Reviewed;         30 AA.\nAC   P1;\nDE   RecName: Full=A test;\n"
        f"SQ   SEQUENCE   30 AA;  1 MW;  0 CRC64;\n     {SYMBOLS}\n//\n",
        1,
    ),
    "msf": (
        "!!NA_MULTIPLE_ALIGNMENT 1.0\n\n a.msf  MSF: 30  Type: N  Check: 0 ..\n\n"
        " Name: one  Len: 30  Check: 0  Weight: 1.00\n Name: two  Len: 30  Check: 0  Weight: 1.00\n"
        f"\n//\n\none  {OTHER}\ntwo  {SYMBOLS}\n",
        2,
    ),
    "xmfa": (
        f"#FormatVersion Mauve1\n> 1:1-30 + a.fa\n{OTHER}\n> 2:1-30 + b.fa\n{SYMBOLS}\n=\n",
        2,
    ),
    "emboss": (
        f"{'#' * 40}\n# Program: needle\n{'#' * 40}\n\n{_RULE}\n#\n# Aligned_sequences: 2\n"
        f"# 1: one\n# 2: two\n# Length: 30\n#\n{_RULE}\n\n"
        f"one                1 {OTHER}     30\n{' ' * 21}\n"
        f"two                1 {SYMBOLS}     30\n\n"
        f"#{'-' * 39}\n",
        2,
    ),
    "ace": (
        f"AS 1 1\n\nCO one 30 1 0 U\n{SYMBOLS}\n\nBQ\n{' 20' * 30}\n\nAF read U 1\n\n"
        f"RD read 30 0 0\n{SYMBOLS}\n\nQA 1 30 1 30\n",
        1,
    ),
    "ig": (f"; a test\none\n{SYMBOLS}1\n", 1),
}


def bgzip(data):
    out = io.BytesIO()
    out.close = lambda: None
    with bgzf.BgzfWriter(fileobj=out) as writer:
        writer.write(data)
    return out.getvalue()
