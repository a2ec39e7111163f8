"""How an instance is to be compiled."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any

from fsmc.emit.gate_sets import Rewrites, require_usable, rewrites_gate
from fsmc.emit.targets import TARGETS
from fsmc.errors import FsmError, require_choice, whole_number
from fsmc.problem.forms import Form
from fsmc.problem.index import kinds
from fsmc.problem.index.base import Index
from fsmc.problem.index.offsets import Offsets
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.wording import shorten

# As the size of the index, this asks for the one with the fewest Toffolis for a whole search.
AUTO = "auto"
MAX_GATES = 100_000_000
# Toolchains count the passes of a loop in 32 bits.
MAX_ROUNDS = 10**9
# The options that take a word. The first word of each is its default.
CHOICES = {
    "optimize": ("paper", "depth", "toffoli", "qubits", "balanced"),
    "form": tuple(form.value for form in Form),
    "gates": ("toffoli", "clifford+t"),
    "target": tuple(TARGETS),
    "uncompute": ("unitary", "measure"),
    "text": ("register", "table"),
    "pattern": ("register", "table"),
}
# `Options.flags` names the other options only if they are not at their defaults.
_ALWAYS_NAMED = ("optimize", "form", "gates", "target")


@dataclass(frozen=True, kw_only=True)
class Options:
    """The options of `fsmc.compile`, as one value. `require_for` checks them against an instance.

    Each field is a flag of the command, which takes a word from CHOICES, a number, or nothing.

    Attributes:
        pattern: if it is a table, then so is the text.
        rounds, marked: either makes a whole search plain Grover: with so many iterations, or with
            the best number for so many marked values.
        index_bits: the size of a search's index, or AUTO. None leaves it at its default.
        ancillas: exactly so many, of which those that the circuit does not need are idle.
    """

    optimize: str = "paper"
    form: Form = Form.CIRCUIT
    gates: str = "toffoli"
    target: str = "portable"
    uncompute: str = "unitary"
    text: str = "register"
    pattern: str = "register"
    rounds: int | None = None
    marked: int | None = None
    controlled: bool = False
    index_bits: int | str | None = None
    max_qubits: int | None = None
    ancillas: int | None = None

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            require_choice(f"value for {name}:", getattr(self, name), choices)
        object.__setattr__(self, "form", Form(self.form))
        if self.pattern_is_table:
            object.__setattr__(self, "text", "table")
        require_usable((*self.rewrites, *TARGETS[self.target].rewrites))
        if self.rounds is not None:
            object.__setattr__(self, "rounds", _checked_rounds(self.rounds))
        if self.marked is not None:
            object.__setattr__(self, "marked", _checked_marked(self.marked, self.rounds))
        if self.max_qubits is not None:
            object.__setattr__(self, "max_qubits", whole_number("max_qubits", self.max_qubits))
        if self.ancillas is not None:
            object.__setattr__(self, "ancillas", whole_number("ancillas", self.ancillas))
        if isinstance(self.index_bits, str):
            require_choice("value for index_bits:", self.index_bits, (AUTO,))
        elif self.index_bits is not None:
            object.__setattr__(self, "index_bits", whole_number("index_bits", self.index_bits))

    @property
    def has_budget(self) -> bool:
        return self.max_qubits is not None or self.ancillas is not None

    @property
    def is_plain(self) -> bool:
        """Whether they ask for plain Grover."""
        return self.rounds is not None or self.marked is not None

    @property
    def uses_table(self) -> bool:
        return self.text == "table"

    @property
    def pattern_is_table(self) -> bool:
        return self.pattern == "table"

    @property
    def uncomputes_by_measurement(self) -> bool:
        return self.uncompute == "measure"

    @property
    def decomposes_toffolis(self) -> bool:
        return rewrites_gate(self.rewrites, "ccx")

    @property
    def decomposes_cz(self) -> bool:
        """If it does, any circuit may use a CZ, since that adds no gate to the gate set."""
        return rewrites_gate(self.rewrites, "cz")

    def flags(self) -> list[str]:
        """The words of a command that asks for these options."""
        words = []
        for field in fields(self):
            value = getattr(self, field.name)
            if value is True:
                words.append(flag_for(field.name))
            elif field.name in _ALWAYS_NAMED or value != field.default:
                words += [flag_for(field.name), str(value)]
        return words

    @classmethod
    def from_flags(cls, words: Iterable[str]) -> "Options":
        """The inverse of `flags`. It takes no other flag, so none can name a path or a limit."""
        by_flag = {flag_for(field.name): field for field in fields(cls)}
        values: dict[str, Any] = {}
        unread = iter(words)
        for flag in unread:
            if flag not in by_flag:
                raise FsmError(f"{shorten(repr(flag))} is no option of a circuit")
            field = by_flag[flag]
            if field.default is False:
                values[field.name] = True
                continue
            word = next(unread, "")
            values[field.name] = int(word) if re.fullmatch("[0-9]{1,30}", word) else word
        return cls(**values)

    def index_kind(self, instance: Instance) -> type[Index]:
        return kinds.index_kind(
            instance, text_is_table=self.uses_table, pattern_is_table=self.pattern_is_table
        )

    def require_for(self, instance: Instance) -> None:
        """Refuse options that do not apply to the instance."""
        instance.require_circuit()
        self.require_form_for(instance)
        if self.pattern_is_table and (why := kinds.obstacle_to_a_pattern_table(instance)):
            raise FsmError(f"--pattern table does not apply: {why}", "leave out --pattern")
        if self.uses_table:
            require_table(instance)
        require_index_bits(instance, self.index_bits, kind=self.index_kind(instance))

    def require_form_for(self, instance: Instance) -> None:
        """The same for only those options that a file's registers cannot tell."""
        form = self.form
        if self.is_plain and not (instance.is_search and form is Form.CIRCUIT):
            flag = "--marked" if self.rounds is None else "--rounds"
            what = f"the {form} form" if instance.is_search else instance.problem
            has = "is a single Grover iteration" if form is Form.ROUND else "has no rounds"
            hint = f"leave {flag} out: only the circuit form of find, lcs and lps has rounds"
            raise FsmError(f"{flag} does not apply: {what} {has}", hint)
        if form is Form.ROUND and not instance.is_search:
            why = f"{instance.problem} is no search, and has no index"
            hint = "use --form phase; only find, lcs and lps have rounds"
            raise FsmError(f"--form round does not apply: {why}", hint)
        if self.controlled and form.measures:
            message = "--controlled does not apply to the circuit form, which measures"
            raise FsmError(message, "add --form oracle, phase or round")

    def interface(self, instance: Instance, *, index_bits: int | None) -> Interface:
        """The one that they ask for, once `selection/` has settled the size of the index."""
        return Interface.of(
            instance,
            self.form,
            controlled=self.controlled,
            text_is_table=self.uses_table,
            pattern_is_table=self.pattern_is_table,
            index_bits=index_bits,
            rounds=self.rounds,
            marked=self.marked,
        )

    @property
    def rewrites(self) -> Rewrites:
        """The files in templates/gates that decompose the circuit's gates, in order."""
        return ("measure", self.gates) if self.uncomputes_by_measurement else (self.gates,)


