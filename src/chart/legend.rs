//! The legend.

use super::data::{Chart, Legend, Look, Marker, Side};
use super::painter::Painter;
use crate::page::{Point, Rect, Size, Vec2, polyline};

/// In ems: the height of an entry, the side of a square key and the room it takes with its
/// gap, the length of a line key, and the room between entries in a row.
const ENTRY_HEIGHT: f64 = 1.35;
const KEY_SIDE: f64 = 0.6;
const KEY_ROOM: f64 = 0.9;
const LINE_KEY: f64 = 1.25;
const ENTRY_GAP: f64 = 1.0;
/// From the plot to the text of a legend at its side, in ems.
const SIDE_ROOM: f64 = 1.85;
/// From the plot to a legend above or below it, in points.
const ROW_GAP: f64 = 6.0;

struct Entry {
    text: String,
    look: Look,
    /// The key is a line with this marker, not a square.
    line: Option<Option<Marker>>,
}

/// A legend with its entries in their places.
pub struct Arranged<'a> {
    legend: &'a Legend,
    area: Rect,
    /// Each with the start of its text, at half its height, from the corner of the area.
    entries: Vec<(Entry, Point)>,
}

fn entries(chart: &Chart, legend: &Legend, upright: bool) -> Vec<Entry> {
    let (mut all, mut position) = (Vec::new(), 0..);
    let mut is_shown = || position.next().is_some_and(|next| !legend.hidden.contains(&next));
    for plot in &chart.plots {
        let mut own: Vec<Entry> = match plot.series.first().filter(|_| plot.colored_by_point) {
            Some(series) => (0..plot.len())
                .map(|index| Entry {
                    text: series.category(index),
                    look: series.style(index).look,
                    line: None,
                })
                .collect(),
            None => (plot.series.iter())
                .map(|series| {
                    let is_line = plot.kind.has_lines() && series.bubbles.is_empty();
                    let line = is_line.then_some(series.marker);
                    Entry { text: series.name.clone(), look: series.look, line }
                })
                .collect(),
        };
        own.retain(|_| is_shown());
        // A column of entries is in the order in which the series lie from top to bottom.
        if upright && !plot.colored_by_point && plot.grouping.is_stacked() != plot.horizontal {
            own.reverse();
        }
        all.append(&mut own);
    }
    let trends = chart.plots.iter().flat_map(|plot| &plot.series).flat_map(|series| &series.trends);
    all.extend(trends.filter(|_| is_shown()).map(|trend| Entry {
        text: trend.name.clone(),
        look: Look { fill: None, line: trend.pen },
        line: Some(None),
    }));
    all
}

/// Places the legend, and takes its room from `room`.
pub fn arrange<'a>(
    painter: &Painter,
    chart: &Chart,
    legend: &'a Legend,
    room: &mut Rect,
) -> Arranged<'a> {
    let em = legend.font.size;
    let placed = legend.area.map(|shares| painter.area_of(shares));
    let sized = placed.map(|area| area.size()).filter(|size| !size.is_zero_area());
    let upright = matches!(legend.side, Side::Left | Side::Right);
    let entries = entries(chart, legend, upright);
    let key =
        em * if entries.iter().any(|entry| entry.line.is_some()) { LINE_KEY } else { KEY_ROOM };
    let widths: Vec<f64> = entries
        .iter()
        .map(|entry| key + painter.measure(&entry.text, &legend.font).width)
        .collect();

    // Entries fill rows of the width on offer; at the side, a row has room for only one.
    let limit = sized.map_or(if upright { 0.0 } else { room.width() }, |size| size.width);
    let (mut size, mut pen, mut arranged) = (Size::ZERO, Point::ZERO, Vec::new());
    for (entry, width) in entries.into_iter().zip(widths) {
        if pen.x > 0.0 && pen.x + width > limit {
            pen = Point::new(0.0, pen.y + ENTRY_HEIGHT * em);
        }
        if pen.y + ENTRY_HEIGHT * em > painter.whole.height() {
            break;
        }
        arranged.push((entry, pen + (key, ENTRY_HEIGHT * em / 2.0)));
        size = Size::new(size.width.max(pen.x + width), pen.y + ENTRY_HEIGHT * em);
        pen.x += width + ENTRY_GAP * em;
    }

    let (half, middle) = (size.to_vec2() / 2.0, room.center());
    let (beside, above) =
        ((size.width - key + SIDE_ROOM * em).min(room.width() / 2.0), size.height + ROW_GAP);
    let (usual, left) = match legend.side {
        Side::Left => ((room.x0 + half.x, middle.y), Rect { x0: room.x0 + beside, ..*room }),
        Side::Right => ((room.x1 - half.x, middle.y), Rect { x1: room.x1 - beside, ..*room }),
        Side::Top => ((middle.x, room.y0 + half.y), Rect { y0: room.y0 + above, ..*room }),
        Side::Bottom => ((middle.x, room.y1 - half.y), Rect { y1: room.y1 - above, ..*room }),
    };
    if !legend.overlay && !arranged.is_empty() {
        *room = left;
    }
    let centre =
        placed.map_or(usual.into(), |area| area.origin() + sized.unwrap_or(size).to_vec2() / 2.0);
    Arranged { legend, area: Rect::from_center_size(centre, size), entries: arranged }
}

impl Arranged<'_> {
    pub fn draw(self, painter: &mut Painter) {
        let em = self.legend.font.size;
        painter.shape(self.area.inset(em / 4.0), self.legend.look);
        for (Entry { text, look, line }, at) in self.entries {
            let at = at + self.area.origin().to_vec2();
            if let Some(marker) = line {
                let (from, to) = (at - ((LINE_KEY - 0.1) * em, 0.0), at - (0.15 * em, 0.0));
                painter.trail(polyline([from, to], false), look.line);
                if let Some(marker) = marker {
                    painter.marker(
                        Marker { size: marker.size.min(KEY_SIDE * em), ..marker },
                        from.midpoint(to),
                    );
                }
            } else {
                let centre = at - ((KEY_ROOM - KEY_SIDE / 2.0) * em, 0.0);
                painter.shape(Rect::from_center_size(centre, (KEY_SIDE * em, KEY_SIDE * em)), look);
            }
            painter.text(&text, &self.legend.font, at, Vec2::new(0.0, 0.55));
        }
    }
}
