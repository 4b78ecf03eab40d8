//! The drawing state, and what records do to it.

use rustc_hash::FxHashMap;

use super::blit::Overlay;
use super::clip::{Canvas, ClipRegion};
use super::figure::Inversion;
use super::mapping::Mapping;
use super::objects::{Brush, Object, Pen};
use super::palette::DEFAULT_PALETTE;
use super::text::Font;
use crate::font::FontBook;
use crate::limits::{Limit, Limits};
use crate::page::{Affine, BezPath, Color, FillRule, Frame, Geometry, Item, Point, Rect, Size};
use crate::warning::{Warning, WarningKind};

/// So many points of a path cost as much as one record.
const POINTS_PER_RECORD: usize = 8;

/// What `SaveDC` saves.
#[derive(Clone)]
pub struct State {
    pub mapping: Mapping,
    pub clip: ClipRegion,
    pub pen: Option<Pen>,
    pub brush: Option<Brush>,
    pub font: Font,
    /// The number of the selected palette in the table of objects.
    pub palette: u32,
    pub text_color: Color,
    pub text_align: u32,
    pub background: Color,
    /// The gaps of text and hatches are filled with the background.
    pub opaque: bool,
    pub rule: FillRule,
    /// How pens and brushes combine with what is there: a binary raster operation.
    pub mix: u32,
    pub clockwise: bool,
    /// The current position, in logical coordinates.
    pub position: Point,
}

impl Default for State {
    fn default() -> Self {
        Self {
            mapping: Mapping::default(),
            clip: ClipRegion::default(),
            pen: Pen::new(0, 0.0, Color::BLACK),
            brush: Some(Brush::Solid(Color::WHITE)),
            font: Font::default(),
            palette: DEFAULT_PALETTE,
            text_color: Color::BLACK,
            text_align: 0,
            background: Color::WHITE,
            opaque: true,
            rule: FillRule::EvenOdd,
            mix: super::figure::COPY_PEN,
            clockwise: false,
            position: Point::ZERO,
        }
    }
}

/// What a metafile is played on. It draws in points.
pub struct Device<'a> {
    pub fonts: &'a FontBook,
    pub limits: &'a Limits,
    pub size: Size,
    pub state: State,
    pub objects: FxHashMap<u32, Object>,
    /// The path of the last path bracket, in points.
    pub path: BezPath,
    /// Figures go into `path` instead of being drawn.
    pub in_bracket: bool,
    /// `path` is the outline of a stroke, whose overlaps are inside it under either fill rule.
    pub widened: bool,
    pub inversion: Inversion,
    /// Bitmaps that the next may still combine with.
    pub overlay: Option<Overlay>,
    /// The pixels decoded so far.
    pub pixels: u64,
    /// How many metafiles lie around this one.
    pub depth: u8,
    /// Something was left out with a warning.
    pub incomplete: bool,
    saved: Vec<State>,
    canvas: Canvas,
    work: u64,
}

impl<'a> Device<'a> {
    pub fn new(fonts: &'a FontBook, size: Size, limits: &'a Limits) -> Self {
        Self {
            fonts,
            limits,
            size,
            state: State::default(),
            objects: FxHashMap::default(),
            path: BezPath::new(),
            in_bracket: false,
            widened: false,
            inversion: Inversion::default(),
            overlay: None,
            pixels: 0,
            depth: 0,
            incomplete: false,
            saved: Vec::new(),
            canvas: Canvas::default(),
            work: 0,
        }
    }

    /// An empty device that has only what this one has left of the limits.
    pub fn fresh(&self, size: Size) -> Self {
        let (work, pixels, depth) = (self.work, self.pixels, self.depth);
        Self { work, pixels, depth, ..Self::new(self.fonts, size, self.limits) }
    }

    /// Takes over what a device that came from [`Self::fresh`] has spent and left out.
    pub fn take_costs(&mut self, other: &Self) {
        (self.work, self.pixels) = (other.work, other.pixels);
        self.incomplete |= other.incomplete;
    }

