//! HWP 3.0.

use hwp_render::{Document, SourceFormat, WarningKind};

use crate::builder::hwp3::*;
use crate::builder::{self, Doc, compound_file, png};
use crate::support::{self, assert_same_pages, lines, pages, warnings};

fn text_of(paragraphs: &[Vec<u8>]) -> String {
    support::text(&pages(file(paragraphs, &[], true)))
}

fn svg(file: Vec<u8>) -> String {
    let pages = pages(file);
    assert_eq!(warnings(&pages), [""; 0]);
    String::from_utf8(pages.page(1).unwrap().to_svg().into_bytes()).unwrap()
}

fn footnote(content: &str) -> Piece {
    holder(17, &[0; 14], &[&[para(&[special(18, &words(&[1, 1])), text(content)])]])
}

/// A drawing of one red shape of this kind, whose second block of details is `details`.
fn drawing(kind: u16, details: &[u8]) -> Piece {
    let size = words(&[4000, 0, 1000, 0]);
    let shape =
        block(92, &[(0, &[88]), (4, &words(&[kind])), (16, &size), (64, &[8]), (68, &[0xFF])]);
    let details = [&words(&[0, 0, details.len() as u16, 0]), details].concat();
    picture(3, "", [4000, 1000], &[block(28, &[(0, &[24])]), shape, details].concat())
}

fn attached_picture() -> (u32, Vec<u8>) {
    (1, [block(32, &[(0, b"E$$00000.PNG")]), png(2, 2, |_, _| 0x336699)].concat())
}

/// A metafile that sets its window and draws a rectangle.
pub fn metafile() -> Vec<u8> {
    words(&[
        1, 9, 0x300, 24, 0, 0, 7, 0, 0, 5, 0, 0x20C, 99, 99, 7, 0, 0x41B, 90, 90, 9, 9, 3, 0, 0,
    ])
}

/// A document with some of everything.
pub fn everything(compressed: bool) -> Vec<u8> {
    let cells = [
        ([0, 0, 4000, 400], "머리"),
        ([0, 400, 2000, 400], "왼쪽"),
        ([2000, 400, 2000, 400], "오른쪽"),
    ];
    let paragraphs = [
        para(&[
            special(20, &words(&[5, 3])),
            holder(16, &[0; 10], &[&[para(&[text("머리말")])]]),
            text("처음"),
        ]),
        para_with(
            0,
            &[0, 3],
            &[text("하나 둘"), special(9, &[0; 4]), special(30, &[]), footnote("각주")],
        ),
        para(&[special(28, &block(60, &[(0, &[1]), (2, &[3])])), boxed(0, 0, &cells)]),
        para(&[
            boxed(2, 0, &[([0, 0, 400, 600], "a over b")]),
            picture(2, "E$$00000.png", [900, 900], &[]),
        ]),
        para(&[
            drawing(6, &list(&[para(&[text("글상자")])])),
            drawing(3, &[]),
            special(23, &words(&[49, 50, 0])),
        ]),
    ];
    file(&paragraphs, &[attached_picture()], compressed)
}

#[test]
fn plain_text_gives_the_pages_of_hwp5() {
    let words = "한글 97로 쓴 문서입니다. ".repeat(12);
    let old = Document::from_bytes(file(&[para(&[text(&words)])], &[], true)).unwrap();
    assert_eq!((old.format(), old.title()), (SourceFormat::Hwp3, Some("옛 문서")));
    assert_same_pages(
        &old.layout(&support::FONTS).unwrap(),
        &pages(Doc::new().title("옛 문서").with(words).hwp()),
    );
}

#[test]
fn everything_is_drawn_compressed_or_not() {
    let compressed = pages(everything(true));
    assert_eq!(warnings(&compressed), [""; 0]);
    for expected in ["머리말", "- 1 -", "1)각주", "오른쪽", "글상자"] {
        assert!(support::text(&compressed).contains(expected), "{expected} is lost");
    }
    assert_same_pages(&pages(everything(false)), &compressed);
}

#[test]
fn stored_lines_survive_codes_that_become_several_characters() {
    // The stored break is one syllable before the one that we would make.
    let old_syllable = 0xD3C5;
    let pieces = [codes(&[old_syllable]), special(31, &[]), text(&("가".repeat(41) + "나다"))];
    let text = text_of(&[para_with(0, &[0, 44], &pieces)]);
    assert!(text.starts_with("\u{1112}\u{119E}\u{11AB}") && text.ends_with("가\n나다"), "{text}");
}

