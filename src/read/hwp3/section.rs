//! The one section of a document: its paper, notes, border and columns.

use super::syntax::Para;
use super::{Reader, definitions, length};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::values;

impl<'a> Reader<'a> {
    /// The section that the document's `info` describes.
    pub(super) fn section(&mut self, info: Bytes, body: &[Para<'a>]) -> Section {
        let paper = paper(info);
        let first = |offset| info.at(offset).u16().max(1).into();
        self.document.first_numbers =
            FirstNumbers { page: first(98), footnote: first(100), ..FirstNumbers::default() };

        // Every paragraph's shape tells its columns.
        let mut current = None;
        let mut break_before = None;
        let mut paragraphs = Vec::with_capacity(body.len());
        for para in body.iter().take_while(|_| self.cx.goes_on()) {
            let columns = columns(para.shape.at(172));
            let width = paper.size.width - paper.margins.horizontal() - paper.gutter;
            self.column_width = (width + columns.gap) / columns.count.into() - columns.gap;
            let changed = current.replace(columns.clone()).is_none_or(|before| before != columns);
            paragraphs.push(Paragraph {
                break_before,
                ..self.paragraph(para, changed.then_some(columns))
            });
            // A break is stored with the paragraph that it ends.
            break_before = values::break_before(para.flags.has(1), para.flags.has(0));
        }

        let default = values::default_section();
        let footnotes = notes(info, self.note_suffix, default.footnotes);
        Section {
            paper,
            hide_empty_lines: info.at(122).u8() != 0,
            endnotes: NoteSettings { style: footnotes.style, ..default.endnotes },
            footnotes,
            page_borders: self.page_border(info).into_iter().collect(),
            paragraphs,
            ..default
        }
    }

    fn page_border(&mut self, info: Bytes) -> Option<PageBorder> {
        let (line, image) = (definitions::line(info.at(120).u8()), self.background());
        (line.is_some() || image.is_some()).then(|| {
            let fill = Fill { image, ..Fill::default() };
            let border_fill =
                BorderFill { borders: Sides::splat(line), fill, ..BorderFill::default() };
            PageBorder {
                border_fill: Some(self.document.border_fills.push(border_fill)),
                offsets: info.at(112).sides(length),
                ..PageBorder::default()
            }
        })
    }
}

fn paper(info: Bytes) -> Paper {
    let mut data = info.at(6);
    let [height, width, top, bottom, left, right, header, footer, gutter] =
        std::array::from_fn(|_| length(&mut data));
    Paper {
        size: values::sheet(Extent::new(width, height), info.at(5).u8() != 0),
        margins: Sides { left, right, top, bottom },
        header,
        footer,
        gutter,
        binding: Binding::Left,
    }
}

fn notes(info: Bytes, suffix: Option<char>, default: NoteSettings) -> NoteSettings {
    let mut data = info.at(104);
    let [above_separator, below_separator, between_notes] =
        std::array::from_fn(|_| length(&mut data));
    let separator = info.at(111).u8();
    NoteSettings {
        style: NumberStyle { suffix, ..default.style },
        separator: default.separator.filter(|_| separator < 3),
        separator_length: match separator {
            1 => SeparatorLength::ThirdOfColumn,
            2 => SeparatorLength::Column,
            _ => default.separator_length,
        },
        above_separator,
        below_separator,
        between_notes,
        ..default
    }
}

fn columns(mut data: Bytes) -> Columns {
    match (data.u8(), definitions::line(data.u8()), length(&mut data)) {
        (count @ 2.., separator, gap) => Columns { count, gap, separator, ..Columns::default() },
        _ => Columns::default(),
    }
}
