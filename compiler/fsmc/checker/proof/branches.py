"""Follows the branches of a search that stops, and says what each piece must do in each.

One branch goes on, and there is one more for each time that the search has stopped. In those, the
index holds only marked values, and the diffusion operator is off. The switches keep them all apart.

Runs on a marked and an unmarked input suggest what a piece does to the switches. The proof then
shows that it does so on all inputs.
"""

from collections.abc import Mapping
from functools import cache

from fsmc.checker.proof.limits import GaveUp
from fsmc.checker.proof.pieces import Piece, Role, Switched, Switching, at_rest, start_of
from fsmc.simulator.logic import Run
from fsmc.simulator.netlist import Netlist, as_integers, as_rows
from fsmc.simulator.signals import parallel_logic
from fsmc.simulator.switches import rows_on


class BranchTracker:
    """`witnesses` has the bits of an input for each answer that is known to occur.

    If only one answer occurs, the index stays uniform whether the search stops or not. There is
    then a single branch, in which the diffusion operator may be on or off.

    Attributes:
        stops_before: the rounds before which the search has stopped so far.
    """

    def __init__(
        self, netlist: Netlist, switches: list[int], witnesses: Mapping[bool, list[int]]
    ) -> None:
        self.netlist = netlist
        self.switches = switches
        self.witnesses = witnesses
        self.has_both_answers = len(witnesses) == 2
        self.going_on: Switched = frozenset()
        self.stopped: tuple[Switched, ...] = ()
        self.stops_before: list[int] = []
        self._used_by = cache(self._switches_used_by)
        self._completed = cache(self._with_its_effect)

    def follow(self, piece: Piece, *, round_number: int) -> list[Piece]:
        """The piece as it must be in each branch."""
        going_on, *stopped = pieces = [
            self._in_branch(piece, branch) for branch in (self.going_on, *self.stopped)
        ]
        if piece.role is Role.REFLECTION and self.has_both_answers:
            if going_on.role is not Role.REFLECTION:
                raise GaveUp("its diffusion operator is off although it has not stopped")
            if any(each.role is not Role.IDENTITY for each in stopped):
                raise GaveUp("its diffusion operator is on although it has stopped")

        self.stopped = tuple(
            _after(branch, each, answer=True)
            for branch, each in zip(self.stopped, stopped, strict=True)
        )
        # If only one answer occurs, it stands for both.
        if_true = _after(self.going_on, going_on, answer=True in self.witnesses)
        self.going_on = _after(self.going_on, going_on, answer=False not in self.witnesses)
        if if_true != self.going_on:
            self.stopped += (if_true,)
            self.stops_before.append(round_number)
        if len({self.going_on, *self.stopped}) <= len(self.stopped):
            raise GaveUp("it forgets when it has stopped, so that its branches interfere")
        return pieces

    def _in_branch(self, piece: Piece, branch: Switched) -> Piece:
        used = self._used_by(piece.operations)
        return self._completed(piece._replace(switching=Switching(used, before=branch & used)))

    def _switches_used_by(self, operations: bytes) -> frozenset[int]:
        rows = as_rows(operations)
        on_switches = rows[rows_on(self.netlist, rows, self.switches)].tolist()
        wires = {wire for row in on_switches for wire in self.netlist.wires_of(row)}
        return frozenset(wires.intersection(self.switches))

    def _with_its_effect(self, piece: Piece) -> Piece:
        if piece.role is Role.ORACLE:
            ends = {
                answer: self._switched_by(self._run(piece, start))
                for answer, start in self.witnesses.items()
            }
            switching = piece.switching._replace(if_false=ends.get(False), if_true=ends.get(True))
            return piece._replace(switching=switching)

        start = next(iter(self.witnesses.values())).copy()
        for qubit in self.netlist.index:
            start[qubit] = 0
        at_zero = self._run(piece, start)
        end = self._switched_by(at_zero)
        piece = piece._replace(switching=piece.switching._replace(if_false=end, if_true=end))
        start[self.netlist.index[0]] = 1
        if piece.role is Role.REFLECTION and self._run(piece, start).phase() == at_zero.phase():
            return piece._replace(role=Role.IDENTITY)
        return piece

    def _run(self, piece: Piece, start: list[int]) -> Run:
        logic = parallel_logic(1)
        rest = at_rest(piece.before, start, self.netlist, logic, self.switches)
        run = Run(self.netlist, logic, start_of(piece, rest, logic), outcome=lambda measurement: 0)
        run.through(as_integers(piece.operations))
        return run

    def _switched_by(self, run: Run) -> Switched:
        return frozenset(switch for switch in self.switches if run.state[switch])


def _after(branch: Switched, piece: Piece, *, answer: bool) -> Switched:
    used, _, if_false, if_true = piece.switching
    end = if_true if answer else if_false
    assert end is not None
    return (branch - used) | end
