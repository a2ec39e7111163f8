"""Prints a pin for the lowest version of each dependency that pyproject.toml allows."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text())["project"]
for dependency in project["dependencies"]:
    name, version = re.match(r"([\w-]+).*?>=([\w.]+)", dependency).groups()
    print(f"{name}=={version}")
