"""Measures the precision and the recall of headings on a model-labelled sample of the corpus.

    python -m tools.structure.headings HWP_RENDER CORPUS

headings.tsv has the headings on the first pages of each document, as checksums of their text.
"""

import csv
import json
import subprocess
import sys
import zlib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

LABELS = Path(__file__).with_name("headings.tsv")
LABELLED_PAGES = "1-4"


def checksum(text: str) -> str:
    """Returns the CRC-32 of a text without its white space."""
    return f"{zlib.crc32(''.join(text.split()).encode()):08x}"


def titles(blocks: list[dict[str, Any]]) -> Iterator[str]:
    """Yields the label and the text of each heading, at any depth."""
    for block in blocks:
        if block.get("kind") == "heading":
            yield (block["label"] or "") + block["text"]
        yield from titles(block.get("blocks", []) + block.get("cells", []))


def main(render: str, corpus: str) -> None:
    """Prints each heading that has no label, and then the figures."""
    labelled = found = right = 0
    with LABELS.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    for row in rows:
        command = [render, f"{corpus}/{row['document']}", "--pages", LABELLED_PAGES]
        options = ["--format", "json", "-o", "-", "--quiet", "--no-system-fonts"]
        unmatched = Counter(row["headings"].split())
        labelled += unmatched.total()
        for title in titles(json.loads(subprocess.check_output(command + options))["blocks"]):
            found += 1
            if unmatched[checksum(title)] > 0:
                unmatched[checksum(title)] -= 1
                right += 1
            else:
                print(f"{row['document']}: no heading: {title}")
    print(f"{len(rows)} documents: {labelled} labelled, {found} found, {right} right")
    print(f"precision {right / found:.1%}, recall {right / labelled:.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
