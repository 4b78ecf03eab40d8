//! Which faces draw a document.

use std::fs;

use hwp_render::{
    Document, FontError, Fonts, PdfOptions, PdfStandard, PngOptions, UsedFont, WarningKind,
};

use crate::builder::*;
use crate::golden::{check, sheet};
use crate::support::{FONTS, lines, pages};

const DEJAVU: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fonts/extra/files/DejaVuSans.ttf");

/// The only font of a document, and the width of its first line.
fn set(doc: &Doc, fonts: &Fonts) -> (UsedFont, Hu) {
    let pages = Document::from_bytes(doc.hwpx()).unwrap().layout(fonts).unwrap();
    (pages.fonts()[0].clone(), pt(lines(&pages)[0].width))
}

fn named(font: &'static str) -> Doc {
    Doc::new().with(p("mmmm").font(font))
}

/// Four of DejaVu's `m` at 10 pt.
const DEJAVU_WIDTH: Hu = 4 * 976;

#[test]
fn substitutes() {
    let fonts = [
        "함초롬바탕",
        "함초롬돋움",
        "바탕",
        "굴림체",
        "맑은 고딕",
        "휴먼명조",
        "HY헤드라인M",
        "한양신명조",
        "HCI Poppy",
        "Times New Roman",
        "Arial",
        "Courier New",
    ];
    let line = |font| {
        p("한글 漢字 Hamburg 2024-05 (‘가’·「나」) ")
            .with(t("굵게 Bold ").bold())
            .with(t("Italic").italic())
            .font(font)
    };
    check("fonts/substitutes", &sheet(130.0, 76.0).with_all(fonts.map(line)));
}

#[test]
fn emoji_thai_and_devanagari() {
    let lines = [
        "가✅❌📌😀나 ❤\u{FE0F} ❤ 1\u{FE0F}\u{20E3}",
        "👍🏽 👨‍👩‍👧 🇰🇷 🏳\u{FE0F}‍🌈 ☝🏽",
        "ที่นี่ภาษาไทย हिन्दी क्षत्रिय",
        "\u{F0124}\u{F0850}가\u{F0851}나",
    ];
    check("fonts/coverage", &sheet(70.0, 40.0).with_all(lines.map(|line| p(line).size(14.0))));
}

#[test]
fn an_emoji_sequence_is_one_picture_as_wide_as_a_syllable() {
    for emoji in ["📌", "❤\u{FE0F}", "1\u{FE0F}\u{20E3}", "👍🏽", "👨‍👩‍👧", "🇰🇷"]
    {
        let (font, width) = set(&Doc::new().with(p(emoji).font("바탕")), &FONTS);
        assert_eq!((font.drawn_with[0].as_str(), width), ("Noto Emoji", 1000), "{emoji}");
    }
}

/// The rows of pixels that the ink of `한` at 100 pt spans, counted in points from its baseline.
fn ink_rows(font: &'static str) -> [f64; 2] {
    let pages = pages(sheet(60.0, 60.0).with(p("한").font(font).size(100.0)).hwpx());
    let png = pages.page(1).unwrap().to_png(&PngOptions::dpi(72.0)).unwrap();
    let image = image::load_from_memory(png.bytes()).unwrap().into_luma8();
    let rows: Vec<_> =
        image.enumerate_pixels().filter(|(.., grey)| grey[0] < 128).map(|(_, y, _)| y).collect();
    [rows[0], rows[rows.len() - 1]].map(|row| f64::from(row) - lines(&pages)[0].origin.1)
}

#[test]
fn a_substitute_takes_the_measured_size_and_baseline_of_the_font() {
    let [unmeasured, lower, smaller] = ["없는 명조", "함초롬바탕", "한양신명조"].map(ink_rows);
    let height = |[top, bottom]: [f64; 2]| bottom - top;
    assert!((5.0..7.0).contains(&(lower[1] - unmeasured[1])), "{lower:?} {unmeasured:?}");
    assert!((0.92..0.96).contains(&(height(smaller) / height(unmeasured))), "{smaller:?}");
}

