//! What a script that was written for version 0.1.0 relies on: flags, exit statuses and JSON.
//!
//! If one of these tests fails, users' scripts do too: mend the command, not the test. Later
//! versions may add flags and fields, so nothing here forbids more.

use serde_json::{Value, json};

use super::*;

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released");

/// A folder with `docs/a.hwp`, of two pages of 180 × 90 pt, and files that give trouble.
fn desk() -> Desk {
    let file = |name| fs::read(Path::new(FIXTURES).join(name)).unwrap();
    Desk::new()
        .with("docs/a.hwp", file("documents/report.hwp"))
        .with("lossy.hwpx", file("lossy.hwpx"))
        .with("locked.hwpx", file("locked.hwpx"))
        .with("empty.hwp", "")
}

fn parsed(ran: Ran) -> Value {
    serde_json::from_str(&ran.ok()).unwrap()
}

/// Checks that `actual` has all that `expected` has. Its objects may have more fields.
#[track_caller]
fn assert_has(actual: &Value, expected: &Value) {
    match (actual, expected) {
        (Value::Object(fields), Value::Object(wanted)) => {
            for (name, value) in wanted {
                let Some(own) = fields.get(name) else { panic!("no {name} in {actual}") };
                assert_has(own, value);
            }
        }
        (Value::Array(items), Value::Array(wanted)) if items.len() == wanted.len() => {
            for (own, value) in items.iter().zip(wanted) {
                assert_has(own, value);
            }
        }
        _ => assert_eq!(actual, expected),
    }
}

#[test]
fn the_flags_for_output_have_a_long_and_a_short_form() {
    let desk = desk();
    desk.run("docs/a.hwp --output long --format svg --pages 2 --jobs 1").ok();
    desk.run("docs/a.hwp -o short -f svg -p 2 -j 1").ok();
    let svg = String::from_utf8(desk.read("long")).unwrap();
    assert!(svg.contains("<svg") && svg.contains("둘째") && desk.read("short") == svg.as_bytes());
    for flag in ["--quiet", "-q"] {
        desk.run(&format!("lossy.hwpx {flag}")).ok();
    }
}

#[test]
fn each_format_has_its_name_and_its_own_flags() {
    let desk = desk();
    let output = |flags: &str| desk.run(&format!("docs/a.hwp -o - {flags}"));
    let marks = |flags| {
        let pdf = output(flags).ok();
        ["%PDF-", "/StructTreeRoot", "<pdfaid:part>2<"].map(|mark| pdf.contains(mark))
    };
    assert_eq!(marks("--format pdf"), [true, false, false]);
    assert_eq!(marks("--tagged"), [true, true, false]);
    assert_eq!(marks("--pdf-standard a-2b"), [true, false, true]);
    let width = |flags| image::load_from_memory(&output(flags).says(0, "").stdout).unwrap().width();
    assert_eq!(
        ["--format png -p 1", "--dpi 36.4 -p 1", "--thumbnail 64"].map(width),
        [360, 91, 64]
    );
}

#[test]
fn the_flags_for_batches() {
    let desk = desk().with("list", "docs/a.hwp\n").with("out/lossy.pdf", "earlier");
    desk.run("lossy.hwpx --files-from list --out-dir out --skip-existing --jobs 2 --report log")
        .ok();
    assert_eq!(desk.files("out"), "docs/a.pdf lossy.pdf");
    assert_eq!(desk.read("out/lossy.pdf"), b"earlier");
    assert_eq!(String::from_utf8(desk.read("log")).unwrap().lines().count(), 2);
}

/// Each command that opens documents, without its input.
const OPENERS: [&str; 5] =
    ["-o out.pdf", "--out-dir out", "info", "text", "compare --golden golden --update"];

#[test]
fn every_command_takes_the_flags_for_reading_and_layout() {
    let desk =
        desk().with("secret", "열려라 sesame\n").with("x/notes.txt", "").with("y/notes.txt", "");
    let all = "--font-dir x --font-dir y --font-map 바탕=sans --font-map 돋움=serif --no-system-fonts \
        --reflow --password-file secret --limit pages=1 --limit nesting=4";
    for command in OPENERS {
        let run = |rest: &str| desk.run(&format!("{command} {rest}"));
        run(&format!("locked.hwpx {all} --quiet")).ok();
        run("lossy.hwpx -q").ok();
        // Each flag that takes a value is seen to take effect, by one that cannot work.
        run("docs/a.hwp --font-dir nowhere").says(1, "nowhere");
        run("docs/a.hwp --font-map 바탕=Nothing --no-system-fonts").says(1, "Nothing");
        run("docs/a.hwp --limit pages=1").says(1, "pages");
        run("locked.hwpx --password-file x/notes.txt").says(1, "password");
    }
}

