"""Chooses the engines for a file, and makes one verdict of what they find."""

from fsmc.checker.engines.trials import Trials
from fsmc.checker.inputs.cases import failure
from fsmc.checker.inputs.planting import samples
from fsmc.checker.report import Finding, Report
from fsmc.errors import FsmError

# Seconds that Aer may take: beside another engine, as the only one that can run, and if asked for.
BESIDE, ALONE, ASKED = 10, 45, 300
MOST_INPUTS_BESIDE, MOST_INPUTS_ALONE = 8, 256
# Under auto, fewer inputs than this verify nothing, unless they are all there are.
HANDFUL = 64
# Loops may stand for this many gates, except for the rounds of a search, which are not unrolled.
MAX_UNROLLED = 100_000_000


def simulate(trials: Trials, engine: str, name: str) -> Report:
    subject, report = trials.subject, Report()
    gates = subject.gates
    report.notes += gates.notes
    if engine == "bits" and gates.foreign:
        message = f"the bits engine cannot run {name}: {gates.foreign}"
        raise FsmError(message, "leave out --engine, or use --engine product")
    if not subject.mixes and gates.unrolled_size > max(MAX_UNROLLED, len(gates)):
        report.fail("its loops are too long to follow")
        return report

    found = Finding()
    for exact in {"auto": ("bits", "product"), "aer": ()}.get(engine, (engine,)):
        if found.doubt and exact == "product" and subject.mixes:
            break
        if found.doubt:
            report.notes.append(f"the bits engine did not run: {found.doubt}")
        found = _record(report, exact, trials.bits() if exact == "bits" else trials.product())
        if not found.doubt or found.inputs:
            break
    if engine in ("auto", "aer") and not found.failure:
        found = _with_aer(trials, report, found, engine == "aer", name)

    report.answer, report.probability = found.answer, found.probability
    if found.failure:
        report.fail(*found.failure)
    elif found.doubt:
        report.fail(found.doubt)
    elif engine == "auto" and not found.complete and found.inputs < HANDFUL:
        report.fail(f"it is right on {found.inputs} inputs, which is a mere handful of them all")
    report.exhaustive = report.ok and found.exhaustive
    report.notes += found.notes
    _hold_to_expect(trials, report, found)
    return report


def _record(report: Report, engine: str, found: Finding) -> Finding:
    if found.inputs:
        report.engines[engine] = found.inputs
    return found


def _with_aer(trials: Trials, report: Report, found: Finding, asked: bool, name: str) -> Finding:
    """`found`, once Aer has had its say."""
    gates, alone = trials.subject.gates, asked or found.doubt is not None
    once, each = trials.aer_seconds()
    if once + each > (ASKED if asked else ALONE if alone else BESIDE):
        why = f"{gates.unrolled_size:,} gates on {gates.qubits:,} qubits would take Aer too long"
        if asked:
            raise FsmError(f"cannot check {name}: {why}", "use --engine bits or --engine product")
        report.notes.append(f"Aer did not run: {why}")
        return found
    most, seconds = (MOST_INPUTS_ALONE, ALONE) if alone else (MOST_INPUTS_BESIDE, BESIDE)
    # A true and a false input, but a search tries all values of its index on one.
    count = max(2 - trials.subject.is_grover, min(most, int((seconds / 2 - once) / each)))
    second = _record(report, "aer", trials.aer(count, alone))
    if alone:
        second.doubt = second.doubt and (found.doubt or second.doubt)
        return second
    if second.failure:
        found.doubt = f"the engines disagree: on Aer alone, {second.failure.reason}"
    elif not second.inputs:
        report.notes.append(f"Aer did not run: {second.doubt}")
    return found


def _hold_to_expect(trials: Trials, report: Report, found: Finding) -> None:
    subject = trials.subject
    instance = subject.instance
    # A search's oracle has an answer for each index, and `expect` is about them all.
    per_index = instance.kind.is_search and subject.form != "circuit"
    if instance.is_open or per_index:
        report.answer = report.probability = None
    if instance.expect is None or not report.ok:
        return
    if instance.is_open or found.answer is None or (per_index and not found.complete):
        report.notes.append("expect is not used: with open inputs there is no one answer")
    elif instance.expect != found.answer:
        said, expected = ("true", "false") if found.answer else ("false", "true")
        reason = f"the circuit and the definition both answer {said}, but expect = {expected}"
        given = subject._replace(inputs=())
        report.fail(*failure(given, next(iter(samples(given, 0))), reason))
