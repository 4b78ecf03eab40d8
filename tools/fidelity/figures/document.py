"""Puts the comparisons of the pages together into the figures of a document."""

from dataclasses import dataclass
from enum import StrEnum, auto
from pathlib import Path
from typing import TypeAlias

import numpy as np

from .ink import ink_counts, overlap
from .pages import fit, open_pdf, same_paper
from .text import EXACT_PT, NEAR_PT, NO_GLYPHS, distances, glyphs, wrong_digits

MATCH_SHARE = 0.95
# Longer documents are sampled evenly for `ink` and `look`. The other figures read every page.
INK_PAGES = 24
LOOK_PAGES = 3


class Figure(StrEnum):
    PAGES = auto()
    TEXT = auto()
    NEAR = auto()
    INK = auto()
    MATCH = auto()
    DIGITS = auto()
    LOOK = auto()


# Each figure is a share from 0 to 1. `pages`, `match` and `digits` are either 0 or 1.
Figures: TypeAlias = dict[Figure, float]


@dataclass(frozen=True)
class Score:
    figures: Figures
    # What is wrong, for a person to read.
    note: str
    # The first wrong page and the worst page, counted from 0.
    telling_pages: list[int]


def sample(page_count: int, size: int) -> set[int]:
    return set(np.linspace(0, page_count - 1, size).round().astype(int))


def compare(reference_path: Path, our_path: Path, enlarged: bool) -> Score:
    """Scores our PDF. The reference of an `enlarged` document is on larger paper than the document asks for."""
    with open_pdf(reference_path) as reference, open_pdf(our_path) as ours:
        for_ink, for_look = sample(len(reference), INK_PAGES), sample(len(reference), LOOK_PAGES)
        all_distances, page_scores, looks = [], [], []
        digits: list[str] = []
        wrong = inked = 0
        for index, page in enumerate(reference):
            mine = ours[index] if index < len(ours) else None
            placed = glyphs(mine) * np.array([*fit(mine, page), 1]) if mine is not None else NO_GLYPHS
            wanted = glyphs(page)
            apart = distances(wanted, placed)
            all_distances.append(apart)
            digits += [f"{got} for {right} on {index + 1}" for right, got in wrong_digits(wanted, placed, apart)]
            if index in for_look:
                looks.append(overlap(page, mine))
            page_score = float((apart <= EXACT_PT).mean()) if len(apart) else 1.0
            if index in for_ink:
                page_wrong, page_inked = ink_counts(page, mine)
                wrong, inked = wrong + page_wrong, inked + page_inked
                page_score = min(page_score, 1 - page_wrong / max(page_inked, 1))
            page_scores.append(page_score)

        pages = len(ours) == len(reference)
        note = f"{len(ours)}/{len(reference)} pages"
        if pages and not enlarged and not all(map(same_paper, reference, ours)):
            pages, note = False, note + ", other paper size"

    first_wrong = next((index for index, score in enumerate(page_scores) if score < MATCH_SHARE), None)
    if first_wrong is not None:
        note += f", first wrong: {first_wrong + 1}"
    if digits:
        note += f", {len(digits)} wrong digits: {digits[0]}"

    apart = np.concatenate(all_distances)
    ink = 1 - wrong / max(inked, 1)
    # With no characters to place, the picture is all there is to judge.
    text, near = (float((apart <= reach).mean()) if len(apart) else ink for reach in (EXACT_PT, NEAR_PT))
    figures = {
        Figure.PAGES: float(pages),
        Figure.TEXT: text,
        Figure.NEAR: near,
        Figure.INK: ink,
        Figure.MATCH: float(pages and min(text, ink) >= MATCH_SHARE),
        Figure.DIGITS: float(not digits),
        Figure.LOOK: float(np.mean(looks)),
    }
    return Score(figures, note, sorted({first_wrong or 0, int(np.argmin(page_scores))}))
