"""``python -m ttsprosody``."""

import sys

from ttsprosody.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
