"""Runs other programs on documents, several documents at once."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from .cache import cached_compare
from .corpus import PASSWORD, Document
from .figures.document import Figure, Score
from .files import Refusal

T = TypeVar("T")
FAILED = "FAILED: "


def failed_score(cause: str) -> Score:
    """A failed conversion scores 0 throughout."""
    return Score(dict.fromkeys(Figure, 0.0), FAILED + " ".join(cause.split())[:90], [])


def require_program(program: str | Path) -> None:
    if not shutil.which(program):
        raise Refusal(f"cannot run {program}; `cargo build --all-features` makes hwp-render and hwp-audit")


@dataclass(frozen=True)
class Runner:
    corpus: Path
    cache: Path
    timeout_seconds: float
    jobs: int

    def run(self, command: Sequence[str | Path]) -> subprocess.CompletedProcess[str]:
        """Runs a program to its end. One that takes too long is ended, and counts as failed."""
        environment = os.environ | {"HWP_RENDER_PASSWORD": PASSWORD}
        try:
            return subprocess.run(
                command,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                env=environment,
                timeout=self.timeout_seconds,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return subprocess.CompletedProcess(command, returncode=-1, stdout="", stderr="timed out")

    def score(self, document: Document, pdf: Path) -> Score:
        """Scores a PDF of a document that has a reference."""
        assert document.reference
        reference = self.corpus / document.reference
        try:
            return cached_compare(self.cache, reference, pdf, "enlarged" in document.tags)
        except (RuntimeError, ValueError) as error:
            return failed_score(f"unreadable PDF: {error}")

    def for_each(self, work: Callable[[Document], T], documents: Sequence[Document]) -> list[T]:
        """Does the work in parallel, and returns the results in the order of the documents."""
        if not documents:
            raise Refusal("no document is selected")
        results = []
        with ProcessPoolExecutor(self.jobs) as pool:
            for result in pool.map(work, documents):
                results.append(result)
                if sys.stderr.isatty():
                    print(f"{len(results)}/{len(documents)}", end="\r", file=sys.stderr)
        return results
