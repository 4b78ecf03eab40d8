//! How far our measure of a stored line may differ from Hancom's.
//!
//! Hancom's PDFs keep a line that it stored even where that is a little overfull on the machine that
//! prints, so we keep such lines too. The figures are measured: over a thousand documents that Hancom
//! saved, hardly a line lies beyond them.

use super::checks::{self, Doubt};
use super::lines::TrustedLines;
use crate::font::Widths;
use crate::layout::context::{Context, Engine};
use crate::layout::inline::{Atom, AtomKind, Composed, Setting};
use crate::model::{Hu, Paragraph, Script};
use crate::work::Limited;

/// The error in percent of Hangul and of spaces in a font whose widths we know.
const EXACT_PERCENT: i32 = 3;
/// The error of other characters in such a font. They differ between its versions, and are often
/// taken from another font.
const NEAR_PERCENT: i32 = 13;
/// The error in a font that we know nothing of.
const GUESSED_PERCENT: i32 = 25;

/// A document is judged by this many of its paragraphs at most. This is our bound.
const SAMPLE_SIZE: usize = 200;
/// So many of them must be a little off before we blame our widths and not an edit.
const LEAST_NEAR_MISSES: usize = 4;

/// How well our widths suit a document.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Allowance {
    /// The fonts that we know had the widths that we know.
    Strict,
    /// Even they may have had others, as when the author's machine lacked them.
    Lenient,
}

impl Allowance {
    /// By how much the width of some `atoms` of `paragraph` may be wrong.
    pub(super) fn of(self, engine: &Engine, paragraph: &Composed, atoms: &[Atom]) -> Hu {
        let exact = if self == Self::Strict { EXACT_PERCENT } else { NEAR_PERCENT };
        let percent = |atom: &Atom| {
            let AtomKind::Char(_, script) = atom.kind else {
                return if atom.is_space() { exact } else { NEAR_PERCENT };
            };
            let font = paragraph.stretches[atom.stretch as usize].style(engine, script).font;
            match engine.fonts.widths(font) {
                Widths::Known if script == Script::Hangul => exact,
                Widths::Known | Widths::Estimated => NEAR_PERCENT,
                Widths::Guessed => GUESSED_PERCENT,
            }
        };
        atoms.iter().map(|atom| atom.advance.percent(percent(atom))).sum()
    }

    /// The allowance for the whole document. It is worked out when the first line turns up that
    /// depends on it, which in most documents is never.
    ///
    /// Other widths make many paragraphs a little off. An edit makes a few paragraphs off, and most
    /// of those by far.
    pub(super) fn of_document(ctx: &Context) -> Limited<Self> {
        if let Some(allowance) = ctx.allowance.get() {
            return Ok(*allowance);
        }
        let mut candidates = Vec::new();
        for section in &ctx.document.sections {
            collect_candidates(&section.paragraphs, &mut candidates);
        }
        let (mut near_misses, mut far_misses) = (0, 0);
        for source in candidates.iter().step_by(candidates.len().div_ceil(SAMPLE_SIZE).max(1)) {
            let paragraph = Composed::measured(ctx, source, Setting::unbounded())?;
            let check = |allowance| {
                checks::check(ctx, &paragraph, TrustedLines::unchecked(source), allowance)
            };
            match check(Self::Strict) {
                Ok(()) | Err(Doubt::HiddenText) => {}
                Err(_) if check(Self::Lenient).is_ok() => near_misses += 1,
                Err(_) => far_misses += 1,
            }
        }
        let is_lenient = near_misses >= LEAST_NEAR_MISSES && near_misses > far_misses;
        Ok(*ctx.allowance.get_or_init(|| if is_lenient { Self::Lenient } else { Self::Strict }))
    }
}

/// Adds the paragraphs, at any depth, that store a break and hold nothing but text.
fn collect_candidates<'a>(paragraphs: &'a [Paragraph], found: &mut Vec<&'a Paragraph>) {
    for paragraph in paragraphs {
        if paragraph.lines.len() > 1 && paragraph.objects().next().is_none() {
            found.push(paragraph);
        }
        for run in &paragraph.runs {
            run.for_each_list(&mut |list| collect_candidates(&list.paragraphs, found));
        }
    }
}
