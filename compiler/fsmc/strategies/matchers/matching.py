"""Hands a question to the matcher that the recipe names."""

from typing import Protocol

from fsmc.ir.stages import Stage
from fsmc.ir.verifier import InvalidProgram
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers import (
    balanced,
    depth,
    folded,
    masked_depth,
    masked_scan,
    mismatches,
    one_ancilla,
    paper,
    qubits,
    run_lengths,
    toffoli,
)
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.recipe import Matcher


class _MatcherModule(Protocol):
    def applies(self, question: Question) -> bool: ...

    def match(self, builder: Builder, question: Question) -> None: ...


MATCHERS: dict[Matcher, _MatcherModule] = {
    Matcher.PAPER: paper,
    Matcher.DEPTH: depth,
    Matcher.TOFFOLI: toffoli,
    Matcher.FOLDED: folded,
    Matcher.QUBITS: qubits,
    Matcher.BALANCED: balanced,
    Matcher.ONE_ANCILLA: one_ancilla,
    Matcher.RUN_LENGTHS: run_lengths,
    Matcher.MASKED_DEPTH: masked_depth,
    Matcher.MASKED_SCAN: masked_scan,
}


def ask(builder: Builder, question: Question) -> None:
    """Add the steps that compute the question's answer into `question.out`."""
    if question.mismatches > 0:
        mismatches.match(builder, question)  # All strategies share it.
        return
    builder.questions.append(question)
    matcher = builder.recipe.matcher
    if matcher is None:
        return  # The caller only wants to know the questions, to choose a matcher for them.
    if not MATCHERS[matcher].applies(question):
        raise InvalidProgram(f"the matcher {matcher.name.lower()} does not apply to {question}")
    with builder.stage(Stage.COMPARISON if question.has_one_window else Stage.SCAN):
        MATCHERS[matcher].match(builder, question)
