"""Compares circuits and runs with the tests' own definition."""

import json
from operator import ne

from rapidfuzz.distance import Levenshtein

import fsmc
from fsmc import Input
from support.definition import default_bits, defined, fewest, other_strand
from support.indexes import marked_blocks, marked_teeth, marked_tiles
from support.simulator import pack, simulate


def differences_of(instance, hit):
    """Those of the very window that a hit names."""
    x, y = instance.x, instance.y
    window = x[hit.x_start : hit.x_start + hit.length]
    assert len(window) == hit.length
    if instance.problem == "lps":
        return fewest(instance, window, None)
    if instance.strand or instance.wildcards:
        y, forward = other_strand(y) if hit.strand == "-" else y, instance.varied(strand=None)
        assert hit.strand == "+" or fewest(forward, x, instance.y, hit.x_start) > hit.differences
        return fewest(forward, window, y)
    if instance.problem in ("fpm", "sfsc", "lcs"):
        y = y[hit.x_start if hit.y_start is None else hit.y_start :][: hit.length]
    return (
        Levenshtein.distance(window, y) if instance.mismatches is None else sum(map(ne, window, y))
    )


def marked_with_differences(instance):
    """Each marked value with its fewest differences. For sfsc, the values are positions."""
    x, y = instance.x, instance.y
    if instance.problem == "sfsc":
        starts = range(instance.n - instance.d + 1)
        counts = [fewest(instance.varied(problem="ffm", j=j), x, y) for j in starts]
    else:
        counts = [fewest(instance, x, y, at) for at in range(2 ** default_bits(instance))]
    return {at: count for at, count in enumerate(counts) if count <= instance.rule.limit}


def shared_windows(instance, limit):
    x, y, d = instance.x, instance.y, instance.d
    return [
        (i, j)
        for i in range(len(x) - d + 1)
        for j in range(len(y) - d + 1)
        if sum(map(ne, x[i : i + d], y[j : j + d])) <= limit
    ]


def assert_hits(instance, best, every, **options):
    result = fsmc.run(instance, best=best, all=every, **options)
    if instance.seeks_longest:
        lengths = range(1, min(instance.sizes[0], instance.sizes[1] or instance.n) + 1)
        instance = instance.varied(
            d=max((d for d in lengths if marked_with_differences(instance.varied(d=d))), default=1)
        )
    counts = marked_with_differences(instance)
    counts = {at: k for at, k in counts.items() if not best or k == min(counts.values())}
    ring = 2 ** default_bits(instance) if instance.problem == "lcs" else 2**30
    found = {}
    for hit in sorted(result.hits, key=lambda hit: -hit.differences):
        found[(hit.x_start - (hit.y_start or 0)) % ring] = hit.differences
    assert found.items() <= counts.items() and result.answer == bool(counts)
    assert len(found) == (len(counts) if every else bool(counts))
    if every and counts and instance.problem == "lcs":
        limit = min(counts.values()) if best else instance.rule.limit
        assert [(hit.x_start, hit.y_start) for hit in result.hits] == shared_windows(
            instance, limit
        )
    else:
        assert len(result.hits) == len(found)
    assert [hit.x_start for hit in result.hits] == sorted(hit.x_start for hit in result.hits)
    assert all(hit.differences == differences_of(instance, hit) for hit in result.hits)
    nothing = dict.fromkeys(["x_start", "y_start", "differences", "strand"]) | {"length": 0}
    assert (result.hits or [nothing])[0].items() <= json.loads(json.dumps(dict(result))).items()


def wrong_cases(text, instance, form, cases):
    """Those of the (x, y, d) on which the text breaks its form's promise. Strings are codes."""
    width = instance.alphabet.width
    inputs = []
    for number, (x, y, d) in enumerate(cases):
        values = {"str_x": pack(x, width), "str_y": pack(y, width), "len_d": d}
        given = (instance.x, instance.y, instance.d)
        names = [name for name, v in zip(values, given, strict=True) if isinstance(v, Input)]
        result = {"result": number.bit_count() % 2} if form == "oracle" else {}
        inputs.append({name: values[name] for name in names} | result)
    wrong = []
    for case, before, after in zip(cases, inputs, simulate(text, inputs), strict=True):
        truth = int(defined(instance.problem, *case, instance.j))
        expected = dict.fromkeys(after, 0) | before
        expected["sign" if form == "phase" else "result"] ^= truth
        if after["result"] != truth if form == "circuit" else after != expected:
            wrong.append(case)
    return wrong


def assert_right(instance, pairs, form="oracle", **options):
    """On these strings and every index, the oracle keeps its promises. Returns the answers."""
    text, sets = instance.alphabet.symbols, "-ACMGRSVTWYHKDBN"
    inputs, truths = [], []
    for x, y in pairs:
        strings = {
            name: pack(map(symbols.index, string), max(1, (len(symbols) - 1).bit_length()))
            for name, string, given, symbols in (
                ("str_x", x, instance.x, text),
                ("str_y", y, instance.y, sets if instance.wildcards else text),
            )
            if isinstance(given, fsmc.Input)
        }
        for at in range(2 ** default_bits(instance)):
            inputs.append(strings | ({"index": at} if default_bits(instance) else {}))
            truths.append(fewest(instance, x, y, at) <= instance.rule.limit)
    qasm = fsmc.compile(instance, form=form, **options).qasm()
    for before, after, truth in zip(inputs, simulate(qasm, inputs), truths, strict=True):
        answer = {"sign" if form == "phase" else "result": truth}
        assert after == dict.fromkeys(after, 0) | before | answer, instance
    return set(truths)


def assert_oracle_is_right(case):
    """On the case's strings and every index, it marks the right values and restores all qubits."""
    given = case.given
    form = "phase" if case.options.get("form") in ("phase", "round") else "oracle"
    # The budgets were drawn for the case's own form. Another may need a flag and a result.
    more = {"ancillas": 1, "max_qubits": 3}
    budgets = {name: case.options[name] + more[name] for name in more if name in case.options}
    circuit = case.compiled(form=form, **budgets)
    size = circuit.options.index_bits
    if given.problem == "lcs" and circuit.options.text == "table":
        truths = marked_tiles(given, size)
    elif circuit.options.pattern == "table":
        truths = marked_teeth(given, size)
    elif size and given.problem != "lcs":
        truths = marked_blocks(given, given.x, given.y, size)
    else:
        counts = (fewest(given, given.x, given.y, at) for at in range(2 ** default_bits(given)))
        truths = [count <= given.rule.limit for count in counts]

    values = {key: int(bits[::-1], 2) for key, bits in given.given_bits().items()}
    values |= {"d": given.d, "j": given.j, "starts": 2 ** (given.n + 1) - 1}
    names = {"x": "str_x", "y": "str_y", "d": "len_d", "j": "pos_j", "starts": "starts"}
    inputs = {
        names[key]: value
        for key, value in values.items()
        if isinstance(getattr(case.instance, key), Input)
    }
    controls = [{"control": 0}, {"control": 1}] if circuit.options.controlled else [{}]
    for control in controls:
        indexes = [{"index": at} for at in range(len(truths))] if given.is_search else [{}]
        states = [inputs | control | index for index in indexes]
        for before, after, truth in zip(
            states, simulate(circuit.qasm(), states), truths, strict=True
        ):
            answer = {"sign" if form == "phase" else "result": truth and control.get("control", 1)}
            assert after == dict.fromkeys(after, 0) | before | answer
