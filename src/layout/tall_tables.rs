//! Tables that cannot break and are higher than the page.
//!
//! An inline table never breaks, and a floating one may be set not to. When a program adds rows to
//! such a table, its last rows run off the paper, in Hancom Office too. By default we print the same
//! and say which table it is. On request the table is made breakable before layout.

use rustc_hash::FxHashSet;

use super::Settings;
use super::context::{Context, Engine, PageState};
use super::flow::{Flowed, Placed};
use super::object::{self, Bases, ObjectBox};
use crate::font::FontBook;
use crate::model::{
    Align, Catalog, Content, Document, ElementId, HorizontalAlign, HorizontalBase, Hu, Object,
    ObjectKind, ParaShape, Paragraph, Placement, Run, TableSplit, VerticalBase, Wrap,
};
use crate::work::Limited;

/// A table is named by at most this many characters of its text.
const NAME_LENGTH: usize = 20;

/// A copy of `document` in which the tables that would lose rows can break, if it has any.
pub fn made_breakable(
    document: &Document,
    fonts: &FontBook,
    settings: &Settings,
) -> Limited<Option<Document>> {
    let mut engine = Engine::new(document, fonts, settings);
    super::stored::estimate_widths(&mut engine)?;
    let mut tall = FxHashSet::default();
    for section in &document.sections {
        let page = PageState::first(section);
        find(&Context::new(&engine, page), &section.paragraphs, &mut tall)?;
    }
    if tall.is_empty() {
        return Ok(None);
    }
    let mut copy = document.clone();
    for section in &mut copy.sections {
        make_breakable(&mut section.paragraphs, &tall, &document.para_shapes);
    }
    Ok(Some(copy))
}

/// Adds the tables in `paragraphs`, and in their cells, that cannot be seen whole on any page.
fn find<'a>(
    ctx: &Context<'a>,
    paragraphs: &'a [Paragraph],
    tall: &mut FxHashSet<ElementId>,
) -> Limited<()> {
    let sheet = ctx.page.sheet();
    let bases = Bases {
        paper: sheet.paper,
        body: sheet.body,
        column: sheet.body,
        paragraph: sheet.body,
        in_body: true,
    };
    for source in paragraphs.iter().flat_map(Paragraph::objects) {
        let ObjectKind::Table(table) = &source.kind else { continue };
        if cannot_break(source) {
            let placement = &source.placement;
            let height = ObjectBox::whole(ctx, source, bases)?.size.height;
            let is_fixed = !placement.inline && placement.vertical_base != VerticalBase::Paragraph;
            let top =
                if is_fixed { object::top_edge(placement, height, bases) } else { sheet.body.top };
            if top + height <= sheet.paper.bottom {
                continue;
            }
            tall.insert(source.id);
        }
        table.cells.iter().try_for_each(|cell| find(ctx, &cell.text.paragraphs, tall))?;
    }
    Ok(())
}

fn cannot_break(object: &Object) -> bool {
    matches!(&object.kind, ObjectKind::Table(table) if object.placement.inline || table.split == TableSplit::Never)
}

/// Does to each of the `tall` tables what an author would: lets it float, and lets it break.
fn make_breakable(
    paragraphs: &mut [Paragraph],
    tall: &FxHashSet<ElementId>,
    shapes: &Catalog<ParaShape>,
) {
    for paragraph in paragraphs {
        let mut runs: Vec<Run> = Vec::with_capacity(paragraph.runs.len());
        // Whether the line so far shows anything.
        let mut has_content = false;
        for mut run in std::mem::take(&mut paragraph.runs) {
            run.for_each_list_mut(&mut |list| make_breakable(&mut list.paragraphs, tall, shapes));
            match &mut run.content {
                Content::Object(object) if tall.contains(&object.id) => {
                    if let ObjectKind::Table(table) = &mut object.kind
                        && table.split == TableSplit::Never
                    {
                        table.split = TableSplit::BetweenRows;
                    }
                    if object.placement.inline {
                        object.placement =
                            floating(object.placement, shapes[paragraph.shape].align);
                        paragraph.lines.clear();
                        // What stands before the table stays above it.
                        if std::mem::take(&mut has_content) {
                            runs.push(Run {
                                start: run.start,
                                shape: run.shape,
                                content: Content::LineBreak,
                            });
                        }
                    }
                }
                Content::Object(object) => has_content |= object.placement.inline,
                Content::Text(text) => has_content |= !text.trim().is_empty(),
                Content::LineBreak => has_content = false,
                Content::Tab | Content::Control(_) => {}
            }
            runs.push(run);
        }
        paragraph.runs = runs;
    }
}

/// The placement of a float that stands where an `inline` object did, in a paragraph with `align`.
fn floating(inline: Placement, align: Align) -> Placement {
    Placement {
        size: inline.size,
        margins: inline.margins,
        z_order: inline.z_order,
        wrap: Wrap::TopAndBottom,
        keep_in_page: true,
        horizontal_base: HorizontalBase::Paragraph,
        horizontal_align: match align {
            Align::Centre => HorizontalAlign::Centre,
            Align::Right => HorizontalAlign::Right,
            _ => HorizontalAlign::Left,
        },
        ..Placement::default()
    }
}

/// The warning for the first table in `flowed` that cannot break and reaches below `paper_bottom`.
pub fn warning(flowed: &Flowed, paper_bottom: Hu) -> Option<String> {
    let check = |object: &ObjectBox, top: Hu| {
        let part = object.table().filter(|_| top + object.size.height > paper_bottom)?;
        if cannot_break(object.source) {
            return Some(message(object.source));
        }
        part.cells.iter().find_map(|cell| warning(&cell.text, paper_bottom - top - cell.area.top))
    };
    flowed.items.iter().find_map(|item| match item {
        Placed::Line(own) => own
            .line
            .own(&own.paragraph.objects)
            .iter()
            .find_map(|(_, object)| check(object, own.top)),
        Placed::Float(float) => check(&float.object, float.area.top),
        Placed::Note { .. } | Placed::Rule { .. } => None,
    })
}

fn message(table: &Object) -> String {
    let mut name = String::new();
    table.for_each_list(&mut |list| {
        let runs = list.paragraphs.iter().flat_map(|paragraph| &paragraph.runs);
        let texts =
            runs.filter_map(
                |run| if let Content::Text(text) = &run.content { Some(text) } else { None },
            );
        if name.trim().is_empty() {
            name = texts.flat_map(|text| text.chars()).take(NAME_LENGTH).collect();
        }
    });
    format!(
        "the table that begins \"{}\" cannot break, so its last rows run off the paper; \
         --break-tall-tables breaks it across pages",
        name.trim()
    )
}
