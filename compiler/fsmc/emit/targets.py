"""The dialects of OpenQASM that toolchains accept. docs/toolchains.md says why each differs."""

from typing import NamedTuple

from fsmc.emit.gate_sets import Rewrites


class Target(NamedTuple):
    """How one dialect writes each statement. The defaults are those of `portable`.

    Attributes:
        measure_answer: measures qubit `k` of the register `name` into bit `bit` of the answer.
        measure_only_answer: replaces that if the answer has a single bit.
        declare_outcomes: declares the bits `m` for the `size` measurements that uncompute ANDs.
        measure_ancilla: one of those measurements. It is number {n}, and {0} is its qubit.
        names_each_measurement: that statement declares a name, so no number may come twice.
        if_outcome: makes a gate depend on that measurement.
        one_bit_register: a file may have only one, so `answer` stands in for `m`.
        rewrites: decompose the gates that the toolchain lacks.
        gate_names: the toolchain's own names for standard gates.
        writes_slices: a layer is one statement on slices of registers.
        writes_loops: a search's Grover iterations are loops.
        takes_definitions: the toolchain reads a gate definition correctly.
    """

    opening: str = 'OPENQASM 3.0;\ninclude "stdgates.inc";'
    declare_qubits: str = "qubit[{size}] {name};"
    declare_bits: str = "bit[{size}] {name};"
    measure_answer: str = "answer[{bit}] = measure {name}[{k}];"
    measure_only_answer: str | None = None
    declare_outcomes: str = "bit[1] m;"
    measure_ancilla: str = "m[0] = measure {0};"
    names_each_measurement: bool = False
    if_outcome: str = "if (m == 1)"
    one_bit_register: bool = False
    rewrites: Rewrites = ()
    gate_names: tuple[tuple[str, str], ...] = ()
    writes_slices: bool = False
    writes_loops: bool = False
    takes_definitions: bool = True


TARGETS = {
    "portable": Target(),
    "compact": Target(
        declare_outcomes="bit[{size}] m;",
        measure_ancilla="m[{n}] = measure {0};",
        if_outcome="if (m[{n}])",
        writes_slices=True,
        writes_loops=True,
    ),
    "braket": Target(
        opening="OPENQASM 3.0;",
        if_outcome="if (m[0])",
        one_bit_register=True,
        gate_names=(("cx", "cnot"), ("ccx", "ccnot"), ("tdg", "ti"), ("sdg", "si")),
        writes_loops=True,
    ),
    "pennylane": Target(
        opening="OPENQASM 3.0;",
        measure_answer="let out{bit} = {name}[{k}];\nanswer[{bit}] = measure out{bit};",
        measure_only_answer="answer = measure {name};",
        declare_outcomes="bit m;",
        measure_ancilla="let a{n} = {0};\nm = measure a{n};",
        names_each_measurement=True,
        if_outcome="if (m)",
        takes_definitions=False,
    ),
    "qasm2": Target(
        opening='OPENQASM 2.0;\ninclude "qelib1.inc";',
        declare_qubits="qreg {name}[{size}];",
        declare_bits="creg {name}[{size}];",
        measure_answer="measure {name}[{k}] -> answer[{bit}];",
        declare_outcomes="creg m[1];",
        measure_ancilla="measure {0} -> m[0];",
        rewrites=("qasm2",),
    ),
}
