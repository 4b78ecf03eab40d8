//! Files as downloads, archivers and other programs leave them.

use crate::builder::*;
use crate::support::{assert_same_pages, pages, run, text, warnings};
use crate::{formats, hwp3, hwpml};

#[test]
fn unused_sectors_that_are_marked_as_ends_of_chains_are_no_cut() {
    let mut file = Doc::new().with("글").hwp();
    let (table, sectors) = (512 + 512 * usize::from(file[76]), file.len() / 512 - 1);
    assert!(sectors < 128);
    for entry in file[table..][..512].chunks_mut(4).skip(sectors) {
        entry.copy_from_slice(&0xFFFF_FFFE_u32.to_le_bytes());
    }
    assert_eq!(text(&pages(file)), "글");
}

#[test]
fn bytes_before_and_after_a_document_do_not_matter() {
    let doc = formats::everything();
    let page = "<html><body>내려받기</body></html>\r\n".repeat(3000);
    for file in [doc.hwp(), doc.hwpx(), hwp3::everything(true), hwpml::everything(true).into()] {
        let plain = pages(file.clone());
        for (before, after) in [("\u{FEFF}", ""), ("\r\n", "\n"), ("<b>Warning</b>", &page)] {
            let wrapped = pages([before.as_bytes(), &file, after.as_bytes()].concat());
            assert_same_pages(&wrapped, &plain);
            assert_eq!(warnings(&wrapped), warnings(&plain));
        }
    }
}

#[test]
fn another_kind_of_file_is_named() {
    let one = |name: &str| -> Parts { vec![(name.into(), Doc::new().hwp())] };
    let cases = [
        (b"\r\n<!DOCTYPE HTML><p>404".to_vec(), "an HTML page"),
        ([b"%PDF-1.7\n".to_vec(), Doc::new().hwp()].concat(), "a PDF file"),
        (b"HWP Document File V2.10 \x1A\x01\x02\x03\x04\x05".to_vec(), "an HWP 2 document"),
        (zip(&one("word/document.xml")), "a Word document (DOCX)"),
        (zip(&one("ppt/presentation.xml")), "a presentation of PowerPoint (PPTX) or Hanshow"),
        (compound_file(&one("Workbook")), "a spreadsheet of Excel or Hancell"),
        (zip(&one("a.hwp")), "a ZIP archive"),
    ];
    for (file, kind) in cases {
        let message = run(&file, &[]).unwrap_err();
        assert!(message.contains(&format!("HWPX document: it is {kind}")), "{message}");
    }
}

#[test]
fn a_part_is_found_by_a_name_in_cp949_and_by_a_percent_encoded_href() {
    let doc = Doc::new().with(picture(png(2, 2, |_, _| 0), 900, 900));
    for href in ["BinData/사진.png", "BinData/%EC%82%AC%EC%A7%84.png"] {
        let mut parts = doc.hwpx_parts();
        let part = parts.iter_mut().find(|(path, _)| path.starts_with("BinData/")).unwrap();
        let old = std::mem::replace(&mut part.0, "BinData/@@@@.png".into());
        let list = parts.iter_mut().find(|(path, _)| path.ends_with(".hpf")).unwrap();
        list.1 = String::from_utf8_lossy(&list.1).replace(&old, href).into();
        let mut file = zip(&parts);
        while let Some(at) = file.windows(4).position(|name| name == b"@@@@") {
            file[at..][..4].copy_from_slice(b"\xBB\xE7\xC1\xF8");
        }
        assert_eq!(warnings(&pages(file)), [""; 0]);
    }
}
