"""Chooses the engines for a file, and makes one verdict of their findings."""

from fsmc.checker.engines.aer_trials import AerTrials
from fsmc.checker.engines.trials import Trials
from fsmc.checker.inputs.cases import failure
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.report import INPUTS_SAMPLED, MOST_MARKED_VALUES, Finding, Report
from fsmc.checker.subject import Subject
from fsmc.errors import FsmError

# Aer may take so many seconds: beside another engine, as the only one that can run, and on request.
SECONDS_BESIDE = 10
SECONDS_ALONE = 45
SECONDS_ON_REQUEST = 300
MOST_INPUTS_BESIDE = 8
MOST_INPUTS_ALONE = 256
# Under `auto`, fewer inputs than this verify nothing, unless they are all that there are.
HANDFUL = 64
_TOO_FEW = "which is a mere handful of them all"
# Loops may stand for this many gates. The iterations of a search are not unrolled, and do not
# count.
MAX_UNROLLED = 100_000_000


def simulate(trials: Trials, engine: str, name: str) -> Report:
    """Check the file `name` on an engine, or on those that "auto" picks."""
    subject = trials.subject
    gates = subject.gates
    report = Report(notes=list(gates.notes))
    if engine == "bits" and gates.outside_clifford_t:
        message = f"the bits engine cannot run {name}: {gates.outside_clifford_t}"
        raise FsmError(message, "leave out --engine, or use --engine product")
    if gates.doubt:
        report.leave_unverified(gates.doubt)
        return report
    if not subject.has_diffusion and gates.unrolled_size > max(MAX_UNROLLED, len(gates)):
        report.leave_unverified("its loops are too long to follow")
        return report

    finding = _run_engines(trials, report, engine, name)
    report.answer = finding.answer
    report.probability = finding.probability
    if finding.failure:
        report.fail(finding.failure)
    elif finding.doubt:
        report.leave_unverified(finding.doubt)
    elif engine == "auto" and not finding.all_inputs and finding.inputs < HANDFUL:
        report.leave_unverified(f"it is right on {finding.inputs} inputs, {_TOO_FEW}")
    report.exhaustive = report.ok and finding.all_inputs and finding.all_outcomes
    if report.ok and not finding.all_inputs:
        report.notes.append(INPUTS_SAMPLED)
    is_a_given_search = subject.instance.is_search and not subject.instance.has_inputs
    if is_a_given_search and report.ok and finding.all_inputs:
        report.marked_values = (
            sorted(finding.marked) if len(finding.marked) <= MOST_MARKED_VALUES else None
        )
    report.notes += finding.notes
    _compare_with_expect(subject, report, finding)
    return report


def is_right_on_samples(report: Report) -> bool:
    """Whether the engines found no fault and had no doubt, but did not try everything."""
    return not report.exhaustive and (report.ok or str(report.reason).endswith(_TOO_FEW))


def _run_engines(trials: Trials, report: Report, engine: str, name: str) -> Finding:
    if engine == "bits":
        return _record(report, "bits", trials.bits())
    if engine == "product":
        return _record(report, "product", trials.product())
    if engine == "aer":
        if why := _why_too_slow(trials, SECONDS_ON_REQUEST):
            raise FsmError(f"cannot check {name}: {why}", "use --engine bits or --engine product")
        return _run_aer(trials, report, alone=True)

    return _run_auto(trials, report)


def _run_auto(trials: Trials, report: Report) -> Finding:
    """An exact engine goes first. Aer then confirms it, or stands in for it if it is in doubt."""
    exact = _record(report, "bits", trials.bits())
    bits_ran = exact.inputs > 0 or not exact.doubt
    if not bits_ran:
        report.notes.append(f"the bits engine did not run: {exact.doubt}")
        exact = _record(report, "product", trials.product())
    if exact.failure:
        return exact
    if trials.subject.has_diffusion and not (bits_ran or AerTrials(trials).fits_a_state_vector):
        return exact  # In a rewritten search, Aer would be likely to truncate the state.
    if why := _why_too_slow(trials, SECONDS_ALONE if exact.doubt else SECONDS_BESIDE):
        report.notes.append(f"Aer did not run: {why}")
        return exact
    if exact.doubt:
        return _in_place_of(exact, trials, report)
    _add_second_opinion(trials, report, exact)
    return exact


def _in_place_of(exact: Finding, trials: Trials, report: Report) -> Finding:
    """Aer's finding. If Aer cannot tell either, the exact engine's reason says more."""
    on_aer = _run_aer(trials, report, alone=True)
    if not on_aer.doubt:
        return on_aer
    report.notes.append(f"Aer cannot tell either: {on_aer.doubt}")
    return exact


def _add_second_opinion(trials: Trials, report: Report, finding: Finding) -> None:
    on_aer = _run_aer(trials, report, alone=False)
    if on_aer.failure:
        finding.doubt = f"the engines disagree: on Aer alone, {on_aer.failure.reason}"
    elif not on_aer.inputs:
        report.notes.append(f"Aer did not run: {on_aer.doubt}")


def _why_too_slow(trials: Trials, seconds: float) -> str | None:
    time = AerTrials(trials).time()
    if time.to_load + time.per_input <= seconds:
        return None
    gates = trials.subject.gates
    return f"{gates.unrolled_size:,} gates on {gates.qubits:,} qubits would take Aer too long"


def _run_aer(trials: Trials, report: Report, *, alone: bool) -> Finding:
    time = AerTrials(trials).time()
    seconds = SECONDS_ALONE if alone else SECONDS_BESIDE
    most = MOST_INPUTS_ALONE if alone else MOST_INPUTS_BESIDE
    affordable = int((seconds / 2 - time.to_load) / time.per_input)
    # It takes a true and a false input. A whole search has both, since it tries every index.
    fewest = 1 if trials.subject.is_whole_search else 2
    count = max(fewest, min(most, affordable))
    return _record(report, "aer", AerTrials(trials).run(count, alone=alone))


def _record(report: Report, engine: str, finding: Finding) -> Finding:
    if finding.inputs:
        report.engines[engine] = finding.inputs
    return finding


def _compare_with_expect(subject: Subject, report: Report, finding: Finding) -> None:
    instance = subject.instance
    # A search's oracle has an answer for each value of the index, and `expect` is about them all.
    answers_per_index = instance.is_search and not subject.is_whole_search
    if instance.has_inputs or answers_per_index:
        report.answer = None
        report.probability = None
    if instance.expect is None or not report.ok:
        return
    saw_only_some_values = answers_per_index and not finding.all_inputs
    if instance.has_inputs or finding.answer is None or saw_only_some_values:
        report.notes.append("expect is not used: with quantum inputs there is no single answer")
    elif instance.expect != finding.answer:
        reason = (
            f"the circuit and the definition both answer {str(finding.answer).lower()}, "
            f"but expect = {str(instance.expect).lower()}"
        )
        without_inputs = subject._replace(inputs=())
        [the_instance] = Samples(without_inputs, seed=0)
        report.fail(failure(without_inputs, the_instance, reason))
