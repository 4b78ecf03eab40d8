//! Files that cannot be read get one sentence; damage to a part costs that part.

use hwp_render::{Document, Error, Pages, WarningKind};

use crate::builder::*;
use crate::support::{pages, run, text, warnings};
use crate::{formats, hwp3, hwpml};

fn three_sections() -> Doc {
    Doc::new().with("하나").section().with("둘").with("둘의 끝").section().with("셋")
}

/// `parts` with the one whose path contains `name` changed by `edit`.
fn tampered(mut parts: Parts, name: &str, edit: impl FnOnce(&mut Vec<u8>)) -> Parts {
    edit(&mut parts.iter_mut().find(|(path, _)| path.contains(name)).unwrap().1);
    parts
}

fn without(mut parts: Parts, name: &str) -> Parts {
    parts.retain(|(path, _)| !path.contains(name));
    parts
}

#[track_caller]
fn assert_loss(pages: &Pages, expected_text: &str, warning: &str) {
    assert_eq!(text(pages), expected_text);
    assert_eq!(pages.warnings()[0].kind(), WarningKind::Damaged);
    assert!(warnings(pages)[0].contains(warning), "{:?}", warnings(pages));
}

#[test]
fn each_unreadable_file_gets_one_sentence_and_no_output() {
    let hwp = three_sections().hwp();
    let other: Parts = vec![("WordDocument".into(), vec![1; 99])];
    let locked =
        tampered(three_sections().hwp_streams(true), "FileHeader", |header| header[36] |= 1 << 4);
    let cases = [
        (Vec::new(), "the file is empty"),
        (hwp[..hwp.len() / 2].to_vec(), "the file is truncated"),
        (b"%PDF-1.7\n".to_vec(), "this is not an HWP"),
        (b"<html><body>404</body></html>".to_vec(), "this is not an HWP"),
        (compound_file(&other), "this is not an HWP"),
        (zip(&other), "this is not an HWP"),
        (b"\x9B DRMONE  This Document is encrypted".to_vec(), "locked by DRM"),
        (b"SCDSA004".to_vec(), "locked by DRM"),
        (compound_file(&locked), "locked by DRM"),
        (zip(&without(three_sections().hwpx_parts(), "section")), "none of its text can be read"),
    ];
    for (file, cause) in cases {
        let message = run(&file, &[]).unwrap_err();
        assert!(message.contains("in.hwp") && message.contains(cause), "{message}");
        assert_eq!(message.lines().count(), 1);
    }
}

#[test]
fn a_file_cut_anywhere_is_called_truncated() {
    let doc = formats::everything();
    for file in [doc.hwp(), doc.hwpx(), hwp3::everything(true), hwpml::everything(true).into()] {
        for length in (128..file.len() - 512).step_by(97) {
            let result = Document::from_bytes(&file[..length]);
            assert!(
                matches!(result, Err(Error::Truncated)),
                "{length} of {}: {result:?}",
                file.len()
            );
        }
    }
}

#[test]
fn a_lost_section_leaves_the_others() {
    let (streams, parts) = (three_sections().hwp_streams(true), three_sections().hwpx_parts());
    let files = [
        compound_file(&without(streams.clone(), "Section1")),
        compound_file(&tampered(streams, "Section1", |bytes| bytes.fill(0xFF))),
        zip(&without(parts.clone(), "section1")),
        zip(&tampered(parts, "section1", |bytes| bytes.fill(b'?'))),
    ];
    for file in files {
        assert_loss(&pages(file), "하나\n셋", "section 2");
    }
}

#[test]
fn a_section_that_ends_early_keeps_its_start() {
    let streams = tampered(three_sections().hwp_streams(false), "Section1", |bytes| {
        bytes.truncate(bytes.len() - 40)
    });
    let parts = tampered(three_sections().hwpx_parts(), "section1", |bytes| {
        bytes.truncate(bytes.len() - 70)
    });
    for file in [compound_file(&streams), zip(&parts)] {
        assert_loss(&pages(file), "하나\n둘\n셋", "section 2");
    }
}

#[test]
fn reading_goes_on_after_malformed_xml() {
    for broken in ["<hp:t>둘</hp:x>", "<hp:t>둘</hp:t><hp:x a=\"1/>", "<hp:t>둘</hp:t><!x"] {
        let doc = three_sections().replace("<hp:t>둘</hp:t>", broken);
        assert_loss(&pages(doc.hwpx()), "하나\n둘\n둘의 끝\n셋", "section 2 is not well-formed");
    }
}

