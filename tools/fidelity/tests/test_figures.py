"""Each figure notices the fault that it is there for."""

import numpy as np
import pytest
from scipy import ndimage

from .. import cache
from ..figures.document import Figure, compare
from ..figures.ink import extreme_nearby
from .pdfs import LINES, write_pdf


@pytest.fixture
def score(tmp_path):
    def score(ours, reference=None, enlarged=False):
        theirs = write_pdf(tmp_path / "reference.pdf", **(reference or {}))
        return compare(theirs, write_pdf(tmp_path / "ours.pdf", **ours), enlarged)

    return score


def test_the_same_file_is_perfect(score):
    assert score({}).figures == dict.fromkeys(Figure, 1.0)


@pytest.mark.parametrize(("shift", "text", "near"), [(1.9, 1, 1), (2.1, 0, 1), (11.9, 0, 1), (12.1, 0, 0)])
def test_text_and_near_reach_2_and_12_points(score, shift, text, near):
    figures = score({"shift": shift}).figures
    assert (figures["text"], figures["near"]) == (text, near)


def test_invisible_text_does_not_count(score):
    assert score({"render_mode": 3}).figures["text"] == 0


def test_a_missing_page_costs_its_share(score):
    found = score({"pages": 1}, {"pages": 2})
    assert (found.figures["pages"], found.figures["text"], found.figures["match"]) == (0, 0.5, 0)
    assert (found.note, found.telling_pages) == ("1/2 pages, first wrong: 2", [1])


def test_other_paper_is_wrong_unless_the_reference_is_enlarged(score):
    assert score({}, {"scale": 2}).note == "1/1 pages, other paper size"
    assert score({}, {"scale": 2}, enlarged=True).figures["match"] == 1


def test_ink_notices_a_missing_an_extra_or_a_recoloured_fill(score):
    red, blue = {"fill": (1, 0, 0)}, {"fill": (0, 0, 1)}
    for ours, reference in [({}, red), (red, {}), (red, blue)]:
        figures = score(ours, reference).figures
        assert figures["text"] == 1 and figures["ink"] < 0.3 and figures["match"] == 0


def test_a_page_without_text_is_judged_by_its_ink(score):
    figures = score({"lines": []}, {"lines": [], "fill": (0, 0, 0)}).figures
    assert figures["text"] == figures["near"] == figures["ink"] < 0.01


def test_digits_notices_one_wrong_number_that_match_does_not(score):
    found = score({"lines": [line.replace("3", "4") for line in LINES]})
    assert (found.figures["match"], found.figures["digits"]) == (1, 0)
    assert found.note.endswith("1 wrong digits: 4 for 3 on 1")


def test_look_notices_paler_letters_that_text_does_not(score):
    figures = score({"color": (0.5, 0.5, 0.5)}).figures
    # Half the ink overlaps by 1 - 0.5 / 1.5.
    assert figures["text"] == 1 and figures["look"] == pytest.approx(2 / 3, abs=0.02)


def test_the_fast_filters_agree_with_scipy():
    planes = np.random.default_rng(0).integers(0, 256, (3, 17, 11), np.int16)
    assert (extreme_nearby(planes, np.maximum) == ndimage.maximum_filter(planes, size=(1, 5, 5))).all()
    assert (extreme_nearby(planes, np.minimum) == ndimage.minimum_filter(planes, size=(1, 5, 5))).all()


def test_the_cache_scores_again_only_when_something_changed(tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr(cache, "compare", lambda *arguments: calls.append(1) or compare(*arguments))
    folder, a, b = tmp_path / "cache", write_pdf(tmp_path / "a.pdf"), write_pdf(tmp_path / "b.pdf", shift=5)
    first = cache.cached_compare(folder, a, b, False)
    assert cache.cached_compare(folder, a, b, False) == first and len(calls) == 1

    next(folder.iterdir()).write_text("{")
    assert cache.cached_compare(folder, a, b, False) == first and len(calls) == 2

    for other in [(a, a, False), (b, b, False), (a, b, True)]:
        cache.cached_compare(folder, *other)
    monkeypatch.setattr(cache, "scorer_identity", lambda: ["another scorer"])
    cache.cached_compare(folder, a, b, False)
    assert len(calls) == 6
