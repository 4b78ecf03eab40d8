//! Documents that ask for another program's layout, and settings that are not followed.

use hwp_render::{Pages, PngOptions};

use crate::builder::*;
use crate::small::*;
use crate::support::{lines, pages, warnings};

/// The distance between the baselines of the first two lines, and that of the first from the top.
fn pitch_and_baseline(pages: &Pages) -> (f64, f64) {
    let lines = lines(pages);
    (tenth(lines[1].origin.1 - lines[0].origin.1), tenth(lines[0].origin.1 - 10.0))
}

#[test]
fn in_words_layout_a_line_is_as_high_as_its_font() {
    let measures = |program, font| {
        let doc = small().target(program).with_all(["a", "b"].map(|text| p(text).font(font)));
        pitch_and_baseline(&in_both_formats(&doc))
    };
    assert_eq!(measures(Program::Current, "함초롬바탕"), (16.0, 8.5));
    assert_eq!(measures(Program::Word, "함초롬바탕"), (27.1, 12.7));
    assert_eq!(measures(Program::Word, "바탕"), (20.8, 10.1));
    assert_eq!(measures(Program::Word, "Times New Roman"), (18.4, 9.3));
}

#[test]
fn in_words_layout_percent_spacing_counts_rows_of_the_grid() {
    let pitch = |program| {
        let doc = small().target(program).with_all(["a", "b"].map(|text| p(text).font("바탕")));
        let doc = doc.replace(r#"lineGrid="0""#, r#"lineGrid="1800""#);
        pitch_and_baseline(&laid_out(&doc)).0
    };
    assert_eq!([Program::Current, Program::Word].map(pitch), [18.0, 28.8]);
}

/// The top and the width in points of the ink at `x` points from the left of the first page.
fn line_at(x: u32, doc: &Doc) -> (f64, f64) {
    let png = in_both_formats(doc).page(1).unwrap().to_png(&PngOptions::dpi(720.0)).unwrap();
    let image = image::load_from_memory(png.bytes()).unwrap().into_luma8();
    let ink: Vec<u32> =
        (0..image.height()).filter(|&y| image.get_pixel(x * 10, y).0[0] < 128).collect();
    (f64::from(ink[0]) / 10.0, ink.len() as f64 / 10.0)
}

fn underlined(size: f64) -> Inline {
    t("    ").size(size).underline()
}

#[test]
fn underlines_are_thin_in_the_layout_of_2007() {
    let width = |program| line_at(15, &small().target(program).with(underlined(40.0))).1;
    assert_eq!([Program::Current, Program::Hwp2007].map(width), [1.6, 0.4]);
}

#[test]
fn a_small_underline_lies_at_the_bottom_of_a_tall_line() {
    let doc = small().with(p(underlined(10.0)).with(t("가").size(40.0)));
    assert_eq!(line_at(15, &doc), (49.8, 0.4));
}

#[test]
fn settings_that_are_not_followed_warn() {
    let doc = small().with(table([["a"]]).widths([pt(60.0)])).with(picture(
        png(1, 1, |_, _| 0),
        500,
        500,
    ));
    let cases = [
        (r#"threeD="0""#, r#"threeD="1""#, "3-D effect"),
        (r#"threeD="0" shadow="0""#, r#"threeD="0" shadow="1""#, "shadow"),
        (r#"wonggojiFormat="0""#, r#"wonggojiFormat="1""#, "manuscript paper"),
        ("<hp:pic ", r#"<hp:pic reverse="1" "#, "inverting"),
        (
            "<hh:layoutCompatibility/>",
            "<hh:layoutCompatibility><hh:useInnerUnderline/></hh:layoutCompatibility>",
            "compatibility",
        ),
    ];
    laid_out(&doc);
    for (from, to, words) in cases {
        let pages = pages(doc.clone().replace(from, to).hwpx());
        assert!(matches!(warnings(&pages)[..], [only] if only.contains(words)), "{to}");
    }
}

#[test]
fn in_words_layout_the_body_gives_way_to_a_high_header() {
    let top = |program| {
        let head = header(Side::Both, long("h", 2).font("바탕"));
        let doc = small().target(program).bands(pt(10.0), 0).with(p(head).with("a").font("바탕"));
        let pages = in_both_formats(&doc.with(p("b").font("바탕").page_break()));
        ["a", "b"]
            .map(|text| lines(&pages).iter().find(|line| line.text == text).unwrap().origin.1)
            .map(tenth)
    };
    assert_eq!(top(Program::Current), [28.5; 2]);
    assert_eq!(top(Program::Word), [53.9; 2]);
}

#[test]
fn in_words_layout_the_grid_holds_in_cells_and_a_blank_anchor_goes_below_its_table() {
    let text = cell(long("x", 2).font("바탕").spacing(Spacing::Percent, 100)).align(VAlign::Top);
    let float = table([[text]]).padding([0; 4]).widths([pt(60.0)]).heights([pt(40.0)]);
    let doc = small().target(Program::Word).with(p(float.split(Split::Never)).font("바탕"));
    let doc = doc.with(p("next").font("바탕")).replace(r#"lineGrid="0""#, r#"lineGrid="1800""#);
    let pages = laid_out(&doc);
    let below_first = |text| tenth(spot(&pages, text).2 - spot(&pages, "x1").2);
    assert_eq!(["x2", "next"].map(below_first), [18.0, 68.8]);
}
