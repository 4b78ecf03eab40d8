//! HWP 5.0: streams of tagged records in a compound file.

mod control;
mod definitions;
mod distribution;
mod form;
mod object;
mod paint;
mod picture;
mod record;
mod section;
mod shape;
mod storage;
mod summary;
mod table;
mod text;

use self::record::Records;
use self::storage::Storage;
use super::Context;
use crate::error::Error;
use crate::model::Document;

/// Reads an HWP 5.0 document.
pub fn read(bytes: Vec<u8>, password: Option<&str>, cx: &Context) -> Result<Document, Error> {
    let storage = Storage::open(bytes, password, cx.limits)?;
    let mut document = Document::default();
    if let Some(stream) = storage.raw("\u{5}HwpSummaryInformation") {
        document.summary = summary::read(&stream);
    }

    let name = "the list of fonts and styles";
    let stream = storage.definitions(name, cx);
    let section_count =
        definitions::read(&Records::split(&stream, name, cx), &storage, &mut document, cx);

    document.ole_objects = super::ole::objects(&document.blobs);

    // The stated count may be too low; streams that it promises must be there.
    let stored = storage.section_numbers();
    if let Some(lost) = (0..section_count).find(|number| stored.binary_search(number).is_err()) {
        cx.damaged(format!("section {} is missing from the file", lost + 1));
    }
    for number in stored.into_iter().take_while(|_| cx.goes_on()) {
        let name = format!("section {}", u64::from(number) + 1);
        let stream = storage.section(number, &name, cx);
        section::read(&Records::split(&stream, &name, cx), &mut document.sections, &name, cx);
    }
    Ok(document)
}
