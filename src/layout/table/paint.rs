//! Painting a part of a table: backgrounds, text, borders, and what lies in front of the text.

use super::edges::{Edges, Owner};
use super::grid::{columns_of, rows_of};
use super::{PlacedCell, TablePart};
use crate::geometry::Area;
use crate::layout::context::Engine;
use crate::layout::flow::PlacedLine;
use crate::model::{Hu, Object, ObjectKind, Shape, ShapeKind, Xy, Zone};
use crate::page::{CellRole, Frame, Group, Role, Tag};
use crate::warning::{Warning, WarningKind};
use crate::work::{Limited, Task};

impl TablePart<'_> {
    /// Paints the layers in the order that Hancom's PDFs have them. Borders come after the text, so
    /// that a picture which fills a cell does not cover them.
    pub fn paint(&self, engine: &Engine) -> Limited<Frame> {
        engine.work.spend([(Task::Comparison, 3 * self.source.zones.len() * self.cells.len())])?;
        let (drawer, mut frame) = (&engine.drawer, Frame::new());
        let whole = Area::of(self.size);
        let own = engine.border_fill(self.source.border_fill);
        let zones: Vec<_> = (self.source.zones.iter())
            .filter_map(|zone| Some((self.area_of(zone)?, engine.border_fill(zone.border_fill)?)))
            .collect();
        let cells = (self.cells.iter())
            .filter_map(|cell| Some((cell.area, engine.border_fill(cell.source.border_fill)?)));

        let backgrounds = own.map(|look| (whole, look)).into_iter().chain(zones.iter().copied());
        for (area, look) in backgrounds.chain(cells.clone()) {
            drawer.fill(&mut frame, area.rect(), &look.fill)?;
        }
        let mut edges = Edges::default();
        let bordered = cells
            .map(|cell| (Owner::Cell, cell))
            .chain(zones.iter().map(|zone| (Owner::Zone, *zone)));
        for (owner, (area, look)) in bordered {
            edges.add(owner, area, look.borders);
            drawer.diagonals(&mut frame, area.rect(), look)?;
        }
        let mut in_front = Frame::new();
        for cell in &self.cells {
            cell.paint(engine, &mut frame, &mut in_front)?;
        }
        edges.paint(drawer, &mut frame)?;
        // The table's own border shows only where the cells stand apart from it.
        if let Some(look) = own.filter(|_| self.source.cell_spacing > Hu::ZERO) {
            drawer.border(&mut frame, whole.rect(), look.borders)?;
        }
        frame.append(in_front);
        Ok(frame)
    }

    /// The area of the cells of `zone` that are in this part.
    fn area_of(&self, zone: &Zone) -> Option<Area> {
        let inside = |cell: &&PlacedCell| {
            let (rows, columns) = (rows_of(cell.source), columns_of(cell.source));
            rows.start < zone.rows.end.into()
                && rows.end > zone.rows.start.into()
                && columns.start < zone.columns.end.into()
                && columns.end > zone.columns.start.into()
        };
        self.cells.iter().filter(inside).map(|cell| cell.area).reduce(|a, b| Area {
            left: a.left.min(b.left),
            top: a.top.min(b.top),
            right: a.right.max(b.right),
            bottom: a.bottom.max(b.bottom),
        })
    }
}

impl PlacedCell<'_> {
    fn paint(&self, engine: &Engine, frame: &mut Frame, in_front: &mut Frame) -> Limited<()> {
        let cell = self.source;
        let role = Role::Cell(CellRole {
            row: cell.row,
            column: cell.column,
            row_span: cell.row_span,
            column_span: cell.column_span,
            header: cell.header,
            area: self.area,
        });
        let tag = if self.repeated { Tag::Furniture } else { Tag::Element(cell.id, role) };
        let origin = self.area.inset(cell.padding).origin();
        let (mut text, floats) = self.text.paint_in_two(engine, origin)?;
        in_front.items.extend(floats.map(|floats| floats.tagged(tag.clone()).into()));
        let cuts_text = self.cuts_text(origin);
        if cuts_text {
            let message = "a cell has more text than fits it, and its table's size is locked; the rest is cut off";
            frame.push(Warning::new(WarningKind::Overflow, message));
        }
        if cuts_text || self.cuts_a_picture(origin) {
            text = Group::new(text.into()).clipped(self.area.rect());
        }
        frame.push(text.tagged(tag));
        Ok(())
    }

    /// Whether a line with anything on it has its baseline below the cell.
    fn cuts_text(&self, origin: Xy) -> bool {
        let is_cut = |own: &PlacedLine| {
            !own.paragraph.is_blank() && origin.y + own.top + own.line.baseline > self.area.bottom
        };
        self.is_overfull && self.text.lines().any(is_cut)
    }

    /// Whether a picture that is restricted to the cell is wider than it. Hancom then cuts it off at
    /// the cell's edges. Inferred.
    fn cuts_a_picture(&self, origin: Xy) -> bool {
        self.text.turned_at.is_none()
            && self.text.floats().any(|float| {
                let Object { placement, kind, .. } = float.object.source;
                matches!(kind, ObjectKind::Shape(Shape { kind: ShapeKind::Picture(_), .. }))
                    && placement.keep_in_page
                    && placement.wrap.takes_room()
                    && origin.x + float.area.right > self.area.right
            })
    }
}
