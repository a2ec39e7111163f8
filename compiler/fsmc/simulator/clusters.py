"""A state that is nearly a product, for many inputs at once.

Qubits are kept in small clusters, each with an array axis of lanes. A gate joins the clusters that
it touches, and a qubit is split off again as soon as it factors out in every lane. An input starts
with one lane. If a cluster grows too large, as it does in a wrong file, the input is written as a
sum of lanes in which one qubit is 0 and is 1.
"""

from collections.abc import Sequence

import numpy as np

from fsmc.reader.library import Matrix
from fsmc.simulator.signals import Array

# An amplitude below this is rounding, and a state that has lost more than the sum is given up.
NEGLIGIBLE, MAX_LOST = 1e-7, 1e-4
# The most lanes for one input, and in all once there are sums.
MAX_TERMS, MAX_LANES = 64, 1024
# About the most amplitudes in one cluster.
MAX_AMPLITUDES = 1 << 17


class Cluster:
    """`amplitudes` has an axis for each of `members`, and then the lanes, each of norm 1."""

    def __init__(self, members: list[int], amplitudes: Array) -> None:
        self.members = members
        self.amplitudes = amplitudes

    def about(self, qubit: int) -> Array:
        """The amplitudes by that qubit, by all the others, and by lane."""
        moved = np.moveaxis(self.amplitudes, self.members.index(qubit), 0)
        return moved.reshape(2, -1, moved.shape[-1])


def weights(amplitudes: Array) -> Array:
    """Squared norms over the last axis but one."""
    squares: Array = amplitudes.real**2 + amplitudes.imag**2
    return np.asarray(squares.sum(axis=-2))


def _factored(halves: Array) -> tuple[Array, Array, Array]:
    """The nearest product of one qubit and the rest, and the weight that it leaves out."""
    norms = weights(halves)
    rest = np.where(norms[0] >= norms[1], halves[0], halves[1])
    rest *= np.maximum(np.maximum(*norms), 1e-300) ** -0.5
    own = (halves * rest.conj()).sum(axis=1)
    return own, rest, weights(halves - own[:, None] * rest).sum(axis=0)


