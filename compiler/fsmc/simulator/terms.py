"""Simulates a whole search in any gates and any order, as a sum of product states.

While the index has one value, a search acts on a basis state. It then stays near a product state,
however its Toffolis are written. So the state is a sum of one term for each value of the index.

The diffusion operator uses the index in another basis, and would entangle every term. But by then
the ancillas no longer depend on the index. So the terms fall into groups that differ only on the
qubits of the gate, and each group can be mixed into as many terms that are product states again.
That is done wherever a gate entangles them. Nothing is assumed about where that happens, or where
routing has taken the index. Every step is an identity, apart from the rounding that `lost` adds up.

A search that stops keeps a qubit that does depend on the index, and that breaks the groups up. The
terms are then split into two branches by that qubit, and each is filled up with terms whose
coefficients are zero.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fsmc.progress import Advance
from fsmc.simulator.clusters import MAX_LOST, NEGLIGIBLE, Cluster, ClusterState
from fsmc.simulator.outcomes import Outcomes
from fsmc.simulator.product import RARE, MatrixGate
from fsmc.simulator.signals import Array
from fsmc.simulator.stopping import Stopped

# The most qubits that may be entangled with each other within a term.
MAX_CLUSTER = 8
MAX_BRANCHES = 32
FEW_TERMS = 64
# Probabilities that differ by more than this are no matter of rounding.
_CLEAR_DIFFERENCE = 1e-3
_PAULIS = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])
_Z = _PAULIS[2:]


class RevealsIndex(Stopped):
    """A measurement is likelier to give an outcome for one state of the index than for another."""


class _States(NamedTuple):
    """The different states that a cluster has in the terms, apart from their phases.

    Attributes:
        tags: for each term, a random number that stands for its state.
        number: how many different states there are.
    """

    tags: Array
    number: int


class SumOfTerms(ClusterState):
    """It starts with the `amplitudes` on the qubits of `index`, and the others at their `bits`.

    Attributes:
        may_branch: the terms may be split into branches.
        probabilities_of_one: for each measurement so far, the probability that it gave 1.
    """

    def __init__(
        self, bits: Array, *, index: Sequence[int], amplitudes: Array, may_branch: bool = False
    ) -> None:
        values = np.arange(len(amplitudes))
        start = np.repeat(bits[:, None], len(values), axis=1)
        for place, qubit in enumerate(index):
            start[qubit] = (values >> place) & 1
        super().__init__(start)
        self.factors = amplitudes.astype(complex)
        self.may_branch = may_branch
        self._branch_of_term = np.zeros(len(values), int)
        self.probabilities_of_one: list[float] = []
        self._random = np.random.default_rng(0)
        self._known_states: dict[Cluster, _States] = {}

    def run(self, gates: list[MatrixGate], outcomes: Outcomes, advance: Advance) -> None:
        bits: dict[int, int] = {}
        for number, (matrix, operands, row, conditions) in enumerate(gates):
            self.row = row
            if matrix is None:
                bit, qubit = operands
                bits[bit] = self._measure(qubit, number, outcomes)
            elif all(bits.get(bit, 0) == value for bit, value in conditions):
                self._forget_states(operands)
                self.apply(matrix, operands)
            advance(1)

    def values_of(self, index: Sequence[int]) -> Array:
        """Give the index a definite value in each term, and return those values.

        Unless it `may_branch`, no two terms have the same one.
        """
        while self._reset_a_free_qubit():
            pass
        for qubit in index:
            if not self._is_definite(qubit):
                self._mix(self.clusters[qubit], [qubit], observables=_Z)
        for qubit in index:
            # The diffusion operator of a tiny index may entangle nothing, so no branch was made.
            if self.may_branch and len(self.factors) <= FEW_TERMS and not self._is_definite(qubit):
                self._split_by(qubit)
        values = np.zeros(len(self.factors), int)
        for place, qubit in enumerate(index):
            if not self._is_definite(qubit):
                raise Stopped("its index ends up entangled with other qubits")
            at_0, at_1 = self.probabilities(qubit)
            self._lose(np.minimum(at_0, at_1) ** 0.5)
            values |= (at_1 > at_0) << place
        if np.bincount(values).max() > (FEW_TERMS if self.may_branch else 1):
            raise Stopped("its index does not end up on the qubits that are said to hold it")
        return values

    def _split_by(self, qubit: int) -> None:
        """Each term becomes two, in which the qubit is 0 and 1."""
        count = len(self.factors)
        for cluster in self._distinct_clusters():
            cluster.amplitudes = np.concatenate((cluster.amplitudes, cluster.amplitudes), axis=-1)
        self.factors = np.tile(self.factors, 2)
        self.project(qubit, np.repeat([False, True], count))

    def _is_definite(self, qubit: int) -> bool:
        return bool(self.probabilities(qubit).min(axis=0).max() < NEGLIGIBLE**2)

    def _measure(self, qubit: int, number: int, outcomes: Outcomes) -> int:
        """Give it the outcome that is drawn, unless one of the two is too rare."""
        of_zero, of_one = self.probabilities(qubit)
        spread = np.ptp(of_one)
        if spread > _CLEAR_DIFFERENCE:
            raise RevealsIndex("a measurement reveals something about the index")
        if spread > NEGLIGIBLE:
            raise Stopped("a measurement may reveal something about the index")
        # All terms agree, so the first one speaks for them.
        self.probabilities_of_one.append(of_one[0])
        rarer = min(of_zero[0], of_one[0])
        if rarer < RARE:
            outcome = int(of_one[0] > 0.5)
            outcomes.probability_not_followed += rarer
        else:
            outcome = outcomes.of(number)
        self._forget_states([qubit])
        self.project(qubit, np.full(len(self.factors), bool(outcome)))
        self.factors /= np.linalg.norm(self.factors)
        return outcome

    def _lose(self, errors: Array) -> None:
        self.lost += float(abs(self.factors) @ errors)
        if self.lost > MAX_LOST:
            raise Stopped("its gates are too far from exact for rounding to be ignored")

    def _disentangle(self, cluster: Cluster) -> None:
        while len(cluster.qubits) > 1:
            size = len(cluster.qubits)
            if self._mix(cluster, cluster.qubits, observables=_PAULIS):
                self._factor_out(cluster, list(cluster.qubits))
            is_stuck = len(cluster.qubits) == size
            if is_stuck and not self._reset_a_free_qubit() and not self._branch_for(cluster):
                break
        if len(cluster.qubits) > MAX_CLUSTER:
            raise Stopped(
                f"for a single value of its index, it entangles more than {MAX_CLUSTER} qubits"
            )

    def _branch_for(self, cluster: Cluster) -> bool:
        """Split the terms by a qubit, if that alone keeps them from being grouped."""
        if not self.may_branch or self._branch_of_term.max() + 1 >= MAX_BRANCHES:
            return False
        others = self._sum_of_tags() - self._merge_equal_states(cluster).tags
        if _equal_groups(others) is not None:
            return False
        for switch in self._distinct_clusters():
            states = self._merge_equal_states(switch)
            if switch is cluster or len(switch.qubits) > 1 or states.number != 2:
                continue
            groups = _equal_groups(others - states.tags)
            # A twin is a new term only if the cluster alone keeps those of a group apart.
            if groups is not None and _are_orthogonal(cluster, groups):
                self._add_twins(switch, is_first_state=states.tags == states.tags[0])
                return True
        return False

    def _add_twins(self, switch: Cluster, *, is_first_state: Array) -> None:
        """Give each term a twin with the switch's other state, and the coefficient zero."""
        count = len(self.factors)
        other_state = np.where(is_first_state, is_first_state.argmin(), is_first_state.argmax())
        factors = np.concatenate((self.factors, np.zeros(count)))
        branches = np.tile(2 * self._branch_of_term, 2) + np.concatenate(
            (is_first_state, ~is_first_state)
        )
        weights = np.bincount(branches, abs(factors) ** 2)
        is_empty = weights < NEGLIGIBLE**2
        self.lost += float(np.sqrt(weights[is_empty]).sum())
        kept = np.flatnonzero(~is_empty[branches])
        for cluster in self._distinct_clusters():
            twins = other_state if cluster is switch else np.arange(count)
            cluster.amplitudes = cluster.amplitudes[
                ..., np.concatenate((np.arange(count), twins))[kept]
            ]
        self.factors = factors[kept]
        self.input_of_term = np.arange(len(kept))
        self._branch_of_term = np.unique(branches[kept], return_inverse=True)[1]
        self._known_states.clear()

    def _mix(self, cluster: Cluster, qubits: list[int], *, observables: Array) -> bool:
        """Try to give one of the qubits a definite value of some sum of the observables."""
        groups = self._groups_that_differ_only_on(cluster)
        if groups is None:
            return False
        for qubit in qubits:
            unitaries = _mixing(cluster.halves(qubit)[..., groups], observables)
            if unitaries is not None:
                self._apply_mixing(cluster, groups, unitaries)
                return True
        return False

    def _apply_mixing(self, cluster: Cluster, groups: Array, unitaries: Array) -> None:
        """Change the terms of each group by its unitary, and their coefficients by the inverse."""
        mixed = np.empty_like(cluster.amplitudes)
        mixed[..., groups] = np.einsum(
            "...ga,gab->...gb", cluster.amplitudes[..., groups], unitaries
        )
        self.factors[groups] = np.einsum("ga,gab->gb", self.factors[groups], unitaries.conj())
        norms = np.linalg.norm(mixed.reshape(-1, len(self.factors)), axis=0)
        if abs(norms - 1).max() > NEGLIGIBLE:
            raise Stopped("the states for two values of the index are no longer orthogonal")
        cluster.amplitudes = mixed / norms
        self.factors *= norms
        self._forget_states(cluster.qubits)

    def _reset_a_free_qubit(self) -> bool:
        """Put a qubit on which nothing else depends back in the basis of 0 and 1, if there is one.

        A gate may have turned it by a different angle in each group, which would keep the terms
        from being grouped by any other qubit.
        """
        all_tags = self._sum_of_tags()
        for cluster in self._distinct_clusters():
            states = self._merge_equal_states(cluster)
            if len(cluster.qubits) > 1 or states.number <= 2:
                continue
            is_free = _equal_groups(all_tags - states.tags) is not None
            if is_free and self._mix(cluster, cluster.qubits, observables=_Z):
                return self._merge_equal_states(cluster).number == 2
        return False

    def _groups_that_differ_only_on(self, cluster: Cluster) -> Array | None:
        """A row for each group, with the numbers of its terms."""
        groups = _equal_groups(self._sum_of_tags() - self._merge_equal_states(cluster).tags)
        if groups is None:
            return None
        # The sums only suggest the groups. What counts is that the amplitudes are the same.
        for other in self._distinct_clusters():
            if other is not cluster and self._merge_equal_states(other).number > 1:
                grouped = other.amplitudes[..., groups]
                if (grouped != grouped[..., :1]).any():
                    return None
        return groups

    def _sum_of_tags(self) -> Array:
        total = np.zeros(len(self.factors), np.uint64)
        for cluster in self._distinct_clusters():
            total += self._merge_equal_states(cluster).tags
        return total

    def _merge_equal_states(self, cluster: Cluster) -> _States:
        """States that are equal up to a phase become the same. The coefficients take the phase.

        Until a gate acts on the cluster again, a further call changes nothing.
        """
        if cluster in self._known_states:
            return self._known_states[cluster]
        terms = len(self.factors)
        vectors = cluster.amplitudes.reshape(-1, terms)
        models = np.empty(terms, int)
        overlaps = np.empty(terms, complex)
        errors = np.empty(terms)
        waiting = np.arange(terms)
        while len(waiting):
            models[waiting] = waiting[_likely_equals(vectors[:, waiting], self._random)]
            model = vectors[:, models[waiting]]
            overlaps[waiting] = (model.conj() * vectors[:, waiting]).sum(axis=0)
            rest = vectors[:, waiting] - model * overlaps[waiting]
            errors[waiting] = np.linalg.norm(rest, axis=0)
            waiting = waiting[errors[waiting] > NEGLIGIBLE]
        self._lose(errors)
        self.factors *= overlaps
        cluster.amplitudes = cluster.amplitudes[..., models]
        tags = self._random.integers(2**64, size=terms, dtype=np.uint64)
        self._known_states[cluster] = _States(tags=tags[models], number=len(np.unique(models)))
        return self._known_states[cluster]

    def _forget_states(self, qubits: Sequence[int]) -> None:
        for qubit in qubits:
            self._known_states.pop(self.clusters[qubit], None)


