"""What counts as better and as worse."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import pytest

from .. import baseline
from ..baseline import Audit, Record, Status
from ..changes import changes
from ..corpus import Document
from ..figures.document import Figure
from ..files import Refusal
from ..measure import parse_audit

HALF = dict.fromkeys(Figure, 0.5)
OLD = Record(
    document=Document("a b.hwpx", "a.pdf", "doc", ("hwpx", "table"), "owner/name:a.hwpx"),
    sha256="0123",
    reference_sha256="4567",
    reference_page_count=10,
    status=Status.OK,
    page_count=12,
    warnings=Counter({"missing-glyph": 2}),
    audit=Audit(100, Counter(Moved=3)),
    figures=HALF,
    stripped=HALF,
)
UNPAIRED = replace(OLD, reference_sha256=None, reference_page_count=None, figures=None, stripped=None)


def verdicts(old, **fields):
    return [change.verdict for change in changes(old, replace(old, **fields))]


@pytest.mark.parametrize("column", ["figures", "stripped"])
@pytest.mark.parametrize("figure", Figure)
def test_every_figure_is_held(column, figure):
    assert verdicts(OLD, **{column: HALF | {figure: 0.498}}) == ["worse"]
    assert verdicts(OLD, **{column: HALF | {figure: 0.502}}) == ["better"]
    assert verdicts(OLD, **{column: HALF | {figure: 0.49995}}) == []


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({}, []),
        ({"figures": HALF | {"text": 0.4997, "ink": 0.9}}, ["worse", "better"]),
        ({"stripped": None}, ["changed"]),
        ({"page_count": 13}, ["worse"]),
        ({"page_count": 9}, ["better"]),
        ({"warnings": Counter({"missing-glyph": 3})}, ["worse"]),
        ({"warnings": Counter(damaged=1)}, ["worse"]),
        ({"warnings": Counter()}, ["changed"]),
        ({"audit": Audit(100, Counter(Moved=4))}, ["worse"]),
        ({"audit": Audit(100, Counter(Novel=1))}, ["better", "worse"]),
        ({"audit": Audit(0, Counter())}, ["worse", "better"]),
        ({"audit": None}, ["worse"]),
        ({"status": Status.REFUSED}, ["worse"]),
        ({"sha256": "ffff"}, ["changed"]),
        ({"reference_sha256": "ffff"}, ["changed"]),
    ],
)
def test_verdicts(fields, expected):
    assert verdicts(OLD, **fields) == expected


def test_another_page_count_without_a_reference_needs_a_person():
    assert verdicts(UNPAIRED, page_count=11) == ["changed"]


def test_a_refused_document_may_open_but_not_crash():
    locked = replace(UNPAIRED, status=Status.REFUSED)
    assert verdicts(locked, status=Status.OK) == ["better"]
    assert verdicts(locked, status=Status.CRASHED) == ["worse"]


@pytest.mark.parametrize("record", [OLD, replace(UNPAIRED, audit=None), replace(OLD, audit=Audit(0, Counter()))])
def test_the_baseline_reads_what_it_wrote(tmp_path, record):
    baseline.write(tmp_path / "b.tsv", [record])
    assert baseline.read(tmp_path / "b.tsv") == {"a b.hwpx": record}


@pytest.mark.parametrize(
    "damage", [lambda row: row + row, lambda row: row.replace("\t50\t", "\tnan\t"), "<<<<\n".__add__]
)
def test_a_damaged_baseline_is_refused_with_its_line(tmp_path, damage):
    path = tmp_path / "b.tsv"
    baseline.write(path, [OLD])
    header, row = path.read_text().splitlines(keepends=True)
    path.write_text(header + damage(row))
    with pytest.raises(Refusal, match="b.tsv, line [23]"):
        baseline.read(path)


def test_the_line_of_the_audit_is_read_whatever_the_file_is_called():
    file = Path("a, 7 Odd: b.hwp")
    output = f"{file}: 120 lines, 3 Moved, 1 Novel\n120 stored lines compared\n       3 Moved in 1 documents\n"
    assert parse_audit(output, file) == Audit(120, Counter(Moved=3, Novel=1))
    assert parse_audit("0 stored lines compared\n", file) is None
    with pytest.raises(Refusal):
        parse_audit(f"{file}: lines=120\n", file)
