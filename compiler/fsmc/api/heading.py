"""The parameters that a generated file opens with."""

from fsmc.api.options import CHOICES, Options
from fsmc.errors import shorten
from fsmc.problem.instance import Instance
from fsmc.problem.keys import OPTIONS, Input


def heading(instance: Instance, options: Options) -> list[str]:
    """Lines of ASCII. They name no file, time or version, so the bytes depend on nothing else."""
    alphabet, d, kind = instance.alphabet, instance.d, instance.kind
    symbols = " ".join(filter(None, [alphabet.name, _quoted(alphabet.symbols)]))
    qubits = "1 qubit" if alphabet.width == 1 else f"{alphabet.width} qubits"
    parameters = {
        "problem": instance.problem,
        "n": instance.n,
        "d": f"input(bits={instance.d_bits})" if isinstance(d, Input) else d,
        "j": instance.j,
        **{key: str(v).lower() for key in OPTIONS if (v := getattr(instance, key)) is not None},
        "alphabet": f"{symbols}, {qubits} a symbol",
        "x": _string(instance.x),
        "y": instance.y and _string(instance.y),
    }
    flags: dict[str, object] = options._asdict()
    # The later options are named only where they are used, so that older files keep their bytes.
    flags |= {k: v for k, v in options.named().items() if v != CHOICES[k][0]}
    if options.rounds is not None:
        flags["rounds"] = options.rounds
    return [
        f"{'Search' if kind.is_search else 'Fixed Substring Matching'}: {kind.question}",
        *(f"  {key} = {value}" for key, value in parameters.items() if value is not None),
        "Compiled by fsmc "
        + " ".join(f"--{k} {v}" for k, v in flags.items())
        + " --controlled" * options.controlled,
    ]


def _string(value: str | Input) -> str:
    return f"input({value.length})" if isinstance(value, Input) else _quoted(value)


def _quoted(text: str) -> str:
    # Some consumers split on these or search for them before they strip comments.
    escaped = (
        ascii(c)[1:-1] if c not in "\"'{};/*" else f"\\x{ord(c):02x}" for c in shorten(text, 64)
    )
    return f'"{"".join(escaped)}"'
