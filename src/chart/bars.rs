//! Bars and columns.

use super::data::{Grouping, LabelPosition, Look, Plot};
use super::grid::Grid;
use super::labels::Label;
use super::painter::Painter;
use crate::page::{Color, Point, Rect, polyline};

/// The share of its row's depth that a 3-D bar takes.
const THICKNESS: f64 = 0.4;
/// How much darker than its front the top and the side of a 3-D bar are.
const TOP_SHADE: f32 = 0.25;
const SIDE_SHADE: f32 = 0.5;

/// The shares of the depth at which the front and the back of a series lie.
pub fn depth_of(plot: &Plot, series: usize) -> [f64; 2] {
    let (row, rows) =
        if plot.grouping == Grouping::Deep { (series, plot.series.len()) } else { (0, 1) };
    [-THICKNESS, THICKNESS].map(|edge| (row as f64 + 0.5 + edge / 2.0) / rows as f64)
}

/// The width of a bar, and the step from one series to the next, in categories.
fn spacing(plot: &Plot) -> (f64, f64) {
    let side_by_side = plot.view.is_none() || plot.grouping == Grouping::Clustered;
    let advance = if side_by_side { 1.0 - plot.overlap } else { 0.0 };
    let cluster = 1.0 + advance * plot.series.len().saturating_sub(1) as f64;
    let width = 1.0 / (cluster + plot.gap);
    (width, advance * width)
}

/// From the middle of a category to the middle of the bar of a series, in categories.
pub fn shift(plot: &Plot, series: usize) -> f64 {
    (series as f64 - plot.series.len().saturating_sub(1) as f64 / 2.0) * spacing(plot).1
}

/// The base and the end of a bar, each as its four corners: two at the front, then two behind them.
struct Bar {
    ends: [[Point; 4]; 2],
    look: Look,
    row: f64,
}

pub fn draw<'a>(
    painter: &mut Painter,
    plot: &'a Plot,
    grid: &Grid,
    point_labels: &mut Vec<Label<'a>>,
) {
    let (width, _) = spacing(plot);
    let usual =
        if plot.grouping.is_stacked() { LabelPosition::Centre } else { LabelPosition::OutsideEnd };
    let all = plot.spans();
    let mut bars = Vec::new();
    for (position, (series, spans)) in plot.series.iter().zip(&all).enumerate() {
        let [front, back] = depth_of(plot, position);
        for (index, span) in
            spans.iter().enumerate().filter_map(|(index, span)| Some((index, (*span)?)))
        {
            let place = plot.place(series, index).filter(|place| grid.rulers[0].covers(*place));
            let Some(middle) = place.map(|place| place + shift(plot, position)) else { continue };
            let stack = all
                .iter()
                .filter(|_| plot.grouping.is_stacked())
                .filter_map(|spans| *spans.get(index)?);
            let tip = stack.map(|span| span.1.abs()).fold(span.1.abs(), f64::max);
            let ends = [(span.0, grid.base(span.0)), (span.1, span.1)].map(|(height, value)| {
                let girth =
                    if plot.tapered && tip > 0.0 { 1.0 - height.abs() / tip } else { 1.0 } / 2.0;
                [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(side, deep)| {
                    grid.at(
                        middle + side * girth * width,
                        value,
                        (front + back) / 2.0 + deep * girth * (back - front),
                    )
                })
            });
            point_labels.extend(series.label(
                index,
                ends.map(|end| end[0].midpoint(end[1])),
                usual,
                None,
            ));
            bars.push(Bar { ends, look: series.style(index).look, row: front });
        }
    }
    if plot.view.is_none() {
        return bars.iter().for_each(|bar| {
            painter.shape(Rect::from_points(bar.ends[0][0], bar.ends[1][1]), bar.look)
        });
    }
    // Seen from the upper right, a bar hides those behind, left of and below it.
    let order = |bar: &Bar| {
        let Point { x, y } = bar.ends[0][0].midpoint(bar.ends[1][1]);
        if plot.horizontal { [-bar.row, -y.round(), x] } else { [-bar.row, x.round(), -y] }
    };
    bars.sort_by(|a, b| compare(order(a), order(b)));
    bars.iter().for_each(|bar| solid(painter, bar, plot.horizontal));
}

fn compare(a: [f64; 3], b: [f64; 3]) -> std::cmp::Ordering {
    a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])).then(a[2].total_cmp(&b[2]))
}

/// Draws the three faces of a 3-D bar that show.
fn solid(painter: &mut Painter, Bar { ends: [base, end], look, .. }: &Bar, horizontal: bool) {
    let outer = |a: Point, b: Point| if horizontal { a.y < b.y } else { a.x > b.x };
    let further = |a: Point, b: Point| if horizontal { a.x > b.x } else { a.y < b.y };
    let (near, far) = if outer(base[0], base[1]) { (0, 3) } else { (1, 2) };
    let cap = if further(base[0], end[0]) { base } else { end };
    let (flank_shade, cap_shade) =
        if horizontal { (TOP_SHADE, SIDE_SHADE) } else { (SIDE_SHADE, TOP_SHADE) };
    for (face, shade) in [
        ([base[near], base[far], end[far], end[near]], flank_shade),
        (*cap, cap_shade),
        ([base[0], base[1], end[1], end[0]], 0.0),
    ] {
        let fill = look.fill.map(|color| color.mix(Color::BLACK.with_alpha(color.a), shade));
        painter.shape(polyline(face, true), Look { fill, ..*look });
    }
}
