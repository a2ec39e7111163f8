"""Keeps the gates of a loop's body as plain numbers, so that the depth can follow them again.

The walk of a table has a few tiny batches for each row. Unrolling those takes several times as
long as following their gates.
"""

from array import array
from collections.abc import Iterable, Iterator

from fsmc.emit.batches import Batch
from fsmc.emit.chains import Delays
from fsmc.emit.layers import LayerGate

# A batch with more gates than this, or with a longer mask, is quicker to follow as it is.
MOST_GATES_IN_A_TINY_BATCH = 8
LONGEST_TINY_MASK = 64
# A gate's number, and then a register's number and an index for each of three operands.
FIELDS = 7
MOST_BYTES = 32 << 20
BYTES_OF_A_KEPT_GATE = 500
BYTES_OF_A_LISTED_QUBIT = 24
# A long tape is cut, so that `recorded` sees the memory grow and can give up in time.
MOST_NUMBERS_ON_A_TAPE = 1 << 19


class Tape:
    """Single gates, in order."""

    def __init__(self) -> None:
        self.gates: dict[LayerGate, int] = {}
        self.registers: dict[str, int] = {}
        self.numbers = array("i")

    def __len__(self) -> int:
        return len(self.numbers) // FIELDS

    def record(self, batch: Batch) -> None:
        for number in range(batch.passes):
            if batch.mask and batch.mask[number] == "0":
                continue
            for gate, operands in batch.gates:
                fields = [self.gates.setdefault(gate, len(self.gates))]
                for name, start, stride in operands:
                    fields.append(self.registers.setdefault(name, len(self.registers)))
                    fields.append(start + number * stride)
                self.numbers.extend(fields + [0] * (FIELDS - len(fields)))

    def run(self, views: dict[str, memoryview], delays: dict[LayerGate, Delays]) -> None:
        """Raise the levels. A gate acts on a[i], b[j] and c[k]. `to_a` holds the delays to a[i]."""
        levels = [views[name] for name in self.registers]
        of_gate = [delays[gate] for gate in self.gates]
        columns = [self.numbers[field::FIELDS] for field in range(FIELDS)]
        for gate, a, i, b, j, c, k in zip(*columns, strict=True):
            rows = of_gate[gate]
            old_a = levels[a][i]
            if len(rows) == 1:
                levels[a][i] = old_a + rows[0][0]
            elif len(rows) == 2:
                to_a, to_b = rows
                old_b = levels[b][j]
                levels[a][i] = max(old_a + to_a[0], old_b + to_a[1])
                levels[b][j] = max(old_a + to_b[0], old_b + to_b[1])
            else:
                to_a, to_b, to_c = rows
                old_b = levels[b][j]
                old_c = levels[c][k]
                levels[a][i] = max(old_a + to_a[0], old_b + to_a[1], old_c + to_a[2])
                levels[b][j] = max(old_a + to_b[0], old_b + to_b[1], old_c + to_b[2])
                levels[c][k] = max(old_a + to_c[0], old_b + to_c[1], old_c + to_c[2])


def recorded(batches: Iterable[Batch]) -> list[Batch | Tape] | None:
    """The batches, with each run of tiny ones as a tape. None if that takes too much memory."""
    parts: list[Batch | Tape] = []
    size = 0
    for part in _with_tapes(batches):
        size += _bytes_of(part)
        if size > MOST_BYTES:
            return None
        parts.append(part)
    return parts


def _with_tapes(batches: Iterable[Batch]) -> Iterator[Batch | Tape]:
    tape = Tape()
    for batch in batches:
        most = LONGEST_TINY_MASK if batch.mask else MOST_GATES_IN_A_TINY_BATCH
        is_tiny = not batch.listed and batch.passes * len(batch.gates) <= most
        if is_tiny:
            tape.record(batch)
        if tape.numbers and (not is_tiny or len(tape.numbers) > MOST_NUMBERS_ON_A_TAPE):
            yield tape
            tape = Tape()
        if not is_tiny:
            yield batch
    yield tape


def _bytes_of(part: Batch | Tape) -> int:
    if isinstance(part, Tape):
        return BYTES_OF_A_KEPT_GATE + part.numbers.itemsize * len(part.numbers)
    listed = BYTES_OF_A_LISTED_QUBIT * part.passes * len(part.listed or ())
    return BYTES_OF_A_KEPT_GATE * len(part.gates) + len(part.mask or "") + listed
