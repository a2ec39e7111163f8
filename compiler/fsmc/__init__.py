"""Compile Fixed Substring Matching problems, and searches and alignments on them, to OpenQASM.

    >>> instance = fsmc.Instance(problem="sfsc", x="0110", y="0111", d=3)
    >>> circuit = fsmc.compile(instance, optimize="depth")
    >>> circuit.write("out.qasm")
    >>> fsmc.check(circuit).verdict
    'passed'

The names in `__all__` are the public interface. The submodules are not.
"""

from fsmc.api.checking import check
from fsmc.api.circuit import Circuit, compile
from fsmc.api.diffing import Diff, diff
from fsmc.api.folders import FolderDiff, diff_folder
from fsmc.api.program import Program
from fsmc.api.running import Result, run
from fsmc.api.stats import Stats
from fsmc.checker.report import Report
from fsmc.errors import FsmError
from fsmc.language.files import load, parse
from fsmc.problem.instance import Instance
from fsmc.problem.values import Input

__version__ = "0.7.0"
__all__ = [
    "Circuit",
    "Diff",
    "FolderDiff",
    "FsmError",
    "Input",
    "Instance",
    "Program",
    "Report",
    "Result",
    "Stats",
    "check",
    "compile",
    "diff",
    "diff_folder",
    "load",
    "parse",
    "run",
]
