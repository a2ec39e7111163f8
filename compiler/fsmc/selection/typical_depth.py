"""The depth of a candidate, in whose tables random bits stand in for the text.

A large lookup takes seconds to follow gate by gate. So a sample of it is measured by itself, and
is added to the depth of the rest of the circuit.
"""

import math
from dataclasses import replace

from fsmc.emit.depth import depths
from fsmc.emit.gate_sets import Rewrites
from fsmc.emit.layers import up_to_one_iteration
from fsmc.emit.levels import TooDeep
from fsmc.emit.lowering import Rendered, lower
from fsmc.ir.operators.lookup import ReadRows
from fsmc.ir.operators.operator import Operator
from fsmc.ir.operators.qrom import Qrom
from fsmc.ir.program import IrProgram, walk
from fsmc.ir.qubits import Qubits

MOST_BITS_FOLLOWED = 1 << 14
FEWEST_ROWS_IN_A_SAMPLE = 32


def typical_depth(
    program: IrProgram, rewrites: Rewrites, *, rounds: int | None, rendered: Rendered, limit: float
) -> int | None:
    """None if the depth is found to be past the limit."""
    samples: dict[object, int] = {}
    of_lookups = 0
    for operator, loops, _ in walk(program.steps):
        if _bits_read(operator) > MOST_BITS_FOLLOWED:
            if operator.key() not in samples:
                samples[operator.key()] = _by_itself(operator, program, rewrites)
            of_lookups += samples[operator.key()] * math.prod(loop.passes for loop in loops)
    limit -= of_lookups
    if limit < 0:
        return None

    statements = lower(program, rendered=rendered, left_out=samples, with_comments=False)
    try:
        if rounds and rounds > 3 and limit < math.inf:
            # This stops early on a hopeless search. Up to the end of its first iteration, it
            # is at most about one and a half times as deep as each further iteration.
            share = 3 * limit / rounds
            depths(program, up_to_one_iteration(statements), rewrites, limit=share)
        return of_lookups + depths(program, statements, rewrites, limit=limit)[0]
    except TooDeep:
        return None


def _bits_read(operator: Operator) -> int:
    if isinstance(operator, ReadRows):
        return operator.rows * operator.out.size
    if isinstance(operator, Qrom):
        return operator.rows * sum(out.size for out in operator.out)
    return 0


def _by_itself(operator: Operator, program: IrProgram, rewrites: Rewrites) -> int:
    """A walk reads its groups one after another, so the first few tell the depth of them all."""
    scale = 1.0
    if isinstance(operator, Qrom):
        rows = min(operator.rows, max(FEWEST_ROWS_IN_A_SAMPLE, 2 * operator.group))
        scale = operator.rows / rows
        operator = replace(operator, rows=rows, address=operator.address[: (rows - 1).bit_length()])
    if isinstance(operator, ReadRows):  # In a loop over bands, the first stands for them all.
        out = Qubits(operator.out.register, operator.out.size, operator.out.start)
        operator = replace(operator, out=out, table=operator.table._replace(drift=()))
    alone = IrProgram(program.registers, (operator,))
    return round(scale * depths(alone, lower(alone, with_comments=False), rewrites)[0])
