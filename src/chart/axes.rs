//! Charts with two axes at right angles: their room, gridlines, ticks and labels.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::data::{Axis, Chart, Crossing, Font, Grouping, Kind, LabelPlace, Look, Plot, Side};
use super::grid::{Grid, Measure, Ruler, Space};
use super::painter::{CENTRED, LINE_HEIGHT, Painter};
use super::{bars, labels, lines, statistics};
use crate::page::{Insets, Point, Rect, Size, Vec2, polyline};

/// In ems: from an axis to its labels, and from the plot's end to half its last label.
const LABEL_GAP: f64 = 1.07;
const END_GAP: f64 = 0.22;
/// The length of a tick, in points.
const TICK: f64 = 3.75;
/// The depth of a 3-D plot, in widths of a category.
const DEPTH: f64 = 0.785;
/// How much further from their axis the labels of a 3-D plot stand, in ems, and the values
/// under 3-D bars. Like the insets, this is inferred from one chart of each kind.
const SOLID_LABEL_GAP: f64 = 0.22;
const SOLID_BAR_VALUE_GAP: f64 = 0.58;
/// The shares of its room that a 3-D plot of columns, of stacked columns and of bars leaves
/// empty on each side.
const COLUMN_INSETS: Insets = Insets::new(0.074, 0.002, 0.104, 0.024);
const STACKED_COLUMN_INSETS: Insets = Insets::new(0.047, 0.002, 0.076, 0.024);
const BAR_INSETS: Insets = Insets::new(0.044, 0.089, 0.047, 0.041);

/// An axis that is drawn.
struct Edge<'a> {
    ruler: &'a Ruler<'a>,
    /// It measures values, not categories or x.
    of_values: bool,
    side: Side,
    /// The share of the other axis at which its line lies.
    crossing: f64,
    /// The share of the other axis from which its labels stand off.
    labels_at: f64,
}

/// How an axis's labels are made to fit.
struct Fitted {
    labels: Vec<(f64, String)>,
    /// The largest label, unturned.
    size: Size,
    /// How far they are turned anticlockwise, in radians.
    angle: f64,
}

pub fn draw(painter: &mut Painter, chart: &Chart, room: Rect) {
    let plots: Vec<&Plot> = chart.plots.iter().filter(|plot| !plot.kind.is_round()).collect();
    let Some(first) = plots.first() else { return };
    let rulers_for = |area: Rect| {
        Vec::from_iter(plots.iter().map(|plot| Ruler::pair(painter, chart, plot, area)))
    };
    // The labels decide the area, and the area the labels; twice round settles it.
    let area = chart.plot_area.map_or_else(
        || {
            (0..2).fold(room, |area, _| {
                inner_area(painter, &edges(&plots, &rulers_for(area)), room, area)
            })
        },
        |shares| painter.area_of(shares),
    );
    let rulers = rulers_for(area);
    let space = space(first, area, chart.plot_area.is_none());
    let edges = edges(&plots, &rulers);

    painter.shape(space.area + space.depth, chart.plot_look);
    edges.iter().for_each(|edge| edge.gridlines(painter, space));
    let mut point_labels = Vec::new();
    for (plot, rulers) in plots.iter().zip(&rulers) {
        let draw = if plot.kind == Kind::Bar { bars::draw } else { lines::draw };
        let grid = Grid { space, rulers };
        draw(painter, plot, &grid, &mut point_labels);
        statistics::draw(painter, plot, &grid);
    }
    for edge in edges.iter().filter(|edge| !edge.ruler.axis.hidden) {
        edge.line_and_ticks(painter, space);
        edge.labels_and_title(painter, space);
    }
    labels::draw(painter, point_labels);
}

