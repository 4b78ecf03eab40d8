//! Only the pages that are asked for are made, and they are the same as when all are.

use hwp_render::{Document, Error, LayoutOptions, Limit, Limits, Pages, ReadOptions};

use crate::builder::*;
use crate::small::*;
use crate::support::{FONTS, assert_same_pages, pages};

fn only(doc: &Doc, ranges: &[(usize, usize)], limits: Limits) -> Result<Pages, Error> {
    let options = LayoutOptions::new().only_pages(ranges.iter().map(|&(from, to)| from..=to));
    Document::from_bytes_with(doc.hwpx(), &ReadOptions::new().limits(limits))?
        .layout_with(&FONTS, &options)
}

#[test]
fn chosen_pages_are_those_of_the_whole_document() {
    let running = header(Side::Both, p("쪽 ").with(number(Counter::Page)));
    let doc = small().with(p(running).with(footnote("주"))).with_all(numbered("줄", 30));
    let chosen = only(&doc, &[(4, 99), (2, 2)], Limits::default()).unwrap();
    assert_eq!(Vec::from_iter(chosen.iter().map(|page| page.number())), [2, 4, 5, 6]);
    let mut whole = pages(doc.hwpx());
    whole.retain(|number| number == 2 || number >= 4);
    assert_same_pages(&chosen, &whole);
}

#[test]
fn earlier_pages_are_not_painted_and_later_ones_are_not_laid_out() {
    let image = |shade| p(picture(png(20, 20, move |_, _| shade), 900, 900)).page_break();
    let doc = small().with_all([1, 2, 3].map(image));
    // There are pixels for one picture, and there is room for two pages.
    let limits = Limits::default().with(Limit::DocumentPixels, 400).with(Limit::Pages, 2);
    assert_eq!(only(&doc, &[(2, 2)], limits).unwrap().warnings(), []);
    assert_eq!(only(&doc, &[(1, 2)], limits).unwrap().warnings().len(), 1);
    assert!(only(&doc, &[(3, 3)], limits).is_err());
}

#[test]
fn a_paragraph_that_runs_on_shows_the_number_of_each_page() {
    let boxed = rect(pt(60.0), pt(16.0)).text(p("상자").with(number(Counter::Page)));
    let doc =
        small().with(long("줄", 6).with("\n쪽").with(number(Counter::Page)).with("\n").with(boxed));
    assert_eq!(by_page(&laid_out(&doc))[1], "쪽2 상자2");
}
