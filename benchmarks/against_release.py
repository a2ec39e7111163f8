"""How long this checkout takes beside an earlier commit, by default the last release."""

import random
import sys
import tempfile
from pathlib import Path

from measure import HUMAN, ORANGUTAN, ROOT, SEQUENCES, process, show, source
from releases import environment_for

RELEASE = "dc022a8"
REPEATS = 3
# A default check goes on from samples to a proof. For all but the first of these, that runs out.
SAMPLED = {
    "sfsc at n = 1024": "problem = sfsc\nx = input(1024)\ny = input(1024)\nd = 341",
    "sfsc at n = 8192": "problem = sfsc\nx = input(8192)\ny = input(8192)\nd = 2000",
    "d as an input": "problem = sfsc\nx = input(256)\ny = input(256)\nd = input",
    "mismatches": "problem = sfsc\nx = input(512)\ny = input(512)\nd = 100\nmismatches = 5",
    "edits": "problem = distance\nx = input(24)\ny = input(24)\nedits = 8",
}


def compare(label: str, earlier: dict[str, str], *words: object) -> None:
    command = [sys.executable, "-m", "fsmc", *words]
    # The two take turns, so that a change in the machine's load meets both.
    pairs = [(process(*command), process(*command, environment=earlier)) for _ in range(REPEATS)]
    now, then = (min(runs) for runs in zip(*pairs, strict=True))
    ratio = now.seconds / then.seconds
    show(
        label,
        f"{now.seconds:.2f} s, {now.megabytes:.0f} MB: {ratio:.2f} of its {then.seconds:.2f} s",
    )


def main(commit: str, folder: Path) -> None:
    earlier = environment_for(commit, folder)
    out = folder / "out.qasm"
    x = "".join(random.Random(0).choices("ACGT", k=1_000_000))
    (folder / "long.fa").write_text(f">long\n{x}\n")
    find = folder / "find.fsm"
    find.write_text(
        f"problem = find\nalphabet = dna\nx = file('long.fa')\ny = '{x[666_666:][:32]}'"
    )
    oracle = ["-O", "toffoli", "--text", "table", "--form", "phase"]
    compare("compile the oracle for a million bases", earlier, find, *oracle, "-o", out)
    lines = "".join(f"{x[start : start + 60]}\n" for start in range(0, len(x), 60))
    (folder / "wrapped.fa").write_text(f">wrapped\n{lines * 100}")
    end = folder / "end.fsm"
    end.write_text("problem = lps\nx = file('wrapped.fa')[99999990:]\nd = 2")
    compare("read a FASTA file of 100 million bases", earlier, end, "--emit", "ir")
    compare("run on a million bases", earlier, "run", find)
    if (SEQUENCES / "MT-human.fa").is_file():
        lcs = folder / "lcs.fsm"
        lcs.write_text(f"problem = lcs\nalphabet = dna\nx = {HUMAN}\ny = {ORANGUTAN}\nd = 134")
        cheapest = ["-O", "toffoli", "--gates", "clifford+t", "--uncompute", "measure"]
        cheapest += ["--text", "table", "--target", "compact"]
        compare("stats of the genomes' lcs", earlier, "stats", lcs, *cheapest)
        compare("check of the genomes' lcs", earlier, "check", lcs, *cheapest)
        site = folder / "site.fsm"
        site.write_text(f"problem = find\nalphabet = dna\nx = {HUMAN}\ny = 'GAATTC'")
        compare("stats of a walk through the genome", earlier, "stats", site, "--text", "table")
    compare("compile the paper's example", earlier, ROOT / "examples" / "paper.fsm")
    compare("write sfsc at n = 16,384", earlier, source(folder, 16_384, 5461), "-o", out)
    compare("prove sfsc at n = 1024", earlier, "check", source(folder, 1024, 341), "--prove")
    for label, keys in SAMPLED.items():
        (sampled := folder / "sampled.fsm").write_text(keys)
        compare(f"the default check of {label}", earlier, "check", sampled, "-O", "toffoli")
    scan = ["-O", "toffoli", "--form", "phase", "--gates", "clifford+t", "--uncompute", "measure"]
    for n, d in ((1024, 341), (4096, 255)):
        instance = source(folder, n, d)
        compare(f"check the scan at n = {n}", earlier, "check", instance, *scan, "--engine", "bits")
        compare("prove it", earlier, "check", instance, *scan, "--engine", "bits", "--prove")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(sys.argv[1] if len(sys.argv) > 1 else RELEASE, Path(name))
