"""The commands from end to end, on a small corpus, with stand-ins for hwp-render and hwp-audit."""

import shutil
import sys
import zipfile

import pytest

from ..cli import main
from .pdfs import write_pdf

# It "converts" a document by copying the prepared PDF of the same name.
RENDER = """
import json, pathlib, shutil, sys
source, _, _, folder, *_ = sys.argv[1:]
here = pathlib.Path(__file__).parent
prepared = here / (pathlib.Path(source).stem + ".pdf")
if (here / "crash").exists():
    sys.exit(101)
if not prepared.exists():
    print(json.dumps({"error": "it is locked"}))
    sys.exit(1)
pathlib.Path(folder).mkdir()
print(json.dumps({"error": None, "pages": 1, "warnings": [], "outputs": [shutil.copy(prepared, folder)]}))
"""
AUDIT = """
import pathlib, sys
print(sys.argv[1] + ": " + (pathlib.Path(__file__).parent / "found").read_text())
"""
INDEX = [
    "document\treference\tgroup\ttags\tsource",
    "first.hwp\treference.pdf\tdoc\thwp5,table\towner/name:samples/1.hwp",
    "second.hwpx\treference.pdf\tdoc\thwpx\towner/name:samples/2.hwpx",
    "private.hwp\t\tunpaired\thwp5,masked\tmasked",
]


class Desk:
    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys
        self.corpus, self.baseline = folder / "corpus", folder / "baseline.tsv"
        self.corpus.mkdir()
        self.list_documents(INDEX)
        for name in ("first.hwp", "private.hwp"):
            (self.corpus / name).write_text(name)
        with zipfile.ZipFile(self.corpus / "second.hwpx", "w") as archive:
            archive.writestr("section0.xml", "<hp:p>a<hp:linesegarray><hp:lineseg/></hp:linesegarray></hp:p>")
        # The copy without stored lines is called `in`.
        for name in ("corpus/reference", "first", "second", "private", "in"):
            write_pdf(folder / f"{name}.pdf")
        (folder / "found").write_text("9 lines, 1 Moved")
        for name, source in [("render", RENDER), ("audit", AUDIT)]:
            (folder / name).write_text(f"#!{sys.executable} -S\n{source}")
            (folder / name).chmod(0o755)

    def list_documents(self, lines):
        (self.corpus / "index.tsv").write_text("\n".join(lines) + "\n")

    def run(self, *words):
        status = main([str(word) for word in words])
        return status, "".join(self.capsys.readouterr())

    def gate(self, command, *words):
        options = [f"--{name}={self.folder / name}" for name in ("corpus", "cache", "render", "audit")]
        return self.run(command, *options, "--baseline", self.baseline, *words)

    def score(self, *words):
        return self.run("score", "--corpus", self.corpus, "--cache", self.folder / "cache", *words)


@pytest.fixture
def desk(tmp_path, capsys):
    desk = Desk(tmp_path, capsys)
    assert desk.gate("accept")[0] == 0
    return desk


def test_a_worse_document_fails_and_is_named_until_it_is_accepted(desk):
    assert desk.gate("check")[0] == 0
    write_pdf(desk.folder / "first.pdf", shift=5)
    before = desk.baseline.read_bytes()
    status, printed = desk.gate("check")
    assert status == 1 and "WORSE first.hwp" in printed and "worse: text 100.00% -> 0.00%" in printed
    assert "second.hwpx" not in printed and desk.baseline.read_bytes() == before
    assert desk.gate("accept")[0] == desk.gate("check")[0] == 0

    write_pdf(desk.folder / "first.pdf")
    status, printed = desk.gate("check")
    assert status == 0 and "BETTER first.hwp" in printed


def test_the_figures_without_stored_lines_are_held(desk):
    write_pdf(desk.folder / "in.pdf", shift=5)
    status, printed = desk.gate("check")
    assert status == 1 and "WORSE second.hwpx" in printed and "text without stored lines" in printed


