//! Section streams and section definitions.

use std::array;

use super::record::{Record, Records, Tag};
use super::{control, paint, text};
use crate::model::*;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::codes::{self, Codes};
use crate::read::undrawn::Undrawn;
use crate::read::{Context, paragraph, values};

const SIDES: [PageSide; 3] = [PageSide::Both, PageSide::Even, PageSide::Odd];

/// Adds the paragraphs of the section stream that warnings call `name`.
pub fn read(records: &Records, sections: &mut Vec<Section>, name: &str, cx: &Context) {
    for record in records.top().iter().take_while(|_| cx.goes_on()) {
        if record.tag != Tag::PARA_HEADER {
            if record.children.find(Tag::PARA_TEXT).is_some() {
                cx.damaged(format!("a paragraph of {name} is damaged and is left out"));
            }
            continue;
        }
        let mut controls = record.children.tagged(Tag::CTRL_HEADER);
        let header = controls.find(|header| &header.data.at(0).id() == b"secd");
        let header = header.filter(|_| cx.spend_on::<Section>());
        let definition = header.map(|header| definition(header, cx));
        paragraph::append(sections, definition, text::paragraph(record, cx));
        if let Some(section) = sections.last_mut() {
            section.master_pages.extend(extra_master_pages(record, cx));
        }
    }
}

fn definition(header: Record, cx: &Context) -> Section {
    let mut data = header.data.at(4);
    let (flags, column_set_gap) = (data.flags(), data.hu16());
    let (line_grid, char_grid, tab_interval) = (data.hu16(), data.hu16(), data.hu() / 2);
    let outline_numbering = values::one_based(data.u16());
    let [page, picture, table, equation] = array::from_fn(|_| values::restart(data.u16()));
    let side = codes::PAGE_SIDE.code(flags.field(20..=21));
    Undrawn::ManuscriptGrid.warn_if(flags.has(22), cx);

    let parts = header.children;
    let default = values::default_section();
    let mut notes = parts.tagged(Tag::FOOTNOTE_SHAPE);
    let mut notes = |placements| notes.next().map(|record| note_settings(record.data, placements));
    let borders = parts.tagged(Tag::PAGE_BORDER_FILL).zip(SIDES);
    // Master pages do not name their side: three bits tell which sides have one.
    let sides = SIDES.into_iter().zip(29..).filter(|&(_, bit)| flags.has(bit));
    let master_pages = parts.tagged(Tag::LIST_HEADER).zip(sides).map(|(list, (side, _))| {
        MasterPage { applies: MasterScope::Side(side), ..master_page(list, cx) }
    });
    Section {
        paper: parts.find(Tag::PAGE_DEF).map_or(default.paper, |record| paper(record.data)),
        direction: codes::TEXT_DIRECTION.code(flags.field(16..=18)),
        tab_interval: values::tab_interval(tab_interval),
        column_set_gap,
        line_grid,
        char_grid,
        outline_numbering,
        starts: SectionStarts { side, page, picture, table, equation },
        first_page: control::hidden(flags),
        hide_empty_lines: flags.has(19),
        footnotes: notes(&codes::FOOTNOTE_PLACEMENT).unwrap_or(default.footnotes),
        endnotes: notes(&codes::ENDNOTE_PLACEMENT).unwrap_or(default.endnotes),
        page_borders: borders.map(|(record, side)| page_border(record.data, side, flags)).collect(),
        master_pages: master_pages.collect(),
        line_numbers: flags.has(24).then(|| line_numbers(header.data.at(38))),
        paragraphs: Vec::new(),
    }
}

fn paper(mut data: Bytes) -> Paper {
    let (size, margins) = (data.extent(), data.sides(Bytes::hu));
    let (header, footer, gutter, flags) = (data.hu(), data.hu(), data.hu(), data.flags());
    let binding = codes::BINDING.code(flags.field(1..=2));
    Paper { size: values::sheet(size, flags.has(0)), margins, header, footer, gutter, binding }
}

fn note_settings(mut data: Bytes, placements: &Codes<NotePlacement>) -> NoteSettings {
    let flags = data.flags();
    NoteSettings {
        style: control::number_style(flags.field(0..=7), flags.has(12), &mut data),
        placement: placements.code(flags.field(8..=9)),
        numbering: codes::NOTE_NUMBERING.code(flags.field(10..=11)),
        beneath_text: flags.has(13),
        start: data.u16().into(),
        separator_length: values::separator_length(data.i32()),
        above_separator: data.hu16(),
        below_separator: data.hu16(),
        between_notes: data.hu16(),
        separator: paint::line(&mut data),
    }
}

fn page_border(mut data: Bytes, side: PageSide, section: Flags) -> PageBorder {
    let flags = data.flags();
    PageBorder {
        side,
        // The specification has this bit the wrong way round.
        from_paper: !flags.has(0),
        around_header: flags.has(1),
        around_footer: flags.has(2),
        fill_area: codes::FILL_AREA.code(flags.field(3..=4)),
        offsets: data.sides(Bytes::hu16),
        border_fill: values::one_based(data.u16()),
        border_first_only: section.has(8),
        fill_first_only: section.has(9),
    }
}

fn line_numbers(mut data: Bytes) -> LineNumbers {
    LineNumbers {
        numbering: codes::LINE_NUMBERING.code(data.u8()),
        every: data.u16().max(1).into(),
        distance: data.hu(),
        start: data.u16().into(),
    }
}

/// A master page for the last page, or for the page that its header names.
fn master_page(list: Record, cx: &Context) -> MasterPage {
    const LAST_PAGE: u16 = 3;
    let mut data = list.data.at(18);
    let (kind, flags) = (data.u16(), data.flags16());
    MasterPage {
        applies: match kind.saturating_sub(LAST_PAGE) {
            0 => MasterScope::LastPage,
            page => MasterScope::Page(page.into()),
        },
        overlay: flags.has(0),
        in_front: flags.has(1),
        text: text::list(list, cx),
    }
}

/// The master pages of single pages, which hang from a section's last paragraph as memos do.
fn extra_master_pages(paragraph: Record, cx: &Context) -> impl Iterator<Item = MasterPage> {
    let mut after_memo = false;
    paragraph.children.iter().filter_map(move |record| {
        let is_memo = std::mem::replace(&mut after_memo, record.tag == Tag::MEMO_LIST);
        (record.tag == Tag::LIST_HEADER && !is_memo).then(|| master_page(record, cx))
    })
}

pub fn columns(mut data: Bytes) -> Columns {
    let flags = data.flags16();
    let count = flags.field(2..=9).max(1);
    let equal = flags.has(12) || count == 1;
    let gap = if equal { data.hu16() } else { Hu::ZERO };
    data.skip(2);
    let share = |data: &mut Bytes| (data.u16().into(), data.u16().into());
    Columns {
        kind: codes::COLUMN_KIND.code(flags.field(0..=1)),
        count: count as u8,
        order: codes::COLUMN_ORDER.code(flags.field(10..=11)),
        gap,
        shares: if equal { Vec::new() } else { data.list(count, share) },
        separator: paint::line(&mut data),
    }
}
