# Each target installs what it needs into an environment in this folder.
PYTHON ?= python3
VENV ?= .venv
CONSUMERS ?= .venv-consumers
LOWEST ?= .venv-lowest
# Debian 12's Python, wherever it is installed. Its regular expressions have faults of their own.
IS_3_11_2 = -c 'import sys, ensurepip; assert sys.version_info[:3] == (3, 11, 2)' 2>/dev/null
LOWEST_PYTHON ?= $(firstword $(foreach each,/usr/bin/python3.11 python3.11, \
	$(shell $(each) $(IS_3_11_2) && echo $(each))) $(PYTHON))
BIN := $(VENV)/bin

.PHONY: example test test-slow lint test-consumers test-install test-lowest golden benchmark

example: $(VENV)/.ready
	$(BIN)/fsmc examples/paper.fsm -o out.qasm --check
	$(BIN)/fsmc run examples/run/longest.fsm

test: $(VENV)/.ready
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m "not slow"

test-slow: $(VENV)/.ready
	$(BIN)/python -m pytest -q -n auto --dist worksteal -m slow

lint: $(VENV)/.ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

test-consumers: $(CONSUMERS)/.ready
	$(CONSUMERS)/bin/python -m pytest -q -n auto --confcutdir tests/consumers tests/consumers

# make test, on Python 3.11.2 and the oldest version of each dependency that pyproject.toml allows.
test-lowest: $(LOWEST)/.ready
	$(LOWEST)/bin/python --version
	$(LOWEST)/bin/python -m pytest -q -n auto --dist worksteal -m "not slow"

test-install: $(VENV)/.ready
	PYTHON=$(BIN)/python bash .ci/install

# Rewrites qasm_out/, the manual's drawings, and the snapshots of error messages and of costs.
golden: $(VENV)/.ready
	PYTHONPATH=tests $(BIN)/python -m support.golden

benchmark: $(VENV)/.ready $(CONSUMERS)/.ready
	$(BIN)/python benchmarks/commands.py
	$(BIN)/python benchmarks/ratios.py
	$(BIN)/python benchmarks/checking.py
	$(BIN)/python benchmarks/rewritten.py
	$(BIN)/python benchmarks/rewritten.py --searches
	$(BIN)/python benchmarks/costs.py
	$(CONSUMERS)/bin/python benchmarks/hardware.py
	$(BIN)/python benchmarks/against_release.py

$(VENV)/.ready: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet -e ".[dev]"
	touch $@

$(CONSUMERS)/.ready: pyproject.toml tests/consumers/requirements.txt
	$(PYTHON) -m venv $(CONSUMERS)
	$(CONSUMERS)/bin/python -m pip install --quiet -e . -r tests/consumers/requirements.txt
	touch $@

$(LOWEST)/.ready: pyproject.toml .ci/lowest.py Makefile
	$(LOWEST_PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/python .ci/lowest.py > $(LOWEST)/pins.txt
	$(LOWEST)/bin/python -m pip install --quiet -e ".[test]" -c $(LOWEST)/pins.txt
	touch $@
