"""Draws Hancom's page beside ours, for a person to see what differs."""

from pathlib import Path

import numpy as np

from .figures.pages import mupdf, open_pdf, picture

PIXELS_PER_PT = 1.1


def write_sheets(reference_path: Path, our_path: Path, pages: list[int], stem: Path) -> None:
    """Each sheet has Hancom's page, ours, and an overlay in which red is only Hancom's and cyan only ours."""
    with open_pdf(reference_path) as reference, open_pdf(our_path) as ours:
        for index in pages:
            page = reference[index]
            theirs = picture(page, page, PIXELS_PER_PT)
            mine = picture(ours[index] if index < len(ours) else None, page, PIXELS_PER_PT)
            overlay = np.stack([mine.min(axis=2), theirs.min(axis=2), theirs.min(axis=2)], axis=2)
            gap = np.full((theirs.shape[0], 4, 3), 128, np.uint8)
            sheet = np.hstack([theirs, gap, mine, gap, overlay])
            height, width, _ = sheet.shape
            mupdf.Pixmap(mupdf.csRGB, width, height, sheet.tobytes(), False).save(f"{stem}-p{index + 1}.png")
