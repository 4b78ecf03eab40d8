//! When a stored position corrects the engine's own.
//!
//! A position that is believed here follows a table, which Hancom may have made a little higher than
//! we do. An edit moves lines by more than that.

use hwp_render::Pages;

use crate::builder::*;
use crate::small::*;

/// One stored line across the small page, `y` points below the top of its column.
fn at(y: f64) -> [Seg; 1] {
    [Seg { width: pt(180.0), ..seg(0, pt(y)) }]
}

/// A floating table that is `height` points high and leaves no room beside it.
fn floating(height: f64) -> Table {
    table([[""]]).widths([pt(80.0)]).heights([pt(height)]).split(Split::BetweenRows)
}

/// The blank paragraph, stored at `y`, that holds a table.
fn anchor(y: f64, height: f64) -> Para {
    p(floating(height)).lines(at(y).map(|line| Seg { width: 0, ..line }))
}

/// A line, a table from 16 to 36 pt, and then `next`.
fn after_a_table(next: Para) -> [Para; 3] {
    [p("a").lines(at(0.0)), anchor(16.0, 20.0), next]
}

fn in_the_body(paragraphs: impl IntoIterator<Item = Para>) -> Pages {
    in_both_formats(&small().with_all(paragraphs))
}

/// Where a line stands that follows the table and is stored as `lines`.
fn place_after_a_table(lines: impl IntoIterator<Item = Seg>) -> (usize, f64, f64) {
    spot(&in_the_body(after_a_table(p("next").lines(lines))), "next")
}

/// Where the engine puts that line by itself.
const COMPUTED: (usize, f64, f64) = (1, 10.0, 46.0);

#[test]
fn a_line_after_a_table_stands_where_it_is_stored() {
    assert_eq!(place_after_a_table([]), COMPUTED);
    assert_eq!(place_after_a_table(at(42.0)), (1, 10.0, 52.0));
}

#[test]
fn a_jump_of_a_whole_line_is_an_edit_even_after_a_table() {
    assert_eq!(place_after_a_table(at(52.0)), COMPUTED);
}

#[test]
fn the_lines_below_follow_a_corrected_one() {
    let paragraphs = after_a_table(p("next").lines(at(42.0)));
    let pages = in_the_body(paragraphs.into_iter().chain([p("b").lines(at(58.0)), p("c")]));
    assert_eq!([spot(&pages, "b"), spot(&pages, "c")], [(1, 10.0, 68.0), (1, 10.0, 84.0)]);
}

#[test]
fn a_position_inside_the_table_is_ignored() {
    assert_eq!(place_after_a_table(at(20.0)), COMPUTED);
}

#[test]
fn a_position_past_the_bottom_is_ignored() {
    assert_eq!(place_after_a_table(at(95.0)), COMPUTED);
}

#[test]
fn a_position_that_was_stored_for_text_of_another_size_is_ignored() {
    assert_eq!(place_after_a_table(at(42.0).map(|line| Seg { height: 1200, ..line })), COMPUTED);
}

#[test]
fn positions_are_ignored_below_a_line_that_has_moved() {
    // A program has put a paragraph before the table, which was stored at the top.
    let pages = in_the_body([p("new"), anchor(0.0, 20.0), p("next").lines(at(36.0))]);
    assert_eq!(spot(&pages, "next"), COMPUTED);
}

/// A table down to 89.5 pt, below which one more line would just fit, and then `next`.
fn nearly_full(first: Para, next: Para) -> Pages {
    in_the_body([first.lines(at(0.0)), anchor(16.0, 73.5), next])
}

#[test]
fn a_step_back_up_ends_a_nearly_full_page() {
    assert_eq!(spot(&nearly_full(p("a"), p("next")), "next"), (1, 10.0, 99.5));
    assert_eq!(spot(&nearly_full(p("a"), p("next").lines(at(0.0))), "next"), (2, 10.0, 10.0));
}

#[test]
fn a_step_back_up_ends_a_nearly_full_column_and_not_its_page() {
    let place = |next| spot(&nearly_full(p(columns(2, pt(10.0))).with("a"), next), "next");
    assert_eq!(place(p("next")), (1, 10.0, 99.5));
    let lines = at(0.0).map(|line| Seg { width: pt(85.0), ..line });
    assert_eq!(place(p("next").lines(lines)), (1, 105.0, 10.0));
}

