//! What the content of one page of a tagged file belongs to.

use super::syntax::Tokens;
use crate::page::{ElementId, Role, Tag};

/// Where in the structure an item is drawn.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub piece: Piece,
    furniture: bool,
    /// Shapes and pictures here are content, not ornament.
    illustration: bool,
}

/// An element's piece on this page, counted in the order of entry. The root is 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Piece(pub usize);

/// What a stretch of a page's content belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Element(Piece),
    Furniture,
    Ornament,
}

impl Place {
    pub const ROOT: Self = Self { piece: Piece(0), furniture: false, illustration: false };

    /// The owner of text.
    pub fn content_owner(self) -> Owner {
        if self.furniture { Owner::Furniture } else { Owner::Element(self.piece) }
    }

    /// The owner of shapes and pictures.
    pub fn shape_owner(self) -> Owner {
        if self.furniture || self.illustration { self.content_owner() } else { Owner::Ornament }
    }
}

/// The pieces and the marked content of a page, in the order that they are drawn.
#[derive(Default)]
pub struct Marks<'a> {
    pub steps: Vec<Step<'a>>,
    pieces: usize,
    contents: i64,
}

pub enum Step<'a> {
    /// The next piece begins.
    Enter { parent: Piece, id: ElementId, role: &'a Role },
    /// The next marked content belongs to this piece.
    Content(Piece),
}

impl<'a> Marks<'a> {
    /// The place inside a group that has `tag`.
    pub fn enter(&mut self, place: Place, tag: &'a Tag) -> Place {
        match tag {
            Tag::Furniture => Place { furniture: true, ..place },
            Tag::Element(id, role) if !place.furniture => {
                self.steps.push(Step::Enter { parent: place.piece, id: *id, role });
                self.pieces += 1;
                let illustration = match role {
                    Role::Figure(figure) => !figure.is_ornament(),
                    _ => matches!(role, Role::Formula(..)),
                };
                Place { piece: Piece(self.pieces), furniture: false, illustration }
            }
            _ => place,
        }
    }

    /// Opens marked content for `owner`.
    pub fn begin(&mut self, owner: Owner, tokens: &mut Tokens) {
        match owner {
            Owner::Element(piece) => {
                tokens.raw("/Span<</MCID ").digits(self.contents).operator(">>BDC");
                self.steps.push(Step::Content(piece));
                self.contents += 1;
            }
            Owner::Furniture => tokens.operator("/Artifact<</Type/Pagination>>BDC"),
            Owner::Ornament => tokens.operator("/Artifact<</Type/Layout>>BDC"),
        }
    }
}
