"""Rebuild fonts/extra/files/HwprSymbols.otf, which has private-use symbols that Unicode cannot name.

These are Hancom's enclosed numbers and signs in plane 15, and the usual Wingdings bullets at
their own sizes. The glyphs are composed from Noto faces, in a 1000-unit em.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from bundle import EXTRA, noto_cjk
from fontTools.fontBuilder import FontBuilder  # type: ignore[import-untyped]
from fontTools.pens.boundsPen import BoundsPen  # type: ignore[import-untyped]
from fontTools.pens.reverseContourPen import ReverseContourPen  # type: ignore[import-untyped]
from fontTools.pens.t2CharStringPen import T2CharStringPen  # type: ignore[import-untyped]
from fontTools.pens.transformPen import TransformPen  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

Box = tuple[float, float, float, float]
FRAME: Box = (60, -80, 940, 800)


class Part(NamedTuple):
    """A character's ink stretched over `box`. A hole is cut out of the parts before it."""

    char: str
    box: Box
    hole: bool = False


@cache
def sources() -> list[Any]:
    return [noto_cjk("Serif", "Regular"), TTFont(EXTRA / "NotoSansSymbols2-Regular.ttf", lazy=True)]


def draw(part: Part, pen: Any) -> None:
    font = next(font for font in sources() if ord(part.char) in font.getBestCmap())
    glyph = font.getGlyphSet()[font.getBestCmap()[ord(part.char)]]
    bounds = BoundsPen(font.getGlyphSet())
    glyph.draw(bounds)
    (x0, y0, x1, y1), (left, bottom, right, top) = bounds.bounds, part.box
    wide, tall = (right - left) / (x1 - x0), (top - bottom) / (y1 - y0)
    if part.hole != ("glyf" in font):  # TrueType contours run the other way round.
        pen = ReverseContourPen(pen)
    glyph.draw(TransformPen(pen, (wide, 0, 0, tall, left - x0 * wide, bottom - y0 * tall)))


def digit(value: int, place: int, places: int, hole: bool = False) -> Part:
    """One digit of an enclosed number."""
    pitch = (0, 440, 330, 235)[places]
    centre, half = 500 + (place - (places - 1) / 2) * pitch, pitch * (0.33 if value == 1 else 0.42)
    return Part(str(value), (centre - half, 70 + 25 * places, centre + half, 680 - 25 * places), hole)


def centred(char: str, advance: int, width: int, height: int) -> tuple[int, list[Part]]:
    """A bullet on the axis of lower-case letters."""
    return advance, [Part(char, ((advance - width) / 2, 360 - height / 2, (advance + width) / 2, 360 + height / 2))]


def numbers() -> Iterator[tuple[int, list[Part]]]:
    """A long number is set by overlapping its digits, of which the first has the frame."""
    square, circle = Part("□", FRAME), Part("○", FRAME)
    for value in range(10):
        yield 0xF02B0 + value, [square, digit(value, 0, 1)]
        yield 0xF02C3 + value, [digit(value, 1, 2)]
        yield 0xF0288 + value, [circle, digit(value, 0, 2)]
        yield 0xF0292 + value, [digit(value, 1, 2)]
        yield 0xF049A + value, [digit(value, 1, 3)]
        yield 0xF04A4 + value, [digit(value, 2, 3)]
    for value in range(1, 10):
        yield 0xF02B9 + value, [square, digit(value, 0, 2)]
        yield 0xF0490 + value, [circle, digit(value, 0, 3)]
    for value in range(21):
        digits = [digit(int(d), place, len(str(value)), hole=True) for place, d in enumerate(str(value))]
        yield 0xF02CD + value, [Part("■", FRAME), *digits]


