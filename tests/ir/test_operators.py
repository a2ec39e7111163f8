"""Each operator, from its emitted text, against the mapping that it states."""

import itertools
import random

import numpy as np
import pytest
from qiskit import qasm3
from qiskit.quantum_info import Operator

from fsmc.emit.layers import layers_in
from fsmc.emit.lowering import TEMPLATES, lower
from fsmc.emit.targets import TARGETS
from fsmc.emit.text import program_text
from fsmc.ir.operators import (
    arithmetic,
    comb,
    counting,
    dna,
    elementary,
    lookup,
    paper,
    qrom,
    runs,
    scans,
    search,
    trees,
)
from fsmc.ir.operators.operator import Operator as IROperator
from fsmc.ir.program import Composite, Inverse, IrProgram, Register
from fsmc.ir.qubits import Qubits
from fsmc.ir.stored import StoredRows
from fsmc.ir.subsets import SET_SIZES, subset_walk
from fsmc.ir.verifier import verify
from support.simulator import simulate


def registers(**sizes):
    return [Qubits(name, max(0, size)) for name, size in sizes.items()]


def bits(value, size):
    return [value >> k & 1 for k in range(size)]


def number(digits):
    return sum(int(digit) << k for k, digit in enumerate(digits))


def written(program):
    verify(program)
    statements = lower(program)
    for layer, _ in layers_in(statements):
        touched = [(q.register, k) for q in layer.operands for k in q.indices]
        assert len(set(touched)) == len(touched), "a layer's gates share a qubit"
    return "".join(
        program_text(program, statements, rewrites=("toffoli",), target=TARGETS["portable"])
    )


def assert_maps(operator, free, mapping, dirty=()):
    """For all values of the `free` registers, the operator changes what `mapping` says, and
    nothing else but the `dirty` ones. Followed by its inverse, it changes nothing."""
    sizes = {}
    for part in itertools.chain(*operator.operands().values()):
        sizes[part.register] = max(sizes.get(part.register, 0), max(part.indices) + 1)
    declared = tuple(Register(name, size, "") for name, size in sizes.items())

    def text(*steps):
        return written(IrProgram(declared, steps))

    free = [q for q in free if q.size]
    if sum(q.size for q in free) <= 12:
        values = list(itertools.product(*(range(2**q.size) for q in free)))
    else:
        # Mostly ones, or a wide AND would never be true.
        rng = random.Random(0)
        values = [
            [number(rng.random() < p for _ in range(q.size)) for q in free]
            for p in (0.1, 0.5, 0.8, 0.95) * 250
        ]
    inputs = [{q.register: v for q, v in zip(free, row, strict=True)} for row in values]
    once = simulate(text(operator), inputs)
    undone = simulate(text(operator, Inverse((operator,))), inputs)
    for before, after, restored in zip(inputs, once, undone, strict=True):
        start = dict.fromkeys(after, 0) | before
        assert after == start | {name: after[name] for name in dirty if name in after} | mapping(
            **before
        )
        assert restored == start


def test_every_operator_has_a_template_and_a_test():
    names = {kind.name for kind in IROperator.__subclasses__() if kind is not Composite}
    assert names == {path.name.split(".")[0] for path in TEMPLATES.glob("*/*.j2")}
    names |= {kind.name for kind in Composite.__subclasses__()}
    assert {f"test_{name}" for name in names} <= set(globals())


def test_load():
    [q] = registers(aa=5)
    assert_maps(elementary.Load(q, "11010"), [q], lambda aa: {"aa": aa ^ 0b01011})


def test_not():
    [q] = registers(aa=3)
    assert_maps(elementary.Not(q), [q], lambda aa: {"aa": aa ^ 7})


def test_phase_flip():
    [q] = registers(aa=1)
    assert_maps(elementary.PhaseFlip(q), [q], lambda aa: {"sign": aa})


