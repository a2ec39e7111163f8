"""When a circuit can be written as a gate definition, and what that may be called."""

import re

from fsmc.emit.targets import TARGETS
from fsmc.errors import FsmError
from fsmc.ir.program import Program
from fsmc.options import Options
from fsmc.qasm_keywords import RESERVED
from fsmc.wording import shorten

DEFAULT_NAME = "oracle"

# The gates of the specifications, and those that toolchains have built in. Given a definition under
# one of these names, Aer would run its own gate instead.
_BUILT_IN_GATES = """
    U CX x y z h s sdg t tdg sx sxdg id i p phase u u0 u1 u2 u3 r rx ry rz swap
    cx cy cz ch cp cphase crx cry crz cs csdg csx cu cu1 cu2 cu3 cswap ccx ccz c3x c4x c3sqrtx c3sx
    rccx rc3x rcccx dcx ecr iswap rxx ryy rzz rzx xx_minus_yy xx_plus_yy
    mcx mcy mcz mcp mcphase mcr mcrx mcry mcrz mcsx mcswap mcu mcu1 mcu2 mcu3 mcx_gray
    diagonal multiplexer pauli unitary initialize kraus quantum_channel roerror superop qerror_loc
    store global_phase if_else for_loop while_loop switch_case break_loop continue_loop
    cnot ccnot si ti v vi cv phaseshift cphaseshift cphaseshift00 cphaseshift01 cphaseshift10
    pswap xx xy yy zz gpi gpi2 ms prx toffoli
    bridge csxdg cvdg vdg eswap fsim iswapmax iswapdg phasediswap tk2 xxphase3 yyphase zzmax
    RZZ Rxxyyzz Rz U1q ZZ peres peresdg
"""
# Aer's instructions for saving and setting its state start with these.
_BUILT_IN_PREFIXES = ("save_", "set_")


def require_definable(name: object, options: Options, program: Program) -> None:
    if options.form.measures:
        message = "a gate cannot measure, and the circuit form does"
        raise FsmError(message, "add --form oracle, phase or round")
    if options.uncomputes_by_measurement:
        message = "a gate cannot measure, and --uncompute measure does"
        raise FsmError(message, "leave out --uncompute, or --emit gate to get a whole program")
    if not TARGETS[options.target].takes_definitions:
        message = "PennyLane misreads a gate definition, and gives no error"
        hint = "leave out --emit gate: its from_qasm3 turns a whole file into a function"
        raise FsmError(message, hint)
    if reason := _why_unfit(name, options.target, program):
        message = f"{shorten(repr(name))} cannot name the gate: {reason}"
        raise FsmError(message, "give another with --name, such as my_oracle")


def _why_unfit(name: object, target: str, program: Program) -> str | None:
    if not isinstance(name, str) or not re.fullmatch("[A-Za-z_][A-Za-z0-9_]*", name):
        return "a name has letters, digits and _, and starts with no digit"
    if name in RESERVED or name == "dim":  # QDK reserves that too.
        return "it is a keyword of OpenQASM"
    if name in _BUILT_IN_GATES.split() or name.startswith(_BUILT_IN_PREFIXES):
        return "it is a standard gate, or one that a simulator has built in"
    if target == "qasm2" and not name[0].islower():
        return "in OpenQASM 2, a name starts with a lower-case letter"
    registers = [register.name for register in program.registers]
    if name not in registers and re.sub(r"_\d+$", "", name) in registers:
        return "it looks like one of the gate's arguments"
    return None
