"""Opens PDF files, and lays one of our pages over one of Hancom's."""

from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pymupdf
from numpy.typing import NDArray

# PyMuPDF's functions have no type annotations.
mupdf: Any = pymupdf
mupdf.TOOLS.mupdf_display_errors(False)

Page: TypeAlias = Any
# Rows of pixels, each with red, green and blue.
Picture: TypeAlias = NDArray[np.uint8]

PAPER_TOLERANCE_PT = 3


def open_pdf(path: Path) -> Any:
    """The document, which is a sequence of its pages and can be used in a `with` statement."""
    return mupdf.open(path)


def same_paper(a: Page, b: Page) -> bool:
    width, height = abs(a.rect.width - b.rect.width), abs(a.rect.height - b.rect.height)
    return bool(width < PAPER_TOLERANCE_PT and height < PAPER_TOLERANCE_PT)


def fit(page: Page, like: Page) -> tuple[float, float]:
    """The factors along x and y that bring `page` to the size of `like`.

    Hancom scales paper to whole points, and enlarges an `enlarged` document to fit its sheet.
    """
    x, y = like.rect.width / page.rect.width, like.rect.height / page.rect.height
    return (x, y) if same_paper(page, like) else (min(x, y), min(x, y))


def picture(page: Page | None, like: Page, pixels_per_pt: float) -> Picture:
    """Draws `page` on the paper of `like`. A missing page is white."""
    width, height = round(like.rect.width * pixels_per_pt), round(like.rect.height * pixels_per_pt)
    paper = np.full((height, width, 3), 255, np.uint8)
    if page is not None:
        pixmap = page.get_pixmap(matrix=mupdf.Matrix(*(factor * pixels_per_pt for factor in fit(page, like))))
        drawn = np.frombuffer(pixmap.samples, np.uint8).reshape(pixmap.h, pixmap.w, 3)[:height, :width]
        paper[: drawn.shape[0], : drawn.shape[1]] = drawn
    return paper
