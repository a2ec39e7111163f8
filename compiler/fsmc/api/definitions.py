"""Where a gate definition runs right, and what it may be called."""

import re

from fsmc.api.options import Options
from fsmc.errors import FsmError, shorten

DEFAULT_NAME = "oracle"

_KEYWORDS = """
    OPENQASM angle array barrier bit bool box break cal case complex const continue creg ctrl def
    default defcal defcalgrammar delay duration durationof else end extern false float for gate
    gphase if im in include input int inv let measure mutable negctrl nop opaque output pow pragma
    qreg qubit readonly reset return stretch switch true uint void while
    pi tau euler arccos arcsin arctan ceiling cos exp floor imag ln log mod popcount real rotl rotr
    sin sizeof sqrt tan
"""
# Those of the specifications, and what consumers have built in. Aer would run its own instead.
_GATES = """
    U CX x y z h s sdg t tdg sx sxdg id i p phase u u0 u1 u2 u3 r rx ry rz swap
    cx cy cz ch cp cphase crx cry crz cs csdg csx cu cu1 cu2 cu3 cswap ccx ccz c3x c4x c3sqrtx c3sx
    rccx rc3x rcccx dcx ecr iswap rxx ryy rzz rzx xx_minus_yy xx_plus_yy
    mcx mcy mcz mcp mcphase mcr mcrx mcry mcrz mcsx mcswap mcu mcu1 mcu2 mcu3 mcx_gray
    diagonal multiplexer pauli unitary initialize kraus quantum_channel roerror superop qerror_loc
    store global_phase if_else for_loop while_loop switch_case break_loop continue_loop
    cnot ccnot si ti v vi cv phaseshift cphaseshift cphaseshift00 cphaseshift01 cphaseshift10
    pswap xx xy yy zz gpi gpi2 ms prx toffoli
"""


def require_definable(options: Options, name: object, registers: list[str]) -> None:
    if options.form == "circuit":
        message = "a gate cannot measure, and the circuit form does"
        raise FsmError(message, "add --form oracle, phase or round")
    if options.uncompute == "measure":
        message = "a gate cannot measure, and --uncompute measure does"
        raise FsmError(message, "leave out --uncompute, or --emit gate to get a whole program")
    if options.target == "pennylane":
        message = "PennyLane misreads a gate definition without a word"
        raise FsmError(
            message, "leave out --emit gate: its from_qasm3 makes a whole file a function"
        )
    if cause := _unfit(name, options.target, registers):
        message = f"{shorten(repr(name))} cannot name the gate: {cause}"
        raise FsmError(message, "give another with --name, such as my_oracle")


def _unfit(name: object, target: str, registers: list[str]) -> str | None:
    if not isinstance(name, str) or not re.fullmatch("[A-Za-z_][A-Za-z0-9_]*", name):
        return "a name has letters, digits and _, and starts with no digit"
    if name in _KEYWORDS.split():
        return "it is a keyword of OpenQASM"
    if name in _GATES.split() or name.startswith(("save_", "set_")):
        return "it is a standard gate, or one that a simulator has built in"
    if target == "qasm2" and not name[0].islower():
        return "in OpenQASM 2, a name starts with a lower-case letter"
    if re.sub(r"_\d+$", "", name) in registers and name not in registers:
        return "it is like one of the gate's arguments"
    return None
