"""The baseline: a table with a row for each corpus document, of what it is and how it came out."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from pathlib import Path

from . import corpus
from .corpus import Document
from .figures.document import Figure, Figures
from .files import Refusal, read_table, write_table

# The columns of the figures without stored lines begin with this.
STRIPPED = "stripped_"
COLUMNS = [
    *corpus.COLUMNS,
    *("sha256", "reference_sha256", "reference_page_count", "status", "page_count", "warnings", "audit_lines", "audit"),
    *Figure,
    *(STRIPPED + figure for figure in Figure),
]


class Status(StrEnum):
    OK = auto()
    # The command named a cause and exited with 1, as it does for a locked document.
    REFUSED = auto()
    # The command panicked, was killed, or took too long. The baseline never holds this.
    CRASHED = auto()


@dataclass(frozen=True)
class Audit:
    """What `hwp-audit` found: how many stored lines it compared, and the disagreements by kind."""

    lines: int
    disagreements: Counter[str]


@dataclass(frozen=True)
class Record:
    document: Document
    sha256: str
    reference_sha256: str | None
    reference_page_count: int | None
    status: Status
    page_count: int
    # How many warnings of each kind the conversion gave.
    warnings: Counter[str]
    # None if `hwp-audit` could not open the document.
    audit: Audit | None
    # None without a reference.
    figures: Figures | None
    # The figures with the stored lines removed. Only HWPX documents with a reference have them.
    stripped: Figures | None
    # What went wrong, for a person to read. The baseline does not hold it.
    note: str = ""


def format_counts(counts: Counter[str]) -> str:
    return " ".join(f"{kind}={count}" for kind, count in sorted(counts.items()))


def parse_counts(text: str) -> Counter[str]:
    return Counter({kind: int(count) for kind, count in (word.split("=") for word in text.split())})


def format_figures(figures: Figures | None, prefix: str) -> dict[str, str]:
    """The figures in percent, to two decimals."""
    return {prefix + figure: f"{round(share * 100, 2):g}" for figure, share in (figures or {}).items()}


def parse_figures(row: Mapping[str, str], prefix: str) -> Figures | None:
    if not any(row[prefix + figure] for figure in Figure):
        return None
    figures = {figure: float(row[prefix + figure]) / 100 for figure in Figure}
    if not all(0 <= share <= 1 for share in figures.values()):
        raise ValueError("a figure is not between 0 and 100")
    return figures


def to_row(record: Record) -> dict[str, object]:
    return {
        **record.document.to_row(),
        "sha256": record.sha256,
        "reference_sha256": record.reference_sha256,
        "reference_page_count": record.reference_page_count,
        "status": record.status,
        "page_count": record.page_count,
        "warnings": format_counts(record.warnings),
        "audit_lines": record.audit.lines if record.audit else None,
        "audit": format_counts(record.audit.disagreements) if record.audit else None,
        **format_figures(record.figures, ""),
        **format_figures(record.stripped, STRIPPED),
    }


def from_row(row: Mapping[str, str]) -> Record:
    return Record(
        document=Document.from_row(row),
        sha256=row["sha256"],
        reference_sha256=row["reference_sha256"] or None,
        reference_page_count=int(row["reference_page_count"]) if row["reference_page_count"] else None,
        status=Status(row["status"]),
        page_count=int(row["page_count"]),
        warnings=parse_counts(row["warnings"]),
        audit=Audit(int(row["audit_lines"]), parse_counts(row["audit"])) if row["audit_lines"] else None,
        figures=parse_figures(row, ""),
        stripped=parse_figures(row, STRIPPED),
    )


def read(path: Path) -> dict[str, Record]:
    """The records, by the paths of their documents."""
    records = {}
    for line, row in enumerate(read_table(path, COLUMNS), start=2):
        try:
            if row["document"] in records:
                raise ValueError(f"{row['document']} has a row already")
            records[row["document"]] = from_row(row)
        except ValueError as error:
            raise Refusal(f"{path}, line {line}: {error}") from error
    return records


def write(path: Path, records: Iterable[Record]) -> None:
    write_table(path, COLUMNS, map(to_row, sorted(records, key=lambda record: record.document.path)))
