"""Goes through a file, and collects each different piece that is to be proved."""

from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

from fsmc.checker.engines.bits import as_signals
from fsmc.checker.inputs.cases import Cases
from fsmc.checker.inputs.samples import Samples
from fsmc.checker.proof.branches import BranchTracker
from fsmc.checker.proof.cutting import CutPart, cut
from fsmc.checker.proof.limits import GaveUp, Limits
from fsmc.checker.proof.pieces import Piece, RestState, Role, at_rest
from fsmc.checker.subject import Subject
from fsmc.problem.schedule import Schedule
from fsmc.simulator.netlist import Netlist
from fsmc.simulator.signals import parallel_logic
from fsmc.simulator.switches import find_switches

# So many inputs suggest which rest states are the same. The proof then shows that they are.
_SAMPLES = 64
_WORK_OF_A_PASS = 50


class Pieces(NamedTuple):
    """Each different piece of a file once, and the file's switches."""

    pieces: list[Piece]
    switches: list[int]


def pieces_of(
    subject: Subject, netlist: Netlist, *, witnesses: Mapping[bool, Cases], limits: Limits
) -> Pieces:
    """`witnesses` has an input, with its index, for each answer that is known to occur."""
    if not subject.has_diffusion:
        [(operations, _)] = netlist.parts
        role = Role.EVALUATION if subject.form.measures else Role.ORACLE
        return Pieces([Piece(role, operations)], switches=[])
    parts = cut(netlist)
    switches = _switches_in(parts, subject, netlist) if subject.is_whole_search else []
    collector = _Collector(subject, netlist, switches, witnesses)
    for between_layers, passes in parts:
        for number in range(1, passes + 1):
            limits.tick(_WORK_OF_A_PASS)
            before = collector.situation()
            collector.add(between_layers)
            if collector.situation() == before:  # All further passes have the same pieces.
                collector.layers += (passes - number) * (len(between_layers) - 1)
                break
    if subject.is_whole_search:
        _require_a_schedule(collector, subject.interface.schedules)
    elif collector.layers != 2:
        raise GaveUp(f"it has {collector.layers} layers of Hadamards on the index, and not 2")
    return Pieces(collector.finish(), switches)


def _switches_in(parts: list[CutPart], subject: Subject, netlist: Netlist) -> list[int]:
    chunks = [chunk for part in parts for chunk in part.between_layers]
    last_layer = max((k for k, part in enumerate(parts) if part.between_layers[1:]), default=0)
    ending = [parts[last_layer].between_layers[-1]]
    ending += [chunk for part in parts[last_layer + 1 :] for chunk in part.between_layers]
    return find_switches(
        netlist, start=chunks[:1], rounds=chunks[1:], ending=ending, measured=subject.measured
    )


def _require_a_schedule(collector: "_Collector", schedules: list[Schedule]) -> None:
    layers = [2 * schedule.rounds + 1 for schedule in schedules]
    if collector.layers not in layers:
        wanted = " or ".join(map(str, dict.fromkeys(layers)))
        raise GaveUp(
            f"it has {collector.layers} layers of Hadamards on the index, and not {wanted}"
        )
    branches = collector.branches
    if branches and not branches.has_both_answers:
        return
    stops_before = branches.stops_before if branches else []
    lengths = tuple(b - a for a, b in pairwise([*(stops_before or [0]), collector.layers // 2]))
    if stops_before[:1] not in ([], [0]) or Schedule(lengths, bool(stops_before)) not in schedules:
        raise GaveUp("it does not stop where the stretches of the default search begin")


class _Collector:
    """Follows the file from its start. `layers` counts the layers of Hadamards so far."""

    def __init__(
        self,
        subject: Subject,
        netlist: Netlist,
        switches: list[int],
        witnesses: Mapping[bool, Cases],
    ) -> None:
        self.subject = subject
        self.netlist = netlist
        self.switches = switches
        self.layers = 0
        self._pieces: dict[Piece, None] = {}  # The keys are an ordered set.
        self._rest: RestState = ()
        self._waiting = b""
        cases = next(iter(Samples(subject, seed=0, most=_SAMPLES)))
        self._logic = parallel_logic(cases.size)
        self._start = as_signals(cases.before(subject), netlist.wires)
        self._rest_by_signals: dict[tuple[int, ...], RestState] = {tuple(self._start): ()}
        self._shortest: dict[RestState, RestState] = {}

        self.branches = None
        if switches:
            as_input = subject.with_index_as_input()
            starts = {
                answer: as_signals(case.before(as_input), netlist.wires)
                for answer, case in witnesses.items()
            }
            self.branches = BranchTracker(netlist, switches, starts)

    def situation(self) -> tuple[object, ...]:
        """All that the later pieces depend on."""
        branches = self.branches and (self.branches.going_on, self.branches.stopped)
        return self._rest, self._waiting, self._role(), self.layers == 0, branches

    def add(self, between_layers: list[bytes]) -> None:
        first, *others = between_layers
        self._waiting += first
        for operations in others:
            self._end_piece(self._role(), after=self._shortened((*self._rest, self._waiting)))
            self.layers += 1
            self._waiting = operations

    def finish(self) -> list[Piece]:
        self._end_piece(
            Role.EVALUATION if self.subject.is_whole_search else Role.IDENTITY, after=None
        )
        return list(self._pieces)

    def _role(self) -> Role:
        # A whole search has one more layer at its start.
        layers_in_rounds = self.layers - 1 if self.subject.is_whole_search else self.layers
        if layers_in_rounds < 0:
            return Role.PREPARATION
        return Role.REFLECTION if layers_in_rounds % 2 else Role.ORACLE

    def _end_piece(self, role: Role, *, after: RestState | None) -> None:
        piece = Piece(
            role, self._waiting, before=self._rest, after=after, is_first=self.layers == 0
        )
        self._rest = after or ()
        pieces = [piece]
        if self.branches:
            pieces = self.branches.follow(piece, round_number=self.layers // 2)
        self._pieces.update(dict.fromkeys(pieces))

    def _shortened(self, rest: RestState) -> RestState:
        """The earliest rest state that is the same on the samples."""
        if rest not in self._shortest:
            signals = at_rest(rest, self._start, self.netlist, self._logic, self.switches)
            self._shortest[rest] = self._rest_by_signals.setdefault(tuple(signals), rest)
        return self._shortest[rest]
