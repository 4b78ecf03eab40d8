//! Converting one document.

use super::*;

fn desk() -> Desk {
    Desk::new().with("in/doc.hwp", numbered(4).hwp())
}

fn size(desk: &Desk, name: &str) -> (u32, u32) {
    image::image_dimensions(desk.path(name)).unwrap()
}

#[test]
fn the_output_is_named_after_the_input_or_by_its_flag() {
    let desk = desk();
    for line in ["in/doc.hwp", "in/doc.hwp -o out.PDF", "in/doc.hwp -o plain --format pdf"] {
        desk.run(line).ok();
    }
    assert_eq!(desk.files(""), "doc.pdf in/doc.hwp out.PDF plain");
    assert!(
        desk.read("doc.pdf").starts_with(b"%PDF-") && desk.read("doc.pdf") == desk.read("plain")
    );
}

#[test]
fn standard_input_and_output() {
    let desk = Desk::new();
    let run = |line: &str| Ran::of(&mut desk.command(line.split(' ')), &numbered(2).hwpx());
    assert!(run("- -o - --format pdf").ok().starts_with("%PDF-"));
    assert!(run("- -o - --format svg --pages 2").ok().contains("2쪽"));
    run("- -o - --format svg").says(2, "choose it with --pages");
    assert_eq!(desk.files(""), "");
}

#[test]
fn pages_get_files_of_their_own() {
    let desk = desk();
    desk.run("in/doc.hwp -o p{page}.svg --pages 1-2,4-9").ok();
    desk.run("in/doc.hwp -o q.png --pages 3-").ok();
    desk.run("in/doc.hwp -o one.svg --pages 3").ok();
    assert_eq!(desk.files(""), "in/doc.hwp one.svg p1.svg p2.svg p4.svg q-3.png q-4.png");
    assert!(String::from_utf8(desk.read("one.svg")).unwrap().contains("3쪽"));
    assert!(desk.run("in/doc.hwp -o - --pages 2,3").ok().contains("/Count 2"));
    desk.run("in/doc.hwp --pages 2,7").says(1, "there is no page 7; the last is page 4");
}

#[test]
fn resolutions_and_thumbnails() {
    let desk = desk();
    desk.run("in/doc.hwp -o fine.png --dpi 254 --pages 1").ok();
    desk.run("in/doc.hwp -o thumb.png --thumbnail 256").ok();
    assert_eq!((size(&desk, "fine.png"), size(&desk, "thumb.png")), ((400, 200), (256, 128)));
    assert_eq!(desk.files(""), "fine.png in/doc.hwp thumb.png");
}

#[test]
fn the_thumbnailer_entry_runs() {
    let entry = include_str!("../../../packaging/hwp-render.thumbnailer");
    let line = entry.lines().find_map(|line| line.strip_prefix("Exec=hwp-render ")).unwrap();
    let desk = desk();
    desk.run(&line.replace("%i", "in/doc.hwp").replace("%o", "tmp.XYZ").replace("%s", "128")).ok();
    assert_eq!(image::load_from_memory(&desk.read("tmp.XYZ")).unwrap().width(), 128);
}

#[test]
fn tagged_and_archival_pdf() {
    let pdf = desk().run("in/doc.hwp -o - --tagged --pdf-standard a-2b").ok();
    assert!(pdf.contains("/StructTreeRoot") && pdf.contains("<pdfaid:part>2<"));
}

#[test]
fn wrong_usage_exits_with_2() {
    let desk = desk();
    for (line, message) in [
        ("", "Usage:"),
        ("in/doc.hwp -o out.docx", "cannot write .docx"),
        ("in/doc.hwp in/doc.hwp", "several inputs need --out-dir"),
        ("in", "this is a folder"),
        ("in/doc.hwp -o a.pdf --dpi 90", "--dpi is for PNG"),
        ("in/doc.hwp -o a.svg --tagged", "--tagged is for PDF"),
        ("in/doc.hwp -o a{page}.pdf", "{page} is for SVG and PNG"),
        ("in/doc.hwp --pages 3-1", "rising ranges"),
        ("in/doc.hwp --dpi 0", "above zero"),
        ("in/doc.hwp --font-map 바탕", "NAME=FAMILY"),
        ("in/doc.hwp --limit page=1", "the limits are"),
    ] {
        desk.run(line).says(2, message);
    }
    assert_eq!(desk.files(""), "in/doc.hwp");
}

