"""Writes small PDF files whose figures are known."""

import pymupdf

LINES = ["The quick brown fox jumps over the lazy dog", "Figure 3 shows what all the others say"]


def write_pdf(path, lines=LINES, pages=1, shift=0.0, size=(300, 200), scale=1, fill=None, **text_options):
    with pymupdf.open() as document:
        for _ in range(pages):
            page = document.new_page(width=size[0] * scale, height=size[1] * scale)
            for index, line in enumerate(lines):
                origin = (20 * scale, (40 + 40 * index + shift) * scale)
                page.insert_text(origin, line, fontsize=11 * scale, **text_options)
            if fill:
                page.draw_rect((20, 120, 280, 180), color=None, fill=fill)
        document.save(path, no_new_id=True)
    return path
