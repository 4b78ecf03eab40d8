"""Documents and their pages."""

from __future__ import annotations

import builtins
import html
import io
import json
import math
import operator
import os
from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from . import _native
from ._errors import NoSuchPageError
from ._fonts import Fonts, default_fonts
from .structure import Block, Structure, _structure_from_json

# A notebook shows this many pages of a document, each at most this many pixels high or wide.
_PAGES_SHOWN = 4
_SHOWN_SIZE = 480


class BinaryFile(Protocol):
    def read(self) -> bytes: ...


@dataclass(frozen=True)
class DocumentWarning:
    """Something that the pages do not show as the document has it."""

    kind: str
    """Such as "missing-picture" or "missing-glyph". Later releases may add kinds."""
    message: str
    """One sentence, which may quote the document."""
    page: int | None
    """The page that it happened on, counted from 1, if it belongs to one."""

    def __str__(self) -> str:
        return self.message if self.page is None else f"page {self.page}: {self.message}"


class _DrawingWarnings:
    """The warnings that have come with the files of one document."""

    def __init__(self) -> None:
        # A dictionary serves as a set that keeps its order.
        self.seen: dict[DocumentWarning, None] = {}

    def take_from(self, file: _native._File) -> bytes:
        """Keeps the warnings of `file`, and returns its bytes."""
        data, warnings = file
        self.seen.update({DocumentWarning(*fields): None for fields in warnings})
        return data


def open(
    source: str | os.PathLike[str] | bytes | bytearray | memoryview | BinaryFile,
    *,
    password: str | None = None,
    fonts: Fonts | None = None,
    reflow: bool = False,
    break_tall_tables: bool = False,
    limits: Mapping[str, int] | None = None,
) -> Document:
    """Reads a document. Its format is told by its content, and it is laid out when first needed.

    Args:
        source: A path, the bytes of a file, or a file that is open in binary mode.
        password: The password of a protected document.
        fonts: By default the bundled and the installed fonts, as in the command.
        reflow: Ignores the line breaks that the document stores.
        break_tall_tables: Breaks a table whose last rows would otherwise run off the paper.
        limits: The most that the document may cost, by name, such as `{"pages": 500}`.

    Raises:
        OSError: The file cannot be read.
        Error: It is no document, or is damaged, locked or past a limit.
    """
    native = _native.Document(_bytes_of(source), password, dict(limits or {}))
    return Document(native, fonts or default_fonts(), reflow, break_tall_tables)


def _bytes_of(source: object) -> bytes:
    if isinstance(source, str | os.PathLike):
        with builtins.open(source, "rb") as file:
            return file.read()
    if isinstance(source, io.TextIOBase):
        raise TypeError("the file is open in text mode; open it with 'rb'")
    data = source.read() if hasattr(source, "read") else source
    if not isinstance(data, bytes | bytearray | memoryview):
        raise TypeError(f"a document is a path, bytes or a binary file, not {type(data).__name__}")
    return bytes(data)


