//! Drawing the items of one page.

use super::Shared;
use super::canvas::{Canvas, Stream};
use super::marks::{Marks, Owner, Place};
use super::navigation::PlacedLink;
use super::pieces::{Piece, pieces};
use super::text::TextWriter;
use crate::backend::{as_translation, is_drawable, undecodable};
use crate::page::{
    Affine, Color, FillRule, Frame, Geometry, Gradient, Group, Item, Page, Paint, PlacedImage,
    Shape, Stroke, TextRun,
};
use crate::warning::{Warning, WarningKind};

/// PDF/A lets a stream save 28 states, of which one shape may need three.
const MOST_NESTED_CLIPS: usize = 24;

/// A page that is drawn, and what is left to do for it.
pub struct Painted<'a> {
    pub stream: Stream<'a>,
    pub marks: Option<Marks<'a>>,
    pub links: Vec<PlacedLink<'a>>,
    pub warnings: Vec<Warning>,
}

/// Draws a page, with marks for the structure tree if the file is `tagged`.
pub fn paint<'a>(page: &'a Page, shared: &Shared<'a>, tagged: bool) -> Painted<'a> {
    let mut painter = Painter {
        shared,
        canvas: Canvas::default(),
        text: TextWriter::default(),
        batch: None,
        marks: tagged.then(Marks::default),
        marked: None,
        in_layer: false,
        links: Vec::new(),
        warnings: Vec::new(),
    };
    painter.canvas.tokens.matrix(super::upright(page)).operator("cm");
    painter.frame(&page.frame, Affine::IDENTITY, Place::ROOT);
    painter.settle();
    let Painter { canvas, marks, links, warnings, .. } = painter;
    Painted { stream: canvas.finish(), marks, links, warnings }
}

struct Painter<'s, 'a> {
    shared: &'s Shared<'a>,
    canvas: Canvas<'a>,
    text: TextWriter,
    /// What the current path will be painted with.
    batch: Option<Ink<'a>>,
    marks: Option<Marks<'a>>,
    /// Whose marked content is open.
    marked: Option<Owner>,
    /// Drawing goes into a layer, which is marked as a whole.
    in_layer: bool,
    links: Vec<PlacedLink<'a>>,
    warnings: Vec<Warning>,
}

/// An opaque paint. Neighbouring shapes that share one are written as one path.
#[derive(Clone, Copy, PartialEq)]
enum Ink<'a> {
    Fill(Color),
    Stroke(&'a Stroke),
}

impl<'a> Ink<'a> {
    fn of(shape: &'a Shape) -> Option<Self> {
        match (&shape.fill, &shape.stroke, &shape.geometry) {
            (None, Some(stroke), _) if stroke.color.a == 255 => Some(Self::Stroke(stroke)),
            (Some(Paint::Solid(color)), None, Geometry::Rect(rect))
                if color.a == 255 && !rect.is_zero_area() =>
            {
                Some(Self::Fill(*color))
            }
            _ => None,
        }
    }
}

