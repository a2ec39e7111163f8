import io
import json
import os
import pty
import signal
import subprocess
import sys
import termios
from xml.etree import ElementTree

import pytest

import fsmc
from support.constants import FORMS, PAPER, ROOT, STRATEGIES
from support.manual import shell

FIND = ROOT / "examples" / "find.fsm"

LONGEST = ROOT / "examples" / "run" / "longest.fsm"

GOLDEN = (ROOT / "qasm_out" / "paper.qasm").read_text()


def write(text):
    with open("a.fsm", "w", encoding="utf-8") as file:
        file.write(text)
    return "a.fsm"


def test_to_standard_output(cli):
    assert cli(PAPER) == (0, GOLDEN, "")


def test_check_keeps_out_of_the_qasm(cli, folder):
    piped, saved = cli(PAPER, "--check", "--engine", "bits"), cli(PAPER, "-o", "o.qasm", "--check")
    assert (piped.status, piped.out, saved.status, saved.err) == (0, GOLDEN, 0, "")
    assert "answer:  true" in piped.err
    assert "aer on 1 input" in saved.out
    assert (folder / "o.qasm").read_text() == GOLDEN


@pytest.mark.slow
def test_standard_input_and_python_m(folder):
    assert shell(f"cat '{PAPER}' | '{sys.executable}' -m fsmc -", folder) == (0, GOLDEN)
    status, out = shell(f"fsmc '{PAPER}' | fsmc check '{PAPER}' - --engine bits", folder)
    assert (status, out.splitlines()[-1]) == (0, "check passed")


def test_compiling_imports_nothing_heavy(folder):
    _, imports = shell(f"'{sys.executable}' -X importtime -m fsmc '{PAPER}' -o o.qasm", folder)
    assert "jinja2" in imports
    assert not [name for name in ("qiskit", "numpy", "openqasm3", "pysat") if name in imports]


def test_a_failed_check_is_status_1(cli, folder):
    (folder / "o.qasm").write_text(GOLDEN.replace("x result[0];\n", ""))
    plain, done = cli("check", PAPER, "o.qasm"), cli("check", PAPER, "--json", "o.qasm")
    assert plain.status == done.status == 1
    assert '  x = "AGCCATGCCAATGCAT"\n  y = "CGCGATACCAATTCAT"\n  d = 5\n' in plain.out
    report = json.loads(done.out)
    assert (report["ok"], report["answer"], report["proved"]) == (False, False, False)
    assert report["counterexample"]["d"] == 5


def test_only_a_finished_proof_is_status_0(cli):
    source = write("problem = sfsc\nx = input(20)\ny = input(20)\nd = input")
    words = ["check", source, "--engine", "bits", "--prove", "--json"]
    done, cut_short = cli(*words), cli(*words, "--timeout", 0)
    assert (done.status, cut_short.status) == (0, 1)
    assert (json.loads(done.out)["proved"], json.loads(done.out)["answer"]) == (True, None)
    assert json.loads(cut_short.out)["proved"] is False


def test_stats(cli):
    one = json.loads(cli("stats", PAPER, "-O", "depth", "--json").out)
    every = json.loads(cli("stats", PAPER, "--compare", "--json").out)
    assert list(every) == STRATEGIES
    assert one == every["depth"] == dict(fsmc.compile(fsmc.load(PAPER), "depth").stats())


def test_max_gates(cli, folder):
    gates = json.loads(cli("stats", PAPER, "--json").out)["gates"]
    assert cli(PAPER, "--max-gates", gates).status == 0
    done = cli(PAPER, "--max-gates", gates - 1, "-o", "o.qasm")
    assert done.status == 2 and f"{gates:,} gates" in done.err
    assert not list(folder.iterdir())


@pytest.mark.slow
def test_too_many_gates_to_write_can_still_be_counted(cli):
    source = write("problem = sfsc\nx = input(1048576)\ny = input(1048576)\nd = 349525")
    assert cli(source)[:2] == cli("check", source)[:2] == (2, "")
    assert json.loads(cli("stats", source, "--json").out)["gates"] > 10**8