#[test]
fn bad_input_gets_one_sentence_and_spares_an_existing_output() {
    let (hwp, hwpx) = (numbered(1).hwp(), numbered(1).hwpx());
    let mut locked = numbered(1).hwp_streams(true);
    locked.iter_mut().find(|stream| stream.0.ends_with("FileHeader")).unwrap().1[36] |= 2;
    for (bytes, message) in [
        (&b""[..], "the file is empty"),
        (b"%PDF-1.7", "not an HWP or HWPX document"),
        (&hwp[..300], "truncated"),
        (&hwpx[..20], "truncated"),
        (b"\x9B DRMONE  This document is encrypted", "DRM"),
        (&compound_file(&locked), "password"),
    ] {
        let desk = Desk::new().with("bad.hwp", bytes).with("out.pdf", "earlier");
        let ran = desk.run("bad.hwp -o out.pdf").says(1, message);
        assert!(
            ran.stderr.starts_with("error: bad.hwp: ") && ran.stderr.lines().count() == 1,
            "{}",
            ran.stderr
        );
        assert_eq!(
            (desk.files("").as_str(), desk.read("out.pdf")),
            ("bad.hwp out.pdf", b"earlier".to_vec())
        );
    }
    desk().run("gone.hwp").says(1, "error: gone.hwp: cannot read the file: ");
}

#[test]
fn an_unwritable_output_leaves_nothing_and_an_input_is_never_overwritten() {
    let desk = desk().with("p-3.png/kept", "");
    desk.run("in/doc.hwp -o nowhere/out.pdf").says(1, "cannot write nowhere/out.pdf: ");
    desk.run("in/doc.hwp -o p.png").says(1, "cannot write p-3.png: is a directory");
    desk.run("in/doc.hwp -o in/../in/doc.hwp --format pdf").says(1, "would overwrite it");
    assert_eq!(
        (desk.files("").as_str(), desk.read("in/doc.hwp")),
        ("in/doc.hwp p-3.png/kept", numbered(4).hwp())
    );
}

#[test]
#[cfg(unix)]
fn an_existing_output_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let desk = desk().with("real.pdf", "earlier");
    fs::set_permissions(desk.path("real.pdf"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.pdf", desk.path("link.pdf")).unwrap();
    desk.run("in/doc.hwp -o link.pdf").ok();
    assert!(desk.path("link.pdf").is_symlink() && desk.read("real.pdf").starts_with(b"%PDF-"));
    assert_eq!(fs::metadata(desk.path("real.pdf")).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_fails_and_a_closed_pipe_does_not() {
    let desk = desk();
    let arguments = ["in/doc.hwp", "-o", "-"];
    let full = fs::File::options().write(true).open("/dev/full").unwrap();
    Ran::of(desk.command(arguments).stdout(full), b"")
        .says(1, "standard output: no space left on device");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    Ran::of(desk.command(arguments).stdout(writer), b"").ok();
}

#[test]
fn a_loss_warns_unless_quiet_and_fails_if_strict() {
    let desk = Desk::new().with("lossy.hwpx", lossy().hwpx()).with("whole.hwp", numbered(1).hwp());
    desk.run("lossy.hwpx -o a.pdf").says(0, "warning: lossy.hwpx: page 1: a picture is not drawn");
    desk.run("lossy.hwpx -o b.pdf --quiet").ok();
    desk.run("lossy.hwpx -o c.pdf --strict").says(3, "--strict wrote nothing");
    desk.run("whole.hwp -o d.pdf --strict").ok();
    assert_eq!(desk.files(""), "a.pdf b.pdf d.pdf lossy.hwpx whole.hwp");
}

#[test]
fn limits_are_named_and_adjustable() {
    let desk = desk();
    desk.run("in/doc.hwp --limit pages=3")
        .says(1, "past the pages limit; raise it with --limit pages=N");
    desk.run("in/doc.hwp -o a.png --limit canvas-pixels=100").says(1, "canvas-pixels");
    assert_eq!(desk.files(""), "in/doc.hwp");
    desk.run("in/doc.hwp --limit pages=4").ok();
}

#[test]
fn a_file_name_cannot_steer_the_terminal() {
    let ran = Ran::of(&mut Desk::new().command(["a\u{1b}[2J.hwp"]), b"").says(1, r"a\u{1b}[2J.hwp");
    assert!(!ran.stderr.contains('\u{1b}'));
}