/// Each axis once.
fn edges<'a>(plots: &[&Plot], rulers: &'a [[Ruler<'a>; 2]]) -> Vec<Edge<'a>> {
    let mut edges: Vec<Edge> = Vec::new();
    for [first, second] in rulers {
        for (ruler, other, of_values) in [(first, second, false), (second, first, true)] {
            let is_high = match ruler.axis.label_place {
                LabelPlace::NextToAxis => ruler.axis.crossing == Crossing::Max,
                place => place == LabelPlace::High,
            };
            let far = is_high != other.axis.reversed;
            let side = match (of_values != plots[0].horizontal, far) {
                (true, false) => Side::Left,
                (true, true) => Side::Right,
                (false, false) => Side::Bottom,
                (false, true) => Side::Top,
            };
            let crossing = other.share(other.crossed_at(ruler.axis.crossing));
            let labels_at = match ruler.axis.label_place {
                LabelPlace::NextToAxis => crossing,
                _ => f64::from(u8::from(far)),
            };
            if !edges.iter().any(|edge| std::ptr::eq::<Axis>(edge.ruler.axis, ruler.axis)) {
                edges.push(Edge { ruler, of_values, side, crossing, labels_at });
            }
        }
    }
    edges
}

/// What the labels and titles leave of `room`, if they are fitted to the area `guess`.
fn inner_area(painter: &Painter, edges: &[Edge], room: Rect, guess: Rect) -> Rect {
    let mut insets = Insets::ZERO;
    for edge in edges.iter().filter(|edge| !edge.ruler.axis.hidden) {
        let axis = edge.ruler.axis;
        let fitted = edge.fit(painter, guess);
        let title = axis
            .title
            .as_ref()
            .map_or(0.0, |title| painter.measure(&title.text, &title.font).height + TICK);
        let breadth = edge.breadth(&fitted) + title;
        let overhangs = axis.labelled
            && !matches!(edge.ruler.measure, Measure::Categories { on_ticks: false, .. });
        let overhang =
            |extent: f64| if overhangs { extent / 2.0 + END_GAP * axis.font.size } else { 0.0 };
        let Size { width, height } = fitted.size;
        let own = match edge.side {
            Side::Left => Insets::new(breadth, overhang(height), 0.0, overhang(height)),
            Side::Right => Insets::new(0.0, overhang(height), breadth, overhang(height)),
            Side::Top => Insets::new(overhang(width), breadth, overhang(width), 0.0),
            Side::Bottom => Insets::new(overhang(width), 0.0, overhang(width), breadth),
        };
        insets = Insets::new(
            insets.x0.max(own.x0),
            insets.y0.max(own.y0),
            insets.x1.max(own.x1),
            insets.y1.max(own.y1),
        );
    }
    Some(room - insets).filter(|area| area.size().min_side() > 0.0).unwrap_or(room)
}

/// The box of a plot within `area`, which a 3-D one fills only loosely if `automatic`.
fn space(plot: &Plot, mut area: Rect, automatic: bool) -> Space {
    let horizontal = plot.horizontal;
    let Some((tilt, turn)) = plot.view else {
        return Space { area, depth: Vec2::ZERO, horizontal };
    };
    if automatic {
        let Insets { x0, y0, x1, y1 } = match (horizontal, plot.grouping.is_stacked()) {
            (true, _) => BAR_INSETS,
            (false, true) => STACKED_COLUMN_INSETS,
            (false, false) => COLUMN_INSETS,
        };
        area = area
            - Insets::new(
                x0 * area.width(),
                y0 * area.height(),
                x1 * area.width(),
                y1 * area.height(),
            );
    }
    let rows = if plot.grouping == Grouping::Deep { plot.series.len() } else { 1 };
    let category = if horizontal { area.height() } else { area.width() } / plot.len().max(1) as f64;
    let length = (0.95 * DEPTH * category * rows as f64).min(area.size().min_side());
    let depth = Vec2::new(turn.sin().abs(), -tilt.sin().abs()) * length;
    let depth = Vec2::new(depth.x.min(area.width() / 2.0), depth.y.max(-area.height() / 2.0));
    Space { area: Rect { x1: area.x1 - depth.x, y0: area.y0 - depth.y, ..area }, depth, horizontal }
}

impl Edge<'_> {
    fn is_upright(&self) -> bool {
        matches!(self.side, Side::Left | Side::Right)
    }

    fn outwards(&self) -> Vec2 {
        match self.side {
            Side::Left => Vec2::new(-1.0, 0.0),
            Side::Right => Vec2::new(1.0, 0.0),
            Side::Top => Vec2::new(0.0, -1.0),
            Side::Bottom => Vec2::new(0.0, 1.0),
        }
    }

    /// The point at shares of this axis, of the other one and of the depth.
    fn at(&self, space: Space, own: f64, other: f64, back: f64) -> Point {
        if self.of_values { space.at(other, own, back) } else { space.at(own, other, back) }
    }

    /// Wraps, slants or thins out the labels until they fit along `area`.
    fn fit(&self, painter: &Painter, area: Rect) -> Fitted {
        let font = &self.ruler.axis.font;
        let length = if self.is_upright() { area.height() } else { area.width() };
        let all = if self.ruler.axis.labelled { &self.ruler.labels[..] } else { &[] };
        // Labels that lie closer than a line is high are thinned out.
        let slot = length / all.len().max(1) as f64;
        let is_categories = matches!(self.ruler.measure, Measure::Categories { .. });
        let stride =
            if is_categories { (LINE_HEIGHT * font.size / slot).ceil().max(1.0) } else { 1.0 };
        let mut labels: Vec<_> = all.iter().step_by(stride as usize).cloned().collect();
        let slot = slot * stride;
        let largest = |labels: &[(f64, String)]| {
            labels.iter().map(|label| painter.measure(&label.1, font)).fold(Size::ZERO, Size::max)
        };
        let mut angle = self.ruler.axis.label_angle.unwrap_or(0.0);
        if is_categories && angle == 0.0 {
            let width = if self.is_upright() { painter.whole.width() / 3.0 } else { slot };
            let wrapped: Vec<_> = labels
                .iter()
                .map(|(place, text)| (*place, painter.wrap(text, font, width)))
                .collect();
            if !self.is_upright() && largest(&wrapped).width > slot {
                angle = FRAC_PI_4;
            } else {
                labels = wrapped;
            }
        }
        Fitted { size: largest(&labels), labels, angle }
    }

    /// The room that the labels take across the axis.
    fn breadth(&self, Fitted { labels, size, angle }: &Fitted) -> f64 {
        let (sin, cos) = (angle.sin().abs(), angle.cos().abs());
        let extent = match self.is_upright() {
            _ if labels.is_empty() => return 0.0,
            true => size.width * cos + size.height * sin,
            false if *angle == 0.0 => size.height,
            false => size.width * sin + size.height / 2.0 * cos,
        };
        extent + LABEL_GAP * self.ruler.axis.font.size
    }

    fn gridlines(&self, painter: &mut Painter, space: Space) {
        let Some(pen) = self.ruler.axis.grid else { return };
        for share in self.ruler.ticks() {
            let [front, start, end] = [(0.0, 0.0), (0.0, 1.0), (1.0, 1.0)]
                .map(|(other, back)| self.at(space, share, other, back));
            if front == start {
                painter.line(start, end, Some(pen));
            } else {
                painter.shape(
                    polyline([front, start, end], false),
                    Look { fill: None, line: Some(pen) },
                );
            }
        }
    }

    fn line_and_ticks(&self, painter: &mut Painter, space: Space) {
        let Axis { line, ticks: (inside, outside), .. } = *self.ruler.axis;
        let at = |share, back| self.at(space, share, self.crossing, back);
        painter.line(at(0.0, 0.0), at(1.0, 0.0), line);
        if space.depth != Vec2::ZERO && self.side == Side::Bottom {
            painter.line(at(1.0, 0.0), at(1.0, 1.0), line);
        }
        for share in self.ruler.ticks().into_iter().filter(|_| inside + outside > 0.0) {
            let (on, tick) = (at(share, 0.0), self.outwards() * TICK);
            painter.line(on - tick * inside, on + tick * outside, line);
        }
    }

    fn labels_and_title(&self, painter: &mut Painter, space: Space) {
        let (axis, outwards) = (self.ruler.axis, self.outwards());
        let fitted = self.fit(painter, space.area);
        let border = f64::from(u8::from(matches!(self.side, Side::Right | Side::Top)));
        let gap = match self.side {
            _ if space.depth == Vec2::ZERO => LABEL_GAP,
            Side::Bottom if self.of_values => LABEL_GAP + SOLID_BAR_VALUE_GAP,
            _ => LABEL_GAP + SOLID_LABEL_GAP,
        };
        // A turned label along the top or the bottom points at its place with its nearer end.
        let anchor = if fitted.angle == 0.0 || self.is_upright() {
            CENTRED - outwards / 2.0
        } else {
            Vec2::new(0.5 + outwards.y * fitted.angle.signum() / 2.0, 0.5)
        };
        for (place, text) in &fitted.labels {
            let at = self.at(space, self.ruler.share(*place), self.labels_at, 0.0)
                + outwards * gap * axis.font.size;
            let color = self.ruler.format.color(*place).unwrap_or(axis.font.color);
            painter.turned_text(
                text,
                &Font { color, ..axis.font.clone() },
                at,
                anchor,
                fitted.angle,
            );
        }
        if let Some(title) = &axis.title {
            let distance = self.breadth(&fitted)
                + TICK
                + painter.measure(&title.text, &title.font).height / 2.0;
            let at = self.at(space, 0.5, border, 0.0) + outwards * distance;
            painter.turned_text(
                &title.text,
                &title.font,
                at,
                CENTRED,
                if self.is_upright() { FRAC_PI_2 } else { 0.0 },
            );
        }
    }
}