def test_a_note_goes_to_standard_error(cli):
    done = cli(write('problem = fpm\nx = "011"\ny = "01"\nd = 1'))
    assert done.status == 0 and done.err.startswith("note: the lengths differ")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ([], "required: instance"),
        (["nowhere.fsm"], "nowhere.fsm: no such file"),
        (["."], "is a directory"),
        ([PAPER, "-O", "dept"], "did you mean 'depth'"),
        ([PAPER, "--chek"], "did you mean '--check'"),
        (["chek", PAPER], "did you mean 'check'"),
        ([PAPER, "out.qasm"], "use -o"),
        ([PAPER, "--max-gates", "-1"], "invalid number"),
        (["check", PAPER, "--timeout", "nan"], "invalid number"),
        (["check", PAPER, "nowhere.qasm"], "no such file"),
        (["check", PAPER, PAPER], "syntax error"),
        (["trace", ROOT / "examples" / "search.fsm"], "has a quantum input"),
        ([PAPER, "--rounds", "1"], "has no rounds"),
        ([FIND, "--rounds", "-1"], "cannot be negative"),
        (["run", FIND, "--rounds", "1"], "chooses its own"),
        (["stats", LONGEST], "needs a d"),
        (["trace", LONGEST], "needs a d"),
        (["check", PAPER, "--layout", "nowhere.json"], "name that file too"),
        (["draw", PAPER, "-o", "a.gif"], ".pdf, .svg or .png"),
    ],
)
def test_bad_usage_is_status_2(cli, words, cause):
    done = cli(*words)
    assert (done.status, done.out) == (2, "")
    assert cause in done.err


@pytest.mark.parametrize("command", [[], ["run"], ["check"], ["stats"], ["trace"], ["draw"]])
def test_help_and_version(cli, command):
    done = cli(*command, "--help")
    assert done.status == 0 and "example" in done.out
    assert cli(*command, "--version") == (0, f"fsmc {fsmc.__version__}\n", "")


def test_trace_lists_every_position(cli):
    lines = cli("trace", write('problem = sfsc\nx = "00010"\ny = "00000"\nd = 2')).out.splitlines()
    assert lines[-2:] == ["Matching positions: 0, 1", "Answer: true"]
    lines = cli("trace", ROOT / "examples" / "no_wraparound.fsm").out.splitlines()
    assert lines[-2:] == ["Matching positions: none", "Answer: false"]


@pytest.mark.slow
def test_the_drawing_has_the_papers_boxes(cli, folder):
    text = cli("draw", PAPER).out
    assert cli("draw", PAPER, "-o", "a.svg") == cli("draw", PAPER, "-o", "a.png") == (0, "", "")
    labels = [(node.text or "").strip() for node in ElementTree.parse("a.svg").iter()]
    for label, count in {"REV": 1, "EXT 1": 1, "EXT 2": 1, "AND": 3, "ROT 4": 1, "OR": 1}.items():
        assert text.count(f" {label} ") == labels.count(label) == count
    assert (folder / "a.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.mostly_slow(quick=1)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
def test_everything_draws(cli, optimize, form):
    for path in sorted(ROOT.glob("examples/*.fsm")):
        done = cli("draw", path, "-O", optimize, "--form", form)
        assert done.status == 0 and "str_x: " in done.out


def test_a_search_is_drawn_as_one_round_with_its_count(cli):
    few, many = (cli("draw", FIND, "-O", "toffoli", "--rounds", count).out for count in (2, 7))
    assert "round ×2" in few and many == few.replace("×2", "×7")
    assert few.count("diffusion") == 1


def test_standard_input_needs_no_device_file(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(GOLDEN.encode())))
    assert cli("check", PAPER, "-", "--engine", "bits").status == 0


def test_what_is_not_verified_is_status_1_and_says_so(cli):
    done = cli("check", PAPER, "--engine", "bits", "--prove", "--timeout", 0)
    assert done.status == 1 and "not verified: not proved" in done.out


