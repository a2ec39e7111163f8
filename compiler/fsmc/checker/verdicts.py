"""Chooses the engines for a file, runs them, and fills in the report."""

from collections.abc import Iterable, Iterator
from itertools import chain, zip_longest

import numpy as np

from fsmc.checker.cases import Cases
from fsmc.checker.engines import bits
from fsmc.checker.interface import Subject, bind
from fsmc.checker.report import Report
from fsmc.checker.samples import Samples
from fsmc.errors import FsmError
from fsmc.problem.instance import Instance
from fsmc.progress import Task
from fsmc.reader.lines import read

# Seconds that Aer may take: beside the bits engine, as the only one that can run, and if asked for.
BESIDE, ALONE, ASKED = 10, 45, 300
MOST_INPUTS_BESIDE, MOST_INPUTS_ALONE = 8, 256
# Longer text is not kept for Aer, which could not run it.
MAX_KEPT_TEXT = 1 << 25


def _aer_seconds(gates: int, qubits: int) -> tuple[float, float]:
    """Roughly how long Qiskit takes to import a circuit, and Aer to run it once.

    A fit to measurements and not a clock, so that a check does the same on every machine. Aer
    moves qubits next to each other for every gate, hence the product.
    """
    return (
        8e-4 * gates,
        0.01 + 3e-5 * gates + 8e-7 * gates * qubits + 2e-4 * qubits + 1e-8 * qubits**2,
    )


class Checker:
    """One file under check."""

    def __init__(self, pieces: Iterable[str], name: str, instance: Instance, form: str) -> None:
        self.name = name
        self._kept: list[str] | None = []
        self.subject: Subject = bind(read(self._keeping(pieces), name), instance, form, name)

    def _keeping(self, pieces: Iterable[str]) -> Iterator[str]:
        size = 0
        for piece in pieces:
            size += len(piece)
            if size > MAX_KEPT_TEXT:
                self._kept = None
            if self._kept is not None:
                self._kept.append(piece)
            yield piece

    def simulate(self, engine: str, seed: int) -> Report:
        report = Report()
        netlist, instance = self.subject.netlist, self.subject.instance
        if engine == "bits" and netlist.foreign:
            message = f"the bits engine cannot run {self.name}: {netlist.foreign}"
            raise FsmError(message, "use --engine aer, if the circuit is small")
        if engine != "aer" and not netlist.obstacle:
            self._bits(report, seed)
        elif engine == "auto":
            report.notes.append(f"the bits engine did not run: {netlist.obstacle}")
        if engine != "bits" and report.ok:
            alone = not report.engines
            obstacle = self._aer(
                report, seed, ASKED if engine == "aer" else ALONE if alone else BESIDE
            )
            if obstacle and (engine == "aer" or netlist.foreign):
                why = f"{netlist.foreign}, and " if engine == "auto" else ""
                hint = "check the circuit before it is rewritten to rotations, or a smaller one"
                hint = hint if netlist.foreign else "use --engine bits"
                raise FsmError(f"cannot check {self.name}: {why}{obstacle}", hint)
            if obstacle:
                report.notes.append(f"Aer did not run: {obstacle}")
        if not report.engines:
            report.fail(f"it cannot be verified: {netlist.unresolved}")

        if instance.is_open:
            report.answer = None
            if instance.expect is not None:
                report.notes.append("expect is not used: with open inputs there is no one answer")
        elif report.ok and instance.expect not in (None, report.answer):
            found, expected = ("true", "false") if report.answer else ("false", "true")
            report.fail(
                f"the circuit and the definition both answer {found}, but expect = {expected}",
                {"x": str(instance.x), "y": str(instance.y), "d": vars(instance)["d"]},
            )
        return report

    def _bits(self, report: Report, seed: int) -> None:
        samples = Samples(self.subject, seed)
        batches = -(-samples.count // samples.batch)
        task = Task("simulating", batches * len(self.subject.netlist.operations) // 4)
        report.engines["bits"] = 0
        for cases in samples:
            report.answer, failure = bits.simulate(self.subject, cases, task.advance)
            report.engines["bits"] += cases.size
            if failure:
                report.fail(*failure)
                return
        report.exhaustive = samples.exhaustive

    def _aer(self, report: Report, seed: int, budget: float) -> str | None:
        """Run Aer if it fits `budget`. Returns why it did not run, if it did not."""
        subject, netlist = self.subject, self.subject.netlist
        once, each = _aer_seconds(netlist.gates, netlist.qubits)
        if once + each > budget or self._kept is None:
            return f"{netlist.gates:,} gates on {netlist.qubits:,} qubits would take Aer too long"
        most = MOST_INPUTS_BESIDE if report.engines else MOST_INPUTS_ALONE
        spare = (BESIDE / 2 if report.engines else ALONE / 2) - once
        samples = Samples(subject, seed)
        cases = self._mixed(samples, max(2, min(most, int(spare / each))))

        task = Task("simulating on Aer", cases.size)
        from fsmc.checker.engines.aer import Aer, ImportFailed

        try:
            aer = Aer(subject, "".join(self._kept))
            for row in range(cases.size):
                answer, failure = aer.simulate(cases.take([row]))
                report.answer = answer
                report.engines["aer"] = row + 1
                task.advance()
                if failure:
                    report.fail(*failure)
                    return None
        except ImportFailed as error:
            return str(error)
        report.exhaustive |= samples.exhaustive and cases.size == samples.count
        if netlist.foreign and subject.form != "circuit":
            report.notes.append(
                "the file has rotations, so its phase is checked up to a global one"
            )
            if subject.form == "phase" and cases.size == 1:
                report.answer = None
                report.fail("it cannot be verified: with no open input, the sign is a global phase")
        return None

    def _mixed(self, samples: Samples, count: int) -> Cases:
        """`count` of the samples, answering true and false by turns while both last."""
        cases = next(iter(samples))
        order = samples.random.permutation(cases.size)
        truths = cases.truths(self.subject.instance)[order]
        turns = zip_longest(order[truths], order[np.logical_not(truths)])
        return cases.take([int(row) for row in chain(*turns) if row is not None][:count])

    def prove(self, report: Report, seconds: float) -> None:
        from fsmc.checker.proof.prover import GaveUp, prove

        if obstacle := self.subject.netlist.obstacle:
            report.fail(f"not proved: {obstacle}")
            return
        try:
            failure = prove(self.subject, seconds)
        except GaveUp as limit:
            report.fail(f"not proved: {limit}")
            return
        if failure:
            report.fail(*failure)
        else:
            report.proved = True
