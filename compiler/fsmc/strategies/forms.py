"""Wraps the steps that compute an answer as a circuit, an oracle, an iteration or a search."""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.ir.operators.elementary import And, Cnot, Not, PhaseFlip, Toffoli
from fsmc.ir.operators.search import Diffusion, Hadamard
from fsmc.ir.program import (
    GROVER_LOOP,
    Inverse,
    IrProgram,
    Register,
    Repeat,
    Step,
    Stretches,
    in_stage,
)
from fsmc.ir.qubits import NOTHING, LoopIndex, Qubits
from fsmc.ir.stages import Stage
from fsmc.ir.verifier import InvalidProgram
from fsmc.problem.index.base import Index
from fsmc.problem.index.comb import Comb
from fsmc.problem.index.tiles import Tiles
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.registers import DECLARED, INTERFACE, RESULT
from fsmc.strategies.builder import Builder
from fsmc.strategies.last_gate import Factored, factored
from fsmc.strategies.matchers.question import Question
from fsmc.strategies.oracles import comb, common_substring, fixed, palindrome, pattern, tiles
from fsmc.strategies.recipe import Ancillas, Recipe

# Each takes the builder, the instance's shape, and the clean qubit that gets the answer.
_Oracle = Callable[[Builder, Instance, Qubits], None]
_ORACLES: dict[str, _Oracle] = {
    "fpm": fixed.shared_window,
    "ffm": fixed.shared_window,
    "sfsc": fixed.shared_window,
    "distance": fixed.distance,
    "find": pattern.oracle,
    "lps": palindrome.oracle,
    "lcs": common_substring.oracle,
}

# An index that looks up both strings has an oracle of its own.
_ORACLES_FROM_TABLES: dict[type[Index], _Oracle] = {Tiles: tiles.oracle, Comb: comb.oracle}
_RESULT = Qubits(RESULT.name, 1)
# An oracle's `result` may start in any state, and a gate into it is never uncomputed. So the forms
# that uncompute put the answer into this clean qubit first.
_FLAG = Qubits("flag", 1)


class Wrapping(NamedTuple):
    """What the gate set and the options allow a form to do with a construction.

    Attributes:
        may_use_cz: the gate set can write a CZ in any circuit.
        measures_ands: an AND is uncomputed by a measurement, which takes no T gate.
        shows_a_given_d: the paper's register for a given d is `len_d`, and not an ancilla.
    """

    may_use_cz: bool = False
    measures_ands: bool = False
    shows_a_given_d: bool = False


def exact_questions(shape: Instance, interface: Interface, recipe: Recipe) -> list[Question]:
    """Those that the oracle would ask of the recipe's matcher."""
    builder = Builder(shape, interface, recipe._replace(matcher=None))
    _compute_answer(builder, shape)
    return builder.questions


def _compute_answer(builder: Builder, shape: Instance) -> None:
    interface = builder.interface
    oracle = _ORACLES[shape.problem]
    if interface.index and interface.looks_up_y:
        oracle = _ORACLES_FROM_TABLES[type(interface.index)]
    with builder.stage(Stage.COMPARISON):
        oracle(builder, shape, _RESULT if interface.form.measures else _FLAG)


def build(
    instance: Instance, interface: Interface, recipe: Recipe, wrapping: Wrapping
) -> IrProgram:
    """The IR of an instance."""
    form = interface.form
    builder = Builder(instance, interface, recipe, shows_a_given_d=wrapping.shows_a_given_d)
    in_stage(Stage.LOADING, *builder.loads)
    _compute_answer(builder, instance.shape)
    if builder.questions and recipe.matcher is None:
        raise InvalidProgram("the recipe names no matcher, and the oracle needs one")
    if form.has_result:
        role = RESULT.role if form.measures else "the answer is XORed into this"
        builder.register(RESULT.name, 1, role)

    measured: tuple[Qubits, ...] = ()
    if form.restores_ancillas:
        steps = _uncomputed(builder, wrapping)
    elif interface.schedule is None:
        steps = (*builder.loads, *builder.steps)
        measured = (_RESULT,)
    else:
        if interface.schedule.stops:
            steps = _search_that_stops(builder, wrapping, interface.schedule.stretches)
        else:
            steps = _plain_search(builder, wrapping, rounds=interface.schedule.rounds)
        measured = (_RESULT, builder.index)
    return _program(builder.all_registers(), steps, measured)


def _uncomputed(builder: Builder, wrapping: Wrapping) -> tuple[Step, ...]:
    """Compute the answer, use it, and uncompute. Only the middle needs the control."""
    form = builder.interface.form
    control = builder.take_control()
    answer = _shortened(builder, wrapping, _FLAG, control=control, flips_phase=not form.has_result)
    if answer is None or not form.is_oracle:
        builder.register("flag", 1, "the answer, until it is uncomputed")
    if answer is None:
        answer = Factored(tuple(builder.steps), (_FLAG, control) if control.size else (_FLAG,))
    middle = _xor_into_result(answer) if form.has_result else _flip_phase(answer)
    compute = (*builder.loads, *answer.steps)
    oracle = (*compute, *in_stage(Stage.MARKING, *middle), Inverse(compute))
    if form.is_oracle:
        return oracle
    return (*oracle, _diffusion(builder, flag=_FLAG, exact_sign=True, control=control))


def _shortened(
    builder: Builder, wrapping: Wrapping, answer: Qubits, *, control: Qubits, flips_phase: bool
) -> Factored | None:
    """The construction without its last gate, if that makes the oracle cheaper."""
    if control.size or builder.recipe.keeps_last_gate:
        return None
    shorter = factored(builder.steps, answer)
    if shorter is None or len(shorter.factors) == 1:
        return shorter
    if flips_phase:
        return shorter if wrapping.may_use_cz else None
    # The Toffoli into `result` takes 7 T gates. An AND that a measurement uncomputes takes only 4,
    # but it needs one more qubit.
    saves_qubits_first = builder.recipe.ancillas is Ancillas.DIRTY
    return shorter if saves_qubits_first or not wrapping.measures_ands else None


