"""The fast reader against the reference parser, and what each makes of unusual files."""

from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit import qasm2, qasm3
from qiskit.quantum_info import Operator

import fsmc
from fsmc import Instance
from fsmc.checker.engines.aer_circuit import is_written_like_ours
from fsmc.reader import library, parsing
from fsmc.reader.lines import read
from fsmc.reader.loading import from_text
from support.constants import TARGETS

HEAD = 'OPENQASM 3.0;\ninclude "stdgates.inc";\nqubit[4] aa;\nqubit[4] bb;\nbit[1] m;\n'


def meaning(text, fast=True, piece=10**9):
    with patch("fsmc.reader.lines.SHORTEST_PIECE", 0):  # The text is to stay cut where it is.
        gates = read([text[k : k + piece] for k in range(0, len(text), piece)], "f.qasm", fast=fast)
    return gates.registers, gates.bit_registers, gates.notes, gates.unrolled().tolist()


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
    *["if (m == 1) cz aa[0], bb[0];", "else x aa[0];", "let a1 = aa[1];", "rz(0.5) aa[0];"],
    *["for int i in [0:1] {\nx aa[1];\n}", "for int i in [0:1] {", "}"],
    *["/*", "*/", "// /*", "x aa[1]; /* x aa[2];", "m[0] = measure aa[0];", "t aa[1];", "h aa[1];"],
]


@pytest.mark.slow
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
        ("barrier aa;\nbox { delay[1us] aa; }\nx aa[2:];", "x aa[2:3];"),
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
        ("x aa[0:-1];\nx bb[-1:-1:0];", "x aa;\nx bb[{3, 2, 1, 0}];"),
        ("x aa[2 ** 1];\nx aa[7 / 2];\nx aa[1 << 1 | 1];", "x aa[2];\nx aa[3];\nx aa[3];"),
        ("for int i in {1, 0}\n{\n  x aa[i];\n}", "x aa[1];\nx aa[0];"),
        ("for int i in [0:1] {\nx aa[i];\n}", "x aa[0];\nx aa[1];"),
        ("for int i in [1:3] {\n// i\nx aa[0];\n}", "x aa[0];\nx aa[0];\nx aa[0];"),
        ("for int i in [1:0] {\nx aa[0];\n}", ""),
        ("const int k = 1;\nfor int k in {2} x aa[k];\nx aa[k];", "x aa[2];\nx aa[1];"),
        (
            "const int n = 1;\ngate g q { for int i in [0:n] { t q; } }\ninv @ g aa[0];",
            "tdg aa[0];\ntdg aa[0];",
        ),
        ("gate g(z, a) q { p(z) q; p(a / 2) q; }\ng(pi, pi) aa[0];", "z aa[0];\ns aa[0];"),
        (
            "pow(0.5) @ z aa[0];\ninv @ pow(0.5) @ s aa[0];\npow(-2) @ t aa[0];",
            "s aa[0];\ntdg aa[0];\ntdg aa[0];\ntdg aa[0];",
        ),
        ("ctrl @ gphase(pi / 2) aa[0];\nctrl @ z aa[0], aa[1];", "s aa[0];\ncz aa[0], aa[1];"),
        ("pragma files a/*.qasm {\n@note it's /* odd\nx aa[0];", "x aa[0];"),
        ("if (m[0]) {\n  x aa[0];\n}\nelse x aa[1];", "if (m == 1) x aa[0];\nif (!m[0]) x aa[1];"),
        ("if (m == 1) x aa[0];\n// or\nelse { x aa[1]; }", "if (m[0]) x aa[0]; else x aa[1];"),
        ("for int i in [0:2] { if (i == 1) x aa[i]; }", "x aa[1];"),
    ],
)
def test_other_spellings(unusual, plain):
    assert meaning(HEAD + unusual) == meaning(HEAD + plain)


def test_a_large_rewritten_file_stays_off_the_reference_parser(monkeypatch):
    parsed = []
    parse = parsing._parse
    monkeypatch.setattr(parsing, "_parse", lambda text: parsed.append(text) or parse(text))
    lines = [
        f"rz(-{k % 8 + 1}*pi/8) aa[1];\nry({k / 7}) bb[1];\nsx bb[2];\ng aa[0], bb[0];"
        for k in range(500)
    ]
    gates = read([HEAD, "gate g p, q { cx p, q; }\n", "\n".join(lines)], "f.qasm")
    assert len(gates) == 2000 and len(parsed) < 20
    assert gates.outside_clifford_t.startswith("rz, at line 7")


