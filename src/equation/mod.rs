//! Typesetting Hancom's equation scripts.
//!
//! [`lexer`] and [`parser`] make a [`tree`] of the script, and [`layout`] makes
//! boxes of that. The result is then fitted into the box that the document stores.

mod keywords;
mod layout;
mod lexer;
mod parser;
mod tree;

use layout::{MarkKind, Piece, Style};
use parser::Fault;

use crate::font::FontBook;
use crate::model::{Equation, Extent, Hu};
use crate::page::{Affine, Frame, Group};
use crate::warning::{Warning, WarningKind};

/// The size of an equation that stores none.
const DEFAULT_SIZE: Hu = Hu(1000);
/// A stored width or height is believed if it is within this factor of ours.
const BELIEVABLE: f64 = 2.0;
/// The most that an equation is widened to fill its stored box.
const MOST_WIDENING: f64 = 1.3;
/// The share of its height that an equation may stand out of its box, whose edges it leaves blank.
const BLANK_EDGES: f64 = 0.1;
/// How many characters of a script a warning quotes.
const QUOTED: usize = 40;

/// An equation, laid out.
pub struct Typeset<'a> {
    source: &'a Equation,
    piece: Piece,
    fault: Option<Fault>,
    /// The box that it is drawn in.
    pub size: Extent,
    /// How far below the box's top the baseline lies.
    pub baseline: Hu,
}

impl<'a> Typeset<'a> {
    /// The equation at its natural size.
    pub fn new(fonts: &FontBook, source: &'a Equation) -> Self {
        let (tree, fault) = parser::parse(&source.script);
        let em = if source.size > Hu::ZERO { source.size } else { DEFAULT_SIZE };
        let piece = Style::new(fonts, em.pt(), source.color).line(&tree);
        let size = Extent::new(Hu::from_pt(piece.width), Hu::from_pt(piece.height()));
        Self { source, baseline: Hu::from_pt(piece.ascent), size, piece, fault }
    }

    /// Takes the `stored` box, unless a generator left it empty or made it up.
    pub fn fitted(self, stored: Extent) -> Self {
        let is_near = |stored: Hu, own: Hu| {
            (1.0 / BELIEVABLE..=BELIEVABLE).contains(&(stored.pt() / own.pt()))
        };
        if !is_near(stored.width, self.size.width) || !is_near(stored.height, self.size.height) {
            return self;
        }
        let baseline = match self.source.baseline {
            percent @ 1..=100 => stored.height.percent(percent),
            _ => self.baseline.scale(stored.height.0, self.size.height.0),
        };
        Self { size: stored, baseline, ..self }
    }

    pub fn script(&self) -> &'a str {
        &self.source.script
    }

    /// Draws the equation, with the top left corner of its box as the origin.
    pub fn paint(&self, fonts: &FontBook) -> Frame {
        let Piece { width, ascent, .. } = self.piece;
        let (room, height) = (self.size.width.pt(), self.piece.height());
        let wide = if width > 0.0 { (room / width).min(MOST_WIDENING) } else { 1.0 };
        let tall = (self.size.height.pt() / height * (1.0 + BLANK_EDGES)).min(1.0);
        // It sits on the stored baseline, as far as the box allows.
        let spare = self.size.height.pt() - height * tall;
        let slack = BLANK_EDGES * height;
        let top = (self.baseline.pt() - ascent * tall)
            .clamp(spare.min(0.0) - slack, spare.max(0.0) + slack);
        let transform =
            Affine::new([wide, 0.0, 0.0, tall, (room - width * wide) / 2.0, top + ascent * tall]);

        let mut frame = Frame::new();
        frame.push(Group::new(self.piece.paint(fonts)).transformed(transform));
        self.warnings().for_each(|warning| frame.push(warning));
        frame
    }

    fn warnings(&self) -> impl Iterator<Item = Warning> {
        let broken = self.fault.map(|fault| {
            let words =
                self.source.script.split_whitespace().flat_map(|word| word.chars().chain([' ']));
            let start: String = words.take(QUOTED).collect();
            let message =
                format!("the equation \"{}\" may be drawn wrongly: {fault}", start.trim_end());
            Warning::new(WarningKind::BrokenEquation, message)
        });
        let missing = self.piece.marks.iter().filter_map(|mark| match mark.kind {
            MarkKind::Glyph { glyph, char: Some(c), .. } if glyph.id == 0 => {
                Some(Warning::missing_glyph(c))
            }
            _ => None,
        });
        broken.into_iter().chain(missing)
    }
}