def _xor_into_result(answer: Factored) -> list[Step]:
    if len(answer.factors) == 1:
        return [Cnot(source=answer.factors[0], out=_RESULT, negate=answer.negate)]
    a, b = answer.factors
    toffoli = Toffoli(a=a, b=b, out=_RESULT, exact=True)
    return [Not(_RESULT), toffoli] if answer.negate else [toffoli]


def _flip_phase(answer: Factored) -> list[Step]:
    target, *others = answer.factors
    flip = PhaseFlip(target=target, control=others[0] if others else NOTHING)
    if not answer.negate:
        return [flip]
    invert = [Not(factor) for factor in answer.factors]
    if not others:
        return [*invert, flip, *invert]
    # A NAND is the OR of the inverted factors, and (a or b) = a xor b xor (a and b).
    flip_each = [PhaseFlip(target=factor) for factor in answer.factors]
    return [*invert, *flip_each, flip, *invert]


def _plain_search(builder: Builder, wrapping: Wrapping, *, rounds: int) -> tuple[Step, ...]:
    """Grover's algorithm, and then one more evaluation, so that a shot says whether it hit.

    The strings stay loaded. `result` is free until the end, so the iterations use it as their flag.
    """
    answer = _shortened(builder, wrapping, _RESULT, control=NOTHING, flips_phase=True)
    if answer is None:
        answer = Factored(tuple(builder.steps), (_RESULT,))
    diffusion = _diffusion(builder, flag=_RESULT, exact_sign=False)
    flip = in_stage(Stage.MARKING, *_flip_phase(answer))
    iteration = (*answer.steps, *flip, Inverse(answer.steps), diffusion)
    steps = [*builder.loads, *in_stage(Stage.PREPARATION, Hadamard(builder.index))]
    if rounds > 0:
        steps.append(Repeat(LoopIndex(GROVER_LOOP, rounds), iteration))
    return (*steps, *builder.steps)


def _search_that_stops(
    builder: Builder, wrapping: Wrapping, stretches: tuple[int, ...]
) -> tuple[Step, ...]:
    """Before each stretch, the answer switches the diffusion operator off where it is true.

    An iteration starts and ends where the answer is computed, so neither that nor the last
    evaluation takes another call of the oracle. One qubit is the switch in every stretch, which
    makes all iterations the same. Its old values can be put aside, but never erased.
    """
    with_cz = wrapping._replace(may_use_cz=True)  # The diffusion operator has one anyway.
    shorter = _shortened(builder, with_cz, _RESULT, control=NOTHING, flips_phase=True)
    answer = shorter or Factored(tuple(builder.steps), (_RESULT,))
    searching = builder.register("searching", 1, "1 if the index was unmarked when a stretch began")
    earlier = builder.register("searched", len(stretches) - 1, "the same for each earlier stretch")
    diffusion = _diffusion(builder, flag=_RESULT, exact_sign=False, control=searching)
    iteration = (*_flip_phase(answer), Inverse(answer.steps), diffusion, *answer.steps)
    switch = _into_clean(answer, searching, negate=True)
    rounds = Stretches(stretches, opening=(switch,), steps=iteration, between=())
    if earlier.size:
        aside = earlier[rounds.gaps]
        move = (Cnot(source=searching, out=aside), Cnot(source=aside, out=searching))
        rounds = rounds._replace(between=move)
    last_gate = [_into_clean(answer, _RESULT, negate=False)] if shorter else []
    start = (*builder.loads, *in_stage(Stage.PREPARATION, Hadamard(builder.index)), *answer.steps)
    return (*start, *in_stage(Stage.MARKING, rounds, *last_gate))


def _into_clean(answer: Factored, out: Qubits, *, negate: bool) -> Step:
    """It leaves no phase in any gate set, so it need never be uncomputed."""
    negate = negate != answer.negate
    if len(answer.factors) == 1:
        return Cnot(source=answer.factors[0], out=out, negate=negate)
    a, b = answer.factors
    return And(a=a, b=b, out=out, negate=negate)


def _diffusion(
    builder: Builder, *, flag: Qubits, exact_sign: bool, control: Qubits = NOTHING
) -> Diffusion:
    index = builder.index
    dirty = builder.dirty_ancillas_for_index()
    clean_needed = max(0, index.size - 2)
    if dirty.size:
        nodes = dirty[: index.size]
    elif builder.returned_ancillas.size >= clean_needed:
        nodes = builder.returned_ancillas[:clean_needed]
    elif builder.pool.size:
        builder.pool.in_use = 0  # The oracle has been uncomputed, so the whole pool is at zero.
        nodes = builder.pool.take(clean_needed)
    else:
        nodes = builder.ancillas("reflect_nodes", clean_needed, "for the diffusion operator")
    diffusion = Diffusion(
        index=index,
        flag=flag,
        nodes=nodes,
        dirty=dirty.size > 0,
        exact_sign=exact_sign,
        control=control,
    )
    diffusion.stage = Stage.DIFFUSION
    return diffusion


def _program(
    registers: list[Register], steps: tuple[Step, ...], measured: tuple[Qubits, ...]
) -> IrProgram:
    """The interface registers are declared first."""
    by_name = {register.name: register for register in registers}
    interface = tuple(name for name in INTERFACE if name in by_name)
    first = [by_name.pop(name) for name in DECLARED if name in by_name]
    return IrProgram((*first, *by_name.values()), steps, measured, interface)
