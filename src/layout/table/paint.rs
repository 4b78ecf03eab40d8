//! Drawing a part of a table: backgrounds, text, borders, and what lies in front of the text.

use super::edges::Edges;
use super::grid::{columns_of, rows_of};
use super::{PlacedCell, TablePart};
use crate::layout::context::Context;
use crate::layout::geometry::Area;
use crate::layout::paint::{border, fill_rect, rule};
use crate::layout::work::Task;
use crate::model::*;
use crate::page::{ElementId, Frame, Group, Point, Rect, Role, Tag};

impl<'a> TablePart<'a> {
    pub fn paint(&self, ctx: &Context<'a>) -> Group {
        let mut frame = Frame::new();
        let whole = Area::of(self.size);
        let own = ctx.border_fill(self.source.border_fill);
        let zones = self.source.zones.iter();
        let zones = zones.take_while(|_| ctx.work.allows(Task::Byte, self.cells.len()));
        let zones = zones
            .filter_map(|zone| Some((self.area_of(zone)?, ctx.border_fill(zone.border_fill)?)));
        let cells = self.cells.iter();
        let cells =
            cells.filter_map(|cell| Some((cell.area, ctx.border_fill(cell.source.border_fill)?)));
        let zones: Vec<_> = zones.collect();

        let backgrounds = own.map(|look| (whole, look)).into_iter().chain(zones.iter().copied());
        for (area, look) in backgrounds.chain(cells.clone()) {
            ctx.work.draw(&mut frame, |frame| fill_rect(ctx, frame, area.rect(), &look.fill));
        }
        let mut edges = Edges::default();
        for (area, look) in cells {
            edges.add(area, look.borders);
            ctx.work.draw(&mut frame, |frame| diagonals(frame, area.rect(), look));
        }
        for &(area, look) in &zones {
            edges.add_on_top(area, look.borders);
            ctx.work.draw(&mut frame, |frame| diagonals(frame, area.rect(), look));
        }
        let mut in_front = Frame::new();
        for cell in &self.cells {
            cell.paint(ctx, &mut frame, &mut in_front);
        }
        edges.paint(&ctx.work, &mut frame);
        // The table's own border shows only where the cells stand apart from it.
        if let Some(look) = own.filter(|_| self.source.cell_spacing > Hu::ZERO) {
            ctx.work.draw(&mut frame, |frame| border(frame, whole.rect(), look.borders));
        }
        frame.append(in_front);
        Group::new(frame).tagged(Tag::Element(ElementId::of(self.source), Role::Table))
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

impl<'a> PlacedCell<'a> {
    fn paint(&self, ctx: &Context<'a>, frame: &mut Frame, in_front: &mut Frame) {
        let cell = self.source;
        let role = Role::Cell {
            row: cell.row,
            column: cell.column,
            row_span: cell.row_span,
            column_span: cell.column_span,
            header: cell.header,
        };
        let tag =
            if self.repeated { Tag::Furniture } else { Tag::Element(ElementId::of(cell), role) };
        let origin = self.area.inset(cell.padding).origin();
        let (mut text, floats) = self.text.layers(ctx, origin);
        in_front.items.extend(floats.map(|floats| floats.tagged(tag.clone()).into()));
        if self.cuts_a_picture(origin) {
            text = Group::new(text.into()).clipped(self.area.rect());
        }
        frame.push(text.tagged(tag));
    }

    /// Whether a picture that is kept in the cell is wider than it, and is cut off at its edges.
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

/// Draws the lines that cross a cell.
fn diagonals(frame: &mut Frame, rect: Rect, look: &BorderFill) {
    let Some(line) = look.diagonal else { return };
    let Rect { x0, y0, x1, y1 } = rect;
    // Where both diagonals cross, neither fans out.
    let is_cross = look.slash.centre && look.backslash.centre;
    let plain =
        |own: Diagonal| if is_cross { Diagonal { below: false, above: false, ..own } } else { own };
    fan(frame, plain(look.backslash), Point::new(x0, y0), Point::new(x1, y1), line);
    fan(frame, plain(look.slash), Point::new(x1, y0), Point::new(x0, y1), line);
    let centre = rect.center();
    if look.horizontal_centre_line {
        rule(frame, Point::new(x0, centre.y), Point::new(x1, centre.y), line);
    }
    if look.vertical_centre_line {
        rule(frame, Point::new(centre.x, y0), Point::new(centre.x, y1), line);
    }
}

/// Draws the lines from one corner of a cell towards the opposite one.
fn fan(frame: &mut Frame, diagonal: Diagonal, from: Point, to: Point, line: Line) {
    let (from, to) = if diagonal.reversed { (to, from) } else { (from, to) };
    let middle = from.midpoint(to);
    if diagonal.centre && diagonal.crooked {
        let bend = |share: f64| Point::new(from.lerp(to, share).x, middle.y);
        for (from, to) in [(from, bend(0.4)), (bend(0.4), bend(0.6)), (bend(0.6), to)] {
            rule(frame, from, to, line);
        }
        return;
    }
    let ends = [
        (diagonal.centre, to),
        (diagonal.below, Point::new(middle.x, to.y)),
        (diagonal.above, Point::new(to.x, middle.y)),
    ];
    for (_, end) in ends.into_iter().filter(|(drawn, _)| *drawn) {
        rule(frame, from, end, line);
    }
}
