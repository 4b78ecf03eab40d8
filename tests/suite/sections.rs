//! What depends on a page's place in its section and on its side: master pages, numbers and columns.

use crate::builder::*;
use crate::small::*;

/// Adds `count` pages that read `{prefix}1`, `{prefix}2` and so on.
fn with_pages(doc: Doc, prefix: &str, count: usize) -> Doc {
    let page = |(index, text): (usize, Para)| if index == 0 { text } else { text.page_break() };
    doc.with_all(numbered(prefix, count).into_iter().enumerate().map(page))
}

fn texts(doc: &Doc) -> Vec<String> {
    by_page(&in_both_formats(doc))
}

/// Three pages with a usual master page and these special ones.
fn with_masters(masters: impl IntoIterator<Item = SpecialMaster>) -> Vec<String> {
    let doc = with_pages(small().master_page(Side::Both, "usual"), "a", 3);
    texts(&masters.into_iter().fold(doc, Doc::special_master))
}

#[test]
fn the_master_of_the_last_page_replaces_the_usual_one() {
    assert_eq!(with_masters([]), ["usual a1", "usual a2", "usual a3"]);
    assert_eq!(with_masters([last_page_master("last")]), ["usual a1", "usual a2", "last a3"]);
}

#[test]
fn the_master_of_a_single_page_replaces_the_usual_one() {
    assert_eq!(with_masters([single_page_master(2, "own")]), ["usual a1", "own a2", "usual a3"]);
    assert_eq!(with_masters([single_page_master(4, "own")]), with_masters([]));
}

#[test]
fn the_master_of_a_single_page_wins_over_that_of_the_last() {
    assert_eq!(with_masters([last_page_master("last"), single_page_master(3, "own")])[2], "own a3");
}

#[test]
fn a_special_master_may_lie_over_the_usual_one_and_over_the_body() {
    let last_page = |master| with_masters([master]).remove(2);
    assert_eq!(last_page(last_page_master("last").overlay()), "usual last a3");
    assert_eq!(last_page(last_page_master("last").in_front()), "a3 last");
    assert_eq!(last_page(single_page_master(3, "own").overlay().in_front()), "usual a3 own");
}

#[test]
fn special_masters_count_pages_within_each_section_whatever_their_numbers() {
    let doc = small().first_page_number(2).special_master(single_page_master(2, "own"));
    let doc = with_pages(doc.special_master(last_page_master("last")), "a", 3);
    let doc = with_pages(doc.section(), "b", 3);
    assert_eq!(texts(&doc), ["a1", "own a2", "last a3", "b1", "own b2", "last b3"]);
}

#[test]
fn the_last_page_is_the_one_on_which_the_endnotes_end() {
    let doc = small().special_master(last_page_master("last"));
    let pages = texts(&doc.with(p("a").with(endnote(long("n", 6)))));
    assert_eq!(pages, ["a1) 1) n1 n2 n3 n4 n5", "last n6"]);
}

#[test]
fn a_page_that_hides_its_master_hides_a_special_one_too() {
    let doc = small().special_master(last_page_master("last"));
    assert_eq!(texts(&doc.clone().with("a")), ["last a"]);
    assert_eq!(
        texts(&doc.with(p("a").with(hide([false, false, true, false, false, false])))),
        ["a"]
    );
}

/// A paragraph that shows the number of its page.
fn page_number() -> Para {
    p(number(Counter::Page))
}

#[test]
fn a_section_skips_a_number_to_start_on_its_side_but_adds_no_page() {
    let numbers = |first, side| {
        let doc = small().first_page_number(first).with(page_number()).section().starts_on(side);
        texts(&doc.with(page_number()).with(page_number().page_break()))
    };
    assert_eq!(numbers(1, Side::Both), ["1", "2", "3"]);
    assert_eq!(numbers(1, Side::Even), ["1", "2", "3"]);
    assert_eq!(numbers(1, Side::Odd), ["1", "3", "4"]);
    assert_eq!(numbers(2, Side::Even), ["2", "4", "5"]);
    assert_eq!(numbers(2, Side::Odd), ["2", "3", "4"]);
}

#[test]
fn the_side_that_a_section_starts_on_picks_its_master_header_and_gutter() {
    let second_page = |side| {
        let doc = small().bands(pt(15.0), 0).gutter(pt(20.0)).facing();
        let doc = doc.master_page(Side::Odd, "recto").master_page(Side::Even, "verso");
        let doc = doc.with(p(header(Side::Odd, "odd")).with(header(Side::Even, "even")));
        let pages = in_both_formats(&doc.section().starts_on(side).with("b"));
        (by_page(&pages).remove(1), spot(&pages, "b"))
    };
    assert_eq!(second_page(Side::Both), ("verso even b".into(), (2, 10.0, 25.0)));
    assert_eq!(second_page(Side::Odd), ("recto odd b".into(), (2, 30.0, 25.0)));
}

#[test]
fn a_control_moves_its_page_to_a_side_in_mid_section() {
    let numbers = |side| {
        let second = page_number().with(page_parity(side)).page_break();
        texts(&small().with(page_number()).with(second).with(page_number().page_break()))
    };
    assert_eq!(numbers(Side::Even), ["1", "2", "3"]);
    assert_eq!(numbers(Side::Odd), ["1", "3", "4"]);
}

/// The left edges of the two columns of two pages, in the order they are filled.
fn column_edges(doc: Doc, columns: Columns) -> [f64; 4] {
    let rest = ["b", "c", "d"].map(|text| p(text).column_break());
    let pages = in_both_formats(&doc.with(p(columns).with("a")).with_all(rest));
    assert_eq!(by_page(&pages), ["a b", "c d"]);
    ["a", "b", "c", "d"].map(|text| spot(&pages, text).1)
}

#[test]
fn mirrored_columns_begin_at_the_right_on_even_pages() {
    let edges = |order| column_edges(small(), columns(2, pt(20.0)).order(order));
    assert_eq!(edges(Order::LeftToRight), [10.0, 110.0, 10.0, 110.0]);
    assert_eq!(edges(Order::RightToLeft), [110.0, 10.0, 110.0, 10.0]);
    assert_eq!(edges(Order::Mirrored), [10.0, 110.0, 110.0, 10.0]);
}

#[test]
fn mirrored_columns_go_by_the_number_of_the_page() {
    let mirrored = columns(2, pt(20.0)).order(Order::Mirrored);
    assert_eq!(column_edges(small().first_page_number(2), mirrored), [110.0, 10.0, 10.0, 110.0]);
}

#[test]
fn mirrored_columns_take_their_widths_with_them() {
    // The columns are 45 and 112.5 pt wide, with 22.5 pt between them.
    let unequal = columns(2, 0).shares(&[(8192, 4096), (20480, 0)]).order(Order::Mirrored);
    assert_eq!(column_edges(small(), unequal), [10.0, 77.5, 145.0, 10.0]);
}
