"""How an instance is compiled. The first choice of each option is its default."""

import math
from typing import NamedTuple

from fsmc.emit.targets import TARGETS
from fsmc.errors import FsmError, require_choice, shorten
from fsmc.problem.instance import Instance

MAX_GATES = 100_000_000
# Consumers count a loop in 32 bits.
MAX_ROUNDS = 10**9
CHOICES = {
    "optimize": ("paper", "depth", "toffoli", "qubits", "balanced"),
    "form": ("circuit", "oracle", "phase", "round"),
    "gates": ("toffoli", "clifford+t"),
    "target": tuple(TARGETS),
    "uncompute": ("unitary", "measure"),
    "text": ("register", "table"),
}


class _Four(NamedTuple):
    optimize: str
    form: str
    gates: str
    target: str


class Options(_Four):
    """Programs unpack this as four values, so the other options are attributes only.

    `rounds` is None unless the circuit is a whole search.
    """

    uncompute = "unitary"
    text = "register"
    controlled = False
    rounds: int | None = None

    def named(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in CHOICES}


def options_for(instance: Instance, rounds: object, controlled: bool, **named: str) -> Options:
    for name, value in named.items():
        require_choice(f"value for {name}:", value, CHOICES[name])
    options = Options(*(named[name] for name in Options._fields))
    options.uncompute, options.text = named["uncompute"], named["text"]
    options.rounds = rounds_for(instance, options.form, rounds)
    options.controlled = bool(controlled)
    require_form(instance, options.form, controlled)
    require_text(instance, options.text)
    return options


def require_form(instance: Instance, form: str, controlled: bool | None) -> None:
    if form == "round" and not instance.kind.is_search:
        message = f"--form round does not apply: {instance.problem} is no search, and has no index"
        raise FsmError(message, "use --form phase; only find, lcs and lps have rounds")
    if controlled and form == "circuit":
        message = "--controlled does not apply to the circuit form, which measures"
        raise FsmError(message, "add --form oracle, phase or round")


def require_text(instance: Instance, text: str) -> None:
    require_choice("value for text:", text, CHOICES["text"])
    if text == "table" and instance.problem not in ("find", "lps"):
        why = f"only find and lps look their text up, and the problem is {instance.problem}"
        raise FsmError(f"--text table does not apply: {why}", "leave out --text")
    if text == "table" and not instance.may_be_a_table:
        hint = "give x a value, or leave out --text; y may stay open"
        raise FsmError("--text table needs a given text, and x is open", hint)


def rounds_for(instance: Instance, form: str, rounds: object = None) -> int | None:
    """The rounds that were asked for, or else those that suit one marked value."""
    if not (instance.kind.is_search and form == "circuit"):
        if rounds is None:
            return None
        what = f"the {form} form" if instance.kind.is_search else instance.problem
        hint = "leave --rounds out: only the circuit form of find, lcs and lps has rounds"
        has = "is just one round" if form == "round" else "has no rounds"
        raise FsmError(f"--rounds does not apply: {what} {has}", hint)
    if rounds is None:
        return int(math.pi / 4 * math.sqrt(2**instance.index_bits))
    if isinstance(rounds, bool) or not hasattr(rounds, "__index__"):
        raise FsmError(f"rounds must be a whole number, not {shorten(repr(rounds))}")
    if not 0 <= (count := int(rounds.__index__())) <= MAX_ROUNDS:
        why = "be negative" if count < 0 else f"pass {MAX_ROUNDS:,}"
        raise FsmError(f"the number of rounds cannot {why}", "--rounds takes 0 or more")
    return count


def gate_tables(gates: str, uncompute: str, mirrored: bool) -> tuple[str, ...]:
    """The tables in templates/gates that spell a circuit, in the order that they apply."""
    measuring = ["measure"] * (uncompute == "measure")
    return (*measuring, *["mirrored"] * (mirrored and gates == "clifford+t"), gates)


def is_mirrored(instance: Instance, form: str) -> bool:
    """Whether each Toffoli is undone, or followed by nothing that could show its phase."""
    return form != "circuit" or instance.kind.is_search
