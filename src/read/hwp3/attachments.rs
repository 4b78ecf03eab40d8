//! The blocks after the text: pictures, OLE objects, links and the background.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use cfb::CompoundFile;
use rustc_hash::FxHashMap;

use super::{Reader, charset};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::codes;

/// The kinds of block.
const PICTURE: u32 = 1;
const OLE_OBJECTS: u32 = 2;
const LINKS: u32 = 3;
const BACKGROUND: u32 = 6;
const LINK_SIZE: usize = 617;

/// What the text refers to.
#[derive(Default)]
pub struct Attachments<'a> {
    /// By their names in lower case.
    pictures: FxHashMap<String, Bytes<'a>>,
    /// The pictures and objects referred to so far, likewise.
    defined: FxHashMap<String, Id<Blob>>,
    /// One compound file, with a storage for each object.
    ole_objects: Arc<[u8]>,
    /// The targets of the links that have not been met yet, in the order of the text.
    links: Bytes<'a>,
    background: Bytes<'a>,
}

impl<'a> Attachments<'a> {
    pub fn new(mut blocks: Bytes<'a>) -> Self {
        let mut attachments = Self::default();
        loop {
            let (kind, size) = (blocks.u32(), blocks.u32());
            let block = blocks.take(size as usize);
            match kind {
                0 => return attachments,
                PICTURE if block.len() > 32 => {
                    let name = charset::byte_string(block.at(0).take(16)).to_lowercase();
                    attachments.pictures.insert(name, block.at(32));
                }
                OLE_OBJECTS => attachments.ole_objects = block.at(4).0.into(),
                LINKS => attachments.links = block,
                BACKGROUND => attachments.background = block,
                _ => {}
            }
        }
    }

    /// The target of the next link: an address, or else a bookmark.
    pub fn next_link(&mut self) -> Field {
        let mut link = self.links.take(LINK_SIZE);
        match (charset::byte_string(link.take(256)), charset::string(link.take(32))) {
            (address, _) if !address.is_empty() => Field::Link(address),
            (_, bookmark) if !bookmark.is_empty() => Field::InternalLink(bookmark),
            _ => Field::Other,
        }
    }
}

fn stored(bytes: Bytes) -> Blob {
    let bytes = bytes.0.to_vec();
    Blob::lazy(move || Ok(bytes.clone()))
}

impl Reader<'_> {
    /// The picture file with this name, which is a path if the document does not hold it.
    pub(super) fn file(&mut self, name: String) -> Id<Blob> {
        let Attachments { pictures, defined, .. } = &mut self.attachments;
        *defined.entry(name.to_lowercase()).or_insert_with_key(|key| {
            self.document.blobs.push(match pictures.get(key) {
                Some(&bytes) => stored(bytes),
                // Hangul makes up such names for the pictures that it embeds.
                None if key.starts_with("e$$") => Blob::default(),
                None => Blob::linked(name),
            })
        })
    }

    /// The OLE object with this name, as a compound file of its own.
    pub(super) fn ole(&mut self, name: String) -> Id<Blob> {
        let Attachments { ole_objects, defined, .. } = &mut self.attachments;
        *defined.entry(name.to_lowercase()).or_insert_with(|| {
            let objects = Arc::clone(ole_objects);
            let load = move || extract(&objects, &name).map_err(|_| BlobError::Missing);
            self.document.blobs.push(Blob::lazy(load))
        })
    }

    /// The picture behind every page, if it is printed.
    pub(super) fn background(&mut self) -> Option<ImageFill> {
        let block = self.attachments.background;
        let file =
            Some(block.at(324)).filter(|file| !file.is_empty() && block.at(20).u32() != 0)?;
        let mut adjustments = block.at(8);
        let image = ImageRef {
            data: Some(self.document.blobs.push(stored(file))),
            brightness: adjustments.i32() as i8,
            contrast: adjustments.i32() as i8,
            mode: codes::COLOR_MODE.code(adjustments.u32()),
            transparency: 0,
        };
        let mode = match block.at(288).u32() {
            0 => ImageFillMode::Tile,
            1 => ImageFillMode::Centre,
            _ => ImageFillMode::Stretch,
        };
        Some(ImageFill { mode, image })
    }
}

/// A compound file with the streams of the storage `name` in `objects`.
fn extract(objects: &[u8], name: &str) -> io::Result<Vec<u8>> {
    /// An object has a few streams: its data, its class and its previews.
    const MAX_STREAMS: usize = 64;

    let mut source = CompoundFile::open(Cursor::new(objects))?;
    let mut target = CompoundFile::create(Cursor::new(Vec::new()))?;
    let streams = source.read_storage(name)?.filter(|entry| entry.is_stream());
    let mut left = objects.len() as u64;
    for entry in streams.take(MAX_STREAMS).collect::<Vec<_>>() {
        let mut stream = source.open_stream(entry.path())?.take(left);
        left -= io::copy(&mut stream, &mut target.create_stream(entry.name())?)?;
    }
    target.flush()?;
    Ok(target.into_inner().into_inner())
}
