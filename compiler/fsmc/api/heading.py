"""The comment that an emitted file opens with. `stated_heading.py` reads it back."""

import hashlib

from fsmc.options import Options
from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.problem.keys import MATCHING_KEYS
from fsmc.problem.values import Input
from fsmc.wording import counted, shorten

COMMAND = "Compiled by fsmc"
_LONGEST_STRING = 64
_DIGITS_OF_A_DIGEST = 16
# Some toolchains split a file at these characters, or search for them, before they strip comments.
_UNSAFE = "\"'{};/*"
_WHAT_A_FORM_DOES = {
    Form.CIRCUIT: "The circuit measures into answer, and does not return its ancillas to zero.",
    Form.ORACLE: "The oracle XORs the answer into result. Its ancillas end at zero.",
    Form.PHASE: "The oracle flips the sign if the answer is true. Its ancillas end at zero.",
    Form.ROUND: "This is one Grover iteration: the phase oracle, and then the diffusion operator.",
}


def heading(instance: Instance, options: Options, *emit_flags: str) -> list[str]:
    """Lines of ASCII. They name no file, time or version, so a file's bytes are reproducible."""
    title = "Search" if instance.is_search else "Fixed Substring Matching"
    return [
        f"{title}: {_question(instance)}",
        *(f"  {key} = {value}" for key, value in parameters_of(instance).items()),
        _WHAT_A_FORM_DOES[options.form],
        *(instance.index.meaning() if instance.is_search else ()),
        " ".join([COMMAND, *options.flags(), *emit_flags]),
    ]


def _question(instance: Instance) -> str:
    if instance.is_search:
        return instance.index.question
    if instance.has_mask:
        return "do x and y share a window of length d at a position j where starts[j] is 1?"
    return instance.kind.question


def parameters_of(instance: Instance) -> dict[str, object]:
    parameters: dict[str, object] = {"problem": instance.problem, "n": instance.n}
    if instance.d_is_input:
        parameters["d"] = f"input(bits={instance.d_bits})"
    elif instance.d is not None:
        parameters["d"] = instance.d
    if instance.j_is_input:
        parameters["j"] = f"input(bits={instance.j_bits})"
    elif instance.j is not None:
        parameters["j"] = instance.j
    if instance.has_mask:
        parameters["starts"] = "input"
    for key in MATCHING_KEYS:
        if (value := getattr(instance, key)) is not None:
            parameters[key] = str(value).lower()
    alphabet = instance.alphabet
    name = f"{alphabet.name} " if alphabet.name else ""
    width = counted(alphabet.width, "qubit")
    parameters["alphabet"] = f"{name}{_quoted(alphabet.symbols)}, {width} for each symbol"
    parameters["x"] = _string(instance.x)
    if instance.y is not None:
        parameters["y"] = _string(instance.y)
    return parameters


def _string(value: str | Input) -> str:
    return f"input({value.length})" if isinstance(value, Input) else _quoted(value)


def _quoted(text: str) -> str:
    quoted = '"' + "".join(map(_escaped, shorten(text, _LONGEST_STRING))) + '"'
    if len(text) <= _LONGEST_STRING:
        return quoted
    digest = hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()
    return f"{quoted} ({len(text)} symbols, sha256 {digest[:_DIGITS_OF_A_DIGEST]})"


def _escaped(character: str) -> str:
    if character in _UNSAFE:
        return f"\\x{ord(character):02x}"
    return ascii(character)[1:-1]