#[test]
fn a_step_back_up_is_an_edit_where_there_is_room() {
    let place = |last: Para| {
        let first = p("a").with(footnote("note")).lines(at(0.0));
        let plain = [16.0, 32.0, 48.0].map(|y| p("b").lines(at(y)));
        spot(&in_the_body([first].into_iter().chain(plain).chain([last])), "last")
    };
    assert_eq!(place(p("last")), (1, 10.0, 74.0));
    assert_eq!(place(p("last").lines(at(0.0))), (1, 10.0, 74.0));
}

#[test]
fn balanced_columns_stay_as_they_are_stored() {
    let place = |is_stored: bool| {
        let lines = |y| {
            at(y).map(|line| Seg { width: pt(85.0), ..line }).into_iter().filter(move |_| is_stored)
        };
        let first = p(columns(2, pt(10.0)).flow(Flow::Balanced)).with("a").lines(lines(0.0));
        let (b, c) = (p("b").lines(lines(36.0)), p("c").lines(lines(0.0)));
        let pages = in_the_body([first, anchor(16.0, 20.0), b, c]);
        [spot(&pages, "b"), spot(&pages, "c")]
    };
    assert_eq!(place(false), [(1, 105.0, 10.0), (1, 105.0, 26.0)]);
    assert_eq!(place(true), [(1, 10.0, 46.0), (1, 105.0, 10.0)]);
}

/// The place of a title that its own table pushes down, at the start of a section of `doc`.
fn place_of_title(doc: Doc, lines: impl IntoIterator<Item = Seg>) -> (usize, f64, f64) {
    spot(&in_both_formats(&doc.with(p(floating(20.0)).with("title").lines(lines))), "title")
}

#[test]
fn the_first_line_of_a_section_is_believed_with_no_line_above_it() {
    assert_eq!(place_of_title(small(), []), (1, 10.0, 30.0));
    assert_eq!(place_of_title(small(), at(26.0)), (1, 10.0, 36.0));
    assert_eq!(place_of_title(small().with("a").section(), at(26.0)), (2, 10.0, 36.0));
}

#[test]
fn the_first_line_of_a_section_is_not_believed_past_the_bottom_or_at_another_size() {
    assert_eq!(place_of_title(small(), at(95.0)), (1, 10.0, 30.0));
    let resized = at(26.0).map(|line| Seg { height: 1200, ..line });
    assert_eq!(place_of_title(small(), resized), (1, 10.0, 30.0));
}

#[test]
fn the_first_line_of_a_section_is_not_believed_near_the_top() {
    // Programs that invent lines store 0, whatever space the paragraph asks for before it.
    let pages = in_the_body([p("title").before(pt(20.0)).lines(at(0.0))]);
    assert_eq!(spot(&pages, "title"), (1, 10.0, 30.0));
}

#[test]
fn positions_in_a_cell_count_from_the_top_of_its_text() {
    let places = |next| {
        let rows = [paras(after_a_table(next)), "below".into()]
            .map(|text| [cell(text).align(VAlign::Top)]);
        let outer = table(rows).widths([pt(180.0)]).padding([0, 0, pt(3.0), 0]);
        let pages = in_the_body([p("above"), p(outer)]);
        [spot(&pages, "next").2, spot(&pages, "below").2]
    };
    assert_eq!(places(p("next")), [65.0, 78.0]);
    assert_eq!(places(p("next").lines(at(42.0))), [71.0, 84.0]);
}

#[test]
fn positions_in_an_endnote_count_from_the_top_of_the_note() {
    let places = |next| {
        let pages = in_the_body([p("text").with(endnote(paras(after_a_table(next))))]);
        [spot(&pages, "1) a").2, spot(&pages, "next").2]
    };
    assert_eq!(places(p("next")), [34.2, 70.2]);
    assert_eq!(places(p("next").lines(at(42.0))), [34.2, 76.2]);
}

#[test]
fn an_endnote_that_starts_again_at_zero_does_not_end_the_column() {
    let first = endnote(paras([p("one").lines(at(0.0)), p("more").lines(at(16.0))]));
    let text = p("b").with(first).with(endnote(p("two").lines(at(0.0)))).lines(at(16.0));
    let pages = in_the_body([p("a").lines(at(0.0)), text]);
    assert_eq!(
        ["1) one", "more", "2) two"].map(|line| spot(&pages, line)),
        [(1, 10.0, 50.2), (1, 10.0, 66.2), (1, 10.0, 76.2)]
    );
}