class Document:
    """A document, as `open` returns it. Several threads may use it at once.

    Where a method takes `pages`, that is a page number or several, counted from 1, such as
    `range(1, 4)`. Only those pages are made, which is much faster for a long document.
    """

    def __init__(self, native: _native.Document, fonts: Fonts, reflow: bool, break_tall_tables: bool) -> None:
        self._native = native
        self._settings = (fonts._native, reflow, break_tall_tables)
        self._whole: _native.Pages | None = None
        self._pages: tuple[Page, ...] | None = None
        self._structure: Structure | None = None
        self._drawing_warnings = _DrawingWarnings()

    @property
    def format(self) -> str:
        """The format that it was stored in: "hwp5", "hwpx", "hwp3" or "hwpml"."""
        return self._native.format

    @property
    def title(self) -> str | None:
        """The title in its summary."""
        return self._native.title

    @property
    def author(self) -> str | None:
        """The author in its summary."""
        return self._native.author

    @property
    def pages(self) -> Sequence[Page]:
        """Its pages. As in any sequence, the first has the index 0."""
        whole = self._laid_out(None)
        if self._pages is None:
            self._pages = tuple(Page(whole, size, self._drawing_warnings) for size in whole.sizes())
        return self._pages

    @property
    def warnings(self) -> tuple[DocumentWarning, ...]:
        """What its pages do not show as the document has it.

        Pictures are decoded only when they are drawn, so look at this after making a file.
        """
        of_layout = [DocumentWarning(*fields) for fields in self._laid_out(None).warnings()]
        return tuple(dict.fromkeys([*of_layout, *self._drawing_warnings.seen]))

    @property
    def structure(self) -> Structure:
        """Its blocks, notes, fields and furniture, each with its boxes on the pages."""
        if self._structure is None:
            self._structure = _structure_from_json(json.loads(self.to_json()))
        return self._structure

    @property
    def blocks(self) -> Sequence[Block]:
        """The headings, paragraphs, tables and pictures of its body, in reading order."""
        return self.structure.blocks

    def to_pdf(
        self,
        *,
        tagged: bool = False,
        standard: Literal["a-2b", "ua-1"] | None = None,
        pages: int | Iterable[int] | None = None,
    ) -> bytes:
        """The pages as one PDF file.

        Args:
            tagged: Adds a structure tree, for screen readers.
            standard: PDF/A-2b for archiving, or PDF/UA-1 for accessibility.
        """
        return self._drawing_warnings.take_from(self._laid_out(pages).to_pdf(tagged, standard))

    def to_markdown(
        self, *, page_markers: bool = False, picture_folder: str | None = None, pages: int | Iterable[int] | None = None
    ) -> str:
        """The body and the notes as CommonMark with GitHub's tables.

        Args:
            page_markers: Writes a comment such as `<!-- page 2 -->` where a page begins.
            picture_folder: Links each picture as a file in this folder. Write `picture_files` there.
        """
        return self._laid_out(pages).to_markdown(page_markers, picture_folder)

    def to_json(self, *, pages: int | Iterable[int] | None = None) -> str:
        """The `structure` as JSON, with the pages' sizes and the warnings."""
        return self._laid_out(pages).to_json()

    def picture_files(self, *, pages: int | Iterable[int] | None = None) -> dict[str, bytes]:
        """The PNG or JPEG file of each picture, by the name that the Markdown and the blocks give it."""
        return {name: self._drawing_warnings.take_from(file) for name, file in self._laid_out(pages).picture_files()}

    def thumbnail(self, size: int = 256) -> bytes:
        """The first page as a PNG file whose longer side has `size` pixels. No other page is laid out."""
        first = self._laid_out(1 if self._whole is None else None)
        return Page(first, first.sizes()[0], self._drawing_warnings).to_png(size=size)

    def _laid_out(self, pages: int | Iterable[int] | None) -> _native.Pages:
        if pages is None:
            if self._whole is None:
                self._whole = self._native.layout(*self._settings, None)
            return self._whole
        numbers = {operator.index(number) for number in (pages if isinstance(pages, Iterable) else [pages])}
        if not numbers or min(numbers) < 1:
            raise ValueError("name at least one page, counted from 1")
        chosen = self._native.layout(*self._settings, sorted(numbers))
        missing = numbers.difference(number for number, _, _ in chosen.sizes())
        if missing:
            raise NoSuchPageError(f"there is no page {min(missing)}; the last is page {len(self.pages)}")
        return chosen

    def __repr__(self) -> str:
        return f"<hwp_render.Document format={self.format!r} title={self.title!r}>"

    def _repr_html_(self) -> str:
        pages = self.pages
        pictures = "".join(
            f'<img alt="Page {page.number}" style="display:inline;border:1px solid #ccc;margin:4px" '
            f'src="data:image/png;base64,{b64encode(page.to_png(size=_SHOWN_SIZE)).decode()}">'
            for page in pages[:_PAGES_SHOWN]
        )
        return f"<p>{html.escape(self.title or 'Document')} (pages: {len(pages)})</p>{pictures}"


class Page:
    """One page of a document. In a notebook it shows itself."""

    number: int
    """Its position in the document, counted from 1, whatever number is printed on it."""
    width: float
    """In points."""
    height: float
    """In points."""

    def __init__(self, native: _native.Pages, size: tuple[int, float, float], warnings: _DrawingWarnings) -> None:
        self._native, self._warnings = native, warnings
        self.number, self.width, self.height = size

    @property
    def text(self) -> str:
        """Its lines as they are drawn, each with a line feed. `Document.blocks` has whole paragraphs."""
        return self._native.text(self.number)

    def to_svg(self) -> str:
        """The page as a self-contained SVG file."""
        return self._warnings.take_from(self._native.to_svg(self.number)).decode()

    def to_png(self, dpi: float | None = None, *, size: int | None = None) -> bytes:
        """The page as a PNG file, at `dpi` or with `size` pixels on its longer side. The default is the command's."""
        if dpi is not None and size is not None:
            raise ValueError("give dpi or size, not both")
        if any(value is not None and not 0 < value < math.inf for value in (dpi, size)):
            raise ValueError("dpi and size must be positive")
        return self._warnings.take_from(self._native.to_png(self.number, dpi, size))

    def __repr__(self) -> str:
        return f"<hwp_render.Page {self.number}, {self.width:g} × {self.height:g} pt>"

    def _repr_png_(self) -> bytes:
        return self.to_png(dpi=96)
