"""Runs the command line for `python3 -m tools.fidelity`."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())
