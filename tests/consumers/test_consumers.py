"""Real toolchains on unedited output, by the lines in docs/toolchains.md."""

import itertools
import random
import re
from pathlib import Path

import pytest

import fsmc
from fsmc.strategies.recipe import Matcher, Recipe
from support.constants import FORMS, GATE_SETS, STRATEGIES
from support.toolchains import OTHER, RECIPES, SEARCHES, SIMULATORS, follow, shot


def source_of_an_oracle(n, d):
    return f"problem = sfsc\nx = input({n})\ny = input({n})\nd = {d}"


def source(x, y, d, problem="sfsc"):
    return f"problem = {problem}\nx = {x!r}\ny = {y!r}\nd = {d}\n"


def test_every_toolchain_has_a_recipe():
    wanted = {"Qiskit", "Cirq", "Braket", "pyqasm", "pytket", "MQT", "QDK", "PennyLane"}
    assert wanted <= set(RECIPES)


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(("y", "answer"), [("00010", "1"), ("11100", "0")])
def test_true_and_false(name, gates, y, answer):
    assert follow(name, source("10110", y, 2), "--gates", gates)[0] == answer


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "pytket"])
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(("y", "answer"), [("11", "1"), ("10", "0")])
def test_the_papers_circuit(name, gates, y, answer):
    assert follow(name, source("01", y, 1), "-O", "paper", "--gates", gates)[0] == answer


@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_what_pytket_writes_back_is_still_right(optimize, gates):
    # Its simulator stops at 11 qubits, so larger circuits make the round trip instead.
    from pytket.qasm import circuit_to_qasm_str

    text = "problem = sfsc\nx = input(6)\ny = input(6)\nd = input"
    _, variables = follow("pytket", text, "-O", optimize, "--gates", gates, only_load=True)
    rewritten = circuit_to_qasm_str(variables["circuit"])
    assert fsmc.check(fsmc.parse(text), qasm=rewritten, engine="bits", prove=True).proved


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "pytket"])
@pytest.mark.parametrize(("y", "answer"), [("001", "1"), ("101", "0")])
def test_a_position_that_is_an_input_and_is_left_at_zero(name, y, answer):
    text = source("011", y, 1, "ffm") + "j = input"
    assert follow(name, text, "-O", "qubits")[0] == answer


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "QDK"])
@pytest.mark.parametrize("optimize", ["paper", "depth", "toffoli"])
def test_a_mask_of_starts_loads_whole(name, optimize):
    text = source_of_an_oracle(7, 3) + "\nstarts = input"
    circuit = follow(name, text, "-O", optimize, "--form", "oracle", only_load=True)[1]["circuit"]
    target = "qasm2" if "qasm2" in RECIPES[name]["sh"] else "portable"
    compiled = fsmc.compile(fsmc.parse(text), optimize, "oracle", target=target).compilation
    assert gate_count(name, circuit) == compiled.gates_written()


def gate_count(name, circuit):
    """Gates and measurements, as each toolchain counts them."""
    if name == "Cirq":
        return len(list(circuit.all_operations()))
    if name == "Braket":
        from braket.circuits import Circuit

        return len(Circuit.from_ir(circuit.source).instructions)
    if name == "PennyLane":
        return len(circuit.operations)
    if name == "pytket":
        return circuit.n_gates
    return circuit.num_ops if name == "MQT" else circuit.size()


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "QDK"])
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_every_combination_loads_whole(name, optimize):
    # Symbols that would end a comment, a statement or a block, if they could.
    text = "problem = sfsc\nx = '*/;}é'\ny = '*/;{é'\nd = 2\nalphabet = '*/;}{é'"
    text = text if optimize != "paper" else source("011", "111", 2)
    for form, gates in itertools.product(FORMS, GATE_SETS):
        options = ["-O", optimize, "--form", form, "--gates", gates]
        circuit = follow(name, text, *options, only_load=True)[1]["circuit"]
        target = "qasm2" if "qasm2" in RECIPES[name]["sh"] else "portable"
        lines = fsmc.compile(fsmc.parse(text), optimize, form, gates, target).qasm().splitlines()
        statements = [line for line in lines[2:] if line.endswith(";")]
        declared = [
            line for line in statements if line.startswith(("qubit", "bit", "qreg", "creg"))
        ]
        assert gate_count(name, circuit) == len(statements) - len(declared)


