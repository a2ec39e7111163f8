"""Lowers a user's program. Unlike fsmc's own, it may end anywhere, so no gate may leave a phase."""

from collections.abc import Container, Iterator

from fsmc.emit.layers import Layer, LayerGate, LayerLoop, Statement
from fsmc.ir.program import IrProgram
from fsmc.pipeline.heading import STARTS_AT_ZERO
from fsmc.pipeline.lowered import Lowered


class LoweredProgram(Lowered):
    def heading(self, *emit_flags: str) -> list[str]:
        return [
            "A program of the operators for Fixed Substring Matching, built with fsmc.Program.",
            STARTS_AT_ZERO,
        ]

    def lowered(self, program: IrProgram, *, with_comments: bool) -> list[Statement]:
        statements = super().lowered(program, with_comments=with_comments)
        if not self.options.decomposes_toffolis:
            return statements
        return list(_exact(statements, program.interface))


def _exact(statements: list[Statement], registers: Container[str]) -> Iterator[Statement]:
    """A Toffoli into the user's `registers` takes 7 T gates, since they may hold anything.

    One into an ancilla keeps its 4. Its operator undoes it, and any phase with it.
    """
    for statement in statements:
        if isinstance(statement, LayerLoop):
            yield statement._replace(body=list(_exact(statement.body, registers)))
        elif isinstance(statement, Layer) and statement.operands[-1].register in registers:
            yield from _exact_layers(statement)
        else:
            yield statement


def _exact_layers(layer: Layer) -> list[Layer]:
    """Each of these gates is its own inverse."""
    toffoli = Layer(LayerGate("exact_ccx"), layer.operands)
    match layer.gate.name:
        case "and" | "ccx":
            return [toffoli]
        case "nand":
            return [toffoli, Layer(LayerGate("x"), layer.operands[-1:])]
        case "cswap":
            _, a, b = layer.operands
            exchange = Layer(LayerGate("cx"), (b, a))
            return [exchange, toffoli, exchange]
    return [layer]
