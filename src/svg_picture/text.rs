//! The text of an SVG picture, which is set in our fonts and stays text.
//!
//! `usvg` would need its own fonts, and would give outlines. So we set each run of text here and
//! leave a small shape in its place. That marker comes back with the transform, clip, opacity and
//! fill that the text would have had, and the run is then drawn instead of it.

use std::ops::Range;
use std::rc::Rc;
use std::str::FromStr;

use svgtypes::{FontFamily, Length, LengthListParser, LengthUnit};

use super::css::Attributes;
use super::markup::Element;
use super::{ITEM_BYTES, Reading, SvgError};
use crate::font::{FontId, FontStyle};
use crate::model::FontFace;
use crate::page::{Color, Frame, Group, Item, Look, PlainText, Point, Rect, Tag, TextStyle};

/// The size of text that states none, in pixels.
pub const USUAL_SIZE: f64 = 16.0;
const MAX_SIZE: f64 = 10_000.0;
/// The most characters of a font's name.
const MAX_NAME_CHARS: usize = 100;
/// The box of a line reaches so many ems above its baseline and below it.
const LINE_BOX: (f64, f64) = (0.85, 0.15);

/// A marker has the number of its run, counted from [`FIRST_MARKER`], in this attribute. We draw
/// no miter limits, so it is free, and unlike an id it survives being copied by `use`.
pub const MARKER_ATTRIBUTE: &str = "stroke-miterlimit";
const FIRST_MARKER: usize = 100;

/// The marker of the run `index`.
pub fn marker(index: usize) -> Element {
    let number = (FIRST_MARKER + index).to_string();
    let attributes = [
        ("width", "1"),
        ("height", "1"),
        ("stroke", "black"),
        ("stroke-width", "1"),
        (MARKER_ATTRIBUTE, &number),
    ];
    let attributes = attributes.into_iter().map(|(name, value)| (name.into(), value.into()));
    Element { name: "rect", attributes: attributes.collect(), children: Vec::new() }
}

/// The index of the run that a path stands for, if it is a marker.
pub fn run_of(path: &usvg::Path) -> Option<usize> {
    (path.stroke()?.miterlimit().get() as usize).checked_sub(FIRST_MARKER)
}

/// The inherited properties of text.
#[derive(Clone)]
pub struct Style {
    family: Rc<str>,
    font: FontStyle,
    size: f64,
    spacing: f64,
    /// The share of a line's width that lies before its stated position.
    anchor: f64,
    /// How many ems the baseline lies below the stated position.
    drop: f64,
    /// The letters have an outline if their stroke has both a paint and a width.
    has_stroke_paint: bool,
    has_stroke_width: bool,
    /// Whether a line runs under, over or through the letters.
    is_decorated: bool,
}

impl Default for Style {
    fn default() -> Self {
        let font = FontStyle::default();
        Self {
            family: "Arial".into(),
            font,
            size: USUAL_SIZE,
            spacing: 0.0,
            anchor: 0.0,
            drop: 0.0,
            has_stroke_paint: false,
            has_stroke_width: true,
            is_decorated: false,
        }
    }
}

impl Style {
    /// This style with what the attributes of an element change.
    pub fn with(&self, attributes: &Attributes) -> Self {
        let get = |name: &str| {
            attributes.get(name).map(|value| value.trim()).filter(|value| *value != "inherit")
        };
        let length = |name| Some(pixels(Length::from_str(get(name)?).ok()?, self.size));
        let mut style = self.clone();
        style.size = length("font-size").map_or(self.size, |size| size.clamp(0.0, MAX_SIZE));
        style.spacing = length("letter-spacing").unwrap_or(self.spacing);
        if let Some(weight) = get("font-weight") {
            style.font.bold =
                weight.starts_with("bold") || weight.parse().is_ok_and(|n: u32| n >= 600);
        }
        if let Some(slant) = get("font-style") {
            style.font.italic = slant != "normal";
        }
        let families = get("font-family").and_then(|list| svgtypes::parse_font_families(list).ok());
        if let Some(family) = families.as_ref().and_then(|families| families.first()) {
            style.family = match family {
                FontFamily::Named(name) => {
                    String::from_iter(name.chars().take(MAX_NAME_CHARS)).into()
                }
                FontFamily::Serif => "Times New Roman".into(),
                FontFamily::Monospace => "Courier New".into(),
                _ => "Arial".into(),
            };
        }
        style.anchor = match get("text-anchor") {
            Some("middle") => 0.5,
            Some("end") => 1.0,
            Some(_) => 0.0,
            None => self.anchor,
        };
        // These shares of the em are those of common fonts.
        style.drop = match get("dominant-baseline").or(get("alignment-baseline")) {
            Some("middle") => 0.27,
            Some("central") => 0.35,
            Some("hanging") => 0.72,
            Some("text-before-edge" | "text-top") => 0.9,
            Some("text-after-edge" | "text-bottom" | "ideographic") => -0.2,
            Some(_) => 0.0,
            None => self.drop,
        };
        style.has_stroke_paint = get("stroke").map_or(self.has_stroke_paint, |own| own != "none");
        style.has_stroke_width =
            length("stroke-width").map_or(self.has_stroke_width, |width| width > 0.0);
        // An element cannot take away the line that one around it has asked for.
        style.is_decorated |= get("text-decoration").is_some_and(|own| own.contains("line"));
        style
    }
}

