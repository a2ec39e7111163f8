"""The classical definition of the answer, which every circuit is held against."""

from fsmc.problem.instance import Instance


def answer(instance: Instance, equal: bytes, d: int) -> bool:
    """The answer for strings that agree where `equal` holds a 1 and differ where it holds a 0."""
    window = b"\1" * d
    if instance.problem == "sfsc":
        return window in equal
    return equal[instance.start : instance.start + d] == window
