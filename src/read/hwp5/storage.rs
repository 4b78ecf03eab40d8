//! The compound file, its header and its streams.

use std::io::{Cursor, Read};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cfb::CompoundFile;

use super::distribution;
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::model::{Blob, BlobError};
use crate::read::Context;
use crate::read::bytes::{Bytes, Flags};
use crate::read::inflate::Unpacked;

const SIGNATURE: &[u8] = b"HWP Document File";

/// The bits of the file header's flags.
const COMPRESSED: u32 = 0;
const PASSWORD: u32 = 1;
const DISTRIBUTION: u32 = 2;
/// DRM, encryption with a certificate, and DRM with a certificate.
const DRM: [u32; 3] = [4, 8, 10];

type File = CompoundFile<Cursor<Vec<u8>>>;

/// An open HWP 5.0 file. Clones share it, so that embedded files can be read later.
#[derive(Clone)]
pub struct Storage {
    file: Arc<Mutex<File>>,
    /// The size of the file, which no stream can exceed unless its sectors form a loop.
    size: u64,
    flags: Flags,
    limits: Limits,
}

impl Storage {
    /// Opens the container and checks that it holds a document that we may read.
    pub fn open(bytes: Vec<u8>, limits: Limits) -> Result<Self, Error> {
        let (size, truncated) = (bytes.len() as u64, is_cut_short(&bytes));
        let file = File::open(Cursor::new(bytes)).map_err(|_| match truncated {
            true => Error::Truncated,
            false => Error::Damaged("its directory of streams cannot be read".into()),
        })?;
        let file = Arc::new(Mutex::new(file));
        let storage = Self { file, size, flags: Flags::default(), limits };

        let header = storage.raw("FileHeader").filter(|header| header.starts_with(SIGNATURE));
        let header =
            header.ok_or(if truncated { Error::Truncated } else { Error::UnknownFormat })?;
        let flags = Bytes(&header).at(36).flags();
        if DRM.iter().any(|&bit| flags.has(bit)) {
            Err(Error::Drm)
        } else if flags.has(PASSWORD) {
            Err(Error::UnsupportedPassword)
        } else {
            Ok(Self { flags, ..storage })
        }
    }

    fn lock(&self) -> MutexGuard<'_, File> {
        self.file.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A stream as it is stored, as far as it can be read.
    pub fn raw(&self, path: &str) -> Option<Vec<u8>> {
        self.stream(path).map(|(bytes, _)| bytes)
    }

    /// A stream as it is stored, and whether that is all of it.
    fn stream(&self, path: &str) -> Option<(Vec<u8>, bool)> {
        let mut file = self.lock();
        let stream = file.open_stream(path).ok()?;
        let length = stream.len();
        let mut bytes = Vec::with_capacity(length.min(self.size) as usize);
        let whole =
            stream.take(self.size).read_to_end(&mut bytes).is_ok_and(|n| n as u64 == length);
        Some((bytes, whole))
    }

    /// Unpacks a stream, after `decrypt` if it is encrypted.
    fn unpack(
        &self,
        path: &str,
        decrypt: Option<fn(Vec<u8>) -> Vec<u8>>,
        compressed: bool,
        maximum: u64,
    ) -> Option<Unpacked> {
        let (mut bytes, whole) = self.stream(path)?;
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
            .into_part(name, cx)
    }

    /// The records that define fonts, shapes and styles.
    pub fn definitions(&self, name: &str, cx: &Context) -> Vec<u8> {
        self.part("DocInfo", None, name, cx)
    }

    /// The storage of the sections. A distribution document's `BodyText` is only a notice.
    fn body(&self) -> &'static str {
        if self.flags.has(DISTRIBUTION) { "ViewText" } else { "BodyText" }
    }

    /// The numbers of the section streams, in order.
    pub fn section_numbers(&self) -> Vec<u32> {
        let file = self.lock();
        let entries = file.read_storage(self.body()).into_iter().flatten();
        let mut numbers: Vec<u32> = entries
            .filter_map(|entry| entry.name().to_lowercase().strip_prefix("section")?.parse().ok())
            .collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// The records of a section.
    pub fn section(&self, number: u32, name: &str, cx: &Context) -> Vec<u8> {
        let decrypt = self.flags.has(DISTRIBUTION).then_some(distribution::decrypt as _);
        self.part(&format!("{}/Section{number}", self.body()), decrypt, name, cx)
    }

    /// The embedded file with this storage number. Without a say of its own, it is
    /// compressed if the document is.
    pub fn blob(&self, number: u16, extension: String, compressed: Option<bool>) -> Blob {
        let storage = self.clone();
        Blob::lazy(move || {
            let path = storage.blob_path(number, &extension).ok_or(BlobError::Missing)?;
            let compressed = compressed.unwrap_or(storage.flags.has(COMPRESSED));
            let maximum = storage.limits.get(Limit::InflatedBytes);
            let unpacked = match storage.unpack(&path, None, compressed, maximum) {
                // Some writers store files as they are, whatever they declare.
                Some(Unpacked::Partial(start)) if compressed && start.is_empty() => {
                    storage.unpack(&path, None, false, maximum)
                }
                unpacked => unpacked,
            };
            unpacked.ok_or(BlobError::Missing)?.into_blob(&storage.limits)
        })
    }

    /// The stream of an embedded file, whose extension may not be the one declared.
    fn blob_path(&self, number: u16, extension: &str) -> Option<String> {
        let file = self.lock();
        let stem = format!("BIN{number:04X}");
        let declared = format!("BinData/{stem}.{extension}");
        if file.is_stream(&declared) {
            return Some(declared);
        }
        let mut entries = file.read_storage("BinData").ok()?;
        let entry = entries.find(|entry| entry.name().to_uppercase().starts_with(&stem))?;
        Some(format!("BinData/{}", entry.name()))
    }
}

/// Whether the allocation table of a compound file uses sectors beyond its end.
fn is_cut_short(bytes: &[u8]) -> bool {
    const HEADER: usize = 512;
    /// Sector numbers from here on are markers; the last one marks a free sector.
    const MARKERS: u32 = 0xFFFF_FFFA;

    let Some(header) = bytes.get(..HEADER).map(Bytes) else { return true };
    let sector_size = if header.at(30).u16() == 12 { 4096 } else { 512 };
    let sectors = bytes.len().div_ceil(sector_size) - 1;
    let table = header.at(76).items(4).map(|mut entry| entry.u32()).take_while(|&at| at < MARKERS);
    table.enumerate().any(|(index, at)| {
        let entries =
            Bytes(bytes).at((at as usize + 1).saturating_mul(sector_size)).take(sector_size);
        let inside = sectors.saturating_sub(index * sector_size / 4);
        entries.len() < sector_size
            || entries.items(4).skip(inside).any(|mut entry| ![0, u32::MAX].contains(&entry.u32()))
    })
}
