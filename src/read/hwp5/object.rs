//! What all objects have: a placement, a caption and a description.

use super::record::{Record, Tag};
use super::text::{self, LIST_HEADER_SIZE};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::{Context, codes, values};

/// The object whose control header is `header`.
pub fn read(header: Record, kind: ObjectKind, cx: &Context) -> Object {
    // A caption's list comes before the object's own record; the lists after it are cells.
    let mut leading = header.children.iter().take_while(|record| record.tag != Tag::TABLE);
    let caption = leading.find(|record| record.tag == Tag::LIST_HEADER);
    Object {
        id: ElementId::default(),
        instance: Some(InstanceId(header.data.at(36).u32())),
        category: codes::CATEGORY.code(header.data.at(4).flags().field(26..=27)),
        placement: placement(header.data.at(4)),
        caption: caption.map(|list| self::caption(list, cx)),
        description: values::unix_lines(&header.data.at(44).string()),
        kind,
    }
}

/// An object of which only the id is known.
pub fn unknown(id: [u8; 4]) -> ObjectKind {
    ObjectKind::Unknown(printable(id))
}

/// A four-letter id as a warning may quote it.
pub fn printable(id: [u8; 4]) -> String {
    id.trim_ascii().escape_ascii().to_string()
}

fn placement(mut data: Bytes) -> Placement {
    let (flags, y, x) = (data.flags(), data.hu(), data.hu());
    Placement {
        size: data.extent(),
        z_order: data.i32(),
        margins: data.sides(Bytes::hu16),
        keep_with_anchor: data.at(4).i32() != 0,
        offset: Xy::new(x, y),
        inline: flags.has(0),
        affects_spacing: flags.has(2),
        vertical_base: codes::VERTICAL_BASE.code(flags.field(3..=4)),
        vertical_align: codes::VERTICAL_ALIGN.code(flags.field(5..=7)),
        horizontal_base: codes::HORIZONTAL_BASE.code(flags.field(8..=9)),
        horizontal_align: codes::HORIZONTAL_ALIGN.code(flags.field(10..=12)),
        keep_in_page: flags.has(13),
        allow_overlap: flags.has(14),
        width_base: codes::WIDTH_BASE.code(flags.field(15..=17)),
        height_base: codes::HEIGHT_BASE.code(flags.field(18..=19)),
        size_locked: flags.has(20),
        wrap: codes::WRAP.code(flags.field(21..=23)),
        wrap_side: codes::WRAP_SIDE.code(flags.field(24..=25)),
    }
}

fn caption(list: Record, cx: &Context) -> Caption {
    let mut data = list.data.at(LIST_HEADER_SIZE);
    let flags = data.flags();
    Caption {
        id: ElementId::default(),
        side: codes::CAPTION_SIDE.code(flags.field(0..=1)),
        span_margins: flags.has(2),
        width: data.hu(),
        gap: data.hu16(),
        text: text::list(list, cx),
    }
}
