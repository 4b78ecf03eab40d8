//! The compound file, its header and its streams.

use std::sync::Arc;

use encoding_rs::EUC_KR;

use super::distribution;
use super::record::Tag;
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::model::{Blob, BlobError};
use crate::parse::bytes::{Bytes, Flags};
use crate::read::Context;
use crate::read::cipher::Cipher;
use crate::read::compound::Compound;
use crate::read::inflate::Unpacked;

const SIGNATURE: &[u8] = b"HWP Document File";

/// The bits of the file header's flags.
const COMPRESSED: u32 = 0;
const PASSWORD: u32 = 1;
const DISTRIBUTION: u32 = 2;
const TRACKS_CHANGES: u32 = 14;
/// DRM, encryption with a certificate, and DRM with a certificate.
const DRM: [u32; 3] = [4, 8, 10];

/// The versions of the cipher that the file header can name. Files from before Hangul 2007 name none.
const UNNAMED_CIPHER: u32 = 0;
const AES_CIPHER: u32 = 4;

/// An open HWP 5.0 file. Clones share it, so that embedded files can be read later.
#[derive(Clone)]
pub struct Storage {
    file: Arc<Compound>,
    flags: Flags,
    /// What decrypts the records and the embedded files, if the document has a password.
    cipher: Option<Arc<Cipher>>,
    /// The storage of the sections.
    body: &'static str,
    limits: Limits,
}

impl Storage {
    /// Opens the container and checks that it holds a document that we may read.
    pub fn open(bytes: Vec<u8>, password: Option<&str>, limits: Limits) -> Result<Self, Error> {
        let file = Compound::open(bytes)?;
        let header = file.read("FileHeader").filter(|(header, _)| header.starts_with(SIGNATURE));
        let Some((header, _)) = header else {
            let ours = file.length("DocInfo").is_some();
            return Err(if ours {
                Error::Damaged("its header cannot be read".into())
            } else {
                Error::UnknownFormat
            });
        };
        let flags = Bytes(&header).at(36).flags();
        if DRM.iter().any(|&bit| flags.has(bit)) {
            return Err(Error::Drm);
        }
        let mut storage =
            Self { file: Arc::new(file), flags, cipher: None, body: "bodytext", limits };
        if flags.has(PASSWORD) {
            storage = storage.unlock(Bytes(&header).at(44).u32(), password)?;
        }
        if storage.shows_view_text() {
            storage.body = "viewtext";
        }
        Ok(storage)
    }

    /// The same file with the cipher of this `version` that opens it.
    fn unlock(self, version: u32, password: Option<&str>) -> Result<Self, Error> {
        if version > AES_CIPHER {
            return Err(Error::UnsupportedPassword);
        }
        let password = password.ok_or(Error::PasswordRequired)?;
        if self.file.length("DocInfo").is_none() {
            return Err(Error::Damaged("its list of fonts and styles is missing".into()));
        }
        let ciphers = if version == AES_CIPHER {
            // No source says how Hancom encodes a password that is not ASCII.
            vec![Cipher::aes(password.as_bytes()), Cipher::aes(&EUC_KR.encode(password).0)]
        } else {
            vec![Cipher::des(password)]
        };
        let with = |cipher| Self { cipher: Some(Arc::new(cipher)), ..self.clone() };
        ciphers.into_iter().map(with).find(Self::is_unlocked).ok_or(match version {
            UNNAMED_CIPHER | AES_CIPHER => Error::WrongPassword,
            // DES is only our guess for the versions between, so the password may be right.
            _ => Error::UnsupportedPassword,
        })
    }

    /// Whether the definitions begin as they always do. Nothing else in the file checks a password.
    fn is_unlocked(&self) -> bool {
        let maximum = self.limits.get(Limit::InflatedBytes);
        match self.unpack("DocInfo", None, self.flags.has(COMPRESSED), maximum) {
            Some(Unpacked::Whole(records) | Unpacked::Partial(records)) => {
                // The tag, and a level of zero.
                Bytes(&records).flags().field(0..=19) == u32::from(Tag::DOCUMENT_PROPERTIES.0)
            }
            // Reading the definitions will name the limit.
            Some(Unpacked::TooLarge) => true,
            None => false,
        }
    }

    pub fn has_password(&self) -> bool {
        self.cipher.is_some()
    }

    /// A stream as it is stored, as far as it can be read.
    pub fn raw(&self, path: &str) -> Option<Vec<u8>> {
        self.file.read(path).map(|(bytes, _)| bytes)
    }

