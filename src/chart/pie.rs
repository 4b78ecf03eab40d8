//! Pies and doughnuts.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kurbo::{Arc, PathEl, Shape as _};

use super::data::{Chart, LabelPosition, Look, Pen, PieKind, Plot, RULE, Series, automatic_color};
use super::labels::{self, Label};
use super::painter::{Painter, TOLERANCE};
use crate::page::{
    Affine, BezPath, Color, Gradient, GradientKind, Paint, Point, Rect, Shape, Vec2,
};

/// The shares of its room that a flat pie, one with labels outside, and a 3-D one fill.
const FLAT_SIZE: f64 = 0.96;
const LABELLED_SIZE: f64 = 0.75;
const SOLID_SIZE: f64 = 0.825;
/// What a split pie leaves empty on each side of its room, in points.
const SPLIT_MARGIN: f64 = 7.0;
/// The height of a 3-D pie's side, in radii when seen edge on, and how perspective flattens its top.
const THICKNESS: f64 = 0.24;
const FORESHORTENING: f64 = 0.95;
/// How far out, in radii, a label starts from when it lies in the middle of its slice.
const LABEL_BASE: f64 = 0.3;

/// An ellipse that slices are cut from.
#[derive(Clone, Copy)]
struct Disc {
    centre: Point,
    radii: Vec2,
    /// The hole's share of the radii.
    hole: f64,
    /// The height of its side in points.
    thickness: f64,
}

/// Angles are radians clockwise from the right.
#[derive(Clone, Copy)]
struct Slice {
    index: usize,
    start: f64,
    sweep: f64,
    /// Its share of the whole series.
    share: f64,
    look: Look,
    explosion: f64,
}

pub fn draw(painter: &mut Painter, chart: &Chart, kind: PieKind, room: Rect) {
    let plot = &chart.plots[0];
    let Some(first) = plot.series.first() else { return };
    let outside = first
        .labels
        .as_ref()
        .is_some_and(|labels| labels.position == Some(LabelPosition::OutsideEnd));
    let size = if outside {
        LABELLED_SIZE
    } else if plot.view.is_some() {
        SOLID_SIZE
    } else {
        FLAT_SIZE
    };
    let usual = if matches!(kind, PieKind::Split { .. }) && !outside {
        room.inset(-SPLIT_MARGIN.min(room.size().min_side() / 4.0))
    } else {
        Rect::from_center_size(room.center(), room.size() * size)
    };
    let area = chart.plot_area.map_or(usual, |shares| painter.area_of(shares));
    let (start, mut point_labels) = (plot.first_angle - FRAC_PI_2, Vec::new());
    let disc = disc(plot, first, area);
    match kind {
        PieKind::Whole => {
            disc.draw(painter, first, &arrange(slices(first), start), &mut point_labels)
        }
        PieKind::Doughnut(hole) => {
            let edge = |ring: usize| hole + (1.0 - hole) * ring as f64 / plot.series.len() as f64;
            for (ring, series) in plot.series.iter().enumerate() {
                let disc = Disc {
                    radii: disc.radii * edge(ring + 1),
                    hole: edge(ring) / edge(ring + 1),
                    ..disc
                };
                let is_outermost = ring + 1 == plot.series.len();
                let slices = slices(series).into_iter().map(|slice| {
                    if is_outermost { slice } else { Slice { explosion: 0.0, ..slice } }
                });
                disc.draw(painter, series, &arrange(slices.collect(), start), &mut point_labels);
            }
        }
        PieKind::Split { size, bar } => {
            let (rest, main) = (slices(first).into_iter())
                .partition(|slice| plot.split_off.binary_search(&slice.index).is_ok());
            // The gap and the second part are both half as wide for a bar as for a pie, and the
            // whole is centred. This is inferred from one chart of each kind.
            let narrowing = if bar { 0.5 } else { 1.0 };
            let radii = 2.0 + narrowing * (plot.gap + 2.0 * size);
            let radius = (area.width() / radii).min(area.height() / 2.0 / size.max(1.0));
            let [left, right] = [-0.5, 0.5].map(|side| area.center().x + side * radii * radius);
            let flat = |x: f64, radius: f64| Disc {
                centre: Point::new(x, area.center().y),
                radii: Vec2::splat(radius),
                hole: 0.0,
                thickness: 0.0,
            };
            let discs = [
                flat(left + radius, radius),
                flat(right - narrowing * radius * size, radius * size),
            ];
            split(painter, first, [main, rest], discs, bar, &mut point_labels);
        }
    }
    labels::draw(painter, point_labels);
}

/// The largest disc that fits `area` with its slices pulled out.
fn disc(plot: &Plot, series: &Series, area: Rect) -> Disc {
    let reach = 1.0
        + (0..series.values.len()).map(|index| series.style(index).explosion).fold(0.0, f64::max);
    let (flatness, side) = plot.view.map_or((1.0, 0.0), |(tilt, _)| {
        ((tilt.sin().abs() * FORESHORTENING).max(0.1), THICKNESS * tilt.cos().abs())
    });
    let radius = (area.width() / 2.0 / reach).min(area.height() / (2.0 * flatness * reach + side));
    let thickness = side * radius;
    Disc {
        centre: area.center() - (0.0, thickness / 2.0),
        radii: Vec2::new(radius, radius * flatness),
        hole: 0.0,
        thickness,
    }
}

/// The slices of a series, not yet arranged.
fn slices(series: &Series) -> Vec<Slice> {
    let total: f64 = series.values.iter().flatten().map(|value| value.abs()).sum();
    let slice = |index| {
        let (style, share) = (series.style(index), series.value(index)?.abs() / total);
        (share > 0.0).then_some(Slice {
            index,
            start: 0.0,
            sweep: 0.0,
            share,
            look: style.look,
            explosion: style.explosion,
        })
    };
    (0..series.values.len()).filter_map(slice).collect()
}

