"""The dialects of OpenQASM that consumers accept. docs/toolchains.md says why each differs."""

from typing import NamedTuple


class Target(NamedTuple):
    opening: str = 'OPENQASM 3.0;\ninclude "stdgates.inc";'
    qubits: str = "qubit[{size}] {name};"
    answer: str = "bit[1] answer;"
    measure: str = "answer[0] = measure {name}[0];"
    # Tables in templates/gates for the gates that the consumer lacks, and its names for others.
    tables: tuple[str, ...] = ()
    names: tuple[tuple[str, str], ...] = ()
    # Whether a layer is one statement on slices.
    slices: bool = False


TARGETS = {
    "portable": Target(),
    "compact": Target(slices=True),
    "braket": Target(
        opening="OPENQASM 3.0;",
        names=(("cx", "cnot"), ("ccx", "ccnot"), ("tdg", "ti"), ("sdg", "si")),
    ),
    "pennylane": Target(opening="OPENQASM 3.0;", measure="answer = measure {name};"),
    "qasm2": Target(
        opening='OPENQASM 2.0;\ninclude "qelib1.inc";',
        qubits="qreg {name}[{size}];",
        answer="creg answer[1];",
        measure="measure {name}[0] -> answer[0];",
        tables=("qasm2",),
    ),
}
