"""Compares the characters of two pages, for the figures `text`, `near` and `digits`."""

import unicodedata
from functools import cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from .pages import Page

# One row for each character: the x and y of its origin in points, and its code.
Glyphs: TypeAlias = NDArray[np.float64]
# One distance in points for each of Hancom's characters.
Distances: TypeAlias = NDArray[np.float64]

EXACT_PT = 2.0
NEAR_PT = 12.0
# A tab leader may be drawn as text or as a line, so its dots do not count.
LEADER_DOTS = "·․‧・･"
# The code of a character that the PDF does not identify. Any of our characters matches it.
UNIDENTIFIED = 0
# PyMuPDF's type of a span of text that is not painted.
INVISIBLE = 3
NO_GLYPHS: Glyphs = np.zeros((0, 3))


@cache
def code(code_point: int) -> int | None:
    """The code by which a character is compared, or None if it does not count."""
    char = chr(code_point) if 0 < code_point < 0x110000 else "\ufffd"
    if char.isspace() or char in LEADER_DOTS:
        return None
    if char == "\ufffd" or unicodedata.category(char) in ("Co", "Cc", "Cs"):
        return UNIDENTIFIED
    return ord(unicodedata.normalize("NFKC", char)[0])


def glyphs(page: Page) -> Glyphs:
    """The visible characters. Copies that are printed over each other, to look bold, count once."""
    found = {
        (round(x * 2) / 2, round(y * 2) / 2, char): (x, y, char)
        for span in page.get_texttrace()
        if span["type"] != INVISIBLE and span["opacity"] > 0
        for code_point, _, (x, y), _ in span["chars"]
        if (char := code(code_point)) is not None
    }
    return np.array(list(found.values()), float).reshape(-1, 3)


def tree(points: NDArray[np.float64]) -> KDTree:
    # The size of a leaf decides which of two equally near characters is found, so it is fixed.
    return KDTree(points, leafsize=16)


def distances(reference: Glyphs, ours: Glyphs) -> Distances:
    """For each of Hancom's characters, the distance to the nearest same character of ours."""
    if not len(ours) or not len(reference):
        return np.full(len(reference), np.inf)
    # The code is a third dimension, stretched so that another character is never near.
    stretch = np.array([1, 1, 1e4])
    apart = np.asarray(tree(ours * stretch).query(reference * stretch)[0])
    unidentified = reference[:, 2] == UNIDENTIFIED
    apart[unidentified] = tree(ours[:, :2]).query(reference[unidentified, :2])[0]
    return apart


def wrong_digits(reference: Glyphs, ours: Glyphs, apart: Distances) -> list[tuple[str, str]]:
    """Pairs of Hancom's digit and another one of ours that stand at one spot.

    A pair counts only if most of the page, and all else on its line, is in place. Otherwise two
    unrelated digits could meet by chance.
    """
    in_place = apart <= EXACT_PT
    if not len(ours) or not len(reference) or in_place.mean() < 0.8:
        return []
    gaps, nearest = map(np.asarray, tree(ours[:, :2]).query(reference[:, :2]))
    is_digit = np.isin(reference[:, 2], range(ord("0"), ord("9") + 1))
    pairs = []
    for index in np.flatnonzero(~in_place & (gaps <= 1)):
        theirs, mine = chr(int(reference[index, 2])), chr(int(ours[nearest[index], 2]))
        on_its_line = abs(reference[:, 1] - reference[index, 1]) < 1
        if theirs.isdecimal() and mine.isdecimal() and in_place[on_its_line & ~is_digit].all():
            pairs.append((theirs, mine))
    return pairs
