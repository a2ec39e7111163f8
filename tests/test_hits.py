"""What `fsmc run` reports of strings that differ: one hit, the best, and all."""

import json
import random
from operator import ne

import pytest
from rapidfuzz.distance import Levenshtein

import fsmc
from fsmc import Instance
from near import fewest, nearly, other_strand
from support import ROOT, STRATEGIES, real
from test_differences import PROBLEMS, random_shape


def differences(instance, hit):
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


def wanted(instance):
    """Each marked value with its fewest differences. For sfsc, the values are positions."""
    x, y = instance.x, instance.y
    if instance.problem == "sfsc":
        starts = range(instance.n - instance.d + 1)
        counts = [fewest(instance.varied(problem="ffm", j=j), x, y) for j in starts]
    else:
        counts = [fewest(instance, x, y, at) for at in range(2**instance.index_bits)]
    return {at: count for at, count in enumerate(counts) if count <= instance.allowed}


def holds(instance, best, every, **options):
    result = fsmc.run(instance, best=best, all=every, **options)
    if instance.window is None:
        lengths = range(1, min(instance.sizes[0], instance.sizes[1] or instance.n) + 1)
        instance = instance.varied(
            d=max((d for d in lengths if wanted(instance.varied(d=d))), default=1)
        )
    counts = wanted(instance)
    counts = {at: k for at, k in counts.items() if not best or k == min(counts.values())}
    ring = 2**instance.index_bits if instance.problem == "lcs" else 2**30
    found = {(hit.x_start - (hit.y_start or 0)) % ring: hit.differences for hit in result.hits}
    assert found.items() <= counts.items() and result.answer == bool(counts)
    assert len(result.hits) == len(found) == (len(counts) if every else bool(counts))
    assert [hit.x_start for hit in result.hits] == sorted(hit.x_start for hit in result.hits)
    assert all(hit.differences == differences(instance, hit) for hit in result.hits)
    nothing = dict.fromkeys(["x_start", "y_start", "differences", "strand"]) | {"length": 0}
    assert (result.hits or [nothing])[0].items() <= json.loads(json.dumps(dict(result))).items()


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("best", [False, True])
@pytest.mark.parametrize("every", [False, True])
def test_hits_against_brute_force(problem, best, every):
    rng = random.Random(f"{problem}{best}{every}")
    for seed in range(4):
        shape = random_shape(problem, rng)
        x, y = map("".join, nearly(rng, shape))
        d = None if problem in ("lcs", "lps") and seed % 2 else shape.d
        optimize = rng.choice(STRATEGIES)
        holds(shape.varied(x=x, y=y or None, d=d), best, every, optimize=optimize, seed=seed)


@pytest.mark.parametrize(
    ("x", "y"), [("a", "a"), ("kitten", "sitting"), ("abc", "xyzxyzxyz"), ("aaaaaaab", "b")]
)
def test_the_edit_distance(x, y):
    assert fsmc.run(Instance("distance", x, y)).differences == Levenshtein.distance(x, y)


@pytest.mark.parametrize(
    "instance",
    [
        Instance("find", "0110101", "11", mismatches=99),
        Instance("lps", "abcde", d=4, mismatches=2),
        Instance("lcs", "aaaa", "bbb", 2, mismatches=2),
        Instance("distance", "aaaa", "bbb", edits=10**9),
        Instance("find", "abc", "xabcx", edits=3),
    ],
    ids=lambda instance: instance.problem,
)
def test_a_limit_that_lets_everything_match(instance):
    holds(instance, False, True)


def test_the_differences_come_from_the_circuits(monkeypatch):
    from fsmc.strategies import counts

    instance, at_most = Instance("find", "xxabcdexx", "abXdY", mismatches=3), counts.at_most
    assert fsmc.run(instance).differences == 2
    # Circuits that excuse one mismatch too many.
    monkeypatch.setattr(counts, "at_most", lambda b, bits, k, out: at_most(b, bits, k + 1, out))
    assert fsmc.run(instance, best=True).differences == 1


def test_the_windows_are_shown_one_above_the_other(cli, folder):
    source = "problem = find\nx = 'TTTTGACTACAGATTTTT'\ny = 'GATACAGCAT'\nedits = 2"
    (folder / "a.fsm").write_text(source)
    shown = cli("run", "a.fsm", "--best").out
    assert "GACTACAG-AT  x\n         ||*|||||*||\n         GA-TACAGCAT  y" in shown
    assert "2 edits" in shown and "may be other hits" in shown
    assert "may be other" not in cli("run", "a.fsm", "--all").out
    (folder / "a.fsm").write_text("problem = find\nx = 'aaaaaaaaaaab'\ny = 'aa'\nmismatches = 1")
    shown = cli("run", "a.fsm", "--all").out
    assert "hits:    11\n" in shown and "x[10:12], 1 mismatch\n" in shown


H, ORANGUTAN = 'file("MT-human.fa")', 'file("MT-orang.fa")'


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "hits"),
    [
        ("find\ny = 'GAATTC'", {4120: 0, 5273: 0, 12_639: 0}),
        (f"find\ny = {ORANGUTAN}[2000:2032]\nmismatches = 3", {2577: 1}),
        (f"find\ny = {ORANGUTAN}[2000:2032]\nedits = 3", dict(enumerate((3, 2, 1, 2, 3), 2575))),
        (f"find\ny = {ORANGUTAN}[5000:5032]\nmismatches = 3", {}),
        (f"find\ny = {ORANGUTAN}[5000:5032]\nedits = 3", {5576: 3}),
        ("lps\nmismatches = 1", {539: 1}),
        (f"lcs\ny = {ORANGUTAN}[:4000]\nmismatches = 2", {1108: 2}),
        (f"distance\ny = {ORANGUTAN}[:500]", {0: 61}),
    ],
    ids=range(8),
)
def test_the_genomes(keys, hits):
    part = {"lcs": "[:4000]", "distance": "[576:1076]"}.get(keys.split()[0], "")
    result = fsmc.run(real(f"alphabet = dna\nx = {H}{part}\nproblem = {keys}"), all=True)
    assert {hit.x_start: hit.differences for hit in result.hits} == hits


def test_a_trace_follows_a_search_with_differences_and_no_fixed_problem(cli):
    assert "Highest after" in cli("trace", ROOT / "examples" / "edits.fsm").out
    for name in ("mismatches", "distance"):
        done = cli("trace", ROOT / "examples" / f"{name}.fsm")
        assert done.status == 2 and "only an exact" in done.err