#[test]
fn a_page_break_follows_the_paragraph_that_stores_it() {
    let paragraphs = [para(&[text("앞")]), para_with(2, &[], &[text("끝")]), para(&[text("뒤")])];
    assert_eq!(pages(file(&paragraphs, &[], true)).page(2).unwrap().text().trim(), "뒤");
}

#[test]
fn cells_find_their_rows_and_columns() {
    let cells =
        [([0, 0, 2000, 800], "가"), ([2000, 0, 3000, 400], "나"), ([2001, 400, 2999, 400], "다")];
    let lines = lines(&pages(file(&[para(&[boxed(0, 0, &cells)])], &[], true)));
    let [tall, upper, lower] =
        ["가", "나", "다"].map(|text| lines.iter().find(|l| l.text == text).unwrap().origin);
    assert!((upper.0 - tall.0 - 80.0).abs() < 0.1 && (lower.0 - upper.0).abs() < 0.1);
    assert!((tall.1 - upper.1 - 8.0).abs() < 0.1 && (lower.1 - tall.1 - 8.0).abs() < 0.1);
}

#[test]
fn outline_numbers_show_their_stored_counts() {
    let number = |scheme: u8, level: u8| {
        para(&[
            special(28, &block(60, &[(0, &[1]), (2, &[scheme, level]), (4, &words(&[3, 2, 5]))])),
            text("글"),
        ])
    };
    assert_eq!(
        text_of(&[number(1, 2), number(4, 1), number(4, 2)]).replace(' ', ""),
        "3.2.5.글\n나.글\n(5)글"
    );
}

#[test]
fn a_date_code_follows_its_pattern() {
    let moment = words(&[1997, 3, 6, 1, 14, 5]);
    let date = special(8, &block(92, &[(0, &words(&johab("1.02.3 (6) 7 4:05"))), (80, &moment)]));
    assert_eq!(text_of(&[para(&[date])]), "1997.03.1 (토) 오후 2:05");
}

#[test]
fn pictures_drawings_and_links_reach_the_page() {
    let pieces = [
        picture(2, "E$$00000.png", [900, 900], &[]),
        drawing(2, &[]),
        boxed(3, 1 << 4, &[([0, 0, 9, 9], "고리")]),
    ];
    let link = (3, block(617, &[(0, b"https://example.org/")]));
    let svg = svg(file(&[para(&pieces)], &[attached_picture(), link], true)).to_lowercase();
    for expected in ["<image", "#ff0000", "https://example.org/"] {
        assert!(svg.contains(expected), "{expected} is lost");
    }
}

#[test]
fn an_ole_object_shows_its_preview() {
    let header =
        words(&[0xFFFF, 0xFFFF, 3, 0, 4, 0, 1, 0, 0xFFFF, 0xFFFF, 0, 0, 0, 0, 99, 0, 99, 0, 48, 0]);
    let streams: builder::Parts =
        vec![("Object1/\u{2}OlePres000".into(), [header, metafile()].concat())];
    let objects = (2, [vec![0x68, 0x55, 0x99, 0xF8], compound_file(&streams)].concat());
    assert!(
        svg(file(&[para(&[picture(1, "Object1", [900, 900], &[])])], &[objects], true))
            .contains("<path")
    );
}

#[test]
fn an_unknown_character_is_shown_and_reported() {
    let pages = pages(file(&[para(&[codes(&[0x4388, 0x7D98])])], &[], true));
    assert_eq!(support::text(&pages), "代\u{FFFD}");
    assert_eq!(pages.warnings()[0].kind(), WarningKind::MissingGlyph);
}

#[test]
fn damage_costs_only_what_follows_it() {
    let pages = pages(file(
        &[para(&[text("앞")]), para(&[codes(&[9, 0, 0, 7])]), para(&[text("뒤")])],
        &[],
        true,
    ));
    assert_eq!(support::text(&pages), "앞");
    assert_eq!(warnings(&pages), ["the text is damaged, and what follows the damage is left out"]);
}

#[test]
fn the_pieces_of_a_typed_rule_are_half_width() {
    let rule = lines(&pages(file(&[para(&[codes(&[0x301C; 80])])], &[], true)));
    assert_eq!((rule.len(), rule[0].width.round()), (1, 400.0));
}

#[test]
fn the_last_alignment_spreads_the_words_of_a_line() {
    let width = |align| {
        let mut paragraph = para(&[text("가 나")]);
        paragraph[43 + 11] = align;
        support::lines(&pages(file(&[paragraph], &[], false)))[0].width.round()
    };
    assert_eq!([6, 7].map(width), [24.0, 425.0]);
}
