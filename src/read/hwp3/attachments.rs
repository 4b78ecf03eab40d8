//! The blocks after the text: pictures, OLE objects, links and the background.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Reader, charset};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::compound::Compound;
use crate::read::{codes, ole};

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
    /// The pictures and the objects referred to so far, likewise.
    defined: FxHashMap<String, Id<Blob>>,
    defined_objects: FxHashMap<String, Id<OleObject>>,
    /// One compound file, with a storage for each object.
    ole_objects: Option<Arc<Compound>>,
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
                OLE_OBJECTS => {
                    attachments.ole_objects =
                        Compound::open(block.at(4).0.to_vec()).ok().map(Arc::new)
                }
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

    /// The OLE object with this name.
    pub(super) fn ole(&mut self, name: String) -> Id<OleObject> {
        let Attachments { ole_objects, defined_objects, .. } = &mut self.attachments;
        *defined_objects.entry(name.to_lowercase()).or_insert_with_key(|name| {
            let (file, folder) = (ole_objects.clone(), format!("{name}/"));
            self.document.ole_objects.push(OleObject::lazy(move || {
                let file = file.as_ref().filter(|file| file.paths(&folder).next().is_some());
                Ok(ole::contents(file.ok_or(BlobError::Missing)?, &folder))
            }))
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
