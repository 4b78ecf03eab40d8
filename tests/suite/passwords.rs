//! Protected documents.

use hwp_render::{Document, Error, Limit, Limits, ReadOptions};

use crate::builder::protected::{self, SHORT_PASSWORD, with_aes, with_des};
use crate::builder::*;
use crate::formats::everything;
use crate::support::{FONTS, assert_same_pages, pages, run};

const PASSWORD: &str = "열려라 sesame";

/// `doc` as Hancom protects it, with so many `rounds` of key derivation stated in its manifest.
fn protected(doc: &Doc, rounds: u32) -> Vec<u8> {
    encrypted(doc, rounds, PASSWORD)
}

fn encrypted(doc: &Doc, rounds: u32, password: &str) -> Vec<u8> {
    zip(&protected::hwpx(doc.hwpx_parts(), rounds, password))
}

fn open(file: &[u8], password: &str) -> Result<Document, Error> {
    Document::from_bytes_with(file, &ReadOptions::new().password(password))
}

#[test]
fn the_password_opens_text_and_pictures() {
    let document = open(&protected(&everything(), 1024), PASSWORD).unwrap();
    assert_same_pages(&document.layout(&FONTS).unwrap(), &pages(everything().hwpx()));
}

#[test]
fn a_missing_password_is_told_from_a_wrong_one() {
    let file = protected(&Doc::new().with("비밀"), 1024);
    assert!(matches!(Document::from_bytes(file.clone()), Err(Error::PasswordRequired)));
    assert!(matches!(open(&file, "닫혀라"), Err(Error::WrongPassword)));
}

#[test]
fn the_command_takes_the_password_from_a_file() {
    let file = protected(&Doc::new().with("비밀"), 1024);
    let secret = tempfile::NamedTempFile::new().unwrap();
    let option = ["--password-file", secret.path().to_str().unwrap()];
    std::fs::write(&secret, format!("{PASSWORD}\r\n")).unwrap();
    assert_eq!(run(&file, &option), Ok(String::new()));
    std::fs::write(&secret, "닫혀라\n").unwrap();
    assert!(run(&file, &option).unwrap_err().contains("the password is wrong"));
    assert!(run(&file, &[]).unwrap_err().contains("none was given"));
}

#[test]
fn endless_key_derivation_is_refused() {
    let file = protected(&Doc::new(), 2_000_000_000);
    assert!(matches!(open(&file, PASSWORD), Err(Error::UnsupportedPassword)));
}

#[test]
fn unknown_ciphers_are_refused_with_advice() {
    let unknown = |version| protected::hwp5(Doc::new().hwp_streams(true), version, |s| s.reverse());
    let mut old = crate::hwp3::everything(false);
    old[30 + 96] = 1;
    for file in [unknown(1), unknown(5), old] {
        assert!(
            open(&file, PASSWORD).unwrap_err().to_string().contains("save it from Hancom Office")
        );
    }
}

#[test]
fn a_distribution_document_needs_no_password() {
    for fixed in ["\"Yang WangSunv!!\"", "\""] {
        let file = encrypted(&everything(), 1024, fixed);
        assert!(open(&file, "the password of another document").is_ok());
        assert_same_pages(&pages(file), &pages(everything().hwpx()));
    }
}

#[test]
fn hwp3_opens_with_its_password_and_no_other() {
    let file = protected::hwp3(&crate::hwp3::everything(false));
    let opened = open(&file, SHORT_PASSWORD).unwrap().layout(&crate::support::FONTS).unwrap();
    crate::support::assert_same_pages(
        &opened,
        &crate::support::pages(crate::hwp3::everything(false)),
    );
    assert!(matches!(open(&file, "ba"), Err(Error::WrongPassword)));
    assert!(matches!(Document::from_bytes(file), Err(Error::PasswordRequired)));
}

#[test]
fn hwp5_opens_with_its_password_and_no_other() {
    let streams = || everything().hwp_streams(true);
    let expected = pages(everything().hwp());
    for file in [
        protected::hwp5(streams(), 0, with_des),
        protected::hwp5(streams(), 4, with_aes(*b"ab")),
        protected::hwp5(everything().hwp_streams(false), 4, with_aes(*b"ab")),
    ] {
        assert_same_pages(&open(&file, SHORT_PASSWORD).unwrap().layout(&FONTS).unwrap(), &expected);
        assert!(matches!(open(&file, "ba"), Err(Error::WrongPassword)));
        assert!(matches!(Document::from_bytes(file), Err(Error::PasswordRequired)));
    }
}

#[test]
fn an_hwp5_password_may_be_in_utf8_or_cp949() {
    for (password, bytes) in [("é", [0xC3, 0xA9]), ("가", [0xB0, 0xA1])] {
        let file = protected::hwp5(Doc::new().hwp_streams(true), 4, with_aes(bytes));
        assert!(open(&file, password).is_ok(), "{password}");
    }
}

#[test]
fn a_protected_hwp5_past_a_limit_names_the_limit() {
    let file = protected::hwp5(Doc::new().hwp_streams(true), 4, with_aes(*b"ab"));
    let limits = Limits::default().with(Limit::InflatedBytes, 50);
    let options = ReadOptions::new().password(SHORT_PASSWORD).limits(limits);
    let error = Document::from_bytes_with(file, &options).unwrap_err();
    assert!(error.to_string().contains("inflated-bytes"), "{error}");
}

#[test]
fn the_filler_before_the_properties_of_a_protected_hwp5_is_passed_over() {
    let mut streams = Doc::new().with("비밀").hwp_streams(false);
    let (_, records) = streams.iter_mut().find(|(path, _)| path.ends_with("DocInfo")).unwrap();
    // The highest byte of a record's header counts its size in sixteens.
    records[3] += 16;
    records.splice(4..4, [0x2F; 256]);
    let document = open(&protected::hwp5(streams, 4, with_aes(*b"ab")), SHORT_PASSWORD).unwrap();
    assert_eq!(document.layout(&FONTS).unwrap().warnings(), []);
}
