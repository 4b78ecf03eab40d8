"""Renders Korean HWP and HWPX documents to PDF, SVG, PNG, Markdown and structured data.

    import hwp_render

    document = hwp_render.open("report.hwp")
    pdf = document.to_pdf()
    picture = document.pages[0].to_png(dpi=150)

The types of a document's blocks are in `hwp_render.structure`.

본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.
"""

import os as _os

from . import _native, structure
from ._document import Document, DocumentWarning, Page, open
from ._errors import (
    DamagedError,
    DrmError,
    Error,
    FontError,
    InternalError,
    LimitError,
    NoSuchPageError,
    PasswordError,
    PdfError,
    ProtectedError,
    UnknownFormatError,
)
from ._fonts import Fonts

__version__: str = _native.VERSION
__all__ = [
    "DamagedError",
    "Document",
    "DocumentWarning",
    "DrmError",
    "Error",
    "FontError",
    "Fonts",
    "InternalError",
    "LimitError",
    "NoSuchPageError",
    "Page",
    "PasswordError",
    "PdfError",
    "ProtectedError",
    "UnknownFormatError",
    "open",
    "structure",
]

if hasattr(_os, "register_at_fork"):
    _os.register_at_fork(
        before=_native.before_fork,
        after_in_parent=lambda: _native.after_fork(in_child=False),
        after_in_child=lambda: _native.after_fork(in_child=True),
    )
