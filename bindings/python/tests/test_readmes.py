"""The examples of both READMEs and of the Korean guide."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import hwp_render
import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.mark.parametrize(
    ("page", "name", "others"),
    [
        ("README.md", "report", set()),
        ("README.ko.md", "보고서", set()),
        ("docs/guide.ko.md", "보고서", {"보고서.md", "1쪽.png", "2쪽.png"}),
    ],
)
def test_the_examples_convert_the_sample(page, name, others, sample, tmp_path):
    shutil.copy(sample, tmp_path / f"{name}.hwp")
    printed = ""
    for example in re.findall(r"^```python\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.DOTALL | re.MULTILINE):
        printed += subprocess.check_output([sys.executable, "-X", "utf8", "-c", example], cwd=tmp_path).decode()

    assert {path.name for path in tmp_path.iterdir()} == {f"{name}.hwp", f"{name}.pdf", *others}
    assert (tmp_path / f"{name}.pdf").read_bytes() == hwp_render.open(sample).to_pdf()
    assert "추진 배경" in printed
