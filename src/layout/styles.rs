//! The document's shared definitions as layout needs them: character shapes resolved to fonts and
//! sizes, with Hancom's arithmetic of advances, and tab stops in order.

use std::cell::OnceCell;

use crate::font::{FontBook, FontId, FontStyle};
use crate::geometry::LAYOUT_UNIT;
use crate::model::{
    CharShape, Color, Document, Hu, Id, Length, LineKind, Script, ScriptPosition, TabAlign, TabSet,
    TabStop,
};
use crate::page::{Look, TextStyle};

/// The style that page numbers are set in, where the document has it.
const PAGE_NUMBER_STYLE: &str = "쪽 번호";

/// The size of superscripts and subscripts, and their shifts, in percent.
const SCRIPT_SIZE: i32 = 64;
const SUPERSCRIPT_RISE: i32 = 44;
const SUBSCRIPT_DROP: i32 = 12;
/// The size and the rise of a note's mark, in percent.
const NOTE_MARK_SIZE: i32 = 75;
const NOTE_MARK_RISE: i32 = 21;

/// How the characters of one script are set in one character shape.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharStyle {
    pub font: FontId,
    /// The em of the glyphs.
    pub size: Hu,
    /// The em that blanks are parts of. A superscript or a subscript has small glyphs, but its
    /// spaces stay as wide as those of ordinary text. This is measured in four documents.
    em_of_blanks: Hu,
    /// The width of the glyphs, in percent.
    ratio: u8,
    /// Their letter spacing, in percent of their width.
    spacing: i8,
    /// The font is in Hancom's own format.
    hft: bool,
    /// How far their baseline lies below the line's.
    pub drop: Hu,
}

/// The room that a character takes.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Advance {
    /// With the gap.
    pub whole: Hu,
    /// The letter spacing after it, which need not fit on the line.
    pub gap: Hu,
}

impl Advance {
    pub fn solid(width: Hu) -> Self {
        Self { whole: width, gap: Hu::ZERO }
    }
}

impl CharStyle {
    fn new(document: &Document, fonts: &FontBook, shape: &CharShape, script: Script) -> Self {
        let face = &document.fonts[script][shape.font[script]];
        let style = FontStyle { bold: shape.bold, italic: shape.italic };
        let size = shape.size.percent(shape.relative_size[script]);
        let (scale, shift) = match shape.position {
            ScriptPosition::Normal => (100, 0),
            ScriptPosition::Superscript => (SCRIPT_SIZE, -SUPERSCRIPT_RISE),
            ScriptPosition::Subscript => (SCRIPT_SIZE, SUBSCRIPT_DROP),
        };
        let font = fonts.font(face, style);
        Self {
            font,
            hft: fonts.is_hft(font),
            size: size.percent(scale),
            em_of_blanks: size,
            ratio: shape.width_ratio[script],
            spacing: shape.letter_spacing[script],
            drop: size.percent(shift) + shape.size.percent(shape.offset[script]),
        }
    }

    /// This style at `percent` of its size.
    pub fn scaled(self, percent: i32) -> Self {
        let em_of_blanks = self.em_of_blanks.percent(percent);
        Self { size: self.size.percent(percent), em_of_blanks, ..self }
    }

    /// This style for the small raised number that refers to a note.
    pub fn as_note_mark(self) -> Self {
        Self { drop: self.drop - self.size.percent(NOTE_MARK_RISE), ..self.scaled(NOTE_MARK_SIZE) }
    }

    /// The advance of a glyph that is `ems` wide. Hancom rounds to its unit of layout at each step.
    #[inline]
    pub fn advance(&self, ems: f32) -> Advance {
        let narrowed = |units: i64| units * i64::from(self.ratio) / 100;
        let of_glyph = |em: i64| (em as f32 * ems + 0.5) as i64;
        let em = i64::from(self.size.0 / LAYOUT_UNIT);
        // The width ratio narrows a TrueType font as a whole, and an HFT font glyph by glyph.
        self.spaced(if self.hft { narrowed(of_glyph(em)) } else { of_glyph(narrowed(em)) })
    }

