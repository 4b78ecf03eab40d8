//! Tables: their rows, their borders, and how they break across pages.

use crate::builder::*;
use crate::golden;
use crate::small::*;
use crate::support::{pages, warnings};

/// A table with no padding or margins, and columns of 60 pt.
fn bare<C: Into<Cell>>(rows: impl IntoIterator<Item = impl IntoIterator<Item = C>>) -> Table {
    table(rows).padding([0; 4]).margins([0; 4]).widths([pt(60.0); 3]).heights([pt(20.0)])
}

fn top(body: impl Into<Body>) -> Cell {
    cell(body).align(VAlign::Top)
}

/// A table of one column whose rows read `r1`, `r2` and so on.
fn rows(count: usize) -> Table {
    bare((1..=count).map(|n| [top(format!("r{n}"))]))
}

#[test]
fn a_row_grows_with_its_text_and_aligns_the_rest() {
    let first = [
        top(long("a", 3)),
        cell("middle").align(VAlign::Centre),
        cell("low").align(VAlign::Bottom),
    ];
    let pages = laid_out(&small().with(bare([first]).row([top("b"), top(""), top("")])));
    assert_eq!(
        [spot(&pages, "middle"), spot(&pages, "low"), spot(&pages, "b")],
        [(1, 70.0, 26.0), (1, 130.0, 42.0), (1, 10.0, 52.0)]
    );
}

#[test]
fn a_merged_cell_grows_its_last_row() {
    let table =
        bare([[top(long("a", 4)).span(2, 1), top("b")]]).row([top("c")]).row([top("d"), top("")]);
    let pages = laid_out(&small().with(table));
    assert_eq!([spot(&pages, "c").2, spot(&pages, "d").2], [30.0, 68.0]);
}

#[test]
fn each_break_mode_breaks_where_it_may() {
    let broken = |split| {
        let table = bare([[top("r1")], [top(long("x", 3))]]).split(split);
        by_page(&laid_out(&small().with_all(numbered("a", 3)).with(table).with("after")))
    };
    assert_eq!(broken(Split::InsideCells), ["a1 a2 a3 r1 x1 x2", "x3 after"]);
    assert_eq!(broken(Split::BetweenRows), ["a1 a2 a3 r1", "x1 x2 x3 after"]);
    // The text after a table that moves on whole fills the page first.
    assert_eq!(broken(Split::Never), ["a1 a2 a3 after", "r1 x1 x2 x3"]);
}

#[test]
fn a_breaking_table_keeps_a_point_clear_of_the_bottom() {
    let pages = laid_out(&small().with(rows(5).split(Split::BetweenRows)));
    assert_eq!(by_page(&pages), ["r1 r2 r3 r4", "r5"]);
}

#[test]
fn a_table_whose_cells_are_not_adjusted_comes_closer_to_the_bottom() {
    // The page on which the second row lies, if it ends `gap` above the bottom of the first.
    let page = |table: Table, gap: Hu| {
        let table = table.heights([pt(80.0) - gap, pt(20.0)]).split(Split::BetweenRows);
        spot(&in_both_formats(&small().with(table)), "r2").0
    };
    assert_eq!([101, 100, 2].map(|gap| page(rows(2), gap)), [1, 2, 2]);
    assert_eq!([100, 2, 1].map(|gap| page(rows(2).no_adjust(), gap)), [1, 1, 2]);
}

/// How much of a breaking table the small page holds.
const ROOM: Hu = 10_000 - 101;

#[test]
fn the_empty_rest_of_a_cut_row_is_dropped_if_it_is_lower_than_a_row_of_text() {
    let next_row = |rest: Hu| {
        let table = rows(2).heights([ROOM + rest, pt(20.0)]).split(Split::InsideCells);
        spot(&in_both_formats(&small().with(table)), "r2")
    };
    assert_eq!([next_row(1281), next_row(1282)], [(2, 10.0, 10.0), (2, 10.0, 22.8)]);
}

#[test]
fn a_last_row_that_is_a_little_too_high_adds_no_page() {
    let count = |rest: Hu| {
        let table = rows(1).heights([ROOM + rest]).split(Split::InsideCells);
        in_both_formats(&small().with(table)).len()
    };
    assert_eq!([count(1281), count(1282)], [1, 2]);
}

