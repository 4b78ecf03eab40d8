//! The number or bullet before a paragraph.

use super::atom::{Atom, Stretch};
use super::style::measure;
use crate::layout::context::Context;
use crate::model::*;

/// A measured number or bullet.
pub struct HeadBox<'a> {
    pub stretch: Stretch<'a>,
    pub atoms: Vec<Atom>,
    /// From the head's left edge to its first atom.
    pub offset: Hu,
    /// From the head's left edge to the paragraph's text.
    pub width: Hu,
    auto_indent: bool,
}

impl HeadBox<'_> {
    pub fn new(ctx: &Context, paragraph: &Paragraph, shape: &ParaShape) -> Option<Self> {
        let (layout, text) = match shape.head? {
            Head::Bullet(id) => {
                let bullet = ctx.document.bullets.get(id)?;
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
        let atoms: Vec<Atom> = text
            .chars()
            .filter(|c| !c.is_control())
            .map(|c| measure(ctx, &stretch, 0, c, TextPos(0)))
            .collect();
        if atoms.is_empty() {
            return None;
        }
        let natural: Hu = atoms.iter().map(|atom| atom.advance).sum();
        let room = if layout.natural_width { natural } else { natural.max(size) };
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
        Some(Self { stretch, atoms, offset, width: room + gap, auto_indent: layout.auto_indent })
    }

    /// How far the head pushes in the lines after the first.
    pub fn hang(&self) -> Hu {
        if self.auto_indent { self.width } else { Hu::ZERO }
    }

    pub fn text(&self) -> impl Iterator<Item = char> {
        self.atoms.iter().filter_map(Atom::character)
    }
}
