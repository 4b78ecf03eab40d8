//! The summary stream, an OLE property set.

use crate::model::Summary;
use crate::parse::bytes::Bytes;
use crate::read::time;

/// The types of property values.
const WIDE_STRING: u32 = 31;
const FILE_TIME: u32 = 64;
/// Hancom writes fourteen properties.
const MAX_PROPERTIES: u32 = 64;

/// Reads the title, the author and the dates.
pub fn read(stream: &[u8]) -> Summary {
    let set = Bytes(stream).at(Bytes(stream).at(44).u32() as usize);
    let count = set.at(4).u32().min(MAX_PROPERTIES);
    let mut summary = Summary::default();
    for mut entry in set.at(8).items(8).take(count as usize) {
        let id = entry.u32();
        let mut value = set.at(entry.u32() as usize);
        match (id, value.u32()) {
            (2, WIDE_STRING) => summary.title = string(value),
            (3, WIDE_STRING) => summary.subject = string(value),
            (4, WIDE_STRING) => summary.author = string(value),
            (5, WIDE_STRING) => summary.keywords = string(value),
            (12, FILE_TIME) => {
                summary.created = time::from_filetime(u64::from_le_bytes(value.array()))
            }
            (13, FILE_TIME) => {
                summary.modified = time::from_filetime(u64::from_le_bytes(value.array()))
            }
            _ => {}
        }
    }
    summary
}

fn string(mut value: Bytes) -> String {
    let units = value.u32();
    value.utf16(units as usize).trim().to_owned()
}
