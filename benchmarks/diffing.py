"""How long `fsmc diff` takes beside writing the file, and for a folder beside single commands."""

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
        stream.write("// a remark\n")
    compare("diff with a comment added")
    with golden.open("a") as stream:
        stream.write("x result[0];\n")
    compare("diff with a last gate added, and its update", "--update")

    small = folder / "small"
    small.mkdir()
    for number in range(100):
        n = 2 + number % 15
        (small / f"{number}.fsm").write_text(
            f"problem = sfsc\nx = input({n})\ny = input({n})\nd = 2"
        )
    process(FSMC, "diff", small, "--update")
    together = process(FSMC, "diff", small, repeats=3).seconds
    files = small.glob("*.fsm")
    apart = sum(process(FSMC, "diff", each, each.with_suffix(".qasm")).seconds for each in files)
    show("diff of a folder of 100", f"{together:.2f} s: {together / apart:.2f} of 100 commands")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
