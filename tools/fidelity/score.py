"""The `score` command: the figures of any converter, for a person to study."""

import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from .corpus import Document, without_stored_lines
from .figures.document import Figure, Score
from .files import read_table, write_table
from .runner import FAILED, Runner, failed_score
from .sheets import write_sheets
from .summary import print_averages

# `--against` names a document when one of these figures moved by more than this share.
WATCHED = (Figure.PAGES, Figure.TEXT, Figure.INK)
NOTABLE_CHANGE = 0.01


@dataclass(frozen=True)
class Result:
    document: Document
    score: Score
    seconds: float
    pdf_bytes: int


@dataclass(frozen=True)
class Converter:
    runner: Runner
    # The words of the command, in which `{in}` and `{out}` stand for the two files.
    command: list[str]
    strip_stored_lines: bool
    sheets: Path | None

    def convert_and_score(self, document: Document) -> Result:
        assert document.reference
        with tempfile.TemporaryDirectory() as scratch:
            source, pdf = self.runner.corpus / document.path, Path(scratch, "out.pdf")
            if self.strip_stored_lines:
                source = without_stored_lines(source, Path(scratch, "in.hwpx"))
            command = [word.replace("{in}", str(source)).replace("{out}", str(pdf)) for word in self.command]
            start = time.perf_counter()
            run = self.runner.run(command)
            seconds = time.perf_counter() - start
            if run.returncode or not pdf.exists():
                return Result(document, failed_score(run.stderr), seconds, 0)
            score = self.runner.score(document, pdf)
            if self.sheets and score.telling_pages:
                stem = self.sheets / Path(document.path).name
                write_sheets(self.runner.corpus / document.reference, pdf, score.telling_pages, stem)
            return Result(document, score, seconds, pdf.stat().st_size)


def print_worst(results: list[Result], count: int) -> None:
    def merit(result: Result) -> float:
        figures = result.score.figures
        return figures[Figure.TEXT] + figures[Figure.INK] + (figures[Figure.PAGES] + figures[Figure.DIGITS]) / 4

    print("worst documents (text, near, ink):")
    for result in sorted(results, key=merit)[:count]:
        shares = (f"{result.score.figures[figure]:4.0%}" for figure in (Figure.TEXT, Figure.NEAR, Figure.INK))
        print(f"  {' '.join(shares)}  {result.document.path}  {result.score.note}")


def read_saved(path: Path) -> dict[str, dict[str, str]]:
    """The rows of a table that `save` wrote, by document."""
    return {row["document"]: row for row in read_table(path, ["document", *WATCHED])}


def print_changes(results: list[Result], saved: dict[str, dict[str, str]]) -> None:
    for result in results:
        if before := saved.get(result.document.path):
            changes = {figure: result.score.figures[figure] - float(before[figure]) for figure in WATCHED}
            if moved := [f"{figure} {by:+.0%}" for figure, by in changes.items() if abs(by) > NOTABLE_CHANGE]:
                print("changed:", result.document.path, *moved)


def print_totals(results: list[Result]) -> None:
    print()
    print_averages(((result.document, result.score.figures) for result in results), by_tag=True)
    failed = sum(result.score.note.startswith(FAILED) for result in results)
    seconds, size = sum(result.seconds for result in results), sum(result.pdf_bytes for result in results)
    print(f"{failed} failed, {seconds:.1f} s converting, {size / 1e6:.1f} MB of PDF")


def save(results: list[Result], path: Path) -> None:
    columns = ["document", "group", "tags", *Figure, "seconds", "bytes", "note"]

    def row(result: Result) -> dict[str, object]:
        document, score = result.document, result.score
        names = [document.path, document.group, ",".join(document.tags)]
        values = [*names, *(score.figures[figure] for figure in Figure), result.seconds, result.pdf_bytes, score.note]
        return dict(zip(columns, values, strict=True))

    write_table(path, columns, map(row, results))
