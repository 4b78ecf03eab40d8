//! Drawing the objects that are not tables.

mod picture;
mod placeholder;
mod shape;

pub use picture::{Assets, paint_image};
use placeholder::placeholder;

use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::model::{Extent, Object, ObjectKind};
use crate::page::{ElementId, Frame, Group, Role, Tag};
use crate::warning::WarningKind;

/// Draws `object` into a box of `size` at the origin.
pub fn draw<'a>(ctx: &Context<'a>, object: &'a Object, size: Extent) -> Group {
    let mut frame = Frame::new();
    let bounds = Area::of(size).rect();
    let role = Role::Figure(object.description.as_str().into());
    let mut unsupported = |what: &str| {
        placeholder(&mut frame, bounds, WarningKind::Unsupported, format!("{what} is not drawn"));
    };
    match &object.kind {
        ObjectKind::Shape(shape) => shape::draw_top_level(ctx, &mut frame, shape, size),
        ObjectKind::Form(_) => unsupported("a form control"),
        ObjectKind::Unknown(name) => unsupported(&format!("an object of kind \"{name}\"")),
        ObjectKind::Table(_) | ObjectKind::Equation(_) => {}
    }
    Group::new(frame).tagged(Tag::Element(ElementId::of(object), role))
}
