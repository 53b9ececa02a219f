"""``python -m ttsprosody.cli.espeak``."""

import sys

from ttsprosody.cli.espeak import program

if __name__ == "__main__":
    sys.exit(program())
