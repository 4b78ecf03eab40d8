"""Remembers scores, because scoring a PDF takes far longer than making it."""

import hashlib
import json
from dataclasses import asdict
from functools import cache
from importlib.metadata import version
from pathlib import Path

from .figures.document import Figure, Score, compare
from .files import sha256, write_whole


@cache
def scorer_identity() -> list[str]:
    """The hashes of the source that defines the figures, and the versions of the libraries that it uses."""
    sources = sorted((Path(__file__).parent / "figures").glob("*.py"))
    return [*map(sha256, sources), *map(version, ["numpy", "pymupdf", "scipy"])]


def cached_compare(folder: Path, reference: Path, ours: Path, enlarged: bool) -> Score:
    """Scores a PDF once. The key holds all that a score depends on, so any checkouts can share the folder."""
    key = json.dumps([scorer_identity(), sha256(reference), sha256(ours), enlarged])
    entry = folder / f"{hashlib.sha256(key.encode()).hexdigest()}.json"
    try:
        kept = json.loads(entry.read_bytes())
        return Score({figure: kept["figures"][figure] for figure in Figure}, kept["note"], kept["telling_pages"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        pass  # A damaged entry is made again, like a missing one.
    score = compare(reference, ours, enlarged)
    folder.mkdir(parents=True, exist_ok=True)
    write_whole(entry, json.dumps(asdict(score)))
    return score
