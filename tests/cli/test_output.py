"""Nothing is lost, however a run ends."""

import os
import signal
import subprocess
import sys
import time

import pytest

from support.constants import PAPER, ROOT
from support.manual import shell

GOLDEN = (ROOT / "qasm_out" / "paper.qasm").read_text()


@pytest.fixture
def old(folder):
    (folder / "big.fsm").write_text(
        "problem = sfsc\nx = input(300000)\ny = input(300000)\nd = 99999"
    )
    (folder / "o.qasm").write_text("old")
    yield
    assert (folder / "o.qasm").read_text() == "old"
    assert sorted(os.listdir(folder)) == ["big.fsm", "o.qasm"]


def test_an_error_leaves_the_old_file(old, cli):
    assert cli("big.fsm", "-o", "o.qasm", "--max-gates", 5).status == 2


def test_a_failed_write_leaves_the_old_file(old, folder):
    status, out = shell("ulimit -f 64; fsmc big.fsm -o o.qasm", folder)
    assert (status, out) == (2, "error: cannot write o.qasm: File too large\n")


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_leaves_the_old_file(old, folder, number):
    with subprocess.Popen(
        [sys.executable, "-m", "fsmc", "big.fsm", "-o", "o.qasm"],
        stderr=subprocess.PIPE,
        # A test run in the background would hand down an ignored signal.
        preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
    ) as process:
        while len(os.listdir(folder)) < 3 and process.poll() is None:
            time.sleep(0.005)
        process.send_signal(number)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode == 128 + number


@pytest.mark.slow
def test_a_closed_pipe_ends_quietly(old, folder):
    for option in ("", "-o /dev/stdout"):
        assert shell(f"fsmc big.fsm {option} | head -n 1", folder) == (0, "OPENQASM 3.0;\n")


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("where", ["> /dev/full", "-o /dev/full"])
def test_a_full_disk(folder, where):
    status, out = shell(f"fsmc '{PAPER}' {where}", folder)
    assert status == 2 and out.endswith("No space left on device\n") and out.count("\n") == 1


@pytest.mark.parametrize("output", ["a.fsm", "./x.txt", "soft", "hard"])
def test_an_input_is_never_overwritten(cli, folder, output):
    source = 'problem = fpm\nx = file("x.txt")\ny = "01"\nd = 1'
    (folder / "a.fsm").write_text(source)
    (folder / "x.txt").write_text("01")
    (folder / "soft").symlink_to("x.txt")
    (folder / "hard").hardlink_to("a.fsm")
    done = cli("a.fsm", "-o", output)
    assert done.status == 2 and "refusing to overwrite" in done.err
    assert ((folder / "a.fsm").read_text(), (folder / "x.txt").read_text()) == (source, "01")


def test_nor_is_a_file_that_came_on_standard_input(folder):
    (folder / "a.fsm").write_text(PAPER.read_text())
    assert shell("fsmc - -o a.fsm < a.fsm", folder)[0] == 2
    assert (folder / "a.fsm").read_text() == PAPER.read_text()


def test_a_link_is_followed_and_permissions_stay(cli, folder):
    (folder / "real").write_text("old")
    (folder / "real").chmod(0o640)
    (folder / "link").symlink_to("real")
    assert cli(PAPER, "-o", "link").status == 0
    assert (folder / "link").is_symlink() and (folder / "real").read_text() == GOLDEN
    assert (folder / "real").stat().st_mode & 0o777 == 0o640


@pytest.mark.slow
def test_dev_stdout_is_written_through(folder):
    script = f"{{ echo before; fsmc '{PAPER}' -o /dev/stdout; echo after; }} > log; cat log"
    assert shell(script, folder) == (0, f"before\n{GOLDEN}after\n")
    assert shell(f"fsmc '{PAPER}' -o /dev/stdout --check --engine bits 2> log", folder) == (
        0,
        GOLDEN,
    )


@pytest.mark.parametrize(
    ("output", "cause"), [(".", "directory"), ("no/o.qasm", "create its folder")]
)
def test_an_impossible_output(cli, output, cause):
    done = cli(PAPER, "-o", output)
    assert done.status == 2 and cause in done.err


def test_a_disk_that_fills_with_the_last_bytes_leaves_no_draft(old, folder):
    status, out = shell(f"ulimit -f 1; fsmc '{PAPER}' -O depth --target compact -o o.qasm", folder)
    assert (status, out) == (2, "error: cannot write o.qasm: File too large\n")
