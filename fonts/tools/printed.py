"""Read the glyphs of a PDF that Hancom Office exported, with their fonts' own advances."""

import re
import struct
from pathlib import Path
from typing import Any, NamedTuple

import pymupdf

pdf: Any = pymupdf


class PrintedFont(NamedTuple):
    """A font of a PDF. Hancom writes its own HFT fonts as nameless Type 3 fonts."""

    name: str
    hft: bool
    em: int
    height: int


class Glyph(NamedTuple):
    char: str
    font: PrintedFont
    advance: int
    """In units of `font.em`."""


def font_name(raw: str) -> str:
    """A PDF font's name without its subset tag. Korean ones are in UTF-8 or in code page 949."""
    name = re.sub(r"^[A-Z]{6}\+", "", raw)
    for encoding in ("utf-8", "cp949"):
        try:
            return name.encode("latin1").decode(encoding)
        except UnicodeError:
            continue
    return name


def truetype_metrics(data: bytes) -> tuple[int, int, list[int]]:
    """The em, the line height and the advances of an embedded TrueType subset."""
    (count,) = struct.unpack_from(">H", data, 4)
    at = {tag: offset for tag, _, offset, _ in struct.iter_unpack(">4sIII", data[12 : 12 + 16 * count])}
    (em,) = struct.unpack_from(">H", data, at[b"head"] + 18)
    ascent, descent = struct.unpack_from(">hh", data, at[b"hhea"] + 4)
    (glyphs,) = struct.unpack_from(">H", data, at[b"hhea"] + 34)
    return em, ascent - descent, list(struct.unpack_from(f">{2 * glyphs}H", data, at[b"hmtx"])[::2])


def characters(document: Any, font: int) -> dict[int, str]:
    """The character of each code, from the font's ToUnicode map."""
    kind, reference = document.xref_get_key(font, "ToUnicode")
    text = document.xref_stream(int(reference.split()[0])).decode("latin1") if kind == "xref" else ""
    mapped: dict[int, str] = {}
    for block in re.findall(r"(?s)beginbf(?:char|range)(.*?)endbf", text):
        for line in block.splitlines():
            if len(codes := re.findall(r"<([0-9A-Fa-f]+)>", line)) >= 2:
                first, last = int(codes[0], 16), int(codes[-2], 16)
                char = bytes.fromhex(codes[-1].zfill(4)).decode("utf-16be", "replace")[0]
                mapped.update({code: chr(ord(char) + code - first) for code in range(first, last + 1)})
    return mapped


def font_glyphs(document: Any, xref: int, kind: str, name: str) -> dict[int, Glyph]:
    """The glyph of each code of one font."""
    if kind == "Type3":
        listed = document.xref_object(int(document.xref_get_key(xref, "Widths")[1].split()[0]))
        font, advances = PrintedFont(name, True, 1000, 1000), [round(float(w)) for w in re.findall(r"[-\d.]+", listed)]
    else:
        em, height, advances = truetype_metrics(document.extract_font(xref)[3])
        font = PrintedFont(font_name(name), False, em, height)
    mapped = characters(document, xref)
    return {code: Glyph(mapped.get(code, "\ufffd"), font, advance) for code, advance in enumerate(advances)}


def glyphs(path: Path) -> list[Glyph]:
    """Every glyph of the file, in the order in which it is drawn."""
    document = pdf.open(path)
    fonts: dict[int, dict[int, Glyph]] = {}
    found: list[Glyph] = []
    for page in document:
        resources = {}
        for xref, _, kind, name, resource, *_ in page.get_fonts():
            if xref not in fonts:
                fonts[xref] = font_glyphs(document, xref, kind, name)
            resources[resource.encode()] = (fonts[xref], 2 if kind == "Type3" else 4)
        current: dict[int, Glyph] = {}
        digits = 4
        for resource, codes in re.findall(rb"/(\w+) [\d.]+ Tf|<([0-9A-Fa-f]+)>", page.read_contents()):
            if resource:
                current, digits = resources.get(resource, ({}, 4))
            numbers = (int(codes[at : at + digits], 16) for at in range(0, len(codes), digits))
            found += (current[code] for code in numbers if code in current)
    return found
