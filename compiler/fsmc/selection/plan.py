"""Makes all the choices for a circuit, once."""

from typing import NamedTuple

from fsmc.errors import FsmError
from fsmc.options import Options
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.selection.choice import choose
from fsmc.selection.index_size import index_bits_for
from fsmc.strategies.parts.edits import fewest_gates
from fsmc.strategies.recipe import Recipe

MANY_EDITS = 64


class Plan(NamedTuple):
    """The instance and the options as they were given, and what was chosen for them."""

    instance: Instance
    options: Options
    interface: Interface
    recipe: Recipe

    @property
    def chosen_index_bits(self) -> int | None:
        """The size of the index, or None if the options leave it at a value for each position."""
        if self.options.index_bits is None and not self.interface.looks_up_y:
            return None
        return self.interface.index_bits


def plan_for(instance: Instance, options: Options, max_gates: int | None = None) -> Plan:
    """If no circuit is within `max_gates`, the plan need not be the best.

    Raises:
        FsmError: if the options do not suit the instance, or no circuit fits their budget.
    """
    options.require_for(instance)
    _refuse_if_hopeless(instance, max_gates)
    bits = index_bits_for(instance, options)
    recipe = choose(instance, options, index_bits=bits, max_gates=max_gates)
    return Plan(instance, options, options.interface(instance, index_bits=bits), recipe)


def _refuse_if_hopeless(instance: Instance, max_gates: int | None) -> None:
    """With many edits, even the IR takes long to build. A bound on its gates does not."""
    if max_gates is None or instance.rule.slack < MANY_EDITS:
        return
    gates = fewest_gates(instance)
    if gates > max_gates:
        message = f"the circuit has over {gates:,} gates, past the limit of {max_gates:,}"
        raise FsmError(message, "allow fewer edits, take shorter strings, or raise --max-gates")
