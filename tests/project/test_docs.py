"""The examples and tables of the manual. tests/consumers runs those of the toolchains' page."""

import doctest
import inspect
import re

import pytest

import fsmc
from support.constants import ROOT
from support.cost_tables import TABLES
from support.manual import blocks, sections, shell

PAGES = ["README.md", *(f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md")))]


def read(page):
    return (ROOT / page).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", [p for p in PAGES if "```console" in read(p) or "operators" in p])
def test_examples(page, folder):
    (folder / "examples").symlink_to(ROOT / "examples")
    names = {}
    for kind, code in blocks(read(page)):
        if kind.startswith("fsm "):
            (folder / kind.split()[1]).write_text(code, encoding="utf-8")
        elif kind == "python":
            exec(code, names)
        elif kind == "console":
            for step in re.split(r"^\$ ", code, flags=re.MULTILINE)[1:]:
                command, expected = step.split("\n", 1)
                assert shell(command, folder)[1] == expected, command


@pytest.mark.mostly_slow(quick=3)
@pytest.mark.parametrize(
    ("name", "row"),
    [
        pytest.param(
            name,
            row,
            id=f"{name}-{number}",
            marks=[pytest.mark.slow] if name in ("differences", "tables", "searches") else [],
        )
        for name, rows in TABLES.items()
        for number, row in enumerate(rows)
    ],
)
def test_a_row_of_costs(name, row):
    assert row() in read("README.md" if name == "headline" else "docs/costs.md").splitlines()


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    assert page == "README.md" or f"]({page})" in read("README.md")
    for target, anchor in re.findall(r"\]\(([^)#:]+)(?:#([^)]*))?\)", read(page)):
        path = (ROOT / page).parent / target
        assert path.exists()
        if anchor:
            headings = re.sub("[+'`]", "", read(path).lower())
            assert f"# {anchor.replace('-', ' ')}\n" in headings


@pytest.mark.parametrize("page", [*PAGES, "CHANGELOG.md"])
def test_prose_is_wrapped(page):
    prose = re.sub(r"(?ms)^```.*?^```$", "", read(page)).splitlines()
    assert [line for line in prose if len(line) > 100 and not line.startswith(("|", "!["))] == []


@pytest.mark.parametrize(
    "subject", [fsmc, fsmc.compile, fsmc.run, fsmc.check, fsmc.diff, fsmc.Program]
)
def test_the_example_in_the_help(subject, folder):
    example = doctest.DocTestParser().get_doctest(subject.__doc__, {"fsmc": fsmc}, "help", None, 0)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried and not failed


def test_the_changelog_begins_with_this_version():
    assert next(iter(sections("CHANGELOG.md"))) == fsmc.__version__


def test_the_readme_points_to_the_tutorial_first():
    assert re.search(r"\]\((docs/[^)#]*)", read("README.md"))[1] == "docs/tutorial.md"


def test_the_readmes_figures_are_rows_of_the_costs():
    found = re.search(r"takes ([\d,]+) T gates on ([\d,]+) qubits", read("README.md"))
    assert re.search(rf"\| {found[2]} / \S+ \| {found[1]} / ", read("docs/costs.md"))


def described(signature):
    """Its text, without modules and without the arguments that only fsmc itself passes."""
    kept = [
        each
        for each in signature.parameters.values()
        if each.name not in ("notes", "sources", "origins")
    ]
    text = re.sub(r"\b(\w+\.)+(?=[A-Z])|['\"]", "", str(signature.replace(parameters=kept)))
    return (
        text.replace("str | PathLike[str]", "Path")
        .replace(" | Alphabet", "")
        .removesuffix(" -> None")
    )


def test_the_signatures_are_those_of_the_code():
    listed = {}
    code = dict(blocks(read("docs/command.md")))["python signatures"]
    exec(f"from __future__ import annotations\n{code}", listed)
    circuit = listed.pop("Circuit")
    methods = {name for name in vars(fsmc.Circuit) if not name.startswith("_")}
    assert {name for name in vars(circuit) if not name.startswith("_")} == methods
    pairs = [(getattr(circuit, name), getattr(fsmc.Circuit, name)) for name in methods]
    returned_or_raised = {
        "Circuit",
        "Diff",
        "FolderDiff",
        "FsmError",
        "Program",
        "Report",
        "Result",
        "Stats",
    }
    pairs += [
        (listed[name], getattr(fsmc, name)) for name in set(fsmc.__all__) - returned_or_raised
    ]
    for printed, real in pairs:
        assert described(inspect.signature(printed)) == described(inspect.signature(real))