def test_ctrl_c_ends_a_run_cleanly(cli, monkeypatch):
    monkeypatch.setattr("fsmc.running.device.read", lambda *_: signal.raise_signal(signal.SIGINT))
    # A background job starts with SIGINT ignored, and Python then installs no handler for it.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        assert cli("run", LONGEST) == (130, "", "interrupted\n")
    finally:
        signal.signal(signal.SIGINT, previous)


def on_a_terminal(*words, **variables):
    """What the command shows on a terminal, with progress from the start."""
    code = "from fsmc.cli import main, terminal; terminal.Console.DELAY = 0; main.program()"
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    environment = os.environ | {"TERM": "xterm", "NO_COLOR": ""} | variables
    command = [sys.executable, "-c", code, *map(str, words)]
    subprocess.run(command, stdout=theirs, stderr=theirs, env=environment, check=True)
    os.write(theirs, b"<end>")
    shown = b""
    while not shown.endswith(b"<end>"):
        shown += os.read(ours, 65536)
    os.close(ours), os.close(theirs)
    return shown.decode()


@pytest.mark.slow
def test_colour_and_progress_only_on_a_terminal(cli, monkeypatch):
    words = ["check", PAPER, "--engine", "bits"]
    coloured, plain = on_a_terminal(*words), on_a_terminal(*words, NO_COLOR="1")
    assert "\x1b[" in coloured and "\x1b" not in plain
    assert "\rreading gates" in coloured and "\rreading gates" in plain
    assert "\rlength 1: " in on_a_terminal("run", LONGEST)
    monkeypatch.setattr("fsmc.cli.terminal.Console.DELAY", 0)
    piped = cli(*words)
    assert piped.err == "" and "\x1b" not in piped.out


def test_the_word_compile_may_come_first(cli, folder):
    assert cli("compile", PAPER, "-O", "depth").out == cli(PAPER, "-O", "depth").out != ""
    (folder / "compile").write_text('problem = fpm\nx = "01"\ny = "01"\nd = 1')
    assert "qubit[2] str_x" in cli("compile").out


@pytest.mark.parametrize("emit", ["qasm", "gate"])
@pytest.mark.parametrize("after", [[], [PAPER]])
def test_a_circuit_in_place_of_the_instance(emit, after, cli, folder):
    cli(PAPER, "--form", "oracle", "--emit", emit, "-o", "out.qasm")
    done = cli("check", "out.qasm", *after)
    assert done.status == 2 and "the instance comes first" in done.err


@pytest.mark.parametrize(("word", "key"), [("text", "x"), ("Pattern", "y"), ("length", "d")])
def test_the_usual_word_for_a_key(word, key, cli, folder):
    (folder / "a.fsm").write_text(f'problem = find\n{word} = "01"')
    assert cli("a.fsm").err.rstrip().endswith(f"is called {key}")


def test_the_long_flags(cli):
    options = ["--optimize", "qubits", "--gates", "clifford+t", "--target", "qasm2"]
    checking = ["--engine", "bits", "--prove", "--timeout", 99, "--seed", 1]
    words = ["--output", "b.qasm", "--emit", "qasm", "--max-gates", 9999, "--check"]
    assert cli(PAPER, *words, *options, *checking).status == 0
    report = json.loads(cli("check", PAPER, "b.qasm", "--json", *checking).out)
    assert (report["ok"], report["answer"], report["engines"]) == (True, True, {"bits": 1})
    assert cli("check", PAPER, "b.qasm", "--form", "phase").status == 2


@pytest.mark.parametrize(("command", "symbol"), [("draw", "┌"), ("trace", "λ")])
def test_the_output_is_utf_8_whatever_the_systems_encoding(command, symbol, folder):
    status, printed = shell(f"PYTHONIOENCODING=cp1252 fsmc {command} {PAPER}", folder)
    assert status == 0 and symbol in printed and "\\u" not in printed
