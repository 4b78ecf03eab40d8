//! Drawing trend lines and error bars.

use super::bars;
use super::data::{ErrorBars, Kind, Plot, Trend};
use super::grid::Grid;
use super::painter::Painter;
use crate::page::{Point, Vec2, polyline};

/// Half the length of the cap of an error bar, in points.
const CAP: f64 = 2.25;

impl Plot {
    /// Each error bar with its low end, its data point and its high end, as places and values.
    fn error_ends(&self) -> Vec<(&ErrorBars, [Point; 3])> {
        let mut ends = Vec::new();
        if self.series.iter().all(|series| series.errors.is_empty()) {
            return ends;
        }
        for (position, (series, spans)) in self.series.iter().zip(self.spans()).enumerate() {
            let shift = if self.kind == Kind::Bar { bars::shift(self, position) } else { 0.0 };
            for errors in &series.errors {
                let way = if errors.along_x { Vec2::new(1.0, 0.0) } else { Vec2::new(0.0, 1.0) };
                let bar = |(index, [low, high]): (usize, &[f64; 2])| {
                    let at =
                        Point::new(self.place(series, index)? + shift, (*spans.get(index)?)?.1);
                    Some((errors, [at + way * *low, at, at + way * *high]))
                };
                ends.extend(errors.reaches.iter().enumerate().filter_map(bar));
            }
        }
        ends
    }

    /// The places and values that its trend lines and error bars reach.
    pub fn statistics(&self) -> impl Iterator<Item = Point> {
        let trends = self.series.iter().flat_map(|series| &series.trends);
        let ends = self.error_ends().into_iter().flat_map(|(_, ends)| ends);
        trends.flat_map(|trend| trend.curve.iter().copied()).chain(ends)
    }
}

pub fn draw(painter: &mut Painter, plot: &Plot, grid: &Grid) {
    for (errors, ends) in plot.error_ends() {
        let [low, middle, high] = ends.map(|end| grid.at(end.x, end.y, 0.0));
        if low == high {
            continue;
        }
        painter.line(low, high, errors.pen);
        let across = (high - low).normalize().turn_90() * CAP;
        // A bar that the plot cuts off has no cap, which would mark an end that is not there.
        let caps = [(low, ends[0]), (high, ends[2])].into_iter();
        for (end, _) in caps.filter(|(at, end)| errors.capped && *at != middle && grid.covers(*end))
        {
            painter.line(end - across, end + across, errors.pen);
        }
    }
    for trend in plot.series.iter().flat_map(|series| &series.trends) {
        trend_line(painter, trend, grid);
    }
}

/// Draws a trend as far as it lies within the axes, and its label above its end.
fn trend_line(painter: &mut Painter, trend: &Trend, grid: &Grid) {
    let at = |point: &Point| grid.at(point.x, point.y, 0.0);
    for run in trend.curve.split(|point| !grid.covers(*point)).filter(|run| run.len() > 1) {
        painter.trail(polyline(run.iter().map(at), false), trend.pen);
    }
    let end = trend.curve.iter().rfind(|point| grid.covers(**point));
    if let Some(end) = end.filter(|_| !trend.label.is_empty()).map(at) {
        let size = painter.measure(&trend.label, &trend.font);
        let corner = Point::new((end.x - size.width).max(0.0), (end.y - size.height).max(0.0));
        painter.text(&trend.label, &trend.font, corner, Vec2::ZERO);
    }
}
