"""A register of a user's program, or a slice of one."""

from collections.abc import Iterator

from fsmc.errors import FsmError, as_integer
from fsmc.ir.qubits import Qubits
from fsmc.wording import brief, counted


class RegisterSlice:
    """Some qubits of one register. It is indexed and sliced like a list, and has a `len`."""

    def __init__(self, qubits: Qubits, owner: object) -> None:
        self._qubits = qubits
        self._owner = owner

    def __len__(self) -> int:
        return self._qubits.size

    def __iter__(self) -> Iterator["RegisterSlice"]:
        return (self[place] for place in range(len(self)))

    def __getitem__(self, key: int | slice) -> "RegisterSlice":
        place = as_integer(key)
        try:
            if place is not None or isinstance(key, slice):
                return RegisterSlice(self._qubits[key if place is None else place], self._owner)
        except (IndexError, TypeError, ValueError):
            pass
        message = f"{self!r} has no qubits at {brief(key)}"
        raise FsmError(
            message, "give a place within it, counted from 0, or a slice of whole numbers"
        )

    def __repr__(self) -> str:
        return f"<{counted(len(self), 'qubit')} of {self._qubits.register}>"


def qubits_of(value: object, owner: object, *, what: str) -> Qubits:
    """`what` names the value in an error."""
    if not isinstance(value, RegisterSlice):
        message = f"{what} must be a register or a slice of one, not {brief(value)}"
        raise FsmError(message, "make one with program.register(name, size)")
    if value._owner is not owner:
        raise FsmError(f"{what} is a register of another program", "declare it in this one")
    if len(value) == 0:
        raise FsmError(f"{what} is an empty slice of {value._qubits.register}")
    return value._qubits
