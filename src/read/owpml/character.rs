//! Fonts and character shapes.

use super::{Ids, Reader};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::{codes, values};

/// The attributes of an element that holds a value for each script.
const SCRIPTS: [&str; 7] = ["hangul", "latin", "hanja", "japanese", "other", "symbol", "user"];

/// The ids of each script's fonts.
pub(super) type FontIds = PerScript<Ids<FontFace, 0>>;

/// The font that Hancom sets a script in when the document lists none for it.
const UNLISTED_FONT: &str = "한컴바탕";

impl Reader<'_> {
    /// Fills `fonts` from the `fontfaces` element. A script without a list shares the Hangul one.
    pub(super) fn fonts(&self, faces: Node, fonts: &mut PerScript<Catalog<FontFace>>) -> FontIds {
        PerScript(Script::ALL.map(|script| {
            let own =
                faces.all("fontface").find(|face| face.pick("lang", &codes::SCRIPT) == script);
            let listed = || own.into_iter().flat_map(|face| face.all("font"));
            fonts[script] = self.catalog(listed(), |font| self.font(font));
            if own.is_none() {
                fonts[script].push(FontFace { name: UNLISTED_FONT.into(), ..FontFace::default() });
            }
            Ids::new(listed())
        }))
    }

    fn font(&self, node: Node) -> FontFace {
        let embedded =
            node.get("binaryItemIDRef").filter(|id| !id.is_empty() && node.flag("isEmbedded"));
        FontFace {
            name: node.string("face"),
            technology: node.pick("type", &codes::FONT_TECHNOLOGY),
            substitute: node.child("substFont").present().map(|font| font.string("face")),
            panose: node.child("typeInfo").present().map(panose),
            embedded: embedded.map(|id| self.resources.blob(id)),
        }
    }

    pub(super) fn char_shape(&self, node: Node, fonts: &FontIds) -> CharShape {
        let has = |name| node.child(name).exists();
        let (underline, strikeout) = (node.child("underline"), node.child("strikeout"));
        let kind = underline.pick("shape", &codes::LINE_KIND).unwrap_or_default();
        let line = TextLine { kind, color: underline.color("color") };
        let (font, shadow) = (node.child("fontRef"), node.child("shadow"));
        CharShape {
            font: PerScript(
                Script::ALL.map(|script| fonts[script].get(font, SCRIPTS[script as usize])),
            ),
            width_ratio: per_script(node.child("ratio"), 100),
            letter_spacing: per_script(node.child("spacing"), 0),
            relative_size: per_script(node.child("relSz"), 100),
            offset: per_script(node.child("offset"), 0),
            size: node.number("height").map_or(CharShape::default().size, Hu),
            bold: has("bold"),
            italic: has("italic"),
            color: node.color("textColor"),
            shade: node.paint("shadeColor"),
            underline: underline.is("type", "BOTTOM").then_some(line),
            overline: underline.is("type", "TOP").then_some(line),
            strikeout: values::strikeout(
                strikeout.pick("shape", &codes::LINE_KIND),
                strikeout.color("color"),
            ),
            outline: node.child("outline").pick("type", &codes::TEXT_OUTLINE),
            shadow: text_shadow(shadow),
            relief: values::relief(has("emboss"), has("engrave")),
            position: values::script_position(has("supscript"), has("subscript")),
            emphasis: node.pick("symMark", &codes::EMPHASIS),
            font_space: node.flag("useFontSpace"),
            kerning: node.flag("useKerning"),
            border_fill: self.border_fills.find(node, "borderFillIDRef"),
        }
    }
}

pub(super) fn text_shadow(node: Node) -> Option<TextShadow> {
    node.pick("type", &codes::TEXT_SHADOW).map(|continuous| TextShadow {
        continuous,
        color: node.color("color"),
        dx: node.i32("offsetX") as i8,
        dy: node.i32("offsetY") as i8,
    })
}

fn per_script<T: TryFrom<i32> + Copy>(node: Node, default: T) -> PerScript<T> {
    PerScript(
        SCRIPTS.map(|name| node.number(name).and_then(|n| n.try_into().ok()).unwrap_or(default)),
    )
}

fn panose(node: Node) -> [u8; 10] {
    let mut digits = [
        "familyType",
        "serifStyle",
        "weight",
        "proportion",
        "contrast",
        "strokeVariation",
        "armStyle",
        "letterform",
        "midline",
        "xHeight",
    ]
    .map(|name| node.u32(name) as u8);
    digits[0] = node.pick("familyType", &codes::FONT_FAMILY);
    digits
}
