//! Comparing the engine's geometry with what Hancom stored.
//!
//! Each disagreement is a rule that the engine does not know yet, or a sign of a
//! document that another program saved.

mod breaks;

use std::fmt::Write;

pub use breaks::Breaks;
use rustc_hash::FxHashSet;

use super::Settings;
use super::context::Engine;
use super::flow::{Flowed, Placed, PlacedLine};
use super::object::ObjectBox;
use super::section::{Drafts, FinishedPage};
use super::stored::TrustedLine;
use super::table::PlacedCell;
use crate::equation::Typeset;
use crate::font::FontBook;
use crate::model::{Document, ElementId, Extent, Hu, ObjectKind};
use crate::work::Limited;

/// Differences up to Hancom's unit of layout are rounding.
const ROUNDING: Hu = Hu(4);

/// What the engine and the document disagree about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Disagreement {
    /// The stored lines were not believed.
    Untrusted,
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
    /// How our line breaker does on each paragraph whose stored lines are trusted.
    pub paragraphs: Vec<Breaks>,
    /// How large we set each equation.
    pub equations: Vec<EquationSize>,
}

/// An equation's width and height in HWPUNIT.
pub struct EquationSize {
    /// Its script.
    pub script: String,
    /// As the document stores them.
    pub stored: [i32; 2],
    /// As we set it, before any fitting.
    pub natural: [i32; 2],
}

/// Lays `document` out and compares.
pub fn audit(document: &Document, fonts: &FontBook, settings: &Settings) -> Limited<Audit> {
    let mut engine = Engine::new(document, fonts, settings);
    super::stored::estimate_widths(&mut engine)?;
    let mut auditor =
        Auditor { engine: &engine, audit: Audit::default(), seen: FxHashSet::default() };
    for (position, draft) in (1..).zip(Drafts::new(&engine)?) {
        auditor.page(position, &draft?.finish()?)?;
    }
    Ok(auditor.audit)
}

/// What the position of a line is compared from.
#[derive(Clone, Copy)]
enum Above<'l, 'a> {
    ColumnTop,
    Line(&'l PlacedLine<'a>),
    /// Its stored position says nothing.
    Unknown,
}

/// Whether the first line of a column still has the position at which Hancom first tried it, at the
/// bottom of the column before. The `next` line then stands where the engine has it.
fn keeps_its_first_try(line: &PlacedLine, next: Option<&PlacedLine>) -> bool {
    let error =
        |own: &PlacedLine| Some(own.line.stored?.for_audit().y - (own.top - own.column_top));
    error(line).is_some_and(|error| error > line.line.height)
        && next.and_then(error).is_some_and(|error| error.abs() <= ROUNDING)
}

struct Auditor<'e> {
    engine: &'e Engine<'e>,
    audit: Audit,
    /// The paragraphs met so far. Headers and repeated rows come again, but count once.
    seen: FxHashSet<ElementId>,
}

