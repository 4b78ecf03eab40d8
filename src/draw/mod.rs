//! What things look like in the box that layout has given them: lines, fills, shapes, pictures,
//! text art, form controls and embedded objects.
//!
//! Nothing here decides where a thing goes, and nothing here lays out paragraphs. A shape that
//! holds text only says where its text area is ([`Part::text_box`]).

mod adjust;
mod arrow;
mod assets;
mod budget;
mod decoration;
mod diagonal;
mod effects;
mod embedded;
mod figure;
mod fill;
mod form;
mod geometry;
mod gradient;
mod image;
mod line;
mod overhang;
mod parallel;
mod picture;
mod shape;
mod text_art;
mod warp;

use std::rc::Rc;

pub use overhang::margins;
pub use shape::{Part, parts, silhouette};

use self::assets::Assets;
use self::budget::Budget;
use crate::font::FontBook;
use crate::geometry::Area;
use crate::limits::Limits;
use crate::model::{
    self, BorderFill, CharShape, Color, Document, Fill, Form, Hu, ImageRef, Line, LineKind, Sides,
};
use crate::page::{Frame, Point, Rect, Shape, Size, blocks};
use crate::warning::{Warning, WarningKind};
use crate::work::{Limited, Work};

/// Draws the things of one document. It opens each embedded file once, and counts all that it
/// draws against the document's limits.
pub struct Drawer<'a> {
    document: &'a Document,
    fonts: &'a FontBook,
    limits: Limits,
    assets: Assets,
    budget: Budget,
}

impl<'a> Drawer<'a> {
    pub fn new(
        document: &'a Document,
        fonts: &'a FontBook,
        limits: Limits,
        work: Rc<Work>,
    ) -> Self {
        Self {
            document,
            fonts,
            limits,
            assets: Assets::default(),
            budget: Budget::new(limits, work),
        }
    }

    /// Adds whatever `draw` draws to `frame`, and counts it.
    pub fn add(&self, frame: &mut Frame, draw: impl FnOnce(&mut Frame)) -> Limited<()> {
        self.budget.add(frame, draw)
    }

    /// Draws a straight line.
    pub fn rule(&self, frame: &mut Frame, from: Point, to: Point, line: Line) -> Limited<()> {
        self.add(frame, |frame| line::rule(frame, from, to, line))
    }

    /// Draws the given sides of `rect`.
    pub fn border(&self, frame: &mut Frame, rect: Rect, sides: Sides<Option<Line>>) -> Limited<()> {
        self.add(frame, |frame| line::border(frame, rect, sides))
    }

    /// Draws the lines that cross a cell which fills `rect`.
    pub fn diagonals(&self, frame: &mut Frame, rect: Rect, look: &BorderFill) -> Limited<()> {
        self.add(frame, |frame| diagonal::draw(frame, rect, look))
    }

    /// Draws the fill, the shade and the highlighter behind characters that fill `bounds`.
    pub fn text_background(
        &self,
        frame: &mut Frame,
        shape: &CharShape,
        highlight: Option<Color>,
        bounds: Area,
    ) -> Limited<()> {
        if let Some(look) = shape.border_fill.and_then(|id| self.document.border_fills.get(id)) {
            self.fill(frame, bounds.rect(), &look.fill)?;
        }
        self.add(frame, |frame| decoration::shades(frame, shape, highlight, bounds))
    }

    /// Draws the lines under, over and through characters that fill `bounds`, with an underline at
    /// the height `under`.
    pub fn text_lines(
        &self,
        frame: &mut Frame,
        shape: &CharShape,
        bounds: Area,
        under: Hu,
    ) -> Limited<()> {
        let compatibility = self.document.compatibility;
        self.add(frame, |frame| decoration::lines(frame, shape, bounds, under, compatibility))
    }

    /// Draws the leader of a tab that fills `bounds`.
    pub fn leader(
        &self,
        frame: &mut Frame,
        shape: &CharShape,
        kind: LineKind,
        bounds: Area,
    ) -> Limited<()> {
        self.add(frame, |frame| decoration::leader(frame, shape, kind, bounds))
    }

    /// Paints the colour, hatch, gradient and picture of `fill` over `rect`.
    pub fn fill(&self, frame: &mut Frame, rect: Rect, fill: &Fill) -> Limited<()> {
        let surface = fill::Surface::of(rect);
        self.add(frame, |frame| fill::plain_color(frame, &surface, fill))?;
        if !fill::has_pattern(fill) {
            return Ok(());
        }
        self.budget.add_artwork(frame, None, |frame| fill::pattern(self, frame, &surface, fill))
    }

    /// Draws one part of a shape, without the text that it holds.
    pub fn part(&self, frame: &mut Frame, part: &Part) -> Limited<()> {
        self.budget.add_artwork(frame, Some(part.bounds()), |frame| part.draw(self, frame))
    }

    /// The data of `shape`, if it has been drawn and is a chart.
    pub fn chart_data(&self, shape: &model::Shape) -> Option<blocks::Chart> {
        embedded::chart_data(self, &shape.kind)
    }

    /// Draws the whole of a picture, stretched over `bounds`.
    pub fn image(&self, frame: &mut Frame, image: &ImageRef, bounds: Rect) -> Limited<()> {
        self.budget
            .add_artwork(frame, Some(bounds), |frame| image::paint(self, frame, image, bounds))
    }

    /// The size in points of a picture as it is, if it can be opened.
    pub fn image_size(&self, image: &ImageRef) -> Limited<Option<Size>> {
        let size = image::size(self, image);
        self.budget.pay_for_files()?;
        Ok(size)
    }

    /// Draws a form control over `bounds`.
    pub fn form(&self, frame: &mut Frame, form: &Form, bounds: Rect) -> Limited<()> {
        self.add(frame, |frame| form::draw(self, frame, form, bounds))
    }

    /// Stands in for an object of a kind that the reader knows only the name of.
    pub fn unknown(&self, frame: &mut Frame, name: &str, bounds: Rect) -> Limited<()> {
        self.add(frame, |frame| unknown(frame, bounds, name))
    }
}

/// Draws a placeholder over `bounds`, and warns.
fn placeholder(frame: &mut Frame, bounds: Rect, kind: WarningKind, message: String) {
    frame.push(Shape::placeholder(bounds));
    frame.push(Warning::new(kind, message));
}

fn unsupported(frame: &mut Frame, bounds: Rect, what: &str) {
    placeholder(frame, bounds, WarningKind::Unsupported, format!("{what} is not drawn"));
}

fn unknown(frame: &mut Frame, bounds: Rect, name: &str) {
    unsupported(frame, bounds, &format!("an object of kind \"{name}\""));
}
