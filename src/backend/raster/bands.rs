//! Drawing a page in horizontal bands, from the top.
//!
//! The pixels of a whole page take megabytes, and just touching that much new memory takes longer than
//! drawing its text. One band stays in the processor's cache, and its memory serves for all of them.
//!
//! Text and rules are cheap to draw in part, so a band may end within them. Any other item lies in
//! one band, however high that makes it, and is drawn once.

use std::ops::{ControlFlow, Range};

use tiny_skia::{IntSize, Pixmap};

use super::Cache;
use super::canvas::{Canvas, needs_layer};
use super::shape::Snapped;
use crate::backend::{MITER_LIMIT, is_drawable};
use crate::page::{Affine, Frame, Item, Rect, Shape, TextRun};
use crate::warning::Warning;

/// A band has so many rows, unless an item holds it together. At 150 dpi they take half a megabyte.
const ROWS: u32 = 96;
/// Text that may reach over more rows than this is kept in one band, so that none is drawn often.
const MOST_ROWS_OF_CUT_TEXT: f64 = 320.0;
/// Rounding, smoothing and the least width of lines carry ink up to so many pixels further.
const MARGIN: f64 = 3.0;

/// The items of a page, sorted out for drawing it band by band.
pub struct Bands<'a> {
    size: (u32, u32),
    items: Vec<Placed<'a>>,
    cache: &'a Cache,
}

/// An item, and the rows that it may put ink on.
struct Placed<'a> {
    item: &'a Item,
    transform: Affine,
    rows: Range<u32>,
    can_be_cut: bool,
}

impl<'a> Bands<'a> {
    /// `None` if the page is larger than a pixmap can be.
    pub fn new(
        frame: &'a Frame,
        transform: Affine,
        size: (u32, u32),
        cache: &'a Cache,
    ) -> Option<Self> {
        i32::try_from(size.0).ok()?.checked_mul(4).and(i32::try_from(size.1).ok())?;
        let mut bands = Self { size, items: Vec::new(), cache };
        bands.add(frame, transform);
        Some(bands)
    }

    /// The width and the height of the page in pixels.
    pub fn size(&self) -> (u32, u32) {
        self.size
    }

    /// What is drawn, apart from the content of layers.
    pub fn items(&self) -> impl Iterator<Item = &'a Item> {
        self.items.iter().map(|placed| placed.item)
    }

    fn add(&mut self, frame: &'a Frame, transform: Affine) {
        let height = f64::from(self.size.1);
        for item in &frame.items {
            let (bounds, can_be_cut) = match item {
                Item::Group(group) => {
                    let own = transform * group.transform;
                    match &group.clip {
                        _ if !is_drawable(own) => continue,
                        _ if !needs_layer(group) => {
                            self.add(&group.frame, own);
                            continue;
                        }
                        Some(clip) => (own.transform_rect_bbox(clip.geometry.bounds()), false),
                        None => (Rect::new(0.0, 0.0, 1.0, height), false),
                    }
                }
                Item::Text(run) => {
                    let bounds = transform.transform_rect_bbox(reach_of_text(run));
                    (bounds, bounds.height() <= MOST_ROWS_OF_CUT_TEXT)
                }
                Item::Shape(shape) => match Snapped::of(shape, transform) {
                    Some(snapped) => (snapped.bounds(), true),
                    None => (transform.transform_rect_bbox(reach_of_shape(shape)), false),
                },
                Item::Image(image) => (transform.transform_rect_bbox(image.rect), false),
                Item::Link(_) | Item::Anchor(_) | Item::Warning(_) => continue,
            };
            let rows =
                (bounds.y0 - MARGIN).max(0.0) as u32..(bounds.y1 + MARGIN).min(height) as u32;
            if !rows.is_empty() {
                self.items.push(Placed { item, transform, rows, can_be_cut });
            }
        }
    }

    /// The rows of each band.
    fn cut(&self) -> impl Iterator<Item = Range<u32>> {
        let whole = self.items.iter().filter(|placed| !placed.can_be_cut);
        let mut whole: Vec<_> = whole.map(|placed| placed.rows.clone()).collect();
        whole.sort_unstable_by_key(|rows| rows.start);
        let (mut whole, mut start) = (whole.into_iter().peekable(), 0);
        std::iter::from_fn(move || {
            let mut end = (start + ROWS).min(self.size.1);
            while let Some(rows) = whole.next_if(|rows| rows.start < end) {
                end = end.max(rows.end);
            }
            (start < end).then(|| std::mem::replace(&mut start, end)..end)
        })
    }

    /// Gives the pixels of each band to `take`, until that breaks, and returns what was lost.
    pub fn draw(&self, mut take: impl FnMut(&[[u8; 4]]) -> ControlFlow<()>) -> Vec<Warning> {
        let (mut data, mut warnings) = (Vec::new(), Vec::new());
        for Range { start, end } in self.cut() {
            data.clear();
            data.resize(self.size.0 as usize * (end - start) as usize * 4, u8::MAX);
            let size = IntSize::from_wh(self.size.0, end - start);
            let pixmap = size.and_then(|size| Pixmap::from_vec(data, size));
            let pixmap = pixmap.expect("the page's size was checked");
            let mut canvas =
                Canvas { pixmap, corner: (0, start as i32), cache: self.cache, warnings };
            for placed in
                self.items.iter().filter(|own| own.rows.start < end && own.rows.end > start)
            {
                canvas.item(placed.item, placed.transform);
            }
            (data, warnings) = (canvas.pixmap.take(), canvas.warnings);
            if take(data.as_chunks().0).is_break() {
                break;
            }
        }
        warnings
    }
}

/// A box that all the ink of a run lies in.
fn reach_of_text(run: &TextRun) -> Rect {
    // A font may state its box wrongly, and that of a variable one is only for its usual weight.
    let any_glyph = run.face.bounds_of_all().union(Rect::new(-0.25, -1.25, 1.5, 0.5));
    let (mut left, mut right, mut widest) = (0.0_f32, 0.0_f32, 0.0_f32);
    for glyph in &run.glyphs {
        (left, right, widest) = (left.min(glyph.x), right.max(glyph.x), widest.max(glyph.width));
    }
    let transform =
        run.style.glyph_transform().pre_scale_non_uniform(widest.into(), run.height.into());
    let ink = transform.transform_rect_bbox(any_glyph) + run.origin.to_vec2();
    let stroke = run.style.stroke.map_or(0.0, |(_, width)| f64::from(width));
    Rect { x0: ink.x0 + f64::from(left), x1: ink.x1 + f64::from(right), ..ink }
        .inflate(stroke, stroke)
}

/// A box that all the ink of a shape lies in, even the points of its sharpest corners.
fn reach_of_shape(shape: &Shape) -> Rect {
    let reach = shape.stroke.as_ref().map_or(0.0, |line| line.width / 2.0 * f64::from(MITER_LIMIT));
    shape.geometry.bounds().inflate(reach, reach)
}
