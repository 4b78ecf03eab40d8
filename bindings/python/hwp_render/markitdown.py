"""A plugin for markitdown, which finds it with `--use-plugins`. It needs the extra `hwp-render[markitdown]`."""

from typing import Any, BinaryIO

from markitdown import DocumentConverter, DocumentConverterResult, MarkItDown, StreamInfo

from . import _document

__all__ = ["HwpConverter", "register_converters"]
__plugin_interface_version__ = 1

_EXTENSIONS = {".hwp", ".hwpx", ".hwt", ".hwtx", ".hml", ".owpml"}
_MEDIA_TYPES = {
    "application/haansofthwp",
    "application/haansofthwpx",
    "application/hwp+zip",
    "application/vnd.hancom.hwp",
    "application/vnd.hancom.hwpx",
    "application/x-hwp",
}
# An HWPX file is a ZIP archive, and markitdown's own converter of those would take it. Lower comes first.
_PRIORITY = -1.0


class HwpConverter(DocumentConverter):
    """Converts HWP and HWPX documents. Pass `hwp_password=` to `convert` for a protected one."""

    def accepts(self, file_stream: BinaryIO, stream_info: StreamInfo, **kwargs: Any) -> bool:
        extension, media_type = stream_info.extension or "", stream_info.mimetype or ""
        return extension.lower() in _EXTENSIONS or media_type.lower() in _MEDIA_TYPES

    def convert(self, file_stream: BinaryIO, stream_info: StreamInfo, **kwargs: Any) -> DocumentConverterResult:
        document = _document.open(file_stream, password=kwargs.get("hwp_password"))
        return DocumentConverterResult(document.to_markdown(), title=document.title)


def register_converters(markitdown: MarkItDown, **kwargs: Any) -> None:
    """Called by markitdown when it loads its plugins."""
    markitdown.register_converter(HwpConverter(), priority=_PRIORITY)
