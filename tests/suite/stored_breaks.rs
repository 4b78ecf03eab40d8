//! Stored line breaks wherever text flows: beside floats, and in cells, columns and notes.
//!
//! The text is set in a font that we know nothing of, whose syllables we take to be 10 pt wide. The
//! stored lines are those of a real width of 9.4 pt, so each holds one syllable more than ours.

use hwp_render::{Document, LayoutOptions, Pages};

use crate::builder::*;
use crate::small::*;
use crate::support::FONTS;

/// A paragraph of `count` syllables in the unknown font.
fn syllables(count: usize) -> Para {
    p("가".repeat(count)).font("없는 글꼴")
}

/// Stored lines of `width` points that each hold `length` syllables, from the top of their column.
fn stored(count: i32, length: i32, width: f64) -> Vec<Seg> {
    let line = |index| Seg { width: pt(width), ..seg(index * length, index * pt(16.0)) };
    (0..count).map(line).collect()
}

/// The number of syllables, the left and the top of each line that has any.
fn rows(pages: &Pages) -> Vec<(usize, f64, f64)> {
    let lines = pages.iter().flat_map(|page| page.lines());
    let rows = lines.map(|line| (line.text.matches('가').count(), tenth(line.x), tenth(line.y)));
    rows.filter(|row| row.0 > 0).collect()
}

fn lengths(pages: &Pages) -> Vec<usize> {
    rows(pages).into_iter().map(|row| row.0).collect()
}

/// A piece of the line at `y` points, from `left` to `right`.
fn piece(start: i32, y: f64, (left, right): (f64, f64), flags: i32) -> Seg {
    Seg { x: pt(left), width: pt(right - left), flags, ..seg(start, pt(y)) }
}

/// A page on which a float stands from `left` to `right` beside the first two lines of `text`.
fn beside_a_float((left, right): (f64, f64), text: Para) -> Doc {
    let float = rect(pt(right - left), pt(20.0)).at(Base::Para, pt(left), pt(16.0));
    small().with(p("a").with(float.wrap(Wrap::Square))).with(text)
}

/// Two lines of 7 + 7 syllables around a float in the middle, and then whole lines.
fn around_a_float() -> [Seg; 6] {
    let (left, right, whole) = ((0.0, 66.0), (114.0, 180.0), (0.0, 180.0));
    [
        piece(0, 16.0, left, Seg::FIRST_PIECE),
        piece(7, 16.0, right, Seg::LAST_PIECE),
        piece(14, 32.0, left, Seg::FIRST_PIECE),
        piece(21, 32.0, right, Seg::LAST_PIECE),
        piece(28, 48.0, whole, Seg::FIRST_PIECE | Seg::LAST_PIECE),
        piece(47, 64.0, whole, Seg::FIRST_PIECE | Seg::LAST_PIECE),
    ]
}

#[test]
fn the_pieces_on_both_sides_of_a_float_make_one_line() {
    let with = |text| in_both_formats(&beside_a_float((66.0, 114.0), text));
    let pages = with(syllables(50).lines(around_a_float()));
    assert_eq!(
        rows(&pages),
        [(14, 10.0, 26.0), (14, 10.0, 42.0), (19, 10.0, 58.0), (3, 10.0, 74.0)]
    );
    // The second piece is justified up to the right margin.
    let divided = &pages.page(1).unwrap().lines()[1];
    assert_eq!((divided.x + divided.width).round(), 190.0);
    assert_eq!(lengths(&with(syllables(50))), [12, 12, 18, 8]);
}

#[test]
fn reflow_breaks_a_line_of_several_pieces_afresh() {
    let doc = beside_a_float((66.0, 114.0), syllables(50).lines(around_a_float()));
    for file in [doc.hwp(), doc.hwpx()] {
        let document = Document::from_bytes(file).unwrap();
        let pages = document.layout_with(&FONTS, &LayoutOptions::new().reflow(true)).unwrap();
        assert_eq!(lengths(&pages), [12, 12, 18, 8]);
    }
}

#[test]
fn only_a_piece_that_is_marked_empty_may_start_where_the_next_does() {
    let with = |mark| {
        let (sliver, right) = ((0.0, 8.0), (114.0, 180.0));
        let lines = [
            piece(0, 16.0, sliver, Seg::FIRST_PIECE | mark),
            piece(0, 16.0, right, Seg::LAST_PIECE),
            piece(7, 32.0, sliver, Seg::FIRST_PIECE | mark),
            piece(7, 32.0, right, Seg::LAST_PIECE),
        ];
        rows(&in_both_formats(&beside_a_float((8.0, 114.0), syllables(14).lines(lines))))
    };
    assert_eq!(with(Seg::EMPTY), [(7, 124.0, 26.0), (7, 124.0, 42.0)]);
    assert_eq!(with(0), [(6, 124.0, 26.0), (6, 124.0, 42.0), (2, 10.0, 58.0)]);
}

#[test]
fn a_piece_that_cannot_hold_its_text_spoils_the_whole_paragraph() {
    let mut lines = around_a_float();
    // The second line's left piece now claims 12 syllables, which the whole line could hold.
    lines[3].start = 26;
    let doc = beside_a_float((66.0, 114.0), syllables(50).lines(lines));
    assert_eq!(lengths(&in_both_formats(&doc)), [12, 12, 18, 8]);
}