    /// Unpacks a stream, after the password's cipher and then `decrypt`, where there are such.
    fn unpack(
        &self,
        path: &str,
        decrypt: Option<fn(Vec<u8>) -> Vec<u8>>,
        compressed: bool,
        maximum: u64,
    ) -> Option<Unpacked> {
        let (mut bytes, whole) = self.file.read(path)?;
        if let Some(cipher) = &self.cipher {
            // Decrypting is slow, so a stream that is too long already is refused before it.
            if bytes.len() as u64 > maximum {
                return Some(Unpacked::TooLarge);
            }
            cipher.decrypt(&mut bytes);
        }
        if let Some(decrypt) = decrypt {
            bytes = decrypt(bytes);
        }
        Some(match (compressed, whole) {
            (true, _) => Unpacked::inflate(&bytes, maximum),
            (false, true) => Unpacked::Whole(bytes),
            (false, false) => Unpacked::Partial(bytes),
        })
    }

    /// The records of a stream that warnings call `name`.
    fn part(
        &self,
        path: &str,
        decrypt: Option<fn(Vec<u8>) -> Vec<u8>>,
        name: &str,
        cx: &Context,
    ) -> Vec<u8> {
        self.unpack(path, decrypt, self.flags.has(COMPRESSED), cx.left(Limit::InflatedBytes))
            .unwrap_or(Unpacked::Partial(Vec::new()))
            .into_part(self.file.length(path).unwrap_or(0), name, cx)
    }

    /// The records that define fonts, shapes and styles.
    pub fn definitions(&self, name: &str, cx: &Context) -> Vec<u8> {
        self.part("DocInfo", None, name, cx)
    }

    /// Whether the text is in `ViewText`. The `BodyText` of a distribution document is only a
    /// notice, and that of one with tracked changes may be empty. Other files can hold a
    /// `ViewText` that is left over or encrypted, so it must begin with a paragraph.
    fn shows_view_text(&self) -> bool {
        let is_readable = || {
            let maximum = self.limits.get(Limit::InflatedBytes);
            let first = self.unpack("viewtext/section0", None, self.flags.has(COMPRESSED), maximum);
            matches!(first, Some(Unpacked::Whole(records))
                if Bytes(&records).flags().field(0..=9) == u32::from(Tag::PARA_HEADER.0))
        };
        self.flags.has(DISTRIBUTION) || self.flags.has(TRACKS_CHANGES) && is_readable()
    }

    /// The numbers of the section streams, in order.
    pub fn section_numbers(&self) -> Vec<u32> {
        let prefix = format!("{}/section", self.body);
        let numbers = self.file.paths(&prefix).filter_map(|path| path[prefix.len()..].parse().ok());
        let mut numbers: Vec<u32> = numbers.collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// The records of a section.
    pub fn section(&self, number: u32, name: &str, cx: &Context) -> Vec<u8> {
        let decrypt = self.flags.has(DISTRIBUTION).then_some(distribution::decrypt as _);
        self.part(&format!("{}/section{number}", self.body), decrypt, name, cx)
    }

    /// The embedded file with this storage number. Without a say of its own, it is
    /// compressed if the document is.
    pub fn blob(&self, number: u16, extension: String, compressed: Option<bool>) -> Blob {
        let storage = self.clone();
        Blob::lazy(move || {
            let path = &storage.blob_path(number, &extension).ok_or(BlobError::Missing)?;
            let compressed = compressed.unwrap_or(storage.flags.has(COMPRESSED));
            let maximum = storage.limits.get(Limit::InflatedBytes);
            let unpacked = match storage.unpack(path, None, compressed, maximum) {
                // Some writers store files as they are, whatever they declare.
                Some(Unpacked::Partial(start)) if compressed && start.is_empty() => {
                    storage.unpack(path, None, false, maximum)
                }
                unpacked => unpacked,
            };
            unpacked.ok_or(BlobError::Missing)?.into_blob(&storage.limits)
        })
    }

    /// The stream of an embedded file, whose extension may not be the one declared.
    fn blob_path(&self, number: u16, extension: &str) -> Option<String> {
        let stem = format!("bindata/bin{number:04x}");
        let declared = format!("{stem}.{}", extension.to_lowercase());
        let exists = self.file.length(&declared).is_some();
        if exists { Some(declared) } else { self.file.paths(&stem).next().map(str::to_owned) }
    }
}
