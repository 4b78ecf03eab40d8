//! Comparing the engine's geometry with what Hancom stored.
//!
//! Each disagreement is a rule that the engine does not know yet, or a sign of a
//! document that another program saved.

use std::fmt::Write;

use super::context::Context;
use super::flow::{Flowed, Placed, PlacedLine};
use super::object::ObjectBox;
use super::{Settings, section};
use crate::font::FontBook;
use crate::model::{Document, Hu, ObjectKind};

/// Differences up to Hancom's unit of layout are rounding.
const ROUNDING: Hu = Hu(4);

/// What the engine and the document disagree about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Disagreement {
    /// The stored lines were not believed.
    Unsound,
    /// The height of a line.
    LineHeight,
    /// The baseline within a line.
    Baseline,
    /// The spacing below a line.
    LineSpacing,
    /// A stored line is wider than its paragraph.
    LineWidth,
    /// The distance from one line to the next.
    Pitch,
    /// Where the first line of a column lies.
    ColumnStart,
    /// The document begins a column where the engine goes on.
    MissedBreak,
    /// The height of a table's first part.
    TableHeight,
    /// The width of a table.
    TableWidth,
}

/// The outcome for one document.
#[derive(Default)]
pub struct Audit {
    /// How many lines were compared.
    pub lines: usize,
    /// One entry for each disagreement.
    pub found: Vec<Disagreement>,
    /// Every line and object, indented by depth. `!` marks a disagreement.
    pub listing: String,
}

/// Lays `document` out and compares.
pub fn audit(document: &Document, fonts: &FontBook, settings: Settings) -> Audit {
    let mut audit = Audit::default();
    let Some(first) = document.sections.first() else { return audit };
    let ctx = Context::new(document, first, fonts, settings);
    let mut position = 0;
    section::paginate(&ctx, |draft| {
        position += 1;
        audit.print(0, format_args!("page {position}, body {:?}", draft.body_size()));
        audit.flow(&draft.body, 1);
        true
    });
    audit
}

impl Audit {
    fn print(&mut self, depth: usize, text: std::fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = write!(self.listing, "\n{:1$}{text}", "", depth * 2);
    }

    fn report(&mut self, kind: Disagreement, by: Hu) {
        self.found.push(kind);
        let _ = write!(self.listing, " !{kind:?}({})", by.0);
    }

    fn compare(&mut self, kind: Disagreement, stored: Hu, computed: Hu) {
        if (stored - computed).abs() > ROUNDING {
            self.report(kind, stored - computed);
        }
    }

    fn flow(&mut self, flowed: &Flowed, depth: usize) {
        let mut previous: Option<&PlacedLine> = None;
        for item in &flowed.items {
            match item {
                Placed::Line(line) => {
                    self.line(line, previous.filter(|other| other.column == line.column), depth);
                    previous = Some(line);
                }
                Placed::Float(float) => {
                    let at = float.area.origin();
                    self.print(depth, format_args!("float at {},{}", at.x.0, at.y.0));
                    self.object(&float.object, depth + 1);
                }
                Placed::Note { at, text, .. } => {
                    self.print(depth, format_args!("note at {}", at.y.0));
                    self.flow(text, depth + 1);
                }
                Placed::Rule { .. } => {}
            }
        }
    }

    fn line(&mut self, placed: &PlacedLine, previous: Option<&PlacedLine>, depth: usize) {
        let PlacedLine { paragraph, line, top, .. } = placed;
        let (before, after) = (paragraph.spacing.before.0, paragraph.spacing.after.0);
        let text: String = paragraph.title().chars().take(16).collect();
        let (number, height, spacing) = (line.start.number, line.height.0, line.spacing.0);
        self.print(
            depth,
            format_args!("y{} h{height}+{spacing} ¶{before},{after} #{number} {text:?}", top.0),
        );
        if let Some(stored) = line.stored {
            self.lines += 1;
            let _ = write!(self.listing, " [y{} x{} w{}]", stored.y.0, stored.x.0, stored.width.0);
            self.compare(Disagreement::LineHeight, stored.text_height, line.height);
            if stored.text_height == line.height {
                self.compare(Disagreement::Baseline, stored.baseline, line.baseline);
            }
            self.compare(Disagreement::LineSpacing, stored.spacing, line.spacing);
            if stored.width > paragraph.span.width() {
                self.compare(Disagreement::LineWidth, stored.width, paragraph.span.width());
            }
            match previous.map(|other| (other, other.line.stored)) {
                None if placed.in_note => {}
                None => self.compare(Disagreement::ColumnStart, stored.y, *top),
                Some((_, None)) => {}
                Some(_)
                    if line.is_first()
                        && stored.y == paragraph.spacing.before
                        && placed.in_note => {}
                Some((_, Some(above))) if stored.y < above.y => {
                    self.report(Disagreement::MissedBreak, stored.y)
                }
                Some((other, Some(above))) => {
                    let gap = *top - placed.correction - other.bottom() - other.line.spacing;
                    self.compare(
                        Disagreement::Pitch,
                        stored.y - above.y - above.text_height - above.spacing,
                        gap,
                    );
                }
            }
        } else if line.is_first() && !paragraph.source.lines.is_empty() {
            self.report(Disagreement::Unsound, Hu::ZERO);
        }
        for (_, object) in line.own(&paragraph.objects) {
            self.object(object, depth + 1);
        }
    }

    fn object(&mut self, object: &ObjectBox, depth: usize) {
        let own = &object.source.placement;
        let kind = match &object.source.kind {
            ObjectKind::Table(table) => format!(
                "table {:?} {}x{} no_adjust={}",
                table.split, table.rows, table.columns, table.no_adjust
            ),
            ObjectKind::Equation(_) => "equation".into(),
            _ => "drawing".into(),
        };
        let Hu(height) = object.size.height;
        self.print(
            depth,
            format_args!("{kind} h{height} stored {}x{}", own.size.width.0, own.size.height.0),
        );
        let _ = write!(self.listing, " margins {},{}", own.margins.top.0, own.margins.bottom.0);
        if !own.inline {
            let (x, y) = (own.offset.x.0, own.offset.y.0);
            let _ = write!(
                self.listing,
                " {:?} {:?}/{:?}{x:+} {:?}/{:?}{y:+}",
                own.wrap,
                own.horizontal_base,
                own.horizontal_align,
                own.vertical_base,
                own.vertical_align
            );
            let _ = write!(
                self.listing,
                " keep={} anchor={} overlap={}",
                own.keep_in_page, own.keep_with_anchor, own.allow_overlap
            );
        }
        if let ObjectKind::Shape(shape) = &object.source.kind {
            let _ = write!(
                self.listing,
                " current {} {:?}",
                shape.current_size.height.0, own.height_base
            );
        }
        let Some(part) = object.table() else { return };
        self.compare(Disagreement::TableWidth, own.size.width, part.size.width);
        if part.is_first() {
            self.compare(Disagreement::TableHeight, own.size.height, part.size.height);
        }
        for (cell, area, text) in part.cells() {
            let (size, padding) = (cell.size, cell.padding);
            self.print(
                depth + 1,
                format_args!(
                    "cell {},{} span {},{} at {} h{} w{}",
                    cell.row,
                    cell.column,
                    cell.row_span,
                    cell.column_span,
                    area.top.0,
                    area.height().0,
                    area.width().0
                ),
            );
            let _ = write!(
                self.listing,
                " stored {}x{} padding {},{} {:?}",
                size.width.0, size.height.0, padding.top.0, padding.bottom.0, cell.text.align
            );
            self.flow(text, depth + 2);
        }
    }
}
