"""The LangChain loader and the markitdown plugin, against the real packages."""

import hwp_render
import pytest
from hwp_render.langchain import HwpLoader
from langchain_core.document_loaders import BaseLoader
from markitdown import MarkItDown


def test_langchain_documents_carry_their_page_and_box(document_with, tmp_path):
    path = tmp_path / "보고서.hwpx"
    path.write_bytes(document_with("짧은 문단", "쪽을 넘는 긴 문단. " * 400))
    loader = HwpLoader(path)
    short, long = loader.load()
    box = hwp_render.open(path).blocks[0].boxes[0]
    assert isinstance(loader, BaseLoader) and short.page_content == "짧은 문단"
    assert short.metadata == {"source": str(path), "kind": "paragraph", "heading": "", **vars(box)}
    assert [own["page"] for own in long.metadata["boxes"]][:2] == [1, 2]


def test_langchain_loses_no_text_of_tables_boxes_and_notes(sample):
    loaded = "\n".join(document.page_content for document in HwpLoader(sample).lazy_load())
    structure = hwp_render.open(sample).structure
    blocks = [*structure.blocks, *(block for note in structure.notes for block in note.blocks)]
    texts = [inner.text for block in blocks for inner in block.walk() if hasattr(inner, "text")]
    assert len(texts) > len(structure.blocks) and [text for text in texts if text not in loaded] == []


@pytest.mark.parametrize("extension", [".hwp", ".hwpx"])
def test_markitdown_finds_the_plugin(sample, extension):
    path = sample.with_suffix(extension)
    result = MarkItDown(enable_plugins=True).convert(path)
    document = hwp_render.open(path)
    # markitdown tidies the white space.
    assert (result.markdown.split(), result.title) == (document.to_markdown().split(), document.title)
