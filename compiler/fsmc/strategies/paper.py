"""The circuit of the paper's last figure. docs/circuits.md lists where we depart from its text."""

from fsmc.ir.operators.layers import Copy, Flip, Load
from fsmc.ir.operators.paper import (
    Conjunction,
    Disjunction,
    Extension,
    Match,
    Reversal,
    ReverseCopy,
    Rotation,
)
from fsmc.strategies.builder import Builder
from fsmc.strategies.question import Question


def lambda_name(i: int) -> str:
    return f"lambda_{i}"


def d_name(i: int) -> str:
    return "d_init" if i < 0 else f"d_{i}"


def construct(builder: Builder, question: Question) -> None:
    n, bits = question.n, question.d_bits
    length = question.len_d
    if question.d is not None:
        length = builder.length_register(bits)
        builder.add(Load(length, format(question.d, "b")), Reversal(length))

    lambdas = [
        builder.register(lambda_name(i), n, f"lambda^{i}: 1 where a shared window of {2**i} starts")
        for i in range(bits)
    ]
    previous = builder.register(d_name(-1), n + 1, "D^-1: 1 where a window may start")
    ends = [
        builder.register(
            d_name(i), n + 1, f"D^{i}: 1 just past a shared window of d mod {2 ** (i + 1)}"
        )
        for i in range(bits)
    ]
    # Every operator returns these to zero, so all share them.
    fan = builder.register("fan", n + 1, "scratch: copies of a control", scratch=True)
    same = n * question.width if question.width > 1 else 0
    nodes = n * max(0, question.width - 2)
    spare = builder.register("spare", max(n, same + nodes), "scratch: partial ANDs", scratch=True)

    builder.add(Flip(previous if question.anywhere else previous[question.start]))
    if question.compared:
        builder.add(Copy(question.y, lambdas[0]))
    else:
        bits_agree, tree = spare[:same], spare[same : same + nodes]
        builder.add(Match(question.x, question.y, lambdas[0], question.width, bits_agree, tree))
    for i in range(1, bits):
        # Windows that would pass the end stay 0, so only zeros ever rotate round.
        builder.add(Extension(lambdas[i - 1], lambdas[i][: n - 2**i + 1], 2 ** (i - 1)))
    for i, current in enumerate(ends):
        builder.add(
            Conjunction(length[i], lambdas[i], previous[:n], current[:n], fan[:n], spare[:n]),
            Rotation(length[i], current, 2**i, fan[: (n + 1) // 2]),
            ReverseCopy(length[i], previous, current, fan),
        )
        previous = current
    builder.add(Disjunction(previous, question.out, spare[: n - 1]))
