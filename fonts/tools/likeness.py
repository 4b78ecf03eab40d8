"""Fit a bundled typeface to each font that Hancom Office's PDFs often show, and write fonts/likeness.rs.

    pip install pymupdf olefile fonttools skia-pathops
    python fonts/tools/likeness.py CORPUS/index.tsv

For each class of characters in each font, the printed glyphs are compared with the same
characters in each bundled typeface of its design. The spread of their ink gives the factors on
width and height, and its centre the shifts. The typeface whose glyphs then differ least, in the
amount and the place of their ink, is chosen.
"""

import math
import statistics
import string
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import inks
import widths
from bundle import FONTS
from catalogue import constant, slice_order
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]
from inks import Ink

LEAST_DOCUMENTS = 3
"""A font that fewer references show is not fitted."""
LEAST_GLYPHS = 8
"""Nor is a class of which fewer characters were printed."""
MOST_GLYPHS = 120
"""The commonest characters of a class that are compared."""
WEIGHT_COST = 0.1
"""A glyph with 10% too much ink counts as much as one that is 0.01 em out of place."""
SERIF_NAMES = ("바탕", "명조", "궁서", "해서", "poppy", "tulip", "palatino", "cambria", "century", "타이프")
KOREAN = {
    True: ["HwprSerif-Light", "HwprSerif-SemiBold"],
    False: ["HwprSans-Light", "HwprSans-DemiLight", "HwprSans-Medium", "HwprSans-Bold"],
}
LATIN = {
    True: ["LiberationSerif-Regular", "LiberationSerif-Bold"],
    False: ["LiberationSans-Regular", "LiberationSans-Bold"],
}
CLASSES: dict[str, Callable[[str], bool]] = {
    "hangul": lambda c: "가" <= c <= "힣",
    "hanja": lambda c: widths.script(c) == "hanja",
    "latin": lambda c: c in string.ascii_letters + string.digits,
    "signs": lambda c: "\u2190" <= c <= "\u24ff" or "\u25a0" <= c <= "\u26ff" or c == "※",
}


class Fit(NamedTuple):
    """How a typeface is drawn to look like a font. src/font/likeness.rs describes the figures."""

    misfit: float
    typeface: str
    width: float
    height: float
    dx: float
    dy: float
    ink: float
    """The typeface's ink, so drawn, over the font's."""


@cache
def slices(typeface: str) -> list[Any]:
    return [TTFont(path, lazy=True) for path in sorted(FONTS.glob(f"*/files/{typeface}.*"), key=slice_order)]


@cache
def bundled_ink(typeface: str, c: str) -> Ink | None:
    font = next((font for font in slices(typeface) if ord(c) in font.getBestCmap()), None)
    return font and inks.glyph_ink(font, font.getBestCmap()[ord(c)])


def fit(typeface: str, printed: dict[str, Ink]) -> Fit | None:
    pairs = [(theirs, ours) for c, theirs in printed.items() if (ours := bundled_ink(typeface, c))]
    if len(pairs) < LEAST_GLYPHS:
        return None

    def median(figure: Callable[[Ink, Ink], float]) -> float:
        return statistics.median(figure(theirs, ours) for theirs, ours in pairs)

    width, height = median(lambda a, b: a.width / b.width), median(lambda a, b: a.height / b.height)

    def shift_x(theirs: Ink, ours: Ink) -> float:
        return theirs.x - theirs.advance / 2 - (ours.x - ours.advance / 2) * width

    dx, dy = median(shift_x), median(lambda a, b: b.y * height - a.y)

    def misfit(theirs: Ink, ours: Ink) -> float:
        place = abs(shift_x(theirs, ours) - dx) + abs(ours.y * height - theirs.y - dy)
        spread = abs(ours.width * width - theirs.width) + abs(ours.height * height - theirs.height)
        return place + spread + WEIGHT_COST * abs(math.log(ours.area * width * height / theirs.area))

    ink = median(lambda a, b: b.area * width * height / a.area)
    return Fit(statistics.mean(misfit(*pair) for pair in pairs), typeface, width, height, dx, dy, ink)


def fits(names: str, sample: inks.Sample) -> Iterator[tuple[str, Fit | None]]:
    """The best fit for each class of a font."""
    is_serif = any(part in names for part in SERIF_NAMES)
    commonest = sorted(sample.uses, key=lambda c: (-sample.uses[c], c))
    korean = KOREAN[is_serif]
    for name, is_member in CLASSES.items():
        members = [c for c in commonest if is_member(c) and c in sample.inks and sample.inks[c].area > 0]
        printed = {c: sample.inks[c] for c in members[:MOST_GLYPHS]}
        typefaces = KOREAN[is_serif] + LATIN[is_serif] if name == "latin" else korean
        best = min(filter(None, (fit(typeface, printed) for typeface in typefaces)), default=None)
        if best and name == "hangul":
            # Hanja and signs keep the weight of the Hangul among which they stand.
            korean = [best.typeface]
        yield name, best


def entry(names: str, bold: bool, sample: inks.Sample) -> Iterator[str]:
    yield f"    // In {sample.documents} references."
    yield "    Likeness {"
    yield f'        names: "{names}",'
    yield f"        bold: {str(bold).lower()},"
    for name, best in fits(names, sample):
        if best:
            figures = ", ".join(f"{key}: {getattr(best, key):.3f}" for key in ("width", "height", "dx", "dy"))
            value = f"Some(Fit {{ typeface: &{constant(best.typeface)}, {figures} }})"
            yield f"        {name}: {value}, // {best.ink:.0%} of the ink"
        else:
            yield f"        {name}: None,"
    yield "    },"


def write(samples: dict[widths.Key, inks.Sample]) -> None:
    lines = ["// Made by fonts/tools/likeness.py; do not edit.", "", "static LIKENESSES: &[Likeness] = &["]
    for (names, bold), sample in sorted(samples.items(), key=lambda item: (-item[1].documents, item[0])):
        if sample.documents >= LEAST_DOCUMENTS and any(best for _, best in fits(names, sample)):
            lines += entry(names, bold, sample)
    (FONTS / "likeness.rs").write_text("\n".join([*lines, "];\n"]), encoding="utf-8")


if __name__ == "__main__":
    write(inks.survey(Path(sys.argv[1])))
