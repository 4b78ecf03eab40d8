"""Add to fonts/widths.txt what PDFs, font files and lists of advances show.

    pip install pymupdf olefile fonttools
    python fonts/tools/widths.py [PAIRS.tsv | ADVANCES.tsv | EXTRA.pdf | FONT.ttf ...]

What the file has already measured stays, and its estimates are made afresh. A TrueType font gets
a table only if families.py lists it.

PAIRS.tsv has the columns `document` and `reference`, with paths relative to itself. Each reference
is the PDF that Hancom Office made of the document. ADVANCES.tsv has no heading, and three columns:
a PostScript name, an advance in thousandths of an em, and the characters that have it or `hangul`.

A TrueType font's advances are read from the subsets that the PDFs embed, or from a font file.
HFT fonts are nameless in a PDF, so their glyphs are matched with the documents' text. That also
shows the advance that Hancom takes from a fallback where a font lacks a character.
"""

import csv
import re
import statistics
import string
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import documents
import printed
from families import COMMON, MIDWAY, OPTIONAL, SIBLINGS
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

FONTS = Path(__file__).resolve().parent.parent
WIDTHS = FONTS / "widths.txt"
HEADER = """\
# Advance widths of fonts that documents name. Made by fonts/tools/widths.py; do not edit.
# `[weight] name|name` opens a font. Each line is a key, a tab and a value, in units of `em`.
# A number is the advance of the characters after it; `~` marks an estimate from a similar font.
"""
MATCH_LENGTH = 4
"""Characters in a row that identify a place in a document."""
ASCII = string.ascii_letters + string.digits + string.punctuation
CLASSES = {"hangul": "가", "hanja": "一"}
"""The classes that have one advance, each with the character that stands for it."""
MOST_EXCEPTIONS = 200
"""A font with more syllables of an unusual width is proportional. Only their median is kept."""
LEAST_TO_SCALE = 8
"""Measured letters that show how much wider a font is than a similar one."""
Key = tuple[str, bool]
"""A font's names, joined by `|`, and whether it is the bold."""


@dataclass
class Table:
    """What is known of one font in one weight. Advances are ems."""

    em: int = 1000
    height: int | None = None
    hft: bool = False
    advances: dict[str, float] = field(default_factory=dict)
    estimates: dict[str, float] = field(default_factory=dict)


def normalise(name: str) -> str:
    """The name as `table_key` in src/font/name.rs gives it."""
    return re.sub(r"[\s,_-]", "", name).lower()


def truetype_keys(families: str) -> Iterator[tuple[str, Key]]:
    for line in families.splitlines():
        weights, names = line.split(" = ")
        regular = weights.split()[0].split("/")[0]
        joined = "|".join(dict.fromkeys(map(normalise, [*names.split(","), regular])))
        for bold, weight in enumerate(weights.split()):
            yield from ((normalise(name), (joined, bool(bold))) for name in weight.split("/"))


KEYS = dict(truetype_keys(COMMON + OPTIONAL))
OPTIONAL_KEYS = {key for _, key in truetype_keys(OPTIONAL)}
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


def is_common(c: str) -> bool:
    """Whether `c` is worth its room in a table: Hangul, Western letters, or a sign that Korean text uses."""
    is_korean_sign = script(c) in ("hangul", "symbol") and c.encode("cp949", "ignore") != b""
    is_rare = "─" <= c <= "╿" or "㈀" <= c <= "㏿" or c >= "\ue000"
    return c <= "ÿ" or "‐" <= c <= "…" or c == CLASSES["hanja"] or (is_korean_sign and not is_rare)


def read() -> dict[Key, Table]:
    """The measured advances of fonts/widths.txt."""
    tables: dict[Key, Table] = defaultdict(Table)
    for section in WIDTHS.read_text(encoding="utf-8").split("\n\n[")[1:]:
        heading, *rows = section.rstrip("\n").split("\n")
        weight, names = heading.split("] ")
        first = names.split("|")[0]
        table = tables[NAMES.get(first, first), weight == "bold"]
        for key, value in (row.split("\t", 1) for row in rows):
            if key == "em":
                table.em = int(value)
            elif key == "height":
                table.height = int(value)
            elif key == "format":
                table.hft = True
            elif key in CLASSES:
                table.advances |= dict.fromkeys(class_members(key), int(value) / table.em)
            elif key.isdigit():
                table.advances |= dict.fromkeys(value, int(key) / table.em)
    return tables


def class_members(name: str) -> str:
    """Enough characters of a class to outvote its exceptions."""
    first = ord(CLASSES[name])
    return "".join(map(chr, range(first, first + 10 * MOST_EXCEPTIONS)))


