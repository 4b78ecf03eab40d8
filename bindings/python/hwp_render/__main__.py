"""The `hwp-render` command."""

import signal
import sys

from . import _native


def main() -> int:
    """Runs the command with this process's arguments, and returns its exit code."""
    # The command answers Ctrl-C itself: it removes its temporary files and ends by the signal.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.run_command(["hwp-render", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
