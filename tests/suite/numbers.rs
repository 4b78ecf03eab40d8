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
