//! What a flow placed, before it is painted.

use std::rc::Rc;

use super::Obstacle;
use super::borders::BoxEnds;
use crate::geometry::{Area, Span};
use crate::layout::inline::{Composed, Line};
use crate::layout::object::ObjectBox;
use crate::model::{self, Control, Hu, Note, VerticalAlign, Xy};

/// The content of one region.
#[derive(Default)]
pub struct Flowed<'a> {
    pub items: Vec<Placed<'a>>,
    /// The bottom of the last line, or of the lowest float that takes room.
    pub height: Hu,
    /// How far vertical alignment moves everything down.
    pub shift: Hu,
    /// For vertical writing, the right edge of the box, where the first line stands.
    pub turned_at: Option<Hu>,
}

pub enum Placed<'a> {
    Line(PlacedLine<'a>),
    Float(Box<PlacedFloat<'a>>),
    /// A footnote, or the part of one that is on this page.
    Note {
        source: &'a Note,
        at: Xy,
        text: Flowed<'a>,
    },
    /// A line between columns or above notes.
    Rule {
        from: Xy,
        to: Xy,
        line: model::Line,
    },
}

pub struct PlacedLine<'a> {
    pub paragraph: Rc<Composed<'a>>,
    pub line: Line,
    pub column: Span,
    /// The top of its column, from which stored positions count.
    pub column_top: Hu,
    pub top: Hu,
    /// How far its stored position moved it from where the engine put it.
    #[cfg_attr(not(feature = "audit"), expect(dead_code, reason = "only the audit reads it"))]
    pub correction: Hu,
    /// It belongs to an endnote.
    pub in_note: bool,
    pub(super) box_ends: BoxEnds,
}

pub struct PlacedFloat<'a> {
    pub object: ObjectBox<'a>,
    /// With the object's margins and caption.
    pub area: Area,
    /// What it keeps free of text, if it is fixed to the page and not to a paragraph.
    pub fixed: Vec<Obstacle>,
    /// Its area is measured from the corner of the paper, not of its region.
    pub on_paper: bool,
}

/// Receives each control with the bottom of the line that holds it.
pub type Visit<'v, 'a> = dyn FnMut(&'a Control, Hu) + 'v;

impl<'a> Flowed<'a> {
    /// This content, aligned within a box of `height`.
    pub fn aligned(self, align: VerticalAlign, height: Hu) -> Self {
        // Every float that is restricted to the box counts here, even one in front of the text,
        // which does not make the box grow. Measured from Hancom's PDFs.
        let restricted = self
            .floats()
            .filter(|float| float.object.source.placement.keep_in_page && !float.on_paper);
        let bottom = restricted.map(|float| float.area.bottom).fold(self.height, Hu::max);
        let free = (height - bottom).max(Hu::ZERO);
        let shift = match align {
            VerticalAlign::Top => Hu::ZERO,
            VerticalAlign::Centre => free / 2,
            VerticalAlign::Bottom => free,
        };
        Self { shift, ..self }
    }

    /// This content, turned to run down a box that is `width` wide.
    pub fn turned(self, width: Hu) -> Self {
        Self { turned_at: Some(width), ..self }
    }

    pub fn lines(&self) -> impl DoubleEndedIterator<Item = &PlacedLine<'a>> {
        self.items.iter().filter_map(Placed::as_line)
    }

    pub fn floats(&self) -> impl Iterator<Item = &PlacedFloat<'a>> {
        self.items.iter().filter_map(|item| match item {
            Placed::Float(float) => Some(&**float),
            _ => None,
        })
    }

    /// Visits the lines at any depth.
    pub fn visit_lines(&self, visit: &mut impl FnMut(&PlacedLine<'a>)) {
        for item in &self.items {
            match item {
                Placed::Line(placed) => {
                    visit(placed);
                    let objects = placed.line.own(&placed.paragraph.objects).iter();
                    objects
                        .flat_map(|(_, own)| own.texts())
                        .for_each(|text| text.visit_lines(visit));
                }
                Placed::Float(float) => {
                    float.object.texts().for_each(|text| text.visit_lines(visit))
                }
                Placed::Note { text, .. } => text.visit_lines(visit),
                Placed::Rule { .. } => {}
            }
        }
    }

    /// Visits the controls at any depth outside notes, for a region whose top is at `top`.
    pub fn visit_controls(&self, top: Hu, visit: &mut Visit<'_, 'a>) {
        for item in &self.items {
            item.visit_controls(top + self.shift, visit);
        }
    }
}

impl<'a> Placed<'a> {
    pub fn as_line(&self) -> Option<&PlacedLine<'a>> {
        match self {
            Self::Line(line) => Some(line),
            _ => None,
        }
    }

    pub(super) fn visit_controls(&self, origin: Hu, visit: &mut Visit<'_, 'a>) {
        match self {
            Self::Line(PlacedLine { paragraph, line, top, .. }) => {
                let (top, bottom) = (origin + *top, origin + *top + line.height);
                for (_, control) in line.own(&paragraph.controls) {
                    visit(control, bottom);
                }
                // An inline object moves with its line, so the line is what holds its controls.
                for (_, object) in line.own(&paragraph.objects) {
                    object.visit_controls(top, &mut |control, _| visit(control, bottom));
                }
            }
            Self::Float(float) => float.object.visit_controls(origin + float.area.top, visit),
            Self::Note { .. } | Self::Rule { .. } => {}
        }
    }
}

impl PlacedLine<'_> {
    pub fn bottom(&self) -> Hu {
        self.top + self.line.height
    }
}
