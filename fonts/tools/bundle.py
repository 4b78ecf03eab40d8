"""Rebuild the files of the font crates from the font packages of Debian 12 and Noto Emoji.

    apt install fonts-noto-cjk fonts-noto-cjk-extra fonts-noto-core fonts-liberation2 \
        fonts-lmodern fonts-stix fonts-dejavu-core
    npm pack @expo-google-fonts/noto-emoji@0.4.7 && tar xf expo-google-fonts-noto-emoji-*.tgz
    pip install fonttools
    python fonts/tools/bundle.py package/400Regular/NotoEmoji_400Regular.ttf

The Korean faces are slices of Noto CJK under new names. The rest are copied unchanged.
Run catalogue.py afterwards.
"""

import shutil
import sys
from pathlib import Path
from typing import Any, NamedTuple

from fontTools import subset  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

FONTS = Path(__file__).resolve().parent.parent
EXTRA = FONTS / "extra/files"
SHARE = Path("/usr/share")
KOREAN_FACE = 1
FEATURES = ["ccmp", "ljmo", "vjmo", "tjmo", "vert", "vrt2", "kern"]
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
    "fonts/truetype/noto/NotoSansThai-Regular.ttf",
    "fonts/truetype/noto/NotoSansDevanagari-Regular.ttf",
    "fonts/truetype/dejavu/DejaVuSans.ttf",
]


def repertoire(encoding: str, first: int = 0x8140, last: int = 0xFEFE) -> set[int]:
    """The characters that have two-byte codes in a legacy encoding."""
    decoded = (code.to_bytes(2, "big").decode(encoding, "replace") for code in range(first, last + 1))
    return {ord(text) for text in decoded if len(text) == 1}


def blocks(*bounds: tuple[int, int]) -> set[int]:
    """The characters from the first to the last of each pair."""
    return {code for first, last in bounds for code in range(first, last + 1)}


UNIFIED_HAN = blocks((0x4E00, 0x9FFF))
HAN = UNIFIED_HAN | blocks((0x2E80, 0x2FDF), (0x3400, 0x4DBF), (0xF900, 0xFAFF), (0x20000, 0x3FFFF))
SYLLABLES = blocks((0xAC00, 0xD7A3))
JAMO = blocks((0x1100, 0x11FF), (0xA960, 0xA97F), (0xD7B0, 0xD7FF))
KS_X_1001 = repertoire("euc_kr")
RARE_SIGNS = blocks((0x400, 0x4FF), (0x2500, 0x254B), (0x3040, 0x30FF), (0x3165, 0x318E), (0x3380, 0x33DF))
"""What ordinary documents do not use of KS X 1001: Cyrillic, box drawing, kana, old letters and units."""
COMMON = (KS_X_1001 - HAN - RARE_SIGNS) | blocks((0x20, 0xFF), (0x2010, 0x203B), (0xFF61, 0xFF65)) | {0x20A9, 0x30FB}
IN_EVERY_SLICE = {0x20, 0x20DD, 0x20DE, 0x302E, 0x302F} | blocks((0x300, 0x36F))
"""The space, which joins any run, and the marks, which are shaped in the face of their letter."""
SLICES = {
    "common": COMMON,
    "signs": blocks((0, 0x1FFFF)) - COMMON - HAN - SYLLABLES - JAMO,
    "syllables": SYLLABLES - COMMON,
    "jamo": JAMO,
    "hanja": HAN & KS_X_1001,
}
RARE_HANJA = "rare-hanja"


class Korean(NamedTuple):
    """One weight of Noto CJK that is bundled."""

    crate: str
    design: str
    weight: str
    slices: dict[str, set[int]]


def with_rare_hanja(hanja: set[int]) -> dict[str, set[int]]:
    return SLICES | {RARE_HANJA: (hanja & HAN) - KS_X_1001}


KOREAN = [
    Korean("serif", "Serif", "Light", with_rare_hanja(repertoire("shift_jis") | repertoire("big5", 0xA440, 0xC67E))),
    Korean("serif-bold", "Serif", "SemiBold", SLICES),
    Korean("sans", "Sans", "Light", SLICES),
    Korean("sans", "Sans", "DemiLight", with_rare_hanja(UNIFIED_HAN)),
    # It borrows old Hangul and Hanja from the bold.
    Korean("sans-bold", "Sans", "Medium", {name: SLICES[name] for name in ("common", "signs", "syllables")}),
    Korean("sans-bold", "Sans", "Bold", SLICES),
]


def noto_cjk(design: str, weight: str) -> Any:
    source = SHARE / f"fonts/opentype/noto/Noto{design}CJK-{weight}.ttc"
    return TTFont(source, fontNumber=KOREAN_FACE, recalcTimestamp=False, recalcBBoxes=False)


def cut(face: Korean, name: str) -> None:
    """Write one slice of a Korean face as a font file of its own."""
    font = noto_cjk(face.design, face.weight)
    options = subset.Options(layout_features=FEATURES, hinting=False, name_IDs=["*"], notdef_outline=True)
    # Subroutines save a quarter of the size, but every PDF would pay for indexing them all.
    options.desubroutinize = True
    options.bidi_closure = False
    options.drop_tables += ["BASE", "VORG", "vhea", "vmtx"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=face.slices[name] | IN_EVERY_SLICE)
    subsetter.subset(font)

    family, postscript = f"Hwpr {face.design}", f"Hwpr{face.design}-{face.weight}.{name}"
    full_name = f"{family} {face.weight}"
    for name_id, text in {1: family, 2: face.weight, 3: postscript, 4: full_name, 6: postscript}.items():
        font["name"].removeNames(nameID=name_id)
        font["name"].setName(text, name_id, 3, 1, 0x409)
    for typographic_name in (16, 17):
        font["name"].removeNames(nameID=typographic_name)
    cff = font["CFF "].cff
    cff.fontNames = [postscript]
    cff[0].FamilyName, cff[0].FullName = family, full_name
    font.save(FONTS / face.crate / "files" / f"{postscript}.otf")


def main(emoji: Path) -> None:
    for path in COPIED:
        shutil.copyfile(SHARE / path, EXTRA / Path(path).name)
    shutil.copyfile(emoji, EXTRA / "NotoEmoji-Regular.ttf")
    for face in KOREAN:
        for name in face.slices:
            cut(face, name)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
