//! Typesetting Hancom's equation scripts.
//!
//! [`lexer`] and [`parser`] make a [`tree`] of the script, and [`layout`] makes
//! boxes of that. The result is then fitted into the box that the document stores.
//! [`latex`] writes the same tree for Markdown and JSON.

mod keywords;
mod latex;
mod layout;
mod lexer;
mod parser;
mod spelling;
mod tree;

use layout::{MarkKind, Piece, Style};
use parser::Fault;

use crate::font::FontBook;
use crate::model::{Equation, Extent, Hu};
use crate::page::{Affine, Frame, Group, Tag};
use crate::warning::{Warning, WarningKind};

/// The size of an equation that stores none.
const DEFAULT_SIZE: Hu = Hu(1000);
/// A stored width or height is believed if it is within this factor of ours.
const BELIEVABLE: f64 = 2.0;
/// The most that an equation is widened to fill its stored box.
const MOST_WIDENING: f64 = 1.3;
/// The share of its height that an equation may stand out of its box, whose edges it leaves blank.
const BLANK_EDGES: f64 = 0.1;
/// Our measures are hardly ever so wrong that the true box is smaller than this share of ours.
const STALE_PERCENT: i32 = 88;
/// How many characters of a script a warning quotes.
const QUOTED: usize = 40;

/// A script as LaTeX, as far as it makes sense.
pub fn to_latex(script: &str) -> String {
    latex::write(&parser::parse(script).0)
}

/// An equation, laid out.
pub struct Typeset<'a> {
    source: &'a Equation,
    tree: tree::Node,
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
        Self { source, baseline: Hu::from_pt(piece.ascent), size, tree, piece, fault }
    }

    /// Takes the `stored` box, unless a generator left it empty, made it up or changed the script.
    pub fn fitted(self, stored: Extent) -> Self {
        let is_near = |stored: Hu, own: Hu| {
            (1.0 / BELIEVABLE..=BELIEVABLE).contains(&(stored.pt() / own.pt()))
        };
        // Hancom sets an equation anew when it opens a file. A box that is too small in both directions
        // was made for a shorter script. Inferred from one document.
        let is_stale = stored.width < self.size.width.percent(STALE_PERCENT)
            && stored.height < self.size.height.percent(STALE_PERCENT);
        let fits = is_near(stored.width, self.size.width)
            && is_near(stored.height, self.size.height)
            && !is_stale;
        let is_placeholder =
            self.piece.marks.is_empty() && stored.width.min(stored.height) > Hu::ZERO;
        if !fits && !is_placeholder {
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
        let spelled = Tag::Spelled(spelling::spell(&self.tree).into());
        frame.push(Group::new(self.piece.paint(fonts)).transformed(transform).tagged(spelled));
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::Color;
    use crate::font::Fonts;

    fn typeset<T>(script: &str, size: i32, inspect: impl FnOnce(Typeset) -> T) -> T {
        let source = Equation {
            script: script.into(),
            size: Hu(size),
            color: Color::BLACK,
            ..Equation::default()
        };
        inspect(Typeset::new(&FontBook::new(&Fonts::default()), &source))
    }

    /// The characters that a script draws.
    fn drawn(script: &str) -> String {
        let char = |kind: &MarkKind| match *kind {
            MarkKind::Glyph { char, .. } => char,
            MarkKind::Rule(_) => None,
        };
        typeset(script, 1000, |equation| {
            equation.piece.marks.iter().filter_map(|mark| char(&mark.kind)).collect()
        })
    }

    #[test]
    fn sizes_are_those_that_hancom_stores() {
        let cases = [
            ("x", 900, 525, 900),
            ("a+b", 900, 1752, 900),
            ("g(-1)", 900, 2577, 900),
            ("m^2", 900, 1125, 1050),
            ("a_2", 900, 750, 1078),
            ("1 over 4", 900, 900, 2070),
            ("sqrt 2", 900, 1503, 1035),
            ("sum_{k=1}^{5} a_{k}`", 1100, 2695, 2963),
            ("lim _{n` -> ` INF } {} `S _{n}", 900, 2739, 1662),
            ("int _{1} ^{3} {} g(x)dx", 900, 4305, 2298),
        ];
        for (script, size, width, height) in cases {
            let own = typeset(script, size, |equation| equation.size);
            let is_near = |own: Hu, stored: i32| (own.0 - stored).abs() * 50 <= stored;
            assert!(is_near(own.width, width) && is_near(own.height, height), "{script}: {own:?}");
        }
    }

    #[test]
    fn keywords_need_no_space_after_them() {
        assert_eq!(drawn("rmbarDP"), "DP");
        assert_eq!(drawn("piover7"), "π7");
        assert_eq!(drawn("1TIMES10 cdotscdots"), "1×10⋯⋯");
        assert_eq!(drawn("g_coll rmNe total"), "gcollNetotal");
    }

    #[test]
    fn case_tells_some_keywords_apart() {
        assert_eq!(drawn("gamma Gamma GAMMA rarrow RARROW deg DEG INF"), "γΓΓ→⇒deg°∞");
    }

    #[test]
    fn a_fraction_takes_one_term_on_each_side() {
        assert_eq!(parser::parse("1 over 3a + 2").0, parser::parse("1 over 3a+2").0);
        let height = |script| typeset(script, 1000, |equation| equation.size.height);
        assert_eq!(height("1 over 3a + 1 over 2b"), height("1 over 2"));
    }

    #[test]
    fn every_symbol_has_a_glyph() {
        let script = keywords::names().collect::<Vec<_>>().join(" x ");
        let is_missing = |warning: &Warning| warning.kind() == WarningKind::MissingGlyph;
        assert_eq!(typeset(&script, 1000, |equation| equation.warnings().find(is_missing)), None);
    }
}
