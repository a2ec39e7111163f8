"""How an instance is compiled. The first choice of each option is its default."""

from typing import NamedTuple

from fsmc.emit.targets import TARGETS
from fsmc.errors import require_choice

MAX_GATES = 100_000_000
CHOICES = {
    "optimize": ("paper", "depth", "toffoli", "qubits"),
    "form": ("circuit", "oracle", "phase"),
    "gates": ("toffoli", "clifford+t"),
    "target": tuple(TARGETS),
}


class Options(NamedTuple):
    optimize: str
    form: str
    gates: str
    target: str

    def validate(self) -> None:
        for name, value in self._asdict().items():
            require_choice(f"value for {name}:", value, CHOICES[name])
