"""Prints the averages of the figures."""

from collections import defaultdict
from collections.abc import Iterable
from statistics import fmean

from .corpus import Document
from .figures.document import Figure, Figures

# The group that is large enough to be broken down by tag.
MAIN_GROUP = "doc"


def print_averages(scored: Iterable[tuple[Document, Figures]], by_tag: bool) -> None:
    """Prints a line for each group, after one for each tag of the main group if `by_tag` is set."""
    groups: dict[str, list[Figures]] = defaultdict(list)
    tags: dict[str, list[Figures]] = defaultdict(list)
    for document, figures in scored:
        groups[document.group].append(figures)
        if by_tag and document.group == MAIN_GROUP:
            for tag in document.tags:
                tags[f"  {MAIN_GROUP}, {tag}"].append(figures)
    print(f"{'':<18}{'docs':>5}" + "".join(f"{figure:>8}" for figure in Figure))
    for label, members in [*sorted(tags.items()), *sorted(groups.items(), reverse=True)]:
        averages = (fmean(figures[figure] for figures in members) for figure in Figure)
        print(f"{label:<18}{len(members):>5}" + "".join(f"{average:>8.1%}" for average in averages))
