import re
import zipfile
from io import BytesIO
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def sample():
    return ROOT / "examples" / "sample.hwp"


@pytest.fixture(scope="session")
def document_with():
    """Makes an HWPX file with the sample's styles, whose paragraphs hold the given XML text."""

    def make(*paragraphs):
        body = "".join(f'<hp:p><hp:run charPrIDRef="0"><hp:t>{text}</hp:t></hp:run></hp:p>' for text in paragraphs)
        file = BytesIO()
        with zipfile.ZipFile(ROOT / "examples" / "sample.hwpx") as source, zipfile.ZipFile(file, "w") as target:
            for name in source.namelist():
                content = source.read(name)
                if re.fullmatch(r"Contents/section\d+\.xml", name):
                    opening = re.search(rb"<hs:sec[^>]*>", content).group()
                    content = opening + (body.encode() if "section0" in name else b"") + b"</hs:sec>"
                target.writestr(name, content)
        return file.getvalue()

    return make


@pytest.fixture(scope="session")
def long_document(document_with):
    """Some hundreds of pages, which take long enough to be interrupted."""
    return document_with(*["도서관은 시민 누구나 이용할 수 있는 공간입니다. " * 20] * 3000)
