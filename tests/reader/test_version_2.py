"""What OpenQASM 2 lacks is refused, apart from the global phases that PennyLane writes."""

import pytest

import fsmc
from support.instances import shape

ORACLE = fsmc.compile(shape(2, 2, "fpm"), "depth", "oracle", target="qasm2")


@pytest.mark.parametrize(
    "lines",
    [
        "@x result[0];\nid result[0];",
        "gate g a {\n@x a;\nid a; }",
        "id result[0]; @x\nid result[0];",
    ],
)
def test_a_line_with_an_at_sign_is_not_dropped(lines):
    with pytest.raises(fsmc.FsmError, match="OpenQASM 2 has no annotations") as error:
        fsmc.check(ORACLE, qasm=f"{ORACLE.qasm()}// me@home\n{lines}")
    assert "@x" in error.value.place.text


@pytest.mark.parametrize("line", ["gphase(-1.5707963267948966) result[0];", "gphase(0.3) ;"])
def test_a_global_phase(line):
    report = fsmc.check(ORACLE, qasm=ORACLE.qasm() + line, engine="bits")
    assert report.ok and "global phase" in report.notes[0]


def test_a_file_may_define_its_own_gphase():
    text = ORACLE.qasm() + "gate gphase(t) a { x a; }\ngphase(0.3) result[0];"
    assert fsmc.check(ORACLE, qasm=text, engine="bits").verdict == "failed"
