//! The entry points of the tools in `tools/`. No part of the stable API.

use crate::font::{FontBook, Fonts};
pub use crate::layout::audit::{Audit, Disagreement};
pub use crate::layout::survey::{Breaks, EquationSize, Survey};
use crate::{layout, read};

/// Lays a document out and compares the result with the geometry that it stores.
pub fn geometry(bytes: Vec<u8>, reflow: bool) -> Result<Audit, crate::error::Error> {
    let parsed = read::read(bytes, &read::Settings::default())?;
    let settings = layout::Settings { reflow, ..layout::Settings::default() };
    Ok(layout::audit::audit(&parsed.document, &FontBook::new(&Fonts::default()), settings))
}

/// Breaks a document's paragraphs and sets its equations afresh, beside what it stores.
pub fn survey(bytes: Vec<u8>) -> Result<Survey, crate::error::Error> {
    let parsed = read::read(bytes, &read::Settings::default())?;
    Ok(layout::survey::survey(&parsed.document, &FontBook::new(&Fonts::default())))
}
