//! The bytes that a download script puts before or after a document, such as a byte-order mark,
//! blank lines, a warning of the server or a whole web page.

use memchr::memmem;

use super::{COMPOUND_SIGNATURE, DRM_SIGNATURES, ZIP_SIGNATURE, foreign, hwp3, hwpml};
use crate::parse::bytes::Bytes;

/// How far into a file a document may start. This is our bound.
const MAX_PREFIX: usize = 1 << 20;

/// The document alone. Only a ZIP file needs its end cut, since it is read from there.
pub fn remove(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.drain(..start(&bytes));
    if bytes.starts_with(ZIP_SIGNATURE)
        && let Some(end) = zip_end(&bytes)
    {
        bytes.truncate(end);
    }
    bytes
}

/// Where the document starts, or 0 if there is none.
pub fn start(bytes: &[u8]) -> usize {
    let signatures = [COMPOUND_SIGNATURE, ZIP_SIGNATURE, hwp3::SIGNATURE];
    // A file of a known kind is that kind, even if it carries a document inside.
    if signatures.iter().chain(&DRM_SIGNATURES).any(|signature| bytes.starts_with(signature))
        || foreign::by_signature(bytes).is_some()
    {
        return 0;
    }
    let find = |mark: &[u8]| memmem::find(&bytes[..bytes.len().min(MAX_PREFIX)], mark);
    let xml = find(b"<?xml").filter(|&at| hwpml::recognizes(&bytes[at..]));
    // What stands before the declaration of HWPML may be the mark that tells its encoding.
    let xml = xml.map(|at| if bytes[..at].ends_with("\u{FEFF}".as_bytes()) { at - 3 } else { at });
    let xml = xml.or(hwpml::recognizes(bytes).then_some(0));
    signatures.into_iter().filter_map(find).chain(xml).min().unwrap_or(0)
}

/// The end of the record that closes a ZIP file, which directly follows the directory it describes.
fn zip_end(bytes: &[u8]) -> Option<usize> {
    const RECORD_SIZE: usize = 22;
    memmem::rfind_iter(bytes, b"PK\x05\x06").find_map(|at| {
        let record = Bytes(bytes).at(at);
        let directory_end = u64::from(record.at(12).u32()) + u64::from(record.at(16).u32());
        (directory_end == at as u64).then(|| at + RECORD_SIZE + usize::from(record.at(20).u16()))
    })
}
