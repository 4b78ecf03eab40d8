//! Which stored lines are believed.

use crate::builder::*;
use crate::small::*;

/// The lengths of the lines of 30 syllables, of which 18 fit a line, stored as `lines`.
fn lengths(lines: &[Seg]) -> Vec<usize> {
    let doc = small().with("a").with(p("가".repeat(30)).lines(lines.iter().copied()));
    by_page(&laid_out(&doc))[0].split(' ').skip(1).map(|line| line.chars().count()).collect()
}

fn at(start: i32, line: i32) -> Seg {
    Seg { width: pt(180.0), ..seg(start, pt(16.0) * (line + 1)) }
}

#[test]
fn trusted_lines_give_the_breaks() {
    assert_eq!(lengths(&[at(0, 0), at(12, 1), at(24, 2)]), [12, 12, 6]);
}

#[test]
fn untrusted_lines_are_broken_afresh() {
    let untrusted = [
        ("none", vec![]),
        ("one for a long paragraph", vec![at(0, 0)]),
        ("no height", vec![Seg { height: 0, ..at(0, 0) }, at(15, 1)]),
        ("identical copies", vec![at(0, 0), at(0, 0)]),
        ("text that cannot fit", vec![at(0, 0), at(28, 1)]),
        ("an offset past the end", vec![at(0, 0), at(15, 1), at(40, 2)]),
    ];
    for (what, lines) in untrusted {
        assert_eq!(lengths(&lines), [18, 12], "{what}");
    }
}

#[test]
fn what_follows_a_fresh_paragraph_moves() {
    let doc = small().with("a").with(p("가".repeat(30)).lines([at(0, 0)]));
    assert_eq!(spot(&laid_out(&doc.with(p("next").lines([at(0, 1)]))), "next").2, 58.0);
}

#[test]
fn a_float_stays_on_the_line_that_it_pushed_its_anchor_from() {
    let float = rect(pt(80.0), pt(40.0)).text("F").at(Base::Para, pt(100.0), 0).wrap(Wrap::Square);
    let top = |first_width| {
        let narrow = |seg| Seg { width: pt(100.0), ..seg };
        let lines = [Seg { width: first_width, ..at(0, 0) }, narrow(at(10, 1))];
        let text = p("가".repeat(12)).with(float.clone()).with("나").lines(lines);
        spot(&laid_out(&small().with("a").with(text)), "F").2
    };
    assert_eq!(top(pt(180.0)) - top(pt(100.0)), 16.0);
}
