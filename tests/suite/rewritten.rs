//! Tables, packages and characters as other programs and older releases write them.

use crate::builder::*;
use crate::support::*;

/// Checks that `rows` give the same page in HWPX after these replacements.
#[track_caller]
fn assert_mended(rows: Table, edits: &[(&str, &str)]) {
    let doc = Doc::new().with(rows);
    let edited = edits.iter().fold(doc.clone(), |doc, (from, to)| doc.replace(from, to));
    assert_same_pages(&pages(edited.hwpx()), &pages(doc.hwpx()));
}

fn plain() -> Table {
    table([["가", "나"], ["다", "라"], ["마", "바"]])
}

fn merged() -> Table {
    table([[cell("가").span(2, 1), cell("나")]]).row(["다"]).row(["라", "마"])
}

#[test]
fn rows_and_cells_that_were_copied_with_their_addresses_follow_each_other() {
    assert_mended(
        plain(),
        &[(r#"rowAddr="2""#, r#"rowAddr="1""#), (r#"rowCnt="3""#, r#"rowCnt="2""#)],
    );
    assert_mended(plain(), &[(r#"colAddr="1""#, r#"colAddr="0""#)]);
    assert_mended(
        merged(),
        &[
            (r#"colAddr="1""#, r#"colAddr="0""#),
            (r#"colAddr="0" rowAddr="1""#, r#"colAddr="1" rowAddr="0""#),
        ],
    );
}

#[test]
fn deleted_rows_and_columns_leave_no_hole() {
    assert_mended(
        plain(),
        &[(r#"rowAddr="2""#, r#"rowAddr="5""#), (r#"rowCnt="3""#, r#"rowCnt="6""#)],
    );
    assert_mended(plain(), &[(r#"colAddr="1""#, r#"colAddr="3""#)]);
    assert_mended(
        merged(),
        &[(r#"rowAddr="2""#, r#"rowAddr="5""#), (r#"rowSpan="2""#, r#"rowSpan="3""#)],
    );
}

#[test]
fn a_row_count_that_is_too_low_cuts_no_merged_cell() {
    assert_mended(merged(), &[(r#"rowCnt="3""#, r#"rowCnt="1""#)]);
}

#[test]
fn copied_rows_of_a_binary_file_follow_each_other() {
    let doc = Doc::new().with(plain());
    let mut streams = doc.hwp_streams(false);
    let body = &mut streams.iter_mut().find(|(path, _)| path == "BodyText/Section0").unwrap().1;
    for column in 0..2 {
        let address = [column, 0, 2, 0, 1, 0, 1, 0];
        let at = body.windows(8).position(|bytes| bytes == address).unwrap();
        body[at + 2] = 1;
    }
    assert_same_pages(&pages(compound_file(&streams)), &pages(doc.hwp()));
}

#[test]
fn a_section_that_the_spine_omits_keeps_its_place() {
    let mut parts = Doc::new().with("하나").section().with("둘").section().with("셋").hwpx_parts();
    let list = &mut parts.iter_mut().find(|(path, _)| path.ends_with(".hpf")).unwrap().1;
    let (before, entry) = (
        String::from_utf8(list.clone()).unwrap(),
        r#"<opf:itemref idref="section1" linear="yes"/>"#,
    );
    assert!(before.contains(entry));
    *list = before.replace(entry, "").into_bytes();
    assert_eq!(text(&pages(zip(&parts))), "하나\n둘\n셋");
}

#[test]
fn references_may_be_surrogate_pairs_or_names_of_html() {
    let doc = Doc::new().with(raw(
        "<hp:t>&#55349;&#xDC00;&middot;&yuml;&hellip;&diams;&#55349;&what;&amp;copy;</hp:t>",
    ));
    assert_eq!(text(&pages(doc.hwpx())), "𝐀·ÿ…♦\u{FFFD}&what;&copy;");
}

#[test]
fn a_binary_file_may_hold_a_symbol_of_plane_15_in_one_unit() {
    let doc = |symbol: char| {
        Doc::new().with(p(format!("앞{symbol}{symbol}")).with(t("뒤").bold()).bullet(symbol))
    };
    assert_same_pages(&pages(doc('\u{A832}').hwp()), &pages(doc('\u{F0832}').hwpx()));
    assert_eq!(text(&pages(Doc::new().with("\u{A960}").hwp())), "\u{A960}");
}

#[test]
fn both_symbols_for_a_double_rule_look_alike() {
    let picture = |symbol: &str| {
        let pages = pages(Doc::new().with(symbol).hwpx());
        pages
            .iter()
            .next()
            .unwrap()
            .to_png(&hwp_render::PngOptions::default())
            .unwrap()
            .bytes()
            .to_vec()
    };
    assert!(picture("\u{F0827}") == picture("\u{F0832}"));
}
