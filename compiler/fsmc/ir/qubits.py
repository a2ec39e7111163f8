"""Slices of registers, and the loop indices that move them."""

from typing import NamedTuple


class Index(NamedTuple):
    """A loop's counter, which runs from 0 to `passes - 1`."""

    name: str
    passes: int

    def __str__(self) -> str:
        return f"{self.name} < {self.passes}"


class Qubits:
    """`size` qubits of a register, `step` apart. It is indexed and sliced like a list.

    Inside a loop a slice may move: `drift` pairs a loop index with how far the slice goes on each
    pass. That is what keeps a program's size independent of the length of its loops.
    """

    __slots__ = ("drift", "register", "size", "start", "step")

    def __init__(
        self,
        register: str,
        size: int,
        start: int = 0,
        step: int = 1,
        drift: tuple[tuple[str, int], ...] = (),
    ) -> None:
        self.register = register
        self.size = size
        self.start = start
        self.step = step if size > 1 else 1
        self.drift = drift

    def __getitem__(self, key: int | slice | Index) -> "Qubits":
        if isinstance(key, Index):
            return self.window(key, 1)
        if isinstance(key, int):
            return Qubits(self.register, 1, self.indices[key], 1, self.drift)
        part = self.indices[key]
        return Qubits(self.register, len(part), part.start, part.step, self.drift)

    @property
    def indices(self) -> range:
        """The indices in the register, on the first pass of any loop."""
        return range(self.start, self.start + self.size * self.step, self.step)

    def start_at(self, at: dict[str, int]) -> int:
        """Where the slice starts when the loop indices have the values in `at`."""
        return self.start + sum(at[name] * by for name, by in self.drift)

    def window(self, index: Index, pitch: int, size: int = 1, step: int = 1) -> "Qubits":
        """`self[index * pitch :: step][:size]`, for each pass of a loop."""
        part = self[::step][:size]
        if index.passes > 1:
            part.drift += ((index.name, pitch * self.step),)
        return part

    def planes(self, count: int) -> tuple["Qubits", ...]:
        """`count` equal parts. Numbers that lie side by side keep bit `t` in plane `t`."""
        lanes = self.size // count
        return tuple(self[t * lanes : (t + 1) * lanes] for t in range(count))

    def __repr__(self) -> str:
        moved = "".join(f"{by:+}*{name}" for name, by in self.drift)
        return f"{self.register}[{self.start}{moved}|{self.size}|{self.step}]"


# Stands in for an operand that an operator does not need at this size.
NOTHING = Qubits("nothing", 0)
