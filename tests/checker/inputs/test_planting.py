"""The sampled inputs of the searches."""

import pytest

import fsmc
from fsmc.checker.inputs.samples import Samples
from support.circuits import subject_of
from support.instances import search


@pytest.mark.parametrize(
    "instance", [search("find", 50, 12), search("lps", 50, d=24), search("lcs", 64, 64, 30)]
)
def test_samples_plant_matches_at_both_ends_and_across_them(instance):
    text = fsmc.compile(instance, "depth", "phase").qasm()
    [cases] = Samples(subject_of(text, instance, "phase"), 0, 1200)
    problem, d = instance.problem, instance.windows.length
    hits, wrapped = set(), 0
    for x, y, s in zip(
        map(bytes, cases["x"]), map(bytes, cases["y"]), cases["index"].tolist(), strict=True
    ):
        if problem == "lcs":
            starts = [j for j in range(64) if (x + x)[(j + s) % 64 :][:d] == (y + y)[j:][:d]]
            inside = [j for j in starts if max(j, (j + s) % 64) + d <= 64]
        else:
            window = (x + x)[s:][:d]
            starts = [s] * (window == (y or window[::-1]))
            inside = starts * (s + d <= 50)
        hits.update(inside * any(x))
        wrapped += bool(starts and not inside and any(x))
    assert {0, instance.n - d} <= hits and wrapped > 30
