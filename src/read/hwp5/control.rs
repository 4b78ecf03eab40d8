//! Control headers: what a control code in the text stands for.

use super::record::{Record, Tag};
use super::{form, object, section, shape, table, text};
use crate::model::*;
use crate::parse;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::field::{self, StoredField};
use crate::read::paragraph::{CONTROL_UNITS, ParagraphBuilder};
use crate::read::{Context, codes, values};

/// Adds the object, control or field that `header` describes.
pub fn read(header: Record, builder: &mut ParagraphBuilder, cx: &Context) {
    let mut data = header.data;
    let id = data.id();
    if id[0] == b'%' {
        builder.start_field(field(id, data, header));
    } else if let Some(kind) = object_kind(id, header, cx) {
        builder.object(object::read(header, kind, cx));
    } else if let Some(control) = control(id, data, header, cx) {
        builder.control(control);
    } else {
        builder.skip(CONTROL_UNITS);
    }
}

fn object_kind(id: [u8; 4], header: Record, cx: &Context) -> Option<ObjectKind> {
    let part = |tag| header.children.find(tag);
    let kind = match &id {
        b"tbl " => part(Tag::TABLE).map(|record| ObjectKind::Table(table::read(record, cx))),
        b"gso " => {
            part(Tag::SHAPE_COMPONENT).map(|record| ObjectKind::Shape(shape::read(record, cx)))
        }
        b"eqed" => part(Tag::EQUATION).map(|record| ObjectKind::Equation(equation(record.data))),
        b"form" => part(Tag::FORM_OBJECT).map(|record| form::read(record.data)),
        _ => return None,
    };
    Some(kind.unwrap_or_else(|| {
        cx.damaged("an object has lost its content");
        object::unknown(id)
    }))
}

/// The control with this id, unless it has no effect on the page or belongs to the section.
fn control(id: [u8; 4], mut data: Bytes, header: Record, cx: &Context) -> Option<Control> {
    let side = |mut data: Bytes| codes::PAGE_SIDE.code(data.flags().field(0..=1));
    Some(match &id {
        b"cold" => Control::Columns(section::columns(data)),
        b"head" => Control::Header(Running { side: side(data), text: text::list_in(header, cx) }),
        b"foot" => Control::Footer(Running { side: side(data), text: text::list_in(header, cx) }),
        b"fn  " => Control::Footnote(note(data, header, cx)),
        b"en  " => Control::Endnote(note(data, header, cx)),
        b"atno" => {
            let (flags, stored) = (data.flags(), data.u16().into());
            let counter = codes::COUNTER.code(flags.field(0..=3));
            let style = number_style(flags.field(4..=11), flags.has(12), &mut data);
            Control::AutoNumber(AutoNumber { counter, stored, style })
        }
        b"nwno" => Control::NewNumber {
            counter: codes::COUNTER.code(data.flags().field(0..=3)),
            value: data.u16().into(),
        },
        b"pghd" => Control::Hide(hidden(data.flags16())),
        b"pgct" => Control::PageParity(side(data)),
        b"pgnp" => {
            let flags = data.flags();
            Control::PageNumber(PageNumber {
                position: codes::PAGE_NUMBER_POSITION.code(flags.field(8..=11)),
                style: number_style(flags.field(0..=7), false, &mut data),
                dash: data.char(),
            })
        }
        b"bokm" => Control::Bookmark(name(header)),
        b"tcps" => Control::Overlap(overlap(data)),
        b"tdut" => Control::Ruby(ruby(data)),
        _ => return None,
    })
}

/// The six switches that hide parts of a page.
pub fn hidden(flags: Flags) -> Hidden {
    let [header, footer, master_page, border, fill, page_number] =
        [0, 1, 2, 3, 4, 5].map(|bit| flags.has(bit));
    Hidden { header, footer, master_page, border, fill, page_number }
}

/// The style of a number with this format, whose own character, prefix and suffix follow in `data`.
pub fn number_style(format: u32, superscript: bool, data: &mut Bytes) -> NumberStyle {
    let format = values::note_format(format, data.char());
    NumberStyle { format, prefix: data.char(), suffix: data.char(), superscript }
}

fn note(mut data: Bytes, header: Record, cx: &Context) -> Note {
    let (number, prefix, suffix, shape) = (data.u32(), data.char(), data.char(), data.flags());
    let format = values::note_format(shape.field(0..=7), parse::symbol(shape.field(16..=31)));
    let style = NumberStyle { format, prefix, suffix, superscript: false };
    Note { id: ElementId::default(), number, style, text: text::list_in(header, cx) }
}

/// The name of a bookmark or field: the one string of its parameter set.
fn name(header: Record) -> String {
    header.children.data(Tag::CTRL_DATA).at(10).string()
}

fn field(id: [u8; 4], mut data: Bytes, header: Record) -> StoredField {
    let (flags, command) = (data.flags(), data.at(1).string());
    match &id {
        b"%hlk" => field::link(&command),
        b"%clk" => field::click_here(name(header), &command, flags.has(15)),
        b"%bmk" => StoredField::Known(Field::Bookmark(name(header))),
        _ => StoredField::Known(Field::Other),
    }
}

fn overlap(mut data: Bytes) -> Overlap {
    let text = values::hwp5_text(&data.string());
    let (frame, size_step) = (codes::OVERLAP_FRAME.code(data.u8()), data.i8());
    let (spread, count) = (data.optional(Bytes::u8) == Some(0), data.u8());
    let char_shapes = data.list(count.into(), |data| values::unless_unset(data.u32()));
    Overlap { text, frame, size_step, spread, char_shapes }
}

fn ruby(mut data: Bytes) -> Ruby {
    let [base, annotation] = [(); 2].map(|()| values::hwp5_text(&data.string()));
    let [position, size_ratio, _options, style, align] = std::array::from_fn(|_| data.u32());
    Ruby {
        base,
        annotation,
        below: position == 1,
        size_ratio,
        style: values::unless_unset(style),
        align: codes::ALIGN.code(align),
    }
}

fn equation(data: Bytes) -> Equation {
    let mut data = data.at(4);
    let script = values::unix_lines(&data.string());
    Equation { script, size: data.hu(), color: data.color(), baseline: data.i16() }
}
