//! Setting one paragraph into lines.
//!
//! [`collect`] turns the paragraph into measured atoms. Its lines then come one
//! at a time, from [`stored`] where the document's own are sound and from
//! [`linebreak`] where not. [`line`] gives either kind its box, [`align`] places
//! the atoms in it, and [`paint`] draws them.

mod align;
mod atom;
mod bidi;
mod boxes;
mod breaks;
mod collect;
#[cfg(feature = "audit")]
pub mod compare;
mod compound;
mod decoration;
mod glyphs;
mod head;
mod line;
mod linebreak;
mod measure;
mod paint;
mod stored;
mod style;
mod tabs;

use atom::{Atom, AtomKind, Stretch};
use compound::Compound;
use head::HeadBox;
pub use line::{Line, LineStart, ascent};
pub use paint::paint_line;
pub use style::CharStyles;

use super::context::Context;
use super::geometry::{Area, Span, floor_to_grain};
use super::object::{Bases, ObjectBox};
use super::work::Task;
use crate::model::*;

/// No line is narrower than this, however narrow its cell.
pub const NARROWEST_LINE: Hu = Hu(1440);

/// The surroundings that a paragraph is set in.
#[derive(Debug, Clone, Copy)]
pub struct Setting {
    /// What inline objects of relative size are measured against.
    pub bases: Bases,
    pub wrap: LineWrap,
    pub direction: TextDirection,
    /// The section's line and character grids apply, as they do in the body.
    pub gridded: bool,
}

/// A paragraph, measured and ready to give lines.
pub struct Composed<'a> {
    pub source: &'a Paragraph,
    pub shape: &'a ParaShape,
    pub spacing: Spacing,
    /// The stretch of the column between the paragraph's margins.
    pub span: Span,
    /// The width of the column that it was composed for.
    pub column_width: Hu,
    /// The inline objects, with the index of each one's atom.
    pub objects: Vec<(usize, ObjectBox<'a>)>,
    /// The floating objects, with the index of the atom that each is anchored at.
    pub floats: Vec<(usize, &'a Object)>,
    /// Where in the stored text each float is anchored.
    anchors: Vec<TextPos>,
    /// The controls, with the index of the atom that each stands at.
    pub controls: Vec<(usize, &'a Control)>,
    /// The shapes of the controls and anchors, which have no width but give their line height.
    unseen: Vec<(usize, Id<CharShape>)>,
    /// Text that the stored lines made room for is not printed.
    omits_text: bool,
    atoms: Vec<Atom>,
    stretches: Vec<Stretch<'a>>,
    compounds: Vec<Compound>,
    head: Option<HeadBox<'a>>,
    wrap: LineWrap,
    direction: TextDirection,

    /// It snaps to the section's grids.
    gridded: bool,
    /// The document's own lines, if they are sound.
    stored: Option<&'a [StoredLine]>,
}

/// A paragraph shape's distances, resolved to HWPUNIT.
#[derive(Debug, Clone, Copy)]
pub struct Spacing {
    pub before: Hu,
    pub after: Hu,
    pub indent: Hu,
}

impl<'a> Composed<'a> {
    pub fn new(ctx: &Context<'a>, source: &'a Paragraph, setting: Setting) -> Self {
        let shape = &ctx.document.para_shapes[source.shape];
        let length = |length| resolve(ctx, length);
        let column = floor_to_grain(setting.bases.column.width()).max(NARROWEST_LINE);
        let left = length(shape.margin_left);
        let right = (column - length(shape.margin_right)).max(left + NARROWEST_LINE);
        let mut composed = Self {
            source,
            shape,
            spacing: Spacing {
                before: length(shape.space_before),
                after: length(shape.space_after),
                indent: length(shape.indent),
            },
            span: Span { left, right },
            column_width: setting.bases.column.width(),
            objects: Vec::new(),
            floats: Vec::new(),
            anchors: Vec::new(),
            controls: Vec::new(),
            unseen: Vec::new(),
            omits_text: false,
            atoms: Vec::new(),
            stretches: Vec::new(),
            compounds: Vec::new(),
            head: HeadBox::new(ctx, source, shape),
            wrap: if shape.single_line { LineWrap::Squeeze } else { setting.wrap },
            direction: setting.direction,
            gridded: setting.gridded && shape.snap_to_grid,
            stored: None,
        };
        ctx.work.spend(Task::Block, 1);
        ctx.work.spend(Task::Character, source.lines.len());
        let bases = setting.bases;
        let own = composed.span.shifted(bases.column.left);
        let paragraph: Area = own.between(bases.column.top, bases.column.bottom);
        collect::collect(ctx, &mut composed, Bases { paragraph, ..bases });
        if !ctx.settings.reflow && stored::are_sound(&composed) {
            composed.stored = Some(&source.lines);
        }
        composed
    }

    /// Whether the lines are the document's own, which already avoid floats.
    pub fn has_stored_lines(&self) -> bool {
        self.stored.is_some()
    }

    /// Whether the paragraph shows nothing: no text, no head and no inline object.
    pub fn is_blank(&self) -> bool {
        self.atoms.is_empty() && self.head.is_none()
    }

    /// The line that begins at `start`. Unless it is stored, it is broken to fit
    /// `spans`, which are measured from the column's left edge.
    pub fn line(&self, ctx: &Context, start: LineStart, spans: &[Span]) -> Line {
        match self.stored {
            Some(lines) => stored::line(ctx, self, lines, start),
            None => linebreak::line(ctx, self, start, spans),
        }
    }

    /// How many of the floats are anchored on `line` or above it.
    pub fn floats_due(&self, line: &Line) -> usize {
        let Some(next) = line.next.filter(|_| !self.floats.is_empty()) else {
            return self.floats.len();
        };
        let end = match self.stored {
            Some(lines) => lines[next.piece].start,
            None => self.atoms.get(next.atom).map_or(self.source.end, |atom| atom.pos),
        };
        self.anchors.partition_point(|anchor| *anchor < end)
    }

    /// The paragraph's text, as an outline shows it.
    pub fn title(&self) -> String {
        let mut title =
            self.head.as_ref().map(|head| format!("{} ", head.text)).unwrap_or_default();
        for atom in &self.atoms {
            match atom.kind {
                AtomKind::Compound(_, index) => {
                    title.push_str(&self.compounds[index as usize].text)
                }
                _ => title.extend(atom.character()),
            }
        }
        title.trim().to_owned()
    }

    /// Where the text of a piece begins, from the piece's left edge. The head,
    /// which stands on the first line, is not counted.
    fn indent(&self, first_line: bool) -> Hu {
        let indent = self.spacing.indent;
        if first_line {
            indent.max(Hu::ZERO)
        } else {
            (-indent).max(Hu::ZERO) + self.head.as_ref().map_or(Hu::ZERO, HeadBox::hang)
        }
    }

    /// Where a line's first atom begins, from the line's left edge.
    fn text_start(&self, first_line: bool) -> Hu {
        let head = self.head.as_ref().filter(|_| first_line);
        self.indent(first_line) + head.map_or(Hu::ZERO, |head| head.width)
    }
}

/// A paragraph shape's length. Its character unit is a hundredth of half the
/// base style's character size.
fn resolve(ctx: &Context, length: Length) -> Hu {
    match length {
        Length::Absolute(length) => length,
        Length::Chars(amount) => {
            let base = ctx.document.styles[Id::default()].char_shape;
            ctx.document.char_shapes[base].size.scale(amount, 200)
        }
    }
}
