//! Paragraphs and the lists that hold them.

use super::lines::Starts;
use super::syntax::{Item, Para, code};
use super::{Reader, charset};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::paragraph::ParagraphBuilder;
use crate::warning::WarningKind;

impl<'a> Reader<'a> {
    pub(super) fn list(&mut self, paras: &[Para<'a>]) -> TextList {
        let cx = self.cx;
        let paras = paras.iter().take_while(|_| cx.goes_on());
        let paragraphs = cx.nested(|| paras.map(|para| self.paragraph(para, None)).collect());
        TextList { paragraphs, ..TextList::default() }
    }

    /// The last list of a special character: its text or its caption.
    pub(super) fn last_list(&mut self, item: &Item<'a>) -> TextList {
        item.lists.last().map(|paras| self.list(paras)).unwrap_or_default()
    }

    /// A paragraph, at which new `columns` may start.
    pub(super) fn paragraph(&mut self, para: &Para<'a>, columns: Option<Columns>) -> Paragraph {
        let mut builder = ParagraphBuilder::new(self.cx);
        let mut starts = Starts::new(para.lines);
        let mut shape = self.para_shape(para.shape, para.flags);
        builder.shape =
            para.items.first().map(|item| self.char_shape(item.shape)).unwrap_or_default();
        starts.reach(0, builder.position());
        columns.into_iter().for_each(|columns| builder.control(Control::Columns(columns)));

        for item in &para.items {
            builder.shape = self.char_shape(item.shape);
            starts.reach(item.start, builder.position());
            match item.code {
                None => {
                    // Text is added line by line, since a code may become several characters.
                    let (mut rest, mut start) = (item.data, item.start);
                    while !rest.is_empty() {
                        let piece = rest.take(starts.until_next(start).saturating_mul(2));
                        self.text(piece, &mut builder);
                        start += piece.len() / 2;
                        starts.reach(start, builder.position());
                    }
                }
                Some(code::OUTLINE) => shape = self.with_number(shape, item.data),
                Some(code) => self.special(code, item, &mut builder),
            }
        }
        let paragraph = Paragraph { shape, style: Id::new(para.style.into()), ..builder.finish() };
        Paragraph { lines: self.lines(para, &paragraph, starts), ..paragraph }
    }

    /// Adds a string of 16-bit codes.
    pub(super) fn text(&self, codes: Bytes, builder: &mut ParagraphBuilder) {
        let text = charset::string(codes);
        if text.contains(char::REPLACEMENT_CHARACTER) {
            let message =
                "some rare Hanja or symbols of HWP 3.0 are not known and are shown as \u{FFFD}";
            self.cx.warn(WarningKind::MissingGlyph, message);
        }
        builder.text(&text);
    }
}

/// The text of `paras` without their special characters, a line for each.
pub fn plain_text(paras: &[Para]) -> String {
    let lines = paras.iter().map(|para| {
        let pieces = para.items.iter().map(|item| match item.code {
            None => charset::string(item.data),
            Some(code::TAB | code::BINDING_SPACE | code::FIXED_WIDTH_SPACE) => " ".into(),
            Some(_) => String::new(),
        });
        pieces.collect::<String>()
    });
    lines.collect::<Vec<_>>().join("\n")
}
