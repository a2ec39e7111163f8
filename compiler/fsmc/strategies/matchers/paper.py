"""The circuit of the paper's last figure. docs/circuits.md lists where we depart from its text.

lambda^i marks the starts of the shared windows of 2^i symbols. D^i marks the ends of the shared
windows whose length is the low i + 1 bits of d. The answer is the OR of the last D.

D^-1 marks where a window may start. The circuit sets it for its problem, unless it is an input.
"""

from fsmc.ir.operators.elementary import Cnot, Load, Not
from fsmc.ir.operators.paper import (
    Conjunction,
    Disjunction,
    Extension,
    Match,
    Reversal,
    ReverseCopy,
    Rotation,
)
from fsmc.ir.program import in_stage
from fsmc.ir.qubits import Qubits
from fsmc.ir.stages import Stage
from fsmc.strategies.builder import Builder
from fsmc.strategies.matchers.question import Question

_STAGES: dict[type, Stage] = {
    Load: Stage.LOADING,
    Not: Stage.PREPARATION,
    Reversal: Stage.REVERSAL,
    Match: Stage.MATCH,
    Cnot: Stage.MATCH,
    Extension: Stage.EXTENSION,
    Conjunction: Stage.CONJUNCTION,
    Rotation: Stage.ROTATION,
    ReverseCopy: Stage.COPY,
    Disjunction: Stage.DISJUNCTION,
}


def lambda_name(i: int) -> str:
    return f"lambda_{i}"


def d_name(i: int) -> str:
    return "d_init" if i < 0 else f"d_{i}"


def applies(question: Question) -> bool:
    return True


def match(builder: Builder, question: Question) -> None:
    with builder.collecting() as steps:
        _circuit(builder, question)
    for step in steps:
        builder.add(*in_stage(_STAGES[type(step)], step))


def _circuit(builder: Builder, question: Question) -> None:
    n = question.n
    length = _length_register(builder, question)
    lambdas = [
        builder.register(lambda_name(i), n, f"lambda^{i}: 1 where a shared window of {2**i} starts")
        for i in range(length.size)
    ]
    initial = question.starts
    if not initial.size:
        initial = builder.register(d_name(-1), n + 1, "D^-1: 1 where a window may start")
    ends = [
        builder.register(
            d_name(i), n + 1, f"D^{i}: 1 just past a shared window of d mod {2 ** (i + 1)}"
        )
        for i in range(length.size)
    ]
    # Every operator returns its ancillas to zero, so they all share these two registers.
    fan = builder.ancillas("fan", n + 1, "copies of a control")
    spare = builder.ancillas("spare", max(n, sum(_match_ancillas(question))), "partial ANDs")

    if not question.starts.size:
        builder.add(Not(initial if question.any_position else initial[question.start]))
    _compute_lambdas(builder, question, lambdas, spare)
    previous = initial
    for i, current in enumerate(ends):
        # If bit i of d is 1, every window grows by 2^i symbols. Otherwise D is copied.
        builder.add(
            Conjunction(
                control=length[i],
                a=lambdas[i],
                b=previous[:n],
                out=current[:n],
                fan=fan[:n],
                both=spare[:n],
            ),
            Rotation(control=length[i], target=current, shift=2**i, fan=fan[: (n + 1) // 2]),
            ReverseCopy(control=length[i], source=previous, out=current, fan=fan),
        )
        previous = current
    builder.add(Disjunction(source=previous, out=question.out, nodes=spare[: n - 1]))


def _length_register(builder: Builder, question: Question) -> Qubits:
    if question.d is None:
        return question.len_d
    # As in the paper, d is loaded with its highest bit first, and is then reversed.
    length = builder.register_for_given_d(question.d_bits)
    builder.add(Load(target=length, bits=format(question.d, "b")), Reversal(length))
    return length


def _match_ancillas(question: Question) -> tuple[int, int]:
    """How many ancillas the match operator takes for its `same` and for its `nodes`."""
    if question.width == 1:
        return 0, 0
    return question.n * question.width, question.n * (question.width - 2)


def _compute_lambdas(
    builder: Builder, question: Question, lambdas: list[Qubits], spare: Qubits
) -> None:
    if question.already_compared:
        builder.add(Cnot(source=question.y, out=lambdas[0]))
    else:
        same, nodes = _match_ancillas(question)
        builder.add(
            Match(
                x=question.x,
                y=question.y,
                out=lambdas[0],
                width=question.width,
                same=spare[:same],
                nodes=spare[same : same + nodes],
            )
        )
    for i in range(1, len(lambdas)):
        # A window that would pass the end stays 0, so the rotations only ever wrap zeros around.
        inside = lambdas[i][: question.n - 2**i + 1]
        builder.add(Extension(source=lambdas[i - 1], out=inside, shift=2 ** (i - 1)))
