"""Refuses a simulation that would exhaust the machine, before it starts."""

import os
from contextlib import suppress
from pathlib import Path

from fsmc.errors import FsmError
from fsmc.simulator.pages import PAGE

# The bytes for a gate in all its copies, and for a value of the index in all its arrays.
GATE, VALUE = 80, 90


def require_memory(qubits: int, gates: int, values: int) -> None:
    """A qubit takes a bit for each value of one page of the index, in digits of 30 bits."""
    needed = qubits * (min(values, PAGE) * 4 // 30 + 100) + gates * GATE + values * VALUE
    there = _memory()
    if needed > 0.8 * there:
        raise FsmError(
            f"simulating {gates:,} gates on {qubits:,} qubits for {values:,} values of the index "
            f"needs about {needed / 2**30:,.1f} GB of memory, "
            f"and this machine has {there / 2**30:,.1f} GB",
            'take a slice of the strings, as in file("a.fa")[0:20000]',
        )


def _memory() -> int:
    """The bytes that this process may use, as far as the system tells."""
    try:
        import resource

        limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
        limits.append(resource.getrlimit(resource.RLIMIT_AS)[0])
    except (ImportError, ValueError, OSError):
        return 16 << 30
    with suppress(OSError, ValueError):  # a container's limit
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(limit for limit in limits if limit > 0)
