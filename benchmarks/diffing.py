"""How long `fsmc diff` takes beside writing the file, for the paper's circuit at n = 16,384."""

import tempfile
from pathlib import Path

from measure import FSMC, process, show, source


def main(folder: Path) -> None:
    instance = source(folder, 16_384, 5461)
    golden = folder / "golden.qasm"
    writing = process(FSMC, instance, "-o", golden, repeats=3)
    show("write it", f"{writing.seconds:.2f} s, {writing.megabytes:.0f} MB")

    def compare(label: str, *flags: str) -> None:
        run = process(FSMC, "diff", instance, golden, *flags, repeats=1 if flags else 3)
        ratio = run.seconds / writing.seconds
        show(label, f"{run.seconds:.2f} s, {run.megabytes:.0f} MB: {ratio:.1f} times as long")

    compare("diff of the same file")
    with golden.open("a") as stream:
        stream.write("x result[0];\n")
    compare("diff with a last gate added, and its update", "--update")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
