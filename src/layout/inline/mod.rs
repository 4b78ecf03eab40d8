//! Setting one paragraph into lines.
//!
//! [`collect`] turns the paragraph into measured atoms. Its lines then come one
//! at a time, from [`super::stored`] where the document's own are trusted and from
//! [`linebreak`] where not. [`line`] gives either kind its box, [`align`] places
//! the atoms in it, and [`paint`] draws them.

mod align;
mod atom;
mod bidi;
mod boxes;
mod breaks;
mod collect;
mod compound;
mod glyphs;
mod head;
mod height;
mod line;
mod linebreak;
mod measure;
mod paint;
mod tabs;
mod wording;

pub use atom::{Atom, AtomKind, Stretch};
pub use breaks::next_break;
use compound::Compound;
use head::HeadBox;
pub use line::{Line, LineStart, Piece};
pub use paint::paint_line;
pub use wording::Scribe;

use super::context::{Context, Engine};
use super::object::{Bases, ObjectBox};
use super::stored::{Doubt, TrustedLines};
use crate::font::Levels;
use crate::geometry::{Area, Span, floor_to_layout_unit};
use crate::model::{
    CharShape, Compatibility, Control, Extent, Hu, Id, LineAlign, LineWrap, Object, ParaShape,
    Paragraph, TextDirection, TextPos,
};
use crate::work::{Limited, Task};

/// No line is narrower than this, however narrow its cell. Measured from stored lines.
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

impl Setting {
    /// A column that is wider than any line, for measuring a paragraph apart from its place.
    pub fn unbounded() -> Self {
        let area = Area::of(Extent::new(Hu::ENDLESS, Hu::ENDLESS));
        Self {
            bases: Bases { paper: area, body: area, column: area, paragraph: area, in_body: false },
            wrap: LineWrap::Break,
            direction: TextDirection::Horizontal,
            gridded: false,
        }
    }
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
    pub omits_text: bool,
    pub atoms: Vec<Atom>,
    pub stretches: Vec<Stretch<'a>>,
    compounds: Vec<Compound>,
    /// The levels of the atoms, if any of them run from right to left.
    levels: Option<Levels>,
    head: Option<HeadBox<'a>>,
    pub wrap: LineWrap,
    direction: TextDirection,
    line_align: LineAlign,
    has_font_heights: bool,
    /// The pitches of the section's grids, or zero where the paragraph does not snap to one.
    line_grid: Hu,
    char_grid: Hu,
    /// The distance between the section's default tab stops.
    tab_interval: Hu,
    /// The document's own lines, or why they are not used.
    stored: Result<TrustedLines<'a>, Doubt>,
}

/// A paragraph shape's distances, resolved to HWPUNIT.
#[derive(Debug, Clone, Copy)]
pub struct Spacing {
    pub before: Hu,
    pub after: Hu,
    pub indent: Hu,
}

impl<'a> Composed<'a> {
    /// Measures a paragraph, and takes in its stored lines if they suit it.
    pub fn new(ctx: &Context<'a>, source: &'a Paragraph, setting: Setting) -> Limited<Self> {
        let mut composed = Self::measured(ctx, source, setting)?;
        composed.stored = TrustedLines::of(ctx, &composed)?;
        Ok(composed)
    }

