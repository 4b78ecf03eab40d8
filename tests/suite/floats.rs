//! Floating objects, and text that gives way to them.

use crate::builder::*;
use crate::golden;
use crate::small::*;
use crate::support::lines;

/// A float of 40 × 30 pt whose text, at its top left corner, shows where it is.
fn marker() -> Table {
    let only = cell("here").align(VAlign::Top);
    table([[only]])
        .padding([0; 4])
        .margins([0; 4])
        .widths([pt(40.0)])
        .heights([pt(30.0)])
        .split(Split::Never)
}

fn words(count: usize) -> String {
    "가".repeat(count)
}

#[test]
fn each_base_and_alignment_has_its_place() {
    let place = |base, across, down| {
        let float = marker().horizontal(base, across, pt(2.0)).vertical(base, down, pt(3.0));
        let doc = small().with("a").with(p(float.wrap(Wrap::InFront)).left(pt(7.0)));
        let (_, x, y) = spot(&laid_out(&doc), "here");
        (x, y)
    };
    assert_eq!(place(Base::Paper, HAlign::Left, VAlign::Top), (2.0, 3.0));
    assert_eq!(place(Base::Paper, HAlign::Right, VAlign::Bottom), (158.0, 87.0));
    assert_eq!(place(Base::Page, HAlign::Centre, VAlign::Centre), (82.0, 48.0));
    assert_eq!(place(Base::Para, HAlign::Left, VAlign::Top), (19.0, 29.0));
}

#[test]
fn outside_changes_sides_with_the_page() {
    let float = || marker().horizontal(Base::Page, HAlign::Outside, 0);
    assert_eq!(spot(&laid_out(&small().with(float())), "here"), (1, 150.0, 10.0));
    assert_eq!(
        spot(&laid_out(&small().with("a").with(p(float()).page_break())), "here"),
        (2, 10.0, 10.0)
    );
}

#[test]
fn text_goes_below_a_float_but_a_blank_anchor_stays() {
    let pages = laid_out(&small().with(p(marker()).with("text")));
    assert_eq!(spot(&pages, "text").2, 40.0);
    let pages = laid_out(&small().with(marker()).with("next"));
    assert_eq!(spot(&pages, "next").2, 40.0);
}

#[test]
fn text_flows_along_the_sides_that_a_float_allows() {
    let first_line = |side| {
        let float = rect(pt(40.0), pt(25.0)).margins([0; 4]).at(Base::Para, pt(50.0), 0);
        let pages =
            laid_out(&small().with(p(float.wrap(Wrap::Square).wrap_side(side)).with(words(40))));
        let line = lines(&pages).remove(0);
        (line.x, line.text.chars().filter(|&c| c == '가').count())
    };
    assert_eq!(first_line(WrapSide::Both), (10.0, 14));
    assert_eq!(first_line(WrapSide::Left), (10.0, 5));
    assert_eq!(first_line(WrapSide::Right), (100.0, 9));
    assert_eq!(first_line(WrapSide::Larger), (100.0, 9));
}

#[test]
fn tight_wrapping_follows_the_outline() {
    let triangle = polygon(&[(0, 0), (pt(90.0), pt(60.0)), (0, pt(60.0)), (0, 0)]).fill(0xA0C8F0);
    let float =
        triangle.margins([0; 4]).at(Base::Para, 0, 0).wrap(Wrap::Square).replace("SQUARE", "TIGHT");
    let lines = lines(&golden::check("float/tight", &small().with(p(float).with(words(70)))));
    let starts: Vec<f64> = lines.iter().map(|line| line.x).take(5).collect();
    assert!(
        starts[..4].is_sorted() && starts[0] < 30.0 && starts[3] > 90.0 && starts[4] == 10.0,
        "{starts:?}"
    );
}

#[test]
fn a_float_fixed_to_the_page_moves_the_text_before_its_anchor() {
    let pages = laid_out(&small().with("a").with(p("b").with(marker().at(Base::Page, 0, 0))));
    assert_eq!([spot(&pages, "a").2, spot(&pages, "b").2], [40.0, 56.0]);
}

#[test]
fn floats_stack_unless_they_may_overlap() {
    let second = |other: Table| {
        let lines = lines(&laid_out(&small().with(p(marker()).with(other))));
        lines[1].y
    };
    assert_eq!((second(marker()), second(marker().allow_overlap())), (40.0, 10.0));
}

#[test]
fn an_anchor_moves_on_with_its_float_when_asked() {
    let second_page = |float: Table| {
        by_page(&laid_out(&small().with_all(numbered("a", 5)).with(p(float).with("anchor"))))[1]
            .clone()
    };
    assert_eq!(second_page(marker()), "here");
    assert_eq!(second_page(marker().keep_with_anchor()), "here anchor");
}

#[test]
fn a_float_is_placed_from_the_line_that_anchors_it() {
    let pages = laid_out(&small().with(p("a\nb").with(marker().at(Base::Para, 0, pt(12.0)))));
    assert_eq!([spot(&pages, "b").2, spot(&pages, "here").2], [26.0, 38.0]);
}

#[test]
fn a_float_makes_its_cell_grow() {
    let rows = [[cell(marker()).align(VAlign::Top)], [cell("below").align(VAlign::Top)]];
    let outer = table(rows).padding([0; 4]).margins([0; 4]).widths([pt(90.0)]).heights([pt(12.0)]);
    assert_eq!(spot(&laid_out(&small().with(outer)), "below").2, 40.0);
}

