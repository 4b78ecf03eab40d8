//! Drawing the items of one page.

use krilla::geom::{PathBuilder, Size};
use krilla::num::NormalizedF32;
use krilla::surface::Surface;
use krilla::tagging::{Artifact, ContentTag, SpanTag};

use super::navigation::PlacedLink;
use super::structure::{Owner, Place};
use super::{Resources, paint};
use crate::backend::{as_translation, is_drawable, undecodable};
use crate::page::{
    Affine, Color, Frame, Geometry, Group, Item, Paint, PlacedImage, Shape, Stroke, TextRun, Vec2,
};
use crate::warning::Warning;

/// Draws on one page.
pub struct Painter<'a, 'r> {
    surface: Surface<'a>,
    resources: &'r mut Resources,
    batch: Option<(Ink, PathBuilder)>,
    /// Whose marked content is open.
    marked: Option<Owner>,
    /// Drawing goes into a transparency group, which is marked as a whole.
    in_layer: bool,
    painted: Painted,
}

/// What is left to do for a page once it is drawn.
#[derive(Default)]
pub struct Painted {
    pub links: Vec<PlacedLink>,
    pub warnings: Vec<Warning>,
}

/// An opaque paint. Neighbouring shapes that share one are written as one path.
#[derive(PartialEq)]
enum Ink {
    Fill(Color),
    Stroke(Stroke),
}

impl Ink {
    fn of(shape: &Shape) -> Option<Self> {
        match (&shape.fill, &shape.stroke, &shape.geometry) {
            (None, Some(stroke), _) if stroke.color.a == 255 => Some(Self::Stroke(stroke.clone())),
            (Some(Paint::Solid(color)), None, Geometry::Rect(rect))
                if color.a == 255 && !rect.is_zero_area() =>
            {
                Some(Self::Fill(*color))
            }
            _ => None,
        }
    }
}

impl<'a, 'r> Painter<'a, 'r> {
    pub fn new(surface: Surface<'a>, resources: &'r mut Resources) -> Self {
        let painted = Painted::default();
        Self { surface, resources, batch: None, marked: None, in_layer: false, painted }
    }

    pub fn paint(mut self, frame: &Frame) -> Painted {
        self.frame(frame, Affine::IDENTITY, Place::ROOT);
        self.settle();
        self.painted
    }

    fn frame(&mut self, frame: &Frame, transform: Affine, place: Place) {
        for item in &frame.items {
            match item {
                Item::Group(group) => self.group(group, transform * group.transform, place),
                Item::Text(run) => self.text(run, transform, place),
                Item::Shape(shape) => self.shape(shape, transform, place),
                Item::Image(image) => self.image(image, transform, place),
                Item::Link(link) => self.painted.links.push(PlacedLink {
                    rect: transform.transform_rect_bbox(link.rect),
                    target: link.target.clone(),
                    place,
                }),
                Item::Anchor(_) | Item::Warning(_) => {}
            }
        }
    }

    fn group(&mut self, group: &Group, transform: Affine, mut place: Place) {
        if !is_drawable(transform) {
            return;
        }
        if let (Some(structure), Some(tag)) = (&mut self.resources.structure, &group.tag) {
            place = structure.enter(place, tag);
        }
        let Some(clip) = &group.clip else { return self.layer(group, transform, place) };
        let mut path = PathBuilder::new();
        paint::trace(&mut path, &clip.geometry, transform, true);
        if let Some(path) = path.finish() {
            self.settle();
            self.surface.push_clip_path(&path, &paint::rule(clip.rule));
            self.layer(group, transform, place);
            self.settle();
            self.surface.pop();
        }
    }

    /// Draws a group's content at the group's opacity.
    fn layer(&mut self, group: &Group, transform: Affine, place: Place) {
        let Some(opacity) = NormalizedF32::new(group.opacity).filter(|o| o.get() < 1.0) else {
            return self.frame(&group.frame, transform, place);
        };
        self.flush();
        self.mark(place.content_owner());
        let was_in_layer = std::mem::replace(&mut self.in_layer, true);
        self.surface.push_opacity(opacity);
        self.frame(&group.frame, transform, place);
        self.flush();
        self.surface.pop();
        self.in_layer = was_in_layer;
    }

