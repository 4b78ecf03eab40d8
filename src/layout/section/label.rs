//! A short line of text that belongs to no paragraph: a page or line number.

use crate::font::FontStyle;
use crate::geometry::{Area, ascent, point};
use crate::layout::context::Engine;
use crate::model::{CharShape, Extent, FontFace, Hu, Script, Xy};
use crate::page::{Frame, Group, Look, PlainText, Tag, TextStyle};

/// The font of a label in a document that has no style for it.
const DEFAULT_FONT: &str = "함초롬돋움";

pub struct Label {
    pub size: Extent,
    frame: Frame,
}

impl Label {
    /// Sets `text` in the Latin font of `shape`.
    pub fn new(engine: &Engine, text: &str, shape: Option<&CharShape>) -> Self {
        let default_face = FontFace { name: DEFAULT_FONT.into(), ..FontFace::default() };
        let face = shape.map_or(&default_face, |shape| {
            &engine.document.fonts[Script::Latin][shape.font[Script::Latin]]
        });
        let default_shape = CharShape::default();
        let shape = shape.unwrap_or(&default_shape);
        let font = engine.fonts.font(face, FontStyle { bold: shape.bold, italic: shape.italic });
        let look = Look::new(font, TextStyle::new(shape.size.pt(), shape.color));
        // As in a paragraph, a space is half an em and each advance is a whole HWPUNIT.
        let advance = |c, width| if c == ' ' { shape.size / 2 } else { Hu::from_pt(width) }.pt();
        let set = PlainText::set(engine.fonts, text, |_| look, advance);
        Self {
            size: Extent::new(Hu::from_pt(set.width), shape.size),
            frame: set.draw(engine.fonts, point(Xy::new(Hu::ZERO, ascent(shape.size)))),
        }
    }

    /// The label with its top left corner at `position`.
    pub fn at(self, position: Xy) -> Group {
        Group::new(self.frame).at(point(position)).tagged(Tag::Line(Area::of(self.size).rect()))
    }
}
