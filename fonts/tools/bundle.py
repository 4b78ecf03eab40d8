"""Rebuild fonts/files from the font packages of Debian 12.

    apt install fonts-noto-cjk fonts-noto-core fonts-liberation2 fonts-lmodern \
        fonts-stix fonts-dejavu-core
    pip install fonttools
    python fonts/tools/bundle.py

The four Korean faces are subsets of Noto CJK under new names. The rest are copied unchanged.
"""

import shutil
from pathlib import Path

from fontTools import subset  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

FILES = Path(__file__).resolve().parent.parent / "files"
SHARE = Path("/usr/share")
KOREAN_FACE = 1
FEATURES = ["ccmp", "ljmo", "vjmo", "tjmo", "vert", "vrt2", "kern"]
UNIFIED_HAN = range(0x4E00, 0xA000)
HAN = [range(0x2E80, 0x2FE0), range(0x3400, 0x4DC0), UNIFIED_HAN, range(0xF900, 0xFB00), range(0x20000, 0x40000)]
COPIED = [
    *(
        f"fonts/truetype/liberation2/Liberation{family}-{style}.ttf"
        for family in ("Serif", "Sans", "Mono")
        for style in ("Regular", "Bold", "Italic", "BoldItalic")
    ),
    "texmf/fonts/opentype/public/lm-math/latinmodern-math.otf",
    "fonts/opentype/stix-word/STIXMath-Regular.otf",
    "fonts/truetype/noto/NotoSansSymbols-Regular.ttf",
    "fonts/truetype/noto/NotoSansSymbols2-Regular.ttf",
    "fonts/truetype/dejavu/DejaVuSans.ttf",
]


def repertoire(encoding: str, first: int = 0x8140, last: int = 0xFEFE) -> set[int]:
    """The characters that have two-byte codes in a legacy encoding."""
    decoded = (code.to_bytes(2, "big").decode(encoding, "replace") for code in range(first, last + 1))
    return {ord(text) for text in decoded if len(text) == 1}


def cut(style: str, weight: str, hanja: set[int]) -> None:
    """Write the Korean face with all its characters but the Hanja that are not in `hanja`."""
    source = SHARE / f"fonts/opentype/noto/Noto{style}CJK-{weight}.ttc"
    font = TTFont(source, fontNumber=KOREAN_FACE, recalcTimestamp=False, recalcBBoxes=False)
    wanted = [c for c in font.getBestCmap() if c in hanja or not any(c in block for block in HAN)]
    options = subset.Options(layout_features=FEATURES, hinting=False, name_IDs=["*"], notdef_outline=True)
    # Subroutines save a quarter of the size, but every PDF would pay for indexing them all.
    options.desubroutinize = True
    options.drop_tables += ["BASE", "VORG", "vhea", "vmtx"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=wanted)
    subsetter.subset(font)

    family, postscript = f"Hwpr {style}", f"Hwpr{style}-{weight}"
    for name_id, text in {1: family, 2: weight, 3: postscript, 4: f"{family} {weight}", 6: postscript}.items():
        font["name"].removeNames(nameID=name_id)
        font["name"].setName(text, name_id, 3, 1, 0x409)
    for typographic_name in (16, 17):
        font["name"].removeNames(nameID=typographic_name)
    cff = font["CFF "].cff
    cff.fontNames = [postscript]
    cff[0].FamilyName, cff[0].FullName = family, f"{family} {weight}"
    font.save(FILES / f"{postscript}.otf")


def main() -> None:
    for path in COPIED:
        shutil.copyfile(SHARE / path, FILES / Path(path).name)
    korean = repertoire("euc_kr")
    common_traditional = repertoire("big5", 0xA440, 0xC67E)
    cut("Serif", "Regular", korean | repertoire("shift_jis") | common_traditional)
    cut("Sans", "Regular", korean | set(UNIFIED_HAN))
    cut("Serif", "Bold", korean)
    cut("Sans", "Bold", korean)


if __name__ == "__main__":
    main()
