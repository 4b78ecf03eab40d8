//! How characters are drawn.

use crate::builder::*;
use crate::golden::{check, sheet};
use crate::support::{lines, pages, text};

const UNDERLINE: &str = r#"type="NONE" shape="SOLID""#;
const STRIKEOUT: &str = r#"<hh:strikeout shape="NONE""#;

/// A paragraph of samples, each with one edit of its character shape.
fn samples(text: &str, from: &'static str, edits: impl IntoIterator<Item = String>) -> Para {
    let sample = |edit: String| t(text).size(14.0).edited(from, edit.leak());
    edits
        .into_iter()
        .fold(p("").align(Align::Left).keep_words(), |line, edit| line.with(sample(edit)).with(" "))
}

fn overlap(frame: &str, kind: &str, text: &str) -> Inline {
    raw(format!(
        r#"<hp:compose circleType="{frame}" charSz="-3" composeType="{kind}" composeText="{text}"/>"#
    ))
}

pub fn ruby(position: &str, base: &str, annotation: &str) -> Inline {
    raw(format!(
        r#"<hp:dutmal posType="{position}" szRatio="0" align="CENTER"><hp:mainText>{base}</hp:mainText><hp:subText>{annotation}</hp:subText></hp:dutmal>"#
    ))
}

#[test]
fn lines_under_over_and_through() {
    let kinds = Stroke::VISIBLE;
    let doc = sheet(120.0, 46.0)
        .with(samples(
            "밑줄선",
            UNDERLINE,
            kinds.map(|kind| format!(r#"type="BOTTOM" shape="{kind}""#)),
        ))
        .with(samples(
            "취소선",
            STRIKEOUT,
            kinds.map(|kind| format!(r#"<hh:strikeout shape="{kind}""#)),
        ))
        .with(samples("윗줄", UNDERLINE, [r#"type="TOP" shape="SOLID""#.into()]));
    check("characters/lines", &doc);
}

#[test]
fn effects() {
    let shadow = r#"<hh:shadow type="NONE""#;
    let marks =
        ["DOT_ABOVE", "RING_ABOVE", "CARON", "TILDE", "SIDE", "COLON", "ACUTE_ACCENT", "DOT_BELOW"];
    let doc = sheet(120.0, 48.0)
        .with(
            p(t("외곽선 ").edited(r#"<hh:outline type="NONE""#, r#"<hh:outline type="SOLID""#))
                .with(t("그림자 ").edited(shadow, r#"<hh:shadow type="DROP""#))
                .with(t("연속 ").edited(shadow, r#"<hh:shadow type="CONTINUOUS""#))
                .with(t("양각 ").edited("</hh:charPr>", "<hh:emboss/></hh:charPr>"))
                .with(t("음각").edited("</hh:charPr>", "<hh:engrave/></hh:charPr>"))
                .size(20.0),
        )
        .with(samples(
            "강조",
            r#"symMark="NONE""#,
            marks.map(|mark| format!(r#"symMark="{mark}""#)),
        ))
        .with(
            p(t("음영").shade(0xD0E0FF))
                .with(" ")
                .with(highlight("형광펜", 0xFFFF00))
                .with(" ")
                .with(t("테두리").edited(r#"borderFillIDRef="1""#, r#"borderFillIDRef="2""#))
                .with(" x")
                .with(t("2").superscript())
                .with(" H")
                .with(t("2").subscript())
                .with("O ")
                .with(t("위로").edited(r#"<hh:offset hangul="0""#, r#"<hh:offset hangul="-30""#))
                .with(t("작게").edited(r#"<hh:relSz hangul="100""#, r#"<hh:relSz hangul="60""#))
                .with(t("장평").ratio(60))
                .with(t("기울임").italic())
                .size(14.0),
        )
        .with(table([["표"]]).widths([mm(20.0)]));
    let pages = check("characters/effects", &doc);
    assert_eq!(lines(&pages)[0].text, "외곽선 그림자 연속 양각 음각", "shadows are not text");
}

#[test]
fn ruby_and_overlapped_characters() {
    let frames =
        ["CIRCLE", "REVERSAL_CIRCLE", "RECTANGLE", "REVERSAL_RECTANGLE", "TRIANGLE", "RHOMBUS"];
    let framed = frames.map(|frame| overlap(&format!("SHAPE_{frame}"), "SPREAD", "7"));
    let doc = sheet(100.0, 38.0)
        .with(
            p("덧말 ")
                .with(ruby("TOP", "大韓民國", "대한민국"))
                .with(" ")
                .with(ruby("BOTTOM", "한글", "Hangul"))
                .size(16.0),
        )
        .with(
            framed
                .into_iter()
                .fold(p(""), Para::with)
                .with(overlap("SHAPE_CIRCLE", "SPREAD", "25"))
                .with(overlap("SHAPE_CIRCLE", "OVERLAP", "인"))
                .with(overlap("CHAR", "OVERLAP", "\u{F02BA}\u{F02C5}"))
                .with(overlap("CHAR", "OVERLAP", "○×"))
                .size(20.0),
        );
    check("characters/compounds", &doc);
}

#[test]
fn ruby_makes_its_line_half_as_high_again() {
    let lines = lines(&pages(Doc::new().with(p(ruby("TOP", "가", "나"))).with("다").hwpx()));
    assert_eq!((pt(lines[0].height), pt(lines[1].y - lines[0].y)), (1500, 2400));
}

#[test]
fn scripts_and_symbols() {
    let doc = sheet(120.0, 52.0).with_all(
        [
            "\u{F53A}글 \u{1112}\u{119E}\u{11AB}글 나랏말\u{110A}\u{119E}미 \u{E0BC}\u{F8F7}",
            "大韓民國 ひらがな カタカナ e\u{301} Ελλάδα Россия 𝒜",
            "a שלום 12 עולם b مرحبا بالعالم c",
            "\u{F02B1}\u{F02B9}\u{F02D7}\u{F0854}책\u{F0855}\u{F012B}\u{F02FC} \u{F06C}\u{F09F}\u{F0A7}\u{F076}\u{F0E8}\u{F0FC}\u{F0FE}\u{F046}",
        ]
        .map(|text| p(text).size(14.0)),
    );
    let doc =
        doc.with(p(t("abgp\u{F0B7}").font("Symbol")).with(t("lnJ").font("Wingdings")).size(14.0));
    check("characters/scripts", &doc);
}

#[test]
fn an_old_hangul_syllable_takes_one_em_and_keeps_its_text() {
    for syllable in ["\u{F53A}", "\u{1112}\u{119E}\u{11AB}"] {
        let line = lines(&pages(Doc::new().with(p(syllable).font("바탕")).hwpx())).remove(0);
        assert_eq!((line.text.as_str(), pt(line.width)), (syllable, 1000));
    }
}

#[test]
fn invisible_characters_take_no_room_and_raise_no_warning() {
    let pages =
        pages(Doc::new().with(p("가\u{200B}나\u{FEFF}\u{200E}다\u{FE0F}").font("바탕")).hwpx());
    assert_eq!((pt(lines(&pages)[0].width), pages.warnings().len()), (3000, 0));
}

#[test]
fn vertical_text() {
    for (name, direction) in
        [("characters/vertical", "VERTICAL"), ("characters/upright", "VERTICALALL")]
    {
        let doc = sheet(26.0, 50.0)
            .with(p("세로쓰기, 「한글」과 HWP 2024년(가을).").size(12.0))
            .replace(r#"textDirection="HORIZONTAL""#, &format!(r#"textDirection="{direction}""#));
        assert!(text(&check(name, &doc)).starts_with("세로쓰기"));
    }
}

#[test]
fn picture_and_check_bullets() {
    let dot = png(8, 8, |x, y| if (x / 4 + y / 4) % 2 == 0 { 0xD03030 } else { 0x3050D0 });
    let doc = sheet(50.0, 26.0)
        .with(p("그림 글머리표").bullet('A'))
        .with(p("확인한 항목").bullet('☐'))
        .with(p(picture(dot, 100, 100)))
        .replace(
            r#"char="A" useImage="0">"#,
            r#"char="A" useImage="1"><hc:img binaryItemIDRef="image1"/>"#,
        )
        .replace(r#"char="☐""#, r#"char="☐" checkedChar="☑""#)
        .replace(r#"checkable="0""#, r#"checkable="1""#)
        .replace(r#"checked="0""#, r#"checked="1""#);
    assert!(text(&check("characters/bullets", &doc)).contains('☑'));
}

#[test]
fn tab_leaders() {
    let leaders = [Stroke::Dotted, Stroke::Solid, Stroke::Dashed, Stroke::Double];
    let line = |leader| p("차례\t12").tab(mm(50.0), Tab::Right, leader);
    check("characters/leaders", &sheet(60.0, 30.0).with_all(leaders.map(line)));
}

#[test]
fn endless_combining_marks_stay_text() {
    let marked = format!("e{}", "\u{301}".repeat(40_000));
    assert_eq!(
        text(&pages(Doc::new().with(marked.as_str()).hwpx())).replace('\n', "").len(),
        marked.len()
    );
}

#[test]
fn a_border_takes_room_beside_and_below_its_characters() {
    let framed = t("나").edited(r#"borderFillIDRef="1""#, r#"borderFillIDRef="2""#);
    let measure = |middle: Inline| {
        let doc = Doc::new().with(p("가").with(middle).with("다")).with(table([["표"]]));
        let line = lines(&pages(doc.replace(r#""0.12 mm""#, r#""0.7 mm""#).hwpx())).remove(0);
        [line.width, line.height, line.origin.1]
    };
    let (plain, boxed) = (measure(t("나")), measure(framed));
    let growth = [0, 1, 2].map(|index| ((boxed[index] - plain[index]) * 100.0).round());
    assert_eq!(growth, [396.0, 396.0, 0.0]);
}

#[test]
fn a_space_in_a_superscript_is_as_wide_as_any_other() {
    let width = |middle: Inline| {
        let doc = Doc::new().with(p("가").with(middle).with("나"));
        pages(doc.hwp()).page(1).unwrap().lines()[0].width
    };
    let spaces = width(t("2    ").superscript()) - width(t("2").superscript());
    assert!((spaces - 20.0).abs() < 0.01, "{spaces}");
}
