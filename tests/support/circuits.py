"""Short ways to compile a circuit, cost it, damage it and refute it."""

import fsmc
from fsmc.checker.engines.trials import Trials
from fsmc.checker.proof.limits import Limits
from fsmc.checker.proof.prover import prove
from fsmc.checker.subject import bind
from fsmc.problem.forms import Form
from fsmc.problem.interface import Interface
from fsmc.reader.loading import from_text
from fsmc.selection.measuring import Measurer


def stats_of(instance, *options, **named):
    return fsmc.compile(instance, *options, **named).stats()


def lg(value):
    return (value - 1).bit_length()


def subject_of(text, instance, form, rounds=None):
    file = from_text(text)
    registers = file.gates.registers
    interface = Interface.of_registers(instance, Form(form), registers, name="", rounds=rounds)
    return bind(file, instance, interface)


def refute(text, instance, form="circuit", rounds=None):
    """The proof alone, with no sampling before it."""
    return prove(Trials(subject_of(text, instance, form, rounds)), Limits(seconds=600))


def measurer_of(circuit):
    instance, options, interface, _ = circuit.compilation.plan
    return Measurer(instance.shape, interface, options)


def phase_stats(instance, optimize, **options):
    return fsmc.compile(instance, optimize, "phase", **options).stats()


def looked_up(instance, optimize="toffoli", form="phase", **options):
    return fsmc.compile(instance, optimize, form, text="table", **options)


def wrong_bit(instance, at, optimize, form):
    """The file for a text that differs in one bit."""
    symbols, x = instance.alphabet.symbols, instance.x
    other = x[:at] + symbols[symbols.index(x[at]) ^ 1] + x[at + 1 :]
    return looked_up(instance.varied(x=other), optimize, form, target="compact").qasm()


def measured(instance, optimize="toffoli", form="phase", **options):
    return fsmc.compile(instance, optimize, form, uncompute="measure", **options)
