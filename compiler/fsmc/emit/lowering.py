"""Lowers the IR to layers of gates, through one Jinja template for each operator.

A template gets its operator's arguments by name, and the operator itself as `operator`. To use
another operator, it prints one, as in `{{ FanOut(control=c, out=fan) }}`.
"""

import itertools
from collections.abc import Container
from functools import cache
from importlib import import_module
from pathlib import Path

import jinja2

from fsmc.emit.layers import Comment, LayerLoop, Statement, inverse, on_one_pass, parse, repeat
from fsmc.ir.grid import Grid
from fsmc.ir.operators.arithmetic import Add
from fsmc.ir.operators.counting import UpdateStep
from fsmc.ir.operators.elementary import Cnot, PhaseFlip
from fsmc.ir.operators.operator import Operator
from fsmc.ir.operators.scans import DirtyWindowScan, ToffoliLadder
from fsmc.ir.operators.trees import AndTree, FanOut
from fsmc.ir.printer import Printer
from fsmc.ir.program import GROVER_LOOP, Composite, Inverse, IrProgram, Repeat, Step, Stretches
from fsmc.ir.qubits import LoopIndex

TEMPLATES = Path(import_module("fsmc.templates").__path__[0])
# What a template may build on.
_PARTS = (Add, AndTree, Cnot, DirtyWindowScan, FanOut, Grid, PhaseFlip, ToffoliLadder, UpdateStep)

_loop_numbers = itertools.count()


# The layers of each operator, by its key.
Rendered = dict[object, list[Statement]]


def lower(
    program: IrProgram,
    *,
    rendered: Rendered | None = None,
    left_out: Container[object] = (),
    with_comments: bool = True,
) -> list[Statement]:
    """The program's layers, with a comment in front of those of each operator.

    Programs that share one `rendered` render the operators that they have in common only once. The
    operators whose keys are `left_out` get no layers.
    """
    lowering = _Lowering(program, {} if rendered is None else rendered, left_out)
    return lowering.steps(program.steps, inverted=False, with_comments=with_comments)


class _Lowering:
    def __init__(self, program: IrProgram, rendered: Rendered, left_out: Container[object]) -> None:
        self.printer = Printer(program)
        self.rendered = rendered
        self.left_out = left_out

    def steps(
        self, steps: tuple[Step, ...], *, inverted: bool, with_comments: bool
    ) -> list[Statement]:
        statements: list[Statement] = []
        for step in reversed(steps) if inverted else steps:
            if isinstance(step, Inverse):
                statements += self.steps(
                    step.steps, inverted=not inverted, with_comments=with_comments
                )
            elif isinstance(step, Repeat) and step.over.name == GROVER_LOOP:
                body = self.steps(step.steps, inverted=False, with_comments=with_comments)
                statements += repeat(step.over, body)
            elif isinstance(step, Stretches):
                statements += self._stretches(step, with_comments=with_comments)
            else:
                if with_comments:
                    statements.append(self._comment(step, inverted=inverted))
                forwards = self._forwards(step)
                statements += inverse(forwards) if inverted else forwards
        return statements

    def _stretches(self, step: Stretches, *, with_comments: bool) -> list[Statement]:
        """Its loops share one body, so that whatever is worked out for that serves them all."""
        opening, body = (
            self.steps(steps, inverted=False, with_comments=with_comments)
            for steps in (step.opening, step.steps)
        )
        between = self.steps(step.between, inverted=False, with_comments=False)
        statements: list[Statement] = []
        for number, length in enumerate(step.lengths):
            if with_comments:
                statements.append(Comment(f"Stretch {number + 1} of {len(step.lengths)}"))
            if number > 0:
                statements += on_one_pass(between, {step.gaps.name: number - 1})
            statements += [*opening, LayerLoop(LoopIndex(GROVER_LOOP, length), body)]
        return statements

    def _comment(self, step: Operator | Repeat, *, inverted: bool) -> Comment:
        if isinstance(step, Repeat):
            text = self.printer.loop(step)
        else:
            text = self.printer.operator(step, brief=True)
        return Comment(f"inverse of {text}" if inverted else text)

    def _forwards(self, step: Operator | Repeat) -> list[Statement]:
        if isinstance(step, Repeat):
            # A comment inside the loop would be written again on every pass.
            return repeat(step.over, self.steps(step.steps, inverted=False, with_comments=False))
        key = step.key()
        if key in self.left_out:
            return []
        if key not in self.rendered:
            self.rendered[key] = self._operator(step)
        return self.rendered[key]

    def _operator(self, operator: Operator) -> list[Statement]:
        if isinstance(operator, Composite):
            return self.steps(operator.steps(), inverted=False, with_comments=False)
        return lower_operator(operator)


def lower_operator(operator: Operator) -> list[Statement]:
    """The layers of an operator that has a template."""
    return parse(_render(operator), operator)


def _render(operator: Operator) -> str:
    template = _environment().get_template(f"{operator.family}/{operator.name}.qasm.j2")
    return template.render(vars(operator), operator=operator)


def _render_if_operator(value: object) -> object:
    return _render(value) if isinstance(value, Operator) else value


def _loop_index(passes: int) -> LoopIndex:
    """An index for a loop in a template, with a name that no enclosing template uses."""
    return LoopIndex(f"i{next(_loop_numbers)}", passes)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        auto_reload=False,
        optimized=False,  # Each template is rendered too few times to repay the optimiser.
        finalize=_render_if_operator,
    )
    environment.globals.update({part.__name__: part for part in _PARTS}, loop_index=_loop_index)
    return environment