impl<'a> Painter<'_, 'a> {
    fn frame(&mut self, frame: &'a Frame, transform: Affine, place: Place) {
        for item in &frame.items {
            match item {
                Item::Group(group) => self.group(group, transform * group.transform, place),
                Item::Text(run) => self.text(run, transform, place),
                Item::Shape(shape) => self.shape(shape, transform, place),
                Item::Image(image) => self.image(image, transform, place),
                Item::Link(link) => self.links.push(PlacedLink {
                    rect: transform.transform_rect_bbox(link.rect),
                    target: &link.target,
                    place,
                }),
                Item::Anchor(_) | Item::Warning(_) => {}
            }
        }
    }

    fn group(&mut self, group: &'a Group, transform: Affine, mut place: Place) {
        if !is_drawable(transform) {
            return;
        }
        if let (Some(marks), Some(tag)) = (&mut self.marks, &group.tag) {
            place = marks.enter(place, tag);
        }
        let Some(clip) = &group.clip else { return self.content(group, transform, place) };
        if is_traceable(&clip.geometry) {
            self.settle();
            self.canvas.save();
            self.canvas.trace::<2>(&clip.geometry, transform);
            self.canvas.clip(clip.rule);
            self.content(group, transform, place);
            self.settle();
            self.canvas.restore();
        }
    }

    /// Draws a group's items, in a layer if they are translucent or deep within clips.
    fn content(&mut self, group: &'a Group, transform: Affine, place: Place) {
        let alpha = (group.opacity * 255.0 + 0.5) as u8;
        if alpha == u8::MAX && self.canvas.depth() < MOST_NESTED_CLIPS {
            return self.frame(&group.frame, transform, place);
        }
        self.begin(place.content_owner());
        let outer = std::mem::take(&mut self.canvas);
        let was_in_layer = std::mem::replace(&mut self.in_layer, true);
        self.frame(&group.frame, transform, place);
        self.flush();
        self.in_layer = was_in_layer;
        let layer = std::mem::replace(&mut self.canvas, outer).finish();
        self.canvas.layer(layer, alpha);
    }

    fn shape(&mut self, shape: &'a Shape, transform: Affine, place: Place) {
        if !is_traceable(&shape.geometry) {
            return;
        }
        self.mark(place.shape_owner());
        if let Some(ink) = as_translation(transform).and_then(|_| Ink::of(shape)) {
            if self.batch != Some(ink) {
                self.flush();
                match ink {
                    Ink::Fill(color) => self.canvas.set_fill(color),
                    Ink::Stroke(stroke) => self.canvas.set_stroke(stroke),
                }
                self.batch = Some(ink);
            }
            return self.canvas.trace::<2>(&shape.geometry, transform);
        }
        self.flush();
        let fill = match &shape.fill {
            Some(Paint::Gradient(gradient)) => self.gradient(shape, gradient, transform),
            Some(Paint::Solid(color)) => Some(*color),
            None => None,
        };
        self.flat(shape, fill, transform);
    }

    /// Fills a shape with a gradient, or else returns the colour that the gradient comes to.
    fn gradient(&mut self, shape: &Shape, blend: &'a Gradient, transform: Affine) -> Option<Color> {
        let last = blend.stops.last().map_or(Color::WHITE, |stop| stop.1);
        let placed = transform * blend.transform;
        if blend.stops.len() < 2 || !is_drawable(placed) {
            return Some(last);
        }
        self.canvas.save();
        self.canvas.trace::<2>(&shape.geometry, transform);
        self.canvas.clip(shape.rule);
        self.canvas.set_opacity(last.a);
        self.canvas.shade(blend, placed);
        self.canvas.restore();
        None
    }

    /// Draws a shape by itself, with `fill` in place of its own.
    fn flat(&mut self, shape: &Shape, fill: Option<Color>, transform: Affine) {
        if (fill.is_none() && shape.stroke.is_none()) || !is_traceable(&shape.geometry) {
            return;
        }
        // Painted at once, a translucent stroke would knock the fill out from under it.
        if fill.is_some() && shape.stroke.as_ref().is_some_and(|stroke| stroke.color.a < 255) {
            self.flat(&Shape { stroke: None, ..shape.clone() }, fill, transform);
            return self.flat(shape, None, transform);
        }
        fill.into_iter().for_each(|color| self.canvas.set_fill(color));
        shape.stroke.iter().for_each(|stroke| self.canvas.set_stroke(stroke));
        let paint =
            |canvas: &mut Canvas| canvas.paint(fill.map(|_| shape.rule), shape.stroke.is_some());
        // A move goes into the coordinates; any other transform also shapes the stroke.
        if as_translation(transform).is_some() {
            self.canvas.trace::<2>(&shape.geometry, transform);
            paint(&mut self.canvas);
        } else {
            self.canvas.transformed(transform, |canvas| {
                canvas.trace::<4>(&shape.geometry, Affine::IDENTITY);
                paint(canvas);
            });
        }
    }

    /// Draws a shape that is no item of the page, and has no gradient.
    fn stand_in(&mut self, shape: &Shape, transform: Affine, place: Place) {
        self.begin(place.shape_owner());
        let fill = if let Some(Paint::Solid(color)) = shape.fill { Some(color) } else { None };
        self.flat(shape, fill, transform);
    }

    fn text(&mut self, run: &TextRun, transform: Affine, place: Place) {
        if run.style.fill.is_none() && run.style.stroke.is_none() {
            return;
        }
        if run.text.is_empty() {
            return self.stand_in(&run.to_shape(&run.glyphs), transform, place);
        }
        for piece in pieces(run) {
            self.piece(piece, transform, place);
        }
    }

    fn piece(&mut self, piece: Piece, transform: Affine, place: Place) {
        let Piece { run, glyphs, .. } = piece;
        let Some(font) = self.shared.fonts.get(piece) else {
            let family = run.face.family();
            let message = format!("the font {family} cannot be embedded, so its text is shapes");
            self.warnings.push(Warning::new(WarningKind::Unsupported, message));
            return self.stand_in(&run.to_shape(glyphs), transform, place);
        };
        self.begin(place.content_owner());
        self.text.draw(&mut self.canvas, font, piece, transform);

        // PDF/A forbids the missing glyph in text, so it is a shape in every file.
        if glyphs.iter().any(|glyph| glyph.id == 0) {
            let boxes = run.to_shape(glyphs.iter().filter(|glyph| glyph.id == 0));
            self.stand_in(&boxes, transform, place);
        }
    }

    fn image(&mut self, placed: &PlacedImage, transform: Affine, place: Place) {
        match self.shared.images.get(&placed.bitmap) {
            Ok(index) => {
                // A picture's first row is at the top of the unit square, where y is 1.
                let flip = Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, 1.0]);
                self.begin(place.shape_owner());
                self.canvas.image(index, transform * placed.transform((1, 1)) * flip);
            }
            Err(error) => {
                self.warnings.push(undecodable(error));
                self.stand_in(&Shape::placeholder(placed.rect.abs()), transform, place);
            }
        }
    }

    /// Makes ready for content of `owner` that joins no batch.
    fn begin(&mut self, owner: Owner) {
        self.flush();
        self.mark(owner);
    }

    /// Paints the batched shapes.
    fn flush(&mut self) {
        match self.batch.take() {
            Some(Ink::Fill(_)) => self.canvas.paint(Some(FillRule::NonZero), false),
            Some(Ink::Stroke(_)) => self.canvas.paint(None, true),
            None => {}
        }
    }

    /// In a tagged file, makes what is drawn next belong to `owner`.
    fn mark(&mut self, owner: Owner) {
        if self.marks.is_none() || self.in_layer || self.marked == Some(owner) {
            return;
        }
        self.settle();
        self.marked = Some(owner);
        if let Some(marks) = &mut self.marks {
            marks.begin(owner, self.canvas.outside_text());
        }
    }

    /// Ends the batch and the marked content, neither of which may cross a change of clip.
    fn settle(&mut self) {
        self.flush();
        if !self.in_layer && self.marked.take().is_some() {
            self.canvas.outside_text().operator("EMC");
        }
    }
}

/// Whether a geometry starts somewhere and goes on from there.
fn is_traceable(geometry: &Geometry) -> bool {
    let Geometry::Path(path) = geometry else { return true };
    matches!(path.elements(), [kurbo::PathEl::MoveTo(_), _, ..])
}
