//! Special characters other than objects.

use super::syntax::{Item, code};
use super::{Reader, charset, date};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::field::StoredField;
use crate::read::paragraph::{CONTROL_UNITS, ParagraphBuilder};
use crate::read::{codes, values};

impl<'a> Reader<'a> {
    /// Adds what the special character `item` stands for.
    pub(super) fn special(&mut self, code: u16, item: &Item<'a>, builder: &mut ParagraphBuilder) {
        let data = item.data;
        match code {
            code::TAB => builder.push(Content::Tab, CONTROL_UNITS),
            code::HYPHEN => builder.char(SOFT_HYPHEN),
            code::BINDING_SPACE => builder.char(NO_BREAK_SPACE),
            code::FIXED_WIDTH_SPACE => builder.char(FIXED_SPACE),
            code::DATE => builder.text(&date::text(data)),
            code::MAIL_MERGE => builder.text(&format!("{{{{{}}}}}", charset::byte_string(data))),
            // A reference holds the text that it shows; a target holds none.
            code::CROSS_REFERENCE => self.text(data.at(46), builder),
            code::FIELD => field(data, builder),
            code::BOX => self.add_box(item, builder),
            code::PICTURE => builder.object(self.picture(item)),
            code::LINE => builder.object(self.rule(item)),
            _ => self.control(code, item).into_iter().for_each(|control| builder.control(control)),
        }
    }

    fn control(&mut self, code: u16, item: &Item<'a>) -> Option<Control> {
        let mut data = item.data;
        Some(match code {
            code::BOOKMARK => Control::Bookmark(charset::string(data.take(32))),
            code::RUNNING => {
                let side = codes::PAGE_SIDE.code(data.at(9).u8());
                let running = Running { side, text: self.last_list(item) };
                if data.at(8).u8() == 0 {
                    Control::Header(running)
                } else {
                    Control::Footer(running)
                }
            }
            code::NOTE => {
                let note = values::note_numbered_inside(self.last_list(item));
                if data.at(10).u16() == 0 {
                    Control::Footnote(note)
                } else {
                    Control::Endnote(note)
                }
            }
            code::NUMBER => {
                let (counter, stored) = (codes::COUNTER.code(data.u16()), data.u16().into());
                let in_note = matches!(counter, Counter::Footnote | Counter::Endnote);
                let style = NumberStyle {
                    suffix: self.note_suffix.filter(|_| in_note),
                    ..NumberStyle::default()
                };
                Control::AutoNumber(AutoNumber { counter, stored, style })
            }
            code::NEW_NUMBER => Control::NewNumber {
                counter: codes::COUNTER.code(data.u16()),
                value: data.u16().into(),
            },
            code::PAGE_NUMBER => Control::PageNumber(page_number(data)),
            code::PAGE_CONTROL if data.u16() == 0 => Control::PageParity(PageSide::Odd),
            code::PAGE_CONTROL => {
                let [header, footer, page_number, border] =
                    [0, 1, 2, 3].map(|bit| data.at(0).flags16().has(bit));
                Control::Hide(Hidden { header, footer, page_number, border, ..Hidden::default() })
            }
            code::OVERLAP => {
                Control::Overlap(Overlap { text: charset::string(data), ..Overlap::default() })
            }
            _ => return None,
        })
    }
}

/// Three formats, and the same three between dashes.
fn page_number(mut data: Bytes) -> PageNumber {
    const FORMATS: [NumberFormat; 3] =
        [NumberFormat::Digit, NumberFormat::UpperRoman, NumberFormat::LowerRoman];
    let (position, look) = (codes::PAGE_NUMBER_POSITION.code(data.u16()), usize::from(data.u16()));
    let style = NumberStyle { format: FORMATS[look % FORMATS.len()], ..NumberStyle::default() };
    PageNumber { position, style, dash: (look >= FORMATS.len()).then_some('-') }
}

/// The start or the end of a field. The second of its three strings is a click-here's prompt.
fn field(data: Bytes, builder: &mut ParagraphBuilder) {
    const CLICK_HERE: u8 = 4;
    if data.at(6).u16() == 0 {
        builder.end_field();
    } else if data.at(0).u8() == CLICK_HERE {
        let (name, prompt) = (data.at(30).u32() as usize, data.at(34).u32() as usize);
        builder.start_field(StoredField::Unfilled {
            name: charset::string(data.at(46).take(name)),
            prompt: charset::string(data.at(46).at(name).take(prompt)),
        });
    } else {
        builder.start_field(StoredField::Known(Field::Other));
    }
}