impl Auditor<'_> {
    fn page(&mut self, position: usize, page: &FinishedPage) -> Limited<()> {
        let Extent { width, height } = page.draft.ctx.page.sheet().body.size();
        self.print(0, format_args!("page {position}, body {:?}", (width.0, height.0)));
        self.flow(&page.draft.body, 1)?;
        for around in page.behind.iter().chain(&page.in_front) {
            if around.text.lines().any(|line| !self.seen.contains(&line.paragraph.source.id)) {
                self.print(1, format_args!("header, footer or master page"));
                self.flow(&around.text, 2)?;
            }
        }
        Ok(())
    }

    fn print(&mut self, depth: usize, text: std::fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = write!(self.audit.listing, "\n{:1$}{text}", "", depth * 2);
    }

    fn report(&mut self, kind: Disagreement, by: Hu) {
        self.audit.found.push(kind);
        let _ = write!(self.audit.listing, " !{kind:?}({})", by.0);
    }

    fn compare(&mut self, kind: Disagreement, stored: Hu, computed: Hu) {
        if (stored - computed).abs() > ROUNDING {
            self.report(kind, stored - computed);
        }
    }

    fn flow(&mut self, flowed: &Flowed, depth: usize) -> Limited<()> {
        let mut previous: Option<&PlacedLine> = None;
        let mut following = flowed.lines().skip(1);
        for item in &flowed.items {
            match item {
                Placed::Line(line) => {
                    let column = |own: &PlacedLine| (own.column, own.column_top);
                    let next = following.next();
                    let above = match previous.filter(|other| column(other) == column(line)) {
                        Some(above) => Above::Line(above),
                        None if keeps_its_first_try(line, next) => Above::Unknown,
                        None => Above::ColumnTop,
                    };
                    self.line(line, above, depth)?;
                    previous = Some(line).filter(|_| !matches!(above, Above::Unknown));
                }
                Placed::Float(float) => {
                    let at = float.area.origin();
                    self.print(depth, format_args!("float at {},{}", at.x.0, at.y.0));
                    self.object(&float.object, depth + 1)?;
                }
                Placed::Note { at, text, .. } => {
                    self.print(depth, format_args!("note at {}", at.y.0));
                    self.flow(text, depth + 1)?;
                }
                Placed::Rule { .. } => {}
            }
        }
        Ok(())
    }

    fn line(&mut self, placed: &PlacedLine, above: Above, depth: usize) -> Limited<()> {
        let PlacedLine { paragraph, line, top, .. } = placed;
        if self.seen.insert(paragraph.source.id) && paragraph.has_stored_lines() {
            self.audit.paragraphs.push(Breaks::of(self.engine, paragraph)?);
        }
        let (before, after) = (paragraph.spacing.before.0, paragraph.spacing.after.0);
        let text: String = paragraph.title().chars().take(16).collect();
        let (number, height, spacing) = (line.start.number, line.height.0, line.spacing.0);
        self.print(
            depth,
            format_args!("y{} h{height}+{spacing} ¶{before},{after} #{number} {text:?}", top.0),
        );
        if let Some(stored) = line.stored.map(TrustedLine::for_audit) {
            self.audit.lines += 1;
            let _ = write!(
                self.audit.listing,
                " [y{} x{} w{}]",
                stored.y.0, stored.x.0, stored.width.0
            );
            self.compare(Disagreement::LineHeight, stored.text_height, line.height);
            if stored.text_height == line.height {
                self.compare(Disagreement::Baseline, stored.baseline, line.baseline);
            }
            // The stored spacing may leave out what a grid adds. The pitch shows that.
            if !paragraph.is_on_line_grid() {
                self.compare(Disagreement::LineSpacing, stored.spacing, line.spacing);
            }
            if stored.width > paragraph.span.width() {
                self.compare(Disagreement::LineWidth, stored.width, paragraph.span.width());
            }
            let previous = if let Above::Line(line) = above { Some(line) } else { None };
            match previous.map(|other| (other, other.line.stored.map(TrustedLine::for_audit))) {
                None if placed.in_note || matches!(above, Above::Unknown) => {}
                None => self.compare(Disagreement::ColumnStart, stored.y, *top - placed.column_top),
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
                    let advance = if other.paragraph.is_on_line_grid() {
                        other.line.height + other.line.spacing
                    } else {
                        above.text_height + above.spacing
                    };
                    self.compare(Disagreement::Pitch, stored.y - above.y - advance, gap);
                }
            }
        } else if let Some(doubt) =
            paragraph.doubt().filter(|_| line.is_first() && !paragraph.source.lines.is_empty())
        {
            let _ = write!(self.audit.listing, " {doubt:?}");
            self.report(Disagreement::Untrusted, Hu::ZERO);
        }
        line.own(&paragraph.objects).iter().try_for_each(|(_, own)| self.object(own, depth + 1))
    }

    fn object(&mut self, object: &ObjectBox, depth: usize) -> Limited<()> {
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
        let _ =
            write!(self.audit.listing, " margins {},{}", own.margins.top.0, own.margins.bottom.0);
        if !own.inline {
            let (x, y) = (own.offset.x.0, own.offset.y.0);
            let _ = write!(
                self.audit.listing,
                " {:?} {:?}/{:?}{x:+} {:?}/{:?}{y:+}",
                own.wrap,
                own.horizontal_base,
                own.horizontal_align,
                own.vertical_base,
                own.vertical_align
            );
            let _ = write!(
                self.audit.listing,
                " {:?} keep={} anchor={} overlap={}",
                own.wrap_side, own.keep_in_page, own.keep_with_anchor, own.allow_overlap
            );
        }
        if let ObjectKind::Shape(shape) = &object.source.kind {
            let _ = write!(
                self.audit.listing,
                " current {} {:?}",
                shape.current_size.height.0, own.height_base
            );
        }
        if let ObjectKind::Equation(equation) = &object.source.kind {
            let sizes = [own.size, Typeset::new(self.engine.fonts, equation).size];
            let [stored, natural] = sizes.map(|size| [size.width.0, size.height.0]);
            self.audit.equations.push(EquationSize {
                script: equation.script.clone(),
                stored,
                natural,
            });
        }
        if let Some(part) = object.table() {
            self.compare(Disagreement::TableWidth, own.size.width, part.size.width);
            if part.is_first {
                self.compare(Disagreement::TableHeight, own.size.height, part.size.height);
            }
            self.cells(&part.cells, depth)?;
        }
        let boxes = object.text_boxes().map(|text| ("text box", text));
        for (name, text) in boxes.chain(object.caption().map(|text| ("caption", text))) {
            self.print(depth + 1, format_args!("{name}"));
            self.flow(text, depth + 2)?;
        }
        Ok(())
    }

    fn cells(&mut self, cells: &[PlacedCell], depth: usize) -> Limited<()> {
        for PlacedCell { source: cell, area, text, .. } in cells {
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
                self.audit.listing,
                " stored {}x{} padding {},{} {:?}",
                size.width.0, size.height.0, padding.top.0, padding.bottom.0, cell.text.align
            );
            self.flow(text, depth + 2)?;
        }
        Ok(())
    }
}
