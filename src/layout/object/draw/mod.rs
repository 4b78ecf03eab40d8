//! Drawing the objects that are not tables.

mod adjust;
mod arrow;
mod assets;
mod budget;
mod effects;
mod embedded;
mod figure;
mod form;
mod geometry;
mod image;
mod overhang;
mod picture;
mod pixels;
mod shape;
mod text_art;
mod warp;

pub use assets::Assets;
pub use image::{image_size, paint_image};
pub use overhang::margins;
pub use shape::silhouette;

use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::layout::work::Task;
use crate::model::{Extent, Object, ObjectKind};
use crate::page::{ElementId, Frame, Group, Rect, Role, Shape, Tag};
use crate::warning::{Warning, WarningKind};

/// Draws `object` into a box of `size` at the origin.
pub fn draw<'a>(ctx: &Context<'a>, object: &'a Object, size: Extent) -> Group {
    let mut frame = Frame::new();
    let bounds = Area::of(size).rect();
    ctx.work.spend(Task::Glance, object.description.len());
    let role = Role::Figure(object.description.as_str().into());
    match &object.kind {
        ObjectKind::Shape(shape) => shape::draw_top_level(ctx, &mut frame, object, shape, bounds),
        ObjectKind::Form(control) => form::draw(ctx, &mut frame, control, bounds),
        ObjectKind::Unknown(name) => unknown(&mut frame, bounds, name),
        ObjectKind::Table(_) | ObjectKind::Equation(_) => {}
    }
    Group::new(frame).tagged(Tag::Element(ElementId::of(object), role))
}

/// Draws a placeholder over `bounds`, and warns.
fn placeholder(frame: &mut Frame, bounds: Rect, kind: WarningKind, message: String) {
    frame.push(Shape::placeholder(bounds));
    frame.push(Warning::new(kind, message));
}

fn unsupported(frame: &mut Frame, bounds: Rect, what: &str) {
    placeholder(frame, bounds, WarningKind::Unsupported, format!("{what} is not drawn"));
}

/// Stands in for an object of a kind that the reader knows only the name of.
fn unknown(frame: &mut Frame, bounds: Rect, name: &str) {
    unsupported(frame, bounds, &format!("an object of kind \"{name}\""));
}
