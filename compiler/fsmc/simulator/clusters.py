"""A state that is nearly a product state, for many inputs at once.

The qubits are kept in small clusters. A gate joins the clusters that it touches, and a qubit is
split off again as soon as it factors out.

Each input's state is a sum of terms, and each term is a product of one state for each cluster. An
input starts with one term. If a cluster grows too large, as it does in a wrong file, each term is
split in two, with one qubit at 0 and at 1. The last axis of every array runs over all the terms.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fsmc.reader.library import Matrix
from fsmc.simulator.signals import Array

# A smaller amplitude than this is rounding. A state is given up once its losses add up to MAX_LOST.
NEGLIGIBLE = 1e-7
MAX_LOST = 1e-4
# The most terms of one input, and the most of all inputs once any have been split.
MAX_TERMS_OF_INPUT = 64
MAX_TERMS = 1024
# About the most amplitudes in one cluster.
MAX_AMPLITUDES = 1 << 17
# It keeps divisions away from zero.
_TINY = 1e-300


class Cluster:
    """`amplitudes` has an axis for each of the `qubits`, and then the terms.

    Each has the norm 1.
    """

    def __init__(self, qubits: list[int], amplitudes: Array) -> None:
        self.qubits = qubits
        self.amplitudes = amplitudes

    def halves(self, qubit: int) -> Array:
        """The amplitudes with three axes: that qubit, all the other qubits, and the terms."""
        moved = np.moveaxis(self.amplitudes, self.qubits.index(qubit), 0)
        return moved.reshape(2, -1, moved.shape[-1])


def _weights(amplitudes: Array) -> Array:
    """The squared norms along the last axis but one."""
    squares: Array = amplitudes.real**2 + amplitudes.imag**2
    return np.asarray(squares.sum(axis=-2))


def _only_where(halves: Array, values: Array) -> Array:
    """In each term, keep the half in which the qubit has that term's value."""
    return np.asarray(halves * np.array([~values, values])[:, None])


class _Factors(NamedTuple):
    """The product of one qubit and the rest that is nearest to a state, and the weight left out."""

    qubit: Array
    rest: Array
    left_out: Array


def _factored(halves: Array) -> _Factors:
    weight_at_0, weight_at_1 = _weights(halves)
    rest = np.where(weight_at_0 >= weight_at_1, halves[0], halves[1])
    rest *= np.maximum(np.maximum(weight_at_0, weight_at_1), _TINY) ** -0.5
    qubit = (halves * rest.conj()).sum(axis=1)
    return _Factors(qubit, rest, left_out=_weights(halves - qubit[:, None] * rest).sum(axis=0))


