"""The source keeps the structure that docs/architecture.md describes."""

import ast
import graphlib
import re
from collections import Counter

import pytest

import fsmc
from fsmc.problem.keys import MATCHING_KEYS
from support.constants import ROOT

SOURCE = ROOT / "compiler" / "fsmc"
MODULES = {
    ".".join(path.relative_to(SOURCE).with_suffix("").parts): ast.parse(path.read_bytes())
    for path in SOURCE.rglob("*.py")
    if path.name != "__init__.py"
}
HELPERS = {"errors", "wording", "progress", "json_objects", "qasm_keywords", "decoding", "output"}
MANUAL = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
# The rows of the manual's table of packages that limit their imports.
LAYERS = re.findall(r"^\| `(\w+)(?:/|\.py)` \| .* \|((?: `\w+`,?)*) \|$", MANUAL, re.MULTILINE)


def imported_by(module):
    """The modules of fsmc that one imports, anywhere in its code."""
    found = set()
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("fsmc."):
            source = node.module.removeprefix("fsmc.")
            found |= {source, *(f"{source}.{alias.name}" for alias in node.names)}
    return found & MODULES.keys()


def package_of(module):
    return module.partition(".")[0]


def test_the_manual_lists_every_package():
    listed = {package for package, _ in LAYERS} | {"api", "cli", "__main__"}
    assert set(map(package_of, MODULES)) | {"__main__"} == listed | HELPERS


@pytest.mark.parametrize(("package", "allowed"), LAYERS)
def test_a_package_imports_only_what_the_manual_says(package, allowed):
    own = [module for module in MODULES if package_of(module) == package]
    imported = {package_of(other) for module in own for other in imported_by(module)}
    assert imported - HELPERS - {package} == set(re.findall(r"\w+", allowed))


def test_no_module_imports_one_that_imports_it():
    graph = {module: imported_by(module) for module in MODULES}
    # This raises CycleError, which names the cycle.
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES)


def test_no_two_types_share_a_name():
    names = Counter(
        node.name
        for tree in MODULES.values()
        for node in tree.body
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_")
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_only_the_problem_package_reads_the_matching_keys():
    readers = [
        (module, node.lineno)
        for module, tree in MODULES.items()
        if package_of(module) != "problem"
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute)
        and node.attr in MATCHING_KEYS
        and re.search(r"(instance|shape)$", ast.unparse(node.value))
    ]
    assert readers == []


def test_the_api_holds_only_what_users_call():
    public = {getattr(fsmc, name).__module__.removeprefix("fsmc.") for name in fsmc.__all__}
    assert {module for module in MODULES if package_of(module) == "api"} <= public


def test_no_pattern_has_a_possessive_group():
    """Those match wrongly before Python 3.11.5, and Debian 12 has 3.11.2."""
    for path in (ROOT / "compiler").rglob("*"):
        if path.suffix in (".py", ".lark"):
            assert not re.search(r"\)([*+?]|\{[^ ]*\})\+", path.read_text(encoding="utf-8")), path