#[test]
fn the_rest_of_a_cut_row_is_kept_however_low_if_it_holds_text() {
    let table = bare([[top(long("x", 7))], [top("r2")]]).heights([ROOM + 701, pt(20.0)]);
    let pages = in_both_formats(&small().with(table.split(Split::InsideCells)));
    assert_eq!([spot(&pages, "x7"), spot(&pages, "r2")], [(2, 10.0, 10.0), (2, 10.0, 20.0)]);
}

#[test]
fn a_row_that_may_not_be_cut_moves_on_rather_than_lose_a_low_rest() {
    let second_row = |split| {
        let table = rows(2).heights([pt(50.0), pt(55.0)]).split(split);
        spot(&in_both_formats(&small().with(table)), "r2")
    };
    assert_eq!(second_row(Split::InsideCells), (1, 10.0, 60.0));
    assert_eq!(second_row(Split::BetweenRows), (2, 10.0, 10.0));
}

#[test]
fn header_rows_repeat_as_furniture() {
    let pages = golden::check(
        "table/header-rows",
        &small().with(rows(6).split(Split::BetweenRows).header_rows(1)),
    );
    assert_eq!(by_page(&pages), ["r1 r2 r3 r4", "r1 r5 r6"]);
    let second: Vec<_> =
        pages.iter().nth(1).unwrap().lines().iter().map(|line| line.furniture).collect();
    assert_eq!(second, [true, false, false]);
}

#[test]
fn the_stored_height_of_a_cut_row_carries_over() {
    let table = rows(2).heights([pt(150.0), pt(20.0)]).split(Split::InsideCells);
    assert_eq!(spot(&laid_out(&small().with(table)), "r2"), (2, 10.0, 61.0));
}

#[test]
fn nested_and_merged_cells_break_with_their_table() {
    let inner = bare([[top(long("x", 8))]]).widths([pt(50.0)]).split(Split::InsideCells);
    let outer = bare([[top(long("m", 8)).span(2, 1), top("b")]]).row([top(inner)]);
    let pages = golden::check("table/nested-break", &small().with(outer.split(Split::InsideCells)));
    assert_eq!(by_page(&pages), ["m1 m2 m3 m4 m5 m6 b x1 x2 x3 x4 x5", "m7 m8 x6 x7 x8"]);
}

#[test]
fn a_row_higher_than_the_page_is_cut_rather_than_lost() {
    let pages = laid_out(&small().with(bare([[top(long("x", 8))]]).split(Split::BetweenRows)));
    assert_eq!(by_page(&pages), ["x1 x2 x3 x4 x5 x6", "x7 x8"]);
}

#[test]
fn a_table_whose_size_is_locked_keeps_its_height_and_warns_of_what_it_cuts_off() {
    let doc = |outer: Table| small().with(outer).with("next");
    let tall = || bare([[top(long("x", 3))]]);
    assert_eq!(spot(&laid_out(&doc(tall())), "next").2, 58.0);
    for file in [doc(tall().size_locked()).hwp(), doc(tall().size_locked()).hwpx()] {
        let locked = pages(file);
        assert_eq!(spot(&locked, "next").2, 36.0);
        assert!(warnings(&locked)[0].contains("size is locked"));
    }
}

#[test]
fn a_cell_is_a_millimetre_wider_than_its_padding_at_least() {
    let narrow = bare([[top(""), top("b")]]).widths([pt(1.0), pt(60.0)]).padding([500, 500, 0, 0]);
    assert_eq!(spot(&in_both_formats(&small().with(narrow)), "b").1, 27.8);
}

#[test]
fn a_table_in_front_of_the_text_breaks_too() {
    let front = || rows(8).split(Split::BetweenRows).wrap(Wrap::InFront);
    let in_the_body = in_both_formats(&small().with(front()));
    assert_eq!(by_page(&in_the_body), ["r1 r2 r3 r4", "r5 r6 r7 r8"]);
    let outer = bare([[top(front())], [top("below")]]).split(Split::InsideCells);
    let in_a_cell = in_both_formats(&small().with(outer));
    assert_eq!(
        [spot(&in_a_cell, "r5"), spot(&in_a_cell, "r8")],
        [(2, 10.0, 10.0), (2, 10.0, 70.0)]
    );
    assert!(spot(&in_a_cell, "below") > (2, 10.0, 70.0));
}

