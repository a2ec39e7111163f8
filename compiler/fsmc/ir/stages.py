"""The stages of a circuit, by which its costs are split. They change no gate."""

from enum import StrEnum


class Stage(StrEnum):
    """docs/costs.md says what each holds. Reports list them in this order."""

    LOADING = "loading"
    PREPARATION = "preparation"
    LOOKUP = "lookup"
    SHIFT = "shift"
    COMPARISON = "comparison"
    SCAN = "scan"
    COUNTING = "counting"
    EDITS = "edits"
    # These are the operators of the paper's circuit.
    REVERSAL = "reversal"
    MATCH = "match"
    EXTENSION = "extension"
    CONJUNCTION = "conjunction"
    ROTATION = "rotation"
    COPY = "copy"
    DISJUNCTION = "disjunction"
    # These are the plain layers of a user's own program.
    LAYERS = "layers"

    BOUNDS = "bounds"
    MARKING = "marking"
    DIFFUSION = "diffusion"
