PYTHON ?= python3
export PYTHON
BIN := .venv/bin

.PHONY: demo test quick lint mutants code-mutants properties pdfa install-check windows-check \
  fuzz dependency-check pins docs benchmark test-tools

demo: .venv/.product
	scripts/demo $(BIN)/pipecert examples out/demo

test: test-tools
	$(BIN)/pytest -q -n auto

quick: test-tools
	$(BIN)/pytest -q -n auto $(addprefix tests/,analysis changes engine intake model)
	$(BIN)/pipecert rules test

lint: .venv/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict compliance
	$(BIN)/lint-imports

mutants: .venv/.product
	$(BIN)/pipecert rules test --mutate

code-mutants: .venv/.tools
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[mutation]'
	$(BIN)/python scripts/code-mutants out/code-mutants $(if $(ONLY),'*$(ONLY)*')

fuzz: .venv/.tools
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[fuzz]'
	$(BIN)/python -m fuzz.readers -max_total_time=$(or $(FUZZ_SECONDS),600)

properties: .venv/.product
	$(BIN)/pipecert rules test --properties --long

pdfa: demo
	scripts/system-packages pdfa
	$(BIN)/pipecert report examples/pe100/submission.yaml --out out/demo/report.pdf
	PYTHON=$(BIN)/python scripts/validate-pdfa out/demo/*.pdf

install-check: .venv/.product
	scripts/check-install

windows-check: .venv/.tools
	scripts/system-packages windows
	scripts/check-windows $(BIN) out/windows

dependency-check: test-tools
	scripts/check-dependencies $(BIN)/uv lowest
	scripts/check-dependencies $(BIN)/uv newest

pins:
	scripts/write-pins

docs: .venv/.product
	$(BIN)/pipecert rules reference > docs/rule-reference.md
	$(BIN)/pipecert rules measures > docs/measures.md

benchmark: .venv/.tools
	$(BIN)/python -m benchmarks.run

test-tools: .venv/.tools
	scripts/system-packages test

.venv/.product: pyproject.toml constraints.txt
	scripts/system-packages demo
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	$(BIN)/python -m compileall -q compliance
	touch $@

.venv/.tools: .venv/.product
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@
