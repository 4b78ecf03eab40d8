"""Counts the Latin words and numbers that a search misses in our PDFs and in Hancom's.

    python -m tools.words --render target/release/hwp-render     over the corpus
    python -m tools.words --show FILE.pdf                        what each extractor reads, as JSON

A word is lost if the document has it and an extractor's text of the PDF does not.
"""

import argparse
import json
import logging
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import pymupdf
import pypdf
import pypdfium2  # type: ignore[import-untyped]

from .fidelity.corpus import Document, read_index

# Four or more letters and digits, with the commas and points inside a number.
WORD = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9]|(?<=[0-9])[.,](?=[0-9])){3,}")
# Longer documents would take most of the time and outweigh all the others.
MOST_PAGES = 10


def read_with_poppler(path: Path) -> str:
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout.decode(errors="replace")


def read_with_pypdf(path: Path) -> str:
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)


def read_with_pdfium(path: Path) -> str:
    return "\n".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))


def read_with_mupdf(path: Path) -> str:
    return "\n".join(page.get_text() for page in pymupdf.open(path).pages())  # type: ignore[no-untyped-call]


EXTRACTORS: dict[str, Callable[[Path], str]] = {
    "pdftotext": read_with_poppler,
    "pypdf": read_with_pypdf,
    "pdfium": read_with_pdfium,
    "PyMuPDF": read_with_mupdf,
}


def is_comparable(corpus: Path, document: Document) -> bool:
    """Whether it has a short reference with the real text, which a masked one lacks."""
    if document.reference is None or document.group not in ("doc", "missed", "wild"):
        return False
    return len(pypdfium2.PdfDocument(corpus / document.reference)) <= MOST_PAGES


def words_in_both(render: str, source: Path, reference: Path) -> set[str]:
    """The document's words, without those that the reference does not have even in pieces."""
    text = subprocess.run([render, "text", source], capture_output=True, check=True).stdout.decode()
    letters = "".join(read_with_mupdf(reference).split())
    return {word for word in WORD.findall(text) if word in letters}


def compare(render: str, corpus: Path) -> None:
    documents = [document for document in read_index(corpus) if is_comparable(corpus, document)]
    total = 0
    lost: Counter[tuple[str, str]] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        ours = Path(folder, "ours.pdf")
        for document in documents:
            source, reference = corpus / document.path, corpus / str(document.reference)
            subprocess.run([render, source, "--no-system-fonts", "--quiet", "-o", ours], check=True)
            words = words_in_both(render, source, reference)
            total += len(words)
            for name, read in EXTRACTORS.items():
                for maker, path in (("ours", ours), ("Hancom's", reference)):
                    text = read(path) if words else ""
                    lost[name, maker] += sum(word not in text for word in words)
    print(f"Lost of {total} words in {len(documents)} documents:")
    for (name, maker), count in lost.items():
        print(f"{name:10} {maker:9} {count}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--render", default="target/release/hwp-render")
    parser.add_argument("--corpus", type=Path, default=Path("../shared/corpus"))
    parser.add_argument("--show", type=Path)
    arguments = parser.parse_args()
    # pypdf complains at length of what Hancom writes.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    if arguments.show:
        print(json.dumps({name: read(arguments.show) for name, read in EXTRACTORS.items()}))
    else:
        compare(arguments.render, arguments.corpus)


if __name__ == "__main__":
    main()
