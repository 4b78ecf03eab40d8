//! Footnotes and endnotes.

use crate::builder::*;
use crate::golden;
use crate::small::*;

fn noted(text: &str, note: impl Into<Body>) -> Para {
    p(text).with(footnote(note))
}

#[test]
fn footnotes_rest_on_the_bottom_and_push_text_on() {
    let doc =
        small().with(noted("a", "first")).with(noted("b", "second")).with_all(numbered("c", 3));
    let pages = golden::check("note/footnotes", &doc);
    assert_eq!(by_page(&pages), ["a1) b2) c1 c2 1) first 2) second", "c3"]);
    assert_eq!(spot(&pages, "2) second"), (1, 10.0, 100.0));
}

#[test]
fn footnotes_can_stand_right_beneath_the_text() {
    let tops = |doc: Doc| {
        let pages = in_both_formats(&doc.with(noted("a", "first")).with(noted("b", "second")));
        [spot(&pages, "1) first").2, spot(&pages, "2) second").2]
    };
    assert_eq!(tops(small()), [87.2, 100.0]);
    // The text ends at 36 pt, and the separator takes 14.17 pt.
    assert_eq!(tops(small().notes_beneath_text()), [50.2, 63.0]);
}

#[test]
fn footnotes_beneath_the_text_still_push_text_on() {
    let doc = small().notes_beneath_text().with(noted("a", "note")).with_all(numbered("b", 5));
    let pages = in_both_formats(&doc);
    assert_eq!(by_page(&pages), ["a1) b1 b2 b3 b4 1) note", "b5"]);
    assert_eq!(spot(&pages, "1) note"), (1, 10.0, 98.2));
}

#[test]
fn footnotes_beneath_the_text_follow_their_own_column() {
    let first = p(columns(2, pt(20.0))).with("a").with(footnote("x"));
    let doc = small().notes_beneath_text().with(first).with("b");
    let pages = in_both_formats(&doc.with(noted("c", "y").column_break()));
    assert_eq!([spot(&pages, "1) x"), spot(&pages, "2) y")], [(1, 10.0, 50.2), (1, 110.0, 34.2)]);
}

#[test]
fn a_line_stays_when_its_note_cannot_begin() {
    let pages = laid_out(&small().with_all(numbered("a", 5)).with(noted("b", "note")));
    assert_eq!(by_page(&pages), ["a1 a2 a3 a4 a5 b1)", "1) note"]);
}

#[test]
fn a_long_note_goes_on_on_the_next_page() {
    let pages =
        laid_out(&small().with_all(numbered("a", 2)).with(noted("b", long("n", 5))).with("c"));
    assert_eq!(by_page(&pages), ["a1 a2 b1) 1) n1 n2 n3", "c n4 n5"]);
}

#[test]
fn notes_in_cells_and_text_boxes_are_numbered_in_reading_order() {
    let table = table([[noted("cell", "one")]]).widths([pt(60.0)]);
    let text_box = rect(pt(60.0), pt(20.0)).text(noted("box", "two"));
    let text = by_page(&laid_out(&small().with(p(table).with(text_box)))).concat();
    assert!(
        text.contains("cell1)") && text.contains("box2)") && text.ends_with("1) one 2) two"),
        "{text}"
    );
}

#[test]
fn numbers_can_restart_on_each_page() {
    let doc = small().with(noted("a", "x")).with(noted("b", "y").page_break());
    assert_eq!(by_page(&laid_out(&doc))[1], "b2) 2) y");
    assert_eq!(by_page(&laid_out(&doc.replace("CONTINUOUS", "ON_PAGE")))[1], "b1) 1) y");
}

#[test]
fn notes_go_under_their_column_under_all_or_under_the_last() {
    let place = |placement: &str| {
        let first = p(columns(2, pt(20.0))).with("a").with(footnote("x"));
        let doc = small().with(first).with(noted("b", "y").column_break());
        let pages = laid_out(&doc.replace("EACH_COLUMN", placement));
        [spot(&pages, "1) x").1, spot(&pages, "2) y").1]
    };
    assert_eq!(place("EACH_COLUMN"), [10.0, 110.0]);
    assert_eq!(place("MERGED_COLUMN"), [10.0, 10.0]);
    assert_eq!(place("RIGHT_MOST_COLUMN"), [110.0, 110.0]);
}

#[test]
fn endnotes_follow_the_document_or_their_section() {
    let doc = small().with(p("a").with(endnote(long("n", 2)))).section().with("b");
    assert_eq!(by_page(&golden::check("note/endnotes", &doc)), ["a1)", "b 1) n1 n2"]);
    let doc = doc.replace("END_OF_DOCUMENT", "END_OF_SECTION");
    assert_eq!(by_page(&laid_out(&doc)), ["a1) 1) n1 n2", "b"]);
}
