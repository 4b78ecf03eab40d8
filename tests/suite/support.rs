//! Shortcuts from a file's bytes to what its pages show.

use std::sync::LazyLock;

use hwp_render::{Document, Fonts, Pages, PdfOptions, TextLine};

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

/// Converts `file` to PDF with the real command, and returns its messages: as `Ok` if it
/// succeeded, and as `Err` if it exited with 1. Checks that only success leaves a file.
#[track_caller]
pub fn run(file: &[u8], options: &[&str]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in.hwp"), file).unwrap();
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_hwp-render"))
        .current_dir(&folder)
        .env_remove("HWP_RENDER_PASSWORD")
        .args(["in.hwp", "--no-system-fonts"])
        .args(options)
        .output()
        .unwrap();
    let messages = String::from_utf8(output.stderr).unwrap();
    match (output.status.code(), std::fs::read_dir(&folder).unwrap().count()) {
        (Some(0), 2) => Ok(messages),
        (Some(1), 1) => Err(messages),
        other => panic!("exit code and number of files are {other:?}: {messages}"),
    }
}

/// The PDF of `pages` without white space, in which to look for objects that are not compressed.
pub fn pdf_source(pages: &Pages) -> String {
    let pdf = pages.to_pdf(&PdfOptions::new()).unwrap();
    String::from_utf8_lossy(pdf.bytes()).split_whitespace().collect()
}

/// The bytes of a bundled font file, from whichever data crate has it.
pub fn bundled_font(name: &str) -> Vec<u8> {
    let crates = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fonts")).unwrap();
    let mut paths = crates.map(|entry| entry.unwrap().path().join("files").join(name));
    paths.find_map(|path| std::fs::read(path).ok()).expect(name)
}
