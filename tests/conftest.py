import gc
import os
import random
from collections import defaultdict, namedtuple

import pytest
from hypothesis import HealthCheck, settings

from fsmc.cli.main import main
from fsmc.strategies.forms import exact_questions
from fsmc.strategies.matchers.matching import MATCHERS
from fsmc.strategies.recipe import Matcher
from support.hints import recommended_again

# The tests run in a process for each core, so more threads would only get in each other's way.
for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
    os.environ.setdefault(variable, "1")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Of a test that is `mostly_slow`, a fixed sample of the cases stays quick."""
    cases_by_test = defaultdict(list)
    for item in items:
        marker = item.get_closest_marker("mostly_slow")
        if marker and not item.get_closest_marker("slow"):
            cases_by_test[item.function, marker.kwargs["quick"]].append(item)
    for (_, quick), cases in cases_by_test.items():
        random.Random(0).shuffle(cases)
        for item in cases[quick:]:
            item.add_marker(pytest.mark.slow)


def pytest_collection_finish():
    # Qiskit's objects live to the end, so the collector need never walk them.
    gc.freeze()


Done = namedtuple("Done", "status out err")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def few_samples(monkeypatch):
    """For a test that is about the proof, which would only wait for the samples before it."""
    monkeypatch.setattr("fsmc.checker.inputs.samples.ALL_UP_TO", 64)
    monkeypatch.setattr("fsmc.checker.inputs.samples.MOST", 64)


@pytest.fixture
def force_recipe(monkeypatch):
    """At small sizes a strategy might pick another's construction, and leave its own untried.

    For a shape to which the recipe's matcher does not apply, the next simpler one stands in.
    """
    simpler = [Matcher.RUN_LENGTHS, Matcher.TOFFOLI, Matcher.DEPTH]

    def force(recipe):
        def choose(instance, options, *, index_bits, max_gates):
            interface = options.interface(instance, index_bits=index_bits)
            questions = exact_questions(instance.shape, interface, recipe)
            for matcher in [recipe.matcher, *simpler]:
                if not questions or all(map(MATCHERS[matcher].applies, questions)):
                    return recipe._replace(matcher=matcher)
            raise AssertionError("no matcher applies")

        monkeypatch.setattr("fsmc.selection.plan.choose", choose)

    return force


@pytest.fixture
def cli(capsys, folder):
    """Runs the command in this process. No run may be advised to do what it did."""

    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        done = Done(status, *capsys.readouterr())
        assert not recommended_again(list(map(str, words)), done), done
        return done

    return run