NAMES = tuple(field.name for field in fields(Options))


def flag_for(name: str) -> str:
    return "--" + name.replace("_", "-")


def form_named(name: str) -> Form:
    require_choice("value for form:", name, CHOICES["form"])
    return Form(name)


def require_table(instance: Instance) -> None:
    if not instance.is_search:
        why = f"only find, lps and lcs look their strings up, and the problem is {instance.problem}"
        raise FsmError(f"--text table does not apply: {why}", "leave out --text")
    if kinds.may_use_table(instance):
        return
    if instance.kind.has_offsets:
        message = "--text table needs both strings of lcs to be given, and one is a quantum input"
        raise FsmError(message, "give x and y values, or leave out --text")
    hint = "give x a value, or leave out --text; y may stay a quantum input"
    raise FsmError("--text table needs a given text, and x is a quantum input", hint)


def require_index_bits(instance: Instance, bits: int | str | None, *, kind: type[Index]) -> None:
    if bits is not None and not instance.is_search:
        message = f"--index-bits does not apply: {instance.problem} is no search, and has no index"
        raise FsmError(message, "leave out --index-bits")
    if not isinstance(bits, int):
        return
    sizes = kinds.index_sizes(instance, kind)
    if bits in sizes:
        return
    if kind is Offsets:
        hint = "in a register, lcs has only that size; --text table has others"
        raise index_out_of_range(bits, sizes, hint)
    raise index_out_of_range(bits, sizes)


def index_out_of_range(bits: int, sizes: range, hint: str | None = None) -> FsmError:
    message = f"--index-bits {bits} is out of range: it must be from {sizes[0]} to {sizes[-1]}"
    return FsmError(message, hint or "--index-bits auto takes the size with the fewest Toffolis")


def _checked_rounds(asked: object) -> int:
    rounds = whole_number("the number of rounds", asked)
    if rounds > MAX_ROUNDS:
        raise FsmError(f"the number of rounds cannot pass {MAX_ROUNDS:,}", "lower --rounds")
    return rounds


def _checked_marked(asked: object, rounds: int | None) -> int:
    if rounds is not None:
        hint = "keep one: --marked T takes the best rounds for T marked values"
        raise FsmError("--rounds and --marked exclude each other", hint)
    marked = whole_number("the number of marked values", asked)
    if marked == 0:
        hint = "give 1 or more; without --marked, a search finds any number of matches"
        raise FsmError("--marked 0 leaves nothing to search for", hint)
    return marked


def gate_limit(max_gates: object) -> int | None:
    """The value of `max_gates`, checked."""
    return None if max_gates is None else whole_number("max_gates", max_gates, allow_bool=True)


def gate_limit_or_default(max_gates: object) -> int:
    """The same for a command that always has a limit."""
    limit = gate_limit(max_gates)
    return MAX_GATES if limit is None else limit
