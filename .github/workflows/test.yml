name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Every check, with mbrola and the classic voices.
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: scripts/test

  # What a user gets from pip alone, with no compiler and no other program.
  pip:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.10", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install ".[all]" --only-binary ":all:"
      - run: python scripts/check_portable.py
      - if: runner.os != 'Linux'
        run: python -m pip install -e ".[dev]"
      - if: runner.os != 'Linux'
        run: python -m pytest -n auto tests