#[test]
fn a_substitute_is_listed() {
    let (font, _) = set(&Doc::new().with(p("가나").font("맑은 고딕")), &FONTS);
    assert_eq!((font.name.as_str(), font.substituted), ("맑은 고딕", true));
    assert_eq!(font.drawn_with, ["Hwpr Sans"]);
}

#[test]
fn an_unknown_font_has_the_widths_of_its_recorded_substitute() {
    let doc = || Doc::new().with(p("가").font("없는 글꼴"));
    assert_eq!(set(&doc(), &FONTS).1, 1000);
    let recorded = doc().replace(
        r#"isEmbedded="0"/>"#,
        r#"isEmbedded="0"><hh:substFont face="HCR Batang" type="TTF"/></hh:font>"#,
    );
    assert_eq!(set(&recorded, &FONTS).1, 972);
}

#[test]
fn a_table_is_found_by_any_name_and_weight_of_its_family() {
    let width = |font, text| set(&Doc::new().with(p(text).font(font)), &FONTS).1;
    for font in ["KoPub돋움체 Light", "KoPubWorld돋움체_Pro Medium", "KoPubDotumBold"] {
        assert_eq!(width(font, "가"), 872, "{font}");
    }
    assert_eq!(width("Apple SD 산돌고딕 Neo", "가"), 864);
    // Verdana's `m` is 0.973 em wide, and 1.058 in the bold.
    assert_eq!([width("Verdana", "m"), width("Verdana-Bold", "m")], [972, 1060]);
}

#[test]
fn a_recorded_substitute_outranks_the_table_of_a_font_that_few_machines_have() {
    let width = |font| {
        let doc = Doc::new().with(p("가").font(font)).replace(
            r#"isEmbedded="0"/>"#,
            r#"isEmbedded="0"><hh:substFont face="한컴바탕" type="TTF"/></hh:font>"#,
        );
        set(&doc, &FONTS).1
    };
    assert_eq!([width("Pretendard"), width("함초롬바탕")], [1000, 972]);
}

#[test]
fn a_given_font_is_used_with_its_own_widths() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    fs::copy(DEJAVU, folder.path().join("inner/any.TTF")).unwrap();
    fs::write(folder.path().join("broken.ttf"), b"ttcf not a font").unwrap();
    let fonts = Fonts::builder().dir(folder.path()).build().unwrap();
    let (font, width) = set(&named("dejavu sans"), &fonts);
    assert_eq!(
        (font.substituted, font.drawn_with[0].as_str(), width),
        (false, "DejaVu Sans", DEJAVU_WIDTH)
    );
    assert!(set(&named("dejavu sans"), &FONTS).0.substituted);
}

