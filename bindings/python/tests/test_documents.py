"""Opening documents and making files of them."""

import dataclasses
import json
import os
import struct
import subprocess
import sys
from pathlib import Path

import hwp_render
import pytest
from hwp_render import structure

# The command of the wheel, and the one that Cargo built if the environment names it.
COMMANDS = [str(Path(sys.executable).with_name("hwp-render")), *filter(None, [os.environ.get("HWP_RENDER")])]


def png_size(png):
    return struct.unpack(">II", png[16:24])


def test_a_path_bytes_and_a_file_give_the_same(sample):
    expected = hwp_render.open(sample).to_pdf()
    with sample.open("rb") as file:
        sources = [str(sample), sample.read_bytes(), memoryview(sample.read_bytes()), file]
        assert [hwp_render.open(source).to_pdf() for source in sources] == [expected] * 4


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("flags", "make"),
    [
        ("--format pdf", lambda document: document.to_pdf()),
        ("--tagged --pdf-standard a-2b", lambda document: document.to_pdf(tagged=True, standard="a-2b")),
        ("--pdf-standard ua-1 --pages 2", lambda document: document.to_pdf(standard="ua-1", pages=2)),
        ("--format png --pages 2", lambda document: document.pages[1].to_png()),
        ("--dpi 50 --pages 1", lambda document: document.pages[0].to_png(dpi=50)),
        ("--thumbnail 100", lambda document: document.thumbnail(100)),
        ("--format svg --pages 1", lambda document: document.pages[0].to_svg().encode()),
        ("--format md", lambda document: document.to_markdown().encode()),
        ("--format json", lambda document: document.to_json().encode()),
    ],
)
def test_output_has_the_bytes_of_the_command(sample, command, flags, make):
    written = subprocess.run([command, sample, "-o", "-", *flags.split()], capture_output=True, check=True).stdout
    assert make(hwp_render.open(sample)) == written


def test_the_command_gives_its_exit_codes(tmp_path):
    assert subprocess.run([COMMANDS[0], tmp_path / "missing.hwp"], check=False, capture_output=True).returncode == 1
    usage = subprocess.run(
        [sys.executable, "-m", "hwp_render", "--nonsense"], check=False, capture_output=True, text=True
    )
    assert usage.returncode == 2 and "Usage: hwp-render" in usage.stderr


def test_pages_are_a_sequence(sample):
    pages = hwp_render.open(sample).pages
    assert [page.number for page in pages] == list(range(1, len(pages) + 1))
    assert pages[-1].number == len(pages) and pages[1:][0] is pages[1]
    assert (round(pages[0].width), round(pages[0].height)) == (595, 842)
    assert png_size(pages[0].to_png(dpi=72))[1] == 842 and max(png_size(pages[0].to_png(size=64))) == 64


def test_blocks_have_their_text_and_boxes(document_with):
    document = hwp_render.open(document_with("첫 문단", "둘째 문단"))
    first, second = document.blocks
    assert isinstance(first, structure.Paragraph) and (first.kind, second.text) == ("paragraph", "둘째 문단")
    assert first.boxes[0].page == 1 and first.boxes[0].y < second.boxes[0].y
    assert document.pages[0].text == "첫 문단\n둘째 문단\n"


def test_pictures_and_tables_can_be_reached(sample):
    document = hwp_render.open(sample)
    blocks = [inner for block in document.blocks for inner in block.walk()]
    table = next(block for block in blocks if isinstance(block, structure.Table))
    assert sum(cell.row_span * cell.column_span for cell in table.cells) == table.rows * table.columns
    names = {block.file for block in blocks if isinstance(block, structure.Picture)}
    assert names and names == set(document.picture_files())


def test_the_types_have_every_field_of_the_schema(sample):
    def keys_in(node):
        if isinstance(node, dict):
            yield from node.get("properties", ())
            node = list(node.values())
        for child in node if isinstance(node, list) else ():
            yield from keys_in(child)

    schema = json.loads((sample.parents[1] / "docs" / "structure.schema.json").read_text(encoding="utf-8"))
    fields = {field.name for name in structure.__all__ for field in dataclasses.fields(getattr(structure, name))}
    assert set(keys_in(schema)) - fields == {"version", "pages", "warnings", "message"}


def test_warnings_are_data(document_with):
    document = hwp_render.open(document_with("\U0010fff0"))
    assert document.warnings == (hwp_render.DocumentWarning("missing-glyph", "no font has the character U+10FFF0", 1),)


def test_a_font_can_be_mapped(document_with, sample):
    plain, name = hwp_render.Fonts(system=False), "함초롬바탕"
    mapped = hwp_render.Fonts(mapping={name: "sans"}, system=False)
    assert hwp_render.open(sample, fonts=mapped).thumbnail() != hwp_render.open(sample, fonts=plain).thumbnail()


def test_a_notebook_shows_pages(sample):
    document = hwp_render.open(sample)
    assert document.pages[0]._repr_png_().startswith(b"\x89PNG")
    assert document._repr_html_().count("<img") == min(len(document.pages), 4)


def test_the_examples_of_the_manual_run(sample, tmp_path, monkeypatch):
    manual = (sample.parents[1] / "docs" / "python.md").read_text(encoding="utf-8")
    examples = [part.partition("```")[0] for part in manual.split("```python\n")[1:]]
    (tmp_path / "report.hwp").write_bytes(sample.read_bytes())
    monkeypatch.chdir(tmp_path)
    script = "\n".join(example for example in examples if "spark" not in example)
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
