import dataclasses
import pickle

import pytest

import fsmc
from fsmc import Instance
from support.instances import shape


def test_the_public_names_are_documented():
    names = "Circuit Diff FolderDiff FsmError Input Instance Program Report Result Stats"
    assert fsmc.__all__ == f"{names} check compile diff diff_folder load parse run".split()
    members = vars(fsmc.Circuit) | vars(fsmc.Program)
    methods = [value for name, value in members.items() if name[0] != "_"]
    assert all(thing.__doc__ for thing in [*methods, *(vars(fsmc)[name] for name in fsmc.__all__)])


def test_write_and_check_a_file(folder):
    circuit = fsmc.compile(Instance(problem="sfsc", x="0110", y="0111", d=3), "depth", "oracle")
    circuit.write(folder / "o.qasm")
    assert (folder / "o.qasm").read_text() == circuit.qasm()
    report = fsmc.check(circuit.instance, folder / "o.qasm", form="oracle", engine="bits")
    assert report and report.answer is report["answer"] is True


def test_an_error_carries_its_place_and_what_the_command_prints(cli, folder):
    (folder / "a.fsm").write_text("problem = sfsc\n  dd = 3\n")
    with pytest.raises(fsmc.FsmError) as caught:
        fsmc.load("a.fsm")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line, error.column, error.message) == (
        "a.fsm",
        2,
        3,
        "unknown key 'dd'",
    )
    assert cli("a.fsm").err == f"{error}\n"


@pytest.mark.parametrize(
    "call",
    [
        lambda: fsmc.compile("a.fsm"),
        lambda: fsmc.compile(shape(4, 2), optimize="fast"),
        lambda: fsmc.compile(shape(4, 2), target=None),
        lambda: fsmc.compile(shape(4, 2), max_gates=10),
        lambda: fsmc.compile(shape(2**24, 2**20)).qasm(),
        lambda: fsmc.compile(shape(2**24, 2**20)).to_qiskit(),
        lambda: fsmc.check("a.qasm"),
        lambda: fsmc.check(shape(4, 2), engine="fast"),
        lambda: fsmc.check(shape(4, 2), "a.qasm", qasm=""),
        lambda: fsmc.parse(b"d = 1"),
    ],
)
def test_a_bad_call(call):
    with pytest.raises(fsmc.FsmError):
        call()


@pytest.mark.slow
def test_an_instance_and_the_reports_print_briefly_at_any_size():
    small = fsmc.Instance("sfsc", "0110", fsmc.Input(4), 2)
    assert eval(repr(small), vars(fsmc)) == small
    long = fsmc.Instance("fpm", fsmc.Input(5000), fsmc.Input(5000), 2)
    wrong = fsmc.check(long, qasm=fsmc.compile(long.varied(d=1), "qubits").qasm(), engine="bits")
    assert len(wrong.counterexample["x"]) == 5000
    many = fsmc.run(fsmc.Instance("find", "01" * 100, "01"), all=True)
    assert len(many.hits) == 100
    for value in (long.varied(x="01" * 2500), wrong, many, fsmc.compile(small).stats()):
        assert len(repr(value)) < 800


def test_a_drawing_is_a_string():
    drawing = fsmc.compile(fsmc.Instance("fpm", "01", "01", 1)).draw()
    assert isinstance(drawing, str) and "str_x" in drawing


def test_an_instance_is_a_frozen_dataclass():
    instance = Instance("find", "GATTACA", "TTA", alphabet="dna")
    assert dataclasses.replace(instance, y="gga") == Instance(
        "find", "GATTACA", "GGA", alphabet="dna"
    )
    assert pickle.loads(pickle.dumps(fsmc.compile(instance).instance)) == instance
