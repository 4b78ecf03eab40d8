"""Converts and audits a document with our own programs, to make its row of the baseline."""

import json
import re
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from .baseline import Audit, Record, Status
from .corpus import Document, without_stored_lines
from .figures.document import Score
from .figures.pages import open_pdf
from .files import Refusal, short_hash
from .runner import Runner, failed_score


@dataclass(frozen=True)
class Conversion:
    status: Status
    error: str = ""
    pdf: Path | None = None
    page_count: int = 0
    warnings: Counter[str] = field(default_factory=Counter)


def count_pages(reference: Path) -> int:
    try:
        with open_pdf(reference) as pages:
            return len(pages)
    except RuntimeError as error:
        raise Refusal(f"the reference {reference} is not a readable PDF: {error}") from error


def parse_audit(output: str, file: Path) -> Audit | None:
    """Reads the line `FILE: 120 lines, 3 Kind, 1 OtherKind`, which a file that did not open lacks."""
    line = next((line for line in output.splitlines() if line.startswith(f"{file}: ")), None)
    if line is None:
        return None
    found = re.fullmatch(r"(\d+) lines((?:, \d+ \w+)*)", line.removeprefix(f"{file}: "))
    if not found:
        raise Refusal(f"cannot understand this line of hwp-audit: {line}")
    return Audit(int(found[1]), Counter({kind: int(count) for count, kind in re.findall(r"(\d+) (\w+)", found[2])}))


@dataclass(frozen=True)
class Programs:
    runner: Runner
    render: Path
    audit: Path

    def convert(self, source: Path, folder: Path) -> Conversion:
        # A batch of one document, because a batch reports its pages and warnings as JSON.
        run = self.runner.run([self.render, source, "--no-system-fonts", "--out-dir", folder, "--report", "-"])
        if run.returncode not in (0, 1) or not run.stdout:
            return Conversion(Status.CRASHED, " ".join(run.stderr.split()) or f"exit status {run.returncode}")
        report = json.loads(run.stdout)
        if error := report["error"]:
            # The command catches its own panics, and reports them in these words.
            return Conversion(Status.CRASHED if "internal error" in error else Status.REFUSED, error)
        warnings = Counter(warning["kind"] for warning in report["warnings"])
        return Conversion(Status.OK, pdf=Path(report["outputs"][0]), page_count=report["pages"], warnings=warnings)

    def score(self, document: Document, conversion: Conversion) -> Score:
        return self.runner.score(document, conversion.pdf) if conversion.pdf else failed_score(conversion.error)

    def measure(self, document: Document) -> Record:
        source = self.runner.corpus / document.path
        score = stripped = reference_sha256 = reference_page_count = None
        with tempfile.TemporaryDirectory() as scratch:
            conversion = self.convert(source, Path(scratch, "stored"))
            if document.reference:
                reference = self.runner.corpus / document.reference
                reference_sha256 = short_hash(reference)
                reference_page_count = count_pages(reference)
                score = self.score(document, conversion)
                if document.is_hwpx:
                    copy = without_stored_lines(source, Path(scratch, "in.hwpx"))
                    stripped = self.score(document, self.convert(copy, Path(scratch, "stripped")))
        return Record(
            document=document,
            sha256=short_hash(source),
            reference_sha256=reference_sha256,
            reference_page_count=reference_page_count,
            status=conversion.status,
            page_count=conversion.page_count,
            warnings=conversion.warnings,
            audit=parse_audit(self.runner.run([self.audit, source]).stdout, source),
            figures=score.figures if score else None,
            stripped=stripped.figures if stripped else None,
            note=score.note if score else conversion.error,
        )
