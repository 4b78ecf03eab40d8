//! The entry point of `hwp-audit`. No part of the stable API.

use crate::error::Error;
use crate::font::{FontBook, Fonts};
pub use crate::layout::audit::{Audit, Breaks, Disagreement, EquationSize};
use crate::limits::Limit;
use crate::{layout, read};

/// Lays a document out, with or without its stored lines, and compares the result with the geometry
/// that it stores.
pub fn compare(bytes: Vec<u8>, reflow: bool) -> Result<Audit, Error> {
    let parsed = read::read(bytes, &read::Settings::default())?;
    let settings = layout::Settings { reflow, ..layout::Settings::default() };
    layout::audit::audit(&parsed.document, &FontBook::new(&Fonts::default()), &settings)
        .map_err(|_| settings.limits.exceeded(Limit::LayoutSteps))
}
