//! The page list: what layout produces and every backend draws.
//!
//! Coordinates are points, with the origin at the top left and `y` growing
//! downwards. Items are drawn in order.

pub mod blocks;
mod grid;
mod hatch;
mod image;
mod lines;
mod outline;
mod path;
mod plain_text;
mod shape;
mod tag;
mod text;
mod tree;
mod wording;

pub use blocks::NoteKind;
pub use grid::*;
pub use image::*;
pub use kurbo::{Affine, BezPath, Insets, Point, Rect, Size, Vec2};
pub use lines::*;
pub use path::*;
pub use plain_text::*;
pub use shape::*;
pub use tag::*;
pub use text::*;
pub use tree::*;
pub use wording::*;

pub use crate::color::{Color, HatchKind};
pub use crate::model::ElementId;

/// One finished page.
#[derive(Debug, Clone)]
pub struct Page {
    pub size: Size,
    /// The number that the document gives the page, which may restart.
    pub number: u32,
    pub numeral: Numeral,
    pub frame: Frame,
}

/// How a page writes its number.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Numeral {
    Decimal,
    UpperRoman,
    LowerRoman,
    /// In another way, as this text.
    Other(String),
}

/// Positioned items.
#[derive(Debug, Default, Clone)]
pub struct Frame {
    pub items: Vec<Item>,
}

#[derive(Debug, Clone)]
pub enum Item {
    Group(Group),
    Text(TextRun),
    Shape(Box<Shape>),
    Image(Box<PlacedImage>),
    Link(Box<Link>),
    Anchor(Box<Anchor>),
    /// Something lost at this place. It travels with the content, so that it is
    /// reported for the page on which the content ends up. Nothing is drawn.
    Warning(Box<crate::warning::Warning>),
}

/// A frame within a frame.
#[derive(Debug, Clone)]
pub struct Group {
    /// From the group's coordinates to its parent's.
    pub transform: Affine,
    /// In the group's own coordinates.
    pub clip: Option<Box<Clip>>,
    /// From 0 to 1, applied to the group as a whole.
    pub opacity: f32,
    pub tag: Option<Tag>,
    pub frame: Frame,
}

/// The area outside which nothing is drawn.
#[derive(Debug, Clone)]
pub struct Clip {
    pub geometry: Geometry,
    pub rule: FillRule,
}

impl Frame {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn is_empty(&self) -> bool {
        self.items.is_empty()
    }

    pub fn push(&mut self, item: impl Into<Item>) {
        self.items.push(item.into());
    }

    /// Adds `frame` with its origin at `position`.
    pub fn place(&mut self, position: Point, frame: Frame) {
        if !frame.is_empty() {
            self.push(Group::new(frame).at(position));
        }
    }

    /// Adds the items of `frame` on top of these.
    pub fn append(&mut self, mut frame: Frame) {
        self.items.append(&mut frame.items);
    }

    /// Calls `visit` for every item at any depth, groups before their content,
    /// with the transform from the item's frame to this one's parent.
    pub fn walk<'a>(&'a self, transform: Affine, visit: &mut impl FnMut(&'a Item, Affine)) {
        for item in &self.items {
            visit(item, transform);
            if let Item::Group(group) = item {
                group.frame.walk(transform * group.transform, visit);
            }
        }
    }
}

impl Group {
    pub fn new(mut frame: Frame) -> Self {
        // Most groups hold an item or two, and their spare room would be half of a page's memory.
        frame.items.shrink_to_fit();
        Self { transform: Affine::IDENTITY, clip: None, opacity: 1.0, tag: None, frame }
    }

    pub fn at(self, position: Point) -> Self {
        self.transformed(Affine::translate(position.to_vec2()))
    }

    /// Applies `transform` after the group's own.
    pub fn transformed(self, transform: Affine) -> Self {
        Self { transform: transform * self.transform, ..self }
    }

    pub fn clipped(self, geometry: impl Into<Geometry>) -> Self {
        self.clipped_by(geometry.into(), FillRule::NonZero)
    }

    pub fn clipped_by(self, geometry: Geometry, rule: FillRule) -> Self {
        Self { clip: Some(Box::new(Clip { geometry, rule })), ..self }
    }

    pub fn tagged(self, tag: Tag) -> Self {
        Self { tag: Some(tag), ..self }
    }
}

impl<T: Into<Item>> From<T> for Frame {
    /// A frame of one item.
    fn from(item: T) -> Self {
        Self { items: vec![item.into()] }
    }
}

impl From<Group> for Item {
    fn from(group: Group) -> Self {
        Self::Group(group)
    }
}

impl From<TextRun> for Item {
    fn from(run: TextRun) -> Self {
        Self::Text(run)
    }
}

macro_rules! boxed_items {
    ($($variant:ident($type:ty)),*) => {$(
        impl From<$type> for Item {
            fn from(item: $type) -> Self {
                Self::$variant(Box::new(item))
            }
        }
    )*};
}

boxed_items!(
    Shape(Shape),
    Image(PlacedImage),
    Link(Link),
    Anchor(Anchor),
    Warning(crate::warning::Warning)
);
