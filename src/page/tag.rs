//! What the content means: structure, links and their targets.

use std::sync::Arc;

use super::{ElementId, Point, Rect};

/// The part of the document that a group shows.
#[derive(Debug, Clone, PartialEq)]
pub enum Tag {
    /// An element of the structure. Groups with the same id and role, on one page or on
    /// several, are pieces of one element.
    Element(ElementId, Role),
    /// One line of text, with its box in the group's coordinates.
    Line(Rect),
    /// Glyphs that mean something else when they are read one after another, as those of a
    /// fraction do, with the plain text that says the same.
    Spelled(Arc<str>),
    /// Headers, footers, page numbers, master pages and repeated table headers:
    /// no part of the reading order, whatever the tags within say.
    Furniture,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Role {
    Paragraph,
    /// An outline paragraph; levels count from zero.
    Heading(u8),
    /// A paragraph with a number or bullet; levels count from zero.
    ListItem(u8),
    /// The number or bullet of a paragraph.
    Label,
    Table,
    Cell {
        row: u16,
        column: u16,
        row_span: u16,
        column_span: u16,
        header: bool,
    },
    Caption,
    /// A picture or drawing, with its description.
    Figure(Arc<str>),
    /// An equation, with its script.
    Formula(Arc<str>),
    Note,
}

/// An area that leads elsewhere.
#[derive(Debug, Clone)]
pub struct Link {
    pub rect: Rect,
    pub target: LinkTarget,
}

#[derive(Debug, Clone, PartialEq)]
pub enum LinkTarget {
    /// An http, https, mailto or ftp address.
    Url(Arc<str>),
    /// The name of an [`AnchorKind::Bookmark`], which may not exist.
    Bookmark(Arc<str>),
}

/// A place that links and the outline lead to.
#[derive(Debug, Clone)]
pub struct Anchor {
    pub position: Point,
    pub kind: AnchorKind,
}

#[derive(Debug, Clone)]
pub enum AnchorKind {
    Bookmark(String),
    /// Levels count from zero.
    Heading {
        level: u8,
        title: String,
    },
}

/// The longest address that becomes a link, in bytes.
const MAX_URL_BYTES: usize = 8000;

/// An address in printable ASCII, if it is an http, https, mailto or ftp one.
pub fn safe_url(url: &str) -> Option<String> {
    let url = url.trim();
    let mut safe = String::with_capacity(url.len());
    for byte in url.bytes() {
        if byte.is_ascii_graphic() && !b"\"<>\\^`{|}".contains(&byte) {
            safe.push(byte.into());
        } else {
            safe.push_str(&format!("%{byte:02X}"));
        }
    }
    (has_link_scheme(url) && url.len() <= MAX_URL_BYTES).then_some(safe)
}

/// Whether `url` is a web, mail or FTP address, which alone become links.
pub fn has_link_scheme(url: &str) -> bool {
    url.split_once(':').is_some_and(|(scheme, _)| {
        ["http", "https", "mailto", "ftp"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
    })
}
