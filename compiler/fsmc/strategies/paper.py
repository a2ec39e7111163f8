"""The circuit of the paper's last figure. docs/circuits.md lists where we depart from its text."""

from fsmc.ir.operators import (
    Conjunction,
    Disjunction,
    Extension,
    Flip,
    Load,
    Match,
    Reversal,
    ReverseCopy,
    Rotation,
)
from fsmc.strategies.builder import Builder


def lambda_name(i: int) -> str:
    return f"lambda_{i}"


def d_name(i: int) -> str:
    return "d_init" if i < 0 else f"d_{i}"


def construct(b: Builder) -> None:
    n, bits = b.n, b.d_bits
    length = b.len_d
    if b.d is not None:
        length = b.length_register()
        b.add(Load(length, format(b.d, "b")), Reversal(length))

    lambdas = [
        b.register(lambda_name(i), n, f"lambda^{i}: 1 where a shared window of {2**i} starts")
        for i in range(bits)
    ]
    previous = b.register(d_name(-1), n + 1, "D^-1: 1 where a window may start")
    ends = [
        b.register(d_name(i), n + 1, f"D^{i}: 1 just past a shared window of d mod {2 ** (i + 1)}")
        for i in range(bits)
    ]
    # Every operator returns these to zero, so all share them.
    fan = b.register("fan", n + 1, "scratch: copies of a control", scratch=True)
    same = n * b.width if b.width > 1 else 0
    nodes = n * max(0, b.width - 2)
    spare = b.register("spare", max(n, same + nodes), "scratch: partial ANDs", scratch=True)

    b.add(Flip(previous if b.problem == "sfsc" else previous[b.start]))
    b.add(Match(b.x, b.y, lambdas[0], b.width, spare[:same], spare[same : same + nodes]))
    for i in range(1, bits):
        # Windows that would pass the end stay 0, so only zeros ever rotate round.
        b.add(Extension(lambdas[i - 1], lambdas[i][: n - 2**i + 1], 2 ** (i - 1)))
    for i, current in enumerate(ends):
        b.add(
            Conjunction(length[i], lambdas[i], previous[:n], current[:n], fan[:n], spare[:n]),
            Rotation(length[i], current, 2**i, fan[: (n + 1) // 2]),
            ReverseCopy(length[i], previous, current, fan),
        )
        previous = current
    b.add(Disjunction(previous, b.out, spare[: n - 1]))
