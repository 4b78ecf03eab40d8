//! Radar charts.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::data::{Blanks, Chart, LabelPosition, Look};
use super::grid::Ruler;
use super::lines::Vertex;
use super::painter::{CENTRED, LINE_HEIGHT, Painter};
use super::{labels, lines};
use crate::page::{Rect, Vec2, polyline};

/// From a spoke to a label, in points.
const LABEL_GAP: f64 = 4.0;
/// A gridline with this many corners is as good as a circle.
const MAX_CORNERS: usize = 360;

pub fn draw(painter: &mut Painter, chart: &Chart, filled: bool, room: Rect) {
    let plot = &chart.plots[0];
    let names = &chart.axes[plot.axes[0]].font;
    let area =
        chart.plot_area.map_or(room.inset(-LINE_HEIGHT * names.size - LABEL_GAP), |shares| {
            painter.area_of(shares)
        });
    let (radius, count) = (area.size().min_side().max(0.0) / 2.0, plot.len());
    let [categories, values] =
        Ruler::pair(painter, chart, plot, Rect::new(0.0, 0.0, radius, radius * 1.5));
    let way = |index: usize| Vec2::from_angle(TAU * index as f64 / count.max(1) as f64 - FRAC_PI_2);
    let at = |index: usize, share: f64| area.center() + way(index) * radius * share;
    let corners = (0..count).step_by(count.div_ceil(MAX_CORNERS).max(1));
    for share in values.ticks() {
        painter.shape(
            polyline(corners.clone().map(|index| at(index, share)), true),
            Look { fill: None, line: values.axis.grid },
        );
    }
    (0..count).for_each(|index| painter.line(area.center(), at(index, 1.0), values.axis.line));

    let mut point_labels = Vec::new();
    for series in &plot.series {
        let vertex = |index| {
            let share = values.free_share(series.plotted(index)?);
            // A value below the axis lies at the centre, for beyond that is another category's spoke.
            let (at, is_shown) = (at(index, share.max(0.0)), values.covers(series.plotted(index)?));
            Some(Vertex { index, at, base: area.center(), is_shown })
        };
        let mut vertices: Vec<_> = (0..series.values.len()).map(vertex).collect();
        vertices.retain(|vertex| vertex.is_some() || series.blanks != Blanks::Span);
        let shown = vertices.iter().flatten().filter(|vertex| vertex.is_shown);
        point_labels.extend(shown.filter_map(|&Vertex { index, at, base, .. }| {
            series.label(index, [base, at], LabelPosition::OutsideEnd, None)
        }));
        let outline = (vertices.iter().flatten().any(|vertex| !vertex.is_shown))
            .then(|| polyline(corners.clone().map(|index| at(index, 1.0)), true).into());
        vertices.extend(vertices.first().copied());
        if filled {
            let path = polyline(vertices.iter().flatten().map(|vertex| vertex.at), true);
            painter.within(outline, |painter| painter.shape(path, series.look));
        } else {
            lines::trail(painter, series, &vertices, outline);
        }
    }
    let shown = |ruler: &Ruler| ruler.axis.labelled && !ruler.axis.hidden;
    for (place, name) in categories.labels.iter().filter(|_| shown(&categories)) {
        let index = *place as usize;
        painter.text(
            name,
            names,
            at(index, 1.0) + way(index) * LABEL_GAP,
            CENTRED - way(index) / 2.0,
        );
    }
    for (value, text) in values.labels.iter().filter(|_| shown(&values)) {
        painter.text(
            text,
            &values.axis.font,
            at(0, values.share(*value)) - (LABEL_GAP, 0.0),
            Vec2::new(1.0, 0.5),
        );
    }
    labels::draw(painter, point_labels);
}
