"""Rebuild fonts/widths.txt from documents and the PDFs that Hancom Office made of them.

    pip install pymupdf olefile fonttools
    python fonts/tools/widths.py PAIRS.tsv [EXTRA.pdf | FONT.ttf ...]

PAIRS.tsv has the columns `document` and `reference`, with paths relative to itself.

A TrueType font's advances are read from the subsets that the PDFs embed, or from a font file.
HFT fonts are nameless in a PDF, so their glyphs are matched with the documents' text. That also
shows the advance that Hancom takes from a fallback where a font lacks a character.
"""

import csv
import string
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import documents
import printed
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

FONTS = Path(__file__).resolve().parent.parent
HEADER = """\
# Advance widths of fonts that documents name. Made by fonts/tools/widths.py; do not edit.
# `[weight] name|name` opens a font. Each line is a key, a tab and a value, in units of `em`.
# A number is the advance of the characters after it; `~` marks an estimate from a similar font.
"""
# The names that documents use for each PDF font, after the PDF's own names for its two weights.
TRUETYPE = """\
HCRBatang HCRBatang-Bold = 함초롬바탕, HCR Batang, 함초롬바탕 확장, 함초롬바탕 LVT
HCRDotum HCRDotum-Bold = 함초롬돋움, HCR Dotum, 함초롬돋움 확장, 함초롬돋움 LVT
HaansoftBatang = 한컴바탕, Haansoft Batang
HaansoftDotum = 한컴돋움, Haansoft Dotum
MalgunGothic MalgunGothicBold = 맑은 고딕, Malgun Gothic
Batang = 바탕, Batang
BatangChe = 바탕체, BatangChe
Dotum = 돋움, Dotum
DotumChe = 돋움체, DotumChe
Gulim = 굴림, Gulim, 새굴림, New Gulim
GulimChe = 굴림체, GulimChe
Gungsuh = 궁서, Gungsuh
GungsuhChe = 궁서체, GungsuhChe
휴먼명조 = 휴먼명조
휴먼고딕 = 휴먼고딕
H2hdrM = HY헤드라인M, HYHeadLine M, HYHeadLine-Medium
H2gtrE = HY견고딕, HYGothic-Extra
H2gtrM = HY중고딕, HYGothic-Medium
H2mjrE = HY견명조, HYMyeongJo-Extra
H2mjsM = HY신명조, HYSinMyeongJo-Medium
HYgprM = HY그래픽, HY그래픽M, HYGraphic-Medium
HYwulM = HY울릉도M, HY울릉도B
HYdnkM = HY동녘M, HY동녘B
HYhaeseo = HY해서, HYhaeseo
HancomGothicRegular HancomGothicBold = 한컴 고딕, Hancom Gothic
HanSantteutDotumRegular HanSantteutDotumBold = 한컴산뜻돋움, Han Santteut Dotum
HaanYGodic23 = 한컴 윤고딕 230, 한컴 윤고딕 240, 한컴 윤고딕 250
HaanSomangB = 한컴 소망 B, 한컴 소망 M
HaanCjaB = 한컴 쿨재즈 B, 한컴 쿨재즈 M, 한컴 쿨재즈 L
YjTEUNTEUNBold = 양재튼튼체B
PalatinoLinotype-Roman PalatinoLinotype-Bold = Palatino Linotype, Book Antiqua
LucidaConsole = Lucida Console
Wingdings-Regular = Wingdings
NanumGothic NanumGothicBold = 나눔고딕, NanumGothic, 나눔고딕 Light, 나눔고딕 ExtraBold
NanumMyeongjo NanumMyeongjoBold = 나눔명조, NanumMyeongjo, 나눔명조 ExtraBold
NanumBarunGothic NanumBarunGothicBold = 나눔바른고딕, NanumBarunGothic
NanumSquareR NanumSquareB = 나눔스퀘어, NanumSquare, 나눔스퀘어 Bold, 나눔스퀘어 ExtraBold
NanumGothicCoding = 나눔고딕코딩, NanumGothicCoding
"""
# Fonts of one foundry, which agree on the widths of their signs.
SIBLINGS = [
    ["함초롬바탕", "함초롬돋움"],
    ["한컴바탕", "한컴돋움"],
    ["바탕", "돋움", "굴림", "궁서"],
    ["바탕체", "돋움체", "굴림체", "궁서체"],
    ["휴먼명조", "휴먼고딕"],
    ["hy신명조", "hy중고딕", "hy헤드라인m", "hy견고딕", "hy견명조", "hy그래픽", "hy울릉도m"],
]
MATCH_LENGTH = 4
"""Characters in a row that identify a place in a document."""
ASCII = string.ascii_letters + string.digits + string.punctuation
Key = tuple[str, bool]
"""A font's names, joined by `|`, and whether it is the bold."""