class Survey:
    """Advances as they are found. A TrueType font's own ones outrank those found by matching."""

    def __init__(self) -> None:
        self.tables = read()
        self.votes: dict[str, dict[str, Counter[float]]] = defaultdict(lambda: defaultdict(Counter))
        self.hft_share: dict[str, Counter[bool]] = defaultdict(Counter)

    def add_glyphs(self, glyphs: Iterable[printed.Glyph]) -> None:
        for char, font, advance in set(glyphs):
            if key := KEYS.get(normalise(font.name)):
                table = self.tables[key]
                table.em, table.height = font.em, font.height
                table.advances[char] = max(advance / font.em, table.advances.get(char, 0))

    def add_list(self, path: Path) -> None:
        """Fill the gaps from a list of advances. A PDF's character map can be wrong, so a font is
        left out if the list disagrees with much of what is known of it."""
        listed: dict[str, dict[str, float]] = defaultdict(dict)
        for row in path.read_text(encoding="utf-8").split("\n"):
            if row and not row.startswith("#"):
                names, advance, chars = row.split("\t", 2)
                chars = class_members("hangul") if chars.startswith("hangul") else chars
                listed[names.split("|")[0]] |= dict.fromkeys(chars, int(advance) / 1000)
        for name, advances in listed.items():
            if key := KEYS.get(normalise(name)):
                table = self.tables[key]
                shared = [c for c in ASCII if c in advances and c in table.advances]
                strays = [c for c in shared if abs(advances[c] - table.advances[c]) > 0.005]
                if len(strays) > len(shared) / 10:
                    print(f"{name} disagrees with its table on {''.join(strays)}", file=sys.stderr)
                else:
                    table.advances = {c: a for c, a in advances.items() if a > 0} | table.advances

    def add_pairs(self, path: Path) -> None:
        with path.open(encoding="utf-8", newline="") as file:
            rows = {row["reference"]: row["document"] for row in csv.DictReader(file, delimiter="\t")}
        for reference in filter(None, rows):
            glyphs = printed.glyphs(path.parent / reference)
            self.add_glyphs(glyphs)
            self.add_matches(matches(path.parent / rows[reference], glyphs))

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
            was_printed = self.hft_share[names][True] > self.hft_share[names][False]
            if (hft and was_printed) or (not hft and (names, False) in self.tables):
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

    def widened(donor: dict[str, float]) -> dict[str, float]:
        """The donor, with what this font is wider by added to each advance."""
        differences = [advance - donor[c] for c, advance in known.items() if c in donor and c.isalpha()]
        extra = statistics.median(differences) if len(differences) >= LEAST_TO_SCALE else 0.0
        return {c: donor[c] + extra for c in ASCII if c in donor}

    def misfit(donor: dict[str, float]) -> float:
        shared = [abs(donor[c] - advance) for c, advance in known.items() if c in donor]
        return (sum(shared) + 0.1) / len(shared) if shared else 1.0

    ranked = sorted(map(widened, donors), key=misfit)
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


def estimate_midway(tables: dict[Key, Table]) -> None:
    """Give a weight the mean of the advances of its two neighbours."""
    for name, neighbours in MIDWAY.items():
        table = tables[NAMES[name], False]
        light, heavy = (own.estimates | own.advances for own in (tables[NAMES[n], False] for n in neighbours))
        means = {c: (light[c] + heavy[c]) / 2 for c in light.keys() & heavy.keys()}
        table.estimates = {c: a for c, a in means.items() if script(c) not in CLASSES and c not in table.advances}
        table.advances = dict.fromkeys(class_members("hangul"), means[CLASSES["hangul"]]) | table.advances


def is_sign(c: str) -> bool:
    return c > "\x7f" and c.isprintable() and c != "\ufffd" and script(c) not in ("hangul", "hanja")


def lines(table: Table) -> Iterator[str]:
    yield f"em\t{table.em}"
    if table.height:
        yield f"height\t{table.height}"
    if table.hft:
        yield "format\thft"
    rest = {c: a for c, a in table.advances.items() if c >= " " and c not in "\ufffd\x85\u2028\u2029\uf000"}
    for name in CLASSES:
        members = {c: round(a * table.em) for c, a in rest.items() if script(c) == name}
        if members:
            usual = statistics.median_low(members.values())
            yield f"{name}\t{usual}"
            exceptions = {c for c, advance in members.items() if advance != usual}
            kept = exceptions if len(exceptions) <= MOST_EXCEPTIONS else set()
            rest = {c: a for c, a in rest.items() if c not in members or c in kept}
    for mark, advances in (("", rest), ("~", table.estimates)):
        groups: dict[int, str] = defaultdict(str)
        for c in sorted(advances):
            groups[round(advances[c] * table.em)] += c
        yield from (f"{mark}{advance}\t{chars}" for advance, chars in sorted(groups.items()))


def main(sources: list[Path]) -> None:
    survey = Survey()
    lists = []
    for path in sources:
        if path.suffix == ".pdf":
            survey.add_glyphs(printed.glyphs(path))
        elif path.suffix != ".tsv":
            survey.add_glyphs(glyph for glyph in file_glyphs(path) if is_common(glyph.char))
        elif "reference" in path.read_text(encoding="utf-8").split("\n")[0].split("\t"):
            survey.add_pairs(path)
        else:
            lists.append(path)
    # A list is the least exact source, so it comes last.
    for path in lists:
        survey.add_list(path)
    write(survey.finish())


def is_donor(key: Key, table: Table) -> bool:
    return key not in OPTIONAL_KEYS and (table.hft or any(script(c) == "hangul" for c in table.advances))


def write(tables: dict[Key, Table]) -> None:
    # Estimates are made from the figures as they are written, so that a second run changes nothing.
    for table in tables.values():
        table.advances = {c: round(advance * table.em) / table.em for c, advance in table.advances.items()}
    latin = (file_glyphs(path) for path in sorted(FONTS.glob("extra/files/Liberation*-Regular.ttf")))
    # Among many unrelated fonts, one would agree with a few measured characters by chance.
    donors = [table.advances for key, table in sorted(tables.items()) if is_donor(key, table)]
    donors += ({glyph.char: glyph.advance / glyph.font.em for glyph in glyphs} for glyphs in latin)
    estimate_signs(tables)
    for table in tables.values():
        estimate_ascii(table, donors)
    estimate_midway(tables)
    text = HEADER
    for (names, bold), table in sorted(tables.items()):
        text += f"\n[{'bold' if bold else 'regular'}] {names}\n"
        text += "installed\toptionally\n" if (names, bold) in OPTIONAL_KEYS else ""
        text += "".join(f"{line}\n" for line in lines(table))
    WIDTHS.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]])
