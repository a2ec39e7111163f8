"""How near to right an amplitude must be, and the remarks that all the rules share."""

import numpy as np

from fsmc.checker.report import OUTCOMES_SAMPLED, Finding
from fsmc.checker.subject import Subject
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.stopping import Stopped

# An amplitude is right if its error is within RIGHT, and wrong if it is past WRONG. An approximate
# synthesis leaves errors between the two, and such a file is neither.
RIGHT = 1e-5
WRONG = 1e-3


def with_outcomes(reason: str, outcomes: Outcomes) -> str:
    return f"{reason}, for some outcomes of its measurements" if outcomes.were_used else reason


def note_doubts(finding: Finding, error: float, outcomes: Outcomes) -> None:
    """A run that showed no fault may still be too far off, or too incomplete, to count as right."""
    error += outcomes.amplitude_lost
    if error > RIGHT:
        finding.doubt = f"it is right only to within {error:.0e} in amplitude"
    elif outcomes.probability_not_followed > RIGHT**2:
        finding.doubt = "some outcomes of its measurements are too rare to be tried"
    if outcomes.were_used:
        finding.all_outcomes = False


def note_stop(finding: Finding, stop: Stopped, subject: Subject) -> None:
    """Say where an engine gave up, and what may get the user further."""
    where = f" at {stop.place}" if stop.place else ""
    finding.doubt = f"the simulation stopped{where}, because {stop.reason}"
    if angle := subject.gates.rounded_angle:
        finding.doubt += (
            f"; the likely cause is the rounding of its angles ({angle}), so write more digits"
        )
    elif subject.has_diffusion:
        finding.doubt += "; to find a fault, check its oracle alone, with --form phase"


def note_sampled_outcomes(finding: Finding) -> None:
    if not finding.all_outcomes:
        finding.notes.append(OUTCOMES_SAMPLED)


def global_phase_note(phase: complex) -> str:
    return f"all inputs get the same global phase, of {np.angle(phase) / np.pi:.4g} pi"
