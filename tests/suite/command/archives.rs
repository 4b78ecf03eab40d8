//! ZIP archives of documents in a batch.

use super::*;

fn archive(names: &[&str]) -> Vec<u8> {
    zip(&names.iter().map(|name| (name.to_string(), numbered(1).hwp())).collect())
}

#[test]
fn an_archive_is_read_like_a_folder() {
    let mut file = archive(&["x/@@@@.hwp", "b.OWPML", "notes.txt", "__MACOSX/._b.hwp"]);
    while let Some(at) = file.windows(4).position(|name| name == b"@@@@") {
        file[at..][..4].copy_from_slice(b"\xBB\xE7\xC1\xF8");
    }
    let mut embedding = numbered(1).hwpx_parts();
    embedding.push(("BinData/inner.hwp".into(), numbered(1).hwp()));
    let desk = Desk::new()
        .with("in/a.zip", file)
        .with("in/misnamed.hwp", archive(&["c.hwp"]))
        .with("in/other.zip", archive(&["notes.txt"]))
        .with("in/whole.owpml", zip(&embedding));
    desk.run("in --out-dir out").ok();
    assert_eq!(desk.files("out"), "a/b.pdf a/x/사진.pdf misnamed/c.pdf whole.pdf");
    desk.run("in/a.zip --out-dir out --report in/a.zip").says(2, "would overwrite");
}

#[test]
fn no_name_leads_out_of_the_output_folder() {
    let names = ["../../a.hwp", "/b.hwp", "..\\..\\c.hwp", "C:/d.hwp", "...hwp"];
    let desk = Desk::new().with("z.zip", archive(&names)).with("...zip", archive(&["e.hwp"]));
    desk.run("z.zip ...zip --out-dir o/ut").ok();
    assert_eq!(
        desk.files("o"),
        "ut/_/e.pdf ut/z/C_/d.pdf ut/z/__.pdf ut/z/a.pdf ut/z/b.pdf ut/z/c.pdf"
    );
}

#[test]
fn names_that_windows_forbids_are_changed_on_every_system() {
    let names = ["<별지>|\"왜?\"*.hwp", "끝./a.hwp", "nul.hwp", "COM1/console.hwp"];
    let desk = Desk::new().with("z .zip", archive(&names));
    desk.run(". --out-dir out").ok();
    assert_eq!(desk.files("out/z _"), "_COM1/console.pdf _nul.pdf _별지___왜___.pdf 끝._/a.pdf");
}

#[test]
fn an_entry_is_bounded_by_the_limits() {
    let desk = Desk::new().with("z.zip", zip(&vec![("a.hwp".into(), vec![0; 5000])]));
    desk.run("z.zip --out-dir out --limit inflated-bytes=4999").says(1, "more than 4999 bytes");
}
