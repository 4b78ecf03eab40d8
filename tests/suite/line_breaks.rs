//! Advances, and where lines end. Hangul in 바탕 is one em, so at 10 pt a syllable is 10 pt.

use crate::builder::*;
use crate::support::{lines, pages, text};

/// A page whose lines are `points` wide, with no margins.
fn column(points: f64) -> Doc {
    Doc::new().paper(pt(points), pt(400.0)).margins([0; 4]).bands(0, 0)
}

fn batang(text: &str) -> Para {
    p(text).font("바탕").align(Align::Left)
}

/// The lines of one paragraph in a column of `points`, parted by `|`.
fn broken(points: f64, paragraph: Para) -> String {
    shown(&column(points).with(paragraph))
}

fn shown(doc: &Doc) -> String {
    text(&pages(doc.hwpx())).replace('\n', "|")
}

/// The width of a paragraph's only line, in HWPUNIT.
fn width(paragraph: Para) -> Hu {
    width_in(&column(400.0).with(paragraph))
}

fn width_in(doc: &Doc) -> Hu {
    pt(lines(&pages(doc.hwpx()))[0].width)
}

#[test]
fn advances_are_those_of_the_named_font() {
    assert_eq!(width(batang("가나")), 2000);
    assert_eq!(width(p("가나").font("함초롬바탕")), 2 * 972);
    assert_eq!(width(p("im").font("굴림체")), 1000);
    assert_eq!(width(p("00").font("Times New Roman")), 1000);
}

