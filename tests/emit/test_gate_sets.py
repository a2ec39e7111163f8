"""T counts in Clifford+T, with and without measurement-based uncomputation."""

import re
import shutil

import numpy as np
import pytest
from qiskit.quantum_info import Operator

import fsmc
from fsmc.emit import gate_sets
from fsmc.options import CHOICES
from support.circuits import measured
from support.constants import FORMS, GATE_SETS, STRATEGIES
from support.instances import SMALL_SHAPES, search, shape


@pytest.mark.mostly_slow(quick=5)
@pytest.mark.parametrize("optimize", STRATEGIES)
@pytest.mark.parametrize("instance", SMALL_SHAPES, ids=lambda instance: instance.problem)
def test_four_t_for_each_toffoli(optimize, instance):
    for form in FORMS:
        circuit = fsmc.compile(instance, optimize, form, "clifford+t")
        t_count = circuit.stats().t_count
        text = circuit.qasm()
        # Each Toffoli has two h, and so has a cz. The others are on a search's index.
        czs = len(re.findall(r"\n// phase_flip target=\S+, control=", text))
        czs += len(re.findall(r"\n// diffusion .*control=", text))
        toffolis = (circuit.stats().counts["h"] - text.count("\nh index")) // 2 - czs
        # The Toffoli in the middle of an oracle takes 7.
        assert t_count == 4 * toffolis + 3 * text.count("out=result, exact")
        if optimize in ("paper", "toffoli"):  # The others may pick another recipe for each set.
            # Without a cz, the last AND is computed and uncomputed. A search that stops has one.
            more = 0 if "searching" in text else 2 * czs
            assert fsmc.compile(instance, optimize, form).stats().toffoli_count == toffolis + more


@pytest.mark.parametrize("form", FORMS)
def test_clifford_t_is_exact_as_a_matrix(form):
    matrices = []
    for gates in GATE_SETS:
        circuit = fsmc.compile(shape(3, 2), "qubits", form, gates).to_qiskit()
        matrices.append(Operator(circuit.remove_final_measurements(inplace=False)).data)
    if form == "circuit":  # Only measurements follow, so the phases do not matter.
        matrices = [abs(matrix) for matrix in matrices]
    # The ancillas are the last qubits, and start at zero.
    inputs = 2 ** (6 + (form == "oracle"))
    assert np.allclose(matrices[0][:, :inputs], matrices[1][:, :inputs])


@pytest.mark.parametrize(
    ("instance", "t_count"), [(shape(256, 85), 1228), (search("find", 1024, 16), 4728)]
)
def test_half_the_t_gates(instance, t_count):
    stats = measured(instance, gates="clifford+t").stats()
    assert (stats.t_count, stats.measurements) == (t_count, t_count // 4)
    unitary = fsmc.compile(instance, "toffoli", "phase", "clifford+t").stats()
    assert (unitary.t_count, unitary.measurements) == (2 * t_count, 0)


@pytest.fixture
def new_gate_set(tmp_path, monkeypatch):
    """Adds a gate set as the manual says to: Clifford+T with one change. It returns the name."""

    def add(old, new):
        folder = tmp_path / "gates"
        shutil.copytree(gate_sets.TEMPLATES / "gates", folder)
        text = (folder / "clifford+t.inc").read_text()
        assert old in text
        (folder / f"{tmp_path.name}.inc").write_text(text.replace(old, new))
        monkeypatch.setattr(gate_sets, "TEMPLATES", tmp_path)
        monkeypatch.setitem(CHOICES, "gates", (*CHOICES["gates"], tmp_path.name))
        return tmp_path.name

    return add


SWAP = "gate swap a, b { cx a, b; cx b, a; cx a, b; }"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("h c; t c;", "h c; rz(pi/4) c;", "neither invert nor count the gate 'rz"),
        ("h c; t c;", "h c; sx c;", "neither invert nor count the gate 'sx'"),
        ("sdg c;", "measure c;", "and comes to measure"),
        ("gate nand a, b, c { and a, b, c; x c; }", "", "nand comes to nand"),
        (SWAP, "gate cx a, b { h b; cz a, b; h b; }", "rewrites cx"),
        (SWAP, "gate x a { h a; z a; h a; }", "rewrites x"),
        (SWAP, "gate swap a, b { x a; x b; }", "in swap or its inverse"),
        (SWAP, "gate swap a, b { swap b, a; }", "defined by itself"),
        (SWAP, "gate swap a { x a; }", "wrong number of qubits"),
        (SWAP, "gate swap a, b { cx a, c; }", "wrong operands"),
        (SWAP, "gate turn(angle) a { t a; }", "no definition without parameters"),
        (SWAP, "gate swap a, b { cx a, b; cx b, a; cx a, b }", "no definition"),
    ],
)
def test_a_gate_set_that_cannot_be_inverted_or_counted_is_refused(old, new, cause, new_gate_set):
    with pytest.raises(fsmc.FsmError, match=cause):
        fsmc.compile(shape(1, 1), gates=new_gate_set(old, new))


def test_a_new_gate_set_is_known_by_its_gates_and_not_by_its_name(new_gate_set):
    gates = new_gate_set("ccx a, b, c; sdg c;", "ccx a, b, c; tdg c; tdg c;")
    circuit = fsmc.compile(shape(3, 3, "fpm"), "toffoli", "phase", gates)
    assert fsmc.check(circuit, engine="bits", prove=True).proved
    # The second of the two ANDs is a CZ, as it is in Clifford+T.
    assert circuit.stats().t_count == 2 * 6
