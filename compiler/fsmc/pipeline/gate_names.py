"""When a circuit can be written as a gate definition, and what that may be called."""

import re

from fsmc.emit.targets import TARGETS
from fsmc.errors import FsmError
from fsmc.ir.program import IrProgram
from fsmc.options import Options
from fsmc.qasm_keywords import why_reserved
from fsmc.wording import shorten

DEFAULT_NAME = "oracle"
# Aer's instructions for saving and setting its state start with these.
_BUILT_IN_PREFIXES = ("save_", "set_")


def require_definable(name: object, options: Options, program: IrProgram) -> None:
    if program.measured:
        message = "a gate cannot measure, and the circuit form does"
        raise FsmError(
            message, "add --form oracle, phase or round; or in a Program, leave out measure"
        )
    if options.uncomputes_by_measurement:
        message = "a gate cannot measure, and --uncompute measure does"
        raise FsmError(message, "leave out --uncompute; or leave out --emit gate, to get a program")
    if not TARGETS[options.target].takes_definitions:
        message = "PennyLane misreads a gate definition, and gives no error"
        hint = "leave out --emit gate: its from_qasm3 turns a whole file into a function"
        raise FsmError(message, hint)
    if reason := _why_unfit(name, options.target, program):
        message = f"{shorten(repr(name))} cannot name the gate: {reason}"
        raise FsmError(message, "give another with --name, such as my_oracle")


def _why_unfit(name: object, target: str, program: IrProgram) -> str | None:
    if not isinstance(name, str) or not re.fullmatch("[A-Za-z_][A-Za-z0-9_]*", name):
        return "a name has letters, digits and _, and starts with no digit"
    if reason := why_reserved(name):
        return reason
    if name.startswith(_BUILT_IN_PREFIXES):
        return "it is like an instruction that a simulator has built in"
    if target == "qasm2" and not name[0].islower():
        return "in OpenQASM 2, a name starts with a lower-case letter"
    registers = [register.name for register in program.registers]
    if name not in registers and re.sub(r"_\d+$", "", name) in registers:
        return "it looks like one of the gate's arguments"
    return None
