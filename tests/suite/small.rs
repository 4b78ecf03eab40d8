//! A small page on which layout can be followed by hand.

use hwp_render::{Pages, TextLine};

use crate::builder::*;
use crate::support::{assert_same_pages, pages, warnings};

/// A page whose body is 180 × 100 pt, at (10, 10). It holds six plain lines, 16 pt apart.
pub fn small() -> Doc {
    Doc::new().paper(pt(200.0), pt(120.0)).margins([pt(10.0); 4]).bands(0, 0)
}

/// Paragraphs that read `{prefix}1`, `{prefix}2` and so on.
pub fn numbered(prefix: &str, count: usize) -> Vec<Para> {
    (1..=count).map(|n| p(format!("{prefix}{n}"))).collect()
}

/// One paragraph of lines that read `{prefix}1`, `{prefix}2` and so on.
pub fn long(prefix: &str, count: usize) -> Para {
    p((1..=count).map(|n| format!("{prefix}{n}")).collect::<Vec<_>>().join("\n"))
}

/// The pages of a document that must give no warning.
#[track_caller]
pub fn laid_out(doc: &Doc) -> Pages {
    let pages = pages(doc.hwpx());
    assert_eq!(warnings(&pages), [""; 0]);
    pages
}

/// Like [`laid_out`], and checks that the document draws the same as HWP 5.0 and as HWPX.
#[track_caller]
pub fn in_both_formats(doc: &Doc) -> Pages {
    let hwpx = laid_out(doc);
    assert_same_pages(&pages(doc.hwp()), &hwpx);
    hwpx
}

/// A length rounded to a tenth of a point.
pub fn tenth(length: f64) -> f64 {
    (length * 10.0).round() / 10.0
}

/// The lines of each page, in the order they are drawn, with spaces between.
pub fn by_page(pages: &Pages) -> Vec<String> {
    let texts = |lines: Vec<TextLine>| lines.into_iter().map(|line| line.text).collect::<Vec<_>>();
    pages.iter().map(|page| texts(page.lines()).join(" ")).collect()
}

/// The page, left and top of the first line that reads `text`, to a tenth of a point.
#[track_caller]
pub fn spot(pages: &Pages, text: &str) -> (usize, f64, f64) {
    let found = pages.iter().find_map(|page| {
        let line = page.lines().into_iter().find(|line| line.text == text)?;
        Some((page.number(), tenth(line.x), tenth(line.y)))
    });
    found.unwrap_or_else(|| panic!("no line reads {text:?} in {:?}", by_page(pages)))
}
