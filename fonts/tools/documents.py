"""Read just enough of HWP and HWPX files to know which font sets each character."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import olefile  # type: ignore[import-untyped]

SCRIPTS = ["hangul", "latin", "hanja", "japanese", "other", "symbol", "user"]
ID_MAPPINGS, FACE_NAME, CHAR_SHAPE, PARA_TEXT, PARA_CHAR_SHAPE = 17, 19, 21, 67, 68
ONE_UNIT_CONTROLS = {0, 10, 13, *range(24, 32)}


Shape = tuple[str, ...]
"""A character shape: the name of a font for each of SCRIPTS."""
Paragraph = list[tuple[str, Shape]]


def paragraphs(path: Path) -> list[Paragraph]:
    """Each paragraph's characters. Protected and older documents have none."""
    if zipfile.is_zipfile(path) and not olefile.isOleFile(str(path)):
        return list(from_hwpx(zipfile.ZipFile(path)))
    return list(from_hwp(olefile.OleFileIO(str(path)))) if olefile.isOleFile(str(path)) else []


def records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """The tag and payload of each record of a binary stream."""
    at = 0
    while at + 4 <= len(data):
        (header,) = struct.unpack_from("<I", data, at)
        size, at = header >> 20, at + 4
        if size == 0xFFF:
            (size,), at = struct.unpack_from("<I", data, at), at + 4
        yield header & 0x3FF, data[at : at + size]
        at += size


def binary_shapes(doc_info: bytes) -> list[Shape]:
    fonts: list[str] = []
    shapes: list[Shape] = []
    firsts = [0] * 7
    for tag, data in records(doc_info):
        if tag == ID_MAPPINGS:
            counts = struct.unpack_from("<7i", data, 4)
            firsts = [sum(counts[:script]) for script in range(7)]
        elif tag == FACE_NAME:
            fonts.append(data[3 : 3 + 2 * data[1]].decode("utf-16le"))
        elif tag == CHAR_SHAPE:
            ids = struct.unpack_from("<7H", data)
            named = tuple(fonts[min(first + i, len(fonts) - 1)] for first, i in zip(firsts, ids, strict=True))
            shapes.append(named)
    return shapes


def binary_characters(text: bytes) -> Iterator[tuple[int, str]]:
    """The characters of a paragraph with their positions, controls left out."""
    at = 0
    while 2 * at + 2 <= len(text):
        (unit,) = struct.unpack_from("<H", text, 2 * at)
        length = 2 if 0xD800 <= unit < 0xDC00 else 1 if unit >= 32 or unit in ONE_UNIT_CONTROLS else 8
        if unit >= 32:
            yield at, text[2 * at : 2 * (at + length)].decode("utf-16le", "replace")[0]
        at += length


def from_hwp(file: olefile.OleFileIO) -> Iterator[Paragraph]:
    flags = file.openstream("FileHeader").read()[36]
    if flags & 6:
        return

    def stream(name: str | list[str]) -> bytes:
        data: bytes = file.openstream(name).read()
        return zlib.decompressobj(-15).decompress(data) if flags & 1 else data

    shapes, text = binary_shapes(stream("DocInfo")), b""
    for section in (name for name in file.listdir() if name[0] == "BodyText"):
        for tag, data in records(stream(section)):
            if tag == PARA_TEXT:
                text = data
            elif tag == PARA_CHAR_SHAPE and text:
                changes = [(start, shapes[i]) for start, i in struct.iter_unpack("<II", data) if i < len(shapes)]
                yield [(c, [s for start, s in changes if start <= at][-1]) for at, c in binary_characters(text)]
                text = b""


def from_hwpx(file: zipfile.ZipFile) -> Iterator[Paragraph]:
    header = ElementTree.fromstring(file.read("Contents/header.xml"))
    fonts = {
        (group.attrib["lang"].lower(), font.get("id")): font.attrib["face"]
        for group in header.iterfind(".//{*}fontface")
        for font in group
    }
    shapes = {
        shape.get("id"): tuple(fonts.get((script, reference.get(script)), "") for script in SCRIPTS)
        for shape in header.iterfind(".//{*}charPr")
        for reference in shape.iterfind("{*}fontRef")
    }
    for name in (name for name in file.namelist() if name.startswith("Contents/section")):
        for paragraph in ElementTree.fromstring(file.read(name)).iterfind(".//{*}p"):
            yield [
                (c, shapes[run.get("charPrIDRef")])
                for run in paragraph.iterfind("{*}run")
                if run.get("charPrIDRef") in shapes
                for text in run.iterfind("{*}t")
                for c in "".join(text.itertext())
            ]
