//! From categories and values to places on the chart.

use super::data::{Axis, Chart, Crossing, Grouping, Kind, Plot, Series};
use super::number::Format;
use super::painter::Painter;
use super::scale::{HEADROOM, Scale};
use super::timeline::Timeline;
use crate::page::{Point, Rect, Vec2};

/// The least distance between the ticks of an automatic axis, in ems.
const TICK_SPACING: f64 = 1.9;

/// A point is taken to lie at most so many lengths of an axis beyond it, which viewers can draw.
const MAX_OVERSHOOT: f64 = 1000.0;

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
    /// The format that the labels of values are written in.
    pub format: Format,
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
        let format = match &along.format {
            // The values of a percent plot are shares, which General would show as 0.2.
            Some(own) if plot.grouping != Grouping::Percent || !own.is_general() => own.clone(),
            _ if plot.grouping == Grouping::Percent => Format::percent(),
            _ => first.map(|series| series.format.clone()).unwrap_or_default(),
        };
        let length = |upright: bool| (if upright { room.height() } else { room.width() }, upright);
        let values: Vec<f64> = sharing(1).flat_map(ends).collect();
        let mut scale =
            Self::scale(painter, along, &values, headroom, &format, length(!plot.horizontal));
        // Hancom leaves a whole step empty above stacked 3-D columns, though not beside such bars.
        // This is inferred from one chart of each.
        let is_tower =
            plot.view.is_some() && plot.grouping == Grouping::Stacked && !plot.horizontal;
        if is_tower && along.max.is_none() && values.iter().any(|value| *value > 0.0) {
            scale = scale.extended();
        }
        let values = Self::of_values(along, scale, format);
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
        let format = across.format.as_ref().or(first.map(|series| &series.x_format));
        let format = format.cloned().unwrap_or_default();
        let scale = Self::scale(painter, across, &xs, HEADROOM, &format, length(false));
        [Self::of_values(across, scale, format), values]
    }

    /// The ruler of the categories that `plots` share, which may lie `on_ticks`.
    fn of_categories(axis: &'a Axis, plots: &[&Plot], on_ticks: bool) -> Self {
        let filled = plots.iter().map(|plot| plot.len()).max().unwrap_or(0).max(1);
        // A forecast adds categories without names.
        let count = (plots.iter().filter(|plot| plot.kind != Kind::Scatter))
            .flat_map(|plot| plot.statistics())
            .map(|point| (point.x + 0.5).ceil() as usize)
            .fold(filled, usize::max);
        let count = axis.timeline.as_ref().map_or(count, Timeline::len);
        let on_ticks = on_ticks && count > 1 && plots.iter().all(|plot| plot.kind != Kind::Bar);
        let series = || plots.iter().flat_map(|plot| &plot.series);
        let named = series().find(|series| !series.categories.is_empty()).or(series().next());
        let name =
            |series: &Series, index: usize| match (&axis.format, series.category_values.get(index))
            {
                (Some(format), Some(Some(value))) => format.write(*value),
                _ if index < filled => series.category(index),
                _ => String::new(),
            };
        let labels = match (&axis.timeline, named) {
            (Some(timeline), _) => timeline.labels(),
            (None, Some(series)) => (0..count)
                .step_by(axis.label_stride.unwrap_or(1))
                .map(|index| (index as f64, name(series, index)))
                .collect(),
            (None, None) => Vec::new(),
        };
        let measure = Measure::Categories { count, on_ticks };
        Self { axis, measure, labels, format: Format::default() }
    }

    /// The scale of an axis of `length` points that may be `upright`.
    fn scale(
        painter: &Painter,
        axis: &Axis,
        values: &[f64],
        headroom: f64,
        format: &Format,
        (length, upright): (f64, bool),
    ) -> Scale {
        Scale::new(axis, values, headroom, |scale| {
            let widest = value_labels(axis, scale, format)
                .map(|label| painter.measure(&label.1, &axis.font).width)
                .fold(0.0, f64::max);
            let least = (TICK_SPACING * axis.font.size).max(if upright {
                0.0
            } else {
                widest + axis.font.size
            });
            length / scale.intervals() >= least
        })
    }

    fn of_values(axis: &'a Axis, scale: Scale, format: Format) -> Self {
        let labels = value_labels(axis, scale, &format).collect();
        Self { axis, measure: Measure::Values(scale), labels, format }
    }

    /// How far along the axis a category's position or a value lies, from 0 to 1.
    /// What lies beyond the axis stops at its end.
    pub fn share(&self, place: f64) -> f64 {
        self.free_share(place).clamp(0.0, 1.0)
    }

    /// Like [`Self::share`], but it goes on beyond the ends.
    pub fn free_share(&self, place: f64) -> f64 {
        let share = match self.measure {
            Measure::Categories { count, on_ticks: true } => place / (count - 1) as f64,
            Measure::Categories { count, on_ticks: false } => (place + 0.5) / count as f64,
            Measure::Values(scale) => scale.share(place),
        };
        // A negative value has no logarithm, and lies below any logarithmic axis.
        let share = if share.is_nan() { -MAX_OVERSHOOT } else { share };
        let share = share.clamp(-MAX_OVERSHOOT, MAX_OVERSHOOT);
        if self.axis.reversed { 1.0 - share } else { share }
    }

    /// Whether a category's position or a value lies on the axis.
    pub fn covers(&self, place: f64) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.free_share(place))
    }

    /// The shares at which ticks and gridlines lie.
    pub fn ticks(&self) -> Vec<f64> {
        match self.measure {
            Measure::Categories { count, on_ticks: false } if self.axis.timeline.is_none() => {
                (0..=count).map(|index| index as f64 / count as f64).collect()
            }
            _ => self.labels.iter().map(|label| self.share(label.0)).collect(),
        }
    }

    /// The category's position or the value at which the other axis crosses this one.
    pub fn crossed_at(&self, crossing: Crossing) -> f64 {
        match (crossing, self.measure) {
            (Crossing::Max, _) => f64::MAX,
            (Crossing::Min, _) | (Crossing::Zero, Measure::Categories { .. }) => f64::MIN,
            (Crossing::Zero, Measure::Values(_)) => 0.0,
            (Crossing::At(value), Measure::Values(_)) => value,
            (Crossing::At(number), Measure::Categories { on_ticks, .. }) => {
                let dated = self.axis.timeline.as_ref().and_then(|line| line.place(number));
                dated.unwrap_or(number - 1.0) - if on_ticks { 0.0 } else { 0.5 }
            }
        }
    }
}

/// The value and the text of each label of a scale.
fn value_labels(axis: &Axis, scale: Scale, format: &Format) -> impl Iterator<Item = (f64, String)> {
    let unit = axis.display_unit.unwrap_or(1.0);
    scale.ticks().map(move |value| (value, format.write(value / unit)))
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

    /// Where a bar or an area begins whose values begin at `start`. The lowest of a stack grows
    /// from the category axis, wherever that crosses.
    pub fn base(&self, start: f64) -> f64 {
        if start == 0.0 { self.rulers[1].crossed_at(self.rulers[0].axis.crossing) } else { start }
    }

    /// Like [`Self::at`], but a point that lies beyond the axes stays there.
    pub fn free_at(&self, place: f64, value: f64, back: f64) -> Point {
        self.space.at(self.rulers[0].free_share(place), self.rulers[1].free_share(value), back)
    }

    /// The point of a category's position or an x value, and a value, at a share of the depth.
    /// What lies beyond the axes stops at their ends.
    pub fn at(&self, place: f64, value: f64, back: f64) -> Point {
        self.space.at(self.rulers[0].share(place), self.rulers[1].share(value), back)
    }
}
