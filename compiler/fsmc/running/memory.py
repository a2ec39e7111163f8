"""Refuses a simulation that would exhaust the machine's memory, before it starts."""

import os
from contextlib import suppress
from pathlib import Path

from fsmc.errors import FsmError
from fsmc.simulator.pages import PAGE

# Measured, and counting all the copies that the reader and the simulator make.
BYTES_PER_GATE = 80
BYTES_PER_INDEX_VALUE = 90
BYTES_PER_QUBIT = 100
USABLE_SHARE = 0.8
# What is assumed where the system does not tell.
DEFAULT_MEMORY = 16 << 30


def require_memory(*, qubits: int, gates: int, index_values: int) -> None:
    # A qubit is an integer with a bit for each value on one page. Python packs 30 bits in 4 bytes.
    per_qubit = BYTES_PER_QUBIT + min(index_values, PAGE) * 4 // 30
    needed = qubits * per_qubit + gates * BYTES_PER_GATE + index_values * BYTES_PER_INDEX_VALUE
    available = _available_memory()
    if needed > USABLE_SHARE * available:
        raise FsmError(
            f"simulating {gates:,} gates on {qubits:,} qubits for {index_values:,} values of the "
            f"index needs about {needed / 2**30:,.1f} GB of memory, "
            f"and this machine has {available / 2**30:,.1f} GB",
            'take a slice of the strings, as in file("a.fa")[0:20000]',
        )


def _available_memory() -> int:
    """The bytes that this process may use, as far as the system tells."""
    try:
        import resource

        physical = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
        limits = [physical, resource.getrlimit(resource.RLIMIT_AS)[0]]
    except (ImportError, ValueError, OSError):
        return DEFAULT_MEMORY
    with suppress(OSError, ValueError):  # This is a container's limit, if there is one.
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(limit for limit in limits if limit > 0)