def _likely_equals(vectors: Array, random: np.random.Generator) -> Array:
    """For each column, one whose overlap with a random vector has the same size."""
    probe = np.exp(2j * np.pi * random.random(len(vectors))) * random.random(len(vectors))
    # Such thin products are several times slower with `@`, whose threads wait for each other.
    sizes = abs(np.einsum("s,st->t", probe, vectors))
    order = np.argsort(sizes, kind="stable")
    starts_a_run = np.diff(sizes[order], prepend=-1) > NEGLIGIBLE
    equals = np.empty_like(order)
    equals[order] = order[starts_a_run][np.cumsum(starts_a_run) - 1]
    return equals


def _are_orthogonal(cluster: Cluster, groups: Array) -> bool:
    vectors = cluster.amplitudes.reshape(-1, groups.size)[:, groups]
    overlaps = np.einsum("sga,sgb->gab", vectors.conj(), vectors)
    return bool(abs(overlaps - np.eye(groups.shape[1])).max() < NEGLIGIBLE)


def _equal_groups(keys: Array) -> Array | None:
    """A row for each key, with its places. It is None unless all keys repeat equally often."""
    order = np.argsort(keys, kind="stable")
    ordered = keys[order]
    size = int(np.count_nonzero(ordered == ordered[0]))
    if size == 1 or len(keys) % size:
        return None
    rows = ordered.reshape(-1, size)
    if (rows[:, 0] != rows[:, -1]).any() or (rows[1:, 0] == rows[:-1, 0]).any():
        return None
    return order.reshape(-1, size)