/// A length in pixels. A percentage is taken of the `em`, as it is for a font's size.
fn pixels(Length { number, unit }: Length, em: f64) -> f64 {
    const FURTHEST: f64 = 1e7;
    let unit = match unit {
        LengthUnit::Em => em,
        LengthUnit::Ex => em / 2.0,
        LengthUnit::Percent => em / 100.0,
        LengthUnit::In => 96.0,
        LengthUnit::Cm => 96.0 / 2.54,
        LengthUnit::Mm => 96.0 / 25.4,
        LengthUnit::Pt => 96.0 / 72.0,
        LengthUnit::Pc => 16.0,
        _ => 1.0,
    };
    (number * unit).clamp(-FURTHEST, FURTHEST)
}

/// Text in one style that goes on from one point.
pub struct Run {
    pub text: String,
    font: FontId,
    size: f64,
    spacing: f64,
    origin: Point,
}

impl Run {
    fn set(&self, reading: &Reading, color: Color) -> PlainText {
        let look = Look::new(self.font, TextStyle::new(self.size, color));
        PlainText::set(reading.fonts, &self.text, |_| look, |_, width| width + self.spacing)
    }

    pub fn draw(&self, reading: &Reading, color: Color) -> Frame {
        if self.size <= 0.0 {
            return Frame::new();
        }
        let set = self.set(reading, color);
        let bounds = Rect::new(0.0, -LINE_BOX.0 * self.size, set.width, LINE_BOX.1 * self.size);
        let line = Group::new(set.draw(reading.fonts, self.origin));
        line.tagged(Tag::Line(bounds + self.origin.to_vec2())).into()
    }
}

/// Makes one line of each row of runs that go on from each other, so that words are extracted whole.
pub fn join_lines(frame: &mut Frame) {
    frame.items.dedup_by(|next, last| {
        let (
            Item::Group(Group { tag: Some(Tag::Line(more)), frame: run, .. }),
            Item::Group(Group { tag: Some(Tag::Line(bounds)), frame: line, .. }),
        ) = (next, last)
        else {
            return false;
        };
        let reach = more.height() / 2.0;
        let goes_on = (more.x0 - bounds.x1).abs() < reach && (more.y1 - bounds.y1).abs() < reach;
        if goes_on {
            *bounds = bounds.union(*more);
            line.append(std::mem::take(run));
        }
        goes_on
    });
}

/// The `x`, `y`, `dx` and `dy` that an open element has left for its next characters.
type Positions = [std::vec::IntoIter<f64>; 4];

/// Places the runs of `text` elements, one after another.
pub struct Setter<'a> {
    reading: &'a Reading<'a>,
    pub runs: Vec<Run>,
    /// Of the elements that are open, from the outermost.
    positions: Vec<Positions>,
    /// The width and height that percentages of a position refer to.
    viewport: [f64; 2],
    pen: Point,
    /// The first of the runs that are anchored together, where they begin, and their anchor.
    chunk: (usize, f64, f64),
    /// White space counts once, and not at all at the start or the end of a text.
    has_letters: bool,
    owes_space: bool,
}

impl<'a> Setter<'a> {
    pub fn new(reading: &'a Reading<'a>) -> Self {
        Self {
            reading,
            runs: Vec::new(),
            positions: Vec::new(),
            viewport: [0.0; 2],
            pen: Point::ZERO,
            chunk: (0, 0.0, 0.0),
            has_letters: false,
            owes_space: false,
        }
    }

