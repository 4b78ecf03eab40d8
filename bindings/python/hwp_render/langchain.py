"""A loader for LangChain. It needs the extra `hwp-render[langchain]`."""

import dataclasses
import os
from collections.abc import Iterable, Iterator

from langchain_core.document_loaders import BaseLoader
from langchain_core.documents import Document

from . import _document
from ._fonts import Fonts
from .structure import Block, Chart, Equation, Heading, ListItem, Picture, Table, TextBlock, TextBox

__all__ = ["HwpLoader"]


class HwpLoader(BaseLoader):
    """Loads an HWP or HWPX file as one document for each heading, paragraph, table or other block.

    The blocks of the body come in reading order, and then those of the notes. Their metadata is:

    - `source`: the path;
    - `kind`: that of the block, such as "paragraph" or "table";
    - `heading`: the last heading so far, or "";
    - `page`, `x`, `y`, `width`, `height`: its first box, with pages counted from 1 and lengths in
      points from the top left corner;
    - `boxes`: only if it spans pages or columns, the list of all its boxes.
    """

    def __init__(
        self, file_path: str | os.PathLike[str], *, password: str | None = None, fonts: Fonts | None = None
    ) -> None:
        self.file_path = os.fspath(file_path)
        self._password, self._fonts = password, fonts

    def lazy_load(self) -> Iterator[Document]:
        structure = _document.open(self.file_path, password=self._password, fonts=self._fonts).structure
        yield from self._documents(structure.blocks)
        for note in structure.notes:
            yield from self._documents(note.blocks)

    def _documents(self, blocks: Iterable[Block]) -> Iterator[Document]:
        heading = ""
        for block in _without_frames(blocks):
            text = _text_of(block)
            heading = text if isinstance(block, Heading) else heading
            if not text.strip():
                continue
            boxes = [dataclasses.asdict(box) for box in block.boxes]
            metadata: dict[str, object] = {"source": self.file_path, "kind": block.kind, "heading": heading}
            metadata.update(boxes[0] if boxes else {})
            if len(boxes) > 1:
                metadata["boxes"] = boxes
            yield Document(page_content=text, metadata=metadata)


def _without_frames(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks, with each text box replaced by its caption and its content."""
    for block in blocks:
        if isinstance(block, TextBox):
            yield from _without_frames(block.caption + block.blocks)
        else:
            yield block


def _text_of(block: Block) -> str:
    """A block as plain text, after its caption."""
    return "\n".join(filter(None, [*map(_text_of, block.caption), *_lines_of(block)]))


def _lines_of(block: Block) -> list[str]:
    match block:
        case Heading(label=str(label)) | ListItem(label=str(label)):
            return [f"{label} {block.text}"]
        case TextBlock():
            return [block.text]
        case Table():
            rows: dict[int, list[str]] = {}
            for cell in block.cells:
                rows.setdefault(cell.row, []).append(" ".join(map(_text_of, cell.blocks)))
            return [" | ".join(cells) for cells in rows.values() if any(cells)]
        case Picture():
            return [block.description or "", *map(_text_of, block.blocks)]
        case TextBox():
            return list(map(_text_of, block.blocks))
        case Equation():
            return [f"${block.latex}$"]
        case Chart():
            values = (
                f"{series.name}, {category}: {value:.15g}"
                for series in block.series
                for category, value in zip(series.categories, series.values, strict=False)
                if value is not None
            )
            return [block.title or "", block.description or "", *values]
    return []
