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
mod flow;
mod inline;
mod linked_boxes;
mod object;
mod section;
mod sheet;
mod stored;
mod styles;
mod table;

use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;

use self::context::Engine;
use self::section::Drafts;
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
}

/// Lays a document out, and paints the pages that are wanted.
pub fn layout(document: &Document, fonts: &FontBook, settings: &Settings) -> Result<Layout, Error> {
    let limits = settings.limits;
    let out_of_steps = |OutOfSteps| limits.exceeded(Limit::LayoutSteps);
    let engine = Engine::new(document, fonts, settings);
    let drafts = Drafts::new(&engine).map_err(out_of_steps)?;
    let mut layout = Layout::default();
    for (position, draft) in (1..=settings.last_wanted()).zip(drafts) {
        let draft = draft.map_err(out_of_steps)?;
        limits.check(Limit::Pages, position as u64)?;
        if settings.wants(position) {
            let page = draft.finish().and_then(|page| page.paint()).map_err(out_of_steps)?;
            collect_warnings(&page, position, &mut layout.warnings);
            layout.pages.push((position, page));
        }
    }
    Ok(layout)
}

/// Adds the warnings on the page at `position`, each once.
fn collect_warnings(page: &Page, position: usize, warnings: &mut Vec<Warning>) {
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
        let message = "text runs off the paper, where it cannot be seen";
        warnings.push(Warning::new(WarningKind::Overflow, message).on_page(position));
    }
}