    /// Takes the size that percentages refer to from the attributes of the root.
    pub fn set_viewport(&mut self, root: &Attributes) {
        let view = root.get("viewBox").and_then(|text| svgtypes::ViewBox::from_str(text).ok());
        let side = |name| Some(pixels(Length::from_str(root.get(name)?).ok()?, USUAL_SIZE));
        let stated = ["width", "height"].map(|name| side(name).unwrap_or(0.0));
        self.viewport = view.map_or(stated, |view| [view.w, view.h]);
    }

    pub fn is_open(&self) -> bool {
        !self.positions.is_empty()
    }

    /// Opens a `text` element, or one inside it.
    pub fn enter(&mut self, attributes: &Attributes, style: &Style) {
        if !self.is_open() {
            (self.pen, self.has_letters, self.owes_space) = (Point::ZERO, false, false);
            self.chunk = (self.runs.len(), 0.0, style.anchor);
        }
        let is_vertical =
            attributes.get("writing-mode").is_some_and(|mode| mode.starts_with(['t', 'v']));
        if is_vertical || attributes.contains_key("rotate") {
            self.reading.omit("the turning of its letters");
        }
        let list = |(name, axis): (&str, usize)| {
            let lengths = LengthListParser::from(attributes.get(name).map_or("", String::as_str));
            let resolve = |length: Length| {
                let is_share = length.unit == LengthUnit::Percent;
                pixels(length, if is_share { self.viewport[axis] } else { style.size })
            };
            Vec::from_iter(lengths.map_while(Result::ok).map(resolve)).into_iter()
        };
        self.positions.push([("x", 0), ("y", 1), ("dx", 0), ("dy", 1)].map(list));
    }

    pub fn leave(&mut self) {
        self.positions.pop();
        if !self.is_open() {
            self.anchor_chunk();
        }
    }

    /// Sets `text` at the pen, and returns the indices of its runs.
    pub fn add(&mut self, text: &str, style: &Style) -> Result<Range<usize>, SvgError> {
        let face = FontFace { name: style.family.to_string(), ..FontFace::default() };
        let (first, font) = (self.runs.len(), self.reading.fonts.font(&face, style.font));
        let mut open: Option<Run> = None;
        for c in text.chars() {
            if c.is_ascii_whitespace() {
                self.owes_space = self.has_letters;
                continue;
            }
            self.reading.spend(ITEM_BYTES)?;
            // The space between two lines belongs to neither of them.
            let is_new_line =
                self.positions.last().is_some_and(|own| own[0].len() > 0) && open.is_none();
            let space = (std::mem::take(&mut self.owes_space) && !is_new_line).then_some(' ');
            for c in space.into_iter().chain([c]) {
                let [x, y, dx, dy] = self.next_position();
                if x.or(y).or(dx).or(dy).is_some() {
                    self.close(open.take());
                }
                if x.or(y).is_some() {
                    self.anchor_chunk();
                    self.chunk = (self.runs.len(), x.unwrap_or(self.pen.x), style.anchor);
                }
                self.pen.x = x.unwrap_or(self.pen.x) + dx.unwrap_or(0.0);
                self.pen.y = y.unwrap_or(self.pen.y) + dy.unwrap_or(0.0);
                let Style { size, spacing, drop, .. } = *style;
                let origin = self.pen + (0.0, drop * size);
                open.get_or_insert(Run { text: String::new(), font, size, spacing, origin })
                    .text
                    .push(c);
            }
            self.has_letters = true;
        }
        self.close(open);
        let has_lines = style.is_decorated || (style.has_stroke_paint && style.has_stroke_width);
        if has_lines && self.runs.len() > first {
            self.reading.omit("the outlines and underlines of its text");
        }
        Ok(first..self.runs.len())
    }

    /// A character uses up a position of every open element, and the innermost one counts.
    fn next_position(&mut self) -> [Option<f64>; 4] {
        [0, 1, 2, 3].map(|which| {
            self.positions.iter_mut().fold(None, |outer, lists| lists[which].next().or(outer))
        })
    }

    fn close(&mut self, run: Option<Run>) {
        if let Some(run) = run {
            self.pen.x += run.set(self.reading, Color::BLACK).width;
            self.runs.push(run);
        }
    }

    /// Moves the runs since the last stated position so that their anchor lies on it.
    fn anchor_chunk(&mut self) {
        let (first, start, anchor) = self.chunk;
        let shift = (self.pen.x - start) * anchor;
        self.runs[first..].iter_mut().for_each(|run| run.origin.x -= shift);
    }
}
