//! The height of a line: from its fonts, and from what the document stores.

use crate::builder::*;
use crate::small::*;

/// `paragraph` with one stored line of this height and spacing, in points.
fn stored(paragraph: impl Into<Para>, height: f64, spacing: f64) -> Para {
    let line = Seg { height: pt(height), spacing: pt(spacing), width: pt(180.0), ..seg(0, 0) };
    paragraph.into().lines([line])
}

/// How far the line after `paragraph` lies below its top. That line stores nothing.
fn pitch(paragraph: impl Into<Para>) -> f64 {
    tenth(spot(&in_both_formats(&small().with(paragraph).with("next")), "next").2 - 10.0)
}

/// The height of the first line of `paragraph`, and its baseline from its top.
fn height_and_baseline(paragraph: Para) -> (f64, f64) {
    let line = in_both_formats(&small().with(paragraph)).page(1).unwrap().lines().remove(0);
    (tenth(line.height), tenth(line.origin.1 - line.y))
}

#[test]
fn a_font_based_height_is_the_size_times_the_factor_of_the_font() {
    // The factor of 함초롬바탕 is 1.3. Spacing is 60% of the height.
    assert_eq!(height_and_baseline(p("가").size(20.0)), (20.0, 17.0));
    assert_eq!(height_and_baseline(p("가").size(20.0).font_line_height()), (26.0, 22.1));
    assert_eq!([pitch("가"), pitch(p("가").font_line_height())], [16.0, 20.8]);
}

#[test]
fn the_font_with_the_greatest_factor_decides() {
    let plain = || p("가").font("바탕").font_line_height();
    assert_eq!(pitch(plain()), 16.0);
    assert_eq!(pitch(plain().with(t("나").font("함초롬바탕"))), 20.8);
}

#[test]
fn a_stored_font_based_height_wins_because_only_hancom_had_the_font() {
    let unknown = || p("가").font("없는 글꼴").font_line_height();
    assert_eq!(pitch(unknown()), 16.0);
    assert_eq!(pitch(stored(unknown(), 14.0, 8.4)), 22.4);
    assert_eq!(height_and_baseline(stored(unknown(), 14.0, 8.4)), (14.0, 11.9));
}

#[test]
fn the_stored_height_of_ordinary_text_is_ignored() {
    assert_eq!(pitch(stored(p("가").font("없는 글꼴"), 14.0, 8.4)), 16.0);
}

#[test]
fn a_stored_font_based_height_does_not_squeeze_an_object() {
    let line = || p("가").with(rect(pt(30.0), pt(30.0))).font_line_height();
    assert_eq!([pitch(line()), pitch(stored(line(), 13.0, 7.8))], [37.8, 37.8]);
}

#[test]
fn a_drawing_may_take_more_room_than_its_size_but_not_less() {
    let drawing = || rect(pt(30.0), pt(20.0));
    assert_eq!(pitch(drawing()), 26.0);
    assert_eq!(pitch(stored(drawing(), 24.0, 6.0)), 30.0);
    assert_eq!(pitch(stored(drawing(), 16.0, 6.0)), 26.0);
}

#[test]
fn a_drawing_that_is_lower_than_the_text_does_not_explain_a_stored_height() {
    assert_eq!(pitch(stored(p("가").with(rect(pt(5.0), pt(5.0))), 24.0, 6.0)), 16.0);
}

#[test]
fn the_line_of_an_equation_is_as_high_as_it_is_stored() {
    let fraction = || equation("a over b", pt(9.0), pt(23.0));
    assert_eq!(pitch(fraction()), 29.0);
    assert_eq!(pitch(stored(fraction(), 25.0, 6.0)), 31.0);
    assert_eq!(pitch(stored(fraction(), 21.0, 6.0)), 27.0);
}

#[test]
fn the_line_of_a_table_is_as_high_as_its_rows_whatever_is_stored() {
    let table = || table([["가"]]).widths([pt(60.0)]).heights([pt(20.0)]);
    assert_eq!(pitch(table()), 26.0);
    assert_eq!(pitch(stored(table(), 36.0, 6.0)), 26.0);
    assert_eq!(pitch(stored(table(), 13.0, 6.0)), 26.0);
}
