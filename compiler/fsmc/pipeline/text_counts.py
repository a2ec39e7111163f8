"""Counts the qubits and gates of a text that some release of fsmc wrote.

The checker's reader would take several times as long, and would refuse a damaged file, which is
just the one that `fsmc diff --update` is to replace.
"""

import re

from fsmc.emit.counts import T_GATES, TOFFOLIS
from fsmc.emit.targets import TARGETS

_NUMBER = "([0-9]{1,18})"
_QUBITS = re.compile(rf";(?:qubit\[|qreg \w+\[){_NUMBER}")
_ANSWER = re.compile(rf";(?:bit\[{_NUMBER}\] answer(?=;)|creg answer\[{_NUMBER})")
_NO_GATE = re.compile(r";(?:OPENQASM|include|qubit|qreg|bit|creg|let)\b")
_ON_A_SLICE = re.compile(rf";(\w+) \w+\[{_NUMBER}:(?:-?([1-9][0-9]{{0,17}}):)?{_NUMBER}\]")
_LOOP = re.compile(rf"for .* in \[{_NUMBER}:{_NUMBER}\]")
_OTHER_NAMES = [pair for target in TARGETS.values() for pair in target.gate_names]
_NAMES = {
    key: {*names, *(other for name, other in _OTHER_NAMES if name in names)}
    for key, names in (("toffoli_count", TOFFOLIS), ("t_count", T_GATES))
}


class TextCounts:
    """`figures` has them by their keys in `Stats`. Measuring `answer` does not count."""

    def __init__(self) -> None:
        self.figures = {"qubits": 0, "gates": 0, "toffoli_count": 0, "t_count": 0}
        self._passes = 1

    def add(self, code: str) -> None:
        """`code` is that of the next `TextBlock`."""
        *closed, rest = code.split("}")
        for part in closed:
            self._add_up_to_a_closing_brace(part)
            self._passes = 1
        self._add_up_to_a_closing_brace(rest)

    def _add_up_to_a_closing_brace(self, code: str) -> None:
        *opening, rest = code.split("{")
        for part in opening:
            self._add_statements(part)
            head = part.rpartition(";")[2]
            if loop := _LOOP.match(head):
                self._passes = int(loop[2]) - int(loop[1]) + 1
            elif head.startswith("gate "):
                self.figures["qubits"] += head.count(",") + 1
        self._add_statements(rest)

    def _add_statements(self, code: str) -> None:
        figures = self.figures
        gates = code.count(";")
        code = f";{code}"  # Every statement now follows a semicolon.
        if declarations := len(_NO_GATE.findall(code)):
            figures["qubits"] += sum(map(int, _QUBITS.findall(code)))
            gates -= declarations + sum(int(a or b) for a, b in _ANSWER.findall(code))
        figures["gates"] += gates * self._passes
        for key, names in _NAMES.items():
            figures[key] += sum(code.count(f";{name} ") for name in names) * self._passes

        for name, first, step, last in _ON_A_SLICE.findall(code) if ":" in code else ():
            more = abs(int(last) - int(first)) // int(step or 1) * self._passes
            for key in ("gates", *(key for key, names in _NAMES.items() if name in names)):
                figures[key] += more