def _mixing(grouped: Array, observables: Array) -> Array | None:
    """For each group, a unitary after which a qubit has each of two values in half of the terms.

    That takes one observable of the qubit that maps the span of every group to itself, and has the
    trace zero there. Both conditions are linear in the observable, so they have a Gram matrix.

    For example, take a group of the terms |00> + |11> and |00> - |11>. Z on the first qubit swaps
    the two, so it maps their span to itself with the trace zero. Its eigenvectors there are their
    sum and their difference, which are the product states |00> and |11>.

    The axes of `grouped` are the qubit, the rest of its cluster, the groups and their terms.
    """
    images = np.einsum("oqp,prga->oqrga", observables, grouped)
    within = np.einsum("qrga,oqrgb->ogab", grouped.conj(), images)
    outside = images - np.einsum("qrga,ogab->oqrgb", grouped, within)
    traces = np.trace(within, axis1=-2, axis2=-1)
    faults = np.hstack([each.reshape(len(observables), -1) for each in (outside, traces)])
    _, vectors = np.linalg.eigh(np.einsum("of,pf->op", faults.conj(), faults).real)
    weights = vectors[:, 0]
    if abs(np.einsum("o,of->f", weights, faults)).max() > NEGLIGIBLE:
        return None
    _, eigenvectors = np.linalg.eigh(np.einsum("o,ogab->gab", weights, within))
    return np.asarray(eigenvectors)
