"""`fsmc.Program`: a circuit of your own, from the paper's operators."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from fsmc.api.circuit import Circuit
from fsmc.composing.draft import Draft, ancillas
from fsmc.composing.lowering import LoweredProgram
from fsmc.composing.slices import RegisterSlice, qubits_of
from fsmc.errors import FsmError, as_integer, require_choice, whole_number
from fsmc.ir.operators import elementary, paper
from fsmc.ir.program import Inverse, Step
from fsmc.ir.qubits import NOTHING, Qubits
from fsmc.ir.stages import Stage
from fsmc.options import Options, gate_limit
from fsmc.wording import brief, counted

if TYPE_CHECKING:
    from fsmc.composing.evaluation import Evaluation

_ONE_SIZE = "its operands must have one size"
_ONE_CONTROL = "control is one qubit, and the other operands must have one size"


class Recording:
    """The steps of a `with program.record()` block. They are None until the block ends."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._steps: tuple[Step, ...] | None = None


class Program:
    """A circuit that you put together from the paper's operators, on registers and their slices.

    Each operator XORs its result into `out`. fsmc supplies the ancillas, and returns them to zero.
    A mistake raises `FsmError` at the call that makes it, and leaves the program as it was.

        >>> program = fsmc.Program()
        >>> bits = program.register("bits", 4)
        >>> program.rotation(target=bits, shift=1)
        >>> program.evaluate(bits=0b1001)
        {'bits': 3}
    """

    def __init__(self) -> None:
        self._draft = Draft()
        self._evaluation: tuple[int, Evaluation] | None = None

    def __repr__(self) -> str:
        registers = counted(len(self._draft.sizes), "register")
        return f"<fsmc.Program of {registers} and {counted(len(self._draft.steps), 'step')}>"

    def register(self, name: str, size: int) -> RegisterSlice:
        """Declare `size` qubits. The result can be indexed and sliced like a list."""
        return RegisterSlice(self._draft.declare(name, size), owner=self._draft)

    def match(
        self, *, x: RegisterSlice, y: RegisterSlice, out: RegisterSlice, width: int | None = None
    ) -> None:
        """M: out[j] ^= (symbol j of x == symbol j of y).

        A symbol has `width` qubits, by default as many as x has for each qubit of out.
        """
        operands = self._operands(x=x, y=y, out=out)
        width = max(1, len(x) // len(out)) if width is None else whole_number("width", width)
        same = len(x) if width > 1 else 0
        nodes = ancillas(len(out) * (width - 2), after=same)
        operator = paper.Match(**operands, width=width, same=ancillas(same), nodes=nodes)
        rule = "x and y must both have `width` qubits for each qubit of out"
        self._draft.add(operator, Stage.MATCH, rule=rule)

    def extension(self, *, source: RegisterSlice, out: RegisterSlice, shift: int) -> None:
        """EXT: out[j] ^= source[j] and source[j + shift]."""
        operands = self._operands(source=source, out=out)
        operator = paper.Extension(**operands, shift=whole_number("shift", shift))
        rule = "shift must be 1 or more, and source must have that many more qubits than out"
        self._draft.add(operator, Stage.EXTENSION, rule=rule)

    def reversal(self, target: RegisterSlice) -> None:
        """Put the qubits of target in reverse order."""
        operator = paper.Reversal(**self._operands(target=target))
        self._draft.add(operator, Stage.REVERSAL, rule=_ONE_SIZE)

    def rotation(
        self, target: RegisterSlice, *, shift: int, control: RegisterSlice | None = None
    ) -> None:
        """ROT: target[j] moves to (j + shift) mod len(target), where any control is 1."""
        operands = self._operands(target=target) | self._control(control)
        steps = as_integer(shift)
        if steps is None:
            raise FsmError(f"shift must be a whole number, not {brief(shift)}")
        controls = operands["control"].size
        if controls > 1:
            raise FsmError(f"the control of rotation has {controls} qubits", "it must be one qubit")
        if steps % len(target) == 0:  # Nothing moves, but a mistake is still refused.
            given = {role: part for role, part in operands.items() if part.size}
            self._draft.require_apart(given, what="rotation")
            return
        fan = ancillas(controls * (len(target) // 2))
        operator = paper.Rotation(**operands, shift=steps % len(target), fan=fan)
        self._draft.add(operator, Stage.ROTATION, rule=_ONE_CONTROL)

    def conjunction(
        self,
        *,
        a: RegisterSlice,
        b: RegisterSlice,
        out: RegisterSlice,
        control: RegisterSlice | None = None,
    ) -> None:
        """AND: out[j] ^= a[j] and b[j], where any control is 1."""
        operands = self._operands(a=a, b=b, out=out) | self._control(control)
        size = 0 if control is None else len(out)
        operator = paper.Conjunction(
            **operands, fan=ancillas(size), both=ancillas(size, after=size)
        )
        self._draft.add(operator, Stage.CONJUNCTION, rule=_ONE_CONTROL)

    def reverse_copy(
        self, *, control: RegisterSlice, source: RegisterSlice, out: RegisterSlice
    ) -> None:
        """C: out[j] ^= source[j], where control is 0."""
        operands = self._operands(control=control, source=source, out=out)
        operator = paper.ReverseCopy(**operands, fan=ancillas(len(out)))
        self._draft.add(operator, Stage.COPY, rule=_ONE_CONTROL)

    def disjunction(self, *, source: RegisterSlice, out: RegisterSlice) -> None:
        """OR: out ^= any(source)."""
        operands = self._operands(source=source, out=out)
        operator = paper.Disjunction(**operands, nodes=ancillas(len(source) - 2), restore=True)
        self._draft.add(operator, Stage.DISJUNCTION, rule="out must be one qubit")

    def not_(self, target: RegisterSlice) -> None:
        """An X gate on each qubit of target."""
        operator = elementary.Not(**self._operands(target=target))
        self._draft.add(operator, Stage.LAYERS, rule=_ONE_SIZE)

    def cnot(self, *, source: RegisterSlice, out: RegisterSlice) -> None:
        """A layer of CX gates: out[j] ^= source[j]."""
        operator = elementary.Cnot(**self._operands(source=source, out=out), negate=False)
        self._draft.add(operator, Stage.LAYERS, rule=_ONE_SIZE)

    def toffoli(self, *, a: RegisterSlice, b: RegisterSlice, out: RegisterSlice) -> None:
        """A layer of Toffoli gates: out[j] ^= a[j] and b[j]."""
        operator = elementary.Toffoli(**self._operands(a=a, b=b, out=out), exact=False)
        self._draft.add(operator, Stage.LAYERS, rule=_ONE_SIZE)

    def load(self, target: RegisterSlice, *, bits: str | int) -> None:
        """target ^= bits, which is a digit for each qubit, or a number with bit j for qubit j."""
        operands = self._operands(target=target)
        if not isinstance(bits, str):
            bits = f"{_fitting('bits', bits, size=len(target)):0{len(target)}b}"[::-1]
        if bits.strip("01"):
            raise FsmError(f"bits must be 0s and 1s, not {brief(bits)}")
        rule = f"it needs a digit for each qubit, and bits has {len(bits)}"
        self._draft.add(elementary.Load(**operands, bits=bits), Stage.LOADING, rule=rule)

    @contextmanager
    def record(self) -> Iterator[Recording]:
        """`with program.record() as steps:` keeps the steps of its block, for `inverse`."""
        recording = Recording(self._draft)
        start = len(self._draft.steps)
        yield recording
        recording._steps = tuple(self._draft.steps[start:])

    def inverse(self, steps: Recording) -> None:
        """Uncompute the steps that `record` kept, by running them backwards."""
        if not isinstance(steps, Recording) or steps._draft is not self._draft:
            message = "inverse takes steps that this program has recorded"
            raise FsmError(message, "put them in a block: with program.record() as steps")
        if steps._steps is None:
            raise FsmError("these steps are still being recorded", "call inverse after their block")
        self._draft.append(Inverse(steps._steps))

    def measure(self, *parts: RegisterSlice) -> None:
        """Measure the qubits into the bits `answer`, in order. No step can follow."""
        if not parts:
            raise FsmError("measure needs a register, or a slice of one")
        self._draft.measure(
            [qubits_of(part, self._draft, what="what is measured") for part in parts]
        )

    def evaluate(self, /, **values: int) -> dict[str, int]:
        """Run the program's text on a number for each register, and return them all afterwards.

        Bit j of a number is qubit j. A register that is left out starts at 0.
        """
        from fsmc.composing.evaluation import Evaluation  # It imports NumPy, which is slow.

        draft = self._draft
        for name, value in values.items():
            require_choice("register", name, draft.sizes)
            values[name] = _fitting(name, value, size=draft.sizes[name])
        if self._evaluation is None or self._evaluation[0] != draft.version:
            self._evaluation = draft.version, Evaluation(self.compile().compilation)
        return self._evaluation[1].of(values)

    def compile(
        self, *, gates: str = "toffoli", target: str = "portable", max_gates: int | None = None
    ) -> Circuit:
        """The circuit of the steps so far. The arguments are those of `fsmc.compile`.

        In "clifford+t" it is exact on every state of the registers, phases included.
        """
        options = Options(gates=gates, target=target)
        lowered = LoweredProgram(self._draft.program(), options, gate_limit(max_gates))
        if max_gates is not None:
            lowered.require_gate_limit()
        return Circuit(lowered)

    def _operands(self, **values: object) -> dict[str, Qubits]:
        return {role: qubits_of(value, self._draft, what=role) for role, value in values.items()}

    def _control(self, control: RegisterSlice | None) -> dict[str, Qubits]:
        return {"control": NOTHING} if control is None else self._operands(control=control)


def _fitting(what: str, value: object, *, size: int) -> int:
    number = whole_number(what, value, allow_bool=True)
    if number.bit_length() > size:
        raise FsmError(
            f"{what} has {number.bit_length()} bits, and must fit {counted(size, 'qubit')}"
        )
    return number
