//! What the fuzz targets share: each wraps its input in a document and lays that out.

#[path = "../../tests/suite/builder/mod.rs"]
pub mod builder;

use std::sync::LazyLock;

use builder::protected::SHORT_PASSWORD;
use builder::{Doc, Parts, raw};
use hwp_render::{Document, Fonts, Limit, Limits, Pages, PdfOptions, PngOptions, ReadOptions};

pub const HWP3_SIGNATURE: &[u8] = b"HWP Document File V3.00 \x1A\x01\x02\x03\x04\x05";
/// The size of a chart, as its element in HWPX.
pub const CHART_SIZE: &str = r#"<hp:sz width="32000" height="18000"/>"#;

static FONTS: LazyLock<Fonts> = LazyLock::new(Fonts::default);

/// Reads `file` and lays it out, with limits low enough to keep every run short.
pub fn pages(file: Vec<u8>) -> Option<Pages> {
    let limits = Limits::default()
        .with(Limit::InflatedBytes, 4 << 20)
        .with(Limit::Pages, 50)
        .with(Limit::PicturePixels, 4 << 20)
        .with(Limit::TableCells, 100_000);
    let options = ReadOptions::new().limits(limits).password(SHORT_PASSWORD);
    let document = Document::from_bytes_with(file, &options);
    document.and_then(|document| document.layout(&FONTS)).ok()
}

/// Lays `file` out. Drawing is slow, so a checksum picks the few files that also go through a backend.
pub fn lay_out(file: impl Into<Vec<u8>>) {
    let file = file.into();
    let checksum = file.iter().fold(0_u8, |sum, byte| sum.wrapping_add(*byte));
    let Some(pages) = pages(file) else { return };
    pages.iter().for_each(|page| drop(page.lines()));
    match (checksum % 32, pages.page(1)) {
        (0, _) => drop(pages.to_pdf(&PdfOptions::new())),
        (1, Some(page)) => drop(page.to_svg()),
        (2, Some(page)) => drop(page.to_png(&PngOptions::thumbnail(128))),
        (3..=6, _) => drop((pages.to_markdown(&Default::default()), pages.to_json())),
        _ => {}
    }
}

/// A document with a chart of this DrawingML.
pub fn chart(xml: &[u8]) -> Doc {
    let chart = format!(r#"<hp:chart chartIDRef="Chart/chart1.xml">{CHART_SIZE}</hp:chart>"#);
    Doc::new().with(raw(chart)).part("Chart/chart1.xml", xml)
}

/// `parts`, with the two whose paths contain `names` replaced by the halves of `input`,
/// which `<PART>` divides.
pub fn with_halves(mut parts: Parts, names: [&str; 2], input: &[u8]) -> Parts {
    const MARK: &[u8] = b"<PART>";
    let halves = match input.windows(MARK.len()).position(|bytes| bytes == MARK) {
        Some(at) => [&input[..at], &input[at + MARK.len()..]],
        None => [&[], input],
    };
    for (name, half) in names.into_iter().zip(halves) {
        parts
            .iter_mut()
            .filter(|(path, _)| path.contains(name))
            .for_each(|part| part.1 = half.to_vec());
    }
    parts
}