#[test]
fn the_password_may_come_from_the_environment_and_a_file_wins() {
    let desk = desk().with("secret", "열려라 sesame");
    let run = |line: &str, password| {
        Ran::of(desk.command(line.split(' ')).env("HWP_RENDER_PASSWORD", password), b"")
    };
    assert_eq!(run("text locked.hwpx", "열려라 sesame").ok(), "비밀\n\x0C");
    run("text locked.hwpx", "wrong").says(1, "password");
    assert_eq!(run("text locked.hwpx --password-file secret", "wrong").ok(), "비밀\n\x0C");
}

#[test]
fn every_limit_has_its_name() {
    let names = "inflated-bytes elements xml-depth nesting paragraphs characters table-cells pages \
        layout-steps picture-pixels document-pixels canvas-pixels overdraw metafile-records";
    let flags = Vec::from_iter(names.split(' ').map(|name| format!("--limit {name}=1000000")));
    desk().run(&format!("docs/a.hwp {}", flags.join(" "))).ok();
}

#[test]
fn info_and_text_read_standard_input_and_text_takes_pages() {
    let desk = desk();
    let run = |line: &str| Ran::of(&mut desk.command(line.split(' ')), &desk.read("docs/a.hwp"));
    assert_eq!(parsed(run("info - --json"))["pages"], 2);
    for flag in ["--pages", "-p"] {
        assert_eq!(run(&format!("text - {flag} 2")).ok(), "머리말\n둘째 쪽\n\x0C");
    }
}

#[test]
fn the_flags_for_comparing() {
    let desk = desk();
    desk.run("compare docs --golden golden --update --dpi 72 -j 1").ok();
    assert_eq!(image::image_dimensions(desk.path("golden/a.hwp-2.png")).unwrap(), (180, 90));
    desk.run("compare docs --golden golden --dpi 72 --tolerance 0 --jobs 2").ok();
    desk.run("compare docs --golden golden --report-dir report").says(3, "");
    assert!(desk.path("report/index.html").is_file());
}

#[test]
fn the_golden_folder_of_the_first_release_opens_whole() {
    let folder = |name| Path::new(FIXTURES).join(name);
    let desk = Desk::new();
    // With this tolerance a page may be drawn better than it was, but a picture that is not
    // found, cannot be read, has another size or belongs to no page is still a difference.
    let mut command = desk.command(["compare", "--tolerance", "255"]);
    command.arg(folder("documents")).arg("--golden").arg(folder("golden"));
    assert_eq!(Ran::of(&mut command, b"").ok(), "");
}

#[test]
fn help_the_version_completions_and_the_manual_page() {
    let desk = Desk::new();
    for line in ["--help", "-h", "help", "info -h", "text --help", "help compare"] {
        assert!(desk.run(line).ok().contains("Usage:"), "{line}");
    }
    for flag in ["--version", "-V"] {
        assert_eq!(desk.run(flag).ok(), concat!("hwp-render ", env!("CARGO_PKG_VERSION"), "\n"));
    }
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(desk.run(&format!("completions {shell}")).ok().contains("out-dir"), "{shell}");
    }
    assert!(desk.run("man").ok().contains(".TH"));
}

#[test]
fn exit_statuses() {
    let desk = desk();
    for (line, status) in [
        ("docs/a.hwp", 0),
        ("docs/a.hwp --strict", 0),
        ("lossy.hwpx", 0),
        ("info lossy.hwpx", 0),
        ("text lossy.hwpx", 0),
        ("empty.hwp", 1),
        ("gone.hwp", 1),
        ("locked.hwpx", 1),
        ("docs/a.hwp --pages 3", 1),
        ("info empty.hwp", 1),
        ("text empty.hwp", 1),
        ("docs empty.hwp --out-dir out", 1),
        ("", 2),
        ("docs/a.hwp --no-such-flag", 2),
        ("docs/a.hwp -o a.svg --tagged", 2),
        ("compare docs", 2),
        ("lossy.hwpx --strict", 3),
        ("docs lossy.hwpx --out-dir out --strict", 3),
        ("compare docs --golden golden", 3),
        // A failure outweighs a loss and a difference.
        ("lossy.hwpx empty.hwp --out-dir out --strict", 1),
        ("compare docs empty.hwp --golden golden", 1),
    ] {
        assert_eq!(desk.run(line).code, status, "{line}");
    }
}