class ClusterState:
    """It starts in basis states. `bits` has a row for each qubit, and a column for each input.

    Attributes:
        input_of_term: which input each term belongs to. An input that was given up has none.
        factors: the coefficient of each term.
        lost: a bound on the amplitude that was dropped as rounding.
        row: that of the gate that is being applied, which the caller keeps up to date.
        stopped_at: the row at which the first input was given up, or too much was lost; or None.
    """

    def __init__(self, bits: Array) -> None:
        inputs = bits.shape[1]
        zero = np.array([np.ones(inputs), np.zeros(inputs)], complex)
        self.clusters = [
            Cluster([qubit], np.array([~row, row], complex) if row.any() else zero)
            for qubit, row in enumerate(bits)
        ]
        self.input_of_term = np.arange(inputs)
        self.factors = np.ones(inputs, complex)
        self.lost = 0.0
        self.row = 0
        self.stopped_at: int | None = None
        self._largest_cluster = min(14, max(4, (MAX_AMPLITUDES // inputs).bit_length() - 1))

    @property
    def is_empty(self) -> bool:
        return len(self.input_of_term) == 0

    def apply(self, matrix: Matrix, qubits: Sequence[int], where: Array | None = None) -> None:
        """Apply a gate. If `where` is given, it acts only on those terms."""
        if not qubits:
            self.factors *= matrix[0, 0] if where is None else np.where(where, matrix[0, 0], 1)
            return
        cluster = self._joined(qubits)
        order = [*qubits, *(qubit for qubit in cluster.qubits if qubit not in qubits)]
        before = cluster.amplitudes.transpose([*map(cluster.qubits.index, order), len(order)])
        after = (matrix @ before.reshape(len(matrix), -1)).reshape(before.shape)
        cluster.qubits = order
        cluster.amplitudes = after if where is None else np.where(where, after, before)
        if len(qubits) > 1:
            self._factor_out(cluster, qubits)
            self._disentangle(cluster)

    def project(self, qubit: int, values: Array) -> None:
        """In each term, keep the part in which the qubit has that term's value."""
        cluster = self.clusters[qubit]
        halves = _only_where(cluster.halves(qubit), values)
        norms = np.sqrt(_weights(halves).sum(axis=0))
        self.factors *= norms
        cluster.qubits = [qubit, *(other for other in cluster.qubits if other != qubit)]
        cluster.amplitudes = (halves / np.maximum(norms, _TINY)).reshape(cluster.amplitudes.shape)
        self._factor_out(cluster, cluster.qubits)

    def probabilities(self, qubit: int) -> Array:
        """Two rows: in each term, the probability that the qubit is 0, and that it is 1."""
        return _weights(self.clusters[qubit].halves(qubit))

    def squared_norms(
        self, inputs: int, *, qubit: int | None = None, values: Array | None = None
    ) -> Array:
        """That of each input's state, or of the part in which `qubit` has each term's value."""
        # A squared norm is the sum of the overlaps of all pairs of an input's terms.
        order = np.argsort(self.input_of_term, kind="stable")
        by_input = np.split(order, np.flatnonzero(np.diff(self.input_of_term[order])) + 1)
        bras = np.concatenate([np.repeat(terms, len(terms)) for terms in by_input])
        kets = np.concatenate([np.tile(terms, len(terms)) for terms in by_input])
        has_single_terms = len(bras) == len(by_input)
        overlaps = self.factors[bras].conj() * self.factors[kets]
        for cluster in self._distinct_clusters():
            if qubit is not None and values is not None and qubit in cluster.qubits:
                halves = _only_where(cluster.halves(qubit), values)
            elif has_single_terms:
                continue  # The overlap of a term with itself is 1.
            else:
                halves = cluster.halves(cluster.qubits[0])
            overlaps *= (halves[..., bras].conj() * halves[..., kets]).sum(axis=(0, 1))
        return np.bincount(self.input_of_term[bras], overlaps.real, inputs)

    def amplitude(self, bits: Array) -> Array:
        """Each input's amplitude of one basis state. `bits` is laid out as at the start."""
        terms = np.arange(len(self.input_of_term))
        products = self.factors.copy()
        for cluster in self._distinct_clusters():
            values = bits[cluster.qubits][:, self.input_of_term].astype(int)
            products *= cluster.amplitudes[(*values, terms)]
        sums = np.zeros(bits.shape[1], complex)
        np.add.at(sums, self.input_of_term, products)
        return sums

    def _distinct_clusters(self) -> list[Cluster]:
        return list(dict.fromkeys(self.clusters))

    def _joined(self, qubits: Sequence[int]) -> Cluster:
        cluster = self.clusters[qubits[0]]
        for qubit in qubits[1:]:
            other = self.clusters[qubit]
            if other is cluster:
                continue
            room_for_other = (*cluster.amplitudes.shape[:-1], *[1] * len(other.qubits), -1)
            cluster.amplitudes = cluster.amplitudes.reshape(room_for_other) * other.amplitudes
            cluster.qubits = cluster.qubits + other.qubits
            for member in other.qubits:
                self.clusters[member] = cluster
        return cluster

    def _factor_out(self, cluster: Cluster, qubits: Sequence[int]) -> None:
        """Give each of the qubits its own cluster, if it is unentangled in every term."""
        for qubit in qubits:
            if len(cluster.qubits) == 1:
                return
            factors = _factored(cluster.halves(qubit))
            if factors.left_out.max() < NEGLIGIBLE**2:
                self._lose(factors.left_out**0.5)
                self.clusters[qubit] = Cluster([qubit], factors.qubit)
                cluster.qubits = [other for other in cluster.qubits if other != qubit]
                cluster.amplitudes = factors.rest.reshape(cluster.amplitudes.shape[1:])

    def _lose(self, errors: Array) -> None:
        """Take note of the amplitude that was dropped from each term."""
        self.lost += errors.max()
        if self.lost > MAX_LOST:
            self._note_stop()

    def _note_stop(self) -> None:
        if self.stopped_at is None:
            self.stopped_at = self.row

    def _disentangle(self, cluster: Cluster) -> None:
        """Deal with a cluster that a gate may have left entangled."""
        while len(cluster.qubits) > self._largest_cluster and not self.is_empty:
            self._split_terms(cluster)

    def _split_terms(self, cluster: Cluster) -> None:
        """Split each term by the two values of the qubit that causes the most entanglement."""
        qubit = min(cluster.qubits, key=lambda each: _entanglement_without(cluster, each))
        probabilities = self.probabilities(qubit)
        is_present = probabilities > NEGLIGIBLE**2
        values, terms = np.nonzero(is_present)
        self._lose(np.where(is_present, 0, probabilities) ** 0.5)
        room = min(MAX_TERMS, MAX_AMPLITUDES >> len(cluster.qubits))
        kept = np.isin(self.input_of_term[terms], _inputs_that_fit(self.input_of_term[terms], room))
        terms = terms[kept]
        if not kept.all():
            self._note_stop()
        for each in self._distinct_clusters():
            each.amplitudes = each.amplitudes[..., terms]
        self.input_of_term = self.input_of_term[terms]
        self.factors = self.factors[terms]
        if not self.is_empty:
            self.project(qubit, values[kept].astype(bool))


def _entanglement_without(cluster: Cluster, qubit: int) -> float:
    """How far from a product state the other qubits are, once this one has a definite value."""
    others = [other for other in cluster.qubits if other != qubit]
    parts = [
        Cluster(others, half) for half in cluster.halves(qubit).reshape(cluster.amplitudes.shape)
    ]
    return sum(_factored(part.halves(other)).left_out.sum() for part in parts for other in others)


def _inputs_that_fit(input_of_term: Array, room: int) -> Array:
    """The inputs to go on with.

    Those with the most terms come first, as the likeliest to be wrong.
    """
    terms = np.bincount(input_of_term)
    terms[terms > MAX_TERMS_OF_INPUT] = 0
    ranked = np.argsort(-terms, kind="stable")
    fitting = ranked[terms[ranked].cumsum() <= room]
    return np.asarray(fitting[terms[fitting] > 0])