#[test]
fn a_float_over_a_cell_is_placed_on_the_real_paper() {
    let float = marker().at(Base::Paper, pt(100.0), pt(70.0)).wrap(Wrap::InFront);
    let doc = small().with("a").with(table([[float]]).widths([pt(50.0)]));
    assert_eq!(spot(&laid_out(&doc), "here"), (1, 100.0, 70.0));
}

#[test]
fn layers_and_z_order() {
    let square = |x: f64, color: Rgb, wrap| {
        rect(pt(40.0), pt(40.0))
            .fill(color)
            .at(Base::Page, pt(x), pt(x / 4.0))
            .wrap(wrap)
            .allow_overlap()
    };
    let doc = small().with(
        p(square(20.0, 0xFFD0D0, Wrap::Behind))
            .with(square(90.0, 0x80C080, Wrap::InFront).z_order(2))
            .with(square(110.0, 0x8080E0, Wrap::InFront).z_order(1))
            .with(words(72)),
    );
    golden::check("float/layers", &doc);
}

#[test]
fn linked_boxes_share_one_text() {
    let text_box = |x: f64, ids: &str, body: Para| {
        let own = rect(pt(60.0), pt(36.0)).text(body).at(Base::Page, pt(x), 0).wrap(Wrap::InFront);
        own.replace(r#"linkListIDRef="0" linkListNextIDRef="0""#, ids)
    };
    let first = text_box(0.0, r#"linkListIDRef="1" linkListNextIDRef="2""#, long("a", 4));
    let second = text_box(100.0, r#"linkListIDRef="2" linkListNextIDRef="0""#, p(""));
    let pages = laid_out(&small().with(p(first).with(second)));
    let (a1, a3) = (spot(&pages, "a1"), spot(&pages, "a3"));
    assert_eq!(
        (by_page(&pages).concat().as_str(), (a3.1 - a1.1).round(), a3.2),
        ("a1 a2 a3 a4", 100.0, a1.2)
    );
}

#[test]
fn a_blank_anchor_goes_below_its_float_unless_it_is_plain() {
    let next = |anchor: Para| spot(&in_both_formats(&small().with(anchor).with("next")), "next").2;
    let label = rect(pt(5.0), pt(5.0)).wrap(Wrap::InFront);
    assert_eq!(next(p(marker())), 40.0);
    assert_eq!(next(p(marker()).indent(pt(10.0))), 56.0);
    assert_eq!(next(p(marker()).with(label)), 56.0);
    assert_eq!(next(p(marker().allow_overlap())), 56.0);
}

#[test]
fn a_float_that_may_overlap_does_not_push_a_later_one_down() {
    let pages = in_both_formats(&small().with(p(marker().allow_overlap()).with(marker())));
    assert_eq!(lines(&pages)[1].y, 10.0);
}

#[test]
fn an_anchor_after_a_forced_break_belongs_to_the_next_line() {
    let pages = in_both_formats(&small().with(p("a\n").with(marker())));
    assert_eq!([spot(&pages, "a").2, spot(&pages, "here").2], [10.0, 26.0]);
}

/// The top of the row below a cell of 12 pt that holds `float`, and the top of that cell's text.
fn around_a_cell(float: Object) -> [f64; 2] {
    let rows = [p("a").with(float), p("below")].map(|text| [cell(text).align(VAlign::Top)]);
    let outer = table(rows).padding([0; 4]).widths([pt(90.0)]).heights([pt(12.0)]);
    let pages = in_both_formats(&small().with(outer.split(Split::InsideCells)));
    ["a", "below"].map(|text| spot(&pages, text).2)
}

#[test]
fn a_cell_grows_around_a_float_in_front_only_if_that_is_restricted_to_it() {
    let float = || rect(pt(20.0), pt(30.0)).wrap(Wrap::InFront);
    assert_eq!(around_a_cell(float()), [10.0, 40.0]);
    assert_eq!(around_a_cell(float().unconfined()), [10.0, 22.0]);
}

#[test]
fn a_float_that_is_not_restricted_to_its_cell_pushes_the_whole_table_down() {
    let float = rect(pt(20.0), pt(30.0)).wrap(Wrap::TopAndBottom).unconfined();
    assert_eq!(around_a_cell(float), [40.0, 52.0]);
}

#[test]
fn a_fixed_float_stays_on_the_page_from_which_it_pushes_its_anchor() {
    let anchor = p("b").with(marker().at(Base::Page, 0, 0));
    let pages = in_both_formats(&small().with_all(numbered("a", 5)).with(anchor));
    assert_eq!([spot(&pages, "here"), spot(&pages, "a1")], [(1, 10.0, 10.0), (1, 10.0, 40.0)]);
    assert_eq!(by_page(&pages)[1], "a5 b");
}

#[test]
fn a_fixed_float_follows_an_anchor_that_another_float_pushes_off_the_page() {
    let other = rect(pt(180.0), pt(30.0)).at(Base::Page, 0, pt(40.0)).wrap(Wrap::TopAndBottom);
    let anchor = p("b").with(marker().heights([pt(10.0)]).at(Base::Page, 0, 0));
    let doc = small().with(p("a").with(other)).with_all(numbered("a", 4)).with(anchor);
    assert_eq!(spot(&in_both_formats(&doc), "here"), (2, 10.0, 10.0));
}

#[test]
fn a_float_waits_if_one_from_another_column_leaves_it_no_room() {
    let wide =
        rect(pt(60.0), pt(70.0)).at(Base::Column, pt(100.0), pt(12.0)).wrap(Wrap::TopAndBottom);
    let first = p(columns(2, pt(10.0))).with("a").with(wide);
    let doc = small().with(first).with(p(marker()).column_break());
    assert_eq!(spot(&in_both_formats(&doc), "here"), (2, 10.0, 10.0));
}