@pytest.mark.parametrize("target", ["portable", "compact"])
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", FORMS)
def test_what_pyqasm_unrolls_is_still_right(target, optimize, form):
    text = "problem = sfsc\nx = input(6)\ny = input(6)\nd = input"
    unrolled, _ = follow("pyqasm", text, "-O", optimize, "--form", form, "--target", target)
    report = fsmc.check(fsmc.parse(text), qasm=unrolled, form=form, engine="bits", prove=True)
    assert report.proved


@pytest.mark.filterwarnings("ignore:This is an experimental")
@pytest.mark.parametrize("optimize", STRATEGIES)
def test_qiskits_rust_importer(optimize):
    from qiskit import qasm3

    for form, gates in itertools.product(FORMS, GATE_SETS):
        circuit = fsmc.compile(fsmc.parse(source("01101", "11100", 3)), optimize, form, gates)
        assert qasm3.loads_experimental(circuit.qasm()) == circuit.to_qiskit()


@pytest.mark.filterwarnings("ignore:This is an experimental")
def test_qiskits_rust_importer_takes_a_search():
    from qiskit import qasm3

    circuit = fsmc.compile(fsmc.Instance("lcs", "01101", "110", 2), "balanced")
    assert qasm3.loads_experimental(circuit.qasm()) == circuit.to_qiskit()


def long_instance(d):
    """200 symbols, which agree on exactly 41 in a row."""
    x = "".join(random.Random(1).choices("01", k=200))
    y = "".join(s if 50 <= k < 91 else "10"[int(s)] for k, s in enumerate(x))
    return fsmc.Instance("sfsc", x, y, d)


@pytest.mark.parametrize("target", ["portable", "compact"])
@pytest.mark.parametrize(("d", "answer"), [(41, "1"), (42, "0")])
def test_qdk_at_thousands_of_qubits(target, d, answer):
    from qdk import openqasm

    circuit = fsmc.compile(long_instance(d), target=target)
    assert circuit.stats().qubits > 3000
    assert openqasm.run(circuit.qasm(), shots=1, as_bitstring=True) == [answer]


@pytest.mark.filterwarnings("ignore:This version of QRE")
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize("form", FORMS)
def test_qdk_counts_agree(optimize, gates, form):
    from qdk import openqasm

    large = (gates, form) == ("toffoli", "circuit")
    instance = long_instance(41) if large else fsmc.parse(source("0110101", "1110001", 3))
    circuit = fsmc.compile(instance, optimize, form, gates)
    stats, counts = circuit.stats(), openqasm.estimate(circuit.qasm()).logical_counts
    assert counts["numQubits"] == stats.qubits
    assert (counts["cczCount"], counts["tCount"]) == (stats.toffoli_count, stats.t_count)
    assert counts["rotationCount"] == 0


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("gates", GATE_SETS)
@pytest.mark.parametrize(("text", "index"), SEARCHES, ids=["find", "lps", "find two"])
def test_a_search_gives_the_right_position(name, gates, text, index):
    if name == "pytket" and '"10"' in text:
        text = 'problem = find\nx = "0010"\ny = "1"'  # the other has too many qubits for it
    follow(name, text, "--gates", gates, "--rounds", "1", only_load=True)
    assert shot(name) == (1, index)


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("options", [[], ["--gates", "clifford+t", "--uncompute", "measure"]])
def test_the_default_search_finds_one_of_several_matches(name, options):
    # With three values of four marked, plain Grover never hits, and the default with 0.95.
    follow(name, 'problem = find\nx = "1011"\ny = "1"', "--text", "table", *options, only_load=True)
    hits = [index for hit, index in (shot(name) for _ in range(12)) if hit]
    assert len(hits) >= 6 and 1 not in hits


