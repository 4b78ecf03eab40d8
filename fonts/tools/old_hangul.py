"""Rebuild fonts/old-hangul.txt from KTUG's public-domain Hanyang table: pip install hypua2jamo"""

from pathlib import Path

import hypua2jamo  # type: ignore[import-untyped]

HEADER = """\
# The conjoining jamo of each Hanyang private-use code from U+E0BC, one code to a line.
# The table is the Korean TeX Users Group's (KTUG), and is in the public domain.
"""


def jamo(code: int) -> str:
    text: str = hypua2jamo.translate(chr(code), composed=False)
    return "" if text == chr(code) else text


if __name__ == "__main__":
    lines = "".join(f"{jamo(code)}\n" for code in range(0xE0BC, 0xF8F8))
    (Path(__file__).resolve().parent.parent / "old-hangul.txt").write_text(HEADER + lines, encoding="utf-8")
