//! Estimating a font's widths from stored lines.
//!
//! Each document is first set in a font that has a table, and the lines that result are stored in
//! it. Then the font gets another name, and a last short paragraph shows what widths it is given.

use hwp_render::{Document, LayoutOptions, Limit, Limits, Pages, ReadOptions};

use crate::builder::*;
use crate::support::{FONTS, lines, pages};

const UNKNOWN: &str = "없는 글꼴";
const SYLLABLES: &str = "가나다라마바사아자차";
const LETTERS: &str = "international";

/// Words of uneven length, which differ from one `seed` to the next.
fn words(seed: usize, alphabet: &str) -> String {
    let word = |at: usize| alphabet.chars().take(1 + (at * at + seed * (at + 3)) % 7).collect();
    (0..60).map(word).collect::<Vec<String>>().join(" ")
}

/// A paragraph in `named`, with the lines that it has in the font `real`.
fn set_in(real: &'static str, named: &'static str, text: &str) -> Para {
    let paragraph = |font| p(text).font(font).align(Align::Left);
    let mut start = 0;
    let stored = lines(&pages(Doc::new().with(paragraph(real)).hwpx())).into_iter().zip(0..);
    let stored = stored.map(|(line, index)| {
        let own = seg(start, index * 1600);
        start += line.text.trim_end().chars().count() as i32;
        start += i32::from(text.chars().nth(start as usize) == Some(' '));
        own
    });
    paragraph(named).lines(stored.collect::<Vec<_>>())
}

fn korean(real: &'static str, named: &'static str, count: usize) -> Vec<Para> {
    (0..count).map(|seed| set_in(real, named, &words(seed, SYLLABLES))).collect()
}

/// A document that opens with `sample` in the font `named`, and goes on with `paragraphs`.
fn opening_with(sample: &str, named: &'static str, paragraphs: Vec<Para>) -> Doc {
    Doc::new().with(p(sample).font(named)).with_all(paragraphs)
}

fn laid_out(doc: &Doc, options: LayoutOptions) -> Pages {
    Document::from_bytes(doc.hwpx()).unwrap().layout_with(&FONTS, &options).unwrap()
}

/// The width of the first line in ems.
fn first_width(pages: &Pages) -> f64 {
    lines(pages)[0].width / 10.0
}

fn syllable(named: &'static str, paragraphs: Vec<Para>) -> f64 {
    first_width(&pages(opening_with("가", named, paragraphs).hwpx()))
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, share: f64) {
    assert!((actual / expected - 1.0).abs() <= share, "{actual} is not near {expected}");
}

#[test]
fn the_lines_give_an_unknown_font_its_syllables() {
    for (real, ems) in [("Pretendard", 0.864), ("나눔고딕", 0.94), ("바탕", 1.0)] {
        assert_near(syllable(UNKNOWN, korean(real, UNKNOWN, 6)), ems, 0.01);
    }
}

#[test]
fn the_lines_give_an_unknown_font_its_latin_letters() {
    let sample = words(0, LETTERS)[..40].trim_end().to_owned();
    let width = |font, body| first_width(&pages(opening_with(&sample, font, body).hwpx()));
    let body = (0..8).map(|seed| set_in("Verdana", UNKNOWN, &words(seed, LETTERS))).collect();
    let real = width("Verdana", Vec::new());
    assert!((width(UNKNOWN, Vec::new()) / real - 1.0).abs() > 0.04);
    assert_near(width(UNKNOWN, body), real, 0.02);
}

#[test]
fn a_fallback_that_explains_the_lines_is_taken_whole() {
    let width = |font, body| first_width(&pages(opening_with("가(A·1)", font, body).hwpx()));
    assert_eq!(width(UNKNOWN, korean("함초롬바탕", UNKNOWN, 8)), width("함초롬바탕", Vec::new()));
}

#[test]
fn the_lines_tell_whether_a_font_with_a_recorded_substitute_was_there() {
    let syllable = |real, named| {
        let doc = opening_with("가", named, korean(real, named, 4)).replace(
            r#"isEmbedded="0"/>"#,
            r#"isEmbedded="0"><hh:substFont face="함초롬돋움" type="TTF"/></hh:font>"#,
        );
        first_width(&pages(doc.hwpx()))
    };
    for (named, own) in [("맑은 고딕", 1.0), ("Pretendard", 0.864)] {
        assert_near(syllable(named, named), own, 0.001);
        assert_near(syllable("함초롬돋움", named), 0.972, 0.001);
    }
}

/// A paragraph whose lines a program made up: each has `length` characters, whatever their width.
fn invented(seed: usize, length: i32) -> Para {
    let stored = (0..4).map(|index| seg(index * length, index * 1600));
    p(words(seed, SYLLABLES)).font(UNKNOWN).lines(stored.collect::<Vec<_>>())
}

#[test]
fn stale_lines_among_true_ones_do_not_move_the_estimate() {
    let mut body = korean("Pretendard", UNKNOWN, 6);
    body.extend([invented(1, 20), invented(2, 33), invented(3, 45)]);
    assert_near(syllable(UNKNOWN, body), 0.864, 0.01);
}

#[test]
fn lines_that_agree_on_nothing_change_nothing() {
    let body = (0..8).map(|seed| invented(seed, 20 + 4 * seed as i32)).collect();
    assert_near(syllable(UNKNOWN, body), 1.0, 0.001);
}

#[test]
fn a_font_with_a_table_and_no_substitute_is_not_doubted() {
    assert_near(syllable("바탕", korean("Pretendard", "바탕", 6)), 1.0, 0.001);
}

#[test]
fn reflow_estimates_nothing() {
    let doc = opening_with("가", UNKNOWN, korean("Pretendard", UNKNOWN, 6));
    assert_near(first_width(&laid_out(&doc, LayoutOptions::new().reflow(true))), 1.0, 0.001);
}

#[test]
fn the_first_page_alone_has_the_widths_that_later_pages_show() {
    let mut body = vec![p("둘째 쪽").page_break()];
    body.extend(korean("Pretendard", UNKNOWN, 6));
    let doc = opening_with("가", UNKNOWN, body);
    let first = laid_out(&doc, LayoutOptions::new().first_pages(1));
    assert_near(first_width(&first), 0.864, 0.01);
    assert_eq!(first.fonts().len(), 1);
}

#[test]
fn a_long_document_is_only_sampled_and_the_work_is_counted() {
    let paragraph = korean("Pretendard", UNKNOWN, 1).remove(0);
    let first_page = |named, steps| {
        let body = vec![paragraph.clone().font(named).page_break(); 1000];
        let limits = Limits::default().with(Limit::LayoutSteps, steps);
        let file = opening_with("가", named, body).hwpx();
        let document = Document::from_bytes_with(file, &ReadOptions::new().limits(limits)).unwrap();
        document.layout_with(&FONTS, &LayoutOptions::new().first_pages(1))
    };
    // Measuring all of its 300,000 characters would take five million steps.
    assert!(first_page(UNKNOWN, 1_000_000).is_ok());
    assert!(first_page(UNKNOWN, 50_000).is_err() && first_page("바탕", 50_000).is_ok());
}
