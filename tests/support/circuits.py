"""Short ways to compile a circuit, cost it, damage it and refute it."""

import fsmc
from fsmc.checker.engines.trials import Trials
from fsmc.checker.interface import bind
from fsmc.checker.proof.prover import prove
from fsmc.problem.forms import Form
from fsmc.reader.lines import read


def stats_of(instance, *options, **named):
    return fsmc.compile(instance, *options, **named).stats()


def lg(value):
    return (value - 1).bit_length()


def refute(text, instance, form="circuit", rounds=0):
    """The proof alone, with no sampling before it."""
    subject = bind(read([text], ""), instance, Form(form), "")
    return prove(Trials(subject, rounds=rounds, seed=0, text=None), 600)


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
