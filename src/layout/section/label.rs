//! A short line of text that belongs to no paragraph: a page or line number.

use crate::font::FontStyle;
use crate::layout::context::Context;
use crate::layout::geometry::{Area, point};
use crate::layout::inline::ascent;
use crate::model::{CharShape, Extent, FontFace, Hu, Script, Xy};
use crate::page::{Frame, Group, Tag, TextStyle};

/// The font of a label in a document that has no style for it.
const DEFAULT_FONT: &str = "함초롬돋움";

pub struct Label {
    pub size: Extent,
    frame: Frame,
}

impl Label {
    /// Sets `text` in the Latin font of `shape`.
    pub fn new(ctx: &Context, text: &str, shape: Option<&CharShape>) -> Self {
        let default_face = FontFace { name: DEFAULT_FONT.into(), ..FontFace::default() };
        let face = shape.map_or(&default_face, |shape| {
            &ctx.document.fonts[Script::Latin][shape.font[Script::Latin]]
        });
        let default_shape = CharShape::default();
        let shape = shape.unwrap_or(&default_shape);
        let font = ctx.fonts.font(face, FontStyle { bold: shape.bold, italic: shape.italic });
        let style = TextStyle::new(shape.size.pt(), shape.color);
        let mut frame = Frame::new();
        let mut width = Hu::ZERO;
        for c in text.chars() {
            let at = point(Xy::new(width, ascent(shape.size)));
            let own = frame.push_text(ctx.fonts, font, c.encode_utf8(&mut [0; 4]), at, style);
            width += if c == ' ' { shape.size / 2 } else { Hu::from_pt(own) };
        }
        Self { size: Extent::new(width, shape.size), frame }
    }

    /// The label with its top left corner at `position`.
    pub fn at(self, position: Xy) -> Group {
        Group::new(self.frame).at(point(position)).tagged(Tag::Line(Area::of(self.size).rect()))
    }
}
