//! Pens.

use kurbo::PathEl;

use super::brush::Brush;
use super::record::{Unit, float, matrix, sized};
use crate::metafile::clip::FARTHEST;
use crate::metafile::device::Device;
use crate::metafile::figure::StrokeDetails;
use crate::metafile::objects::HAIRLINE;
use crate::page::{Affine, Cap, FillRule, Geometry, Join, Shape, Stroke, Vec2};
use crate::parse::bytes::Bytes;

/// The most marks and gaps of a dash pattern.
const MAX_DASHES: usize = 64;
/// The length in points of the shortest mark or gap.
const MIN_DASH: f64 = 0.05;
/// The alignment of a pen that draws inside its figure.
const INSET: u32 = 1;

pub struct Pen {
    brush: Brush,
    width: f64,
    unit: Unit,
    cap: Cap,
    join: Join,
    /// Marks and gaps in turn, in widths of the pen.
    dashes: Vec<f64>,
    /// How far into them a line starts, in widths of the pen.
    dash_offset: f64,
    miter_limit: f64,
    /// The line lies inside a closed figure, not across its edge.
    inset: bool,
    /// What the pen has and a stroke of a page list has not.
    left_out: Option<&'static str>,
}

impl Pen {
    pub fn read(data: Bytes, device: &mut Device) -> Option<Self> {
        let data = &mut data.at(8);
        let (flags, unit, width) = (data.flags(), Unit::new(data.u32()), float(data));
        let transform = if flags.has(0) { matrix(data) } else { Affine::IDENTITY };
        // Each flag announces one more field.
        let [start_cap, end_cap, join, miter_limit, style, dash_cap, dash_offset] =
            [1, 2, 3, 4, 5, 6, 7].map(|bit| if flags.has(bit) { data.u32() } else { 0 });
        let [miter_limit, dash_offset] =
            [miter_limit, dash_offset].map(|bits| float(&mut Bytes(&bits.to_le_bytes())));
        let list = |bit, data: &mut Bytes| {
            let count = if flags.has(bit) { data.u32() } else { 0 };
            data.list(count, float)
        };
        let mut dashes = list(8, data);
        let inset = flags.has(9) && data.u32() == INSET;
        let stripes = list(10, data);
        for _custom_cap in [11, 12].into_iter().filter(|bit| flags.has(*bit)) {
            sized(data);
        }
        let has_long_pattern = dashes.len() > MAX_DASHES;
        dashes.truncate(MAX_DASHES);
        if dashes.is_empty() {
            dashes = match style {
                1 => vec![3.0, 1.0],
                2 => vec![1.0, 1.0],
                3 => vec![3.0, 1.0, 1.0, 1.0],
                4 => vec![3.0, 1.0, 1.0, 1.0, 1.0, 1.0],
                _ => Vec::new(),
            };
        }
        let left_out = if start_cap.max(end_cap) > 0x10 {
            Some("the arrowhead or other mark at the end of a line")
        } else if has_long_pattern {
            Some("the end of a very long pattern of dashes")
        } else {
            (stripes.len() > 2).then_some("the gap within a double line")
        };
        let cap = match if dashes.is_empty() { start_cap.max(end_cap) } else { dash_cap } {
            1 => Cap::Square,
            2 | 3 => Cap::Round,
            _ => Cap::Butt,
        };
        let join = match join {
            1 => Join::Bevel,
            2 => Join::Round,
            _ => Join::Miter,
        };
        let width = width.abs() * transform.determinant().abs().sqrt();
        let miter_limit =
            if flags.has(4) { miter_limit.max(1.0) } else { StrokeDetails::USUAL.miter_limit };
        let brush = Brush::read(*data, device)?;
        Some(Self {
            brush,
            width,
            unit,
            cap,
            join,
            dashes,
            dash_offset,
            miter_limit,
            inset,
            left_out,
        })
    }

    pub fn brush(&self) -> &Brush {
        &self.brush
    }

    /// Draws along a figure in points.
    pub fn stroke(&self, figure: Geometry, dpi: Vec2, device: &mut Device) {
        let to_points = match self.unit {
            Unit::World => device.transform(),
            unit => device.state.mapping.output.pre_scale(unit.pixels(dpi).x),
        };
        let width = (self.width * to_points.determinant().abs().sqrt()).max(HAIRLINE);
        if !width.is_finite() {
            return;
        }
        // The caps of a dash lie within its length here, and are added to it in a page list.
        let caps = if self.cap == Cap::Butt { 0.0 } else { 1.0 };
        let dashes = self.dashes.iter().zip([-caps, caps].into_iter().cycle());
        let dashes = dashes
            .map(|(length, caps)| ((length + caps) * width).clamp(MIN_DASH, FARTHEST) as f32)
            .collect();
        let stroke =
            Stroke { color: self.brush.color(), width, cap: self.cap, join: self.join, dashes };
        device.spend(self.dashes.len());
        if let Some(what) = self.left_out {
            device.warn(what);
        }
        let details = self.details(&stroke);
        if self.inset && matches!(figure.to_path().elements().last(), Some(PathEl::ClosePath)) {
            // The inner half of a line of twice the width.
            let before = device.state.clip.clone();
            device.state.clip.intersect(figure.clone(), FillRule::EvenOdd);
            self.paint(figure, Stroke { width: 2.0 * width, ..stroke }, details, device);
            device.state.clip = before;
        } else {
            self.paint(figure, stroke, details, device);
        }
    }

    /// The pen's details, as far as they show in this stroke.
    fn details(&self, stroke: &Stroke) -> StrokeDetails {
        let mut details = StrokeDetails::USUAL;
        if stroke.join == Join::Miter && stroke.width > HAIRLINE {
            details.miter_limit = self.miter_limit;
        }
        let period: f64 = stroke.dashes.iter().copied().map(f64::from).sum();
        if period > 0.0 {
            // An odd number of marks and gaps repeats only after two rounds.
            details.dash_offset = (self.dash_offset * stroke.width).rem_euclid(2.0 * period);
        }
        details
    }

    /// Draws a stroke, or fills its outline if a stroke of a page list cannot look like it.
    fn paint(&self, figure: Geometry, stroke: Stroke, details: StrokeDetails, device: &mut Device) {
        match self.brush {
            Brush::Solid(color) if color.a == 0 => {}
            Brush::Solid(_) if details == StrokeDetails::USUAL => {
                device.push(Shape::stroked(figure, stroke))
            }
            _ => {
                let outline = device.outline(&figure.to_path(), &stroke, details);
                self.brush.fill(outline.into(), FillRule::NonZero, device);
            }
        }
    }
}