/// Makes some slices fill a circle from `start`.
fn arrange(mut slices: Vec<Slice>, mut start: f64) -> Vec<Slice> {
    let total: f64 = slices.iter().map(|slice| slice.share).sum();
    for slice in &mut slices {
        (slice.start, slice.sweep) = (start, TAU * slice.share / total);
        start += slice.sweep;
    }
    slices
}

/// Draws a pie whose last slice, facing right, stands for `rest`, and those beside it.
fn split<'a>(
    painter: &mut Painter,
    series: &'a Series,
    [mut main, rest]: [Vec<Slice>; 2],
    [first, second]: [Disc; 2],
    bar: bool,
    point_labels: &mut Vec<Label<'a>>,
) {
    let (index, share) = (series.values.len(), rest.iter().map(|slice| slice.share).sum::<f64>());
    let look = Look { fill: Some(automatic_color(index)), ..series.look };
    main.extend(rest.first().map(|slice| Slice { index, share, look, ..*slice }));
    first.draw(painter, series, &arrange(main, share * PI), point_labels);
    let (height, left) = (second.radii.y, second.centre.x - second.radii.x / 2.0);
    for side in [-1.0, 1.0] {
        let from = first.at(side * (share * PI).min(FRAC_PI_2), 1.0);
        let to = if bar {
            Point::new(left, second.centre.y + side * height)
        } else {
            second.at(side * 0.54 * PI, 1.0)
        };
        painter.line(from, to, Some(Pen { color: Color::BLACK, ..RULE }));
    }
    if !bar {
        return second.draw(painter, series, &arrange(rest, share * PI), point_labels);
    }
    for slice in arrange(rest, -PI) {
        let [top, bottom] = [slice.start, slice.start + slice.sweep]
            .map(|angle| second.centre.y + height * angle / PI);
        let rect = Rect::new(left, top, left + second.radii.x, bottom);
        painter.shape(rect, slice.look);
        point_labels.extend(series.label(
            slice.index,
            [rect.center(); 2],
            LabelPosition::Centre,
            Some(slice.share),
        ));
    }
}

impl Disc {
    fn at(self, angle: f64, reach: f64) -> Point {
        self.centre + (self.radii.x * angle.cos() * reach, self.radii.y * angle.sin() * reach)
    }

    fn pulled_out(self, slice: &Slice) -> Self {
        Self { centre: self.at(slice.start + slice.sweep / 2.0, slice.explosion), ..self }
    }

    /// The area between an arc of the rim, and the same arc scaled by `scale` and moved by `shift`.
    fn band(self, start: f64, sweep: f64, scale: f64, shift: Vec2) -> BezPath {
        let mut path: BezPath =
            Arc::new(self.centre, self.radii, start, sweep, 0.0).path_elements(TOLERANCE).collect();
        path.line_to(self.at(start + sweep, scale) + shift);
        if scale > 0.0 {
            path.extend(
                Arc::new(self.centre + shift, self.radii * scale, start + sweep, -sweep, 0.0)
                    .append_iter(TOLERANCE),
            );
        }
        path.push(PathEl::ClosePath);
        path
    }

    fn draw<'a>(
        self,
        painter: &mut Painter,
        series: &'a Series,
        slices: &[Slice],
        point_labels: &mut Vec<Label<'a>>,
    ) {
        if self.thickness > 0.0 {
            slices.iter().for_each(|slice| self.pulled_out(slice).cut_faces(painter, slice));
            slices.iter().for_each(|slice| self.pulled_out(slice).rim(painter, slice));
        }
        for slice in slices {
            let disc = self.pulled_out(slice);
            painter.shape(disc.band(slice.start, slice.sweep, self.hole, Vec2::ZERO), slice.look);
            let base = if self.hole > 0.0 { self.hole } else { LABEL_BASE };
            let ends = [base, 1.0].map(|reach| disc.at(slice.start + slice.sweep / 2.0, reach));
            point_labels.extend(series.label(
                slice.index,
                ends,
                LabelPosition::Centre,
                Some(slice.share),
            ));
        }
    }

    /// Draws the two faces along which a 3-D slice is cut.
    fn cut_faces(self, painter: &mut Painter, slice: &Slice) {
        let (down, fill) = (
            Vec2::new(0.0, self.thickness),
            slice.look.fill.map(|color| color.mix(Color::BLACK, 0.4)),
        );
        for edge in [slice.start, slice.start + slice.sweep].map(|angle| self.at(angle, 1.0)) {
            let face =
                crate::page::polyline([self.centre, edge, edge + down, self.centre + down], true);
            painter.shape(face, Look { fill, line: None });
        }
    }

    /// Draws what faces the viewer of a 3-D slice's rim, which darkens towards its top.
    fn rim(self, painter: &mut Painter, slice: &Slice) {
        let Some(color) = slice.look.fill else { return };
        let start = slice.start.rem_euclid(TAU);
        for front in [0.0, TAU] {
            let (from, to) = (start.max(front), (start + slice.sweep).min(front + PI));
            if from < to {
                let transform =
                    Affine::new([0.0, self.radii.y + self.thickness, 1.0, 0.0, 0.0, self.centre.y]);
                let blend = Gradient {
                    kind: GradientKind::Linear,
                    transform,
                    stops: vec![(0.0, Color::BLACK.with_alpha(color.a)), (1.0, color)],
                };
                let band = self.band(from, to - from, 1.0, Vec2::new(0.0, self.thickness));
                painter.frame.push(Shape::filled(band, Paint::Gradient(Box::new(blend))));
            }
        }
    }
}