    fn shape(&mut self, shape: &Shape, transform: Affine, place: Place) {
        self.mark(place.shape_owner());
        let offset = as_translation(transform);
        if let Some(ink) = offset.and_then(|_| Ink::of(shape)) {
            if self.batch.as_ref().is_some_and(|(open, _)| *open != ink) {
                self.flush();
            }
            let (_, path) = self.batch.get_or_insert_with(|| (ink, PathBuilder::new()));
            return paint::trace(path, &shape.geometry, transform, true);
        }

        // A move goes into the coordinates; any other transform also shapes the stroke.
        self.flush();
        let folded = Affine::translate(offset.unwrap_or(Vec2::ZERO));
        let mut path = PathBuilder::new();
        paint::trace(&mut path, &shape.geometry, folded, offset.is_some());
        let fill = shape.fill.as_ref().map(|fill| paint::fill(fill, shape.rule, folded));
        let Some(path) = path.finish().filter(|_| fill.is_some() || shape.stroke.is_some()) else {
            return;
        };
        self.surface.set_fill(fill);
        self.surface.set_stroke(shape.stroke.as_ref().map(paint::stroke));
        let rest = if offset.is_some() { Affine::IDENTITY } else { transform };
        paint::transformed(&mut self.surface, rest, |surface| surface.draw_path(&path));
    }

    fn text(&mut self, run: &TextRun, transform: Affine, place: Place) {
        if run.style.fill.is_none() && run.style.stroke.is_none() {
            return;
        }
        if run.text.is_empty() || !self.resources.fonts.can_embed(&run.face) {
            return self.shape(&run.to_shape(&run.glyphs), transform, place);
        }
        self.flush();
        self.mark(place.content_owner());
        self.resources.fonts.draw(&mut self.surface, run, transform);

        // PDF/A forbids the missing glyph in text, so it is a shape in every file.
        if run.glyphs.iter().any(|glyph| glyph.id == 0) {
            let boxes = run.to_shape(run.glyphs.iter().filter(|glyph| glyph.id == 0));
            self.shape(&boxes, transform, place);
        }
    }

    fn image(&mut self, placed: &PlacedImage, transform: Affine, place: Place) {
        let rect = placed.rect.abs();
        let image = match self.resources.images.get(&placed.bitmap) {
            Ok(image) => image.clone(),
            Err(error) => {
                self.painted.warnings.push(undecodable(error));
                return self.shape(&Shape::placeholder(rect), transform, place);
            }
        };
        let Some(size) = Size::from_wh(rect.width() as f32, rect.height() as f32) else { return };
        self.flush();
        self.mark(place.shape_owner());
        let transform = transform.pre_translate(rect.origin().to_vec2());
        paint::transformed(&mut self.surface, transform, |surface| surface.draw_image(image, size));
    }

    /// Draws the batched shapes.
    fn flush(&mut self) {
        let Some((ink, path)) = self.batch.take() else { return };
        let Some(path) = path.finish() else { return };
        let (fill, stroke) = match ink {
            Ink::Fill(color) => (Some(paint::solid(color)), None),
            Ink::Stroke(stroke) => (None, Some(paint::stroke(&stroke))),
        };
        self.surface.set_fill(fill);
        self.surface.set_stroke(stroke);
        self.surface.draw_path(&path);
    }

    /// In a tagged file, makes what is drawn next belong to `owner`.
    fn mark(&mut self, owner: Owner) {
        if self.resources.structure.is_none() || self.in_layer || self.marked == Some(owner) {
            return;
        }
        self.settle();
        self.marked = Some(owner);
        match (owner, &mut self.resources.structure) {
            (Owner::Element(element), Some(structure)) => {
                let content = self.surface.start_tagged(ContentTag::Span(SpanTag::empty()));
                structure.add_content(element, content);
            }
            (owner, _) => {
                let artifact = Artifact::with_kind(owner.artifact_type());
                self.surface.start_tagged(ContentTag::Artifact(artifact));
            }
        }
    }

    /// Ends the batch and the marked content, neither of which may cross a change of clip.
    fn settle(&mut self) {
        self.flush();
        if !self.in_layer && self.marked.take().is_some() {
            self.surface.end_tagged();
        }
    }
}
