//! What the content means: structure, links and their targets.

use std::sync::Arc;

use super::blocks::{Chart, FieldKind};
use super::{ElementId, NoteKind, Point, Rect, Size, Wording};
use crate::geometry::Area;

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

/// What an element is. Sizes and bounds are in the coordinates of the tagged group.
#[derive(Debug, Clone, PartialEq)]
pub enum Role {
    /// The root of the structure tree, which no group is tagged with.
    Document,
    /// With the words of this piece, unless the paragraph has nothing in it.
    Paragraph(ParagraphKind, Option<Box<Wording>>),
    /// The number or bullet of a paragraph.
    Label,
    /// With the size of this piece.
    Table(Size),
    Cell(CellRole),
    /// The caption `of` an object, which `follows` the object or comes before it.
    Caption {
        of: ElementId,
        follows: bool,
    },
    /// Any object but a table or an equation.
    Figure(Box<Figure>),
    /// An equation, with its script.
    Formula(Box<str>, Size),
    Note(NoteKind),
}

impl Role {
    pub fn cell(&self) -> Option<&CellRole> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }
}

/// What a paragraph is for. Levels count from zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ParagraphKind {
    Plain,
    Heading(HeadingRole),
    /// It has an automatic number or bullet.
    ListItem {
        level: u8,
        numbered: bool,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct HeadingRole {
    /// Counted from zero.
    pub level: u8,
    /// Only its number and its look say that it is a heading.
    pub inferred: bool,
    /// How many characters its typed number has, without white space.
    pub typed_label: u8,
    /// Its number is a paragraph of its own, the one before it in its box.
    pub follows_number: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CellRole {
    pub row: u16,
    pub column: u16,
    pub row_span: u16,
    pub column_span: u16,
    pub header: bool,
    /// The place of this piece in the piece of the table that holds it.
    pub area: Area,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    pub bounds: Rect,
    /// The author's description; it may be empty.
    pub description: String,
    /// The text that is in no paragraph: that of text art or of a form control.
    pub text: String,
    pub shows: Shows,
}

impl Figure {
    /// Whether its drawing says nothing: it is a rule, an arrow or the box around some paragraphs.
    pub fn is_ornament(&self) -> bool {
        /// So many shapes make a diagram.
        const SHAPES_OF_A_PICTURE: usize = 4;
        matches!(self.shows, Shows::Shapes(count) if count < SHAPES_OF_A_PICTURE)
            && self.description.is_empty()
            && self.text.is_empty()
    }
}

/// What a [`Figure`] is made of.
#[derive(Debug, Clone, PartialEq)]
pub enum Shows {
    /// A picture or an embedded object, perhaps in a group with shapes.
    Picture,
    Chart(Chart),
    /// So many shapes, and nothing else.
    Shapes(usize),
    Control {
        kind: FieldKind,
        checked: Option<bool>,
    },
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