    /// Whether nothing has been drawn.
    pub fn is_blank(&self) -> bool {
        self.canvas.is_empty() && self.overlay.is_none()
    }

    /// Counts work that is still to be done, and says whether the limit allows it.
    pub fn afford(&mut self, points: usize) -> bool {
        self.spend(points);
        self.within_limit()
    }

    /// Counts a record, and says whether the limit allows it.
    pub fn admit(&mut self) -> bool {
        self.afford(POINTS_PER_RECORD)
    }

    /// Counts the points of a path or the characters of a text.
    pub fn spend(&mut self, points: usize) {
        self.work = self.work.saturating_add(points as u64);
    }

    fn within_limit(&self) -> bool {
        self.work / POINTS_PER_RECORD as u64 <= self.limits.get(Limit::MetafileRecords)
    }

    /// The picture, unless it went over the limit.
    pub fn finish(mut self) -> Option<Frame> {
        self.flush_overlay();
        self.within_limit().then(|| self.canvas.finish())
    }

    /// From logical coordinates to points.
    pub fn transform(&self) -> Affine {
        self.state.mapping.transform()
    }

    /// Draws an item, in points, under the current clip.
    pub fn push(&mut self, item: impl Into<Item>) {
        self.flush_overlay();
        let cost = self.canvas.push(item.into(), &self.state.clip);
        self.spend(cost);
    }

    pub fn flush_overlay(&mut self) {
        if let Some((item, clip)) = self.overlay.take().map(Overlay::finish) {
            let cost = self.canvas.push(item, &clip);
            self.spend(cost);
        }
    }

    pub fn warn(&mut self, what: &str) {
        self.incomplete = true;
        self.push(Warning::new(
            WarningKind::Unsupported,
            format!("{what} in a metafile is not drawn"),
        ));
    }

    /// Says that the records end before the picture does.
    pub fn warn_of_damage(&mut self) {
        self.push(Warning::new(
            WarningKind::Damaged,
            "a metafile is cut short, and only its start is drawn",
        ));
    }

    pub fn save(&mut self) {
        self.spend(POINTS_PER_RECORD);
        self.saved.push(self.state.clone());
    }

    /// Goes back to a saved state: a negative `level` counts from the last, a positive one from the first.
    pub fn restore(&mut self, level: i32) {
        let index = match level {
            ..0 => self.saved.len().checked_sub(level.unsigned_abs() as usize),
            _ => (level as usize).checked_sub(1).filter(|index| *index < self.saved.len()),
        };
        if let Some(state) = index.and_then(|index| self.saved.drain(index..).next()) {
            self.state = state;
        }
    }

    pub fn select(&mut self, object: Option<Object>) {
        match object {
            Some(Object::Pen(pen)) => self.state.pen = pen,
            Some(Object::Brush(brush)) => self.state.brush = brush,
            Some(Object::Font(font)) => self.state.font = font,
            Some(Object::Region(region)) => self.select_region(Some(region)),
            Some(Object::Palette(_) | Object::FromPalette(..) | Object::Other) | None => {}
        }
    }

    /// Replaces the clip with a region in logical coordinates, or with none.
    pub fn select_region(&mut self, region: Option<BezPath>) {
        self.state.clip.reset();
        if let Some(region) = region {
            self.spend(region.elements().len());
            self.state.clip.intersect((self.transform() * region).into(), FillRule::NonZero);
        }
    }

    /// Moves the clip by a logical distance.
    pub fn shift_clip(&mut self, by: Point) {
        self.spend(self.state.clip.complexity());
        self.state.clip.shift(self.transform() * by - self.transform() * Point::ZERO);
    }

    pub fn set_fill_mode(&mut self, mode: u32) {
        self.state.rule = if mode == 2 { FillRule::NonZero } else { FillRule::EvenOdd };
    }

    /// A logical rectangle in points.
    pub fn area(&self, rect: Rect) -> Geometry {
        Geometry::Rect(rect).transformed(self.transform())
    }
}