@pytest.mark.parametrize("target", ["portable", "compact"])
def test_what_pyqasm_makes_of_the_default_search_is_still_right(target):
    source = 'problem = find\nx = "101101000110"\ny = "10"'
    unrolled, _ = follow("pyqasm", source, "--uncompute", "measure", "--target", target)
    assert fsmc.check(fsmc.parse(source), qasm=unrolled, engine="bits").probability > 0.9


@pytest.mark.parametrize("name", SIMULATORS)
def test_every_round_is_run(name):
    # With one value in four marked, four rounds always hit, and three or five seldom do.
    follow(name, SEARCHES[0][0], "--rounds", "4", only_load=True)
    assert {shot(name) for _ in range(6)} == {(1, 1)}


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_a_lost_cz_changes_the_outcome(name, gates):
    options = ["-O", "toffoli", "--uncompute", "measure", "--gates", gates, "--marked", "1"]
    follow(name, SEARCHES[0][0], *options, only_load=True)
    assert {shot(name) for _ in range(6)} == {(1, 1)}
    text, count = re.subn(r"if .* cz .*\n", "", Path("out.qasm").read_text())
    Path("out.qasm").write_text(text)
    assert count == 4 and any(shot(name) != (1, 1) for _ in range(60))


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "pytket"])
@pytest.mark.parametrize(("y", "answer"), [("11", "1"), ("10", "0")])
def test_a_fixed_circuit_with_measurements(name, y, answer):
    found, _ = follow(name, source("01", y, 1), "-O", "paper", "--uncompute", "measure")
    assert found == answer and "if (" in Path("out.qasm").read_text()


@pytest.mark.parametrize("target", ["portable", "compact"])
def test_what_pyqasm_makes_of_a_search_is_still_right(target):
    options = ["-O", "toffoli", "--uncompute", "measure", "--target", target, "--rounds", "4"]
    unrolled, _ = follow("pyqasm", SEARCHES[0][0], *options)
    report = fsmc.check(fsmc.parse(SEARCHES[0][0]), qasm=unrolled, rounds=4, engine="bits")
    assert report.ok and report.probability == pytest.approx(1)


def test_qdk_finds_a_pattern_in_256_symbols():
    text = "".join(random.Random(2).choices("01", k=256))
    pattern = text[201:217]
    assert text.count(pattern) == 1
    follow(
        "QDK",
        f"problem = find\nx = {text!r}\ny = {pattern!r}",
        "-O",
        "toffoli",
        "--marked",
        "1",
        only_load=True,
    )
    # A shot misses once in 19,000.
    assert shot("QDK") == (1, 201) or shot("QDK") == (1, 201)


@pytest.mark.parametrize("name", [name for name in SIMULATORS if name != "pytket"])
@pytest.mark.parametrize(("y", "answer"), [("11", "1"), ("00", "0")])
def test_cells_that_reset_their_garbage(name, y, answer, monkeypatch):
    recipe = Recipe(Matcher.QUBITS, resets_cells=True)
    monkeypatch.setattr("fsmc.selection.plan.choose", lambda *_, **__: recipe)
    text = f'problem = distance\nx = "101"\ny = "{y}"\nedits = 1'
    if name == "PennyLane":  # It keeps a qubit for each measurement, so it only loads the file.
        assert follow(name, text, "--uncompute", "measure", only_load=True)[1]["circuit"].operations
    else:
        assert follow(name, text, "--uncompute", "measure")[0] == answer


def test_qdk_compiles_an_oracle_to_qir():
    from qdk import openqasm

    oracle = fsmc.compile(fsmc.parse(source_of_an_oracle(256, 85)), "toffoli", "oracle")
    qir = str(openqasm.compile(oracle.qasm()))
    assert qir.count("call void @__quantum__qis__ccx__body") == oracle.stats().toffoli_count


