//! Lines, areas, scatter plots and stock charts.

use kurbo::{Circle, Shape as _};

use super::bars::depth_of;
use super::data::{Blanks, Grouping, Kind, LabelPosition, Look, Pen, Plot, RULE, Series, Side};
use super::grid::{Grid, Space};
use super::labels::Label;
use super::painter::{Painter, TOLERANCE};
use crate::page::{BezPath, Color, Geometry, Point, Rect, polyline, smooth_to};

/// The diameter of the largest bubble, as a share of the plot's shorter side.
const BUBBLE_SIZE: f64 = 0.25;

type Span = Option<(f64, f64)>;

pub fn draw<'a>(
    painter: &mut Painter,
    plot: &'a Plot,
    grid: &Grid,
    point_labels: &mut Vec<Label<'a>>,
) {
    let spans = plot.spans();
    ranges(painter, plot, grid);
    let mut order: Vec<usize> = (0..plot.series.len()).collect();
    if plot.grouping == Grouping::Deep {
        order.reverse();
    }
    for position in order {
        let (series, [front, back]) = (&plot.series[position], depth_of(plot, position));
        let vertices = vertices(plot, series, &spans[position], grid, front);
        // Moving a point onto the end of its axis would show a value that it does not have. So
        // the line heads for where the point really is, and is cut off at the edge of the plot.
        let Space { area: face, depth, .. } = grid.space;
        let outline = (vertices.iter().flatten().any(|vertex| !vertex.is_shown))
            .then(|| (face + depth * front).union(face + depth * back).into());
        let shown = || vertices.iter().flatten().filter(|vertex| vertex.is_shown);
        match series.look.line {
            _ if plot.kind == Kind::Area => {
                painter.within(outline, |painter| area(painter, series, &vertices))
            }
            _ if !series.bubbles.is_empty() => bubbles(painter, plot, series, shown(), face),
            Some(Pen { color, .. }) if plot.view.is_some() => painter.within(outline, |painter| {
                let depth = depth * (back - front);
                for pair in vertices.windows(2) {
                    let [Some(from), Some(to)] = *pair else { continue };
                    let (from, to) = (from.at, to.at);
                    let look = Look { fill: Some(color), line: Some(Pen { color, ..RULE }) };
                    painter.shape(polyline([from, to, to + depth, from + depth], true), look);
                }
            }),
            _ => trail(painter, series, &vertices, outline),
        }
        point_labels.extend(shown().filter_map(|&Vertex { index, at, base, .. }| {
            if plot.kind == Kind::Area {
                series.label(index, [base, at], LabelPosition::Centre, None)
            } else {
                series.label(index, [at; 2], LabelPosition::Beside(Side::Right), None)
            }
        }));
    }
}

/// A point of a line or an area.
#[derive(Clone, Copy)]
pub struct Vertex {
    /// Its position in its series.
    pub index: usize,
    pub at: Point,
    /// The point beneath it at which an area begins.
    pub base: Point,
    /// It lies within the axes.
    pub is_shown: bool,
}

/// The points of a series in the order in which they are joined, with `None` for each gap.
fn vertices(
    plot: &Plot,
    series: &Series,
    spans: &[Span],
    grid: &Grid,
    back: f64,
) -> Vec<Option<Vertex>> {
    let mut indices: Vec<usize> = (0..spans.len()).collect();
    if plot.dated {
        indices.retain(|index| plot.place(series, *index).is_some());
        indices.sort_by_key(|index| plot.place(series, *index).map(|place| place as i64));
    }
    let vertex = |index: usize| {
        let (place, (start, end)) = (plot.place(series, index)?, spans[index]?);
        let base = grid.space.at(
            grid.rulers[0].free_share(place),
            grid.rulers[1].share(grid.base(start)),
            back,
        );
        let is_shown = grid.covers(Point::new(place, end));
        Some(Vertex { index, at: grid.free_at(place, end, back), base, is_shown })
    };
    let vertices = indices.into_iter().map(vertex);
    vertices.filter(|vertex| vertex.is_some() || series.blanks != Blanks::Span).collect()
}

/// Draws the line of a series within `outline`, broken at each gap, and its markers.
pub fn trail(
    painter: &mut Painter,
    series: &Series,
    vertices: &[Option<Vertex>],
    outline: Option<Geometry>,
) {
    painter.within(outline, |painter| {
        for run in vertices.split(Option::is_none).filter(|run| run.len() > 1) {
            let run: Vec<Point> = run.iter().flatten().map(|vertex| vertex.at).collect();
            painter.trail(
                if series.smooth { smooth(&run) } else { polyline(run, false) },
                series.look.line,
            );
        }
    });
    if let Some(marker) = series.marker {
        let shown = vertices.iter().flatten().filter(|vertex| vertex.is_shown);
        shown.for_each(|vertex| painter.marker(marker, vertex.at));
    }
}

fn smooth(points: &[Point]) -> BezPath {
    let mut path = polyline([points[0]], false);
    for end in 1..points.len() {
        let indices = [end.saturating_sub(2), end - 1, end, (end + 1).min(points.len() - 1)];
        smooth_to(&mut path, indices.map(|index| points[index]));
    }
    path
}

fn area(painter: &mut Painter, series: &Series, vertices: &[Option<Vertex>]) {
    for run in vertices.split(Option::is_none).filter(|run| run.len() > 1) {
        let run = || run.iter().flatten();
        let outline = run().map(|vertex| vertex.at).chain(run().rev().map(|vertex| vertex.base));
        painter.shape(polyline(outline, true), series.look);
    }
}

fn bubbles<'a>(
    painter: &mut Painter,
    plot: &Plot,
    series: &Series,
    vertices: impl Iterator<Item = &'a Vertex>,
    area: Rect,
) {
    let largest = plot
        .series
        .iter()
        .flat_map(|series| series.bubbles.iter().flatten())
        .fold(0.0, |a, b| b.max(a));
    for &Vertex { index, at, .. } in vertices {
        if let Some(Some(size @ f64::MIN_POSITIVE..)) = series.bubbles.get(index) {
            let radius = (size / largest).sqrt() * BUBBLE_SIZE * area.size().min_side() / 2.0;
            painter.shape(Circle::new(at, radius).to_path(TOLERANCE), series.style(index).look);
        }
    }
}

/// Draws each category's line from low to high, and its bar from opening to close.
fn ranges(painter: &mut Painter, plot: &Plot, grid: &Grid) {
    for index in (0..plot.len()).filter(|_| plot.high_low.is_some() || plot.up_down_bars) {
        let values: Vec<f64> =
            plot.series.iter().filter_map(|series| series.value(index)).collect();
        let [open, .., close] = values[..] else { continue };
        let place = plot.place(&plot.series[0], index);
        let Some(place) = place.filter(|place| grid.rulers[0].covers(*place)) else { continue };
        let at = |offset: f64, value: f64| grid.at(place + offset, value, 0.0);
        let (low, high) = values
            .iter()
            .fold((open, open), |(low, high), value| (value.min(low), value.max(high)));
        painter.line(at(0.0, low), at(0.0, high), plot.high_low);
        if plot.up_down_bars {
            let half = 0.5 / (1.0 + plot.gap);
            let fill = Some(if close < open { Color::rgb(64, 64, 64) } else { Color::WHITE });
            let line = Some(Pen { color: Color::BLACK, ..RULE });
            painter.shape(Rect::from_points(at(-half, open), at(half, close)), Look { fill, line });
        }
    }
}
