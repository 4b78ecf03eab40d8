//! Fonts that the caller supplies: as bytes, and the bundled files on demand.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, Mutex};

use hwp_render::{Document, Error, FontError, Fonts, LayoutOptions, Pages, PdfOptions};

use crate::builder::*;
use crate::support::{FONTS, bundled_font};

/// A source that has only the files that were fetched for it, as in a browser.
struct Browser {
    fetched: Arc<Mutex<BTreeMap<String, Vec<u8>>>>,
    fonts: Fonts,
}

impl Browser {
    fn new() -> Self {
        let fetched = Arc::<Mutex<BTreeMap<String, Vec<u8>>>>::default();
        let files = Arc::clone(&fetched);
        let source = move |name: &str| files.lock().unwrap().get(name).cloned();
        Self { fetched, fonts: Fonts::builder_with_source(source).build().unwrap() }
    }

    /// Lays out and fetches by turns, until nothing more is needed.
    fn layout(&self, document: &Document, options: &LayoutOptions) -> Pages {
        loop {
            match document.layout_with(&self.fonts, options) {
                Err(Error::FontsNeeded(names)) => names.into_iter().for_each(|name| {
                    let file = bundled_font(&name);
                    assert!(self.fetched.lock().unwrap().insert(name, file).is_none());
                }),
                outcome => return outcome.unwrap(),
            }
        }
    }
}

fn open(doc: &Doc) -> Document {
    Document::from_bytes(doc.hwpx()).unwrap()
}

fn files_for(text: &str) -> Vec<String> {
    let browser = Browser::new();
    browser.layout(&open(&Doc::new().with(text)), &LayoutOptions::new());
    browser.fetched.lock().unwrap().keys().cloned().collect()
}

#[test]
fn only_the_slices_that_the_text_uses_are_asked_for() {
    let slice = |name| format!("HwprSerif-Light.{name}.otf");
    assert_eq!(files_for("한글 Latin 12, ① ○"), [slice("common")]);
    assert_eq!(files_for("가 똠"), [slice("common"), slice("syllables")]);
    assert_eq!(files_for("가 漢"), [slice("common"), slice("hanja")]);
    assert_eq!(files_for("가 \u{10FFF0}"), [slice("common")]);
}

#[test]
fn one_layout_names_every_file_that_it_misses() {
    let doc = Doc::new().with("漢").with(p("가").font("맑은 고딕"));
    let error = open(&doc).layout(&Browser::new().fonts).unwrap_err().to_string();
    for name in ["HwprSerif-Light.hanja.otf", "HwprSans-DemiLight.common.otf"] {
        assert!(error.contains(name), "{error}");
    }
}

#[test]
fn a_source_gives_the_same_bytes_as_the_built_in_files() {
    let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/sample.hwpx");
    let rare = Doc::new().with("똠 漢 あ \u{F53A} ✅ \u{F06C}").with(p("Arial").font("Arial"));
    for document in [Document::open(sample).unwrap(), open(&rare)] {
        let pdf = |pages: Pages| pages.to_pdf(&PdfOptions::new()).unwrap().into_bytes();
        let fetched = pdf(Browser::new().layout(&document, &LayoutOptions::new()));
        assert!(fetched == pdf(document.layout(&FONTS).unwrap()));
    }
}

#[test]
fn a_wrong_file_is_an_error_and_is_not_kept() {
    let (browser, document) = (Browser::new(), open(&Doc::new().with("가")));
    let name = "HwprSerif-Light.common.otf";
    let supply = |bytes| browser.fetched.lock().unwrap().insert(name.into(), bytes);
    for wrong in [b"<html>Not found".to_vec(), bundled_font("DejaVuSans.ttf")] {
        supply(wrong);
        let error = document.layout(&browser.fonts).unwrap_err();
        assert!(matches!(&error, Error::WrongFontFile(file) if file == name), "{error}");
    }
    supply(bundled_font(name));
    assert!(document.layout(&browser.fonts).is_ok());
}

#[test]
fn the_bundle_stays_under_45_megabytes() {
    let total: usize = Fonts::bundled_files().map(|name| bundled_font(name).len()).sum();
    assert!(total < 45_000_000, "{total}");
}

#[test]
fn a_font_is_taken_from_bytes() {
    let fonts = Fonts::builder().bytes(bundled_font("DejaVuSans.ttf")).build().unwrap();
    let pages = open(&Doc::new().with(p("m").font("DejaVu Sans"))).layout(&fonts).unwrap();
    assert!(!pages.fonts()[0].substituted);

    let second = Fonts::builder().bytes(bundled_font("DejaVuSans.ttf")).bytes(b"not a font");
    assert!(matches!(second.build(), Err(FontError::NotAFont(2))));
}

#[test]
fn syllables_in_jamo_are_drawn_across_slices() {
    let png = |text: &str| {
        let pages = open(&Doc::new().with(text)).layout(&FONTS).unwrap();
        assert_eq!(pages.warnings(), []);
        pages.page(1).unwrap().to_png(&hwp_render::PngOptions::dpi(96.0)).unwrap().into_bytes()
    };
    assert!(png("\u{1112}\u{1161}\u{11AB}") == png("한"));
    assert!(png("하\u{11EB}") == png("\u{1112}\u{1161}\u{11EB}"));
}
