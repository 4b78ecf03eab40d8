//! OLE objects: finding, in an object's storage, the things that it can be shown by.

use super::compound::Compound;
use crate::model::{Blob, BlobError, Catalog, OleContents, OleObject, OlePicture, PictureData};
use crate::parse::bytes::Bytes;

/// The clipboard format of a presentation that is a device-independent bitmap.
const FORMAT_DIB: u32 = 8;
/// The aspect of a presentation that is an icon.
const ASPECT_ICON: u32 = 4;
/// An object numbers its presentations from zero. No more than two have been seen.
const MOST_PRESENTATIONS: usize = 4;

/// Each embedded file as an OLE object, under the same id. Only those that an object names are
/// ever opened.
pub fn objects(blobs: &Catalog<Blob>) -> Catalog<OleObject> {
    let mut objects = Catalog::default();
    for blob in blobs.entries() {
        let blob = blob.clone();
        objects.push(OleObject::lazy(move || {
            let damaged = |_| BlobError::Unreadable("it is damaged".into());
            Ok(contents(&Compound::open(blob.load()?).map_err(damaged)?, ""))
        }));
    }
    objects
}

/// The contents of the object whose streams lie in `folder`, which is empty or ends with a slash.
pub fn contents(file: &Compound, folder: &str) -> OleContents {
    let stream = |name: &str| {
        let (bytes, is_whole) = file.read(&format!("{folder}{name}"))?;
        is_whole.then_some(bytes)
    };
    let presentations = (0..MOST_PRESENTATIONS)
        .filter_map(|index| presentation(Bytes(&stream(&format!("\u{2}OlePres{index:03}"))?)));
    OleContents {
        chart_xml: stream("OOXMLChartContents"),
        legacy_chart: stream("Contents"),
        pictures: presentations.collect(),
        // A Paintbrush picture's own data is a bitmap file, after its length.
        native: stream("\u{1}Ole10Native").map(|data| Bytes(&data).at(4).0.to_vec()),
        size: file.size(),
    }
}

/// The picture in a presentation stream (MS-OLEDS 2.3.4).
fn presentation(mut stream: Bytes) -> Option<OlePicture> {
    let format = (stream.i32() < 0).then(|| stream.u32())?;
    let device = (stream.u32() as usize).saturating_sub(4);
    stream.skip(device);
    let (aspect, length) = (stream.at(0).u32(), stream.at(24).u32() as usize);
    let bytes = stream.at(28).take(length).0.to_vec();
    let data =
        if format == FORMAT_DIB { PictureData::Dib(bytes) } else { PictureData::File(bytes) };
    Some(OlePicture { is_icon: aspect == ASPECT_ICON, data })
}
