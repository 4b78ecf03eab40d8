#!/usr/bin/env python3
"""Times whole processes that convert documents to PDF: ours, and rhwp-python's.

    cargo build --release && pip install rhwp-python
    benches/peer.py a.hwp b.hwp

Each figure is the median of the runs. Peak memory needs GNU time at /usr/bin/time.
On Debian 12 the peer needs LD_PRELOAD=libfreetype.so.6, which is set for it alone.
"""

import argparse
import ctypes.util
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PEER = "import sys, rhwp; rhwp.parse(sys.argv[1]).export_pdf(sys.argv[2])"


def milliseconds(command: list[str], environment: dict[str, str], runs: int) -> float:
    """The median wall time of a command."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, env=environment, capture_output=True, check=True)
        times.append((time.perf_counter() - start) * 1000)
    return statistics.median(times)


def megabytes(command: list[str], environment: dict[str, str]) -> float:
    """The peak resident memory of a command."""
    timed = ["/usr/bin/time", "--format=%M", *command]
    run = subprocess.run(timed, env=environment, capture_output=True, check=True)
    return int(run.stderr.split()[-1]) * 1024 / 1e6


def main() -> None:
    """Prints one row for each document."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("documents", nargs="+", type=Path)
    parser.add_argument("--ours", default="target/release/hwp-render")
    parser.add_argument("--runs", type=int, default=3, help="of the peer; ours runs five times as often")
    args = parser.parse_args()
    plain = dict(os.environ)
    preloaded = {**plain, "LD_PRELOAD": ctypes.util.find_library("freetype") or ""}
    print("ours ms      MB   peer ms      MB   ratio")
    with tempfile.TemporaryDirectory() as scratch:
        out = str(Path(scratch, "out.pdf"))
        for document in map(str, args.documents):
            ours, peer = (
                [args.ours, document, "-o", out],
                [sys.executable, "-c", PEER, document, out],
            )
            own, other = (
                milliseconds(ours, plain, args.runs * 5),
                milliseconds(peer, preloaded, args.runs),
            )
            print(
                f"{own:7.1f}{megabytes(ours, plain):8.1f}{other:10.1f}{megabytes(peer, preloaded):8.1f}"
                f"{other / own:8.1f}  {Path(document).name}"
            )


if __name__ == "__main__":
    main()
