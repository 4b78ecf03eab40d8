"""The corpus: a folder of documents and Hancom's PDFs of them, listed in its `index.tsv`."""

import re
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from .files import Refusal, read_table, write_table

INDEX = "index.tsv"
COLUMNS = ["document", "reference", "group", "tags", "source"]
# The corpus's protected documents have this password in their names.
PASSWORD = "12345"


@dataclass(frozen=True)
class Document:
    """A row of the index. Paths are relative to the corpus."""

    path: str
    reference: str | None
    group: str
    tags: tuple[str, ...]
    # `owner/repository:path` on GitHub, or `masked` for a file that is published nowhere.
    source: str

    @classmethod
    def from_row(cls, row: Mapping[str, str]) -> "Document":
        return cls(
            row["document"], row["reference"] or None, row["group"], tuple(row["tags"].split(",")), row["source"]
        )

    def to_row(self) -> dict[str, str]:
        values = [self.path, self.reference or "", self.group, ",".join(self.tags), self.source]
        return dict(zip(COLUMNS, values, strict=True))

    @property
    def repository(self) -> str | None:
        repository, colon, _ = self.source.partition(":")
        return repository if colon else None

    @property
    def is_hwpx(self) -> bool:
        return "hwpx" in self.tags


@dataclass(frozen=True)
class Selection:
    """The documents that `--only` and `--tag` choose."""

    only: re.Pattern[str]
    tag: str | None

    def __contains__(self, document: Document) -> bool:
        return bool(self.only.search(document.path)) and self.tag in (None, document.group, *document.tags)


def read_index(corpus: Path) -> list[Document]:
    if not (corpus / INDEX).is_file():
        raise Refusal(f"there is no corpus at {corpus}; docs/fidelity.md says how to get it")
    return [Document.from_row(row) for row in read_table(corpus / INDEX, COLUMNS)]


def write_index(corpus: Path, documents: Iterable[Document]) -> None:
    write_table(corpus / INDEX, COLUMNS, (document.to_row() for document in documents))


def without_stored_lines(source: Path, target: Path) -> Path:
    """Copies an HWPX file without its line segments, as a generator would have written it."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for entry in old.infolist():
            data = old.read(entry)
            if entry.filename.endswith(".xml"):
                data = re.sub(rb"(?s)<(\w+):linesegarray>.*?</\1:linesegarray>", b"", data)
            new.writestr(entry, data)
    return target