#[test]
fn a_table_that_cannot_break_and_fits_no_page_waits_for_the_next_once() {
    let doc = small().with(p("title").with(rows(5).heights([pt(21.0)]).split(Split::Never)));
    assert_eq!(by_page(&in_both_formats(&doc)), ["title", "r1 r2 r3 r4 r5"]);
}

#[test]
fn a_cell_that_must_stay_on_one_line_warns_when_its_text_cannot_be_read() {
    let squeezed = |count| {
        let doc = small().with(bare([[top("가".repeat(count))]]));
        pages(
            doc.replace(r#"lineWrap="BREAK" vertAlign"#, r#"lineWrap="SQUEEZE" vertAlign"#).hwpx(),
        )
    };
    assert_eq!(by_page(&squeezed(8)), ["가".repeat(8)]);
    assert_eq!(warnings(&squeezed(8)), [""; 0]);
    assert!(warnings(&squeezed(15))[0].contains("too long to be read"));
}

#[test]
fn a_second_table_on_one_anchor_moves_on_whole() {
    let other = bare([[top("s1")], [top("s2")], [top("s3")]]).split(Split::InsideCells);
    let pages = laid_out(&small().with(p(rows(3).split(Split::InsideCells)).with(other)));
    assert_eq!(by_page(&pages), ["r1 r2 r3", "s1 s2 s3"]);
}

#[test]
fn every_part_leaves_room_for_a_caption_that_the_last_shows() {
    let table = rows(5).split(Split::BetweenRows).caption(Edge::Bottom, "caption");
    assert_eq!(by_page(&laid_out(&small().with(table))), ["r1 r2 r3 r4", "r5 caption"]);
    let table = rows(5).split(Split::BetweenRows).caption(Edge::Top, "caption");
    assert_eq!(by_page(&laid_out(&small().with(table))), ["caption r1 r2 r3 r4", "r5"]);
}

#[test]
fn inline_tables_stand_side_by_side_and_wrap() {
    let one = |text: &str| bare([[top(text)]]).widths([pt(80.0)]);
    let pages =
        laid_out(&small().with(p(one("a")).with(one("b")).with(one("c")).align(Align::Left)));
    assert_eq!([spot(&pages, "b"), spot(&pages, "c")], [(1, 90.0, 10.0), (1, 10.0, 36.0)]);
}

#[test]
fn a_table_too_wide_for_its_line_leaves_the_controls_before_it_behind() {
    let wide = || bare([[top("a")]]).widths([pt(185.0)]);
    assert_eq!(spot(&laid_out(&small().with(wide())), "a").2, 10.0);
    assert_eq!(spot(&laid_out(&small().with(p(bookmark("b")).with(wide()))), "a").2, 26.0);
}

#[test]
fn a_long_table_and_a_long_cell_lose_nothing() {
    let table = laid_out(&small().with(rows(2000).split(Split::BetweenRows)));
    assert_eq!((table.len(), spot(&table, "r2000")), (500, (500, 10.0, 70.0)));
    let cell = laid_out(
        &small().with(bare([[top(paras(numbered("x", 3000)))]]).split(Split::InsideCells)),
    );
    assert_eq!((cell.len(), spot(&cell, "x3000")), (500, (500, 10.0, 90.0)));
}

#[test]
fn borders_spacing_and_captions() {
    let thin = || frame(pen(0.12, 0));
    let borders = bare([[
        cell("굵은 선").frame(frame(pen(0.7, 0xC00000))),
        cell("").frame(thin().diagonals(true, true)),
        cell("배경").frame(thin().fill(0xFFE8A0)),
    ]]);
    let spaced = bare([["가", "나"], ["다", "라"]]).widths([pt(40.0); 2]).spacing(pt(3.0));
    golden::check(
        "table/borders",
        &small().with(borders).with(spaced.caption(Edge::Right, "오른쪽 캡션")),
    );
}

#[test]
fn borders_lie_over_the_text_and_under_what_is_in_front_of_it() {
    let red = || png(4, 4, |_, _| 0xC00000);
    let float = |wrap| picture(red(), pt(75.0), pt(12.0)).at(Base::Para, 0, 0).wrap(wrap);
    let shaded = p(t("음영이 닿는 글").shade(0xD0E0FF));
    let rows = [
        [cell(p(float(Wrap::TopAndBottom))), cell("잘림")],
        [cell(p(float(Wrap::InFront))), cell("덮임")],
        [top(shaded), cell("")],
    ];
    golden::check("table/layers", &small().with(bare(rows)));
}
