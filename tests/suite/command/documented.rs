//! The commands that the READMEs and the Korean guide show, and the kinds that the guide explains.

use serde_json::Value;

use super::*;

const README: &str = include_str!("../../../README.md");
const KOREAN_README: &str = include_str!("../../../README.ko.md");
const GUIDE: &str = include_str!("../../../docs/guide.ko.md");
const SAMPLE: &[u8] = include_bytes!("../../../examples/sample.hwp");

/// A word of the sample's title, which is on its first page too.
const SAMPLE_WORD: &str = "작은도서관";

/// The arguments of each line of `page` that runs the command.
fn examples(page: &str) -> impl Iterator<Item = Vec<&str>> {
    let blocks = page.split("```").filter_map(|block| block.strip_prefix("sh"));
    blocks.flat_map(str::lines).filter_map(|line| {
        let line = line.split(" #").next()?;
        let arguments =
            line.strip_prefix("hwp-render ").or(line.strip_prefix("cargo run --release -- "))?;
        Some(arguments.split_whitespace().map(|word| word.trim_matches('"')).collect())
    })
}

/// Runs the examples of `page` in turn, checks what each makes, and returns the names of the new files.
fn run_examples(page: &str, desk: &Desk) -> String {
    let mut written = Vec::new();
    for arguments in examples(page) {
        println!("hwp-render {}", arguments.join(" "));
        let before = desk.files("");
        let printed = Ran::of(&mut desk.command(&arguments), b"").ok();
        if matches!(arguments[0], "info" | "text") {
            assert!(printed.contains(SAMPLE_WORD), "{printed}");
            assert_eq!(
                serde_json::from_str::<Value>(&printed).is_ok(),
                arguments.contains(&"--json")
            );
        }
        for name in desk.files("").split(' ') {
            if !before.split(' ').any(|old| old == name) {
                check_file(name, &desk.read(name), &arguments);
                written.push(name.to_owned());
            }
        }
    }
    written.join(" ")
}

/// Checks that a file is what its extension and the `arguments` that made it promise.
fn check_file(name: &str, bytes: &[u8], arguments: &[&str]) {
    let text = String::from_utf8_lossy(bytes);
    let asked = |word| arguments.contains(&word);
    match name.rsplit('.').next().unwrap() {
        "pdf" => {
            assert!(text.starts_with("%PDF-") && text.trim_end().ends_with("%%EOF"), "{name}");
            assert_eq!(text.contains("<pdfaid:part>2<"), asked("a-2b"), "{name}");
            assert_eq!(text.contains("<pdfuaid:part>1<"), asked("ua-1"), "{name}");
        }
        "png" => {
            let height = image::load_from_memory(bytes).expect(name).height();
            assert_eq!(height == 256, asked("--thumbnail"), "{name}");
        }
        "jsonl" => {
            let line: Value = serde_json::from_slice(bytes).expect(name);
            assert!(line["status"] == "ok" && line["pages"] == 2, "{line}");
        }
        "json" => {
            let structure: Value = serde_json::from_slice(bytes).expect(name);
            assert_eq!(structure["blocks"][0]["boxes"][0]["page"], 1, "{name}");
        }
        "svg" | "md" => assert!(text.contains(SAMPLE_WORD), "{name}"),
        "html" => assert!(text.to_lowercase().starts_with("<!doctype html"), "{name}"),
        _ => panic!("there is no check for {name}"),
    }
}

/// A folder with the sample under each of these names.
fn desk_with(names: &[&str]) -> Desk {
    names.iter().fold(Desk::new(), |desk, name| desk.with(name, SAMPLE))
}

#[test]
fn the_commands_of_the_readme_work() {
    let desk = desk_with(&["examples/sample.hwp", "report.hwp", "archive/a.hwp"]);
    assert_eq!(
        run_examples(README, &desk),
        "sample.pdf report.pdf thumb.png report.md log.jsonl pdf/a.pdf"
    );
}

#[test]
fn the_commands_of_the_korean_readme_work() {
    let desk = desk_with(&["examples/sample.hwp", "보고서.hwp", "문서함/가.hwp"]);
    assert_eq!(
        run_examples(KOREAN_README, &desk),
        "sample.pdf 보고서.pdf 미리보기.png 보고서.md 결과/가.pdf 기록.jsonl"
    );
}

#[test]
fn the_commands_of_the_guide_work() {
    let desk = desk_with(&["보고서.hwp", "문서함/가.hwp"])
        .with("암호.txt", "sesame\n")
        .with("글꼴/own.ttf", crate::support::bundled_font("LiberationSans-Regular.ttf"));
    assert_eq!(
        run_examples(GUIDE, &desk),
        "보고서.pdf 둘째쪽.pdf 1쪽.png 2쪽.png 보고서-1.svg 보고서-2.svg 미리보기.png \
         보고서.md 보고서.md.files/page-1-1.png 보고서.json 결과/가.pdf 기록.jsonl 열린문서.pdf \
         원래글꼴.pdf 고딕.pdf 내장글꼴.pdf 제출용.pdf 기준/가.hwp-1.png 기준/가.hwp-2.png 비교/index.html \
         보존용.pdf 보존용-태그.pdf 접근성.pdf"
    );
    assert_ne!(
        desk.read("고딕.pdf"),
        desk.read("보고서.pdf"),
        "the mapped font is not the sample's"
    );
}

/// The strings that are the whole value of a match arm or of a constant in `source`.
///
/// The enums are `non_exhaustive` and have no list of their variants, so only the source has them all.
fn names_in(source: &str) -> Vec<&str> {
    let values =
        source.lines().filter_map(|line| line.split_once("=> \"").or(line.split_once("= \"")));
    values.filter_map(|(_, value)| value.split('"').next()).collect()
}

/// Checks that the guide's section under `heading` has a row for each of `kinds`.
#[track_caller]
fn assert_explained(heading: &str, kinds: &[&str]) {
    let mut sections = GUIDE.split("\n## ");
    let section = sections.find(|section| section.lines().next() == Some(heading)).unwrap();
    for kind in kinds {
        assert!(section.contains(&format!("\n| `{kind}` |")), "the guide does not explain {kind}");
    }
}

#[test]
fn the_guide_explains_every_kind_of_error() {
    let source = include_str!("../../../src/bin/hwp-render/names.rs");
    let kinds = names_in(source.split_once("fn failure_kind").unwrap().1);
    assert!(
        ["strict", "drm", "limit-exceeded"].iter().all(|kind| kinds.contains(kind)),
        "{kinds:?}"
    );
    assert_explained("오류", &kinds);
}

#[test]
fn the_guide_explains_every_kind_of_warning() {
    let kinds = names_in(include_str!("../../../src/warning.rs"));
    assert!(kinds.contains(&"font-licence"), "{kinds:?}");
    assert_explained("경고", &kinds);
}

#[test]
fn each_page_has_the_notice_that_hancom_asks_for() {
    let notice =
        "본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.";
    assert_eq!([README, KOREAN_README, GUIDE].map(|page| page.contains(notice)), [true; 3]);
}
