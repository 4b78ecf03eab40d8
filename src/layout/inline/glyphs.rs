//! Drawing the glyphs of a stretch, with their outline, shadow, relief and emphasis marks.

use super::align::Slot;
use super::atom::{Atom, AtomKind, Stretch};
use super::compound::Compound;
use super::measure::stands_upright;
use crate::font::{Fitted, mirrored};
use crate::geometry::ASCENT;
use crate::layout::context::Engine;
use crate::model::{
    CharShape, Color, FIXED_SPACE, Hu, NO_BREAK_SPACE, Relief, SOFT_HYPHEN, Script, TextDirection,
    TextShadow,
};
use crate::page::{Affine, Frame, Group, Item, Point, TextStyle, Vec2};
use crate::warning::Warning;

/// The width of the outline of hollow letters, in ems.
const OUTLINE_WIDTH: f32 = 0.025;
/// How far the lit and the shaded edge of raised or sunken letters lie from them, in ems.
const RELIEF_DEPTH: f64 = 0.018;
const RELIEF_SHADE: Color = Color::rgb(153, 153, 153);
/// A continuous shadow reaches this many times as far as its stored offset. Inferred from two documents.
const CONTINUOUS_SHADOW_LENGTH: f64 = 1.9;
/// It has one copy for every step of this many percent of the size in that offset.
const SHADOW_STEP: u8 = 2;
/// How far outside the character's box the middle of an emphasis mark lies, in ems.
const EMPHASIS_DISTANCE: f64 = 0.13;

/// Draws the characters of one stretch on one line.
pub struct Pen<'p, 'a> {
    pub engine: &'p Engine<'a>,
    pub stretch: &'p Stretch<'p>,
    pub shape: &'p CharShape,
    pub compounds: &'p [Compound],
    pub baseline: Hu,
    pub direction: TextDirection,
    /// The factor on the width of each glyph.
    pub narrowing: f32,
}

/// A copy of the text that lies behind it and cannot be selected.
#[derive(Clone, Copy)]
struct Echo {
    offset: Vec2,
    color: Color,
}

impl Pen<'_, '_> {
    /// How many glyphs are drawn for each of the text's own, as shadow, relief and emphasis mark.
    pub fn extra_glyphs(&self) -> usize {
        self.echoes().count() + usize::from(self.shape.emphasis.is_some())
    }

    /// The copies that make up the shadow and the relief's edges.
    fn echoes(&self) -> impl Iterator<Item = Echo> {
        let em = self.shape.size.pt();
        let shadows = self.shape.shadow.into_iter().flat_map(
            move |TextShadow { continuous, color, dx, dy }| {
                let reach = dx.unsigned_abs().max(dy.unsigned_abs());
                let copies = if continuous { reach.div_ceil(SHADOW_STEP) } else { 1 };
                let length = if continuous { CONTINUOUS_SHADOW_LENGTH } else { 1.0 };
                let offset = Vec2::new(dx.into(), dy.into()) * em / 100.0 * length;
                (1..=copies).map(move |copy| Echo {
                    offset: offset * f64::from(copy) / f64::from(copies),
                    color,
                })
            },
        );
        let edges = self.shape.relief.into_iter().flat_map(move |relief| {
            let depth = if relief == Relief::Emboss { RELIEF_DEPTH } else { -RELIEF_DEPTH };
            [(depth, RELIEF_SHADE), (-depth, Color::WHITE)]
                .map(|(depth, color)| Echo { offset: Vec2::splat(depth * em), color })
        });
        shadows.chain(edges)
    }

    /// Draws the shadow and the relief's edges.
    pub fn backdrop(&self, frame: &mut Frame, atoms: &[Atom], slots: &[Slot]) {
        for echo in self.echoes() {
            let mut layer = Frame::new();
            for (atom, slot) in atoms.iter().zip(slots) {
                self.glyphs(&mut layer, atom, slot, Some(echo.color));
            }
            frame.place(echo.offset.to_point(), layer);
        }
    }

    /// Draws a character, or a blank that parts words.
    #[inline]
    pub fn atom(&self, frame: &mut Frame, atom: &Atom, slot: &Slot) {
        match atom.kind {
            AtomKind::Space | AtomKind::Tab | AtomKind::Char(NO_BREAK_SPACE | FIXED_SPACE, _) => {
                // A blank that opens a line, or follows a table or a picture, parts no words.
                let follows_text = match frame.items.last() {
                    Some(Item::Text(_) | Item::Shape(_) | Item::Link(_)) => true,
                    Some(Item::Group(group)) => group.frame.ends_with_line_text(),
                    _ => false,
                };
                if follows_text {
                    self.char(frame, ' ', Script::Latin, slot, None);
                }
            }
            _ => self.glyphs(frame, atom, slot, None),
        }
    }

