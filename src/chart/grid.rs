//! From categories and values to places on the chart.

use super::data::{Axis, Chart, Grouping, Kind, Plot, Series};
use super::number;
use super::painter::Painter;
use super::scale::{HEADROOM, Scale};
use crate::page::{Point, Rect, Vec2};

/// The least distance between the ticks of an automatic axis, in ems.
const TICK_SPACING: f64 = 1.9;

/// What an axis measures.
#[derive(Clone, Copy)]
pub enum Measure {
    /// So many categories, which lie on the ticks or between them.
    Categories {
        count: usize,
        on_ticks: bool,
    },
    Values(Scale),
}

/// An axis with its ticks.
pub struct Ruler<'a> {
    pub axis: &'a Axis,
    pub measure: Measure,
    /// The place of each label, as a category's position or a value.
    pub labels: Vec<(f64, String)>,
}

impl<'a> Ruler<'a> {
    /// The rulers of a plot's categories or x values, and of its values, for an area of about `room`.
    pub fn pair(painter: &Painter, chart: &'a Chart, plot: &Plot, room: Rect) -> [Self; 2] {
        let sharing = |which: usize| {
            chart.plots.iter().filter(move |other| other.axes[which] == plot.axes[which])
        };
        let [across, along] = plot.axes.map(|index| &chart.axes[index]);
        let first = plot.series.first();
        let headroom =
            if plot.view.is_some() || plot.grouping == Grouping::Percent { 0.0 } else { HEADROOM };
        let ends = |plot: &Plot| {
            let spans = plot.spans().into_iter().flatten().flatten().map(|span| span.1);
            let spans = spans.chain(plot.statistics().map(|point| point.y));
            spans.chain(plot.grouping.is_stacked().then_some(0.0)).collect::<Vec<_>>()
        };
        let format = if plot.grouping == Grouping::Percent {
            "0%"
        } else {
            first.map_or("", |series| &series.format)
        };
        let length = |upright: bool| (if upright { room.height() } else { room.width() }, upright);
        let values: Vec<f64> = sharing(1).flat_map(ends).collect();
        let values =
            Self::of_values(painter, along, &values, headroom, format, length(!plot.horizontal));
        if plot.kind != Kind::Scatter {
            return [
                Self::of_categories(across, &Vec::from_iter(sharing(0)), along.on_ticks),
                values,
            ];
        }
        let xs: Vec<f64> = sharing(0)
            .flat_map(|plot| &plot.series)
            .flat_map(|series| series.x.iter().flatten().copied())
            .chain(sharing(0).flat_map(Plot::statistics).map(|point| point.x))
            .collect();
        [Self::of_values(painter, across, &xs, HEADROOM, "", length(false)), values]
    }

    /// The ruler of the categories that `plots` share, which may lie `on_ticks`.
    fn of_categories(axis: &'a Axis, plots: &[&Plot], on_ticks: bool) -> Self {
        let filled = plots.iter().map(|plot| plot.len()).max().unwrap_or(0).max(1);
        // A forecast adds categories without names.
        let count = (plots.iter().filter(|plot| plot.kind != Kind::Scatter))
            .flat_map(|plot| plot.statistics())
            .map(|point| (point.x + 0.5).ceil() as usize)
            .fold(filled, usize::max);
        let on_ticks = on_ticks && count > 1 && plots.iter().all(|plot| plot.kind != Kind::Bar);
        let series = || plots.iter().flat_map(|plot| &plot.series);
        let named = series().find(|series| !series.categories.is_empty()).or(series().next());
        let name = |series: &Series, index| {
            if index < filled { series.category(index) } else { String::new() }
        };
        let labels = named
            .into_iter()
            .flat_map(|series| (0..count).map(move |index| (index as f64, name(series, index))));
        Self { axis, measure: Measure::Categories { count, on_ticks }, labels: labels.collect() }
    }

    /// The ruler of an axis of `length` points that may be `upright`.
    fn of_values(
        painter: &Painter,
        axis: &'a Axis,
        values: &[f64],
        headroom: f64,
        format: &str,
        (length, upright): (f64, bool),
    ) -> Self {
        let format = axis.format.as_deref().unwrap_or(format);
        let labels =
            |scale: Scale| scale.ticks().map(|value| (value, number::format(value, format)));
        let scale = Scale::new(axis, values, headroom, |scale| {
            let widest = labels(scale)
                .map(|label| painter.measure(&label.1, &axis.font).width)
                .fold(0.0, f64::max);
            let least = (TICK_SPACING * axis.font.size).max(if upright {
                0.0
            } else {
                widest + axis.font.size
            });
            length / scale.intervals() >= least
        });
        Self { axis, measure: Measure::Values(scale), labels: labels(scale).collect() }
    }

    /// How far along the axis a category's position or a value lies, from 0 to 1.
    pub fn share(&self, place: f64) -> f64 {
        let share = match self.measure {
            Measure::Categories { count, on_ticks: true } => place / (count - 1) as f64,
            Measure::Categories { count, on_ticks: false } => (place + 0.5) / count as f64,
            Measure::Values(scale) => scale.share(place),
        };
        if self.axis.reversed { 1.0 - share } else { share }
    }

    /// Whether a category's position or a value lies on the axis.
    fn covers(&self, place: f64) -> bool {
        match self.measure {
            Measure::Categories { .. } => (0.0..=1.0).contains(&self.share(place)),
            Measure::Values(scale) => scale.covers(place),
        }
    }

    /// The shares at which ticks and gridlines lie.
    pub fn ticks(&self) -> Vec<f64> {
        match self.measure {
            Measure::Categories { count, on_ticks: false } => {
                (0..=count).map(|index| index as f64 / count as f64).collect()
            }
            _ => self.labels.iter().map(|label| self.share(label.0)).collect(),
        }
    }

    /// The share at which the other axis crosses this one: at zero, or at the first category.
    pub fn origin(&self) -> f64 {
        match self.measure {
            Measure::Values(_) => self.share(0.0),
            Measure::Categories { .. } => f64::from(u8::from(self.axis.reversed)),
        }
    }
}

/// The box that plots are drawn in.
#[derive(Clone, Copy)]
pub struct Space {
    /// Its front.
    pub area: Rect,
    /// From its front to its back; zero unless it is 3-D.
    pub depth: Vec2,
    /// The categories run upwards.
    pub horizontal: bool,
}

impl Space {
    /// The point at shares of the categories' axis, of the values' axis and of the depth.
    pub fn at(self, across: f64, along: f64, back: f64) -> Point {
        let (x, y) = if self.horizontal { (along, across) } else { (across, along) };
        Point::new(self.area.x0 + x * self.area.width(), self.area.y1 - y * self.area.height())
            + self.depth * back
    }
}

/// The space and the axes of one plot.
pub struct Grid<'a> {
    pub space: Space,
    pub rulers: &'a [Ruler<'a>; 2],
}

impl Grid<'_> {
    /// Whether a place and a value lie within the axes.
    pub fn covers(&self, point: Point) -> bool {
        self.rulers[0].covers(point.x) && self.rulers[1].covers(point.y)
    }

    /// The point of a category's position or an x value, and a value, at a share of the depth.
    pub fn at(&self, place: f64, value: f64, back: f64) -> Point {
        self.space.at(self.rulers[0].share(place), self.rulers[1].share(value), back)
    }
}