@dataclass
class Table:
    """What is known of one font in one weight. Advances are ems."""

    em: int = 1000
    height: int = 1000
    hft: bool = False
    advances: dict[str, float] = field(default_factory=dict)
    estimates: dict[str, float] = field(default_factory=dict)


def normalise(name: str) -> str:
    return "".join(name.split()).lower()


def truetype_keys() -> Iterator[tuple[str, Key]]:
    for line in TRUETYPE.splitlines():
        weights, names = line.split(" = ")
        joined = "|".join(dict.fromkeys(map(normalise, names.split(","))))
        yield from ((normalise(name), (joined, bool(bold))) for bold, name in enumerate(weights.split()))


KEYS = dict(truetype_keys())
NAMES = {name: names for names, _ in KEYS.values() for name in names.split("|")}


def script(c: str) -> str:
    """The class whose font sets `c`, as `script_of` in src/font/script.rs has it."""
    if "가" <= c <= "힣" or "ㄱ" <= c <= "ㆎ":
        return "hangul"
    if "\u3400" <= c <= "\u9fff" or "\uf900" <= c <= "\ufaff":
        return "hanja"
    if "\u3040" <= c <= "\u30ff":
        return "japanese"
    return "latin" if c < "\u02b0" or c in "‘’“”" else "other" if c < "\u2000" else "symbol"


def matches(document: Path, glyphs: list[printed.Glyph]) -> Iterator[tuple[printed.Glyph, str]]:
    """The glyphs for which the text around them tells what font the document names."""
    places: dict[str, set[tuple[str, ...]]] = defaultdict(set)
    for paragraph in documents.paragraphs(document):
        text = "".join(c for c, _ in paragraph if c != " ")
        names = tuple(normalise(fonts[documents.SCRIPTS.index(script(c))]) for c, fonts in paragraph if c != " ")
        for at in range(len(text) - MATCH_LENGTH + 1):
            places[text[at : at + MATCH_LENGTH]].add(names[at : at + MATCH_LENGTH])
    glyphs = [glyph for glyph in glyphs if glyph.char != " "]
    text = "".join(glyph.char for glyph in glyphs)
    possible: dict[int, set[str]] = {}
    for at in range(len(text)):
        for offset, choices in enumerate(zip(*places.get(text[at : at + MATCH_LENGTH], ()), strict=True)):
            possible[at + offset] = possible.get(at + offset, set(choices)) & set(choices)

    votes: dict[printed.PrintedFont, Counter[str]] = defaultdict(Counter)
    for at, candidates in possible.items():
        votes[glyphs[at].font].update(candidates)
    owners = elect({font: counts for font, counts in votes.items() if font.hft and counts})
    for at, glyph in enumerate(glyphs):
        if glyph.font in owners:
            yield glyph, owners[glyph.font]
        elif len(possible.get(at, ())) == 1:
            yield glyph, min(possible[at])


def elect(votes: dict[printed.PrintedFont, Counter[str]]) -> dict[printed.PrintedFont, str]:
    """The name of each Type 3 font: the likeliest, or in a tie the one that no other font has."""
    best = {font: {name for name, n in counts.items() if n == max(counts.values())} for font, counts in votes.items()}
    taken = {min(names) for names in best.values() if len(names) == 1}
    left = {font: names if len(names) == 1 else names - taken for font, names in best.items()}
    return {font: min(names) for font, names in left.items() if len(names) == 1}


def file_glyphs(path: Path) -> list[printed.Glyph]:
    """The glyphs of a font file, as if they had been printed."""
    file = TTFont(path, lazy=True)
    height = file["hhea"].ascent - file["hhea"].descent
    font = printed.PrintedFont(file["name"].getDebugName(6), False, file["head"].unitsPerEm, height)
    return [printed.Glyph(chr(code), font, file["hmtx"][name][0]) for code, name in file.getBestCmap().items()]


