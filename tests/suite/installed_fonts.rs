//! Which of several installed faces draws a font, and variable fonts.

use std::fs;

use hwp_render::{Document, Fonts, Pages};

use crate::builder::*;
use crate::golden::{check_pages, sheet};
use crate::support::lines;

/// Faces that are installed in a folder, with an index.
struct Installed(tempfile::TempDir);

impl Installed {
    fn new(faces: impl IntoIterator<Item = TestFont>) -> Self {
        let root = tempfile::tempdir().unwrap();
        fs::create_dir(root.path().join("fonts")).unwrap();
        for (number, face) in faces.into_iter().enumerate() {
            fs::write(root.path().join(format!("fonts/{number}.ttf")), face.bytes()).unwrap();
        }
        Self(root)
    }

    fn layout(&self, doc: &Doc) -> Pages {
        let path = |name| self.0.path().join(name);
        let fonts = Fonts::builder().installed_dir(path("fonts")).index_file(path("index"));
        Document::from_bytes(doc.hwpx()).unwrap().layout(&fonts.build().unwrap()).unwrap()
    }

    /// The advance of the face that draws the paragraph, unless that is a substitute. It is the
    /// same whether the faces are scanned or come from the index.
    fn advance(&self, para: Para) -> Option<Hu> {
        let doc = Doc::new().with(para);
        let _ = fs::remove_file(self.0.path().join("index"));
        let [scanned, indexed] = [(); 2].map(|()| {
            let pages = self.layout(&doc);
            (!pages.fonts()[0].substituted).then(|| pt(lines(&pages)[0].width))
        });
        assert_eq!(scanned, indexed);
        scanned
    }
}

fn m(font: &'static str) -> Para {
    p("m").font(font)
}

fn narrow() -> TestFont {
    TestFont { width: 3, ..TestFont::new("Test Narrow", 300).name(16, "Test") }
}

fn black() -> TestFont {
    TestFont { weight: 900, ..TestFont::new("Test Black", 900).name(16, "Test") }
}

#[test]
fn a_family_is_not_drawn_narrow_or_black() {
    let installed = Installed::new([narrow(), black(), TestFont::new("Test", 500)]);
    assert_eq!(installed.advance(m("Test")), Some(500));
    assert_eq!(installed.advance(m("Test").bold()), Some(500));
    assert_eq!(installed.advance(m("Test Narrow")), Some(300));
    assert_eq!(installed.advance(m("Test Black")), Some(900));
    assert_eq!(Installed::new([narrow(), black()]).advance(m("Test")), None);
}

#[test]
fn the_linked_bold_wins_over_one_of_the_usual_weight() {
    // 나눔고딕 is made so: its bold has the weight 600, and its extra bold 700.
    let installed = Installed::new([
        TestFont { weight: 700, ..TestFont::new("Test", 800).name(4, "Test ExtraBold") },
        TestFont { weight: 600, bold: true, ..TestFont::new("Test", 600) },
        TestFont { italic: true, ..TestFont::new("Test", 480) },
        TestFont::new("Test", 500).name(6, "TestMT"),
    ]);
    assert_eq!(installed.advance(m("Test")), Some(500));
    assert_eq!(installed.advance(m("Test").bold()), Some(600));
    assert_eq!(installed.advance(m("Test").italic()), Some(480));
    assert_eq!(installed.advance(m("Test ExtraBold")), Some(800));
    assert_eq!(installed.advance(m("TestMT").bold()), Some(600));
}

#[test]
fn a_typographic_family_gives_its_nearest_weight() {
    let weight = |name, weight| TestFont { weight, ..TestFont::new(name, weight).name(16, "Test") };
    let installed =
        Installed::new([weight("Test L", 200), weight("Test M", 500), weight("Test B", 700)]);
    assert_eq!(installed.advance(m("Test")), Some(500));
    assert_eq!(installed.advance(m("Test").bold()), Some(700));
    assert_eq!(installed.advance(m("Test ExtraLight")), Some(200));
}

/// Like Noto Sans KR, it is a hairline by default. Its `m` is 300 units wider than its weight.
fn variable() -> TestFont {
    TestFont { weight: 100, variable: true, ..TestFont::new("Test Thin", 400).name(16, "Test") }
}

#[test]
fn a_variable_font_has_the_advances_of_the_weight_that_is_named() {
    let installed = Installed::new([variable()]);
    assert_eq!(installed.advance(m("Test")), Some(700));
    assert_eq!(installed.advance(m("Test").bold()), Some(1000));
    assert_eq!(installed.advance(m("Test Thin")), Some(400));
    assert_eq!(installed.advance(m("Test Medium")), Some(800));
    // A letter with a mark goes through the shaper.
    assert_eq!(installed.advance(p("m\u{FE00}").font("Test")), Some(700));
}

#[test]
fn a_variable_font_has_its_weight_in_every_output() {
    let bars = |font| p("mmm").font(font).size(20.0);
    let doc = sheet(30.0, 40.0).with_all([bars("Test Thin"), bars("Test"), bars("Test").bold()]);
    let pages = Installed::new([variable()]).layout(&doc);
    assert_eq!(pages.fonts()[0].drawn_with, ["Test"]);
    let pdf = pages.to_pdf(&hwp_render::PdfOptions::new()).unwrap();
    assert_eq!(pdf.warnings(), []);
    check_pages("fonts/variable", &pages);
}

#[test]
fn an_index_of_an_earlier_release_is_made_afresh() {
    let installed = Installed::new([TestFont::new("Test", 500)]);
    let (folder, index) = (installed.0.path().join("fonts"), installed.0.path().join("index"));
    let old =
        format!("hwp-render font index 1 {:?}\n\n\n0\t400\tfalse\tother\t/none.ttf\n", [folder]);
    fs::write(&index, old).unwrap();
    assert!(!installed.layout(&Doc::new().with(m("Test"))).fonts()[0].substituted);
    assert!(fs::read_to_string(index).unwrap().contains("0.ttf"));
}