@pytest.mark.parametrize("form", ["oracle", "phase"])
@pytest.mark.parametrize(
    "text",
    [
        source_of_an_oracle(4, 2),
        source_of_an_oracle(5, "input"),
        "problem = ffm\nx = input(6)\ny = input(6)\nd = 2\nj = 1",
        'problem = find\nx = "01101"\ny = input(2)',
    ],
)
def test_an_oracle_that_braket_exports_is_checked(text, form):
    Path("instance.fsm").write_text(text)
    fsmc.compile(fsmc.parse(text), "toffoli", form, target="braket").write("out.qasm")
    exec(OTHER["python braket"], variables := {"form": form})
    assert variables["report"].verdict == "passed"
    exec(OTHER["python braket"].replace("qasm=text", "qasm=exported"), variables := {"form": form})
    assert variables["report"].verdict == "failed"


@pytest.mark.parametrize(("name", "target"), [("pytket", "qasm2"), ("cirq", "portable")])
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("form", ["circuit", "oracle"])
def test_a_round_trip_is_checked(name, target, optimize, form):
    Path("instance.fsm").write_text("problem = sfsc\nx = input(4)\ny = input(4)\nd = 2")
    text = fsmc.compile(fsmc.load("instance.fsm"), optimize, form, target=target).qasm()
    verdicts = []
    for written in (text, re.sub("(?=// (load|xnor))", "x str_y[0];\n", text, count=1)):
        Path("out.qasm").write_text(written)
        exec(OTHER[f"python {name}"], variables := {"form": form})
        verdicts.append(variables["report"].verdict)
    assert verdicts == ["passed", "failed"]


@pytest.mark.parametrize(("name", "target"), [("pytket", "qasm2"), ("cirq", "portable")])
@pytest.mark.parametrize("keys", ['problem = find\ny = "101"', "problem = lps\nd = 4"])
def test_a_search_is_checked_after_a_round_trip(name, target, keys):
    Path("instance.fsm").write_text(f'{keys}\nx = "01101000"')
    instance = fsmc.load("instance.fsm")
    verdicts = []
    for x in (instance.x, "00010110"):
        search = fsmc.compile(instance.varied(x=x), "toffoli", gates="clifford+t", target=target)
        assert search.stats().qubits > 17
        Path("out.qasm").write_text(search.qasm())
        exec(OTHER[f"python {name}"], variables := {"form": "circuit"})
        assert "product" in variables["report"].engines
        verdicts.append(variables["report"].verdict)
    assert verdicts == ["passed", "failed"]


@pytest.mark.parametrize("optimize", ["toffoli", "qubits"])
@pytest.mark.parametrize("form", ["oracle", "phase"])
def test_what_pyzx_returns_is_checked(optimize, form):
    Path("instance.fsm").write_text("problem = sfsc\nx = input(4)\ny = input(4)\nd = 2")
    text = fsmc.compile(fsmc.load("instance.fsm"), optimize, form, "clifford+t", "qasm2").qasm()
    verdicts = []
    for written in (text, text.replace("\ntdg ", "\nt ", 1)):
        Path("out.qasm").write_text(written)
        exec(OTHER["python pyzx"], variables := {"form": form})
        verdicts.append(variables["report"].verdict)
    assert verdicts == ["passed", "failed"]


@pytest.mark.parametrize("name", SIMULATORS)
@pytest.mark.parametrize("gates", GATE_SETS)
def test_a_program_of_the_users_own_runs(name, gates):
    program = fsmc.Program()
    a, b, c, e, q = map(program.register, ["a", "b", "c", "e", "qreg_Pi"], [3, 1, 1, 1, 2])
    program.load(a, bits="110")
    program.not_(c)
    program.rotation(a, shift=2, control=c)
    program.disjunction(source=a[:2], out=b)
    program.conjunction(a=a[0], b=b, out=q[1])
    program.reverse_copy(control=e, source=c, out=q[0])
    program.measure(a, q[::-1])
    target = re.search(r"--target (\w+)", RECIPES[name]["sh"])
    program.compile(gates=gates, target=target[1] if target else "portable").write("out.qasm")
    wires = ["a[0]", "a[1]", "a[2]", "qreg_Pi[1]", "qreg_Pi[0]"]  # PennyLane samples by name.
    exec(re.sub(r"wires=.*", f"wires={wires})", RECIPES[name]["python"]), variables := {})
    assert list(map(int, variables["answer"])) == [1, 0, 1, 1, 1]
