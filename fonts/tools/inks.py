"""Measure the ink of each glyph that Hancom Office's PDFs embed: how much there is, and where."""

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import pathops  # type: ignore[import-untyped]
import printed
import widths
from fontTools.pens.statisticsPen import StatisticsPen  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]


class Ink(NamedTuple):
    """A glyph's advance, the area of its ink, and the ink's centre and standard deviation, in ems."""

    advance: float
    area: float
    x: float
    y: float
    width: float
    height: float


@dataclass
class Sample:
    """The glyphs of one font in one weight that were printed."""

    inks: dict[str, Ink] = field(default_factory=dict)
    uses: Counter[str] = field(default_factory=Counter)
    """In how many documents each character was printed."""
    documents: int = 0


def measured(path: Any, advance: float, em: float) -> Ink:
    """The ink of a path, in which strokes that cross count once."""
    pen = StatisticsPen()
    for contour in pathops.simplify(path).contours:
        contour.close()
        contour.draw(pen)
    lengths = (pen.meanX, pen.meanY, abs(pen.stddevX), abs(pen.stddevY))
    return Ink(advance / em, abs(pen.area) / em**2, *(length / em for length in lengths))


def glyph_ink(font: Any, name: str) -> Ink:
    glyphs = font.getGlyphSet()
    path = pathops.Path()
    glyphs[name].draw(path.getPen(glyphSet=glyphs))
    return measured(path, glyphs[name].width, font["head"].unitsPerEm)


def type3_ink(program: bytes) -> Ink:
    """The ink of a glyph of an HFT font, which Hancom writes as one path in thousandths of an em."""
    is_even_odd = program.rstrip().endswith(b"*")
    path = pathops.Path(fillType=pathops.FillType.EVEN_ODD if is_even_odd else pathops.FillType.WINDING)
    for operands, operator in re.findall(rb"([-\d. ]+) ([mlc])\b", program):
        {b"m": path.moveTo, b"l": path.lineTo, b"c": path.cubicTo}[operator](*map(float, operands.split()))
    return measured(path, float(program.split()[0]), 1000)


def type3_programs(document: Any, xref: int) -> list[bytes]:
    """The glyphs of a Type 3 font in the order of their codes."""
    encoding, programs = (
        document.xref_object(int(document.xref_get_key(xref, key)[1].split()[0])) for key in ("Encoding", "CharProcs")
    )
    objects = dict(re.findall(r"/(\S+) (\d+) 0 R", programs))
    names = re.findall(r"/([^\s/\]]+)", encoding.split("Differences")[1])
    return [document.xref_stream(int(objects[name])) for name in names if name in objects]


def pdf_samples(document_path: Path, reference: Path, samples: dict[widths.Key, Sample]) -> None:
    """Add what one PDF shows to `samples`."""
    glyphs = printed.glyphs(reference)
    has_hft = any(glyph.font.hft for glyph in glyphs)
    matches = widths.matches(document_path, glyphs) if has_hft else ()
    hft_names = {glyph.font.name: name for glyph, name in matches if glyph.font.hft}
    document = printed.pdf.open(reference)
    seen: dict[widths.Key, set[str]] = defaultdict(set)
    for xref, _, kind, name in {font[:4] for page in document for font in page.get_fonts()}:
        if kind == "Type3":
            key = (hft_names[name], False) if name in hft_names else None
        else:
            key = widths.KEYS.get(widths.normalise(printed.font_name(name)))
        if key:
            characters = printed.characters(document, xref)
            seen[key] |= set(characters.values())
            new = {code: c for code, c in characters.items() if c not in samples[key].inks}
            samples[key].inks.update(font_inks(document, xref, kind, new) if new else ())
    for key, used in seen.items():
        samples[key].uses.update(used)
        samples[key].documents += 1


def font_inks(document: Any, xref: int, kind: str, characters: dict[int, str]) -> Iterator[tuple[str, Ink]]:
    if kind == "Type3":
        programs = type3_programs(document, xref)
        yield from ((c, type3_ink(programs[code])) for code, c in characters.items() if code < len(programs))
    else:
        font = TTFont(io.BytesIO(document.extract_font(xref)[3]))
        font.setGlyphOrder([str(code) for code in range(font["maxp"].numGlyphs)])
        yield from ((c, glyph_ink(font, str(code))) for code, c in characters.items() if str(code) in font["glyf"])


def survey(index: Path) -> dict[widths.Key, Sample]:
    """The fonts of the references that a corpus index lists, but for the masked and the driver's."""
    samples: dict[widths.Key, Sample] = defaultdict(Sample)
    with index.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["reference"]]
    usable = (row for row in rows if row["group"] in ("doc", "missed", "wild", "probe") and "driver" not in row["tags"])
    for reference, document in {row["reference"]: row["document"] for row in usable}.items():
        try:
            pdf_samples(index.parent / document, index.parent / reference, samples)
        except (KeyError, IndexError, ValueError, pathops.PathOpsError) as error:
            print(f"{reference} is left out, as it is not written in Hancom's usual way: {error!r}")
    return samples