class Survey:
    """Advances as they are found. A TrueType font's own ones outrank those found by matching."""

    def __init__(self) -> None:
        self.tables: dict[Key, Table] = defaultdict(Table)
        self.votes: dict[str, dict[str, Counter[float]]] = defaultdict(lambda: defaultdict(Counter))
        self.hft_share: dict[str, Counter[bool]] = defaultdict(Counter)

    def add_glyphs(self, glyphs: Iterable[printed.Glyph]) -> None:
        for char, font, advance in set(glyphs):
            if key := KEYS.get(normalise(font.name)):
                table = self.tables[key]
                table.em, table.height = font.em, font.height
                table.advances[char] = max(advance / font.em, table.advances.get(char, 0))

    def add_matches(self, matched: Iterable[tuple[printed.Glyph, str]]) -> None:
        for (glyph, name), count in Counter(matched).items():
            self.hft_share[name][glyph.font.hft] += count
            is_fallback = not glyph.font.hft and is_sign(glyph.char)
            if is_fallback or (glyph.font.hft and name not in NAMES):
                self.votes[NAMES.get(name, name)][glyph.char][glyph.advance / glyph.font.em] += count

    def finish(self) -> dict[Key, Table]:
        """The tables. A font that the exporting machine lacked has none."""
        for names, votes in self.votes.items():
            hft = names not in NAMES.values()
            if (names, False) in self.tables or (hft and self.hft_share[names][True] > self.hft_share[names][False]):
                table = self.tables[names, False]
                table.hft = hft
                table.advances = {c: counts.most_common(1)[0][0] for c, counts in votes.items()} | table.advances
        # Hancom draws Malgun Gothic's own bold, but in the advances of the regular.
        self.tables[KEYS["malgungothicbold"]].advances.clear()
        # Of Hancom's own fonts, only the HCI ones have a real bold. It has the same advances.
        for names in [names for names, _ in self.tables if names.startswith("hci")]:
            self.tables[names, True].hft = True
        return self.tables


def estimate_ascii(table: Table, donors: list[dict[str, float]]) -> None:
    """Fill in the ASCII that was never printed, from the fonts that agree best on the rest."""
    known = {c: advance for c, advance in table.advances.items() if c in ASCII}
    digits = {advance for c, advance in known.items() if c.isdigit()}

    def misfit(donor: dict[str, float]) -> float:
        shared = [abs(donor[c] - advance) for c, advance in known.items() if c in donor]
        return (sum(shared) + 0.1) / len(shared) if shared else 1.0

    ranked = sorted(donors, key=misfit)
    for c in (c for c in ASCII if known and c not in known):
        if len(digits) == 1 and (c.isdigit() or (len(known) > 12 and set(known.values()) == digits)):
            table.estimates[c] = min(digits)
        else:
            table.estimates[c] = next(donor[c] for donor in ranked if c in donor)


def estimate_signs(tables: dict[Key, Table]) -> None:
    """Fill in the signs that were printed only in a sibling of a font."""
    for names in SIBLINGS:
        family = [table for name in names for bold in (False, True) if (table := tables.get((NAMES[name], bold)))]
        signs = {c: advance for table in reversed(family) for c, advance in table.advances.items() if is_sign(c)}
        for name in names:
            table = tables[NAMES[name], False]
            table.estimates |= {c: advance for c, advance in signs.items() if c not in table.advances}


def is_sign(c: str) -> bool:
    return c > "\x7f" and c.isprintable() and c != "\ufffd" and script(c) not in ("hangul", "hanja")


def lines(table: Table) -> Iterator[str]:
    yield from (f"em\t{table.em}", f"height\t{table.height}")
    if table.hft:
        yield "format\thft"
    rest = {c: a for c, a in table.advances.items() if c >= " " and c not in "\ufffd\x85\u2028\u2029\uf000"}
    for name in ("hangul", "hanja"):
        members = {c: a for c, a in rest.items() if script(c) == name}
        for usual, _ in Counter(members.values()).most_common(1):
            yield f"{name}\t{round(usual * table.em)}"
            rest = {c: a for c, a in rest.items() if members.get(c) != usual}
    for mark, advances in (("", rest), ("~", table.estimates)):
        groups: dict[int, str] = defaultdict(str)
        for c in sorted(advances):
            groups[round(advances[c] * table.em)] += c
        yield from (f"{mark}{advance}\t{chars}" for advance, chars in sorted(groups.items()))


def main(pairs: Path, extras: list[Path]) -> None:
    survey = Survey()
    with pairs.open(encoding="utf-8", newline="") as file:
        rows = {row["reference"]: row["document"] for row in csv.DictReader(file, delimiter="\t") if row["reference"]}
    for reference, document in rows.items():
        glyphs = printed.glyphs(pairs.parent / reference)
        survey.add_glyphs(glyphs)
        survey.add_matches(matches(pairs.parent / document, glyphs))
    for path in extras:
        survey.add_glyphs(printed.glyphs(path) if path.suffix == ".pdf" else file_glyphs(path))
    write(survey.finish())


def write(tables: dict[Key, Table]) -> None:
    latin = (file_glyphs(path) for path in sorted(FONTS.glob("files/Liberation*-Regular.ttf")))
    donors = [table.advances for _, table in sorted(tables.items())]
    donors += ({glyph.char: glyph.advance / glyph.font.em for glyph in glyphs} for glyphs in latin)
    estimate_signs(tables)
    text = HEADER
    for (names, bold), table in sorted(tables.items()):
        estimate_ascii(table, donors)
        text += f"\n[{'bold' if bold else 'regular'}] {names}\n" + "".join(f"{line}\n" for line in lines(table))
    (FONTS / "widths.txt").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(argument) for argument in sys.argv[2:]])
