PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: verify proofs quick test faults pins compiled mutation lint

verify: $(VENV)/.run
	$(BIN)/verified-hall verify $(ARGS)

proofs: $(VENV)/.run
	proofs/check.sh $(BIN)/python

# The doctests, and the unit tests that need neither a run of the claims nor thousands of files.
QUICK := verified_hall checkers $(addprefix tests/,algorithms cli formats local oracles problems regression)
QUICK += $(patsubst %,--ignore tests/formats/test_%.py,clean_files other_writers properties)
QUICK += $(patsubst %,--ignore tests/regression/test_%.py,checks pages tour)
PYTEST := $(BIN)/pytest -n auto --dist worksteal

quick: compiled
	$(PYTEST) $(QUICK) $(ARGS)

test: compiled
	$(PYTEST) -m "not fault" $(ARGS)

faults: compiled
	$(PYTEST) -m fault $(ARGS)

pins: $(VENV)/.lint
	$(BIN)/python -m tests.regression.outputs
	$(BIN)/python -m tests.regression.tour
	$(BIN)/python -m tests.runs.pins

compiled: $(VENV)/.test
	$(BIN)/python -m compileall -q verified_hall checkers  # hundreds of tests start a process

mutation: $(VENV)/.mutation
	$(BIN)/python -m benchmarks.mutation $(ARGS)

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

# Each of these extras includes the library and the extra `test`.
$(VENV)/.test $(VENV)/.lint $(VENV)/.mutation: $(VENV)/.%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@ $(VENV)/.test $(VENV)/.run