class State:
    """`owner` is the input of each lane, and `scale` the factor that the lane has in its sum."""

    def __init__(self, bits: Array) -> None:
        inputs = bits.shape[1]
        zero = np.array([np.ones(inputs), np.zeros(inputs)], complex)
        self.clusters = [
            Cluster([qubit], np.array([~row, row], complex) if row.any() else zero)
            for qubit, row in enumerate(bits)
        ]
        self.owner = np.arange(inputs)
        self.scale = np.ones(inputs, complex)
        self.lost = 0.0
        self.largest = min(14, max(4, (MAX_AMPLITUDES // inputs).bit_length() - 1))

    def apply(self, matrix: Matrix, qubits: Sequence[int], where: Array | None = None) -> None:
        """Apply a gate, to the lanes in `where` if that is given."""
        if not qubits:
            self.scale *= matrix[0, 0] if where is None else np.where(where, matrix[0, 0], 1)
            return
        cluster = self._joined(qubits)
        order = [*qubits, *(qubit for qubit in cluster.members if qubit not in qubits)]
        before = cluster.amplitudes.transpose([*map(cluster.members.index, order), len(order)])
        after = (matrix @ before.reshape(len(matrix), -1)).reshape(before.shape)
        cluster.members = order
        cluster.amplitudes = after if where is None else np.where(where, after, before)
        if len(qubits) > 1:
            self._split(cluster, qubits)
        while len(cluster.members) > self.largest and len(self.owner):
            self._branch(cluster)

    def project(self, qubit: int, values: Array) -> None:
        """Keep, in each lane, the part in which the qubit has that lane's value."""
        cluster = self.clusters[qubit]
        halves = cluster.about(qubit) * np.array([~values, values])[:, None]
        norms = np.sqrt(weights(halves).sum(axis=0))
        self.scale *= norms
        cluster.members = [qubit, *(other for other in cluster.members if other != qubit)]
        cluster.amplitudes = (halves / np.maximum(norms, 1e-300)).reshape(cluster.amplitudes.shape)
        self._split(cluster, cluster.members)

    def chances(self, qubit: int) -> Array:
        """In each lane, the chances that the qubit reads 0 and 1."""
        return weights(self.clusters[qubit].about(qubit))

    def _joined(self, qubits: Sequence[int]) -> Cluster:
        cluster = self.clusters[qubits[0]]
        for qubit in qubits[1:]:
            if (other := self.clusters[qubit]) is not cluster:
                spread = (*cluster.amplitudes.shape[:-1], *[1] * len(other.members), -1)
                cluster.amplitudes = cluster.amplitudes.reshape(spread) * other.amplitudes
                cluster.members = cluster.members + other.members
                for member in other.members:
                    self.clusters[member] = cluster
        return cluster

    def _split(self, cluster: Cluster, qubits: Sequence[int]) -> None:
        for qubit in qubits:
            if len(cluster.members) > 1:
                own, rest, left_out = _factored(cluster.about(qubit))
                if (error := left_out.max() ** 0.5) < NEGLIGIBLE:
                    self.lost += error
                    self.clusters[qubit] = Cluster([qubit], own)
                    cluster.members = [other for other in cluster.members if other != qubit]
                    cluster.amplitudes = rest.reshape(cluster.amplitudes.shape[1:])

    def _branch(self, cluster: Cluster) -> None:
        """Give lanes of their own to the two values of the qubit that entangles most."""

        def entanglement_left(qubit: int) -> float:
            halves = cluster.about(qubit).reshape(cluster.amplitudes.shape)
            others = [other for other in cluster.members if other != qubit]
            parts = [Cluster(others, half) for half in halves]
            return sum(_factored(part.about(q))[2].sum() for part in parts for q in others)

        qubit = min(cluster.members, key=entanglement_left)
        chances = self.chances(qubit)
        values, lanes = np.nonzero(chances > NEGLIGIBLE**2)
        self.lost += chances[chances <= NEGLIGIBLE**2].max(initial=0) ** 0.5
        # Where there is no room for all, the inputs with most terms are the likeliest to be wrong.
        terms = np.bincount(self.owner[lanes])
        terms[terms > MAX_TERMS] = 0
        ranked = np.argsort(-terms, kind="stable")
        most = min(MAX_LANES, MAX_AMPLITUDES >> len(cluster.members))
        room = ranked[terms[ranked].cumsum() <= most]
        kept = np.isin(self.owner[lanes], room[terms[room] > 0])
        values, lanes = values[kept], lanes[kept]
        for each in self.distinct():
            each.amplitudes = each.amplitudes[..., lanes]
        self.owner, self.scale = self.owner[lanes], self.scale[lanes]
        if len(lanes):
            self.project(qubit, values.astype(bool))

    def distinct(self) -> list[Cluster]:
        return list(dict.fromkeys(self.clusters))

    def total(self, inputs: int, qubit: int | None = None, values: Array | None = None) -> Array:
        """Each input's squared norm, or that of the part in which a qubit has a lane's value."""
        order = np.argsort(self.owner, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(self.owner[order])) + 1)
        left = np.concatenate([np.repeat(group, len(group)) for group in groups])
        right = np.concatenate([np.tile(group, len(group)) for group in groups])
        overlaps = self.scale[left].conj() * self.scale[right]
        for cluster in self.distinct():
            halves = cluster.about(qubit if qubit in cluster.members else cluster.members[0])
            if qubit in cluster.members and values is not None:
                halves = halves * np.array([~values, values])[:, None]
            elif len(left) == len(groups):
                continue  # a lane's overlap with itself is 1
            overlaps *= (halves[..., left].conj() * halves[..., right]).sum(axis=(0, 1))
        return np.bincount(self.owner[left], overlaps.real, inputs)

    def amplitude(self, bits: Array) -> Array:
        """Each input's amplitude of one basis state. `bits` has a row for each qubit."""
        lanes, product = np.arange(len(self.owner)), self.scale.copy()
        for cluster in self.distinct():
            product *= cluster.amplitudes[
                (*bits[cluster.members][:, self.owner].astype(int), lanes)
            ]
        total = np.zeros(bits.shape[1], complex)
        np.add.at(total, self.owner, product)
        return total
