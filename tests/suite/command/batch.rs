//! Converting many documents.

use serde_json::Value;

use super::*;

/// Each input's status in a report, sorted.
fn statuses(report: &str) -> Vec<String> {
    let status = |line: &str| {
        let line: Value = serde_json::from_str(line).unwrap();
        format!(
            "{} {}",
            line["input"].as_str().unwrap().replace('\\', "/"),
            line["status"].as_str().unwrap()
        )
    };
    let mut statuses: Vec<String> = report.lines().map(status).collect();
    statuses.sort();
    statuses
}

#[test]
fn the_tree_is_mirrored_and_no_two_documents_share_an_output() {
    let (one, two) = (numbered(1), numbered(2));
    let desk = (Desk::new()
        .with("in/a.hwp", one.hwp())
        .with("in/a.hwpx", two.hwpx())
        .with("other/a.hwp", one.hwp()))
    .with("in/깊은/보고서.v2.HWP", one.hwp())
    .with("in/\u{1112}\u{1161}\u{11AB}.hwpx", one.hwpx())
    .with("in/notes.txt", "")
    .with("in/._a.hwp", "attributes");
    desk.run("in other/a.hwp in/a.hwp --out-dir out --jobs 2").ok();
    assert_eq!(
        desk.files("out"),
        "a.hwp.pdf a.hwpx.pdf a.hwp~2.pdf \u{1112}\u{1161}\u{11AB}.pdf 깊은/보고서.v2.pdf"
    );
    assert_ne!(desk.read("out/a.hwp.pdf"), desk.read("out/a.hwpx.pdf"));
}

#[test]
fn pages_are_always_numbered_and_thumbnails_never() {
    let desk =
        Desk::new().with("in/a.hwp", numbered(2).hwp()).with("in/a-1.hwp", numbered(1).hwp());
    desk.run("in --out-dir svg --format svg").ok();
    desk.run("in --out-dir small --thumbnail 32").ok();
    assert_eq!(
        [desk.files("svg"), desk.files("small")],
        ["a-1-1.svg a-1.svg a-2.svg", "a-1.png a.png"]
    );
}

#[test]
fn a_list_may_have_any_line_ends() {
    let desk = Desk::new().with("x/a b.hwp", numbered(1).hwp()).with("y/c.hwp", numbered(1).hwp());
    let desk = desk.with("list", "\u{FEFF}x/a b.hwp\r\n\r\n./y/c.hwp\r\n");
    desk.run("--files-from list --out-dir one").ok();
    Ran::of(&mut desk.command(["--files-from", "-", "--out-dir", "two"]), b"x/a b.hwp\0y/c.hwp\0")
        .ok();
    assert_eq!([desk.files("one"), desk.files("two")], ["x/a b.pdf y/c.pdf"; 2]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_that_is_not_utf8_keeps_its_bytes() {
    use std::os::unix::ffi::OsStrExt;
    let desk = Desk::new().with(OsStr::from_bytes(b"in/\xC7\xD1.hwp"), numbered(1).hwp());
    assert_eq!(statuses(&desk.run("in --out-dir out --report -").ok()).len(), 1);
    assert!(desk.path(OsStr::from_bytes(b"out/\xC7\xD1.pdf")).is_file());
}

#[test]
fn a_bad_document_costs_only_itself_and_the_report_tells() {
    let desk = Desk::new()
        .with("in/bad.hwp", "")
        .with("in/good.hwp", numbered(3).hwp())
        .with("in/lossy.hwpx", lossy().hwpx());
    desk.run("in gone.hwp --out-dir out --report out.jsonl").says(1, "bad.hwp: the file is empty");
    assert_eq!(desk.files("out"), "good.pdf lossy.pdf");
    let report = String::from_utf8(desk.read("out.jsonl")).unwrap();
    assert_eq!(
        statuses(&report),
        ["gone.hwp failed", "in/bad.hwp failed", "in/good.hwp ok", "in/lossy.hwpx ok"]
    );
    let line = |name: &str| {
        serde_json::from_str::<Value>(report.lines().find(|line| line.contains(name)).unwrap())
            .unwrap()
    };
    assert!(line("good")["pages"] == 3 && line("good")["milliseconds"].is_number());
    assert_eq!(line("bad")["error"], "the file is empty");
    assert!(
        line("lossy")["warnings"][0]["kind"] == "missing-picture"
            && line("lossy")["warnings"][0]["page"] == 1
    );

    let ran = desk
        .run("in/good.hwp in/lossy.hwpx --out-dir strict --strict --report -")
        .says(3, "--strict");
    assert_eq!(
        statuses(&String::from_utf8(ran.stdout).unwrap()),
        ["in/good.hwp ok", "in/lossy.hwpx lossy"]
    );
    assert_eq!(desk.files("strict"), "good.pdf");
}

#[test]
fn skip_existing_resumes() {
    let desk = Desk::new()
        .with("in/a.hwp", numbered(1).hwp())
        .with("in/b.hwp", numbered(1).hwp())
        .with("out/a.pdf", "earlier");
    let report = desk.run("in --out-dir out --skip-existing --report -").ok();
    assert_eq!(statuses(&report), ["in/a.hwp skipped", "in/b.hwp ok"]);
    assert_eq!(
        (desk.files("out").as_str(), desk.read("out/a.pdf")),
        ("a.pdf b.pdf", b"earlier".to_vec())
    );
}

#[test]
fn neither_an_output_nor_the_report_overwrites_an_input() {
    let file = numbered(1).hwp();
    let desk = Desk::new().with("a.hwp", &file).with("x/b.hwp", &file).with("out/b.pdf", &file);
    desk.run("a.hwp --out-dir out --report a.hwp").says(2, "would overwrite");
    let desk = desk.with("list", "x/b.hwp").with("out/x/b.pdf", &file);
    desk.run("out/x/b.pdf --files-from list --out-dir out").says(1, "would overwrite");
    assert!(desk.read("a.hwp") == file && desk.read("out/x/b.pdf") == file);
}
