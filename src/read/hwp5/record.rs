//! The tree of tagged records in a stream.

use crate::limits::Limit;
use crate::parse::BYTES_PER_ELEMENT;
use crate::parse::bytes::Bytes;
use crate::read::Context;

/// The kind of a record.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Tag(pub u16);

impl Tag {
    pub const DOCUMENT_PROPERTIES: Self = Self(16);
    pub const ID_MAPPINGS: Self = Self(17);
    pub const BIN_DATA: Self = Self(18);
    pub const FACE_NAME: Self = Self(19);
    pub const BORDER_FILL: Self = Self(20);
    pub const CHAR_SHAPE: Self = Self(21);
    pub const TAB_DEF: Self = Self(22);
    pub const NUMBERING: Self = Self(23);
    pub const BULLET: Self = Self(24);
    pub const PARA_SHAPE: Self = Self(25);
    pub const STYLE: Self = Self(26);
    pub const COMPATIBLE_DOCUMENT: Self = Self(30);
    pub const LAYOUT_COMPATIBILITY: Self = Self(31);
    pub const PARA_HEADER: Self = Self(66);
    pub const PARA_TEXT: Self = Self(67);
    pub const PARA_CHAR_SHAPE: Self = Self(68);
    pub const PARA_LINE_SEG: Self = Self(69);
    pub const PARA_RANGE_TAG: Self = Self(70);
    pub const CTRL_HEADER: Self = Self(71);
    pub const LIST_HEADER: Self = Self(72);
    pub const PAGE_DEF: Self = Self(73);
    pub const FOOTNOTE_SHAPE: Self = Self(74);
    pub const PAGE_BORDER_FILL: Self = Self(75);
    pub const SHAPE_COMPONENT: Self = Self(76);
    pub const TABLE: Self = Self(77);
    pub const LINE: Self = Self(78);
    pub const RECTANGLE: Self = Self(79);
    pub const ELLIPSE: Self = Self(80);
    pub const ARC: Self = Self(81);
    pub const POLYGON: Self = Self(82);
    pub const CURVE: Self = Self(83);
    pub const OLE: Self = Self(84);
    pub const PICTURE: Self = Self(85);
    pub const CTRL_DATA: Self = Self(87);
    pub const EQUATION: Self = Self(88);
    pub const TEXT_ART: Self = Self(90);
    pub const FORM_OBJECT: Self = Self(91);
    pub const MEMO_LIST: Self = Self(93);
    pub const FORBIDDEN_CHAR: Self = Self(94);
    pub const VIDEO_DATA: Self = Self(98);
}

/// A record in the order of the stream.
struct Entry<'a> {
    tag: Tag,
    /// The number of records after this one that lie inside it.
    descendants: u32,
    data: &'a [u8],
}

/// All the records of a stream.
pub struct Records<'a>(Vec<Entry<'a>>);

impl<'a> Records<'a> {
    /// Splits the stream that warnings call `name`.
    pub fn split(stream: &'a [u8], name: &str, cx: &Context) -> Self {
        /// This size says that the real one follows.
        const LONG: u32 = 0xFFF;

        let mut entries: Vec<Entry> = Vec::new();
        // The records that later ones may still lie in, with their levels.
        let mut open: Vec<(usize, u32)> = Vec::new();
        let mut rest = Bytes(stream);
        loop {
            // Encrypted streams are padded with zeros, which is no tag.
            let header = rest.flags();
            let last = header.0 == 0 || !cx.goes_on();
            let level = if last { 0 } else { header.field(10..=19) };
            while let Some((index, _)) = open.pop_if(|(_, outer)| *outer >= level) {
                entries[index].descendants = (entries.len() - index - 1) as u32;
            }
            if last {
                break;
            }
            let size = match header.field(20..=31) {
                LONG => rest.u32(),
                size => size,
            };
            let data = rest.take(size as usize).0;
            // A long record is a list of lines, points or stops.
            cx.spend(Limit::Elements, 1 + data.len() / BYTES_PER_ELEMENT);
            if data.len() < size as usize {
                cx.cut_short(name);
            }
            open.push((entries.len(), level));
            entries.push(Entry { tag: Tag(header.field(0..=9) as u16), descendants: 0, data });
        }
        if rest.0.len() > 16 && rest.0.iter().any(|&byte| byte != 0) {
            cx.cut_short(name);
        }
        Self(entries)
    }

    /// The outermost records.
    pub fn top(&self) -> Siblings<'_> {
        Siblings(&self.0)
    }

    /// The tag and data of every record, whatever its level.
    pub fn flat(&self) -> impl Iterator<Item = (Tag, Bytes<'a>)> {
        self.0.iter().map(|entry| (entry.tag, Bytes(entry.data)))
    }
}

/// A record and what lies in and after it.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub tag: Tag,
    pub data: Bytes<'a>,
    pub children: Siblings<'a>,
    /// Its later siblings. The paragraphs of a list follow the list's header.
    pub following: Siblings<'a>,
}

/// Records with the same parent.
#[derive(Clone, Copy)]
pub struct Siblings<'a>(&'a [Entry<'a>]);

impl<'a> Siblings<'a> {
    pub fn iter(self) -> impl Iterator<Item = Record<'a>> {
        std::iter::successors(self.first(), |record| record.following.first())
    }

    fn first(self) -> Option<Record<'a>> {
        let (entry, rest) = self.0.split_first()?;
        let (children, following) = rest.split_at(entry.descendants as usize);
        let (children, following) = (Self(children), Self(following));
        Some(Record { tag: entry.tag, data: Bytes(entry.data), children, following })
    }

    /// The records with this tag.
    pub fn tagged(self, tag: Tag) -> impl Iterator<Item = Record<'a>> {
        self.iter().filter(move |record| record.tag == tag)
    }

    /// The first record with this tag.
    pub fn find(self, tag: Tag) -> Option<Record<'a>> {
        self.tagged(tag).next()
    }

    /// The data of the first record with this tag, or none.
    pub fn data(self, tag: Tag) -> Bytes<'a> {
        self.find(tag).map(|record| record.data).unwrap_or_default()
    }
}
