"""The types of a document's structure. They have the fields of the JSON that `Document.to_json` gives.

Tell blocks apart by their class, with `isinstance` or `match`, or by their `kind`. Later releases may
add classes and fields.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

__all__ = [
    "Block",
    "Box",
    "Cell",
    "Chart",
    "Equation",
    "Field",
    "Heading",
    "Line",
    "ListItem",
    "Note",
    "Paragraph",
    "Picture",
    "Series",
    "Span",
    "Structure",
    "Table",
    "TextBlock",
    "TextBox",
]


@dataclass(frozen=True, kw_only=True)
class Box:
    """An upright rectangle on a page, in points from the top left corner. Pages count from 1."""

    page: int
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True, kw_only=True)
class Line(Box):
    """The text that one line of a page shows, with its box."""

    text: str


@dataclass(frozen=True, kw_only=True)
class Span:
    """A stretch of text that is alike throughout."""

    text: str
    """For an equation this is its LaTeX, and for a note its mark."""
    bold: bool = False
    italic: bool = False
    underline: bool = False
    strikeout: bool = False
    superscript: bool = False
    subscript: bool = False
    link: str | None = None
    """The address that it leads to."""
    note: int | None = None
    """The `id` of the note that it is the mark of."""
    script: str | None = None
    """The source of the equation that it is, in Hancom's language."""


@dataclass(frozen=True, kw_only=True)
class Block:
    """A unit of content. It is one block however many pages it spans."""

    kind: str
    boxes: tuple[Box, ...]
    """One for each page or column that it lies in, without its caption."""
    caption: tuple[Block, ...] = ()

    def walk(self) -> Iterator[Block]:
        """This block, and then those of its caption and those within it, at any depth."""
        yield self
        for block in (*self.caption, *self._inner()):
            yield from block.walk()

    def _inner(self) -> tuple[Block, ...]:
        return ()


@dataclass(frozen=True, kw_only=True)
class TextBlock(Block):
    """A heading, a paragraph or a list item."""

    text: str
    spans: tuple[Span, ...]
    """The text, divided where its emphasis or its meaning changes."""
    lines: tuple[Line, ...]
    """The text, divided where its lines end on the page."""


@dataclass(frozen=True, kw_only=True)
class Paragraph(TextBlock):
    """An ordinary paragraph."""


@dataclass(frozen=True, kw_only=True)
class Heading(TextBlock):
    """The title of the document or of a part of it. Levels count from 1."""

    level: int
    label: str | None
    """Its number, such as "제1장", which is not part of its text."""
    inferred: bool
    """The document does not call it a heading: it was told by its number and its look."""


@dataclass(frozen=True, kw_only=True)
class ListItem(TextBlock):
    """A paragraph with an automatic number or bullet, which is its label. Levels count from 1."""

    level: int
    label: str | None
    numbered: bool


@dataclass(frozen=True, kw_only=True)
class Cell:
    """A cell of a table. Rows and columns count from 0."""

    row: int
    column: int
    row_span: int
    column_span: int
    header: bool
    blocks: tuple[Block, ...]
    boxes: tuple[Box, ...]


@dataclass(frozen=True, kw_only=True)
class Table(Block):
    """A table, with its cells by row and then by column."""

    rows: int
    columns: int
    header_rows: int
    cells: tuple[Cell, ...]

    def _inner(self) -> tuple[Block, ...]:
        return tuple(block for cell in self.cells for block in cell.blocks)


@dataclass(frozen=True, kw_only=True)
class Picture(Block):
    """A picture, a drawing or an embedded object."""

    description: str | None
    file: str
    """Its key in `Document.picture_files`."""
    blocks: tuple[Block, ...]
    """The text of the shapes that are grouped with it."""

    def _inner(self) -> tuple[Block, ...]:
        return self.blocks


@dataclass(frozen=True, kw_only=True)
class Series:
    """One series of a chart. A blank value is `None`."""

    name: str
    categories: tuple[str, ...]
    values: tuple[float | None, ...]


@dataclass(frozen=True, kw_only=True)
class Chart(Block):
    """A chart with its data."""

    title: str | None
    description: str | None
    series: tuple[Series, ...]


@dataclass(frozen=True, kw_only=True)
class Equation(Block):
    """An equation that is not part of a sentence, in Hancom's language and in LaTeX."""

    script: str
    latex: str


@dataclass(frozen=True, kw_only=True)
class TextBox(Block):
    """A shape with text, or a table that only frames its text."""

    blocks: tuple[Block, ...]

    def _inner(self) -> tuple[Block, ...]:
        return self.blocks


@dataclass(frozen=True, kw_only=True)
class Note:
    """A "footnote" or an "endnote", which `Span.note` refers to by its `id`."""

    id: int
    kind: str
    label: str | None
    blocks: tuple[Block, ...]


@dataclass(frozen=True, kw_only=True)
class Field:
    """A field that is there to be filled in (누름틀), or a form control."""

    kind: str
    name: str | None
    value: str
    checked: bool | None
    boxes: tuple[Box, ...]


@dataclass(frozen=True, kw_only=True)
class Structure:
    """All the content of a document."""

    blocks: tuple[Block, ...]
    """The body in reading order."""
    notes: tuple[Note, ...]
    fields: tuple[Field, ...]
    furniture: tuple[Line, ...]
    """The lines of headers, footers, page numbers, master pages and repeated table headers."""


_T = TypeVar("_T")
_Json = dict[str, Any]

_BLOCK_CLASSES: dict[str, type[Block]] = {
    "heading": Heading,
    "paragraph": Paragraph,
    "list-item": ListItem,
    "table": Table,
    "picture": Picture,
    "chart": Chart,
    "equation": Equation,
    "text-box": TextBox,
}


def _from_json(cls: Callable[..., _T], values: _Json) -> _T:
    """An object with `values` as its fields. Each list among them becomes a tuple of objects."""
    return cls(**{key: _items(key, own) if isinstance(own, list) else own for key, own in values.items()})


def _items(key: str, items: list[Any]) -> tuple[object, ...]:
    if key in ("blocks", "caption"):
        return tuple(_from_json(_BLOCK_CLASSES[item["kind"]], item) for item in items)
    if key in _ITEM_CLASSES:
        return tuple(_from_json(_ITEM_CLASSES[key], item) for item in items)
    return tuple(items)


_ITEM_CLASSES: dict[str, Callable[..., object]] = {
    "boxes": Box,
    "cells": Cell,
    "fields": Field,
    "furniture": Line,
    "lines": Line,
    "notes": Note,
    "series": Series,
    "spans": Span,
}


def _structure_from_json(file: _Json) -> Structure:
    return _from_json(Structure, {field.name: file[field.name] for field in dataclasses.fields(Structure)})
