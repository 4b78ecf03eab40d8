//! Comparing with golden images.

use super::*;
use crate::svg::{HOSTILE, elements};

/// A folder of documents whose golden images have been accepted.
fn accepted() -> Desk {
    let desk = Desk::new()
        .with("docs/a.hwp", numbered(2).hwp())
        .with("docs/in/b.hwpx", numbered(1).hwpx());
    assert_eq!(desk.run("compare docs --golden golden --update").ok().lines().count(), 3);
    desk
}

#[track_caller]
fn differences(desk: &Desk, flags: &str) -> String {
    String::from_utf8(
        desk.run(&format!("compare docs --golden golden {flags}")).says(3, "did not match").stdout,
    )
    .unwrap()
}

#[test]
fn accepted_pages_match_with_any_number_of_threads() {
    let desk = accepted();
    assert_eq!(desk.files("golden"), "a.hwp-1.png a.hwp-2.png in/b.hwpx-1.png");
    for jobs in [1, 3] {
        assert_eq!(
            desk.run(&format!("compare docs --golden golden --tolerance 0 --jobs {jobs}")).ok(),
            ""
        );
    }
    assert_eq!(desk.run("compare docs/a.hwp --golden golden").ok(), "");
}

#[test]
fn text_that_moves_by_a_point_fails_and_is_reported() {
    let moved = crate::golden::sheet(40.0, 20.0).with(p("1쪽").left(pt(1.0)));
    let desk = accepted().with("docs/in/b.hwpx", moved.hwpx());
    let before = desk.read("golden/in/b.hwpx-1.png");
    assert!(differences(&desk, "--report-dir report").contains("b.hwpx: page 1 changed in "));
    assert_eq!(
        desk.files("report"),
        "in/b.hwpx-1.actual.png in/b.hwpx-1.difference.png in/b.hwpx-1.expected.png index.html"
    );
    assert!(
        desk.read("golden/in/b.hwpx-1.png") == before
            && desk.read("report/in/b.hwpx-1.expected.png") == before
    );
    desk.run("compare docs --golden golden --tolerance 255").ok();
    assert!(differences(&desk, "--tolerance 255 --dpi 50").contains("changed"));
}

#[test]
fn missing_and_surplus_pages_fail_until_they_are_accepted() {
    let desk =
        accepted().with("docs/a.hwp", numbered(1).hwp()).with("docs/c.hwp", numbered(1).hwp());
    let desk = desk.with("golden/logo-1.png", "not ours");
    fs::remove_file(desk.path("docs/in/b.hwpx")).unwrap();
    let text = differences(&desk, "");
    let lines: Vec<&str> = text.lines().map(|line| line.rsplit_once(": ").unwrap().0).collect();
    assert_eq!(lines[..2], ["a.hwp: page 2 is missing", "c.hwp: page 1 is surplus"]);
    assert!(lines[2].ends_with("b.hwpx: page 1 is missing"));
    desk.run("compare docs --golden golden --update").ok();
    assert_eq!(desk.files("golden"), "a.hwp-1.png c.hwp-1.png logo-1.png");
}

#[test]
fn nothing_passes_by_being_unreadable() {
    let desk = accepted().with("golden/a.hwp-1.png", "damaged").with("empty/notes.txt", "");
    assert!(differences(&desk, "").contains("cannot be decoded"));
    desk.run("compare empty --golden golden --update").says(1, "no documents");
    let desk = desk.with("docs/a.hwp", "");
    desk.run("compare docs --golden golden --update").says(1, "the file is empty");
    assert_eq!(desk.files("golden"), "a.hwp-1.png a.hwp-2.png in/b.hwpx-1.png");
}

#[test]
#[cfg(unix)]
fn a_name_stays_text_in_the_report() {
    let desk = Desk::new().with(format!("docs/{HOSTILE}.hwp"), numbered(1).hwp());
    differences(&desk, "--report-dir report");
    let html = String::from_utf8(desk.read("report/index.html")).unwrap();
    assert!(elements(&html).contains("img") && !elements(&html).contains("script"));
}
