"""Hands a question to the matcher that the recipe names."""

from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers import (
    balanced,
    depth,
    folded,
    masked,
    mismatches,
    one_ancilla,
    paper,
    qubits,
    toffoli,
)
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.recipe import Matcher

_EXACT_MATCHERS = {
    Matcher.PAPER: paper.match,
    Matcher.DEPTH: depth.match,
    Matcher.TOFFOLI: toffoli.match,
    Matcher.FOLDED: folded.match,
    Matcher.QUBITS: qubits.match,
    Matcher.BALANCED: balanced.match,
    Matcher.ONE_ANCILLA: one_ancilla.match,
}


def ask(builder: Builder, question: Question) -> None:
    """Add the steps that compute the question's answer into `question.out`."""
    if question.mismatches > 0:
        mismatches.match(builder, question)
        return
    match = _EXACT_MATCHERS[builder.recipe.matcher]
    if question.starts.size and builder.recipe.matcher is not Matcher.PAPER:
        match = masked.match
    with builder.stage(Stage.COMPARISON if question.has_one_window else Stage.SCAN):
        match(builder, question)