#[test]
fn text_outlives_its_fonts_and_styles() {
    let streams = tampered(three_sections().hwp_streams(true), "DocInfo", |bytes| bytes.fill(0xFF));
    for file in [compound_file(&streams), zip(&without(three_sections().hwpx_parts(), "header"))] {
        assert_loss(&pages(file), "하나\n둘\n둘의 끝\n셋", "the list of fonts and styles");
    }
}

#[test]
fn a_lost_picture_leaves_the_text() {
    let doc = Doc::new().with(p(picture(png(2, 2, |_, _| 0), 900, 900)).with("글"));
    let files = [
        zip(&without(doc.hwpx_parts(), "BinData")),
        zip(&tampered(doc.hwpx_parts(), "BinData", |bytes| bytes.fill(7))),
        compound_file(&without(doc.hwp_streams(true), "BinData")),
        compound_file(&tampered(doc.hwp_streams(true), "BinData", |bytes| bytes.truncate(20))),
    ];
    for file in files {
        let pages = pages(file);
        assert_eq!(
            (text(&pages).trim(), pages.warnings()[0].kind()),
            ("글", WarningKind::MissingPicture)
        );
    }
}

#[test]
fn unknown_records_and_ids_are_survived() {
    let unknown = |bytes: &mut Vec<u8>| _ = bytes.splice(..0, [0xFF, 0x03, 0x20, 0x00, 1, 2]);
    let streams = tampered(three_sections().hwp_streams(false), "Section1", unknown);
    let doc = three_sections()
        .replace("PrIDRef=\"0\"", "PrIDRef=\"999\"")
        .replace("FillIDRef=\"1\"", "FillIDRef=\"999\"");
    for file in [compound_file(&streams), doc.hwpx()] {
        assert_eq!(text(&pages(file)), "하나\n둘\n둘의 끝\n셋");
    }
}

#[test]
fn a_section_that_is_listed_twice_is_read_once() {
    let parts = tampered(three_sections().hwpx_parts(), "content.hpf", |bytes| {
        let list = String::from_utf8(bytes.clone()).unwrap();
        let again = r#"<opf:itemref idref="section0"/></opf:spine>"#;
        let (before, after) = list.split_once("</opf:spine>").unwrap();
        *bytes = [before, again, after].concat().into();
    });
    assert_eq!(text(&pages(zip(&parts))), "하나\n둘\n둘의 끝\n셋");
}

#[test]
fn an_object_without_a_place_in_the_text_is_missed() {
    let doc = Doc::new().with("글").with(table([["칸"]]));
    let streams = tampered(doc.hwp_streams(false), "Section0", |bytes| {
        // The table's control code becomes one that stands for nothing.
        let at = bytes.windows(6).position(|code| code == b"\x0B\0 lbt").unwrap();
        bytes[at] = 5;
    });
    let pages = pages(compound_file(&streams));
    assert_eq!(text(&pages).trim(), "글");
    assert!(warnings(&pages)[0].contains("has lost the place of an object"));
}

#[test]
fn rows_that_a_table_cannot_number_are_missed() {
    let rows = "<hp:tr/>".repeat(65_535) + "</hp:tbl>";
    let pages = pages(Doc::new().with(table([["칸"]])).replace("</hp:tbl>", &rows).hwpx());
    assert_eq!(warnings(&pages), ["a table's rows after the 65,535th are left out"]);
}

#[test]
fn a_doubled_byte_order_mark_is_passed_over() {
    let marks = |bytes: &mut Vec<u8>| _ = bytes.splice(..0, "\u{FEFF}\u{FEFF}".bytes());
    let parts = tampered(three_sections().hwpx_parts(), "section1", marks);
    assert_eq!(text(&pages(zip(&parts))), "하나\n둘\n둘의 끝\n셋");
}

#[test]
fn loops_in_a_compound_file_end() {
    let sound = three_sections().hwp();
    let sector = |offset: usize| 512 + 512 * usize::from(sound[offset]);
    let (table, directory) = (sector(76), sector(48));

    // The directory's first sector is its own successor.
    let mut file = sound.clone();
    file[table + 4 * usize::from(sound[48])..][..4].copy_from_slice(&sound[48..52]);
    let error = Document::from_bytes(file).unwrap_err();
    assert!(matches!(error, Error::Damaged(_) | Error::UnknownFormat), "{error}");

    // A stream is its own left sibling.
    let mut file = sound.clone();
    let leaf = (1..4).find(|entry| file[directory + 128 * entry + 68] == 0xFF).unwrap();
    file[directory + 128 * leaf + 68..][..4].copy_from_slice(&(leaf as u32).to_le_bytes());
    assert_eq!(text(&pages(file)), "하나\n둘\n둘의 끝\n셋");
}
