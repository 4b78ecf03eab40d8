//! Protected documents.

use aes::Aes256;
use aes::cipher::{Array, BlockModeEncrypt, KeyIvInit};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hwp_render::{Document, Error, ReadOptions};
use sha2::{Digest, Sha256};

use crate::builder::*;
use crate::formats::everything;
use crate::support::{FONTS, assert_same_pages, pages, run};

const PASSWORD: &str = "열려라 sesame";

/// `doc` as Hancom protects it, with so many `rounds` of key derivation stated in its manifest.
fn protected(doc: &Doc, rounds: u32) -> Vec<u8> {
    encrypted(doc, rounds, PASSWORD)
}

fn encrypted(doc: &Doc, rounds: u32, password: &str) -> Vec<u8> {
    let (mut parts, mut entries) = (doc.hwpx_parts(), String::new());
    let (salt, iv, mut key) = ([1; 16], [2; 16], [0; 32]);
    pbkdf2::pbkdf2_hmac::<sha1::Sha1>(&Sha256::digest(password), &salt, 1024, &mut key);
    for (path, bytes) in parts.iter_mut().skip_while(|(path, _)| path != "Contents/header.xml") {
        let checksum = Sha256::digest(&bytes[..bytes.len().min(1024)]);
        let [checksum, iv_text, salt] =
            [&checksum[..], &iv, &salt].map(|bytes| STANDARD.encode(bytes));
        entries += &format!(
            r#"<file-entry full-path="{path}"><encryption-data checksum="{checksum}">
            <algorithm algorithm-name="xmlenc#aes256-cbc" initialisation-vector="{iv_text}"/>
            <key-derivation iteration-count="{rounds}" salt="{salt}"/></encryption-data></file-entry>"#
        );
        *bytes = deflate(bytes);
        bytes.resize(bytes.len().next_multiple_of(16), 0);
        cbc::Encryptor::<Aes256>::new(&key.into(), &iv.into())
            .encrypt_blocks(Array::slice_as_chunks_mut(bytes).0);
    }
    parts.push(("META-INF/manifest.xml".into(), format!("<manifest>{entries}</manifest>").into()));
    zip(&parts)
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
fn protected_binary_files_are_refused_with_advice() {
    let mut streams = Doc::new().hwp_streams(true);
    streams[0].1[36] |= 1 << 1;
    let mut old = crate::hwp3::everything(false);
    old[30 + 96] = 1;
    for file in [compound_file(&streams), old] {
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

/// The HWP 3.0 sample, protected with the password `ab`.
fn protected_hwp3() -> Vec<u8> {
    use des::cipher::{Block, BlockCipherEncrypt, KeyInit};
    /// The password folds to C2 00 C4 00 00 00 00.
    const KEY: [u8; 8] = [0xC2, 0x00, 0x30, 0x80, 0, 0, 0, 0];
    let plain = crate::hwp3::everything(false);
    let (head, stream) = plain.split_at(1166);
    let stream = [&[0; 256], stream].concat();
    let mut crc = flate2::Crc::new();
    crc.update(&stream);
    let mut packed =
        [deflate(&stream), [crc.sum(), crc.amount()].map(u32::to_le_bytes).concat()].concat();
    packed.resize(packed.len().next_multiple_of(8), 0);
    des::Des::new(&KEY.into())
        .encrypt_blocks(Block::<des::Des>::slice_as_chunks_mut(&mut packed).0);
    let mut file = [head, &packed].concat();
    // The flags for the password and for compression.
    (file[30 + 96], file[30 + 124]) = (1, 1);
    file
}

#[test]
fn hwp3_opens_with_its_password_and_no_other() {
    let file = protected_hwp3();
    let opened = open(&file, "ab").unwrap().layout(&crate::support::FONTS).unwrap();
    crate::support::assert_same_pages(
        &opened,
        &crate::support::pages(crate::hwp3::everything(false)),
    );
    assert!(matches!(open(&file, "ba"), Err(Error::WrongPassword)));
    assert!(matches!(Document::from_bytes(file), Err(Error::PasswordRequired)));
}
