//! The number or bullet before a paragraph.

use super::atom::{Atom, Stretch};
use super::compound::Compound;
use super::measure::Measurer;
use crate::layout::context::Engine;
use crate::model::{
    Align, Extent, Head, HeadGap, HeadLayout, Hu, ImageRef, ParaShape, Paragraph, SOFT_HYPHEN,
    TextDirection, TextPos,
};
use crate::work::Limited;

/// A picture bullet is as high as a character, and at most this many times as wide.
const WIDEST_PICTURE: f64 = 4.0;

/// A measured number or bullet.
pub struct HeadBox<'a> {
    pub stretch: Stretch<'a>,
    pub text: String,
    pub atoms: Vec<Atom>,
    pub compounds: Vec<Compound>,
    /// The picture that stands in for a bullet, with its size.
    pub picture: Option<(ImageRef, Extent)>,
    /// From the head's left edge to its first atom.
    pub offset: Hu,
    /// The width of its atoms, or of its picture.
    pub natural_width: Hu,
    /// From the head's left edge to the paragraph's text.
    pub width: Hu,
    auto_indent: bool,
}

impl HeadBox<'_> {
    /// The head of a paragraph, if it has one.
    pub fn new(engine: &Engine, paragraph: &Paragraph, shape: &ParaShape) -> Limited<Option<Self>> {
        let Some((layout, mut text, image)) = content(engine, paragraph, shape) else {
            return Ok(None);
        };
        let stretch = Stretch::plain(layout.char_shape.unwrap_or(paragraph.end_shape));
        let size = engine.document.char_shapes[stretch.shape].size;
        let mut picture = None;
        if let Some(image) = image {
            let aspect =
                engine.drawer.image_size(&image)?.map_or(1.0, |own| own.width / own.height);
            picture = Some((
                image,
                Extent::new(Hu::from_pt(size.pt() * aspect.min(WIDEST_PICTURE)), size),
            ));
        }
        // Korean fonts draw the soft hyphen as a dash, and Hancom offers it as a bullet.
        text = text.replace(SOFT_HYPHEN, "-");
        text.retain(|c| !c.is_control() && picture.is_none());
        // A number whose format is empty shows nothing, but the gap after it remains. This is
        // measured in three documents. Nothing is known of an empty bullet.
        if text.is_empty() && picture.is_none() && matches!(shape.head, Some(Head::Bullet(_))) {
            return Ok(None);
        }
        let (mut atoms, mut compounds) = (Vec::new(), Vec::new());
        let direction = TextDirection::Horizontal;
        Measurer {
            engine,
            stretch,
            index: 0,
            direction,
            atoms: &mut atoms,
            compounds: &mut compounds,
        }
        .text(&text, TextPos(0))?;
        let natural = picture
            .map_or_else(|| atoms.iter().map(|atom| atom.advance).sum(), |(_, size)| size.width);
        // Unless it is as wide as its text, each character has an em, or half of one if it is ASCII.
        // A number counts as one digit, so the text after 9 and after 10 stays aligned. Inferred.
        let mut counted: Vec<char> = text.chars().collect();
        counted.dedup_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        let halves = counted.iter().map(|c| if c.is_ascii() { 1 } else { 2 }).sum();
        let room =
            if layout.natural_width || picture.is_some() { natural } else { size.scale(halves, 2) };
        let room = room + layout.extra_width;
        let offset = match layout.align {
            Align::Centre => (room - natural) / 2,
            Align::Right => room - natural,
            _ => Hu::ZERO,
        };
        let gap = match layout.gap {
            HeadGap::Percent(percent) => size.percent(percent),
            HeadGap::Absolute(gap) => gap,
        };
        Ok(Some(Self {
            stretch,
            text,
            atoms,
            compounds,
            picture,
            offset,
            natural_width: natural,
            width: room + gap,
            auto_indent: layout.auto_indent,
        }))
    }

    /// Whether it shows anything, and is not only a gap.
    pub fn is_visible(&self) -> bool {
        !self.text.is_empty() || self.picture.is_some()
    }

    /// How far the head pushes in the lines after the first.
    pub fn hang(&self) -> Hu {
        if self.auto_indent { self.width } else { Hu::ZERO }
    }
}

/// How a paragraph's head is laid out, its text, and the picture that may stand in for the text.
fn content(
    engine: &Engine,
    paragraph: &Paragraph,
    shape: &ParaShape,
) -> Option<(HeadLayout, String, Option<ImageRef>)> {
    match shape.head? {
        Head::Bullet(id) => {
            let bullet = engine.document.bullets.get(id)?;
            let ticked = bullet.checked_symbol.filter(|_| shape.checked);
            Some((bullet.layout, ticked.unwrap_or(bullet.symbol).to_string(), bullet.image))
        }
        Head::Outline { .. } | Head::Number { .. } => {
            let (level, text) = engine.labels.head(paragraph)?;
            Some((level.layout, text.to_owned(), None))
        }
    }
}
