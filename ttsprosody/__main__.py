"""``python -m ttsprosody``."""

import sys

from ttsprosody.cli.main import program

if __name__ == "__main__":
    sys.exit(program())
