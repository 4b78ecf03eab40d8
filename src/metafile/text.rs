//! Text, set in our fonts.

use std::f64::consts::FRAC_PI_2;
use std::rc::Rc;

use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253,
};

use super::clip::FARTHEST;
use super::device::Device;
use crate::font::{FontId, FontStyle, is_right_to_left, is_upright_in_vertical_text};
use crate::model::FontFace;
use crate::page::{
    Affine, FillRule, Frame, Group, Item, Look, PlainText, Point, Rect, Shape, Tag, TextStyle,
};
use crate::parse::bytes::Bytes;

/// Options of a text record.
pub const OPAQUE: u32 = 2;
pub const CLIPPED: u32 = 4;

/// Bits of the text alignment.
const UPDATE_POSITION: u32 = 1;
const RIGHT: u32 = 2;
const CENTRE: u32 = 6;
const BOTTOM: u32 = 8;
pub const BASELINE: u32 = 24;

const SYMBOL_CHARSET: u8 = 2;
/// Fonts that have only symbols, whichever character set a file asks for.
const SYMBOL_FONTS: [&str; 6] =
    ["Symbol", "Wingdings", "Wingdings 2", "Wingdings 3", "Webdings", "MT Extra"];
/// How often each of the letters a to z occurs in 1,000 characters, of which the rest are spaces.
/// TrueType defines a font's average character width by these weights.
const LETTER_WEIGHTS: [u8; 26] = [
    64, 14, 27, 35, 100, 20, 14, 42, 63, 3, 6, 35, 20, 56, 56, 17, 4, 49, 56, 71, 31, 10, 18, 3,
    18, 2,
];
const SPACE_WEIGHT: u8 = 166;
/// How far above the baseline the middle of a full-width character lies, in ems.
const FULL_WIDTH_MIDDLE: f64 = 0.35;
/// The share of a character cell's height that lies above the baseline.
const ASCENT: f64 = 0.84;
/// The em in points of a font that states no height.
const DEFAULT_SIZE: f64 = 12.0;
/// Glyphs are stretched with the picture up to this ratio; beyond it the units are not square.
const MAX_STRETCH: f64 = 3.0;

/// A logical font.
#[derive(Default, Clone)]
pub struct Font {
    face: Rc<FontFace>,
    /// In logical units: the em if negative, else the character cell.
    height: f64,
    /// The average width of a character in logical units, or zero for the font's own.
    width: f64,
    /// Full-width characters lie on their side, so that they stand upright in a line that runs down.
    vertical: bool,
    /// Anticlockwise, in radians.
    angle: f64,
    style: FontStyle,
    underline: bool,
    strikeout: bool,
    charset: u8,
}

impl Font {
    /// Reads a font whose five leading fields `number` reads, and whose name `name` does.
    pub fn read<'a>(
        mut bytes: Bytes<'a>,
        number: impl Fn(&mut Bytes<'a>) -> f64,
        name: impl Fn(Bytes<'a>) -> String,
    ) -> Self {
        let [height, width, escapement, _orientation, weight] =
            [(); 5].map(|()| number(&mut bytes));
        let [italic, underline, strikeout, charset, ..] = bytes.array::<8>();
        let name = name(bytes);
        let vertical = name.starts_with('@');
        let name = name.trim_start_matches('@').to_owned();
        let charset = charset_of(&name, charset);
        Self {
            face: Rc::new(FontFace { name, ..FontFace::default() }),
            height,
            width: width.abs(),
            vertical,
            angle: (escapement / 10.0).to_radians(),
            style: FontStyle { bold: weight >= 600.0, italic: italic != 0 },
            underline: underline != 0,
            strikeout: strikeout != 0,
            charset,
        }
    }

    /// A font with an em in logical units, which may be bold, italic, underlined and struck out.
    pub fn named(name: &str, em: f64, style: [bool; 4], vertical: bool) -> Self {
        let [bold, italic, underline, strikeout] = style;
        Self {
            face: Rc::new(FontFace { name: name.to_owned(), ..FontFace::default() }),
            height: -em,
            vertical,
            style: FontStyle { bold, italic },
            underline,
            strikeout,
            charset: charset_of(name, 0),
            ..Self::default()
        }
    }

    /// Decodes 8-bit text, giving each character with the number of its bytes.
    pub fn decode(&self, bytes: &[u8]) -> Vec<(char, usize)> {
        if self.charset == SYMBOL_CHARSET {
            return bytes.iter().map(|byte| (self.character(char::from(*byte)), 1)).collect();
        }
        let encoding = self.encoding(bytes);
        let (text, _) = encoding.decode_without_bom_handling(bytes);
        let narrow = |c: char| c.is_ascii() || encoding.is_single_byte() || ('｡'..='ﾟ').contains(&c);
        text.chars().map(|c| (c, if narrow(c) { 1 } else { 2 })).collect()
    }

    /// Moves the codes of a symbol font to where Unicode fonts keep them.
    pub fn character(&self, c: char) -> char {
        let symbol =
            u8::try_from(c).ok().filter(|code| self.charset == SYMBOL_CHARSET && *code > b' ');
        symbol.and_then(|code| char::from_u32(0xF000 + u32::from(code))).unwrap_or(c)
    }

    fn encoding(&self, bytes: &[u8]) -> &'static Encoding {
        match self.charset {
            128 => SHIFT_JIS,
            129 => EUC_KR,
            134 => GBK,
            136 => BIG5,
            161 => WINDOWS_1253,
            204 => WINDOWS_1251,
            // Korean systems take the ANSI and the default character set for their own.
            _ if is_korean(bytes) => EUC_KR,
            _ => WINDOWS_1252,
        }
    }
}

