//! Estimating the widths of fonts from the lines that a document stores.
//!
//! A line that Hancom broke says two things about its fonts: its text fitted, and with the next
//! word or syllable it did not. A few dozen such lines fix the width of a syllable to within a
//! percent. They also show when the author's machine lacked a font, and used its fallback's widths.
//!
//! 1. [`sample`] picks a bounded number of paragraphs in fonts whose widths are in doubt.
//! 2. [`evidence`] turns their lines into bounds on sums of advances.
//! 3. [`fit`] finds, for one family of fonts after another, the simplest widths that keep them.
//!
//! This is done once, before the first page, so it does not depend on which pages are wanted.

mod evidence;
mod fit;
mod sample;
#[cfg(test)]
mod tests;

use self::evidence::Evidence;
use crate::layout::context::Engine;
use crate::layout::styles::Styles;
use crate::work::Limited;

/// Gives the engine's fonts the widths that the document's lines show.
pub fn estimate_widths(engine: &mut Engine) -> Limited<()> {
    if engine.settings.reflow {
        return Ok(());
    }
    let sample = sample::choose(engine)?;
    if sample.is_empty() {
        return Ok(());
    }
    let estimates = fit::all(engine, &Evidence::gather(engine, &sample)?)?;
    // Measuring the sample resolved fonts and styles with the old widths.
    engine.fonts.begin_again_with(estimates);
    engine.styles = Styles::new(engine.document, engine.fonts);
    Ok(())
}
