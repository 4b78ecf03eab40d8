//! `info`, `text`, the flags for reading and layout, and the command's own manuals.

use serde_json::{Value, json};

use super::*;

fn parsed(ran: Ran) -> Value {
    serde_json::from_str(&ran.ok()).unwrap()
}

#[test]
fn info_tells_the_format_pages_paper_fonts_and_warnings() {
    let doc = lossy()
        .title("제목\u{9b}2J")
        .section()
        .paper(mm(210.0), mm(297.0))
        .with(t("가").font("없는 고딕"));
    let desk = Desk::new().with("doc.hwp", doc.hwpx());
    let text = desk.run("info doc.hwp").ok();
    for row in [
        "Format   hwpx",
        r"Title    제목\u{9b}2J",
        "Pages    2",
        "210 × 297 mm, 1 page",
        "없는 고딕 → ",
        "Warning  page 1",
    ] {
        assert!(text.contains(row), "{text}");
    }
    let info = parsed(desk.run("info doc.hwp --json"));
    assert_eq!(
        [&info["format"], &info["pages"], &info["warnings"][0]["kind"]],
        [&json!("hwpx"), &json!(2), &json!("missing-picture")]
    );
    assert_eq!(info["papers"][1], json!({ "width": 595.28, "height": 841.89, "pages": 1 }));
    desk.run("info gone.hwp").says(1, "gone.hwp: cannot read");
}

#[test]
fn text_comes_by_page_and_as_json_with_boxes() {
    let doc = Doc::new()
        .with(p(header(Side::Both, "머리")).with("첫째 \"줄\""))
        .with(p("둘째").page_break());
    let desk = Desk::new().with("doc.hwp", doc.hwp()).with("plain.hwp", numbered(3).hwp());
    assert_eq!(desk.run("text plain.hwp --pages 2-").ok(), "2쪽\n\x0C3쪽\n\x0C");
    let text = parsed(desk.run("text doc.hwp --json"));
    let lines = text["pages"][0]["lines"].as_array().unwrap();
    let body = lines.iter().find(|line| line["furniture"] == false).unwrap();
    let fields = ["page", "text", "x", "y", "height"].map(|name| body[name].clone());
    assert_eq!(json!(fields), json!([1, "첫째 \"줄\"", 85.04, 99.2, 10.0]));
    assert!(lines.iter().any(|line| line["text"] == "머리" && line["furniture"] == true));
}

/// Two paragraphs, of which the first stores a break one syllable before ours.
fn partly_stored() -> Vec<u8> {
    let first = p("가".repeat(50)).font("없는 글꼴").lines([seg(0, 0), seg(16 + 41, 1600)]);
    Doc::new().with(first).with("둘째").hwpx()
}

#[test]
fn reflow_ignores_the_stored_lines() {
    let desk = Desk::new().with("doc.hwpx", partly_stored());
    let first_length = |command| desk.run(command).ok().lines().next().unwrap().chars().count();
    assert_eq!(["text doc.hwpx", "text doc.hwpx --reflow"].map(first_length), [41, 42]);
}

#[test]
fn info_counts_the_paragraphs_whose_stored_lines_are_used() {
    let desk = Desk::new().with("doc.hwpx", partly_stored());
    let counts = |command| parsed(desk.run(command))["paragraphs"].clone();
    assert_eq!(counts("info doc.hwpx --json"), json!({"stored": 1, "fresh": 1}));
    assert_eq!(counts("info doc.hwpx --json --reflow"), json!({"stored": 0, "fresh": 2}));
    assert!(desk.run("info doc.hwpx").ok().contains("1 paragraph as stored, 1 broken afresh"));
}

#[test]
fn a_flag_breaks_tables_that_would_lose_rows() {
    let rows = (1..=120).map(|n| [format!("{n}행")]);
    let desk = Desk::new().with("doc.hwpx", Doc::new().with(table(rows)).hwpx());
    let info = |command| parsed(desk.run(command));
    assert_eq!(info("info doc.hwpx --json")["pages"], 1);
    let broken = info("info doc.hwpx --json --break-tall-tables");
    assert_eq!((&broken["pages"], &broken["warnings"]), (&json!(3), &json!([])));
}

#[test]
fn fonts_can_be_given_and_mapped() {
    let fonts = Path::new(env!("CARGO_MANIFEST_DIR")).join("fonts");
    let desk = Desk::new().with("doc.hwp", Doc::new().with(t("abc").font("Liberation Mono")).hwp());
    let font = |flags: &[&str]| {
        let command = &mut desk
            .command(["info", "doc.hwp", "--json", "--no-system-fonts"].iter().chain(flags));
        parsed(Ran::of(command, b""))["fonts"]
            .as_array()
            .unwrap()
            .iter()
            .find(|font| font["name"] == "Liberation Mono")
            .unwrap()
            .clone()
    };
    assert_eq!(font(&["--font-dir", fonts.to_str().unwrap()])["substituted"], false);
    assert_eq!(
        font(&["--font-map", "Liberation Mono=Liberation Serif"])["drawn_with"],
        json!(["Liberation Serif"])
    );
    desk.run("doc.hwp --font-dir nowhere").says(1, "cannot read the font folder nowhere");
    desk.run("doc.hwp --font-map 바탕=Nothing --no-system-fonts")
        .says(1, "no font family is named \"Nothing\"");
}

#[test]
fn the_manuals_name_every_flag_and_carry_the_notice() {
    let desk = Desk::new();
    let (help, man) = (desk.run("--help").ok(), desk.run("man").ok());
    let all_help = help.clone() + &desk.run("compare --help").ok() + &desk.run("text --help").ok();
    let (script, manual) = (
        desk.run("completions bash").ok(),
        concat!(include_str!("../../../docs/cli.md"), include_str!("../../../docs/golden.md")),
    );
    for flag in all_help
        .split_whitespace()
        .filter(|word| word.starts_with("--") && word.ends_with(char::is_alphabetic))
    {
        assert!(
            man.contains(&flag.replace('-', "\\-"))
                && script.contains(flag)
                && manual.contains(flag),
            "{flag}"
        );
    }
    assert!(
        [&help, &man, manual]
            .iter()
            .all(|text| text.contains("한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서"))
    );
}

#[test]
fn the_licences_name_the_fonts_and_the_crates() {
    let desk = Desk::new();
    let notices = desk.run("--licences").ok();
    assert_eq!(desk.run("--licenses").ok(), notices);
    let fonts = ["Hwpr Serif", "Hwpr Sans", "Liberation", "DejaVu", "STIX", "Latin Modern Math"];
    let crates = ["\nclap 4.", "\ntiny-skia 0.", "\nzlib-rs 0."];
    let terms = ["SIL OPEN FONT LICENSE", "Apache License", "Redistributions in binary form"];
    for words in fonts.iter().chain(&crates).chain(&terms) {
        assert!(notices.contains(words), "{words}");
    }
    assert!(!notices.contains("\nresvg "), "only the tests use it");
    desk.run("--licences a.hwp").says(2, "cannot be used with");
}
