"""List the files of the font crates for the library, after any of them has changed.

    pip install fonttools
    python fonts/tools/catalogue.py

It writes each crate's lib.rs, fonts/catalogue.rs and fonts/placeholder.ttf.
"""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from bundle import FONTS, SLICES
from fontTools.fontBuilder import FontBuilder  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable  # type: ignore[import-untyped]
from fontTools.ttLib.tables._g_l_y_f import Glyph  # type: ignore[import-untyped]

NOTICE = "// Made by fonts/tools/catalogue.py; do not edit.\n"
BORROWS = {"HwprSans-Medium": "HwprSans-Bold"}
"""The typefaces that take the slices that they lack from another."""
ASCII = range(0x20, 0x7F)
BOLD_WEIGHT = 500
CRATE = """\
//! Font files for hwp-render. The licences are beside this crate's manifest.

#![no_std]

/// The name and the bytes of each file.
#[rustfmt::skip]
pub static FILES: &[(&str, &[u8])] = &[
{}];
"""


def constant(name: str) -> str:
    return "".join(c if c.isalnum() else "_" for c in name).upper()


def typeface_of(path: Path) -> str:
    return path.name.split(".")[0]


def slice_of(path: Path) -> str:
    return "".join(path.name.split(".")[1:-1])


def slice_order(path: Path) -> int:
    """Slices are tried from the commonest to the rarest."""
    return [*SLICES, slice_of(path)].index(slice_of(path))


def coverage(path: Path) -> str:
    """The rows of the table of the characters that a file has."""
    font = TTFont(path, lazy=True)
    pages: dict[int, list[int]] = defaultdict(lambda: [0] * 4)
    for code, name in font.getBestCmap().items():
        if font.getGlyphID(name):
            pages[code >> 8][code >> 6 & 3] |= 1 << (code & 63)
    return "".join(f"    ({page:#x}, [{', '.join(map(hex, words))}]),\n" for page, words in sorted(pages.items()))


def typeface(name: str, paths: list[Path]) -> Iterator[str]:
    font = TTFont(paths[0], lazy=True)
    glyphs = font.getBestCmap()
    *advances, syllable = (font["hmtx"][glyphs[code]][0] if code in glyphs else 0 for code in [*ASCII, ord("가")])
    bold, italic = font["OS/2"].usWeightClass >= BOLD_WEIGHT, font["post"].italicAngle != 0
    yield f"pub static {constant(name)}: Typeface = Typeface {{"
    yield f"    files: &[{', '.join(f'&{constant(path.name)}' for path in paths)}],"
    yield f"    style: FontStyle {{ bold: {bold}, italic: {italic} }},".replace("True", "true").replace(
        "False", "false"
    )
    yield f"    em: {font['head'].unitsPerEm},"
    yield f"    ascii: {advances},"
    yield f"    syllable: {syllable},"
    yield "};"


def catalogue(paths: list[Path]) -> Iterator[str]:
    yield NOTICE
    yield f"pub static FILES: [&File; {len(paths)}] = ["
    yield from (f"    &{constant(path.name)}," for path in paths)
    yield "];"
    tables: dict[str, int] = {}
    slices: dict[str, dict[str, Path]] = defaultdict(dict)
    for index, path in enumerate(paths):
        table = tables.setdefault(coverage(path), len(tables))
        fields = f'index: {index}, name: "{path.name}", size: {path.stat().st_size}, coverage: COVERAGE_{table}'
        yield f"static {constant(path.name)}: File = File {{ {fields} }};"
        slices[typeface_of(path)][slice_of(path)] = path
    for name, own in slices.items():
        borrowed = slices[BORROWS[name]] if name in BORROWS else {}
        yield from typeface(name, sorted((borrowed | own).values(), key=slice_order))
    for rows, table in tables.items():
        yield f"static COVERAGE_{table}: Coverage = &[\n{rows}];"


def write_placeholder() -> None:
    """Write a font in which every character is a blank em."""
    builder = FontBuilder(1000, isTTF=True)
    builder.setupHead(unitsPerEm=1000, created=0, modified=0)
    builder.setupGlyphOrder([".notdef", "blank"])
    builder.setupCharacterMap({})
    table = CmapSubtable.newSubtable(13)
    table.platformID, table.platEncID, table.language = 3, 10, 0
    table.cmap = dict.fromkeys(range(0x110000), "blank")
    builder.font["cmap"].tables = [table]
    builder.setupGlyf({".notdef": Glyph(), "blank": Glyph()})
    builder.setupHorizontalMetrics({".notdef": (1000, 0), "blank": (1000, 0)})
    builder.setupHorizontalHeader(ascent=880, descent=-120)
    builder.font.recalcTimestamp = False
    builder.save(FONTS / "placeholder.ttf")


def main() -> None:
    paths = sorted(FONTS.glob("*/files/*"), key=lambda path: path.name)
    (FONTS / "catalogue.rs").write_text("".join(f"{line}\n" for line in catalogue(paths)))
    for folder in FONTS.glob("*/files"):
        names = (path.name for path in paths if path.parent == folder)
        rows = "".join(f'    ("{name}", include_bytes!("files/{name}")),\n' for name in names)
        (folder.parent / "lib.rs").write_text(f"{NOTICE}\n{CRATE.format(rows)}")
    write_placeholder()


if __name__ == "__main__":
    main()
