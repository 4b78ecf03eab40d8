//! The number or bullet before a paragraph.

use super::atom::{Atom, Stretch};
use super::compound::Compound;
use super::measure::Measurer;
use crate::layout::context::Context;
use crate::layout::object::image_size;
use crate::model::*;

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
    /// From the head's left edge to the paragraph's text.
    pub width: Hu,
    auto_indent: bool,
}

impl HeadBox<'_> {
    pub fn new(ctx: &Context, paragraph: &Paragraph, shape: &ParaShape) -> Option<Self> {
        let mut image = None;
        let (layout, mut text) = match shape.head? {
            Head::Bullet(id) => {
                let bullet = ctx.document.bullets.get(id)?;
                image = bullet.image;
                let ticked = bullet.checked_symbol.filter(|_| shape.checked);
                (bullet.layout, ticked.unwrap_or(bullet.symbol).to_string())
            }
            Head::Outline { .. } | Head::Number { .. } => {
                let (level, text) = ctx.labels.head(paragraph)?;
                (level.layout, text.to_owned())
            }
        };
        let stretch = Stretch::plain(layout.char_shape.unwrap_or(paragraph.end_shape));
        let size = ctx.document.char_shapes[stretch.shape].size;
        let picture = image.map(|image| {
            let shape = image_size(ctx, &image).map_or(1.0, |own| own.width / own.height);
            (image, Extent::new(Hu::from_pt(size.pt() * shape.min(WIDEST_PICTURE)), size))
        });
        text.retain(|c| !c.is_control() && picture.is_none());
        if text.is_empty() && picture.is_none() {
            return None;
        }
        let (mut atoms, mut compounds) = (Vec::new(), Vec::new());
        let direction = TextDirection::Horizontal;
        Measurer {
            ctx,
            stretch,
            index: 0,
            direction,
            atoms: &mut atoms,
            compounds: &mut compounds,
        }
        .text(&text, TextPos(0));
        let natural = picture
            .map_or_else(|| atoms.iter().map(|atom| atom.advance).sum(), |(_, size)| size.width);
        // Unless it is as wide as its text, each character has an em, or half of one if it is ASCII.
        let halves = text.chars().map(|c| if c.is_ascii() { 1 } else { 2 }).sum();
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
        Some(Self {
            stretch,
            text,
            atoms,
            compounds,
            picture,
            offset,
            width: room + gap,
            auto_indent: layout.auto_indent,
        })
    }

    /// How far the head pushes in the lines after the first.
    pub fn hang(&self) -> Hu {
        if self.auto_indent { self.width } else { Hu::ZERO }
    }
}
