"""A mistake is refused at its call, and changes nothing."""

import re

import pytest

import fsmc
from fsmc.reader.loading import from_text

MISTAKES = {
    "p.match(x=a, y=b[:3], out=c)": "sizes do not fit match: x has 4, y has 3, out has 4",
    "p.match(x=a, y=b, out=c[:3])": "sizes do not fit",
    "p.match(x=a, y=b, out=c[:2], width=1)": "sizes do not fit",
    "p.match(x=a, y=a, out=c)": "x and y of match overlap in a",
    "p.extension(source=a, out=b, shift=1)": "sizes do not fit",
    "p.extension(source=a, out=b[:2], shift=0)": "sizes do not fit",
    "p.extension(source=a, out=b[:2], shift=1.0)": "whole number",
    "p.rotation(a, shift=1, control=b)": "control of rotation has 4",
    "p.rotation(a, shift=4, control=a[2])": "overlap",
    "p.rotation(a, shift=1, control=a[2])": "overlap",
    "p.rotation(a, shift='1')": "whole number",
    "p.conjunction(a=a, b=b, out=c, control=b[:2])": "sizes do not fit",
    "p.conjunction(a=a[::2], b=a[::-1][1::2], out=c[:2])": "a and b of conjunction overlap",
    "p.reverse_copy(control=None, source=a, out=b)": "must be a register",
    "p.disjunction(source=a, out=b)": "out must be one qubit",
    "p.cnot(source=a, out=other)": "another program",
    "p.toffoli(a=a, b=b, out=[0, 1])": "must be a register",
    "p.not_(a[2:2])": "empty slice",
    "p.not_(a[4])": "no qubits at 4",
    "p.not_(a[::0])": "no qubits at",
    "p.not_(a['0'])": "no qubits at",
    "p.load(a, bits='101')": "bits has 3",
    "p.load(a, bits='1021')": "0s and 1s",
    "p.load(a, bits=16)": "must fit 4 qubits",
    "p.load(a, bits=-1)": "negative",
    "p.inverse([])": "has recorded",
    "with p.record() as steps: p.inverse(steps)": "still being recorded",
    "with fsmc.Program().record() as steps: pass\np.inverse(steps)": "has recorded",
    "p.measure()": "needs a register",
    "p.measure(a, a[0])": "overlap",
    "p.register('a', 1)": "taken",
    "p.register('x', 1)": "standard gate",
    "p.register('cnot', 1)": "standard gate",
    "p.register('input', 1)": "keyword",
    "p.register('answer', 1)": "own statements",
    "p.register('out0', 1)": "own statements",
    "p.register('Big', 1)": "lower-case",
    "p.register('λ', 1)": "lower-case",
    "p.register(7, 1)": "must be text",
    "p.register('d', 0)": "from 1 to",
    "p.evaluate(d=1)": "unknown register",
    "p.evaluate(a=16)": "must fit",
    "p.evaluate(a='1')": "whole number",
    "p.compile(target='qasm9')": "unknown value for target",
    "p.compile(max_gates=1)": "past the limit",
    "fsmc.check(p.compile())": "no instance",
    "fsmc.Program().compile()": "no register",
}


@pytest.mark.parametrize("call", MISTAKES)
def test_it_is_refused_and_changes_nothing(call):
    p = fsmc.Program()
    names = {name: p.register(name, 4) for name in "abc"}
    p.cnot(source=names["a"], out=names["b"])
    before = p.compile().qasm()
    with pytest.raises(fsmc.FsmError, match=re.escape(MISTAKES[call])):
        exec(call, names | {"p": p, "fsmc": fsmc, "other": fsmc.Program().register("c", 4)})
    assert p.compile().qasm() == before


@pytest.mark.parametrize("target", ["portable", "pennylane", "qasm2"])
def test_a_measurement_takes_only_its_qubits_and_comes_last(target):
    program = fsmc.Program()
    bits = program.register("bits", 3)
    program.measure(bits[1])
    circuit = program.compile(target=target)
    assert from_text(circuit.qasm()).gates.table.tolist() == [[-1, -1, 0, 1]]
    with pytest.raises(fsmc.FsmError, match="no step can follow"):
        program.not_(bits)
    with pytest.raises(fsmc.FsmError, match="cannot measure"):
        circuit.gate()
    assert circuit.stats().gates == 0 and "measure" in circuit.draw()


def test_a_circuit_keeps_the_steps_that_it_was_compiled_with():
    program = fsmc.Program()
    bits = program.register("bits", 3)
    program.load(bits, bits=0b011)
    circuit = program.compile()
    assert program.evaluate() == {"bits": 0b011}
    program.load(bits, bits="011")
    assert program.evaluate() == {"bits": 0b101} and circuit.stats().gates == 2