/// A document that carries DejaVu Sans, after `edit` has had the file and where `table` is listed.
fn embedding(table: &[u8; 4], edit: impl Fn(&mut [u8], usize)) -> Doc {
    let mut font = fs::read(DEJAVU).unwrap();
    let entry = font.windows(4).position(|tag| tag == table).unwrap();
    edit(&mut font, entry);
    named("내장 글꼴")
        .replace(r#"isEmbedded="0"/>"#, r#"isEmbedded="1" binaryItemIDRef="font1"/>"#)
        .part("BinData/font1.ttf", font)
}

#[test]
fn an_embedded_font_is_used() {
    let (font, width) = set(&embedding(b"head", |_, _| {}), &FONTS);
    assert_eq!((font.substituted, width), (false, DEJAVU_WIDTH));
}

#[test]
fn a_font_that_cannot_go_into_a_pdf_is_drawn_as_shapes() {
    let doc = embedding(b"post", |font, entry| font[entry + 12..entry + 16].fill(0));
    let output = pages(doc.hwpx()).to_pdf(&PdfOptions::new()).unwrap();
    let messages: Vec<_> = output.warnings().iter().map(|warning| warning.message()).collect();
    assert_eq!(messages, ["the font DejaVu Sans cannot be embedded, so its text is shapes"]);
}

#[test]
fn a_font_whose_licence_forbids_embedding_warns_in_a_pdf_and_fails_an_archival_one() {
    let doc = embedding(b"OS/2", |font, entry| {
        let table = u32::from_be_bytes(*font[entry + 8..].first_chunk().unwrap()) as usize;
        font[table + 9] = 2;
    });
    let pages = pages(doc.hwpx());
    let output = pages.to_pdf(&PdfOptions::new()).unwrap();
    let [warning] = output.warnings() else { panic!("{:?}", output.warnings()) };
    assert_eq!(warning.kind(), WarningKind::FontLicence);
    assert!(warning.message().contains("DejaVu Sans"));
    let error = pages.to_pdf(&PdfOptions::new().standard(PdfStandard::A2b)).unwrap_err();
    assert!(error.to_string().contains("the licence of DejaVu Sans forbids"), "{error}");
}

#[test]
fn a_mapped_font_keeps_its_widths() {
    let fonts = Fonts::builder().map("바탕체", "sans").build().unwrap();
    let (font, width) = set(&named("바탕체"), &fonts);
    assert_eq!((font.drawn_with[0].as_str(), width), ("Hwpr Sans", 2000));
}

#[test]
fn a_missing_folder_or_family_is_an_error() {
    let folder = tempfile::tempdir().unwrap();
    assert!(matches!(
        Fonts::builder().dir(folder.path().join("none")).build(),
        Err(FontError::Folder { .. })
    ));
    let error = Fonts::builder().map("바탕", "Nothing").build().unwrap_err();
    assert!(error.to_string().contains("\"Nothing\""));
}

#[test]
fn the_index_of_installed_fonts_lasts_until_their_folder_changes() {
    let root = tempfile::tempdir().unwrap();
    let (folder, index) = (root.path().join("fonts"), root.path().join("cache/index"));
    let is_found = |name| {
        let fonts = Fonts::builder().installed_dir(&folder).index_file(&index).build().unwrap();
        !set(&named(name), &fonts).0.substituted
    };
    assert!(!is_found("DejaVu Sans"));
    fs::create_dir(&folder).unwrap();
    fs::copy(DEJAVU, folder.join("a.ttf")).unwrap();
    assert!(is_found("DejaVu Sans"));

    // A name that only the index has shows that the folder is not scanned again.
    fs::write(&index, fs::read_to_string(&index).unwrap().replace("dejavusans", "renamed"))
        .unwrap();
    assert!(is_found("renamed"));
    fs::write(&index, "damaged").unwrap();
    assert!(is_found("DejaVu Sans"));
}

#[test]
fn a_character_that_no_font_has_warns() {
    let pages = pages(Doc::new().with("가\u{10FFF0}").hwpx());
    let [warning] = pages.warnings() else { panic!("{:?}", pages.warnings()) };
    assert_eq!(warning.kind(), WarningKind::MissingGlyph);
    assert_eq!(warning.message(), "no font has the character U+10FFF0");
}

#[test]
fn each_script_keeps_its_own_substitute() {
    let font = r#"<hh:fontface lang="HANGUL" fontCnt="2"><hh:font id="0" face="함초롬바탕" type="TTF" isEmbedded="0"/><hh:font id="1" face="없는 글꼴" type="TTF" isEmbedded="0""#;
    let doc = Doc::new().with(p("漢가").font("없는 글꼴")).replace(
        &format!("{font}/>"),
        &format!(r#"{font}><hh:substFont face="한컴 고딕" type="TTF"/></hh:font>"#),
    );
    assert_eq!(set(&doc, &FONTS).1, 1000 + 932);
}

#[test]
fn a_script_with_no_list_of_fonts_is_set_in_hancoms_default() {
    let doc = Doc::new().with("Latin").replace(r#"lang="LATIN""#, r#"lang="HANGUL""#);
    assert_eq!(pages(doc.hwpx()).fonts()[0].name, "한컴바탕");
}
