#!/usr/bin/env python3
"""Times whole processes of two builds of the command, in turns, on documents of the corpus.

    benches/builds.py old/hwp-render target/release/hwp-render

The builds take turns so that a busy moment of the machine costs both alike. Each figure is the
median of the runs, and each run writes new files into an empty folder.
"""

import argparse
import csv
import os
import re
import statistics
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Work:
    """A command line. `{out}` in it stands for the empty folder."""

    name: str
    arguments: list[str]
    runs: int


@dataclass(frozen=True)
class Build:
    """A program, and a folder for its index of installed fonts. Two builds would keep replacing a shared one."""

    program: Path
    cache: Path


@dataclass(frozen=True)
class Cost:
    """What one run took."""

    milliseconds: float
    processor_milliseconds: float
    written_bytes: int


def all_work(corpus: Path) -> list[Work]:
    """The work that docs/performance.md gives figures for."""
    short, medium, long = (
        str(corpus / "paired" / name) for name in ["lseg-01-basic.hwp", "biz_plan.hwp", "hwpctl_API_v2.4.hwp"]
    )
    with (corpus / "index.tsv").open(encoding="utf-8") as index:
        rows = csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE)
        batch = [str(corpus / row["document"]) for row in rows if row["group"] == "doc"]
    pdf, svg, png = (["-o", f"{{out}}/out.{extension}"] for extension in ["pdf", "svg", "png"])
    return [
        Work("--version", ["--version"], 101),
        Work("1 page to PDF", [short, *pdf], 101),
        Work("6 pages to PDF", [medium, *pdf], 51),
        Work("105 pages to PDF", [long, *pdf], 21),
        Work("6 pages to PNG", [medium, *png, "--dpi", "150"], 21),
        Work("105 pages to PNG", [long, *png, "--dpi", "150"], 5),
        Work("6 pages to SVG", [medium, *svg], 51),
        Work("105 pages to SVG", [long, *svg], 11),
        Work("thumbnail of 105 pages", [long, *png, "--thumbnail", "256"], 51),
        Work("page 2 of 105 to PNG", [long, *png, "--dpi", "150", "--pages", "2"], 21),
        Work("batch to PDF", [*batch, "--out-dir", "{out}"], 3),
    ]


def run(build: Build, work: Work) -> Cost:
    """Runs a build once. What it prints is thrown away."""
    program, environment = build.program, {**os.environ, "XDG_CACHE_HOME": str(build.cache)}
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in [1, 2]]
    with tempfile.TemporaryDirectory() as out:
        command = [str(program), *(argument.replace("{out}", out) for argument in work.arguments)]
        start = time.perf_counter()
        _, status, usage = os.wait4(os.posix_spawn(program, command, environment, file_actions=silence), 0)
        seconds = time.perf_counter() - start
        if status != 0:
            raise SystemExit(f"{program} failed at: {work.name}")
        written = sum(path.stat().st_size for path in Path(out).rglob("*") if path.is_file())
    return Cost(seconds * 1000, (usage.ru_utime + usage.ru_stime) * 1000, written)


def median(costs: tuple[Cost, ...]) -> Cost:
    return Cost(
        statistics.median(cost.milliseconds for cost in costs),
        statistics.median(cost.processor_milliseconds for cost in costs),
        statistics.median_low(cost.written_bytes for cost in costs),
    )


def compare(builds: tuple[Build, Build], work: Work) -> str:
    """The row of the table for `work`."""
    turns = [[run(build, work) for build in builds] for _ in range(work.runs)]
    old, new = map(median, zip(*turns, strict=True))
    return (
        f"{work.name:24}{old.milliseconds:9.1f}{new.milliseconds:9.1f}{old.milliseconds / new.milliseconds:7.2f}"
        f"{old.processor_milliseconds:9.1f}{new.processor_milliseconds:9.1f}"
        f"{old.written_bytes / 1000:9.0f}{new.written_bytes / 1000:9.0f}"
    )


def main() -> None:
    """Prints one row for each work."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("old", type=Path)
    parser.add_argument("new", type=Path)
    parser.add_argument("--corpus", type=Path, default=Path(os.environ.get("HWP_CORPUS", "../shared/corpus")))
    parser.add_argument("--only", type=re.compile, default="", help="a regular expression for the work's name")
    args = parser.parse_args()
    print(f"{'':24}{'time, ms':>18}{'ratio':>7}{'processor, ms':>18}{'written, kB':>18}")
    with tempfile.TemporaryDirectory() as caches:
        builds = Build(args.old, Path(caches, "old")), Build(args.new, Path(caches, "new"))
        for work in all_work(args.corpus):
            if args.only.search(work.name):
                print(compare(builds, work), flush=True)


if __name__ == "__main__":
    main()