/// A table whose first row holds `text` in a width of 85 pt, and whose second reads "below".
fn in_a_cell(text: Para) -> Table {
    let rows = [text, p("below")].map(|text| [cell(text).align(VAlign::Top)]);
    table(rows).widths([pt(95.0)]).heights([pt(10.0)]).padding([pt(5.0), pt(5.0), 0, 0])
}

#[test]
fn the_stored_lines_of_a_cell_give_its_breaks_and_its_height() {
    let with = |text| in_both_formats(&small().with(in_a_cell(text)));
    let pages = with(syllables(18).lines(stored(2, 9, 85.0)));
    assert_eq!(rows(&pages), [(9, 15.0, 10.0), (9, 15.0, 26.0)]);
    assert_eq!(spot(&pages, "below"), (1, 15.0, 36.0));

    let fresh = with(syllables(18));
    assert_eq!((lengths(&fresh), spot(&fresh, "below")), (vec![8, 8, 2], (1, 15.0, 52.0)));
}

#[test]
fn lines_that_were_stored_for_a_wider_cell_are_broken_afresh() {
    let doc = small().with(in_a_cell(syllables(20).lines(stored(2, 19, 180.0))));
    assert_eq!(lengths(&in_both_formats(&doc)), [8, 8, 4]);
}

#[test]
fn a_cell_keeps_its_stored_breaks_on_the_next_page() {
    let mut lines = stored(8, 9, 85.0);
    // Positions count from the top of the cell's part on each page.
    (lines[6].y, lines[7].y) = (0, pt(16.0));
    let table = in_a_cell(syllables(70).lines(lines)).split(Split::InsideCells);
    let pages = in_both_formats(&small().with(table));
    assert_eq!(rows(&pages)[5..], [(9, 15.0, 90.0), (9, 15.0, 10.0), (7, 15.0, 26.0)]);
    assert_eq!(spot(&pages, "below"), (2, 15.0, 36.0));
}

/// `text` in `columns`, after a line that reads "a".
fn in_columns(columns: Columns, text: Para) -> Pages {
    in_both_formats(&small().with(p(columns).with("a")).with(text))
}

/// Lines that fill the first column below one other line, and two more in the second column.
/// Each column is given as the number of syllables in a line, and its width.
fn across_columns(first: (i32, f64), second: (i32, f64)) -> Vec<Seg> {
    let left = stored(5, first.0, first.1).into_iter();
    let right = stored(2, second.0, second.1).into_iter();
    let left = left.map(|line| Seg { y: line.y + pt(16.0), ..line });
    left.chain(right.map(|line| Seg { start: line.start + 5 * first.0, ..line })).collect()
}

#[test]
fn stored_lines_count_from_the_corner_of_their_own_column() {
    let lines = across_columns((9, 85.0), (9, 85.0));
    let pages = in_columns(columns(2, pt(10.0)), syllables(60).lines(lines));
    assert_eq!(rows(&pages)[4..], [(9, 10.0, 90.0), (9, 105.0, 10.0), (6, 105.0, 26.0)]);
    let fresh = in_columns(columns(2, pt(10.0)), syllables(60));
    assert_eq!(lengths(&fresh), [8, 8, 8, 8, 8, 8, 8, 4]);
}

#[test]
fn stored_lines_may_go_on_in_a_wider_column() {
    // The columns are 57 and 113 pt wide, with 10 pt between them.
    let unequal = || columns(2, 0).shares(&[(10377, 1821), (20570, 0)]);
    let pages = in_columns(unequal(), syllables(50).lines(across_columns((6, 57.0), (12, 113.0))));
    assert_eq!(rows(&pages)[4..], [(6, 10.0, 90.0), (12, 77.0, 10.0), (8, 77.0, 26.0)]);
    assert_eq!(lengths(&in_columns(unequal(), syllables(50))), [5, 5, 5, 5, 5, 11, 11, 3]);
}

/// A note whose second paragraph takes two lines as it is stored, and three afresh.
fn note(is_stored: bool) -> Body {
    let lines = stored(2, 19, 180.0).into_iter().map(|line| Seg { y: line.y + pt(16.0), ..line });
    paras([p("n"), syllables(38).lines(lines.filter(|_| is_stored))])
}

#[test]
fn an_endnote_keeps_its_stored_breaks() {
    let with = |note| rows(&in_both_formats(&small().with(p("a").with(endnote(note)))));
    assert_eq!(with(note(true)), [(19, 10.0, 50.2), (19, 10.0, 66.2)]);
    assert_eq!(with(note(false)), [(18, 10.0, 50.2), (18, 10.0, 66.2), (2, 10.0, 82.2)]);
}

#[test]
fn a_footnote_is_as_high_as_its_stored_lines() {
    let with = |note| rows(&in_both_formats(&small().with(p("a").with(footnote(note)))));
    assert_eq!(with(note(true)), [(19, 10.0, 84.0), (19, 10.0, 100.0)]);
    assert_eq!(with(note(false)), [(18, 10.0, 68.0), (18, 10.0, 84.0), (2, 10.0, 100.0)]);
}