@pytest.mark.parametrize("target", TARGETS)
def test_only_text_like_our_own_is_left_to_qiskits_importers(target):
    text = fsmc.compile(Instance("find", "01101", "11"), target=target, uncompute="measure").qasm()
    assert is_written_like_ours(text)
    for more in ("x str_x[-1];", "x str_x[2:-1:0];", "gate g a { }", 'include "qelib1.inc";'):
        assert not is_written_like_ours(text + more)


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
        ("x $0;", 6, "both physical qubits and declared"),
        ("x aa[4];", 6, "out of range"),
        ("x aa[2:1];", 6, "empty"),
        ("cx aa[0], aa[0];", 6, "same qubit twice"),
        ("ccx aa[0], aa[1];", 6, "takes 3 qubits"),
        ("cx aa[0:1], bb[0:2];", 6, "differ in size"),
        ("x(1) aa[0];", 6, "no parameters"),
        ("while (true) x aa[0];", 6, "does not support"),
        ("if (m[0]) m[0] = measure aa[0];", 6, "does not support"),
        ("m[0] = 1;", 6, "does not support"),
        ('bit[1] other = "0";\nm = other;', 7, "does not support"),
        ('include "other.inc";', 6, "cannot include"),
        ("qubit[2] aa;", 6, "declared twice"),
        ("gate x p { }", 6, "standard gate"),
        ("gate g p { g p; }", 6, "unknown gate 'g' in the definition"),
        ("gate g(a) p { rx(a) p; }\ng aa[0];", 7, "takes 1 parameters"),
        ("gate g p { x p[0]; }\ng aa[0];", 6, "own qubits"),
        ("gate g p { x aa[0]; }\ng aa[1];", 6, "own qubits"),
        ("gate g p, p { }", 6, "argument twice"),
        ("qubit[1] one;\ncx one, aa;", 7, "differ in size"),
        ("cx aa[0:0], bb;", 6, "differ in size"),
        ("ctrl(1.0) @ x aa[0], aa[1];", 6, "must be an integer"),
        ("ctrl(0) @ x aa[0];", 6, "0 controls"),
        ("rx(1 / 0) aa[0];", 6, "divides by zero"),
        ("rx(angle_unknown) aa[0];", 6, "not a constant"),
        ("x aa[9 ** 9 ** 9];", 6, "overflows"),
        ("const uint[2] k = 4;", 6, "does not fit"),
        ("m[0] ^= measure aa[0];", 6, "does not support"),
        ("m[0] |= /* hidden */\nmeasure aa[0];", 7, "does not support"),
        ("for int i in [0:0] { bit c; }\nc = measure aa[0];", 7, "'c' is not a declared bit"),
        ("for int i in [0:1] {\nx aa[0];\n}\nx aa[i];", 9, "'i' is not a constant"),
        ("for int i in [0:1] {\nx aa[0];\nx aa[7];\n}", 8, "out of range"),
        ("for int i in [0:1] {\nx aa[0];", 6, "never closed"),
        ("for int i in [0:99999999999] { x aa[0]; }", 6, "expand past"),
        ("if (m[0]) x aa[0];\nx aa[1];\nelse x aa[2];", 8, "follows no if"),
        ("#pragma braket noise bit_flip(0.1) aa[0]", 6, "does not support"),
        ("let cc = aa ++ aa[0:1];", 6, "part of itself"),
        ("sxdg aa[0];", 6, "unknown gate"),
        ("qubit[10000000000] cc;", 6, "limit"),
        ("OPENQASM 3.0;", 6, "may open with"),
    ],
)
def test_nothing_is_skipped(body, line, cause):
    with pytest.raises(fsmc.FsmError, match=cause) as caught:
        meaning(HEAD + body)
    assert (caught.value.file, caught.value.line) == ("f.qasm", line)


def test_openqasm_2_has_its_own_arithmetic_names_and_library():
    head = 'OPENQASM 2.0;\ninclude "qelib1.inc";\n'
    unusual = "gate swap a, b { CX b, a; }\nqreg input[2];\nswap input[0], input[1];\n"
    unusual += "u1(1/2 * pi) input[0];\nu1(pi * 2^-1 + 0 * ln(2)) input[0];"
    plain = "qreg q[2];\ncx q[1], q[0];\ns q[0];\ns q[0];"
    assert meaning(head + unusual)[3] == meaning(head + plain)[3]
    with pytest.raises(fsmc.FsmError, match="no OpenQASM 2"):
        meaning(head + "qreg q[2];\n{ x q[0]; }")


