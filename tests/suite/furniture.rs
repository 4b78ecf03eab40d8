//! Paper, headers, footers, numbers, master pages and page borders.

use crate::builder::*;
use crate::golden;
use crate::small::*;

fn banded() -> Doc {
    small().bands(pt(15.0), pt(15.0))
}

fn page(text: &str) -> Para {
    p(text).page_break()
}

#[test]
fn headers_change_by_side_and_in_mid_section() {
    let first = p(header(Side::Odd, "odd")).with(header(Side::Even, "even")).with("a");
    let doc = banded().with(first).with(page("b")).with(page("c").with(header(Side::Both, "new")));
    let pages =
        laid_out(&doc.with(page("d").with(hide([true, false, false, false, false, false]))));
    assert_eq!(by_page(&pages), ["odd a", "even b", "new c", "d"]);
    assert_eq!([spot(&pages, "odd"), spot(&pages, "a")], [(1, 10.0, 10.0), (1, 10.0, 25.0)]);
}

#[test]
fn a_header_is_the_paper_of_floats_that_are_kept_in_it() {
    let float = || {
        table([[cell("x").align(VAlign::Top)]]).padding([0; 4]).margins([0; 4]).at(
            Base::Paper,
            pt(3.0),
            pt(2.0),
        )
    };
    let place = |float: Table| spot(&laid_out(&banded().with(header(Side::Both, float))), "x");
    assert_eq!([place(float()), place(float().unconfined())], [(1, 13.0, 12.0), (1, 3.0, 2.0)]);
}

#[test]
fn page_numbers_restart_and_know_the_total() {
    let counts = p(number(Counter::Page)).with("/").with(number(Counter::TotalPages));
    let doc = banded().with(p(footer(Side::Both, counts)).with("a")).with(page("b"));
    let pages =
        laid_out(&doc.with(page("c").with(new_number(Counter::Page, 7))).section().with("d"));
    assert_eq!(by_page(&pages), ["1/4 a", "2/4 b", "7/4 c", "8/4 d"]);
}

#[test]
fn a_page_number_stands_on_the_margin_or_in_its_middle() {
    let numbered =
        |doc: Doc| laid_out(&doc.with(page_numbers(Spot::BottomLeft, Numeral::LowerRoman)));
    assert_eq!(spot(&numbered(banded()), "- i -"), (1, 10.0, 100.0));
    assert_eq!(spot(&numbered(small()), "- i -"), (1, 10.0, 105.0));
}

#[test]
fn the_gutter_changes_sides_on_facing_pages() {
    let pages = laid_out(&small().gutter(pt(20.0)).facing().with("a").with(page("b")));
    assert_eq!([spot(&pages, "a").1, spot(&pages, "b").1], [30.0, 10.0]);
}

#[test]
fn each_section_has_its_own_paper() {
    let pages =
        laid_out(&small().with("a").section().paper(pt(100.0), pt(300.0)).landscape().with("b"));
    let sizes: Vec<_> = pages.iter().map(|page| (page.width(), page.height())).collect();
    assert_eq!(sizes, [(200.0, 120.0), (300.0, 100.0)]);
}

#[test]
fn captions_count_their_own_kind() {
    let captioned = |counter| {
        table([[""]]).widths([pt(40.0)]).caption(Edge::Right, p("no. ").with(number(counter)))
    };
    let doc = small().with_all([Counter::Table, Counter::Picture, Counter::Table].map(captioned));
    assert_eq!(by_page(&laid_out(&doc)).concat().trim(), "no. 1 no. 1 no. 2");
}

#[test]
fn a_master_page_of_one_side_takes_the_place_of_that_of_both() {
    let doc = small().master_page(Side::Both, "both").master_page(Side::Even, "even");
    assert_eq!(by_page(&laid_out(&doc.with("a").with(page("b")))), ["both a", "even b"]);
}

#[test]
fn line_numbers_count_on_from_page_to_page() {
    let doc = small().margins([pt(45.0), pt(10.0), pt(10.0), pt(10.0)]).with_all(numbered("a", 8));
    let doc = doc
        .replace(r#"countBy="0""#, r#"countBy="4""#)
        .replace(r#"showLineNumber="0""#, r#"showLineNumber="1""#);
    let pages = laid_out(&doc);
    assert_eq!((spot(&pages, "4").2, spot(&pages, "8").0), (spot(&pages, "a4").2, 2));
}

#[test]
fn a_bordered_page_with_all_its_furniture() {
    let doc = golden::sheet(70.0, 55.0).margins([mm(9.0); 4]).bands(mm(6.0), mm(6.0));
    let doc = doc.page_border(frame(pen(0.3, 0x406080)).fill(0xFFFBE8));
    let watermark = p("대외비").size(30.0).color(0xE8D8D8).align(Align::Centre).before(pt(15.0));
    let first = p(header(Side::Both, p("머리말").align(Align::Right)))
        .with(page_numbers(Spot::BottomCentre, Numeral::Digit));
    golden::check(
        "page/furniture",
        &doc.master_page(Side::Both, watermark).with(first.with("본문")),
    );
}
