//! From the tree of `usvg` to a frame.

use kurbo::{PathEl, Shape as _};
use usvg::tiny_skia_path::{self, PathSegment};
use usvg::{ImageKind, Node, PaintOrder};

use super::paint::{self, affine};
use super::text::{self, Run};
use super::{ITEM_BYTES, MAX_DEPTH, Reading, SvgError};
use crate::bitmap::Bitmap;
use crate::limits::Limit;
use crate::page::{
    Affine, BezPath, FillRule, Frame, Group, Paint, PlacedImage, Point, Rect, Shape,
};

/// What a segment, a dash or a stop of a gradient counts as, in bytes of markup.
const SEGMENT_BYTES: usize = 10;

pub struct Converter<'a> {
    pub reading: &'a Reading<'a>,
    /// The text that the markers stand for.
    pub runs: &'a [Run],
}

impl Converter<'_> {
    /// Draws a group that lies `depth` groups deep.
    pub fn group(&self, group: &usvg::Group, depth: usize) -> Result<Frame, SvgError> {
        // One element can become a group for its place, one for its clip and one for its view.
        if depth > 3 * MAX_DEPTH {
            return Err(SvgError::TooDeep);
        }
        let mut frame = Frame::new();
        for node in group.children() {
            self.reading.spend(ITEM_BYTES)?;
            frame.append(match node {
                Node::Group(inner) => self.group(inner, depth + 1)?,
                Node::Path(path) if path.is_visible() => self.path(path, depth)?,
                Node::Image(image) if image.is_visible() => self.image(image)?,
                _ => continue,
            });
        }
        text::join_lines(&mut frame);
        for clip in std::iter::successors(group.clip_path(), |clip| clip.clip_path()) {
            frame = self.clipped(frame, clip.root(), affine(clip.transform()))?;
        }
        // Most masks are white shapes, which a clip draws exactly.
        if let Some(mask) = group.mask() {
            if mask.mask().is_some() || !is_opaque(mask.root(), mask.kind()) {
                self.reading.omit("the shades of its masks");
            }
            frame = self.clipped(frame, mask.root(), Affine::IDENTITY)?;
        }
        let (transform, opacity) = (affine(group.transform()), group.opacity().get());
        Ok(match transform {
            Affine::IDENTITY if opacity == 1.0 => frame,
            _ if !transform.is_finite() || !transform.determinant().is_normal() => Frame::new(),
            _ => Group { transform, opacity, ..Group::new(frame) }.into(),
        })
    }

    /// `frame` as far as it lies within the shapes of `shapes`.
    fn clipped(
        &self,
        frame: Frame,
        shapes: &usvg::Group,
        transform: Affine,
    ) -> Result<Frame, SvgError> {
        let (mut outline, mut rule) = (BezPath::new(), FillRule::NonZero);
        self.outline(shapes, transform, &mut outline, &mut rule)?;
        if outline.is_empty() {
            return Ok(Frame::new());
        }
        Ok(Group::new(frame).clipped_by(outline.into(), rule).into())
    }

    fn outline(
        &self,
        group: &usvg::Group,
        outer: Affine,
        outline: &mut BezPath,
        rule: &mut FillRule,
    ) -> Result<(), SvgError> {
        let transform = outer * affine(group.transform());
        for node in group.children() {
            match node {
                Node::Group(inner) => self.outline(inner, transform, outline, rule)?,
                Node::Path(path) if path.is_visible() && text::run_of(path).is_none() => {
                    // Shapes that turn the same way add up where they overlap.
                    let own = transform * self.geometry(path)?;
                    outline.extend(if own.area() < 0.0 { own.reverse_subpaths() } else { own });
                    *rule = path.fill().map_or(*rule, fill_rule);
                }
                Node::Image(image) => outline.extend(transform * bounds(image).to_path(0.0)),
                _ => {}
            }
        }
        Ok(())
    }

    fn geometry(&self, path: &usvg::Path) -> Result<BezPath, SvgError> {
        self.reading.spend(path.data().len() * SEGMENT_BYTES)?;
        let at = |point: tiny_skia_path::Point| Point::new(point.x.into(), point.y.into());
        let element = |segment| match segment {
            PathSegment::MoveTo(to) => PathEl::MoveTo(at(to)),
            PathSegment::LineTo(to) => PathEl::LineTo(at(to)),
            PathSegment::QuadTo(by, to) => PathEl::QuadTo(at(by), at(to)),
            PathSegment::CubicTo(first, second, to) => {
                PathEl::CurveTo(at(first), at(second), at(to))
            }
            PathSegment::Close => PathEl::ClosePath,
        };
        Ok(path.data().segments().map(element).collect())
    }

    fn path(&self, path: &usvg::Path, depth: usize) -> Result<Frame, SvgError> {
        let reading = self.reading;
        if let Some(run) = text::run_of(path).and_then(|index| self.runs.get(index)) {
            reading.spend(run.text.len() * SEGMENT_BYTES)?;
            let color = path.fill().map(|fill| paint::solid(fill.paint(), fill.opacity(), reading));
            return Ok(color.map(|color| run.draw(reading, color)).unwrap_or_default());
        }
        let (geometry, mut frame) = (self.geometry(path)?, Frame::new());
        let stroke = path.stroke().map(|stroke| paint::stroke(stroke, reading));
        if let Some(stroke) = stroke.as_ref().filter(|stroke| !stroke.dashes.is_empty()) {
            let mean = stroke.dashes.iter().sum::<f32>() / stroke.dashes.len() as f32;
            let size = geometry.control_box().size();
            let dashes = geometry.perimeter(size.max_side() / 100.0) / f64::from(mean);
            reading.spend(
                (dashes as usize).saturating_add(stroke.dashes.len()).saturating_mul(SEGMENT_BYTES),
            )?;
        }
        let stroked = stroke.map(|stroke| Shape::stroked(geometry.clone(), stroke));
        if let Some(fill) = path.fill() {
            let rule = fill_rule(fill);
            if let usvg::Paint::Pattern(pattern) = fill.paint() {
                let tiles = self.tiles(pattern, geometry.bounding_box(), depth)?;
                let filled = Group::new(tiles).clipped_by(geometry.into(), rule);
                frame.push(Group { opacity: fill.opacity().get(), ..filled });
            } else if let Some(paint) = paint::fill(fill.paint(), fill.opacity(), reading) {
                if let Paint::Gradient(gradient) = &paint {
                    reading.spend(gradient.stops.len() * SEGMENT_BYTES)?;
                }
                frame.push(Shape { rule, ..Shape::filled(geometry, paint) });
            }
        }
        frame.items.extend(stroked.map(Into::into));
        if path.paint_order() == PaintOrder::StrokeAndFill {
            frame.items.reverse();
        }
        Ok(frame)
    }

    /// As many tiles of a pattern as cover `area`.
    fn tiles(&self, pattern: &usvg::Pattern, area: Rect, depth: usize) -> Result<Frame, SvgError> {
        let (tile, transform) = (pattern.rect(), affine(pattern.transform()));
        let [x, y, width, height] =
            [tile.x(), tile.y(), tile.width(), tile.height()].map(f64::from);
        let area = transform.inverse().transform_rect_bbox(area);
        let range =
            |from: f64, to: f64, step: f64| (from / step).floor() as i32..(to / step).ceil() as i32;
        let mut frame = Frame::new();
        for column in range(area.x0 - x, area.x1 - x, width) {
            self.reading.spend(SEGMENT_BYTES)?;
            for row in range(area.y0 - y, area.y1 - y, height) {
                self.reading.spend(ITEM_BYTES)?;
                let corner = Point::new(x + f64::from(column) * width, y + f64::from(row) * height);
                let content = Group::new(self.group(pattern.root(), depth + 1)?);
                frame.push(
                    content
                        .clipped(Rect::new(0.0, 0.0, width, height))
                        .at(corner)
                        .transformed(transform),
                );
            }
        }
        Ok(frame)
    }

    fn image(&self, image: &usvg::Image) -> Result<Frame, SvgError> {
        let (ImageKind::JPEG(file)
        | ImageKind::PNG(file)
        | ImageKind::GIF(file)
        | ImageKind::WEBP(file)) = image.kind()
        else {
            return Ok(Frame::new());
        };
        self.reading.spend(file.len())?;
        let (rect, limit) = (bounds(image), self.reading.limits.get(Limit::PicturePixels));
        let bitmap = Bitmap::new(file.to_vec(), limit).ok();
        if bitmap.as_ref().is_none_or(Bitmap::is_cut) {
            self.reading.omit("a picture in it that is damaged or past the picture-pixels limit");
        }
        Ok(bitmap.map_or_else(
            || Shape::placeholder(rect).into(),
            |bitmap| PlacedImage { bitmap, rect }.into(),
        ))
    }
}

fn bounds(image: &usvg::Image) -> Rect {
    Rect::new(0.0, 0.0, image.size().width().into(), image.size().height().into())
}

fn fill_rule(fill: &usvg::Fill) -> FillRule {
    match fill.rule() {
        usvg::FillRule::NonZero => FillRule::NonZero,
        usvg::FillRule::EvenOdd => FillRule::EvenOdd,
    }
}

/// Whether all that a mask draws lets the content through whole.
fn is_opaque(group: &usvg::Group, kind: usvg::MaskType) -> bool {
    let lets_through = |fill: &usvg::Fill| {
        fill.opacity().get() == 1.0
            && matches!(fill.paint(), usvg::Paint::Color(color)
                if kind == usvg::MaskType::Alpha || *color == usvg::Color::white())
    };
    group.opacity().get() == 1.0
        && group.children().iter().all(|node| match node {
            Node::Group(inner) => is_opaque(inner, kind),
            Node::Path(path) => path.stroke().is_none() && path.fill().is_some_and(lets_through),
            _ => false,
        })
}