@pytest.mark.parametrize("negate", [False, True])
def test_cnot(negate):
    a, b = registers(aa=3, bb=3)
    assert_maps(elementary.Cnot(a, b, negate), [a, b], lambda aa, bb: {"bb": aa ^ bb ^ 7 * negate})


@pytest.mark.parametrize("negate", [False, True])
def test_and(negate):
    a, b, out = registers(aa=3, bb=3, out=3)
    assert_maps(
        elementary.And(a, b, out, negate), [a, b], lambda aa, bb: {"out": aa & bb ^ 7 * negate}
    )


def test_toffoli():
    a, b, c = registers(aa=2, bb=2, out=2)
    assert_maps(elementary.Toffoli(a, b, c), [a, b, c], lambda aa, bb, out: {"out": out ^ aa & bb})


def test_controlled_swap():
    c, a, b = free = registers(on=2, aa=2, bb=2)
    assert_maps(
        elementary.ControlledSwap(c, a, b),
        free,
        lambda on, aa, bb: {"aa": aa & ~on | bb & on, "bb": bb & ~on | aa & on},
    )


def test_xnor():
    a, b = registers(aa=3, bb=3)
    assert_maps(elementary.Xnor(a, b), [a, b], lambda aa, bb: {"bb": aa ^ bb ^ 7})


@pytest.mark.parametrize("size", [1, 2, 3, 4, 7, 8, 100])
def test_fan_out(size):
    c, out = registers(on=1, out=size)
    assert_maps(trees.FanOut(c, out), [c], lambda on: {"out": on * (2**size - 1)})


@pytest.mark.parametrize(
    ("rows", "width"), [(1, w) for w in range(1, 12)] + [(5, 3), (2, 7), (3, 1)]
)
@pytest.mark.parametrize(("negate", "restore"), [(False, True), (True, False)])
def test_and_tree(rows, width, negate, restore):
    pitch = width + 1
    size = (rows - 1) * pitch + width
    a, out, nodes = registers(aa=size, out=rows, nodes=rows * (width - 2))

    def mapping(aa):
        found = (all(bits(aa, size)[r * pitch :][:width]) != negate for r in range(rows))
        return {"out": number(found)}

    operator = trees.AndTree(a, out, nodes, width, pitch, negate, restore)
    assert_maps(operator, [a], mapping, dirty=[] if restore else ["nodes"])


@pytest.mark.parametrize(("n", "width"), [(1, 1), (5, 1), (3, 2), (2, 3), (1, 5)])
def test_match(n, width):
    size = n * width
    x, y, out, same, nodes = registers(
        aa=size, bb=size, out=n, same=size * (width > 1), nodes=n * (width - 2)
    )

    def mapping(aa, bb):
        return {"out": number((aa ^ bb) >> k * width & 2**width - 1 == 0 for k in range(n))}

    assert_maps(paper.Match(x, y, out, width, same, nodes), [x, y], mapping)


@pytest.mark.parametrize(
    ("size", "shift"), [(n, s) for n in (2, 3, 7, 8, 11, 12, 40) for s in (1, 2, 4, 8) if s < n]
)
def test_extension(size, shift):
    a, out = registers(aa=size, out=size - shift)
    assert_maps(paper.Extension(a, out, shift), [a], lambda aa: {"out": aa & aa >> shift})


@pytest.mark.parametrize("size", range(1, 7))
def test_reversal(size):
    [a] = registers(aa=size)
    assert_maps(paper.Reversal(a), [a], lambda aa: {"aa": number(bits(aa, size)[::-1])})


