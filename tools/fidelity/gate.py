"""The `check` and `accept` commands, which hold the corpus against the baseline."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from . import baseline
from .baseline import Record, Status
from .changes import Verdict, changes
from .corpus import Selection, read_index
from .files import Refusal
from .measure import Programs
from .summary import print_averages


@dataclass(frozen=True)
class Survey:
    """The selected documents as they come out now."""

    records: list[Record]
    # The paths of the selected documents that the baseline has and the corpus does not.
    missing: list[str]


def survey(programs: Programs, selection: Selection, old: dict[str, Record]) -> Survey:
    documents = read_index(programs.runner.corpus)
    present = {document.path for document in documents}
    return Survey(
        programs.runner.for_each(programs.measure, [document for document in documents if document in selection]),
        [path for path, record in old.items() if record.document in selection and path not in present],
    )


def print_figures(records: list[Record]) -> None:
    stored = [(record.document, record.figures) for record in records if record.figures]
    stripped = [(record.document, record.stripped) for record in records if record.stripped]
    for title, scored in [("as stored", stored), ("without stored lines", stripped)]:
        if scored:
            print(f"{title}:")
            print_averages(scored, by_tag=False)
            print()


def print_changes(old: dict[str, Record], records: list[Record]) -> Counter[Verdict]:
    """Names each document that differs, the worse ones last, and counts them by their gravest change."""
    lines: dict[Verdict, list[str]] = {verdict: [] for verdict in Verdict}
    for record in records:
        if found := changes(old.get(record.document.path), record):
            gravest = max((change.verdict for change in found), key=list(Verdict).index)
            note = f"  ({record.note})" if record.note else ""
            details = "".join(f"\n    {change.verdict}: {change.description}" for change in found)
            lines[gravest].append(f"{gravest.upper()} {record.document.path}{note}{details}")
    for verdict in Verdict:
        for line in lines[verdict]:
            print(line)
    return Counter({verdict: len(lines[verdict]) for verdict in Verdict})


def tally(records: list[Record], counts: Counter[Verdict]) -> str:
    return f"{len(records)} documents: " + ", ".join(f"{counts[verdict]} {verdict}" for verdict in reversed(Verdict))


def check(programs: Programs, selection: Selection, path: Path, allow_missing: bool) -> bool:
    """Tells whether every selected document is at least as good as the baseline has it."""
    old = baseline.read(path)
    now = survey(programs, selection, old)
    print_figures(now.records)
    counts = print_changes(old, now.records)
    if not allow_missing:
        for document in now.missing:
            print(f"MISSING {document}")
    print(tally(now.records, counts))
    if now.missing:
        print(f"{len(now.missing)} documents of the baseline are not in the corpus, and were NOT CHECKED.")
    passed = not (counts[Verdict.WORSE] or counts[Verdict.CHANGED] or (now.missing and not allow_missing))
    if not passed:
        print("The check FAILED. If every change above is meant, run `accept` and commit the baseline.")
    elif counts[Verdict.BETTER]:
        print("The check passed. Run `accept` and commit the baseline, so that the gains are held too.")
    else:
        print("The check passed.")
    return passed


def accept(programs: Programs, selection: Selection, path: Path, drop_missing: bool) -> None:
    """Writes the selected documents into the baseline as they come out now. Other rows stay."""
    old = baseline.read(path) if path.exists() else {}
    now = survey(programs, selection, old)
    print_figures(now.records)
    counts = print_changes(old, now.records)
    if crashed := [record.document.path for record in now.records if record.status == Status.CRASHED]:
        raise Refusal(f"a crash cannot be accepted, so the baseline is unchanged: {', '.join(crashed)}")
    new = old | {record.document.path: record for record in now.records}
    if drop_missing:
        for document in now.missing:
            print(f"DROPPED {document}")
            del new[document]
    elif now.missing:
        print(f"{len(now.missing)} documents are not in the corpus. Their rows stay, unless you add --drop-missing.")
    baseline.write(path, new.values())
    print(f"Accepted {tally(now.records, counts)}")
