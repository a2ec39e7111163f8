"""Runs the text of a user's program on basis states."""

from collections.abc import Mapping

from fsmc.pipeline.lowered import Lowered
from fsmc.reader.loading import from_pieces
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.signals import run_on_one_input


class Evaluation:
    """The text is read once, for any number of runs."""

    def __init__(self, lowered: Lowered) -> None:
        gates = from_pieces(lowered.text(activity="reading gates"), "the program").gates
        self.netlist = Netlist(gates)
        self.registers = {name: gates.registers[name] for name in lowered.program.interface}

    def of(self, values: Mapping[str, int]) -> dict[str, int]:
        ones = [
            qubit
            for name, value in values.items()
            for qubit, digit in zip(self.registers[name], reversed(f"{value:b}"), strict=False)
            if digit == "1"
        ]
        bits = run_on_one_input(self.netlist, Outcomes.all_zeros(), ones=ones)
        return {
            name: int("".join("01"[bits[qubit]] for qubit in reversed(qubits)), 2)
            for name, qubits in self.registers.items()
        }