@pytest.mark.parametrize(
    ("line", "is_in_doubt"),
    [
        ("cx aa[0:1], aa[1:2];", True),
        ("swap aa[0], bb;", True),
        ("cx aa[0], bb;", False),
        ("cx bb, aa[0];", False),
        ("cz aa[0:1], aa[1:2];", False),
    ],
)
def test_a_broadcast_that_may_not_commute_is_in_doubt(line, is_in_doubt):
    assert bool(from_text(HEAD + line).gates.doubt) == is_in_doubt


@pytest.mark.parametrize(
    ("include", "name"),
    [("stdgates", name) for name in library.STDGATES]
    + [("qelib1", name) for name in library.QELIB1 | library.QELIB1_EXTRAS if name != "u0"],
)
def test_the_library_against_qiskits(include, name):
    gate = (library.STDGATES if include == "stdgates" else library.QELIB1 | library.QELIB1_EXTRAS)[
        name
    ]
    angles = [0.3, 1.1, -2.2, 0.7][: gate.parameters]
    ours = library.controlled(gate.matrix(*angles), [1] * gate.controls)
    size = len(ours).bit_length() - 1
    call = name + f"({', '.join(map(str, angles))})" * bool(angles)
    operands = ", ".join(f"q[{k}]" for k in range(size))
    text = f'include "{include}.inc"; qreg q[{size}]; {call} {operands};'
    if include == "stdgates":
        circuit = qasm3.loads(text)
    else:
        circuit = qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    theirs = Operator(circuit).reverse_qargs()
    # The specification gives these two a global phase that Qiskit leaves out.
    assert theirs.equiv(ours) if name in ("u2", "u3") else theirs == Operator(ours)


@pytest.mark.parametrize(
    ("call", "noted"),
    [("pow(1/2) @ z q;", True), ("rz(1/2*pi) q;", True), ("rz(pi/2) q;\npow(4/2) @ s q;", False)],
)
def test_a_fraction_that_is_zero_gets_a_note(call, noted):
    notes = read([f"qubit q;\n{call}"], "a").notes
    assert ["1/2 is 0" in note for note in notes] == [True] * noted


DOUBLED = "gate g0 a { x a; }\n" + "".join(
    f"gate g{k + 1} a {{ g{k} a; g{k} a; }}\n" for k in range(40)
)


@pytest.mark.parametrize(
    "text",
    [
        DOUBLED + "g40 q;",
        DOUBLED + "for int i in [1:9999] { g15 q; }",
        "for int i in [1:1000000] { for int j in [1:1000000] { x q; } }",
        "for int i in [1:100000] { for int j in [1:i] { x q; } }",
        "for int i in [1:9999] { const int n = 9999; if (n > 1) { pow(n) @ x q; } }",
        "gate g(n) a { for int i in [1:9999] { for int j in [1:int(n)] { x a; } } }\ng(9999) q;",
    ],
    ids=range(6),
)
def test_what_is_too_large_is_refused_before_it_expands(text, monkeypatch):
    monkeypatch.setattr("fsmc.reader.calls.placed", None)  # which every gate would go through
    with pytest.raises(fsmc.FsmError, match="expand past"):
        read([f"qubit q;\n{text}"], "a")


def test_what_never_runs_is_not_counted():
    assert (
        len(read([f"qubit q;\n{DOUBLED}for int i in [1:3] {{ if (i > 3) g40 q; g1 q; }}"], "a"))
        == 6
    )


@pytest.mark.parametrize("body", ["", "x aa[0];\n", "cx aa[0], bb[1];\nh bb[0];\n"])
@pytest.mark.parametrize("between", ["", "z aa[1];\n"])
def test_a_loop_that_comes_again_is_read_once_and_means_the_same(body, between):
    text = HEAD + between.join(f"for int i in [0:{k}] {{\n{body}}}\n" for k in (1, 0, 2)) + between
    gates = read([text], "")
    assert len(gates) == body.count(";") + 3 * between.count(";")
    assert gates.unrolled().tolist() == read([text], "", fast=False).unrolled().tolist()


def test_the_same_loop_after_a_new_definition_is_read_again():
    loop = "for int i in [0:1] {\ncnot aa[0], aa[1];\n}\n"
    text = f"OPENQASM 3.0;\nqubit[2] aa;\n{loop}gate cnot a, b {{ cx b, a; }}\n{loop}"
    assert read([text], "").unrolled()[:, 2].tolist() == [0, 0, 1, 1]
