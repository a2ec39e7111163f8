"""The choices that make up one construction. `selection/` picks among the recipes."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple


class Matcher(Enum):
    """The construction that answers an exact `Question`. Each has a module of its name."""

    PAPER = auto()
    DEPTH = auto()
    TOFFOLI = auto()
    FOLDED = auto()
    QUBITS = auto()
    BALANCED = auto()
    ONE_ANCILLA = auto()
    RUN_LENGTHS = auto()
    MASKED_DEPTH = auto()
    MASKED_SCAN = auto()


class Equality(Enum):
    """How two symbols are compared."""

    # A CNOT and an X overwrite one string with the bits that agree. It takes no Toffoli.
    IN_PLACE = auto()
    # The paper's operator M, which leaves both strings as they are.
    MATCH_OPERATOR = auto()


class Ancillas(Enum):
    """Where a construction keeps its intermediate values."""

    # In new qubits that start at zero.
    CLEAN = auto()
    # In qubits of the strings, wherever it can. That takes about twice the Toffolis.
    DIRTY = auto()


class Swaps(Enum):
    """The gates that move a text by the index."""

    # The paper's rotation of the whole text, for each bit of the index.
    ROTATION = auto()
    # Controlled swaps, of only the symbols that can still reach the front.
    FREDKIN = auto()
    # The same, but a swap is a CNOT and a Toffoli if one of its two results is not needed.
    TRIMMED = auto()
    # The same, with each Toffoli as an AND into an ancilla, which a measurement can uncompute.
    AND = auto()


class Shifter(NamedTuple):
    """How a search moves its text. With `copies_control`, the swaps run in parallel."""

    swaps: Swaps = Swaps.TRIMMED
    copies_control: bool = False


class Table(NamedTuple):
    """How a given text is looked up.

    Attributes:
        shift_bits: how many low bits of the index shift the window within a row of the table. The
            other bits are the row's address.
        group: so many rows are decoded and read at once. It is a power of two, and 1 is the plain
            walk through the addresses.
        stays_decoded: in place of that, all rows are decoded at once, and stay so until the oracle
            is uncomputed. That halves the ANDs, and takes a qubit for each row.
        copies_address: a decoded address is copied, so that a wide row is read in parallel.
    """

    shift_bits: int
    group: int = 1
    stays_decoded: bool = False
    copies_address: bool = False


class Recipe(NamedTuple):
    """One way to build a circuit.

    Attributes:
        matcher: None if the oracle asks no exact question, as with edits.
        table: None if the text is in a register.
        scans_in_place: the scan of `toffoli` takes one ancilla for each window, and not two.
        last_segment: with edits, fill in the band in segments, of which the last has so many rows.
            None fills it in all at once.
        resets_cells: in place of that, clear each cell's garbage by measurements. Only a circuit
            that is never uncomputed can.
        decodes_j: a position that is an input becomes a mask of starts, and shifts nothing.
        keeps_last_gate: an oracle computes its whole answer, as in the paper. See `last_gate.py`.
    """

    matcher: Matcher | None = None
    table: Table | None = None
    shifter: Shifter = Shifter()
    ancillas: Ancillas = Ancillas.CLEAN
    equality: Equality = Equality.IN_PLACE
    scans_in_place: bool = False
    last_segment: int | None = None
    resets_cells: bool = False
    decodes_j: bool = False
    keeps_last_gate: bool = False

    def described(self) -> str:
        """Each choice that is not at its default."""
        return ", ".join(_choices_in(self)) or "the defaults"


def _choices_in(choices: Recipe | Table | Shifter) -> Iterator[str]:
    for name, value in choices._asdict().items():
        if name in choices._field_defaults and value == choices._field_defaults[name]:
            continue
        if isinstance(value, Table | Shifter):
            yield f"{name}=({', '.join(_choices_in(value))})"
        elif isinstance(value, Enum):
            yield f"{name}={value.name.lower()}"
        else:
            yield name if value is True else f"{name}={value}"