def glyphs() -> dict[int, tuple[int, list[Part]]]:
    seal = [Part("○", FRAME), Part("인", (240, 70, 740, 650))]
    opening_quote = (1000, [Part("‘", (730, 540, 860, 800))])
    closing_quote = (1000, [Part("’", (140, 540, 270, 800))])
    return {code: (1000, parts) for code, parts in numbers()} | {
        0xF007F: (1000, [Part("■", FRAME), Part("⬇", (200, 40, 800, 680), hole=True)]),
        0xF00E1: (1000, seal),
        0xF0124: (1000, [Part("○", FRAME), Part("예", (220, 80, 740, 640))]),
        0xF012B: (1000, seal),
        0xF03C5: (1000, [Part("▢", FRAME)]),
        0xF081C: (500, [Part("●", (x, 330, x + 60, 390)) for x in range(32, 500, 125)]),
        0xF0850: opening_quote,
        0xF0851: closing_quote,
        0xF0852: (500, [Part("“", (130, 540, 440, 800))]),
        0xF0853: (500, [Part("”", (60, 540, 370, 800))]),
        0xF0854: (500, [Part("『", (130, 160, 450, 830))]),
        0xF0855: (500, [Part("』", (50, -110, 370, 560))]),
        # Codes that Hancom leaves free hold punctuation in widths that Noto lacks.
        0xFF000: centred("●", 1000, 130, 130),
        0xFF001: opening_quote,
        0xFF002: closing_quote,
        0xFF003: (1000, [Part("“", (590, 540, 900, 800))]),
        0xFF004: (1000, [Part("”", (100, 540, 410, 800))]),
        0xFF005: centred("●", 360, 120, 120),
        0xFF006: centred("●", 1000, 290, 290),
        0xF06C: centred("●", 747, 578, 578),
        0xF06D: centred("❍", 953, 780, 723),
        0xF06E: centred("■", 747, 578, 578),
        0xF073: centred("◆", 458, 290, 434),
        0xF074: centred("◆", 747, 578, 867),
        0xF075: centred("◆", 987, 867, 867),
        0xF076: centred("❖", 891, 723, 723),
        0xF077: centred("◆", 577, 434, 434),
        0xF09E: centred("●", 312, 145, 145),
        0xF09F: centred("●", 458, 290, 290),
        0xF0A0: centred("■", 312, 145, 145),
        0xF0A7: centred("■", 458, 290, 290),
        0xF0D8: centred("➢", 794, 660, 723),
        0xF0E8: centred("➔", 1071, 900, 723),
        0xF0FB: centred("✗", 635, 500, 620),
        0xF0FC: centred("✔", 786, 690, 723),
        0xF0FE: centred("☑", 891, 723, 723),
    }


def main() -> None:
    symbols = {f"u{code:X}": glyph for code, glyph in sorted(glyphs().items())}
    everything: dict[str, tuple[int, list[Part]]] = {".notdef": (1000, []), "space": (500, [])} | symbols
    outlines = {}
    for name, (advance, parts) in everything.items():
        pen = T2CharStringPen(advance, sources()[1].getGlyphSet())
        for part in parts:
            draw(part, pen)
        outlines[name] = pen.getCharString()
    builder = FontBuilder(1000, isTTF=False)
    builder.setupHead(unitsPerEm=1000, created=0, modified=0)
    builder.setupGlyphOrder(list(everything))
    builder.setupCharacterMap({0x20: "space"} | {int(name[1:], 16): name for name in symbols})
    notices = " ".join(font["name"].getDebugName(0) for font in sources())
    # A subset in a PDF keeps only this copy of the notices. Without it, veraPDF also misreads the
    # entry that follows, and finds every width wrong. The strings of this table must be ASCII.
    notice = notices.replace("©", "(c)")
    builder.setupCFF("HwprSymbols", {"FullName": "Hwpr Symbols", "Notice": notice}, outlines, {})
    lefts = {name: round(min((part.box[0] for part in parts), default=0)) for name, (_, parts) in everything.items()}
    builder.setupHorizontalMetrics({name: (advance, lefts[name]) for name, (advance, _) in everything.items()})
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    names = {"familyName": "Hwpr Symbols", "styleName": "Regular", "psName": "HwprSymbols", "copyright": notices}
    builder.setupNameTable(names | {"licenseDescription": "SIL Open Font License, Version 1.1"})
    builder.setupOS2(fsType=0, sTypoAscender=880, sTypoDescender=-120, usWinAscent=880, usWinDescent=120)
    builder.setupPost()
    builder.font.recalcTimestamp = False
    builder.save(EXTRA / "HwprSymbols.otf")


if __name__ == "__main__":
    main()
