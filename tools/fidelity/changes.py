"""Decides whether a document came out better or worse than the baseline has it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum, auto

from .baseline import Audit, Record, Status, format_counts
from .figures.document import Figure, Figures

# The same input gives the same PDF, so a figure may move only by what the baseline rounds away.
ROUNDING = 0.0001
# Figures that are taken from pixels also move when an edge shifts by too little to see.
PIXEL_NOISE = 0.001
TOLERANCES = dict.fromkeys(Figure, ROUNDING) | {Figure.INK: PIXEL_NOISE, Figure.LOOK: PIXEL_NOISE}


class Verdict(StrEnum):
    BETTER = auto()
    # Nothing here can tell whether the change is right, so it fails the check until a person accepts it.
    CHANGED = auto()
    WORSE = auto()


@dataclass(frozen=True)
class Change:
    verdict: Verdict
    description: str


def judged(is_better: bool, description: str) -> Change:
    return Change(Verdict.BETTER if is_better else Verdict.WORSE, description)


def changes(old: Record | None, new: Record) -> list[Change]:
    """All that differs between a document's row of the baseline, if it has one, and how it came out now."""
    if new.status == Status.CRASHED:
        return [Change(Verdict.WORSE, "the conversion crashed")]
    if old is None:
        return [Change(Verdict.CHANGED, "it is not in the baseline")]
    # Other files, or a conversion that now fails or succeeds, make all further comparison meaningless.
    if (old.sha256, old.reference_sha256) != (new.sha256, new.reference_sha256):
        return [Change(Verdict.CHANGED, "the document or its reference is another file than the baseline's")]
    if old.status != new.status:
        return [judged(new.status == Status.OK, f"status {old.status} -> {new.status}")]
    return [
        *page_count_changes(old, new),
        *figure_changes(old.figures, new.figures, ""),
        *figure_changes(old.stripped, new.stripped, " without stored lines"),
        *audit_changes(old.audit, new.audit),
        *warning_changes(old, new),
    ]


def page_count_changes(old: Record, new: Record) -> Iterator[Change]:
    if old.page_count == new.page_count:
        return
    description = f"page count {old.page_count} -> {new.page_count}"
    if (right := new.reference_page_count) is None:
        yield Change(Verdict.CHANGED, description)
    else:
        is_nearer = abs(new.page_count - right) < abs(old.page_count - right)
        yield judged(is_nearer, f"{description} (Hancom has {right})")


def figure_changes(old: Figures | None, new: Figures | None, suffix: str) -> Iterator[Change]:
    if old is None or new is None:
        if old != new:
            yield Change(Verdict.CHANGED, f"it has {'gained' if old is None else 'lost'} its figures{suffix}")
        return
    for figure in Figure:
        if abs(new[figure] - old[figure]) > TOLERANCES[figure]:
            yield judged(new[figure] > old[figure], f"{figure}{suffix} {old[figure]:.2%} -> {new[figure]:.2%}")


def audit_changes(old: Audit | None, new: Audit | None) -> Iterator[Change]:
    if old is None or new is None:
        if old != new:
            yield judged(old is None, f"hwp-audit {'now opens' if old is None else 'fails on'} it")
        return
    # Lines that are no longer compared cannot disagree, so losing them must not look like progress.
    if old.lines != new.lines:
        yield judged(new.lines > old.lines, f"audited lines {old.lines} -> {new.lines}")
    for kind in sorted(old.disagreements | new.disagreements):
        before, after = old.disagreements[kind], new.disagreements[kind]
        if before != after:
            yield judged(after < before, f"audit {kind} {before} -> {after}")


def warning_changes(old: Record, new: Record) -> Iterator[Change]:
    if old.warnings != new.warnings:
        # A warning can go because its cause is mended, or because the loss is now silent.
        verdict = Verdict.WORSE if new.warnings - old.warnings else Verdict.CHANGED
        before, after = (format_counts(record.warnings) or "none" for record in (old, new))
        yield Change(verdict, f"warnings {before} -> {after}")