    /// Measures a paragraph, without a look at its stored lines.
    pub fn measured(ctx: &Context<'a>, source: &'a Paragraph, setting: Setting) -> Limited<Self> {
        ctx.work.spend(collect::cost(ctx, source))?;
        let shape = &ctx.document.para_shapes[source.shape];
        let length = |length| ctx.styles.length(length);
        let section = ctx.page.section;
        let grid = |pitch| if setting.gridded && shape.snap_to_grid { pitch } else { Hu::ZERO };
        let column = floor_to_layout_unit(setting.bases.column.width()).max(NARROWEST_LINE);
        let left = length(shape.margin_left);
        let right = (column - length(shape.margin_right)).max(left + NARROWEST_LINE);
        let mut composed = Self {
            source,
            shape,
            spacing: Spacing {
                before: length(shape.space_before),
                after: length(shape.space_after),
                // Hancom ignores an indent that would leave less than its narrowest line, as
                // happens when a paragraph is pasted into a narrow cell. Measured from stored lines.
                indent: Some(length(shape.indent))
                    .filter(|own| own.abs() + NARROWEST_LINE <= right - left)
                    .unwrap_or_default(),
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
            levels: None,
            head: HeadBox::new(ctx, source, shape)?,
            wrap: if shape.single_line { LineWrap::Squeeze } else { setting.wrap },
            direction: setting.direction,
            // Vertical text has no baseline: its characters share a middle. Measured from stored lines.
            line_align: match shape.line_align {
                LineAlign::Baseline if setting.direction != TextDirection::Horizontal => {
                    LineAlign::Centre
                }
                own => own,
            },
            has_font_heights: shape.font_line_height
                || ctx.document.compatibility == Compatibility::Word,
            line_grid: grid(section.line_grid),
            char_grid: grid(section.char_grid),
            tab_interval: section.tab_interval,
            stored: Err(Doubt::Absent),
        };
        let bases = setting.bases;
        let own = composed.span.shifted(bases.column.left);
        let paragraph: Area = own.between(bases.column.top, bases.column.bottom);
        collect::collect(ctx, &mut composed, Bases { paragraph, ..bases })?;
        Ok(composed)
    }

    /// Whether the lines are the document's own, which already avoid floats.
    pub fn has_stored_lines(&self) -> bool {
        self.stored.is_ok()
    }

    /// Why its lines are broken afresh, if they are.
    pub fn doubt(&self) -> Option<Doubt> {
        self.stored.err()
    }

    /// Has its lines broken afresh.
    pub fn doubt_stored_lines(&mut self, doubt: Doubt) {
        self.stored = Err(doubt);
    }

    /// Whether the height of its lines depends on their fonts.
    pub fn has_font_heights(&self) -> bool {
        self.has_font_heights
    }

    pub fn is_on_line_grid(&self) -> bool {
        self.line_grid > Hu::ZERO
    }

    /// Whether its rules allow a line to end before the atom at `at`, if need be with a hyphen.
    pub fn may_break_before(&self, engine: &Engine, at: usize) -> bool {
        breaks::hyphen_at(engine, self, at).is_some() || breaks::may_break(engine, self, at)
    }

    /// The number or bullet that the paragraph shows.
    fn visible_head(&self) -> Option<&HeadBox<'a>> {
        self.head.as_ref().filter(|head| head.is_visible())
    }

    /// Whether the paragraph shows nothing: no text, no head and no inline object.
    pub fn is_blank(&self) -> bool {
        self.atoms.is_empty() && self.visible_head().is_none()
    }

    /// The line that begins at `start`. Unless it is stored, it is broken to fit
    /// `spans`, which are measured from the column's left edge.
    pub fn line(&self, engine: &Engine, start: LineStart, spans: &[Span]) -> Limited<Line> {
        let line = match self.stored {
            Ok(lines) => lines.line(engine, self, start),
            Err(_) => self.fresh_line(engine, start, spans),
        };
        let end = line.next.map_or(self.atoms.len(), |next| next.atom);
        engine.work.spend([(Task::Fitting, end - start.atom)])?;
        Ok(line)
    }

    /// The line that begins at `start` as our own line breaker makes it.
    pub fn fresh_line(&self, engine: &Engine, start: LineStart, spans: &[Span]) -> Line {
        linebreak::line(engine, self, start, spans)
    }

    /// How many of the floats are anchored on `line` or above it.
    pub fn floats_due(&self, line: &Line) -> usize {
        let Some(next) = line.next.filter(|_| !self.floats.is_empty()) else {
            return self.floats.len();
        };
        let end = match self.stored {
            Ok(lines) => lines.text_position(next),
            // An anchor after a forced break is on the next line; one at any other break stays.
            Err(_) => match self.atoms[..next.atom].last() {
                Some(last) if matches!(last.kind, AtomKind::LineBreak) => last.pos,
                _ => self.atoms.get(next.atom).map_or(self.source.end, |atom| atom.pos),
            },
        };
        self.anchors.partition_point(|anchor| *anchor < end)
    }

    /// The paragraph's text, as an outline shows it.
    pub fn title(&self) -> String {
        let mut title =
            self.visible_head().map(|head| format!("{} ", head.text)).unwrap_or_default();
        for atom in &self.atoms {
            match atom.kind {
                AtomKind::Compound(_, index) => {
                    title.push_str(&self.compounds[index as usize].set.text)
                }
                _ => title.extend(atom.character()),
            }
        }
        title.trim().to_owned()
    }

    /// Where the first line begins, with its head, from the paragraph's left edge.
    fn first_indent(&self) -> Hu {
        self.spacing.indent.max(Hu::ZERO)
    }

    /// Where the later lines begin, from the paragraph's left edge. An indent that would leave less
    /// than the narrowest line is dropped. Inferred from one document's stored lines.
    fn hanging_indent(&self) -> Hu {
        let indent = (-self.spacing.indent).max(Hu::ZERO);
        let indent = if self.span.width() - indent < NARROWEST_LINE { Hu::ZERO } else { indent };
        indent + self.head.as_ref().map_or(Hu::ZERO, HeadBox::hang)
    }

    /// Where the first atom of the line at `start` stands, from the line's left edge.
    pub fn text_start(&self, start: LineStart) -> Hu {
        if start.number > 0 {
            return self.hanging_indent();
        }
        self.first_indent() + self.head.as_ref().map_or(Hu::ZERO, |head| head.width)
    }
}
