"""The oracles of the problems that have no index: fpm, ffm, sfsc and distance."""

from dataclasses import replace

from fsmc.ir.qubits import Qubits
from fsmc.problem.instance import Instance
from fsmc.problem.registers import LEN_D, POS_J, STARTS
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.matching import ask
from fsmc.strategies.matchers.question import Question, whole_match
from fsmc.strategies.oracles import position
from fsmc.strategies.parts import edits


def shared_window(builder: Builder, shape: Instance, out: Qubits) -> None:
    shape.rule.require_equality()
    question = Question(
        x=builder.x,
        y=builder.y,
        out=out,
        width=shape.alphabet.width,
        d=None if shape.d_is_input else shape.windows.length,
        len_d=builder.declare(LEN_D, shape),
        starts=builder.declare(STARTS, shape),
        any_position=shape.kind.any_position,
        start=shape.start,
        mismatches=shape.rule.limit,
        is_whole_problem=not shape.j_is_input,
    )
    if shape.j_is_input:
        position.ask_at(builder, question, builder.declare(POS_J, shape))
    else:
        ask(builder, question)


def distance(builder: Builder, shape: Instance, out: Qubits) -> None:
    # Between strings of one length, an insertion needs a deletion too. So one edit is a mismatch.
    if shape.x_length == shape.y_length and shape.rule.slack < 2:
        shape.rule.require_equality()
        question = whole_match(
            builder.x, builder.y, out=out, width=shape.alphabet.width, mismatches=shape.rule.limit
        )
        ask(builder, replace(question, is_whole_problem=True))
    else:
        edits.whole_strings(builder, shape, out=out)