#[test]
fn the_fields_of_info() {
    let desk = desk();
    let info = |name| parsed(desk.run(&format!("info {name} --json --no-system-fonts")));
    let report = info("docs/a.hwp");
    let expected = json!({
        "format": "hwp5",
        "title": "보고서",
        "author": "hwp-render",
        "pages": 2,
        "papers": [{ "width": 180.0, "height": 90.0, "pages": 2 }],
        "fonts": [{ "name": "함초롬바탕", "substituted": true }],
        "warnings": [],
    });
    assert_has(&report, &expected);
    assert!(report["fonts"][0]["drawn_with"][0].is_string());

    let lossy = info("lossy.hwpx");
    let warning = json!({ "kind": "missing-picture", "page": 1 });
    assert_has(&lossy, &json!({ "title": null, "author": null, "warnings": [warning] }));
    assert!(lossy["warnings"][0]["message"].is_string());
}

#[test]
fn the_fields_of_text() {
    let text = parsed(desk().run("text docs/a.hwp --json --pages 2 --no-system-fonts"));
    let body = json!({
        "page": 2,
        "text": "둘째 쪽",
        "x": 9.0,
        "y": 21.0,
        "height": 10.0,
        "origin": [9.0, 29.5],
        "furniture": false,
    });
    let lines = json!([{ "text": "머리말", "furniture": true }, body]);
    let page = json!({ "page": 2, "width": 180.0, "height": 90.0, "lines": lines });
    assert_has(&text, &json!({ "pages": [page] }));
    assert_eq!(text["pages"][0]["lines"][1]["width"].as_f64().map(f64::round), Some(34.0));
}

#[test]
fn the_fields_of_a_report_for_each_status() {
    let desk = desk();
    let line = |arguments: &str, mut expected: Value| {
        let ran = desk.run(&format!("{arguments} --out-dir out --report -"));
        let line: Value = serde_json::from_slice(&ran.stdout).unwrap();
        expected["input"] = arguments.split(' ').next().into();
        assert_has(&line, &expected);
        assert!(line["milliseconds"].is_number(), "{line}");
        line
    };
    let outputs = [Path::new("out").join("a.pdf")];
    line(
        "docs/a.hwp",
        json!({ "status": "ok", "pages": 2, "outputs": outputs, "warnings": [], "error": null }),
    );
    line(
        "docs/a.hwp --skip-existing",
        json!({ "status": "skipped", "pages": 0, "outputs": [], "warnings": [], "error": null }),
    );
    let failed =
        line("empty.hwp", json!({ "status": "failed", "pages": 0, "outputs": [], "warnings": [] }));
    let warnings = json!([{ "kind": "missing-picture", "page": 1 }]);
    let lossy = line(
        "lossy.hwpx --strict",
        json!({ "status": "lossy", "pages": 1, "outputs": [], "warnings": warnings }),
    );
    assert!(failed["error"].is_string() && lossy["error"].is_string());
    assert!(lossy["warnings"][0]["message"].is_string());
}

fn info_of(file: Vec<u8>) -> Value {
    parsed(Desk::new().with("doc", file).run("info doc --json --no-system-fonts"))
}

#[test]
fn the_name_of_each_format() {
    for (file, name) in [
        (numbered(1).hwp(), "hwp5"),
        (numbered(1).hwpx(), "hwpx"),
        (crate::hwp3::everything(true), "hwp3"),
        (crate::hwpml::everything(true).into_bytes(), "hwpml"),
    ] {
        assert_eq!(info_of(file)["format"], name);
    }
}

#[test]
fn the_name_of_each_kind_of_warning() {
    let with = |inline: Inline| Doc::new().with(inline).hwpx();
    let mut damaged = numbered(1).section().with("lost").hwpx_parts();
    damaged.retain(|(path, _)| !path.contains("section1"));
    let unknown = rect(mm(9.0), mm(9.0)).replace("hp:rect", "hp:novelty");
    let too_tall = table([[crate::small::long("x", 80)]]);
    for (file, warning) in [
        (zip(&damaged), json!({ "kind": "damaged", "page": null })),
        (with(unknown.into()), json!({ "kind": "unsupported" })),
        (lossy().hwpx(), json!({ "kind": "missing-picture" })),
        (with(t("\u{10FFF0}")), json!({ "kind": "missing-glyph" })),
        (with(equation("x + sqrt", 0, 0).into()), json!({ "kind": "broken-equation" })),
        (with(too_tall.into()), json!({ "kind": "overflow" })),
    ] {
        assert_has(&info_of(file)["warnings"], &json!([warning]));
    }
}
