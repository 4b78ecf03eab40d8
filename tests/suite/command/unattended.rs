//! What scripts and servers rely on: descriptors, signals and reports.

use serde_json::Value;

use super::*;

fn lines(report: &[u8]) -> Vec<Value> {
    let text = str::from_utf8(report).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn a_second_argument_that_names_an_output_suggests_the_flag() {
    Desk::new().run("doc.hwp out.pdf").says(2, "hwp-render doc.hwp -o out.pdf");
}

#[test]
fn a_format_that_contradicts_the_extension_warns() {
    let desk = Desk::new().with("a.hwp", numbered(1).hwp());
    desk.run("a.hwp -o a.png --format svg").says(0, "warning: a.png will hold svg");
}

#[test]
fn a_junk_title_is_left_out() {
    for (title, shown) in [("1", false), ("빈 문서 2", false), ("1분기", true)] {
        let mut parts = numbered(1).hwpx_parts();
        let list = parts.iter_mut().find(|(path, _)| path.ends_with(".hpf")).unwrap();
        list.1 = format!("<package><metadata><title>{title}</title></metadata></package>").into();
        let desk = Desk::new().with("a.hwpx", zip(&parts));
        assert_eq!(desk.run("a.hwpx -o - -f svg").ok().contains("<title>"), shown, "{title}");
        assert_eq!(desk.run("a.hwpx -o - -f pdf").ok().contains("/Title"), shown, "{title}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_descriptor_is_written_in_place() {
    let desk = Desk::new().with("a.hwp", numbered(1).hwp());
    std::os::unix::fs::symlink("/dev/fd/1", desk.path("link")).unwrap();
    for name in ["/dev/stdout", "link", "/dev/fd/2"] {
        fs::write(desk.path("log"), "earlier\n").unwrap();
        let log = || fs::File::options().append(true).open(desk.path("log")).unwrap();
        let status = desk.command(["a.hwp", "-o", name]).stdout(log()).stderr(log()).status();
        assert!(status.unwrap().success());
        assert!(desk.read("log").starts_with(b"earlier\n%PDF"), "{name}");
    }
    assert!(desk.path("link").is_symlink());
}

#[test]
#[cfg(unix)]
fn a_signal_leaves_no_temporary_file() {
    use std::os::unix::process::ExitStatusExt;
    // Page 2 goes to a pipe that nobody reads, so page 1 stays a temporary file until the signal.
    let desk = Desk::new().with("a.hwp", numbered(2).hwp());
    assert!(Command::new("mkfifo").arg(desk.path("p-2.svg")).status().unwrap().success());
    let mut child = desk.command(["a.hwp", "-o", "p.svg"]).spawn().unwrap();
    while !desk.files("").contains(".hwp-render-") {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    Command::new("sh").args(["-c", &format!("kill -TERM {}", child.id())]).status().unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert_eq!(desk.files(""), "a.hwp p-2.svg");
}

#[test]
fn the_report_gives_the_kind_of_an_error_and_can_be_added_to() {
    let desk = Desk::new().with("empty", "").with("pdf", "%PDF-").with("lossy", lossy().hwpx());
    for input in ["empty", "pdf", "gone", "lossy --strict", "lossy -p 9", "lossy"] {
        desk.run(&format!("{input} --out-dir out --report log --append-report"));
    }
    let kinds = Value::from_iter(lines(&desk.read("log")).iter().map(|l| l["error_kind"].clone()));
    let expected =
        serde_json::json!(["empty", "unknown-format", "io", "strict", "no-such-page", null]);
    assert_eq!(kinds, expected);
}

#[test]
#[cfg(target_os = "linux")]
fn the_report_keeps_the_bytes_of_names() {
    use std::os::unix::ffi::OsStrExt;
    let desk = Desk::new().with(OsStr::from_bytes(b"in/\xC7\xD1%.hwp"), numbered(1).hwp());
    let line = &lines(&desk.run("in --out-dir out --report -").stdout)[0];
    assert_eq!(line["input_bytes"], "in/%C7%D1%25.hwp");
    assert_eq!(line["outputs_bytes"][0], "out/%C7%D1%25.pdf");
}

#[test]
fn the_page_of_a_comparison_lists_failed_documents() {
    let desk = Desk::new().with("in/a&b.hwp", "");
    desk.run("compare in --golden golden --report-dir report").says(1, "the file is empty");
    let html = String::from_utf8(desk.read("report/index.html")).unwrap();
    assert!(html.contains("a&amp;b.hwp: the file is empty") && !html.contains("Every page"));
}

#[test]
fn a_list_may_be_in_utf_16_as_powershell_writes_it() {
    let list = "\u{FEFF}가.hwp\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    let desk = Desk::new().with("가.hwp", numbered(1).hwp()).with("list", Vec::from_iter(list));
    desk.run("--files-from list --out-dir out").ok();
    assert_eq!(desk.files("out"), "가.pdf");
}
