//! Backgrounds.

use super::gradient;
use crate::layout::context::Context;
use crate::layout::object::{image_size, paint_image};
use crate::model::{Fill, ImageFill, ImageFillMode};
use crate::page::{Affine, FillRule, Frame, Geometry, Group, Paint, Point, Rect, Shape, Size};

/// The distance in points between the lines of a hatch: eight screen pixels.
const HATCH_SPACING: f64 = 6.0;
/// The most tiles of one fill. Smaller tiles than that allows are enlarged.
const MAX_TILES: f64 = 2500.0;

/// An area to fill.
pub struct Region {
    pub geometry: Geometry,
    pub rule: FillRule,
    /// The box that gradients and pictures are fitted to, before `transform` turns or flips it.
    pub bounds: Rect,
    pub transform: Affine,
}

impl Region {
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

/// Paints the layers of `fill` over `rect`.
pub fn fill_rect(ctx: &Context, frame: &mut Frame, rect: Rect, fill: &Fill) {
    let (rule, transform) = (FillRule::NonZero, Affine::IDENTITY);
    fill_region(ctx, frame, &Region { geometry: rect.into(), rule, bounds: rect, transform }, fill);
}

/// Paints the layers of `fill` over `region`.
pub fn fill_region(ctx: &Context, frame: &mut Frame, region: &Region, fill: &Fill) {
    if let Some(color) = fill.color.filter(|color| color.a > 0 && fill.gradient.is_none()) {
        frame.push(region.filled(color));
    }
    if fill.hatch.is_some() || fill.gradient.is_some() || fill.image.is_some() {
        ctx.assets.budget.draw(ctx, frame, |frame| patterns(ctx, frame, region, fill));
    }
}

/// Paints the layers above the plain colour.
fn patterns(ctx: &Context, frame: &mut Frame, region: &Region, fill: &Fill) {
    if let Some(hatch) = fill.hatch {
        let lines = hatch.kind.lines(region.geometry.bounds(), HATCH_SPACING, hatch.color);
        frame.push(region.clip(lines.into()));
    }
    if let Some(blend) = &fill.gradient {
        gradient::paint(frame, region, blend);
    }
    if let Some(image) = fill.image.as_ref().filter(|fill| fill.image.data.is_some()) {
        let pictures = pictures(ctx, image, region.bounds);
        let fits = image.mode == ImageFillMode::Stretch && region.transform == Affine::IDENTITY;
        match region.geometry {
            Geometry::Rect(_) if fits => frame.append(pictures),
            _ => frame.push(region.clip_upright(pictures)),
        }
    }
}

/// The copies of a picture that cover `area`, which they may reach beyond.
fn pictures(ctx: &Context, fill: &ImageFill, area: Rect) -> Frame {
    let mut frame = Frame::new();
    match image_size(ctx, &fill.image) {
        Some(size) => tiles(fill.mode, size, area)
            .for_each(|tile| paint_image(ctx, &mut frame, &fill.image, tile)),
        None => paint_image(ctx, &mut frame, &fill.image, area),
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
