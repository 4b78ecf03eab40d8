//! Finding words again in what we write.

use std::collections::BTreeMap;
use std::process::Command;

use hwp_render::PdfOptions;

use crate::builder::*;
use crate::pdf::examine;
use crate::small::{by_page, in_both_formats, laid_out, small};

/// Its letters and signs are far narrower or wider than the advances of some fonts, and its Hangul
/// and its digits are fitted in different ways.
const PHRASE: &str = "Linux install file 127.0.0.1 56,000 (WWW) minimum 제1조제2항";
const FONTS: [&str; 7] =
    ["한양신명조", "굴림체", "돋움체", "바탕체", "휴먼명조", "함초롬바탕", "HY헤드라인M"];

/// A PDF that has the phrase twice in each font.
fn phrases() -> Vec<u8> {
    let lines = FONTS.into_iter().flat_map(|font| {
        let text = t(format!("앞말 {PHRASE} 뒷말")).font(font);
        [p(text.clone()), p(text.bold())]
    });
    laid_out(&Doc::new().with_all(lines)).to_pdf(&PdfOptions::new()).unwrap().into_bytes()
}

#[track_caller]
fn assert_has_phrases(extractor: &str, text: &str) {
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let found = words.matches(&format!("앞말 {PHRASE} 뒷말")).count();
    assert_eq!(found, 2 * FONTS.len(), "{extractor} reads: {text}");
}

#[test]
fn pdftotext_finds_whole_words() {
    if let Some(text) = examine("pdftotext", &[], &phrases(), &["-"]) {
        assert_has_phrases("pdftotext", &text);
    }
}

#[test]
#[ignore = "needs the Python packages that .ci/run installs"]
fn four_extractors_find_whole_words() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, phrases()).unwrap();
    let output = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/ci-venv/bin/python"))
        .args(["-m", "tools.words", "--show"])
        .arg(file.path())
        .output()
        .unwrap();
    let texts: BTreeMap<String, String> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(texts.len(), 4);
    texts.iter().for_each(|(extractor, text)| assert_has_phrases(extractor, text));
}

#[test]
fn pdftotext_finds_right_to_left_words() {
    let pages = laid_out(&Doc::new().with("שלום עולם").with("مرحبا بكم"));
    let pdf = pages.to_pdf(&PdfOptions::new()).unwrap();
    if let Some(text) = examine("pdftotext", &[], pdf.bytes(), &["-"]) {
        assert!(text.contains("שלום עולם") && text.contains("مرحبا بكم"), "{text}");
    }
}

#[test]
fn the_text_of_an_equation_keeps_its_meaning() {
    let line =
        p("확률 ").with(equation("1 over 9", 0, 0)).with(" 넓이 ").with(equation("10^{3}", 0, 0));
    assert_eq!(by_page(&in_both_formats(&small().with(line))), ["확률 1/9 넓이 10³"]);
}

#[test]
fn a_space_parts_a_number_from_its_heading() {
    let doc = small().with(p("2024 계획").outline(0)).with(p("항목").bullet('●'));
    assert_eq!(by_page(&in_both_formats(&doc)), ["1. 2024 계획 ● 항목"]);
}