/// The character set that the font of a name has, when a file asks for `stated`.
fn charset_of(name: &str, stated: u8) -> u8 {
    let symbols = SYMBOL_FONTS.iter().any(|font| font.eq_ignore_ascii_case(name));
    if symbols { SYMBOL_CHARSET } else { stated }
}

/// Whether every byte beyond ASCII is part of a KS X 1001 pair.
fn is_korean(bytes: &[u8]) -> bool {
    bytes.split(u8::is_ascii).all(|run| run.len() % 2 == 0 && run.iter().all(|byte| *byte > 0xA0))
}

/// A text record.
pub struct Text {
    /// In logical coordinates, as are `rect` and `advances`.
    pub origin: Point,
    pub options: u32,
    pub rect: Option<Rect>,
    /// Each with the number of advances that it takes.
    pub chars: Vec<(char, usize)>,
    /// Empty if the font's own apply.
    pub advances: Vec<f64>,
}

impl Device<'_> {
    pub fn text(&mut self, text: &Text) {
        self.spend(text.chars.len() * 4);
        let area =
            |option| text.rect.filter(|_| text.options & option != 0).map(|rect| self.area(rect));
        let (backdrop, clip) = (area(OPAQUE), area(CLIPPED));
        if let Some(backdrop) = backdrop {
            self.push(Shape::filled(backdrop, self.state.background));
        }
        if text.chars.is_empty() {
            return;
        }
        let [a, b, c, d, ..] = self.transform().as_coeffs();
        let (x_scale, y_scale) = (a.hypot(b), c.hypot(d));
        let (line, bounds) = self.set_line(text, x_scale, y_scale);
        let align = self.state.text_align;
        let x = match align & CENTRE {
            CENTRE => bounds.x1 / 2.0,
            RIGHT => bounds.x1,
            _ => 0.0,
        };
        let y = match align & BASELINE {
            BASELINE => 0.0,
            BOTTOM => bounds.y1,
            _ => bounds.y0,
        };
        let mut origin = text.origin;
        if align & UPDATE_POSITION != 0 {
            origin = self.state.position;
            self.state.position.x += (bounds.x1 - 2.0 * x) / x_scale;
        }

        // Text turns with the world, but is never mirrored.
        let turn = if b == 0.0 { 0.0 } else { b.atan2(a) };
        let placed = Affine::translate((-x, -y))
            .then_rotate(turn - self.state.font.angle)
            .then_translate((self.transform() * origin).to_vec2());
        if self.in_bracket {
            return self.add_outlines(&line, placed);
        }
        let group = Group::new(line).transformed(placed).tagged(Tag::Line(bounds));
        match clip {
            Some(clip) => self.push(Group::new(group.into()).clipped_by(clip, FillRule::NonZero)),
            None => self.push(group),
        }
    }

    /// Our font for the selected one.
    pub fn font_id(&self) -> FontId {
        self.fonts.font(&self.state.font.face, self.state.font.style)
    }

    /// Adds the outlines of a line of text to the open path.
    fn add_outlines(&mut self, line: &Frame, placed: Affine) {
        line.walk(placed, &mut |item, transform| {
            let mut add = |shape: &Shape| {
                let outline = shape.geometry.to_path();
                if self.afford(outline.elements().len()) {
                    self.path.extend(outline.iter().map(|element| transform * element));
                }
            };
            match item {
                Item::Text(run) => run.glyphs.iter().for_each(|glyph| add(&run.to_shape([glyph]))),
                Item::Shape(shape) => add(shape),
                _ => {}
            }
        });
    }

    /// The average width of the selected font's characters, in ems. East Asian fonts state half an em.
    fn average_width(&self, id: FontId) -> f64 {
        let font = &self.state.font;
        if matches!(font.charset, SYMBOL_CHARSET | 128..=136) || !font.face.name.is_ascii() {
            return 0.5;
        }
        let weights = ('a'..='z').zip(LETTER_WEIGHTS).chain([(' ', SPACE_WEIGHT)]);
        let share = |(c, weight)| f64::from(self.fonts.glyph(id, c).advance) * f64::from(weight);
        weights.map(share).sum::<f64>() / 1000.0
    }

    /// Sets a text from the origin, in points, and returns it with its character cells' box.
    fn set_line(&self, text: &Text, x_scale: f64, y_scale: f64) -> (Frame, Rect) {
        let (font, color) = (&self.state.font, self.state.text_color);
        let id = self.font_id();
        let cell = f64::from(self.fonts.line_height(id));
        let em = match font.height * y_scale {
            0.0 => DEFAULT_SIZE,
            height if height < 0.0 => -height,
            height => height / cell,
        };
        let em = em.min(FARTHEST);
        let stretch =
            Some(x_scale / y_scale).filter(|ratio| ratio.max(ratio.recip()) <= MAX_STRETCH);
        let stretch =
            stretch.filter(|ratio| (ratio - 1.0).abs() > 0.02 && font.angle == 0.0).unwrap_or(1.0);
        let stated =
            (font.width > 0.0).then(|| font.width * x_scale / (self.average_width(id) * em));
        let stretch = stated.filter(|ratio| ratio.is_normal()).unwrap_or(stretch);
        let style = TextStyle { scale_x: stretch as f32, ..TextStyle::new(em, color) };

        let (mut glyphs, mut x, mut advances) = (Frame::new(), 0.0, text.advances.iter());
        for &(c, count) in &text.chars {
            let glyph = self.fonts.glyph(id, if c.is_control() { ' ' } else { c });
            if font.vertical && is_upright_in_vertical_text(c) {
                let mut turned = Frame::new();
                let corner =
                    Point::new(-f64::from(glyph.advance) * em / 2.0, FULL_WIDTH_MIDDLE * em);
                let style = TextStyle::new(em, color);
                turned.push_glyph(self.fonts, glyph, c.encode_utf8(&mut [0; 4]), corner, style);
                let place = Affine::rotate(-FRAC_PI_2)
                    .then_translate((em / 2.0, -FULL_WIDTH_MIDDLE * em).into())
                    .then_scale_non_uniform(stretch, 1.0);
                glyphs.push(Group::new(turned).transformed(place).at(Point::new(x, 0.0)));
            } else if !c.is_control() {
                glyphs.push_glyph(
                    self.fonts,
                    glyph,
                    c.encode_utf8(&mut [0; 4]),
                    Point::new(x, 0.0),
                    style,
                );
            }
            x += match advances.len() {
                0 => f64::from(glyph.advance) * em * stretch,
                _ => advances.by_ref().take(count).sum::<f64>() * x_scale,
            };
        }
        if text.chars.iter().any(|&(c, _)| is_right_to_left(c)) {
            // A record holds such text as it is read, and leaves joining and order to the player.
            let whole: String = text.chars.iter().map(|&(c, _)| c).collect();
            let set = PlainText::set(self.fonts, &whole, |_| Look::new(id, style), |_, own| own);
            x = if text.advances.is_empty() { set.width } else { x };
            let fitted = Affine::scale_non_uniform(x / set.width.max(f64::EPSILON), 1.0);
            glyphs = Group::new(set.draw(self.fonts, Point::ZERO)).transformed(fitted).into();
        }
        let bounds = Rect::new(0.0, -ASCENT * cell * em, x, (1.0 - ASCENT) * cell * em);
        let mut line = Frame::new();
        if self.state.opaque && !self.in_bracket {
            line.push(Shape::filled(bounds, self.state.background));
        }
        line.append(glyphs);
        for (wanted, ems) in [(font.underline, 0.1), (font.strikeout, -0.3)] {
            if wanted {
                line.push(Shape::filled(Rect::new(0.0, ems * em, x, (ems + 0.05) * em), color));
            }
        }
        (line, bounds)
    }
}
