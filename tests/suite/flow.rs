//! Stacking paragraphs into pages and columns.

use crate::builder::*;
use crate::golden;
use crate::small::*;

#[test]
fn spaces_add_up_and_the_space_before_stays_at_the_top_of_a_page() {
    let doc = small().with(p("a").after(pt(5.0))).with(p("b").before(pt(3.0)));
    let pages = laid_out(&doc.with(p("c").before(pt(4.0)).page_break()));
    assert_eq!([spot(&pages, "b"), spot(&pages, "c")], [(1, 10.0, 34.0), (2, 10.0, 14.0)]);
}

#[test]
fn the_spacing_of_the_last_line_need_not_fit() {
    let fits = laid_out(&small().with(p("top").before(pt(10.0))).with_all(numbered("a", 5)));
    let misses = laid_out(&small().with(p("top").before(pt(10.1))).with_all(numbered("a", 5)));
    assert_eq!((spot(&fits, "a5"), spot(&misses, "a5")), ((1, 10.0, 100.0), (2, 10.0, 10.0)));
}

#[test]
fn keep_rules_move_the_break_up() {
    let second_page = |before: usize, own: Vec<Para>| {
        by_page(&laid_out(&small().with_all(numbered("a", before)).with_all(own)))[1].clone()
    };
    assert_eq!(second_page(5, vec![long("b", 3)]), "b2 b3");
    assert_eq!(second_page(5, vec![long("b", 3).widow_control()]), "b1 b2 b3");
    assert_eq!(second_page(3, vec![long("b", 4).widow_control()]), "b3 b4");
    assert_eq!(second_page(3, vec![long("b", 4).keep_lines()]), "b1 b2 b3 b4");
    assert_eq!(second_page(4, vec![long("b", 2).keep_with_next(), p("c")]), "b1 b2 c");
}

#[test]
fn a_paragraph_too_long_to_keep_together_is_split() {
    let pages = laid_out(&small().with(long("a", 7).keep_lines()));
    assert_eq!(by_page(&pages), ["a1 a2 a3 a4 a5 a6", "a7"]);
}

