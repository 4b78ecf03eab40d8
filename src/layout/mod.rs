//! From the model to pages: where everything goes.
//!
//! [`section`] makes one page after another by offering its body to [`flow`], which stacks the
//! lines of [`inline`] and places [`object`]s. A [`table`] lays each of its cells out by the same
//! flow. Whatever the document itself says about lines and positions is weighed in [`stored`].
//!
//! All of that is in whole HWPUNIT. Only a page that is wanted is painted, in points, by the
//! `paint` files of these modules, which leave the look of lines, fills and shapes to
//! [`crate::draw`].
//!
//! The comment on a rule says what it rests on:
//!
//! - *Measured*: it holds across many documents, in their stored lines or in Hancom's PDFs.
//! - *Inferred*: it explains one or two documents, or only follows Hancom's manual.
//! - *Our bound*: it is not Hancom's, and keeps bad input from costing too much.

#[cfg(feature = "audit")]
pub mod audit;
#[cfg(test)]
mod conservation;
mod context;
mod counters;
#[cfg(test)]
mod edited;
mod escaping;
mod flow;
mod headings;
mod inline;
mod linked_boxes;
mod links;
mod object;
mod section;
mod sheet;
mod stored;
mod styles;
mod table;
mod tall_tables;

use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;

use self::context::Engine;
use self::flow::PlacedLine;
use self::section::{Draft, Drafts};
use crate::error::Error;
use crate::font::FontBook;
use crate::limits::{Limit, Limits};
use crate::model::Document;
use crate::page::{Affine, Glyph, Item, Page, Vec2};
use crate::warning::{Warning, WarningKind};
use crate::work::OutOfSteps;

/// How to lay a document out.
#[derive(Debug, Default, Clone)]
pub struct Settings {
    /// Ignore the lines that the document stores.
    pub reflow: bool,
    /// Let tables break that would otherwise lose rows below the paper.
    pub break_tall_tables: bool,
    /// The pages to paint, by their positions from 1. `None` is all of them.
    pub pages: Option<Vec<RangeInclusive<usize>>>,
    /// Stop after this many pages.
    pub page_limit: Option<usize>,
    pub limits: Limits,
}

impl Settings {
    fn wants(&self, position: usize) -> bool {
        self.pages.as_ref().is_none_or(|ranges| ranges.iter().any(|own| own.contains(&position)))
    }

    /// The position of the last page that need be laid out. The first always is.
    fn last_wanted(&self) -> usize {
        let ends = self.pages.iter().flatten().map(|range| *range.end());
        let last = if self.pages.is_some() { ends.max().unwrap_or(0) } else { usize::MAX };
        last.min(self.page_limit.unwrap_or(usize::MAX)).max(1)
    }
}

/// A document's pages, and what they do not show.
#[derive(Debug, Default)]
pub struct Layout {
    /// Each with its position in the document, from 1.
    pub pages: Vec<(usize, Page)>,
    pub warnings: Vec<Warning>,
    pub line_sources: LineSources,
}

/// Where the line breaks of a document's paragraphs came from.
///
/// Each paragraph of the pages that were made counts once, in cells, text boxes, notes and headers
/// too.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct LineSources {
    /// The paragraphs that have the lines which the document stores.
    pub stored: usize,
    /// The paragraphs that were broken afresh, because they store no lines, or lines that do not
    /// suit their text.
    pub fresh: usize,
}

/// Lays a document out, and paints the pages that are wanted.
pub fn layout(document: &Document, fonts: &FontBook, settings: &Settings) -> Result<Layout, Error> {
    let limits = settings.limits;
    let out_of_steps = |OutOfSteps| limits.exceeded(Limit::LayoutSteps);
    let changed =
        settings.break_tall_tables.then(|| tall_tables::made_breakable(document, fonts, settings));
    let changed = changed.transpose().map_err(out_of_steps)?.flatten();
    let mut engine = Engine::new(changed.as_ref().unwrap_or(document), fonts, settings);
    stored::estimate_widths(&mut engine).map_err(out_of_steps)?;
    let drafts = Drafts::new(&engine).map_err(out_of_steps)?;
    let mut layout = Layout::default();
    let mut counted = FxHashSet::default();
    for (position, draft) in (1..=settings.last_wanted()).zip(drafts) {
        let draft = draft.map_err(out_of_steps)?;
        limits.check(Limit::Pages, position as u64)?;
        if settings.wants(position) {
            let finished = draft.finish().map_err(out_of_steps)?;
            for text in finished.texts() {
                text.visit_lines(&mut |PlacedLine { paragraph, line, .. }| {
                    if line.is_first() && counted.insert(paragraph.source.id) {
                        let LineSources { stored, fresh } = &mut layout.line_sources;
                        *(if paragraph.has_stored_lines() { stored } else { fresh }) += 1;
                    }
                });
            }
            let page = finished.paint().map_err(out_of_steps)?;
            collect_warnings(&finished.draft, &page, position, &mut layout.warnings);
            layout.pages.push((position, page));
        }
    }
    Ok(layout)
}

/// Adds the warnings on the page at `position`, each once.
fn collect_warnings(draft: &Draft, page: &Page, position: usize, warnings: &mut Vec<Warning>) {
    let mut seen = FxHashSet::default();
    let paper = page.size.to_rect();
    let mut overflows = false;
    page.frame.walk(Affine::IDENTITY, &mut |item, transform| match item {
        Item::Warning(warning) if seen.insert(warning) => {
            warnings.push(warning.as_ref().clone().on_page(position));
        }
        Item::Text(run) if !overflows => {
            let shown = |glyph: &&Glyph| !run.text_of(glyph).trim().is_empty();
            let ends = [run.glyphs.iter().find(shown), run.glyphs.iter().rfind(shown)];
            let mut origins =
                ends.into_iter().flatten().map(|glyph| run.origin + Vec2::new(glyph.x.into(), 0.0));
            overflows = origins.any(|origin| !paper.contains(transform * origin));
        }
        _ => {}
    });
    if overflows {
        let sheet = draft.ctx.page.sheet();
        let message = tall_tables::warning(&draft.body, sheet.paper.bottom - sheet.body.top)
            .unwrap_or_else(|| "text runs off the paper, where it cannot be seen".into());
        warnings.push(Warning::new(WarningKind::Overflow, message).on_page(position));
    }
}