    /// The advance of a blank that is one of `parts` equal parts of the em.
    #[inline]
    pub fn blank(&self, parts: i32) -> Advance {
        let units = i64::from(self.em_of_blanks.0 / LAYOUT_UNIT / parts);
        self.spaced((units * i64::from(self.ratio) + 50) / 100)
    }

    #[inline]
    fn spaced(&self, units: i64) -> Advance {
        let hundredths = units * i64::from(self.spacing);
        let gap = (hundredths + 50 * hundredths.signum()) / 100;
        let length =
            |units: i64| Hu(units.clamp(i32::MIN.into(), i32::MAX.into()) as i32) * LAYOUT_UNIT;
        Advance { whole: length(units + gap), gap: length(gap) }
    }

    /// How its glyphs are drawn in `color`.
    pub fn text(&self, color: Color) -> TextStyle {
        TextStyle {
            scale_x: f32::from(self.ratio) / 100.0,
            ..TextStyle::new(self.size.pt(), color)
        }
    }

    /// The same for plain text.
    pub fn look(&self, color: Color) -> Look {
        Look { font: self.font, style: self.text(color), drop: self.drop.pt() }
    }
}

/// A tab stop, measured from the column's left edge.
#[derive(Clone, Copy)]
pub struct Stop {
    pub position: Hu,
    pub align: TabAlign,
    pub leader: Option<LineKind>,
}

/// The definitions of a document, each resolved when first used.
pub struct Styles<'a> {
    document: &'a Document,
    fonts: &'a FontBook,
    /// The character shape of the first style (바탕글).
    pub base: &'a CharShape,
    /// The character shape of page numbers, if the document has one.
    pub page_number: Option<&'a CharShape>,
    characters: Vec<[OnceCell<CharStyle>; 7]>,
    tab_stops: Vec<OnceCell<Vec<Stop>>>,
}

impl<'a> Styles<'a> {
    pub fn new(document: &'a Document, fonts: &'a FontBook) -> Self {
        let Document { styles, char_shapes, tab_sets, .. } = document;
        let page_number = styles.entries().iter().find(|style| style.name == PAGE_NUMBER_STYLE);
        Self {
            document,
            fonts,
            base: &char_shapes[styles[Id::default()].char_shape],
            page_number: page_number.map(|style| &char_shapes[style.char_shape]),
            characters: vec![Default::default(); char_shapes.entries().len()],
            tab_stops: vec![OnceCell::new(); tab_sets.entries().len()],
        }
    }

    /// The style of the characters of `script` in `shape`.
    #[inline]
    pub fn character(&self, shape: Id<CharShape>, script: Script) -> CharStyle {
        let resolve =
            || CharStyle::new(self.document, self.fonts, &self.document.char_shapes[shape], script);
        match self.characters.get(shape.index()) {
            Some(scripts) => *scripts[script as usize].get_or_init(resolve),
            None => resolve(),
        }
    }

    /// The stops of a set from left to right.
    pub fn tab_stops(&self, id: Id<TabSet>) -> &[Stop] {
        let resolve = || {
            let stop = |&TabStop { position, align, leader }| Stop {
                position: self.length(position),
                align,
                leader,
            };
            let mut stops: Vec<Stop> = self.document.tab_sets[id].stops.iter().map(stop).collect();
            stops.sort_by_key(|stop| stop.position);
            stops
        };
        self.tab_stops.get(id.index()).map_or(&[], |stops| stops.get_or_init(resolve))
    }

    /// A paragraph shape's length. Its character unit is a hundredth of half the base style's size.
    pub fn length(&self, length: Length) -> Hu {
        match length {
            Length::Absolute(length) => length,
            Length::Chars(amount) => self.base.size.scale(amount, 200),
        }
    }
}
