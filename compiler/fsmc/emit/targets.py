"""The dialects of OpenQASM that consumers accept. docs/toolchains.md says why each differs."""

from typing import NamedTuple


class Target(NamedTuple):
    opening: str = 'OPENQASM 3.0;\ninclude "stdgates.inc";'
    qubits: str = "qubit[{size}] {name};"
    bits: str = "bit[{size}] {name};"
    # Measures qubit `k` of a register into bit `at` of the answer.
    measure: str = "answer[{at}] = measure {name}[{k}];"
    # For an answer of one bit, if that is spelled otherwise.
    measure_one: str | None = None
    # How an AND is undone by measurement: the declaration of the bits `m`, the measurement of
    # qubit {0}, and what makes a gate depend on it. {n} counts the measurements, of `size` in all.
    scratch: str = "bit[1] m;"
    erase: str = "m[0] = measure {0};"
    condition: str = "if (m == 1)"
    # Whether a file may have only one bit register, so that `answer` stands in for `m`.
    one_register: bool = False
    # Tables in templates/gates for the gates that the consumer lacks, and its names for others.
    tables: tuple[str, ...] = ()
    names: tuple[tuple[str, str], ...] = ()
    # Whether a layer is one statement on slices, and whether a search's rounds are one loop.
    slices: bool = False
    loops: bool = False


TARGETS = {
    "portable": Target(),
    "compact": Target(
        scratch="bit[{size}] m;",
        erase="m[{n}] = measure {0};",
        condition="if (m[{n}])",
        slices=True,
        loops=True,
    ),
    "braket": Target(
        opening="OPENQASM 3.0;",
        condition="if (m[0])",
        one_register=True,
        names=(("cx", "cnot"), ("ccx", "ccnot"), ("tdg", "ti"), ("sdg", "si")),
        loops=True,
    ),
    "pennylane": Target(
        opening="OPENQASM 3.0;",
        measure="let out{at} = {name}[{k}];\nanswer[{at}] = measure out{at};",
        measure_one="answer = measure {name};",
        scratch="bit m;",
        erase="let a{n} = {0};\nm = measure a{n};",
        condition="if (m)",
    ),
    "qasm2": Target(
        opening='OPENQASM 2.0;\ninclude "qelib1.inc";',
        qubits="qreg {name}[{size}];",
        bits="creg {name}[{size}];",
        measure="measure {name}[{k}] -> answer[{at}];",
        scratch="creg m[1];",
        erase="measure {0} -> m[0];",
        tables=("qasm2",),
    ),
}
