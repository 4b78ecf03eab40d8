//! Pens, brushes and fonts.

use std::rc::Rc;

use super::dib::Dib;
use super::text::Font;
use crate::page::{BezPath, Cap, Color, HatchKind, Join, Stroke};
use crate::parse::bytes::Bytes;

/// The width in points of the thinnest pen.
pub const HAIRLINE: f64 = 0.24;
/// The length in points of one step of a thin pen's dashes.
const DASH_STEP: f64 = 0.75;

/// An entry of a metafile's table of objects.
#[derive(Clone)]
pub enum Object {
    Pen(Option<Pen>),
    Brush(Option<Brush>),
    Font(Font),
    /// In logical coordinates.
    Region(BezPath),
    Palette(Rc<[Color]>),
    /// A pen or brush that takes its colour from this place in the palette when it is selected.
    FromPalette(u16, Box<Object>),
    /// It takes up a place in the table and has no effect.
    Other,
}

impl Object {
    /// One of the objects that every device has, by its number.
    pub fn stock(number: u32) -> Self {
        let grey = |level| Color::rgb(level, level, level);
        match number {
            0..=4 => Self::Brush(Some(Brush::Solid(grey([255, 192, 128, 64, 0][number as usize])))),
            5 => Self::Brush(None),
            6 => Self::Pen(Pen::new(0, 0.0, Color::WHITE)),
            7 => Self::Pen(Pen::new(0, 0.0, Color::BLACK)),
            8 => Self::Pen(None),
            10..=14 | 16 | 17 => Self::Font(Font::default()),
            _ => Self::Other,
        }
    }
}

/// A COLORREF.
pub fn color(bytes: &mut Bytes) -> Color {
    let [r, g, b, _] = bytes.array();
    Color::rgb(r, g, b)
}

#[derive(Clone, Copy)]
pub struct Pen {
    style: u32,
    /// In logical units; zero is as thin as can be.
    width: f64,
    pub color: Color,
}

impl Pen {
    /// The pen of a stored style, unless that is the one that draws nothing.
    pub fn new(style: u32, width: f64, color: Color) -> Option<Self> {
        const NULL: u32 = 5;
        (style & 0xF != NULL).then_some(Self { style, width: width.abs(), color })
    }

    /// The stroke, where a logical unit is `scale` points.
    pub fn stroke(&self, scale: f64) -> Stroke {
        let width = (self.width * scale).max(HAIRLINE);
        let pattern: &[f64] = match self.style & 0xF {
            1 => &[6.0, 2.0],
            2 | 8 => &[1.0, 2.0],
            3 => &[6.0, 2.0, 1.0, 2.0],
            4 => &[6.0, 2.0, 1.0, 2.0, 1.0, 2.0],
            7 => &[4.0, 3.0],
            _ => &[],
        };
        let cap = match self.style >> 8 & 0xF {
            0 => Cap::Round,
            1 => Cap::Square,
            _ => Cap::Butt,
        };
        let join = match self.style >> 12 & 0xF {
            0 => Join::Round,
            1 => Join::Bevel,
            _ => Join::Miter,
        };
        let dashes = pattern.iter().map(|steps| (steps * width.max(DASH_STEP)) as f32).collect();
        Stroke { color: self.color, width, cap, join, dashes }
    }
}

#[derive(Clone, Copy)]
pub enum Brush {
    Solid(Color),
    Hatched(HatchKind, Color),
    /// A pattern in the text and the background colour, with the share of the former.
    Stippled(f32),
}

impl Brush {
    /// The brush of a stored style, unless that is the one that draws nothing.
    pub fn new(style: u32, color: Color, hatch: u32) -> Option<Self> {
        match (style, HatchKind::ALL.get(hatch as usize)) {
            (1, _) => None,
            (2, Some(hatching)) => Some(Self::Hatched(*hatching, color)),
            _ => Some(Self::Solid(color)),
        }
    }

    /// A pattern of device pixels, which is so fine in print that only its mean colour shows.
    pub fn pattern(dib: Option<Dib>) -> Self {
        dib.and_then(|dib| dib.mean_color()).map_or(Self::Stippled(0.5), Self::Solid)
    }
}
