//! The numbers of captions, outlines and pages.

use crate::builder::*;
use crate::support::*;

fn captioned(counter: Counter) -> Para {
    p("번호 ").with(number(counter))
}

#[test]
fn objects_without_a_caption_take_a_number_too() {
    let plain = || table([["칸"]]).counted_as(Counter::Table);
    let figure = || rect(9000, 2000).counted_as(Counter::Picture);
    let doc = Doc::new()
        .with(plain())
        .with(table([["칸"]]))
        .with(figure())
        .with(
            table([[plain()]])
                .counted_as(Counter::Table)
                .caption(Edge::Top, captioned(Counter::Table)),
        )
        .with(plain().caption(Edge::Top, captioned(Counter::Table)))
        .with(
            table([["칸"]])
                .counted_as(Counter::Picture)
                .caption(Edge::Top, captioned(Counter::Picture)),
        )
        .with(new_number(Counter::Picture, 7))
        .with(figure())
        .with(figure().caption(Edge::Top, captioned(Counter::Picture)));
    for file in [doc.hwpx(), doc.hwp()] {
        let text = text(&pages(file));
        let numbers: Vec<_> = text.lines().filter_map(|line| line.strip_prefix("번호 ")).collect();
        assert_eq!(numbers, ["2", "4", "2", "8"]);
    }
}

#[test]
fn an_outline_without_a_numbering_has_the_built_in_one() {
    let doc = Doc::new()
        .with_all([0, 0, 1, 1, 2].map(|level| p("글").outline(level)))
        .replace(r#"outlineShapeIDRef="1""#, r#"outlineShapeIDRef="0""#);
    let text = text(&pages(doc.hwpx())).replace([' ', '글'], "");
    assert_eq!(text, "1.\n2.\n2.1.\n2.2.\n2.2.1.");
}

#[test]
fn a_page_label_is_written_as_the_printed_number_is() {
    let doc = Doc::new()
        .with(page_numbers(Spot::BottomCentre, Numeral::LowerRoman))
        .with(p("둘").page_break())
        .with(p(page_numbers(Spot::BottomCentre, Numeral::UpperLatin)).page_break())
        .with(p(page_numbers(Spot::BottomCentre, Numeral::Digit)).page_break());
    for file in [doc.hwpx(), doc.hwp()] {
        let pdf = pdf_source(&pages(file));
        assert!(pdf.contains("/Nums[0<</S/r/St1>>2<</P(C)>>3<</S/D/St4>>]"), "{pdf}");
    }
}

#[test]
fn objects_of_hwpml_take_numbers() {
    let figure = |caption: &str| {
        format!(
            r#"<P><TEXT><RECTANGLE><SHAPEOBJECT NumberingType="Figure">
            <SIZE Width="9000" Height="2000"/>{caption}</SHAPEOBJECT></RECTANGLE></TEXT></P>"#
        )
    };
    let caption = r#"<CAPTION Side="Top"><PARALIST><P><TEXT><AUTONUM NumberType="Figure"/>
        </TEXT></P></PARALIST></CAPTION>"#;
    let body = figure("") + &figure(caption);
    let file = format!("<HWPML><HEAD/><BODY><SECTION>{body}</SECTION></BODY></HWPML>");
    assert_eq!(text(&pages(file)).trim(), "2");
}

#[test]
fn tables_of_hwp3_take_numbers_and_its_text_boxes_do_not() {
    let boxed = |kind| hwp3::boxed(kind, 0, &[([0, 0, 2000, 400], "칸")]);
    let table_number = hwp3::special(18, &hwp3::words(&[4, 0]));
    let paragraphs = [boxed(0), boxed(1), boxed(0), table_number].map(|own| hwp3::para(&[own]));
    let text = text(&pages(hwp3::file(&paragraphs, &[], false)));
    assert_eq!(text.lines().last(), Some("3"));
}

#[test]
fn a_number_with_an_empty_format_leaves_its_gap() {
    let first_line = |doc: Doc| pages(doc.hwpx()).page(1).unwrap().lines().remove(0);
    let plain = first_line(Doc::new().with("글"));
    let numbered = first_line(Doc::new().with(p("글").outline(0)).replace(">^1.<", "><"));
    assert_eq!(numbered.text, "글");
    assert!((numbered.x - plain.x - 5.0).abs() < 0.01, "{} and {}", plain.x, numbered.x);
}
