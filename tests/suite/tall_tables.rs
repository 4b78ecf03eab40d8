//! Tables that cannot break and are higher than the page.

use hwp_render::{Document, LayoutOptions, Pages};

use crate::builder::*;
use crate::small::*;
use crate::support::{FONTS, assert_same_pages, pages, warnings};

/// An inline table whose rows read `r1`, `r2` and so on. The text of five fits a page.
fn rows(count: usize) -> Table {
    let rows = (1..=count).map(|n| [cell(format!("r{n}")).align(VAlign::Top)]);
    table(rows).padding([0; 4]).widths([pt(60.0)]).heights([pt(20.0)])
}

fn broken(doc: &Doc) -> Pages {
    let options = LayoutOptions::new().break_tall_tables(true);
    let [hwpx, hwp] = [doc.hwpx(), doc.hwp()]
        .map(|file| Document::from_bytes(file).unwrap().layout_with(&FONTS, &options).unwrap());
    assert_same_pages(&hwp, &hwpx);
    assert_eq!(warnings(&hwpx), [""; 0]);
    hwpx
}

#[test]
fn the_warning_names_the_table_and_the_flag() {
    let nested = table([[rows(8)]]).padding([0; 4]).widths([pt(90.0)]).split(Split::InsideCells);
    for tall in [rows(8), rows(8).split(Split::Never), nested] {
        assert_eq!(
            warnings(&pages(small().with(tall).hwpx())),
            ["the table that begins \"r1\" cannot break, so its last rows run off the paper; \
              --break-tall-tables breaks it across pages"]
        );
    }
}

#[test]
fn on_request_no_row_is_lost() {
    for tall in [rows(7), rows(7).split(Split::Never)] {
        let pages = by_page(&broken(&small().with(tall).with("next")));
        assert_eq!((pages.len(), pages.join(" ").as_str()), (2, "r1 r2 r3 r4 r5 r6 r7 next"));
    }
}

#[test]
fn a_tall_table_in_a_cell_breaks_with_the_table_around_it() {
    let outer = table([[rows(7)]]).padding([0; 4]).widths([pt(90.0)]);
    assert_eq!(by_page(&broken(&small().with(outer))), ["r1 r2 r3 r4 r5", "r6 r7"]);
}

#[test]
fn a_broken_table_keeps_its_alignment_and_what_stood_before_it() {
    let pages = broken(&small().with(p("title").with(rows(7)).align(Align::Centre)));
    assert_eq!((spot(&pages, "title").2, spot(&pages, "r1")), (10.0, (1, 70.0, 26.0)));
}

#[test]
fn a_table_that_can_be_seen_whole_stays_as_it_is() {
    let doc = small().with_all(numbered("a", 3)).with(rows(5));
    assert_same_pages(&broken(&doc), &laid_out(&doc));
}
