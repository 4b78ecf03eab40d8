//! Markdown and JSON from the command.

use super::*;

fn desk() -> Desk {
    let illustrated = numbered(1).with(picture(png(2, 2, |_, _| 0), mm(5.0), mm(5.0)));
    Desk::new().with("in/a.hwp", numbered(3).hwp()).with("in/b.hwpx", illustrated.hwpx())
}

#[test]
fn the_extension_or_the_flag_chooses_markdown_or_json() {
    let desk = desk();
    desk.run("in/a.hwp -o a.md").ok();
    assert_eq!(desk.read("a.md"), "1쪽\n\n2쪽\n\n3쪽\n".as_bytes());
    let marked = desk.run("in/a.hwp -o - --format md --pages 2 --page-markers").ok();
    assert_eq!(marked, "<!-- page 2 -->\n\n2쪽\n");

    desk.run("in/a.hwp --format json --pages 3").ok();
    let json: serde_json::Value = serde_json::from_slice(&desk.read("a.json")).unwrap();
    assert!(
        json["blocks"][0]["text"] == "3쪽" && json["blocks"][0]["boxes"][0]["page"] == 3,
        "{json}"
    );
}

#[test]
fn a_batch_writes_one_file_for_each_document_and_a_folder_for_its_pictures() {
    let desk = desk();
    desk.run("in --out-dir out --format md --pictures --quiet").ok();
    assert_eq!(desk.files("out"), "a.md b.md b.md.files/page-1-1.png");
    assert!(
        String::from_utf8(desk.read("out/b.md")).unwrap().contains("![](b.md.files/page-1-1.png)")
    );
    desk.run("in --out-dir data --format json --quiet").ok();
    assert_eq!(desk.files("data"), "a.json b.json");
}

#[test]
fn a_failure_leaves_neither_the_text_nor_a_folder() {
    let desk = desk().with("in/lossy.hwpx", lossy().hwpx()).with("b.md.files", "a file");
    desk.run("in/lossy.hwpx -o c.md --pictures --strict").says(3, "wrote nothing");
    desk.run("in/b.hwpx -o b.md --pictures").says(1, "not a directory");
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 2);
}

#[test]
fn flags_for_another_format_are_wrong_usage() {
    for (line, message) in [
        ("in/a.hwp -o a.json --page-markers", "--page-markers is for Markdown"),
        ("in/a.hwp -o a.pdf --pictures", "--pictures is for Markdown and JSON"),
        ("in/a.hwp -o - -f md --pictures", "name a file with -o"),
        ("in/a.hwp -o {page}.md", "{page} is for SVG and PNG"),
        ("in/a.hwp -o a.md --tagged", "--tagged is for PDF"),
    ] {
        desk().run(line).says(2, message);
    }
}