#[test]
fn two_empty_lines_are_hidden_at_the_top_of_a_page() {
    let doc = small().with_all(numbered("a", 6)).with_all(["", "", "", "b"]);
    assert_eq!(spot(&laid_out(&doc), "b"), (2, 10.0, 58.0));
    let doc = doc.replace(r#"hideFirstEmptyLine="0""#, r#"hideFirstEmptyLine="1""#);
    assert_eq!(spot(&laid_out(&doc), "b"), (2, 10.0, 26.0));
}

/// A page that begins with two columns of 80 pt.
fn two_columns(flow: Flow) -> Doc {
    small().with(p(columns(2, pt(20.0)).flow(flow).separator(pen(0.12, 0))).with("first"))
}

#[test]
fn newspaper_columns_fill_in_turn() {
    let pages =
        golden::check("flow/columns", &two_columns(Flow::Newspaper).with_all(numbered("a", 8)));
    assert_eq!([spot(&pages, "a5"), spot(&pages, "a6")], [(1, 10.0, 90.0), (1, 110.0, 10.0)]);
}

#[test]
fn balanced_columns_end_level() {
    let pages = laid_out(&two_columns(Flow::Balanced).with_all(numbered("a", 5)));
    assert_eq!([spot(&pages, "a2"), spot(&pages, "a3")], [(1, 10.0, 42.0), (1, 110.0, 10.0)]);
}

#[test]
fn balancing_keeps_a_wide_table_in_the_first_column() {
    let wide = table([["표"]]).widths([pt(180.0)]).heights([pt(40.0)]).at(Base::Para, 0, 0);
    let doc = two_columns(Flow::Balanced).with("a").with(p(wide.wrap(Wrap::TopAndBottom)));
    assert!(spot(&laid_out(&doc), "표").1 < 20.0);
}

#[test]
fn new_columns_begin_4_mm_below_the_balanced_old_ones() {
    let doc = two_columns(Flow::Newspaper).with_all(numbered("a", 3));
    let pages = laid_out(&doc.with(p(columns(1, 0)).with("wide")));
    assert_eq!([spot(&pages, "a2"), spot(&pages, "wide")], [(1, 110.0, 10.0), (1, 10.0, 47.3)]);
}

#[test]
fn parallel_columns_go_on_in_the_same_column() {
    let doc =
        two_columns(Flow::Parallel).with_all(numbered("a", 6)).with(p("right").column_break());
    let pages = laid_out(&doc.with(p("row").column_break()));
    assert_eq!(
        [spot(&pages, "right"), spot(&pages, "a6"), spot(&pages, "row")],
        [(1, 110.0, 10.0), (2, 10.0, 10.0), (2, 10.0, 31.3)]
    );
}

#[test]
fn a_paragraph_takes_the_width_of_each_unequal_column() {
    let unequal = columns(2, 0).shares(&[(8192, 0), (24576, 0)]);
    let pages = laid_out(&small().with(p(unequal).with("가".repeat(37))));
    let lengths: Vec<_> = by_page(&pages)[0].split(' ').map(|line| line.chars().count()).collect();
    assert_eq!(lengths, [4, 4, 4, 4, 4, 4, 13]);
}

#[test]
fn stored_positions_do_not_move_plain_paragraphs() {
    let place = |ys: [f64; 3]| {
        let lines = ["a", "b", "c"].into_iter().zip(ys);
        let doc = small().with_all(lines.map(|(text, y)| p(text).lines([seg(0, pt(y))])));
        spot(&laid_out(&doc), "c")
    };
    // Programs delete and repeat paragraphs, write the same position everywhere, or count on past
    // the page.
    for ys in [[0.0, 30.0, 46.0], [0.0, 16.0, 0.0], [0.0, 0.0, 0.0], [0.0, 500.0, 0.0]] {
        assert_eq!(place(ys), (1, 10.0, 42.0), "{ys:?}");
    }
}

#[test]
fn paragraph_boxes_join_and_stay_open_at_a_page_break() {
    let look = frame(pen(0.3, 0x2050A0)).fill(0xE8F0FF);
    let joined = |paragraph: Para| paragraph.boxed(look, pt(1.0)).connected();
    let doc = small().with(p("따로 선 상자").boxed(frame(pen(0.12, 0)), 0).after(pt(2.0))).with("");
    golden::check(
        "flow/paragraph-borders",
        &doc.with(joined(p("이어진 상자"))).with(joined(long("줄 ", 5))),
    );
}

#[test]
fn vertical_lines_run_from_the_right() {
    let doc = small().with("세로쓰기 「첫째」 줄").with("둘째 줄 ABC");
    let doc = doc.replace(
        r#"textDirection="HORIZONTAL" spaceColumns"#,
        r#"textDirection="VERTICAL" spaceColumns"#,
    );
    let lines = crate::support::lines(&golden::check("flow/vertical", &doc));
    assert_eq!([lines[0].x, lines[1].x, lines[0].width].map(f64::round), [180.0, 164.0, 10.0]);
}

#[test]
fn a_connected_box_takes_in_its_last_spacing_unless_space_follows() {
    let inked_rows = |after: f64| {
        let doc = small().with(p("").boxed(Frame::NONE.fill(0), 0).connected().after(pt(after)));
        let png = laid_out(&doc).page(1).unwrap().to_png(&hwp_render::PngOptions::dpi(72.0));
        let pixels = image::load_from_memory(png.unwrap().bytes()).unwrap().into_luma8();
        (0..pixels.height()).filter(|&y| pixels[(100, y)][0] < 128).count()
    };
    assert_eq!([0.0, 4.0].map(inked_rows), [16, 10]);
}

#[test]
fn the_section_says_how_far_apart_sets_of_columns_are() {
    let doc = small().with("a").with(p(columns(2, pt(10.0))).with("b"));
    assert_eq!(spot(&in_both_formats(&doc), "b").2, 31.3);
    let closer = doc.replace(r#"spaceColumns="1134""#, r#"spaceColumns="200""#);
    assert_eq!(spot(&laid_out(&closer), "b").2, 22.0);
}

#[test]
fn an_indent_that_leaves_no_room_for_a_line_is_ignored() {
    let left = |indent| spot(&in_both_formats(&small().with(p("a").indent(pt(indent)))), "a").1;
    assert_eq!([160.0, 170.0].map(left), [170.0, 10.0]);
}

#[test]
fn a_line_of_objects_takes_no_height_from_a_font() {
    let doc = small().with("a").with(p(rect(pt(20.0), pt(5.0))).font_line_height()).with("next");
    assert_eq!(spot(&in_both_formats(&doc), "next").2, 42.0);
}

#[test]
fn a_column_break_in_balanced_columns_begins_a_new_set() {
    let first = p(columns(2, pt(10.0)).flow(Flow::Balanced)).with("a");
    let doc = small().with(first).with("b").with(p("c").column_break()).with("d");
    assert_eq!(
        ["b", "c", "d"].map(|text| spot(&in_both_formats(&doc), text)),
        [(1, 105.0, 10.0), (1, 10.0, 31.3), (1, 105.0, 31.3)]
    );
}
