//! Shortcuts from a file's bytes to what its pages show.

use std::sync::LazyLock;

use hwp_render::{Document, Fonts, Pages, TextLine};

/// The bundled fonts, and none from the system.
pub static FONTS: LazyLock<Fonts> = LazyLock::new(Fonts::default);

/// The pages of a document that must open.
pub fn pages(file: impl Into<Vec<u8>>) -> Pages {
    Document::from_bytes(file).unwrap().layout(&FONTS).unwrap()
}

/// The lines of all pages, in the order they are drawn.
pub fn lines(pages: &Pages) -> Vec<TextLine> {
    pages.iter().flat_map(|page| page.lines()).collect()
}

/// The text of all pages, with `\n` between lines.
pub fn text(pages: &Pages) -> String {
    lines(pages).into_iter().map(|line| line.text).collect::<Vec<_>>().join("\n")
}

/// The messages of the warnings.
pub fn warnings(pages: &Pages) -> Vec<&str> {
    pages.warnings().iter().map(|warning| warning.message()).collect()
}

/// Checks that two documents draw exactly the same.
#[track_caller]
pub fn assert_same_pages(actual: &Pages, expected: &Pages) {
    assert_eq!(warnings(actual), warnings(expected));
    assert_eq!(text(actual), text(expected));
    assert_eq!(actual.len(), expected.len());
    for (page, expected) in actual.iter().zip(expected.iter()) {
        assert!(
            page.to_svg().bytes() == expected.to_svg().bytes(),
            "page {} differs",
            page.number()
        );
    }
}
