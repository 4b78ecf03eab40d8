//! A golden test, as you would write one for the documents that your own program makes.
//! In your suite, `main` is a `#[test]`.
//!
//! `UPDATE_GOLDEN=1 cargo run --example golden` accepts the pages; without it, they are checked.

use hwp_render::golden::{Golden, write_report};
use hwp_render::{Document, Error, Fonts};

fn main() -> Result<(), Error> {
    // The default fonts are the bundled ones, so the pages are the same on every machine.
    let pages = Document::from_bytes(include_bytes!("sample.hwpx"))?.layout(&Fonts::default())?;
    let update = std::env::var_os("UPDATE_GOLDEN").is_some();
    let differences =
        Golden::new("target/example-golden").update(update).compare("sample", &pages)?;
    let report = write_report("target/example-report", &differences)?;
    assert!(update || differences.is_empty(), "{differences:#?}\nsee {}", report.display());
    Ok(())
}
