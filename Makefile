PYTHON ?= $(shell for p in python3 python3.14 python3.13 python3.12 python3.11; do \
	$$p -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && { echo $$p; break; }; done)
PORT ?= 8000
VENV ?= .venv
BIN = $(VENV)/bin
NEED = PYTHON=$(PYTHON) sh scripts/system-packages
INSTALL = $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: run test test-services lint bench messages

# Without Pango everything but the PDFs works, so the demo starts all the same.
run: $(VENV)/.installed
	@$(NEED) pango || echo "Until then, forms cannot be printed."
	@exec $(BIN)/accm demo --port $(PORT)

test: $(VENV)/.installed-dev
	@$(NEED) pango chromium poppler ps
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile $(ARGS)

# The tests that use the database, again on PostgreSQL with Redis.
test-services: $(VENV)/.installed-dev
	@$(NEED) pango poppler ps postgresql redis
	PYTHON=$(PYTHON) bash scripts/with-services $(BIN)/python -m pytest -m database --numprocesses 2 --dist loadfile $(ARGS)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/accm makemigrations --check --dry-run

bench: $(VENV)/.installed-dev
	@set -e; for file in $$(grep -l '^if __name__' benchmarks/*.py); do \
		name=$$(basename $$file .py); echo "== $$name"; $(BIN)/python -m benchmarks.$$name; done
	@$(NEED) postgresql redis
	@set -e; for name in load crashes; do echo "== $$name, on PostgreSQL and Redis"; \
		PYTHON=$(PYTHON) bash scripts/with-services $(BIN)/python -m benchmarks.$$name; done

messages: $(VENV)/.installed-dev
	$(BIN)/python -m accm_web.ui.extraction

$(BIN)/pip:
	@test -n "$(PYTHON)" || { echo "Python 3.11 or later is needed. If it is installed, name it: make PYTHON=/path/to/python"; exit 1; }
	@$(NEED) venv
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing into $(VENV); the first time takes a minute or two."
	@$(INSTALL) .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing into $(VENV), with the tools for the tests."
	@$(INSTALL) '.[dev]'
	@touch $@ $(VENV)/.installed
