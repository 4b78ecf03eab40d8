"""Tables, hashes and safe writing, which the other modules share."""

import csv
import hashlib
import io
import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
# The first 64 bits of SHA-256 tell files apart, and keep the baseline small.
HASH_DIGITS = 16


class Refusal(Exception):
    """The command cannot do its work. The message tells the user why."""


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def short_hash(path: Path) -> str:
    return sha256(path)[:HASH_DIGITS]


def write_whole(path: Path, text: str) -> None:
    """Writes a file so that no reader ever sees a part of it, and a failure spares the old one."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_text(text, encoding="utf-8", newline="")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def read_table(path: Path, columns: Iterable[str]) -> list[dict[str, str]]:
    """The rows of a file of tab-separated values, which must have at least these columns."""
    with path.open(encoding="utf-8", newline="") as file:
        table = csv.DictReader(file, delimiter="\t", restval="")
        if missing := [column for column in columns if column not in (table.fieldnames or [])]:
            raise Refusal(f"{path} lacks these columns: {', '.join(missing)}")
        return list(table)


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    text = io.StringIO()
    table = csv.DictWriter(text, columns, delimiter="\t", lineterminator="\n")
    table.writeheader()
    table.writerows(rows)
    write_whole(path, text.getvalue())