    /// Draws the mark over, under or beside each character.
    pub fn emphasis(&self, frame: &mut Frame, atoms: &[Atom], slots: &[Slot]) {
        let Some(mark) = self.shape.emphasis else { return };
        let style = self.stretch.style(self.engine, Script::Hangul);
        let glyph = self.engine.fonts.mark(style.font, mark);
        let em = style.size.pt();
        let ink = self.engine.fonts.face(glyph.face).bounds(glyph.id).center().to_vec2() * em;
        let top = (self.baseline + style.drop).pt() - em * ASCENT;
        let mut marks = Frame::new();
        for (_, slot) in atoms
            .iter()
            .zip(slots)
            .filter(|(atom, _)| atom.character().is_some_and(|c| !c.is_whitespace()))
        {
            let (left, right) = (slot.span.left.pt(), slot.span.right.pt());
            let centre = match mark {
                // The tone marks of Middle Korean stand before their syllable.
                '\u{302E}' | '\u{302F}' => {
                    Point::new(left - EMPHASIS_DISTANCE / 2.0 * em, top + em / 2.0)
                }
                '\u{323}' => Point::new((left + right) / 2.0, top + (1.0 + EMPHASIS_DISTANCE) * em),
                _ => Point::new((left + right) / 2.0, top - EMPHASIS_DISTANCE * em),
            };
            marks.push_glyph(
                self.engine.fonts,
                glyph,
                "",
                centre - ink,
                TextStyle::new(em, self.shape.color),
            );
        }
        frame.append(marks);
    }

    /// Draws what an atom shows, or its echo in a colour.
    #[inline]
    fn glyphs(&self, frame: &mut Frame, atom: &Atom, slot: &Slot, echo: Option<Color>) {
        match atom.kind {
            AtomKind::Char(SOFT_HYPHEN | NO_BREAK_SPACE | FIXED_SPACE, _) => {}
            AtomKind::Char(c, script) => self.char(frame, c, script, slot, echo),
            AtomKind::Compound(first, index) => {
                let compound = &self.compounds[index as usize];
                let origin = Point::new(slot.span.left.pt(), self.baseline.pt());
                let draw = |frame: &mut Frame| {
                    for part in &compound.set.glyphs {
                        let text = &compound.set.text[part.text.clone()];
                        self.glyph(frame, part.glyph, text, origin + part.offset, part.style, echo);
                    }
                };
                if stands_upright(self.direction, first) {
                    self.upright(frame, origin, compound.width().pt(), self.shape.size.pt(), draw);
                } else {
                    draw(frame);
                }
            }
            _ => {}
        }
    }

    #[inline]
    fn char(&self, frame: &mut Frame, c: char, script: Script, slot: &Slot, echo: Option<Color>) {
        let style = self.stretch.style(self.engine, script);
        let shown = if slot.is_reversed { mirrored(c) } else { c };
        let glyph = self.engine.fonts.glyph(style.font, shown);
        let origin = Point::new(slot.span.left.pt(), (self.baseline + style.drop).pt());
        let mut buffer = [0; 4];
        let (text, mut plain) = (&*c.encode_utf8(&mut buffer), style.text(self.shape.color));
        plain.scale_x *= self.narrowing;
        if !stands_upright(self.direction, c) {
            return self.glyph(frame, glyph, text, origin, plain, echo);
        }
        let glyph = self.engine.fonts.vertical_glyph(style.font, c).unwrap_or(glyph);
        let width = f64::from(glyph.advance * plain.size * plain.scale_x);
        self.upright(frame, origin, width, style.size.pt(), |frame| {
            self.glyph(frame, glyph, text, origin, plain, echo)
        });
    }

    /// Turns back what `draw` draws `width` wide from `origin`, to stand in its em of a vertical line.
    fn upright(
        &self,
        frame: &mut Frame,
        origin: Point,
        width: f64,
        em: f64,
        draw: impl FnOnce(&mut Frame),
    ) {
        let middle = origin.y + (0.5 - ASCENT) * em;
        let turn = Affine::translate((origin.x + em / 2.0, middle))
            * Affine::new([0.0, -1.0, 1.0, 0.0, 0.0, 0.0])
            * Affine::translate((-origin.x - width / 2.0, -middle));
        let mut inner = Frame::new();
        draw(&mut inner);
        frame.push(Group::new(inner).transformed(turn));
    }

    #[inline]
    fn glyph(
        &self,
        frame: &mut Frame,
        glyph: Fitted,
        text: &str,
        origin: Point,
        plain: TextStyle,
        echo: Option<Color>,
    ) {
        if let Some(color) = echo {
            return frame.push_glyph(
                self.engine.fonts,
                glyph,
                "",
                origin,
                TextStyle { fill: Some(color), ..plain },
            );
        }
        if glyph.id == 0 {
            text.chars().for_each(|c| frame.push(Warning::missing_glyph(c)));
        }
        // Hollow letters are the colour of the paper, inside a line of their own.
        let style = self.shape.outline.map_or(plain, |_| TextStyle {
            fill: Some(Color::WHITE),
            stroke: Some((self.shape.color, OUTLINE_WIDTH * plain.size)),
            ..plain
        });
        frame.push_glyph(self.engine.fonts, glyph, text, origin, style);
    }
}