@pytest.mark.parametrize(("size", "shift"), [(n, s) for n in (2, 3, 6, 9) for s in range(1, n)])
def test_rotation(size, shift):
    c, a, fan = registers(on=1, aa=size, fan=size // 2)

    def mapping(on, aa):
        return {"aa": number(bits(aa, size)[(k - shift * on) % size] for k in range(size))}

    assert_maps(paper.Rotation(c, a, shift, fan), [c, a], mapping)


@pytest.mark.parametrize("n", [1, 2, 5])
def test_conjunction(n):
    c, a, b, *rest = registers(on=1, aa=n, bb=n, out=n, fan=n, both=n)
    assert_maps(
        paper.Conjunction(c, a, b, *rest), [c, a, b], lambda on, aa, bb: {"out": on * (aa & bb)}
    )


@pytest.mark.parametrize("n", [1, 2, 5])
def test_reverse_copy(n):
    c, a, out, fan = registers(on=1, aa=n, out=n, fan=n)
    operator = paper.ReverseCopy(c, a, out, fan)
    assert_maps(operator, [c, a, out], lambda on, aa, out: {"out": out if on else out ^ aa})


@pytest.mark.parametrize("n", range(1, 10))
def test_disjunction(n):
    a, out, nodes = registers(aa=n, out=1, nodes=n - 2)
    assert_maps(paper.Disjunction(a, out, nodes), [a], lambda aa: {"out": int(aa > 0)})


@pytest.mark.parametrize("n", [1, 2, 5])
@pytest.mark.parametrize("is_dirty", [False, True])
def test_toffoli_ladder(n, is_dirty):
    a, out = registers(aa=n, out=n)

    def mapping(aa, out=0):
        return {"out": out ^ number(all(bits(aa, k + 1)) for k in range(n))}

    assert_maps(scans.ToffoliLadder(a, out, is_dirty), [a, out] if is_dirty else [a], mapping)


@pytest.mark.parametrize(("groups", "d", "steps"), [(1, 1, 1), (1, 4, 4), (1, 5, 2), (2, 3, 3)])
def test_window_scan(groups, d, steps):
    a, out, mapping = window_scan_and_its_mapping(groups, d, steps)
    run, found = registers(run=groups * (steps + 1), found=groups * steps)
    assert_maps(scans.WindowScan(a, out, d, steps, run, found), [a], mapping, ["run", "found"])


@pytest.mark.parametrize(
    ("groups", "d", "steps"), [(1, 1, 1), (2, 2, 2), (1, 4, 2), (2, 3, 3), (3, 5, 5), (1, 6, 4)]
)
def test_in_place_window_scan(groups, d, steps):
    a, out, mapping = window_scan_and_its_mapping(groups, d, steps)
    [found] = registers(found=groups * (steps - 1))
    assert_maps(scans.InPlaceWindowScan(a, out, d, steps, found), [a], mapping, ["found"])


def window_scan_and_its_mapping(groups, d, steps):
    size = (groups - 1) * (d + 1) + d + steps

    def hit(row):
        return any(all(row[i:steps] + row[d : d + i]) for i in range(steps + 1))

    def mapping(aa):
        return {"out": number(hit(bits(aa, size)[g * (d + 1) :]) for g in range(groups))}

    return *registers(aa=size, out=groups), mapping


@pytest.mark.parametrize(
    ("d", "symbols", "width"), [(1, 1, 1), (1, 2, 1), (3, 3, 1), (3, 5, 1), (4, 8, 1), (2, 4, 2)]
)
@pytest.mark.parametrize(("controls", "negate"), [(0, False), (0, True), (1, True)])
def test_dirty_window_scan(d, symbols, width, controls, negate):
    size = symbols * width
    a, lent, out, c = free = registers(aa=size, lent=size, out=1, on=controls)

    def mapping(aa, lent, out, on=1):
        found = any(all(bits(aa >> k * width, d * width)) for k in range(symbols - d + 1))
        return {"out": out ^ (on and found != negate)}

    assert_maps(
        scans.DirtyWindowScan(a, lent, out, d, width, c, negate), free, mapping, dirty=["lent"]
    )


@pytest.mark.parametrize(("symbols", "width"), [(1, 1), (5, 1), (7, 1), (3, 2)])
@pytest.mark.parametrize("is_dirty", [False, True])
def test_run_length(symbols, width, is_dirty):
    a, out, rungs = registers(aa=symbols * width, out=3, rungs=symbols * width)
    assert_maps(
        arithmetic.RunLength(a, out, rungs, width, is_dirty),
        [a, rungs] if is_dirty else [a],
        lambda aa, rungs=0: {"out": bits(aa, a.size + 1).index(0) // width},
        dirty=["rungs"],
    )


def test_join_runs():
    near, far, whole, out = registers(near=3, far=3, whole=1, out=3)
    operator = arithmetic.JoinRuns(near.split(3), far.split(3), whole, out.split(3))
    declared = tuple(Register(q.register, q.size, "") for q in (near, far, whole, out))
    text = written(IrProgram(declared, (operator,)))
    runs = list(itertools.product(range(5), repeat=2))
    inputs = [{"near": a, "far": b, "whole": int(a == b == 4)} for a, b in runs]
    joined = [after["out"] + 8 * after["whole"] for after in simulate(text, inputs)]
    assert joined == [a + b if a == 4 else a for a, b in runs]


@pytest.mark.parametrize("size", [1, 2, 4])
@pytest.mark.parametrize("wraps", [False, True])
def test_add(size, wraps):
    a, b, carry = registers(aa=size, bb=size, carry=size - wraps)

    def mapping(aa, bb):
        carries = ((aa + bb) ^ aa ^ bb) >> 1
        return {"bb": (aa + bb) % 2**size} | (
            {"carry": carries % 2**carry.size} if carry.size else {}
        )

    planes = carry.split(carry.size) if carry.size else ()
    assert_maps(arithmetic.Add(a.split(size), b.split(size), planes), [a, b], mapping, dirty=["aa"])


@pytest.mark.parametrize("size", [1, 2, 4])
def test_less_than(size):
    a, b, out = registers(aa=size, bb=size, out=1)
    operator = arithmetic.LessThan(a.split(size), b.split(size), out)
    assert_maps(operator, [a, b], lambda aa, bb: {"out": int(aa < bb)}, dirty=["aa", "bb"])


@pytest.mark.parametrize(("size", "by"), [(2, 1), (7, 1), (8, 2), (9, 2), (7, 3), (7, 5), (11, 3)])
@pytest.mark.parametrize("fanned", [False, True])
@pytest.mark.parametrize("fresh", [False, True])
def test_controlled_shift(size, by, fanned, fresh):
    copies = search.ControlledShift.fan_size(size, by) if fanned else 1
    controls, target, changes = registers(cc=copies, aa=size, changes=(size - by) * fresh)
    declared = tuple(
        Register(q.register, q.size, "") for q in (controls, target, changes) if q.size
    )
    values = [{"cc": c * (2**copies - 1), "aa": 1 << k} for c in (0, 1) for k in range(size)]
    for keep in range(size - by, size + 1):
        operator = search.ControlledShift(controls, target, by, keep, changes)
        after = simulate(written(IrProgram(declared, (operator,))), values)
        for before, found in zip(values, after, strict=True):
            old = bits(before["aa"], size)
            moved = [old[k + by if k + by < size else k % by] for k in range(size)]
            assert bits(found["aa"], keep) == (moved if before["cc"] else old)[:keep]


@pytest.mark.parametrize("limit", range(15))
@pytest.mark.parametrize("is_dirty", [False, True])
def test_at_most_constant(limit, is_dirty):
    value, out, rungs = registers(aa=4, out=1, rungs=arithmetic.AtMostConstant.rung_count(4, limit))
    operator = arithmetic.AtMostConstant(value, limit, out, rungs, is_dirty)
    free = [value, rungs] if is_dirty else [value]
    assert_maps(operator, free, lambda aa, rungs=0: {"out": int(aa <= limit)}, dirty=["rungs"])


@pytest.mark.parametrize("size", [1, 2, 4])
def test_thermometer(size):
    value, out = registers(aa=size, out=2**size)
    assert_maps(search.Thermometer(value.split(size), out), [value], lambda aa: {"out": 2**aa - 1})


def matrix(operator, *operands):
    declared = tuple(Register(q.register, q.size, "") for q in operands if q.size)
    return Operator(qasm3.loads(written(IrProgram(declared, (operator,))))).data


def test_hadamard():
    [q] = registers(aa=2)
    assert np.allclose(2 * matrix(search.Hadamard(q), q), np.kron(*[[[1, 1], [1, -1]]] * 2))


@pytest.mark.parametrize("size", [1, 2, 3])
@pytest.mark.parametrize("is_dirty", [False, True])
def test_diffusion(size, is_dirty):
    index, nodes, flag = registers(index=size, nodes=size if is_dirty else size - 2, flag=1)
    found = matrix(search.Diffusion(index, flag, nodes, is_dirty), index, nodes, flag)
    wanted = np.kron(np.eye(2 ** (size * is_dirty)), np.eye(2**size) - 2 / 2**size)
    assert np.allclose(found[: len(wanted), : len(wanted)], wanted)


@pytest.mark.parametrize("size", range(1, 12))
@pytest.mark.parametrize("plus_one", [False, True])
def test_carry_save_add(size, plus_one):
    q, carries = registers(aa=size, carries=(size + plus_one) // 2)
    declared = tuple(Register(r.register, r.size, "") for r in (q, carries) if r.size)
    text = written(IrProgram(declared, (counting.CarrySaveAdd(q, carries, plus_one),)))
    for value, after in enumerate(simulate(text, [{"aa": v} for v in range(2**size)])):
        total = (after["aa"] >> size - 1) + 2 * after.get("carries", 0).bit_count()
        assert total == value.bit_count() + plus_one


@pytest.mark.parametrize("size", [1, 3])
def test_saturating_subtract(size):
    parts = registers(rise=size, fall=size, left=size, carries=size)
    operator = counting.SaturatingSubtract(*(part.split(size) for part in parts))

    def mapping(rise, fall):
        return {"fall": max(0, fall - rise), "left": max(0, rise - fall - 1)}

    assert_maps(operator, parts[:2], mapping, dirty=["rise", "carries"])


@pytest.mark.parametrize("size", [1, 2, 3, 5])
@pytest.mark.parametrize("both_ways", [0, 1])
def test_increment(size, both_ways):
    on, count, carries, down = registers(on=1, count=size, carries=size - 2, down=both_ways)

    def mapping(on, count, down=0):
        return {"count": (count + on * (-1) ** down) % 2**size}

    assert_maps(counting.Increment(on, count, carries, down), [on, count, down], mapping)


@pytest.mark.parametrize(("rows", "steps"), [(1, 1), (3, 1), (2, 3)])
def test_edit_band(rows, steps):
    cells = rows * (steps + 1)
    parts = registers(
        unequal=cells, out=cells, rises=steps, holds=steps,
        free=cells - 2 * rows, left=cells - rows, above=cells - rows,
    )  # fmt: skip
    declared = tuple(Register(q.register, q.size, "") for q in parts if q.size)
    text = written(IrProgram(declared, (counting.EditBand(*parts),)))
    for first in itertools.product((-1, 0, 1), repeat=steps):
        start = {"rises": number(s > 0 for s in first), "holds": number(s >= 0 for s in first)}
        inputs = [start | {"unequal": value} for value in range(2**cells)]
        for value, after in enumerate(simulate(text, inputs)):
            row, grows = [0, *itertools.accumulate(first)], 0
            for i in range(rows):
                above, row = [*row, 99], []
                for t in range(steps + 1):
                    paired = above[t] + (value >> t * rows + i & 1)
                    row.append(min(paired, above[t + 1] + 1, row[-1] + 1 if t else 99))
                    grows |= row[t] - above[t] << t * rows + i
            last = [b - a for a, b in itertools.pairwise(row)]
            assert (after["out"], after["unequal"]) == (grows, value)
            assert after["rises"] == number(s > 0 for s in last)
            assert after["holds"] == number(s >= 0 for s in last)


@pytest.mark.parametrize("size", range(1, 11))
def test_conditionally_clean_and(size):
    head, q, out, clean = registers(head=1, aa=size, out=1, clean=1)
    operator = scans.ConditionallyCleanAnd(head, q, out, clean)

    def mapping(head, aa):
        return {"out": int(head and aa == 2**size - 1)}

    assert_maps(operator, [head, q], mapping, dirty=["head", "aa", "clean"])


@pytest.mark.parametrize("rows", [1, 2, 3, 4, 5, 7, 8, 13, 16, 23, 47, 70])
@pytest.mark.parametrize(("size", "pitch"), [(1, 1), (3, 2), (30, 7)])
@pytest.mark.parametrize("group", [1, 4, 16])
def test_qrom(rows, size, pitch, group):
    levels = (rows - 1).bit_length()
    at, out, more, path, selectors = registers(
        at=levels, out=size, more=2, path=max(1, levels - 1), selectors=(group > 1) * (group + 2)
    )
    tables = (random_rows(rows, size, pitch), random_rows(rows, 2, 1))
    operator = qrom.Qrom(at, (out, more), tables, rows, path, group, selectors)
    sizes = [each for each in (at, out, more, path, selectors) if each.size]
    verify(IrProgram(tuple(Register(q.register, q.size, "") for q in sizes), operator.steps()))

    def mapping(more, at=0):
        if at >= rows:
            return {}
        return {"out": row_of(tables[0], at), "more": more ^ row_of(tables[1], at)}

    assert_maps(operator, [at, more], mapping, dirty=["out", "more"])


def random_rows(rows, width, pitch):
    """The last row passes the end of the bits."""
    bits = "".join(random.Random(rows).choices("011", k=(rows - 1) * pitch + (width + 1) // 2))
    return StoredRows(bits, width, pitch)


def row_of(table, row):
    return number(table.bits[row * table.pitch :][: table.width])


@pytest.mark.parametrize("rows", [1, 2, 3, 5, 8, 13])
@pytest.mark.parametrize("controls", [0, 1])
@pytest.mark.parametrize("in_parallel", [False, True])
def test_decoder(rows, controls, in_parallel):
    at, out, on = registers(at=(rows - 1).bit_length(), out=rows, on=controls)
    [copies] = registers(copies=(rows - 1) * in_parallel)
    operator = lookup.Decoder(at, out, on, copies)

    def mapping(at=0, on=1):
        return {"out": on << at} if at < rows else {}

    assert_maps(operator, [at, on], mapping, dirty=["out", "copies"])


@pytest.mark.parametrize(("groups", "d", "windows"), [(1, 2, 2), (1, 4, 3), (2, 2, 2), (3, 4, 4)])
def test_masked_window_scan(groups, d, windows):
    size = groups * (windows - 1)
    source, starts, out = registers(
        source=groups * windows + d - 1, starts=groups * windows, out=groups
    )
    sizes = {"run": size, "barred": size, "lost": size, "alive": size - groups}

    def mapping(source, starts):
        ones = bits(source, groups * windows + d)

        def matches(first, i):
            unshared = ones[first + i : first + windows - 1] + ones[first + d : first + d + i]
            return starts >> (first + i) & 1 and all(unshared)

        firsts = range(0, groups * d, d)
        return {"out": number(any(matches(first, i) for i in range(windows)) for first in firsts)}

    operator = scans.MaskedWindowScan(source, starts, out, d, *registers(**sizes))
    assert_maps(operator, [source, starts], mapping, dirty=sizes)


@pytest.mark.parametrize("controls", [1, 5])
def test_read_row(controls):
    on, out = registers(on=controls, out=5)
    operator = lookup.ReadRow(on, out, StoredRows("0011011", width=5, pitch=2).from_row(1))

    def mapping(on, out):
        return {"out": out ^ (0b11011 & (on if controls > 1 else 31 * on))}

    assert_maps(operator, [on, out], mapping)


@pytest.mark.parametrize("set_size", SET_SIZES)
@pytest.mark.parametrize("copies", [1, 3])
def test_read_rows(set_size, copies):
    rows = 2 * set_size + 1
    size = lookup.selectors_for(rows, set_size)
    one_hot, out = registers(one_hot=copies * size, out=40)
    table = random_rows(rows, 40, 7)
    operator = lookup.ReadRows(one_hot, out, table, rows, set_size, copies)
    declared = (Register("one_hot", one_hot.size, ""), Register("out", 40, ""))
    selected = [sum(1 << (copy * size + row) for copy in range(copies)) for row in range(rows)]
    inputs = [{"one_hot": value, "out": 5} for value in selected]
    expected = [each | {"out": 5 ^ row_of(table, r), "sign": 0} for r, each in enumerate(inputs)]
    assert simulate(written(IrProgram(declared, (operator,))), inputs) == expected


@pytest.mark.parametrize("size", SET_SIZES)
def test_a_walk_visits_every_subset_once(size):
    visited = [step.subset for step in subset_walk(size).onwards]
    assert sorted(visited + [1 << k for k in range(size)]) == list(range(1, 2**size))


@pytest.mark.parametrize("width", [2, 3, 4])
@pytest.mark.parametrize("negate", [False, True])
def test_base_in_set(width, negate):
    text, sets, out, nodes = registers(text=2 * width, sets=8, out=2, nodes=2 * width)

    def mapping(text, sets):
        pairs = [(text >> k * width & 2**width - 1, sets >> 4 * k & 15) for k in range(2)]
        return {"out": number((mask >> code & 1) ^ negate for code, mask in pairs)}

    assert_maps(
        dna.BaseInSet(text, sets, out, nodes, width, negate), [text, sets], mapping, ["nodes"]
    )


def run_of(value, size):
    return [*bits(value, size), 0].index(0)


@pytest.mark.parametrize(
    ("blocks", "length", "pitch"), [(1, 1, 1), (1, 4, 9), (3, 2, 3), (2, 3, 3)]
)
@pytest.mark.parametrize("backwards", [False, True])
def test_run_chains(blocks, length, pitch, backwards):
    source, out = registers(source=(blocks - 1) * pitch + length, out=blocks * length)

    def mapping(source):
        rows = [bits(source >> c * pitch, length)[:: -1 if backwards else 1] for c in range(blocks)]
        return {"out": number(all(row[: t + 1]) for t in range(length) for row in rows)}

    assert_maps(runs.RunChains(source, out, length, pitch, backwards), [source], mapping)


@pytest.mark.parametrize(("entries", "offset"), [(1, 0), (7, 0), (4, 3), (5, 2), (6, 1)])
def test_to_binary(entries, offset):
    source, codes, out = registers(source=entries, codes=entries, out=3)
    steps = (
        runs.RunChains(source, codes, entries, entries),
        runs.ToBinary(codes, out.split(3), pitch=1, offset=offset),
    )
    declared = tuple(Register(each.register, each.size, "") for each in (source, codes, out))
    text = written(IrProgram(declared, steps))
    for length in range(entries + 1):
        assert simulate(text, [{"source": 2**length - 1}])[0]["out"] == offset + length


@pytest.mark.parametrize(("need", "size"), [(1, 0), (1, 1), (3, 0), (3, 2), (4, 4)])
def test_horner_rule(need, size):
    code, rest, out, found = registers(code=need, rest=size, out=1, found=size)
    declared = tuple(Register(q.register, q.size, "") for q in (code, rest, out, found) if q.size)
    text = written(IrProgram(declared, (runs.HornerRule(code, rest, out, found),)))
    for length, value in itertools.product(range(need + 1), range(2**size)):
        inputs = {"code": 2**length - 1} | ({"rest": value} if size else {})
        assert simulate(text, [inputs])[0]["out"] == (length + run_of(value, size) >= need)


def with_measurements(operator, *parts):
    program = IrProgram(
        tuple(Register(q.register, q.size, "") for q in parts if q.size), (operator,)
    )
    verify(program)
    rewrites = ("measure", "toffoli")
    return "".join(
        program_text(program, lower(program), rewrites=rewrites, target=TARGETS["portable"])
    )


def test_reset():
    [q] = registers(aa=3)
    text = with_measurements(elementary.Reset(q), q)
    assert all(after["aa"] == 0 for after in simulate(text, [{"aa": k} for k in range(8)]))


def test_update_step():
    up, holds, grows, spare = registers(up=1, holds=1, grows=1, spare=1)
    operator = counting.UpdateStep(up, holds, grows, spare)
    declared = tuple(Register(q.register, 1, "") for q in (up, holds, grows, spare))
    text = written(IrProgram(declared, (operator,)))
    for step, growth in [(-1, 0), (0, 0), (1, 0), (0, 1), (1, 1)]:
        [after] = simulate(text, [{"up": int(step > 0), "holds": int(step >= 0), "grows": growth}])
        assert (after["holds"], after["up"]) == (growth - step > 0, growth - step >= 0)


@pytest.mark.parametrize("diagonals", [2, 3, 4])
def test_edit_row(diagonals):
    steps = diagonals - 1
    parts = registers(unequal=diagonals, out=diagonals, up=steps, holds=steps, free=steps - 1)
    ancillas = registers(left=steps, above=steps)
    whole = counting.EditBand(*parts, *ancillas)
    inputs = [
        {"unequal": unequal, "up": up, "holds": holds}
        for unequal, up, holds in itertools.product(
            *(range(2**k) for k in (diagonals, steps, steps))
        )
        if up & holds == up
    ]
    found = simulate(with_measurements(counting.EditRow(*parts), *parts), inputs)
    expected = simulate(with_measurements(whole, *parts, *ancillas), inputs)
    for after, right in zip(found, expected, strict=True):
        assert all(after[name] == right[name] for name in ("out", "up", "holds"))
        assert after["unequal"] == after.get("free", 0) == 0


@pytest.mark.parametrize(("m", "length"), [(2, 2), (2, 7), (3, 8), (3, 9), (4, 10), (5, 9)])
def test_comb_scan(m, length):
    w = (m - 1).bit_length()
    windows = length // m
    parts = registers(same=length, offset=w, start=m, out=windows * (w + 1), chain=length + 1)
    declared = tuple(Register(q.register, q.size, "") for q in parts)
    text = written(IrProgram(declared, (comb.CombScan(*parts),)))
    inputs = [{"same": s, "offset": o, "start": 1 << o} for s in range(2**length) for o in range(m)]
    for before, after in zip(inputs, simulate(text, inputs), strict=True):
        assert after | before == after
        found = False
        for j in range(windows):
            found = not found and all(bits(before["same"] >> before["offset"] + j * m, m))
            assert all(bits(after["out"] >> j * (w + 1), w + 1)) == found


@pytest.mark.parametrize("rows", [1, 2, 3, 4, 6, 7, 8, 13, 16, 32])
def test_a_decoder_that_uses_parity(rows):
    address, out = registers(address=(rows - 1).bit_length(), out=rows)
    declared = tuple(Register(q.register, q.size, "") for q in (address, out) if q.size)
    inputs = [{"address": value} if rows > 1 else {} for value in range(2**address.size)]
    plain, saving = (
        written(IrProgram(declared, (lookup.Decoder(address, out, uses_parity=flag),)))
        for flag in (False, True)
    )
    assert simulate(saving, inputs) == simulate(plain, inputs)
    if rows == 2**address.size:
        assert saving.count("ccx") == max(0, rows - 2) - min(max(0, address.size - 1), 3)
