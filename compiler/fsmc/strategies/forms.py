"""A construction, wrapped as a circuit, a bit or phase oracle, a round or a whole search."""

from fsmc.ir.operators.layers import Copy, Sign, Toggle
from fsmc.ir.operators.search import Hadamard, Reflection
from fsmc.ir.program import INTERFACE, ROUND, Program, Register, Repeat, Step, Undo
from fsmc.ir.qubits import NOTHING, Index, Qubits
from fsmc.ir.verifier import verify
from fsmc.problem.instance import Instance
from fsmc.strategies import common_substring, fixed, searches
from fsmc.strategies.builder import Builder, Recipe

_ORACLES = {
    "distance": fixed.distance,
    "find": searches.pattern,
    "lps": searches.palindrome,
    "lcs": common_substring.oracle,
}


def build(
    instance: Instance,
    recipe: Recipe,
    form: str,
    rounds: int | None = None,
    controlled: bool = False,
) -> Program:
    """`rounds` is given for a whole search, and only then."""
    result = Qubits("result", 1)
    # An oracle's result may hold anything, and a gate into it has no mirror image. So the answer
    # is computed into a clean qubit and copied out.
    flag = result if form == "circuit" else Qubits("flag", 1)
    builder = Builder(instance, recipe)
    _ORACLES.get(instance.problem, fixed.window)(builder, instance.with_open_strings(), flag)
    registers, steps = builder.registers, (*builder.loads, *builder.steps)
    control = builder.register("control", int(controlled), "at 0, the whole does nothing")
    if form in ("circuit", "oracle"):
        role = "the answer" if form == "circuit" else "the answer is XORed into it"
        registers.append(Register("result", 1, role))
    if form != "circuit":
        registers.append(Register("flag", 1, "the answer, until it is undone"))
        # All else is undone, so only the middle needs the control.
        middle: Step = Sign(flag, control)
        if form == "oracle":
            middle = Toggle(control, flag, result, exact=True) if controlled else Copy(flag, result)
        steps = (*steps, middle, Undo(steps))
    if form == "round":
        steps = (*steps, _reflection(builder, flag, True, control))
    elif rounds is not None:
        steps = _grover(builder, flag, rounds)
    interface = [register for name in INTERFACE for register in registers if register.name == name]
    workspace = [register for register in registers if register.name not in INTERFACE]
    measured = tuple(q for q in (result, builder.index) if q.size and form == "circuit")
    program = Program((*interface, *workspace), steps, measured)
    verify(program)
    return program


def _grover(builder: Builder, flag: Qubits, rounds: int) -> tuple[Step, ...]:
    """`result` is not needed until the last evaluation, so the rounds use it as their flag."""
    evaluate = tuple(builder.steps)
    one = (*evaluate, Sign(flag), Undo(evaluate), _reflection(builder, flag, False, NOTHING))
    amplify = [Repeat(Index(ROUND, rounds), one)] if rounds else []
    return (*builder.loads, Hadamard(builder.index), *amplify, *evaluate)


def _reflection(builder: Builder, flag: Qubits, exact: bool, control: Qubits) -> Reflection:
    index, borrows = builder.index, builder.borrows
    nodes = builder.longer[: index.size] if borrows else builder.clean[: max(0, index.size - 2)]
    if nodes.size < index.size - 2:
        nodes = builder.register("reflect_nodes", index.size - 2, "the inner nodes of a tree", True)
    return Reflection(index, flag, nodes, borrows, exact, control)
