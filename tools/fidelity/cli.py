"""The command line."""

import argparse
import os
import re
import shlex
import sys
from pathlib import Path

from . import baseline, gate, score
from .corpus import Selection, read_index
from .files import PROJECT, Refusal
from .gather import gather
from .measure import Programs
from .runner import Runner, require_program

DESCRIPTION = """\
Scores PDFs against those that Hancom Office made of the same documents, and holds
every corpus document to a baseline. docs/fidelity.md has the method.

Each figure is taken for each document, then averaged over documents:
  pages   the page count and the paper sizes equal Hancom's
  text    the share of Hancom's characters that the PDF has as visible text on the
          same page, with the glyph's origin within 2 pt
  near    the same within 12 pt: high `near` with low `text` means a small offset
  ink     the share of inked pixels, in either picture, whose colour the other
          picture has within 3 pt
  match   pages are right, and text and ink are both at least 95%
  digits  no digit differs from Hancom's where the text around it is in place
  look    how far the two pictures overlap at 108 dpi, slightly blurred
A failed conversion scores 0 throughout.

The exit status is 1 if `check` fails or `gather` lacks a document, and 2 if the
command could not do its work."""

SCORE_EXAMPLES = """\
examples:
  score --only exam --sheets look       pictures of the worst pages of some documents
  score --tag table --worst 20          the 20 worst documents that have a table
  score --strip-cache                   HWPX documents with their stored lines removed
  score --save a.tsv; ...; score --against a.tsv          what a change did"""


def pattern(text: str) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise argparse.ArgumentTypeError(f"not a regular expression: {error}") from error


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def program(text: str) -> Path:
    # Absolute, because `Path` drops the `./` that keeps a name from being searched for in PATH.
    return Path(text).absolute()


def parser() -> argparse.ArgumentParser:
    target = Path(os.environ.get("CARGO_TARGET_DIR", PROJECT / "target"))

    with_corpus = argparse.ArgumentParser(add_help=False)
    corpus = os.environ.get("HWP_CORPUS", PROJECT.parent / "shared/corpus")
    with_corpus.add_argument("--corpus", type=Path, default=corpus, help="default: $HWP_CORPUS, or ../shared/corpus")

    with_baseline = argparse.ArgumentParser(add_help=False)
    table = Path(__file__).parent / "baseline.tsv"
    with_baseline.add_argument("--baseline", type=Path, default=table, help="default: tools/fidelity/baseline.tsv")

    converting = argparse.ArgumentParser(add_help=False, parents=[with_corpus])
    add = converting.add_argument
    add("--only", type=pattern, default="", metavar="REGEX", help="only documents whose path matches")
    add("--tag", help="only documents with this tag, or of this group")
    add("--render", type=program, default=target / "debug/hwp-render", help="default: target/debug/hwp-render")
    cache = os.environ.get("HWP_FIDELITY_CACHE", target / "fidelity-cache")
    add("--cache", type=Path, default=cache, help="default: $HWP_FIDELITY_CACHE, or target/fidelity-cache")
    add("--timeout", type=float, default=120, metavar="SECONDS", help="for each conversion; default: 120")
    add("--jobs", type=positive, default=os.cpu_count() or 1, help="documents at once; default: the number of cores")

    gating = argparse.ArgumentParser(add_help=False, parents=[converting, with_baseline])
    add = gating.add_argument
    add("--audit", type=program, default=target / "debug/hwp-audit", help="default: target/debug/hwp-audit")

    raw = argparse.RawDescriptionHelpFormatter
    top = argparse.ArgumentParser(prog="python3 -m tools.fidelity", description=DESCRIPTION, formatter_class=raw)
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    command = commands.add_parser("check", parents=[gating], help="fail if any document is worse than the baseline")
    command.set_defaults(run=run_check)
    command.add_argument("--allow-missing", action="store_true", help="pass although the corpus lacks documents")

    command = commands.add_parser("accept", parents=[gating], help="write the present results into the baseline")
    command.set_defaults(run=run_accept)
    command.add_argument("--drop-missing", action="store_true", help="drop the documents that the corpus lacks")

    purpose = "print the figures of any converter, and draw what differs"
    command = commands.add_parser(
        "score", parents=[converting], help=purpose, epilog=SCORE_EXAMPLES, formatter_class=raw
    )
    command.set_defaults(run=run_score)
    add = command.add_argument
    add("--cmd", type=shlex.split, help="another converter than --render, such as 'convert {in} -o {out}'")
    add("--strip-cache", action="store_true", help="only HWPX documents, with their stored lines removed")
    add("--sheets", type=Path, metavar="FOLDER", help="draw each document's first wrong page and its worst page")
    add("--worst", type=int, default=10, metavar="N", help="how many of the worst documents to list; default: 10")
    add("--save", type=Path, metavar="FILE", help="write each document's figures as a table")
    add("--against", type=Path, metavar="FILE", help="name the documents that differ from a saved table")

    purpose = "lay out the corpus from checkouts of its public sources"
    command = commands.add_parser("gather", parents=[with_corpus, with_baseline], help=purpose)
    command.set_defaults(run=run_gather)
    command.add_argument("checkouts", type=Path, help="a folder that holds the checkouts, at any depth")
    return top


def runner(args: argparse.Namespace) -> Runner:
    return Runner(args.corpus.absolute(), args.cache, args.timeout, args.jobs)


def programs(args: argparse.Namespace) -> Programs:
    require_program(args.render)
    require_program(args.audit)
    return Programs(runner(args), args.render, args.audit)


def run_check(args: argparse.Namespace) -> bool:
    return gate.check(programs(args), Selection(args.only, args.tag), args.baseline, args.allow_missing)


def run_accept(args: argparse.Namespace) -> bool:
    gate.accept(programs(args), Selection(args.only, args.tag), args.baseline, args.drop_missing)
    return True


def run_score(args: argparse.Namespace) -> bool:
    command = args.cmd or [str(args.render), "{in}", "-o", "{out}", "--no-system-fonts"]
    require_program(command[0])
    selection = Selection(args.only, args.tag)
    documents = [
        document
        for document in read_index(args.corpus)
        if document.reference and document in selection and (document.is_hwpx or not args.strip_cache)
    ]
    saved = score.read_saved(args.against) if args.against else {}
    if args.sheets:
        args.sheets.mkdir(parents=True, exist_ok=True)
    converter = score.Converter(runner(args), command, args.strip_cache, args.sheets)
    results = converter.runner.for_each(converter.convert_and_score, documents)
    score.print_worst(results, args.worst)
    score.print_changes(results, saved)
    score.print_totals(results)
    if args.save:
        score.save(results, args.save)
    return True


def run_gather(args: argparse.Namespace) -> bool:
    return gather(baseline.read(args.baseline).values(), args.checkouts, args.corpus)


def main(words: list[str] | None = None) -> int:
    args = parser().parse_args(words)
    try:
        return 0 if args.run(args) else 1
    except (Refusal, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