def test_a_document_without_a_reference_is_held(desk):
    (desk.folder / "found").write_text("9 lines, 2 Moved")
    status, printed = desk.gate("check", "--tag", "unpaired")
    assert status == 1 and "WORSE private.hwp\n    worse: audit Moved 1 -> 2" in printed
    (desk.folder / "private.pdf").unlink()
    assert "WORSE private.hwp  (it is locked)" in desk.gate("check")[1]


def test_accepting_some_documents_keeps_the_rows_of_the_others(desk):
    (desk.folder / "found").write_text("9 lines, 2 Moved")
    assert desk.gate("accept", "--only", "first")[0] == 0
    assert "3 documents: 2 worse, 0 changed, 0 better" in desk.gate("check")[1]


def test_a_crash_is_never_accepted(desk):
    (desk.folder / "crash").touch()
    before = desk.baseline.read_bytes()
    assert (desk.gate("check")[0], desk.gate("accept")[0]) == (1, 2)
    assert desk.baseline.read_bytes() == before


def test_the_corpus_and_the_baseline_must_list_the_same_documents(desk):
    desk.list_documents(INDEX[:-1])
    assert desk.gate("accept")[0] == 0
    status, printed = desk.gate("check")
    assert status == 1 and "MISSING private.hwp" in printed
    status, printed = desk.gate("check", "--allow-missing")
    assert status == 0 and "NOT CHECKED" in printed

    assert desk.gate("accept", "--drop-missing")[0] == desk.gate("check")[0] == 0
    desk.list_documents(INDEX)
    status, printed = desk.gate("check")
    assert status == 1 and "CHANGED private.hwp" in printed


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--only", "no such name"], "no document is selected"),
        (["--corpus", "no-such-folder"], "there is no corpus"),
        (["--audit", "no-such-program"], "cannot run"),
        (["--baseline", "no-such-table"], "no-such-table"),
    ],
)
def test_the_check_never_passes_on_nothing(desk, words, cause):
    status, printed = desk.gate("check", *words)
    assert status == 2 and cause in printed


def test_score_saves_compares_and_draws(desk):
    copy, saved = f"cp '{desk.folder}/first.pdf' {{out}}", desk.folder / "saved.tsv"
    assert "doc                   2" + "  100.0%" * 7 in desk.score("--cmd", copy, "--save", saved)[1]
    write_pdf(desk.folder / "first.pdf", shift=5)
    _, printed = desk.score("--cmd", copy, "--against", saved, "--tag", "table", "--sheets", desk.folder / "sheets")
    assert "changed: first.hwp text -100%" in printed and "second" not in printed
    assert [path.name for path in (desk.folder / "sheets").iterdir()] == ["first.hwp-p1.png"]


@pytest.mark.parametrize("command", ["false", "true", "cp {in} {out}"])
def test_a_failed_conversion_scores_nothing(desk, command):
    _, printed = desk.score("--cmd", command, "--only", "first")
    assert "doc                   1" + "    0.0%" * 7 in printed and "1 failed" in printed


def test_strip_cache_removes_the_stored_lines(desk):
    desk.score("--cmd", f"cp {{in}} '{desk.folder}/seen.zip'", "--strip-cache")
    assert zipfile.ZipFile(desk.folder / "seen.zip").read("section0.xml") == b"<hp:p>a</hp:p>"


def test_gather_finds_files_by_their_hashes_and_says_what_it_lacks(desk):
    checkouts = desk.folder / "checkouts"
    shutil.copytree(desk.corpus, checkouts / "name")
    (checkouts / "name/first.hwp").rename(checkouts / "moved.hwp")

    def gather(into):
        return desk.run("gather", checkouts, "--corpus", desk.folder / into, "--baseline", desk.baseline)

    status, printed = gather("whole")
    assert status == 0 and "2 of the 2 public" in printed and "1 masked" in printed
    assert desk.gate("check", "--corpus", desk.folder / "whole", "--allow-missing")[0] == 0
    assert gather("whole")[0] == 2

    (checkouts / "moved.hwp").write_text("another revision")
    status, printed = gather("part")
    assert status == 1 and "not found: first.hwp, of owner/name:samples/1.hwp" in printed
    assert "first.hwp" not in (desk.folder / "part/index.tsv").read_text()
