"""The words that OpenQASM and its toolchains reserve."""

# Ordinary names in OpenQASM 2 that the reference parser takes for keywords of OpenQASM 3.
NEW_IN_VERSION_3 = frozenset(
    """
    angle array bit bool box break cal case complex const continue ctrl def default defcal delay
    duration durationof else end extern false float for gphase im in input int inv let mutable
    negctrl output pow qubit readonly return stretch switch true uint void while
    """.split()  # noqa: SIM905
)
# Those, the other keywords, and the built-in constants and functions.
RESERVED = NEW_IN_VERSION_3 | frozenset(
    """
    OPENQASM barrier creg defcalgrammar gate if include measure nop opaque pragma qreg reset
    pi tau euler arccos arcsin arctan ceiling cos exp floor imag ln log mod popcount real rotl rotr
    sin sizeof sqrt tan
    """.split()  # noqa: SIM905
)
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


def why_reserved(name: str) -> str | None:
    if name in RESERVED or name == "dim":  # QDK reserves that too.
        return "it is a keyword of OpenQASM"
    if name in _BUILT_IN_GATES.split():
        return "it is a standard gate, or one that a simulator has built in"
    return None