#[test]
fn a_space_is_half_an_em_unless_the_fonts_own_is_asked_for() {
    assert_eq!(width(batang("가 나")), 2500);
    assert_eq!(width(batang("가\u{2007}나")), 2248);
    assert_eq!(width(batang("가 나").edited(r#"useFontSpace="0""#, r#"useFontSpace="1""#)), 2332);
}

#[test]
fn ratio_and_letter_spacing_round_to_four_units() {
    // 250 steps at 95% are 237, and 5% of those are 12.
    assert_eq!(width(batang("가").ratio(95).tracking(-5)), 4 * (237 - 12));
}

#[test]
fn bold_widens_only_hancoms_own_fonts() {
    assert_eq!(width(batang("가").bold()), 1000);
    assert_eq!(width(p("가").font("한양신명조").bold()), 1052);
    assert_eq!(width(p("(1)").font("맑은 고딕").bold()), width(p("(1)").font("맑은 고딕")));
}

#[test]
fn kerning_applies_where_it_is_asked_for() {
    let plain = || p("AVAV").font("Arial");
    assert!(width(plain().edited(r#"useKerning="0""#, r#"useKerning="1""#)) < width(plain()) - 100);
}

#[test]
fn korean_breaks_by_syllable_or_by_word() {
    assert_eq!(broken(50.0, batang("가나다 라마바")), "가나다 라|마바");
    assert_eq!(broken(50.0, batang("가나다 라마바").keep_words()), "가나다|라마바");
    assert_eq!(broken(30.0, batang("가나다라마").keep_words()), "가나다|라마");
}

#[test]
fn latin_breaks_by_word_by_hyphen_or_by_letter() {
    let doc = |text: &str, mode: &str| {
        let rule = format!(r#"breakLatinWord="{mode}""#);
        shown(
            &column(50.0)
                .with(batang(text).font("굴림체"))
                .replace(r#"breakLatinWord="KEEP_WORD""#, &rule),
        )
    };
    assert_eq!(doc("the well-known", "KEEP_WORD"), "the|well-known");
    assert_eq!(doc("the well-known", "HYPHENATION"), "the well-|known");
    assert_eq!(doc("an extensive", "HYPHENATION"), "an exten-|sive");
    assert_eq!(doc("an extensive", "BREAK_WORD"), "an extensi|ve");
}

#[test]
fn a_soft_hyphen_shows_only_at_a_break() {
    assert_eq!(broken(50.0, batang("an exten\u{AD}sive").font("굴림체")), "an exten-|sive");
    assert_eq!(broken(90.0, batang("an exten\u{AD}sive").font("굴림체")), "an extensive");
}

#[test]
fn punctuation_stays_with_its_word() {
    assert_eq!(broken(40.0, batang("가나다라.")), "가나다|라.");
    assert_eq!(broken(40.0, batang("가나다(라)")), "가나다|(라)");
    assert_eq!(broken(45.0, batang("ab cdef(가)").font("굴림체")), "ab cdef|(가)");
}

#[test]
fn a_no_break_space_joins_and_a_fixed_space_parts() {
    assert_eq!(broken(45.0, batang("가 나다\u{A0}라").keep_words()), "가|나다 라");
    assert_eq!(broken(45.0, batang("가 나다\u{2007}라").keep_words()), "가 나다|라");
}

#[test]
fn the_spacing_after_the_last_letter_need_not_fit() {
    assert_eq!(broken(34.0, batang("가나다라").tracking(20)), "가나다|라");
    assert_eq!(broken(33.0, batang("가나다라").tracking(20)), "가나|다라");
}

#[test]
fn spaces_past_the_edge_go_to_the_next_line() {
    let doc = column(30.0).with(batang("가나다    라"));
    assert_eq!(lines(&pages(doc.hwpx()))[1].origin.0.round(), 10.0);
}

#[test]
fn spaces_condense_to_finish_a_word_but_not_to_begin_one() {
    let paragraph = |text| batang(text).condense(75);
    assert_eq!(broken(66.0, batang("가 나 다 라마바")), "가 나 다 라마|바");
    assert_eq!(broken(66.0, paragraph("가 나 다 라마바")), "가 나 다 라마바");
    // Six condensed spaces would leave room for 사, but the line is already overfull.
    assert_eq!(broken(84.0, paragraph("가 나 다 라 마 바 사")), "가 나 다 라 마 바|사");
}

#[test]
fn automatic_spacing_parts_hangul_from_latin_and_digits() {
    let doc = || column(400.0).with(batang("가a1나").font("굴림체"));
    assert_eq!(width_in(&doc()), 3000);
    assert_eq!(width_in(&doc().replace(r#"eAsianEng="0""#, r#"eAsianEng="1""#)), 3124);
    assert_eq!(
        width_in(
            &doc().replace(r#"eAsianEng="0" eAsianNum="0""#, r#"eAsianEng="1" eAsianNum="1""#)
        ),
        3248
    );
}

#[test]
fn a_squeezed_paragraph_keeps_to_one_line() {
    let doc = column(50.0)
        .with(batang("가나다라마바"))
        .replace(r#"lineWrap="BREAK""#, r#"lineWrap="SQUEEZE""#);
    assert_eq!((shown(&doc).as_str(), width_in(&doc)), ("가나다라마바", 5000));
}

#[test]
fn grids_set_the_pitch_of_lines_and_of_characters() {
    let doc = column(50.0)
        .with(batang("가나다라마"))
        .replace(r#"lineGrid="0" charGrid="0""#, r#"lineGrid="2000" charGrid="1500""#);
    let lines = lines(&pages(doc.hwpx()));
    assert_eq!((lines[0].text.as_str(), pt(lines[1].y - lines[0].y)), ("가나다", 2000));
}

#[test]
fn tabs_align_text_at_their_stops() {
    let end = |align| width(batang("가\t12.5").font("굴림체").tab(pt(100.0), align, Stroke::None));
    assert_eq!(
        [Tab::Left, Tab::Right, Tab::Centre, Tab::Decimal].map(end),
        [12000, 10000, 11000, 11000]
    );
    assert_eq!(width(batang("가\t나")), 5000);
}

#[test]
fn the_prompt_of_an_unfilled_field_takes_no_room() {
    assert_eq!(width(batang("가").with(click_here("이름", "이름")).with("나")), 2000);
}

#[test]
fn spaces_at_the_end_play_no_part_in_alignment() {
    let start =
        |align| pt(lines(&pages(column(100.0).with(batang("가나  ").align(align)).hwpx()))[0].x);
    assert_eq!([Align::Right, Align::Centre].map(start), [8000, 4000]);
}

#[test]
fn a_bullet_takes_its_own_width_or_an_em_and_then_half_an_em() {
    let doc = || column(400.0).with(batang("가").bullet('\u{F09F}'));
    assert_eq!(width_in(&doc()), 460 + 500 + 1000);
    assert_eq!(
        width_in(&doc().replace(r#"useInstWidth="1""#, r#"useInstWidth="0""#)),
        1000 + 500 + 1000
    );
}

#[test]
fn a_no_break_space_does_not_join_syllables_that_may_part() {
    assert_eq!(broken(36.0, batang("가나다\u{A0}라")), "가나다|라");
}

#[test]
fn a_hanging_indent_that_leaves_no_line_is_dropped() {
    let hanging = |points| batang("가나다라마바사아").indent(-pt(points));
    assert_eq!(broken(45.0, hanging(20.0)), "가나다라|마바|사아");
    assert_eq!(broken(45.0, hanging(35.0)), "가나다라|마바사아");
}

#[test]
fn fonts_in_hancoms_format_have_spaces_of_their_own() {
    let own_space = |font| {
        let doc = column(400.0).with(p("가 나").font(font));
        width_in(&doc.replace(r#"useFontSpace="0""#, r#"useFontSpace="1""#))
    };
    assert_eq!(["한양신명조", "HCI Poppy", "바탕"].map(own_space), [2500, 2252, 2332]);
}

#[test]
fn a_soft_hyphen_as_a_bullet_is_a_dash() {
    let with = |symbol| column(400.0).with(batang("가").bullet(symbol));
    assert_eq!(shown(&with('\u{AD}')), shown(&with('-')));
    assert_eq!(width_in(&with('\u{AD}')), width_in(&with('-')));
}

#[test]
fn a_number_of_fixed_width_takes_no_more_room_for_a_second_digit() {
    let doc = column(400.0).with_all((0..10).map(|_| batang("가").numbered(OUTLINE, 0)));
    let doc = doc.replace(r#"useInstWidth="1""#, r#"useInstWidth="0""#);
    let lines = lines(&pages(doc.hwpx()));
    assert_eq!(pt(lines[9].x + lines[9].width), pt(lines[8].x + lines[8].width));
}
