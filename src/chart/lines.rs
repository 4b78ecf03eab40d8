//! Lines, areas, scatter plots and stock charts.

use kurbo::{Circle, Shape as _};

use super::bars::depth_of;
use super::data::{Grouping, Kind, LabelPosition, Look, Pen, Plot, RULE, Series, Side};
use super::grid::Grid;
use super::labels::Label;
use super::painter::{Painter, TOLERANCE};
use crate::page::{BezPath, Color, Point, Rect, polyline, smooth_to};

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
        if plot.kind == Kind::Area {
            area(
                painter,
                series,
                &spans[position],
                |index, value| grid.at(index as f64, value, front),
                point_labels,
            );
            continue;
        }
        let point = |(index, span): (usize, &Span)| {
            Some(grid.at(plot.place(series, index)?, span.as_ref()?.1, front))
        };
        let points: Vec<_> = spans[position].iter().enumerate().map(point).collect();
        match series.look.line {
            _ if !series.bubbles.is_empty() => {
                bubbles(painter, plot, series, &points, grid.space.area)
            }
            Some(Pen { color, .. }) if plot.view.is_some() => {
                let depth = grid.space.depth * (back - front);
                for pair in points.windows(2) {
                    let [Some(from), Some(to)] = *pair else { continue };
                    let look = Look { fill: Some(color), line: Some(Pen { color, ..RULE }) };
                    painter.shape(polyline([from, to, to + depth, from + depth], true), look);
                }
            }
            _ => trail(painter, series, &points),
        }
        let label = |(index, point): (usize, &Option<Point>)| {
            series.label(index, [(*point)?; 2], LabelPosition::Beside(Side::Right), None)
        };
        point_labels.extend(points.iter().enumerate().filter_map(label));
    }
}

/// Draws the line of a series, broken where it has no value, and its markers.
pub fn trail(painter: &mut Painter, series: &Series, points: &[Option<Point>]) {
    for run in points.split(Option::is_none).filter(|run| run.len() > 1) {
        let run: Vec<Point> = run.iter().flatten().copied().collect();
        painter.trail(
            if series.smooth { smooth(&run) } else { polyline(run, false) },
            series.look.line,
        );
    }
    if let Some(marker) = series.marker {
        points.iter().flatten().for_each(|point| painter.marker(marker, *point));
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

fn area<'a>(
    painter: &mut Painter,
    series: &'a Series,
    spans: &[Span],
    at: impl Fn(usize, f64) -> Point,
    point_labels: &mut Vec<Label<'a>>,
) {
    let edges = |(index, span): (usize, &Span)| {
        span.map(|(base, end)| (index, [at(index, base), at(index, end)]))
    };
    let edges: Vec<_> = spans.iter().enumerate().filter_map(edges).collect();
    let outline =
        edges.iter().map(|edge| edge.1[1]).chain(edges.iter().rev().map(|edge| edge.1[0]));
    painter.shape(polyline(outline, true), series.look);
    point_labels.extend(
        edges
            .into_iter()
            .filter_map(|(index, ends)| series.label(index, ends, LabelPosition::Centre, None)),
    );
}

fn bubbles(
    painter: &mut Painter,
    plot: &Plot,
    series: &Series,
    points: &[Option<Point>],
    area: Rect,
) {
    let largest = plot
        .series
        .iter()
        .flat_map(|series| series.bubbles.iter().flatten())
        .fold(0.0, |a, b| b.max(a));
    for (index, pair) in points.iter().zip(&series.bubbles).enumerate() {
        if let (Some(centre), Some(size @ f64::MIN_POSITIVE..)) = pair {
            let radius = (size / largest).sqrt() * BUBBLE_SIZE * area.size().min_side() / 2.0;
            painter
                .shape(Circle::new(*centre, radius).to_path(TOLERANCE), series.style(index).look);
        }
    }
}

/// Draws each category's line from low to high, and its bar from opening to close.
fn ranges(painter: &mut Painter, plot: &Plot, grid: &Grid) {
    for index in (0..plot.len()).filter(|_| plot.high_low.is_some() || plot.up_down_bars) {
        let values: Vec<f64> =
            plot.series.iter().filter_map(|series| series.value(index)).collect();
        let [open, .., close] = values[..] else { continue };
        let at = |offset: f64, value: f64| grid.at(index as f64 + offset, value, 0.0);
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
