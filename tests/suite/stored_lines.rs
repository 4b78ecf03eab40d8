//! Which stored lines are believed.

use hwp_render::Pages;

use crate::builder::*;
use crate::small::*;
use crate::support::{assert_same_pages, lines};

/// A font whose widths we have to guess. We take its syllables to be 10 pt wide.
const UNKNOWN: &str = "없는 글꼴";

fn after_a_line(text: Para) -> Pages {
    in_both_formats(&small().with("a").with(text))
}

/// The number of characters on each line of `text`.
fn lengths(text: Para) -> Vec<usize> {
    lines(&after_a_line(text))[1..].iter().map(|line| line.text.chars().count()).collect()
}

/// 30 syllables, of which 18 fit a line.
fn syllables() -> Para {
    p("가".repeat(30))
}

fn at(start: i32, line: i32) -> Seg {
    Seg { width: pt(180.0), ..seg(start, pt(16.0) * (line + 1)) }
}

/// Two stored lines, of which the first holds `length` characters.
fn broken_after(length: i32) -> [Seg; 2] {
    [at(0, 0), at(length, 1)]
}

#[test]
fn a_known_font_allows_a_line_to_be_only_slightly_full_or_short() {
    let first = |length| lengths(syllables().lines(broken_after(length)))[0];
    assert_eq!([15, 17, 19, 21].map(first), [18, 17, 19, 18]);
}

#[test]
fn an_unknown_font_allows_much_more() {
    let first = |length| lengths(syllables().font(UNKNOWN).lines(broken_after(length)))[0];
    assert_eq!([8, 15, 21, 28].map(first), [18, 15, 21, 18]);
}

#[test]
fn a_known_font_had_other_widths_if_many_paragraphs_say_so() {
    let first_length = |count| {
        let doc = small().with("a").with_all(vec![syllables().lines(broken_after(20)); count]);
        lines(&laid_out(&doc))[1].text.chars().count()
    };
    assert_eq!([2, 6].map(first_length), [18, 20]);
}

#[test]
fn lines_that_hancom_cannot_have_made_are_broken_afresh() {
    let untrusted = [
        ("none", vec![]),
        ("one for a long paragraph", vec![at(0, 0)]),
        ("no height", vec![Seg { height: 0, ..at(0, 0) }, at(17, 1)]),
        ("identical copies", vec![at(0, 0), at(0, 0)]),
        ("an offset past the end", vec![at(0, 0), at(17, 1), at(40, 2)]),
        ("another size", broken_after(17).map(|line| Seg { height: 1200, ..line }).into()),
        ("no float", broken_after(10).map(|line| Seg { width: pt(100.0), ..line }).into()),
    ];
    for (what, lines) in untrusted {
        assert_eq!(lengths(syllables().lines(lines)), [18, 12], "{what}");
    }
}

#[test]
fn a_stored_break_may_cut_a_word_only_where_the_paragraph_allows_that() {
    let text = || p("가나다라 ".repeat(6)).font(UNKNOWN).lines(broken_after(17));
    assert_eq!(lengths(text())[0], 17);
    assert_eq!(lengths(text().keep_words())[0], 19);
}

#[test]
fn lines_that_run_through_a_float_are_broken_afresh() {
    let float = rect(pt(80.0), pt(40.0)).at(Base::Para, pt(100.0), 0).wrap(Wrap::Square);
    let pages = |text| laid_out(&small().with(p("a").with(float.clone())).with(text));
    assert_same_pages(&pages(syllables().lines(broken_after(18))), &pages(syllables()));
}

#[test]
fn the_letters_of_an_overfull_line_are_narrowed_so_that_they_do_not_collide() {
    // The number of separate stretches of ink along the first line.
    let letters = |length| {
        let text = p("맘".repeat(30)).font(UNKNOWN).lines(broken_after(length));
        let options = hwp_render::PngOptions::dpi(720.0);
        let png = after_a_line(text).page(1).unwrap().to_png(&options).unwrap();
        let image = image::load_from_memory(png.bytes()).unwrap().into_luma8();
        let has_ink = |x: u32| (260..360).any(|y| image.get_pixel(x, y).0[0] < 128);
        (1..image.width()).filter(|&x| has_ink(x - 1) && !has_ink(x)).count()
    };
    assert_eq!([18, 23].map(letters), [18, 23]);
}

#[test]
fn what_follows_a_fresh_paragraph_moves() {
    let doc = small().with("a").with(syllables().lines([at(0, 0)]));
    assert_eq!(spot(&laid_out(&doc.with(p("next").lines([at(0, 1)]))), "next").2, 58.0);
}

#[test]
fn a_float_stays_on_the_line_that_it_pushed_its_anchor_from() {
    let float = rect(pt(80.0), pt(40.0)).text("F").at(Base::Para, pt(100.0), 0).wrap(Wrap::Square);
    let top = |first_width, length| {
        let lines =
            [Seg { width: first_width, ..at(0, 0) }, Seg { width: pt(100.0), ..at(length, 1) }];
        let text = p("가".repeat(length as usize + 2)).with(float.clone()).with("나").lines(lines);
        spot(&after_a_line(text), "F").2
    };
    assert_eq!(top(pt(180.0), 18) - top(pt(100.0), 10), 16.0);
}
