//! From the model to pages.
//!
//! [`section`] makes one page after another by offering its body to [`flow`],
//! which stacks the lines of [`inline`] and places [`object`]s. A [`table`] lays
//! each of its cells out by the same flow. All of that is in integer HWPUNIT;
//! only a finished page is drawn, in points.

#[cfg(feature = "audit")]
pub mod audit;
#[cfg(test)]
mod conservation;
mod context;
mod counters;
mod flow;
mod geometry;
mod inline;
mod object;
mod paint;
mod section;
mod sheet;
#[cfg(feature = "audit")]
pub mod survey;
mod table;
mod work;

use context::Context;
use rustc_hash::FxHashSet;

use crate::error::Error;
use crate::font::FontBook;
use crate::limits::{Limit, Limits};
use crate::model::Document;
use crate::page::{Affine, Glyph, Item, Page, Vec2};
use crate::warning::{Warning, WarningKind};

/// How to lay a document out.
#[derive(Debug, Default, Clone, Copy)]
pub struct Settings {
    /// Ignore the lines that the document stores.
    pub reflow: bool,
    /// Stop after this many pages.
    pub page_limit: Option<usize>,
    pub limits: Limits,
}

/// A document's pages, and what they do not show.
#[derive(Debug, Default)]
pub struct Layout {
    pub pages: Vec<Page>,
    pub warnings: Vec<Warning>,
}

/// Lays a document out.
pub fn layout(document: &Document, fonts: &FontBook, settings: Settings) -> Result<Layout, Error> {
    let Settings { page_limit, limits, .. } = settings;
    let mut layout = Layout::default();
    let Some(first) = document.sections.first() else { return Ok(layout) };
    let ctx = Context::new(document, first, fonts, settings);
    if ctx.labels.needs_total_pages {
        ctx.total_pages.set(count_pages(&ctx));
    }
    section::paginate(&ctx, |draft| {
        let page = draft.paint(&ctx);
        collect_warnings(&page, layout.pages.len() + 1, &mut layout.warnings);
        layout.pages.push(page);
        let count = layout.pages.len();
        page_limit.is_none_or(|limit| count < limit) && count as u64 <= limits.get(Limit::Pages)
    });
    if ctx.work.is_spent() {
        return Err(limits.exceeded(Limit::LayoutSteps));
    }
    limits.check(Limit::Pages, layout.pages.len() as u64)?;
    Ok(layout)
}

/// Paginates without drawing.
fn count_pages(ctx: &Context) -> u32 {
    /// Text that shows the total shows this for a document that is longer.
    const MOST: u32 = 99_999;
    let mut count = 0;
    section::paginate(ctx, |_| {
        count += 1;
        count < MOST
    });
    count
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
