//! Sections: paper, columns, notes and master pages.

use super::{Reader, SIDES, control, paint};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::codes::{self, Codes};
use crate::read::tracked::LongDeletion;
use crate::read::undrawn::Undrawn;
use crate::read::{paragraph, values};

impl Reader<'_> {
    /// Adds the paragraphs of a `sec` element.
    pub fn section(&self, root: Node, sections: &mut Vec<Section>) {
        let is_content = |node: &Node| node.name() == "p" || node.child("sz").exists();
        let nodes = super::switched(root).map(|(node, _)| node).filter(is_content);
        let mut deletion = LongDeletion::default();
        for node in nodes.take_while(|_| self.cx.goes_on()) {
            let definition = node.all("run").find_map(definition_in);
            let definition = definition.filter(|_| self.cx.spend_on::<Section>());
            let (paragraph, loose_ends) = self.paragraph(node);
            paragraph::append(sections, definition.map(|d| self.definition(d)), paragraph);
            if let Some(section) = sections.last_mut() {
                deletion.follow(&mut section.paragraphs, loose_ends);
            }
        }
    }

    fn definition(&self, node: Node) -> Section {
        let (grid, start, shown) =
            (node.child("grid"), node.child("startNum"), node.child("visibility"));
        let [page, picture, table, equation] =
            ["page", "pic", "tbl", "equation"].map(|name| values::restart(start.u32(name)));
        let side = start.pick("pageStartsOn", &codes::PAGE_SIDE);
        let notes =
            |name, placements| node.child(name).present().map(|n| note_settings(n, placements));
        Undrawn::ManuscriptGrid.warn_if(grid.flag("wonggojiFormat"), self.cx);
        let default = values::default_section();
        Section {
            paper: node.child("pagePr").present().map_or(default.paper, paper),
            direction: node.pick("textDirection", &codes::TEXT_DIRECTION),
            tab_interval: values::tab_interval(node.hu("tabStop") / 2),
            column_set_gap: node.number("spaceColumns").map_or(default.column_set_gap, Hu),
            line_grid: grid.hu("lineGrid"),
            char_grid: grid.hu("charGrid"),
            outline_numbering: self.numberings.find(node, "outlineShapeIDRef"),
            starts: SectionStarts { side, page, picture, table, equation },
            first_page: Hidden {
                header: shown.flag("hideFirstHeader"),
                footer: shown.flag("hideFirstFooter"),
                master_page: shown.flag("hideFirstMasterPage"),
                border: shown.is("border", "HIDE_FIRST"),
                fill: shown.is("fill", "HIDE_FIRST"),
                page_number: shown.flag("hideFirstPageNum"),
            },
            hide_empty_lines: shown.flag("hideFirstEmptyLine"),
            footnotes: notes("footNotePr", &codes::FOOTNOTE_PLACEMENT).unwrap_or(default.footnotes),
            endnotes: notes("endNotePr", &codes::ENDNOTE_PLACEMENT).unwrap_or(default.endnotes),
            page_borders: node.all("pageBorderFill").map(|n| self.page_border(n, shown)).collect(),
            master_pages: node.all("masterPage").filter_map(|n| self.master_page(n)).collect(),
            line_numbers: shown
                .flag("showLineNumber")
                .then(|| line_numbers(node.child("lineNumberShape"))),
            paragraphs: Vec::new(),
        }
    }

    fn page_border(&self, node: Node, visibility: Node) -> PageBorder {
        PageBorder {
            side: node.pick("type", &codes::PAGE_SIDE),
            border_fill: self.border_fills.find(node, "borderFillIDRef"),
            // The names are swapped: `PAPER` borders are measured from the text.
            from_paper: node.is("textBorder", "CONTENT"),
            around_header: node.flag("headerInside"),
            around_footer: node.flag("footerInside"),
            fill_area: node.pick("fillArea", &codes::FILL_AREA),
            offsets: node.child("offset").sides(SIDES),
            border_first_only: visibility.is("border", "SHOW_FIRST"),
            fill_first_only: visibility.is("fill", "SHOW_FIRST"),
        }
    }

    /// The master page that `node` holds or refers to.
    fn master_page(&self, node: Node) -> Option<MasterPage> {
        let read = |node: Node| MasterPage {
            applies: if node.is("type", "LAST_PAGE") {
                MasterScope::LastPage
            } else if node.is("type", "OPTIONAL_PAGE") {
                MasterScope::Page(node.u32("pageNumber"))
            } else {
                MasterScope::Side(node.pick("type", &codes::PAGE_SIDE))
            },
            overlay: node.flag("pageDuplicate"),
            in_front: node.flag("pageFront"),
            text: self.list(node),
        };
        if node.child("subList").exists() {
            return Some(read(node));
        }
        let mut page = None;
        self.resources
            .master_page(&node.string("idRef"), &mut |root| page = root.present().map(read));
        page
    }
}

/// The section definition in a run.
fn definition_in(run: Node) -> Option<Node> {
    run.child("secPr")
        .present()
        .or_else(|| run.all("ctrl").find_map(|ctrl| ctrl.child("secPr").present()))
}

fn paper(node: Node) -> Paper {
    let Some(margin) = node.child("margin").present() else {
        return Paper { size: sheet(node), ..Paper::default() };
    };
    Paper {
        size: sheet(node),
        margins: margin.sides(SIDES),
        header: margin.hu("header"),
        footer: margin.hu("footer"),
        gutter: margin.hu("gutter"),
        binding: node.pick("gutterType", &codes::BINDING),
    }
}

/// The names say the opposite of what they do: `NARROWLY` is landscape.
fn sheet(node: Node) -> Extent {
    values::sheet(node.extent("width", "height"), node.is("landscape", "NARROWLY"))
}

fn note_settings(node: Node, placements: &Codes<NotePlacement>) -> NoteSettings {
    let (line, spacing) = (node.child("noteLine"), node.child("noteSpacing"));
    let (numbering, placement) = (node.child("numbering"), node.child("placement"));
    NoteSettings {
        style: control::number_style(node.child("autoNumFormat")),
        numbering: numbering.pick("type", &codes::NOTE_NUMBERING),
        start: numbering.number("newNum").unwrap_or(1) as u32,
        placement: placement.pick("place", placements),
        beneath_text: placement.flag("beneathText"),
        separator: paint::line(line),
        separator_length: values::separator_length(line.i32("length")),
        above_separator: spacing.hu("aboveLine"),
        below_separator: spacing.hu("belowLine"),
        between_notes: spacing.hu("betweenNotes"),
    }
}

fn line_numbers(node: Node) -> LineNumbers {
    LineNumbers {
        numbering: node.pick("restartType", &codes::LINE_NUMBERING),
        every: node.u32("countBy").max(1),
        distance: node.hu("distance"),
        start: node.u32("startNumber"),
    }
}

pub(super) fn columns(node: Node) -> Columns {
    let count = node.u32("colCount").clamp(1, u8::MAX.into());
    let equal = node.flag_or("sameSz", true) || count == 1;
    let sizes = node.all("colSz").take(if equal { 0 } else { count as usize });
    Columns {
        kind: node.pick("type", &codes::COLUMN_KIND),
        count: count as u8,
        order: node.pick("layout", &codes::COLUMN_ORDER),
        gap: node.hu("sameGap"),
        shares: sizes.map(|size| (size.u32("width"), size.u32("gap"))).collect(),
        separator: paint::line(node.child("colLine")),
    }
}
