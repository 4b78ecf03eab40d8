//! Backgrounds.

use super::Drawer;
use super::{gradient, image};
use crate::model::{Fill, ImageFill, ImageFillMode};
use crate::page::{Affine, FillRule, Frame, Geometry, Group, Paint, Point, Rect, Shape, Size};

/// The distance in points between the lines of a hatch: eight screen pixels.
const HATCH_SPACING: f64 = 6.0;
/// The most tiles of one fill. Smaller tiles than that allows are enlarged.
const MAX_TILES: f64 = 2500.0;

/// An area to fill.
pub struct Surface {
    pub geometry: Geometry,
    pub rule: FillRule,
    /// The box that gradients and pictures are fitted to, before `transform` turns or flips it.
    pub bounds: Rect,
    pub transform: Affine,
}

impl Surface {
    /// An upright rectangle.
    pub fn of(rect: Rect) -> Self {
        Self {
            geometry: rect.into(),
            rule: FillRule::NonZero,
            bounds: rect,
            transform: Affine::IDENTITY,
        }
    }

    pub(super) fn filled(&self, paint: impl Into<Paint>) -> Shape {
        Shape { rule: self.rule, ..Shape::filled(self.geometry.clone(), paint) }
    }

    pub(super) fn clip(&self, frame: Frame) -> Group {
        Group::new(frame).clipped_by(self.geometry.clone(), self.rule)
    }

    /// Clips content that is drawn in the coordinates of `bounds`.
    pub(super) fn clip_upright(&self, frame: Frame) -> Group {
        self.clip(Group::new(frame).transformed(self.transform).into())
    }
}

/// Paints the lowest layer of `fill`, unless a gradient would hide it.
pub fn plain_color(frame: &mut Frame, surface: &Surface, fill: &Fill) {
    if let Some(color) = fill.color.filter(|color| color.a > 0 && fill.gradient.is_none()) {
        frame.push(surface.filled(color));
    }
}

/// Whether `fill` has any layer above its plain colour.
pub fn has_pattern(fill: &Fill) -> bool {
    fill.hatch.is_some() || fill.gradient.is_some() || fill.image.is_some()
}

/// Paints the layers above the plain colour: a hatch, a gradient and a picture.
pub fn pattern(drawer: &Drawer, frame: &mut Frame, surface: &Surface, fill: &Fill) {
    if let Some(hatch) = fill.hatch {
        let lines = hatch.kind.lines(surface.geometry.bounds(), HATCH_SPACING, hatch.color);
        frame.push(surface.clip(lines.into()));
    }
    if let Some(blend) = &fill.gradient {
        gradient::paint(frame, surface, blend);
    }
    if let Some(image) = fill.image.as_ref().filter(|fill| fill.image.data.is_some()) {
        let pictures = pictures(drawer, image, surface.bounds);
        let fits = image.mode == ImageFillMode::Stretch && surface.transform == Affine::IDENTITY;
        match surface.geometry {
            Geometry::Rect(_) if fits => frame.append(pictures),
            _ => frame.push(surface.clip_upright(pictures)),
        }
    }
}

/// The copies of a picture that cover `area`, which they may reach beyond.
fn pictures(drawer: &Drawer, fill: &ImageFill, area: Rect) -> Frame {
    let mut frame = Frame::new();
    match image::size(drawer, &fill.image) {
        Some(size) => tiles(fill.mode, size, area)
            .for_each(|tile| image::paint(drawer, &mut frame, &fill.image, tile)),
        None => image::paint(drawer, &mut frame, &fill.image, area),
    }
    frame
}

/// Where the copies of a picture of `size` go.
fn tiles(mode: ImageFillMode, size: Size, area: Rect) -> impl Iterator<Item = Rect> {
    use ImageFillMode::*;
    let (across, down) =
        (matches!(mode, Tile | TileTop | TileBottom), matches!(mode, Tile | TileLeft | TileRight));
    let (wide, high) = (area.width() / size.width, area.height() / size.height);
    let size = match mode {
        Stretch => area.size(),
        Zoom => size * wide.min(high),
        _ if across || down => {
            size * (wide.max(high) / MAX_TILES).max((wide * high / MAX_TILES).sqrt()).max(1.0)
        }
        _ => size,
    };
    let x = match mode {
        Centre | CentreTop | CentreBottom | Zoom => 0.5,
        TileRight | RightCentre | RightTop | RightBottom => 1.0,
        _ => 0.0,
    };
    let y = match mode {
        Centre | LeftCentre | RightCentre | Zoom => 0.5,
        TileBottom | CentreBottom | LeftBottom | RightBottom => 1.0,
        _ => 0.0,
    };
    let first = Point::new(
        area.x0 + x * (area.width() - size.width),
        area.y0 + y * (area.height() - size.height),
    );
    let count =
        |repeats: bool, room: f64, step: f64| if repeats { (room / step).ceil() as u32 } else { 1 };
    let (columns, rows) =
        (count(across, area.width(), size.width), count(down, area.height(), size.height));
    (0..rows).flat_map(move |row| {
        let step = move |column| (f64::from(column) * size.width, f64::from(row) * size.height);
        (0..columns).map(move |column| Rect::from_origin_size(first + step(column), size))
    })
}
