"""Numbers made of differences: how many there are, and how low a running count of them gets."""

from fsmc.ir.operators.arithmetic import Add, FallsShort
from fsmc.ir.operators.base import Planes
from fsmc.ir.operators.counting import Cancel, Compress
from fsmc.ir.operators.layers import Flip, Load
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.strategies.builder import Builder


def at_most(builder: Builder, bits: Qubits, limit: int, out: Qubits) -> None:
    """out = no more than `limit` of the bits are 1, for a limit below their number.

    With 2^r - 1 - limit added to their sum, that is so just if nothing is carried past r bits.
    """
    levels = limit.bit_length()
    over = _columns(builder, bits, levels, 2**levels - 1 - limit)[1]
    builder.add(Flip(over))
    builder.all_of(over, out, "within")


def weight(builder: Builder, bits: Qubits) -> Planes:
    """How many of the bits are 1. They are scrambled."""
    return _columns(builder, bits, bits.size.bit_length(), 0)[0]


def _columns(builder: Builder, bits: Qubits, levels: int, extra: int) -> tuple[Planes, Qubits]:
    """The low bits of the sum of `bits` and `extra`, and the carries that are left."""
    digits = []
    for level in range(levels):
        one = bool(extra >> level & 1)
        role = f"carries of a count, each worth {2 ** (level + 1)}"
        carries = builder.register(f"carries_{level}", (bits.size + one) // 2, role)
        if carries.size:
            builder.add(Compress(bits, carries, one))
        digits.append(bits[-1])
        bits = carries
    return tuple(digits), bits


def deepest_fall(builder: Builder, falls: Qubits, rises: Qubits, most: int) -> Planes:
    """How far below its start a count gets that goes down by falls[0], up by rises[0], and so on.

    Like brackets that cancel, any stretch of such steps comes to one fall and then one rise,
    neither above `most`. Neighbours merge in a tree: n / 2^i numbers of i bits, so O(n) ANDs.
    The last rise is of no account, so `rises` is one shorter.
    """
    fall: Planes = (falls,)
    rise: Planes = (rises,)
    for level in range((falls.size - 1).bit_length()):
        bits, pairs = len(fall), fall[0].size // 2
        grows = bits < most.bit_length()
        left = builder.planes(f"left_{level}", bits, pairs, "what a fall leaves of a rise")
        larger = builder.planes(f"larger_{level}", bits, pairs, "carries", scratch=True)
        builder.add(Cancel(lanes(rise, 0, 2), lanes(fall, 1, 2), left, larger))
        fall, rise = (
            add(builder, f"fall_{level}", lanes(fall, 0, 2), lanes(fall, 1, 2), grows),
            add(builder, f"rise_{level}", lanes(rise, 1, 2), left, grows, larger[-1]),
        )
    return fall


def lanes(planes: Planes, first: int, step: int = 1, count: int | None = None) -> Planes:
    return tuple(plane[first::step][:count] for plane in planes)


def add(
    builder: Builder, name: str, total: Planes, more: Planes, grows: bool, extra: Qubits = NOTHING
) -> Planes:
    """`total` plus `more`, in the lanes that both have. If it `grows`, it gets one more bit."""
    count = min(total[0].size, more[0].size)
    carries = builder.planes(f"{name}_carries", len(total) - 1, count, "carries", scratch=True)
    top = builder.planes(name, int(grows), total[0].size, "the top bit of each sum")
    if count:
        a, b, carried = (lanes(planes, 0, 1, count) for planes in (more, total, (*carries, *top)))
        builder.add(Add(a, b, carried, extra[:count]))
    return (*total, *top)


def constant(builder: Builder, value: int) -> Planes:
    qubits = builder.register("limit", value.bit_length(), f"the number {value}")
    builder.add(Load(qubits, f"{value:b}"[::-1]))
    return qubits.planes(qubits.size)


def alike(builder: Builder, *numbers: Planes) -> list[Planes]:
    """The numbers, with zeros above the shorter ones."""
    bits = max(map(len, numbers))
    role = "zeros above a number"
    return [(*each, *builder.planes("zeros", bits - len(each), 1, role)) for each in numbers]


def reaches(builder: Builder, value: Planes, limit: Planes, out: Qubits) -> None:
    """out = (value >= limit). Both are scrambled."""
    value, limit = alike(builder, value, limit)
    builder.add(FallsShort(value, limit, out), Flip(out))
