//! Encrypts documents as Hancom does when it saves them with a password.

use aes::cipher::{Array, Block, BlockCipherEncrypt, BlockModeEncrypt, KeyInit, KeyIvInit};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sha2::{Digest, Sha256};

use super::{Parts, compound_file, deflate};

/// The password of the binary formats, whose DES key is written out below.
pub const SHORT_PASSWORD: &str = "ab";

/// The parts of an HWPX file, encrypted, and last a manifest that states so many `rounds` of key
/// derivation. No more than 1,024 are really made.
pub fn hwpx(mut parts: Parts, rounds: u32, password: &str) -> Parts {
    let (salt, iv, mut key, mut entries) = ([1; 16], [2; 16], [0; 32], String::new());
    pbkdf2::pbkdf2_hmac::<sha1::Sha1>(&Sha256::digest(password), &salt, rounds.min(1024), &mut key);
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
        cbc::Encryptor::<aes::Aes256>::new(&key.into(), &iv.into())
            .encrypt_blocks(Array::slice_as_chunks_mut(bytes).0);
    }
    parts.push(("META-INF/manifest.xml".into(), format!("<manifest>{entries}</manifest>").into()));
    parts
}

/// An HWP 5.0 file whose header names this `version` of the cipher, and whose streams `encrypt` hides.
pub fn hwp5(mut streams: Parts, version: u8, encrypt: impl Fn(&mut Vec<u8>)) -> Vec<u8> {
    for (path, bytes) in &mut streams {
        if path.ends_with("FileHeader") {
            bytes[36] |= 1 << 1;
            bytes[44] = version;
        } else if !path.ends_with("Information") {
            encrypt(bytes);
        }
    }
    compound_file(&streams)
}

/// A compressed HWP 3.0 file with [`SHORT_PASSWORD`], made from an uncompressed one.
pub fn hwp3(plain: &[u8]) -> Vec<u8> {
    let (head, stream) = plain.split_at(HWP3_HEAD_SIZE);
    let stream = [&[0; 256], stream].concat();
    let mut crc = flate2::Crc::new();
    crc.update(&stream);
    let mut packed =
        [deflate(&stream), [crc.sum(), crc.amount()].map(u32::to_le_bytes).concat()].concat();
    with_des(&mut packed);
    let mut file = [head, &packed].concat();
    // The flags for the password and for compression.
    (file[30 + 96], file[30 + 124]) = (1, 1);
    file
}

/// The bytes of an HWP 3.0 file that are never encrypted.
pub const HWP3_HEAD_SIZE: usize = 1166;

/// Encrypts with DES under [`SHORT_PASSWORD`], which folds to C2 00 C4 00 00 00 00.
pub fn with_des(bytes: &mut Vec<u8>) {
    const KEY: [u8; 8] = [0xC2, 0x00, 0x30, 0x80, 0, 0, 0, 0];
    bytes.resize(bytes.len().next_multiple_of(8), 0);
    des::Des::new(&KEY.into()).encrypt_blocks(Block::<des::Des>::slice_as_chunks_mut(bytes).0);
}

/// Encrypts with AES, a bit at a time, under a password of these two bytes.
pub fn with_aes([first, second]: [u8; 2]) -> impl Fn(&mut Vec<u8>) {
    let hash = sha1::Sha1::digest([0xD9, first, first.rotate_left(1), second]);
    let aes = aes::Aes128::new_from_slice(&hash[..16]).unwrap();
    move |bytes| {
        let mut last_bits = 0_u128;
        for byte in bytes {
            for shift in (0..8).rev() {
                let mut block = last_bits.to_be_bytes().into();
                aes.encrypt_block(&mut block);
                *byte ^= block[0] >> 7 << shift;
                last_bits = last_bits << 1 | u128::from(*byte >> shift & 1);
            }
        }
    }
}
