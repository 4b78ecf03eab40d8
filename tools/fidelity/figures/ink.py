"""Compares the pictures of two pages, for the figures `ink` and `look`."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from .pages import Page, picture

# How much ink each pixel has, from 0 to 255, in one plane for each colour channel.
Ink: TypeAlias = NDArray[np.int16]

# At this scale, a reach of two pixels is 3 pt.
INK_PIXELS_PER_PT = 2 / 3
REACH = 2
# A pixel with no more ink than this is blank paper.
BLANK = 8
# Ink may be this many times darker than the other picture's, because the fonts are substitutes.
WEIGHT_RATIO = np.float32(2.5)
# A pixel may be this much lighter than the lightest one near it in the other picture.
FILL_TOLERANCE = 40
LOOK_PIXELS_PER_PT = 1.5


def ink(page: Page | None, like: Page) -> Ink:
    return 255 - picture(page, like, INK_PIXELS_PER_PT).transpose(2, 0, 1).astype(np.int16, order="C")


def extreme_nearby(planes: Ink, choose: np.ufunc) -> Ink:
    """The minimum or maximum within `REACH` of each pixel. SciPy's filters give the same, but far more slowly."""
    _, height, width = planes.shape
    padded = np.pad(planes, ((0, 0), (REACH, REACH), (REACH, REACH)), mode="edge")
    shifts = range(1, 2 * REACH + 1)
    down = padded[:, :height].copy()
    for shift in shifts:
        choose(down, padded[:, shift : shift + height], out=down)
    across = down[:, :, :width].copy()
    for shift in shifts:
        choose(across, down[:, :, shift : shift + width], out=across)
    return across


def unmatched(one: Ink, other: Ink) -> NDArray[np.bool_]:
    """The pixels of `one` that are darker or lighter than anything near them in `other`."""
    too_dark = one > extreme_nearby(other, np.maximum) * WEIGHT_RATIO + BLANK
    too_light = extreme_nearby(other, np.minimum) > one + FILL_TOLERANCE
    return np.asarray((too_dark | too_light).any(axis=0))


def ink_counts(reference: Page, ours: Page | None) -> tuple[int, int]:
    """The number of wrong pixels, and the number that are inked in either picture."""
    theirs, mine = ink(reference, reference), ink(ours, reference)
    inked = (np.maximum(theirs, mine) > BLANK).any(axis=0)
    wrong = inked & (unmatched(theirs, mine) | unmatched(mine, theirs))
    return int(wrong.sum()), int(inked.sum())


def blurred_grey(page: Page | None, like: Page) -> NDArray[np.float32]:
    red, green, blue = picture(page, like, LOOK_PIXELS_PER_PT).transpose(2, 0, 1)
    grey = (red.astype(np.float32) + green + blue) / 3
    return np.asarray(ndimage.gaussian_filter(255 - grey, 1), np.float32)


def overlap(reference: Page, ours: Page | None) -> float:
    """The share of their ink that the two pictures have in common, when slightly blurred."""
    theirs, mine = blurred_grey(reference, reference), blurred_grey(ours, reference)
    return 1 - float(abs(theirs - mine).sum() / max((theirs + mine).sum(), 1))
