"""IR to layers, through one template for each operator."""

import itertools
from functools import cache
from importlib import import_module
from pathlib import Path

import jinja2

from fsmc.emit.layers import Comment, Statement, parse, repeat, undo
from fsmc.ir.grid import Grid
from fsmc.ir.operators import arithmetic, layers, scans, trees
from fsmc.ir.operators.base import Operator
from fsmc.ir.printer import Printer
from fsmc.ir.program import ROUND, Program, Repeat, Step, Undo
from fsmc.ir.qubits import Index

TEMPLATES = Path(import_module("fsmc.templates").__path__[0])

_serial = itertools.count()


def lower(program: Program) -> list[Statement]:
    """The program's layers, with a comment ahead of each operator's."""
    printer = Printer(program)
    rendered: dict[Operator, list[Statement]] = {}

    def steps(some: tuple[Step, ...], undone: bool, headed: bool) -> list[Statement]:
        statements: list[Statement] = []
        prefix = "undo " if undone else ""
        for step in reversed(some) if undone else some:
            if isinstance(step, Undo):
                statements += steps(step.steps, not undone, headed)
            elif isinstance(step, Repeat) and step.over.name == ROUND:
                statements += repeat(step.over, steps(step.steps, False, headed))
            elif isinstance(step, Repeat):
                if headed:
                    statements.append(Comment(prefix + printer.loop(step)))
                loop = repeat(step.over, steps(step.steps, False, False))
                statements += undo(loop) if undone else loop
            else:
                if step not in rendered:
                    rendered[step] = parse(render(step))
                if headed:
                    statements.append(Comment(prefix + printer.operator(step, brief=True)))
                statements += undo(rendered[step]) if undone else rendered[step]
        return statements

    return steps(program.steps, False, True)


def render(operator: Operator) -> str:
    return (
        _environment()
        .get_template(f"{operator.family}/{operator.name}.qasm.j2")
        .render(vars(operator), operator=operator)
    )


def index(passes: int) -> Index:
    """A loop index that no enclosing template uses."""
    return Index(f"i{next(_serial)}", passes)


def rounds(width: int) -> list[tuple[int, int]]:
    """(first node, how many) for each layer of a tree over `width` leaves, as in and_tree."""
    found = []
    first = 0
    while first < width - 1:
        # A layer reads from one register, so it stops where the leaves do.
        leaves = width - 2 * first
        count = max(1, leaves // 2) if leaves > 0 else (width - first) // 2
        found.append((first, count))
        first += count
    return found


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        auto_reload=False,
        optimized=False,  # each template is rendered too few times to repay it
        # An operator that a template prints is lowered in its turn.
        finalize=lambda value: render(value) if isinstance(value, Operator) else value,
    )
    for family in (arithmetic, layers, scans, trees):  # what other templates are made of
        kinds = vars(family).items()
        environment.globals.update({name: kind for name, kind in kinds if isinstance(kind, type)})
    environment.globals.update(index=index, rounds=rounds, Grid=Grid)
    return environment
