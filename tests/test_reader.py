"""The fast reader against the reference parser, and what each makes of unusual files."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fsmc
from fsmc import Instance
from fsmc.reader import statements as reference
from fsmc.reader.lines import read
from support import TARGETS

HEAD = 'OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[4] aa;\nqubit[4] bb;\nbit[1] m;\n'


def meaning(text, fast=True, piece=10**9):
    netlist = read([text[k : k + piece] for k in range(0, len(text), piece)], "f.qasm", fast)
    parts = (netlist.operations, netlist.blocks, netlist.block_qubits)
    return netlist.registers, netlist.measurements, netlist.obstacle, *map(list, parts)


def outcome(text, fast):
    try:
        return meaning(text, fast)
    except fsmc.FsmError as error:
        return error.line


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize(("gates", "n"), [("toffoli", 5), ("clifford+t", 2)])
def test_the_two_readers_agree_on_output(target, gates, n):
    text = fsmc.compile(
        Instance("sfsc", "abcab"[:n], "cbcaa"[:n], 2), gates=gates, target=target
    ).qasm()
    assert meaning(text) == meaning(text, fast=False) == meaning(text, piece=17)


LINES = [
    *[
        "x aa[0];",
        "cx aa[0], bb[1];",
        "cx aa[0:2], bb[3:-1:1];",
        " ccx aa[0],aa[1] ,\tbb[2] ; // c",
    ],
    *["swap aa[0:2:3], bb[0:1];", "cx aa[3:-2:0], bb[0:1];", "cx aa[0], bb[0:3];", "z bb[3:3];"],
    *["/*", "*/", "// /*", "x aa[1]; /* x aa[2];", "m[0] = measure aa[0];", "t aa[1];", "h aa[1];"],
]


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from(LINES), min_size=1, max_size=5).map("\n".join),
    st.integers(0, 80),
    st.integers(0, 2),
    st.text("0149-:,; []/\nx", max_size=2),
)
def test_the_two_readers_agree_on_edited_text(body, at, cut, added):
    text = HEAD + body[:at] + added + body[at + cut :]
    assert outcome(text, True) == outcome(text, False)


RUN = (
    "x aa[0];\ncx aa[0], bb[1];\nswap bb[0], aa[0];\n"
    "ccx aa[0], aa[1], bb[2];\ncswap bb[3], aa[3], aa[0];\n" * 4
)


@pytest.mark.parametrize(
    "middle",
    [
        *["", "x aa[4];", "x aa[01];", "x cc[0];", "x m[0];", "cnot aa[0], aa[1];", "x -;"],
        *["cx aa[0], aa[0];", "ccx aa[1], bb[0], aa[1];", "cswap aa[1], aa[1], bb[0];"],
        *["h aa[0];", "m[0] = measure aa[1];", "/*", "let cc = aa;\nx cc[0];", "cx aa[0];"],
    ],
)
def test_the_two_readers_agree_on_long_runs(middle):
    text = f"{HEAD}{RUN}{middle}\n{RUN}".replace("\n\n", "\n") + "// */"
    assert outcome(text, True) == outcome(text, False)


@pytest.mark.parametrize(
    ("unusual", "plain"),
    [
        ("x aa[0]; x aa[1];", "x aa[0];\nx aa[1];"),
        ("cx aa[0],\n  bb[-1];", "cx aa[0], bb[3];"),
        ("/* x aa[0];\nx aa[1];\n*/ x aa[2]; // x aa[3];", "x aa[2];"),
        ("// /*\nx aa[1];\n// */", "x aa[1];"),
        ("cx aa, bb;", "cx aa[0:3], bb[0:3];"),
        ("cx aa[0], bb[{1, 3}];", "cx aa[0], bb[1];\ncx aa[0], bb[3];"),
        ("barrier aa;\nid aa[0];\nx aa[2:];", "x aa[2:3];"),
        ("let cc = aa[2:3] ++ bb[0:0];\nx cc;", "x aa[2:3];\nx bb[0];"),
        (
            "const int k = 2;\nfor int i in [0:k] {\n  cx aa[i], bb[i + 1];\n}",
            "cx aa[0:2], bb[1:3];",
        ),
        (
            "ctrl(2) @ x aa[0], aa[1], bb[0];\ninv @ t aa[0];",
            "ccx aa[0], aa[1], bb[0];\ntdg aa[0];",
        ),
        (
            "gate g p, q\n{\n  cx p, q;\n  s q;\n}\ng aa[0], bb[0];\ninv @ g aa[1], bb[1];",
            "cx aa[0], bb[0];\ns bb[0];\nsdg bb[1];\ncx aa[1], bb[1];",
        ),
        ("measure aa[1] -> m[0];", "m[0] = measure aa[1];"),
    ],
)
def test_other_spellings(unusual, plain):
    assert meaning(HEAD + unusual) == meaning(HEAD + plain)


def test_a_large_rewritten_file_stays_off_the_reference_parser(monkeypatch):
    parsed = []
    parse = reference._parse
    monkeypatch.setattr(reference, "_parse", lambda text: parsed.append(text) or parse(text))
    lines = [f"rz(-{k}*pi/8) aa[1];\nsx bb[2];\ng aa[0], bb[0];" for k in range(500)]
    netlist = read([HEAD, "gate g p, q { cx p, q; }\n", "\n".join(lines)], "f.qasm")
    assert (netlist.gates, len(parsed)) == (1500, 7)
    assert netlist.foreign.startswith("rz, at line 7")


def test_a_file_may_give_a_standard_name_another_meaning():
    head = "OPENQASM 3.0;\nqubit[2] aa;\n"
    assert meaning(head + "gate cnot p, q { x p; }\ncnot aa[0], aa[1];") == meaning(
        head + "x aa[0];"
    )


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("x aa[0]\nx aa[1];", 7, "syntax error"),
        ("x aa[0];\ncx aa[0], bb[", 7, "syntax error"),
        ("x aa[0] ?;", 6, "syntax error"),
        ("/* x aa[0];\nx aa[1];", 6, "never closed"),
        ("gate g p {\nx p;", 6, "never closed"),
        ("frob aa[0];", 6, "unknown gate 'frob'"),
        ("cnot aa[0], aa[1];", 6, "unknown gate 'cnot'"),
        ("x cc[0];", 6, "'cc' is not a declared"),
        ("x $0;", 6, "without a layout"),
        ("x aa[4];", 6, "out of range"),
        ("x aa[2:1];", 6, "empty"),
        ("cx aa[0], aa[0];", 6, "same qubit twice"),
        ("ccx aa[0], aa[1];", 6, "takes 3 qubits"),
        ("cx aa[0:1], bb[0:2];", 6, "differ in size"),
        ("x(1) aa[0];", 6, "no parameters"),
        ("m[0] = measure aa[0];\nx aa[0];", 7, "already measured"),
        ("reset aa[0];", 6, "does not support"),
        ("if (m[0]) x aa[0];", 6, "does not support"),
        ("m[0] = 1;", 6, "does not support"),
        ('bit[1] other = "1";\nm = other;', 7, "does not support"),
        ('include "other.inc";', 6, "does not support"),
        ("qubit[2] aa;", 6, "declared twice"),
        ("gate x p { }", 6, "standard gate"),
        ("gate g p { g p; }", 6, "unknown gate 'g' in the definition"),
        ("gate rx p { rx p; }\nrx aa[0];", 7, "uses itself"),
        ("qubit[10000000000] cc;", 6, "limit"),
        ("OPENQASM 3.0;", 6, "may open with"),
    ],
)
def test_nothing_is_skipped(body, line, cause):
    with pytest.raises(fsmc.FsmError, match=cause) as caught:
        meaning(HEAD + body)
    assert (caught.value.file, caught.value.line) == ("f.qasm", line)
