"""The `gather` command: lays out the corpus from checkouts of the repositories that the baseline names."""

import shutil
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from .baseline import Record
from .corpus import INDEX, write_index
from .files import Refusal, short_hash


def files_by_hash(checkouts: Path, suffixes: set[str]) -> dict[str, Path]:
    """Files are found by their content: the baseline has no source for a reference, and repositories move files."""
    paths = (path for path in checkouts.rglob("*") if path.suffix.lower() in suffixes and path.is_file())
    return {short_hash(path): path for path in paths}


def wanted_files(record: Record) -> dict[str, str]:
    """The hash of the document and of its reference, by their paths in the corpus."""
    wanted = {record.document.path: record.sha256}
    if record.document.reference and record.reference_sha256:
        wanted[record.document.reference] = record.reference_sha256
    return wanted


def gather(records: Iterable[Record], checkouts: Path, corpus: Path) -> bool:
    """Copies and lists each document whose files are all there. Tells whether every public one was."""
    if not checkouts.is_dir():
        raise Refusal(f"{checkouts} is not a folder")
    if corpus.exists() and any(corpus.iterdir()):
        raise Refusal(f"{corpus} is not empty; remove it, or name another folder with --corpus")
    records = list(records)
    public = [record for record in records if record.document.repository]
    names = (name for record in public for name in (record.document.source, *wanted_files(record)))
    available = files_by_hash(checkouts, {Path(name).suffix.lower() for name in names})

    gathered = []
    lacking: Counter[str | None] = Counter()
    for record in public:
        wanted = wanted_files(record)
        if absent := [name for name, digest in wanted.items() if digest not in available]:
            print(f"not found: {' and '.join(absent)}, of {record.document.source}")
            lacking[record.document.repository] += 1
            continue
        for name, digest in wanted.items():
            (corpus / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(available[digest], corpus / name)
        gathered.append(record.document)

    for repository, count in lacking.most_common():
        print(f"{count:>5} lacking from {repository}")
    if gathered:
        write_index(corpus, gathered)
        print(f"{corpus / INDEX} lists {len(gathered)} of the {len(public)} public documents.")
    else:
        print(f"None of the {len(public)} public documents is in {checkouts}.")
    print(f"{len(records) - len(public)} masked documents are published nowhere, and cannot be gathered.")
    return not lacking
