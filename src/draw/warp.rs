//! The figures of Hancom's gallery of text art.

use std::f64::consts::{PI, TAU};

use crate::page::{Point, Vec2};

/// How far down an edge lies, from 0 to 1, at each place across.
type Edge = fn(f64) -> f64;

/// A map from the unit square into itself.
#[derive(Clone, Copy)]
pub enum Warp {
    /// Between a top and a bottom edge.
    Band(Edge, Edge),
    /// Between a left and a right edge.
    Column(Edge, Edge),
    /// Along an arc about `centre`, from an angle through a sweep, between the radii of the top and the bottom.
    Ring { centre: f64, start: f64, sweep: f64, radii: (f64, f64) },
}

/// 0 at both ends and 1 in the middle, by a curve or by two straight lines.
fn hump(x: f64) -> f64 {
    4.0 * x * (1.0 - x)
}

fn peak(x: f64) -> f64 {
    1.0 - (2.0 * x - 1.0).abs()
}

/// A sine between 0 and 1 that first rises on the page.
fn wave(x: f64) -> f64 {
    0.5 - (x * TAU).sin() / 2.0
}

/// From 0 to 1, steeply at first.
fn ease(x: f64) -> f64 {
    x * (2.0 - x)
}

impl Warp {
    /// Whether we have seen Hancom draw the figure at `index`, or it is the plain rectangle. The
    /// others are made after their names.
    pub fn is_known(index: u8) -> bool {
        matches!(index, 17 | 26 | 42)
    }

    /// The figure at a position in the gallery.
    pub fn of(index: u8) -> Self {
        use Warp::{Band, Column, Ring};
        let ring = |start, sweep, radii| Ring { centre: 0.5, start, sweep, radii };
        match index {
            0 => Column(|y| 0.2 * (1.0 - y), |y| 1.0 - 0.2 * y),
            1 => Column(|y| 0.2 * y, |y| 0.8 + 0.2 * y),
            2 => Band(|x| 0.4 * (1.0 - x), |x| 1.0 - 0.4 * x),
            3 => Band(|x| 0.4 * x, |x| 0.6 + 0.4 * x),
            4 => Band(|x| 0.25 * (1.0 - x), |x| 1.0 - 0.6 * x),
            5 => Band(|x| 0.25 * x, |x| 0.4 + 0.6 * x),
            6 => Band(|x| 0.3 * x, |x| 1.0 - 0.3 * x),
            7 => Band(|x| 0.3 * (1.0 - x), |x| 0.7 + 0.3 * x),
            8 => Column(|y| 0.25 * (1.0 - y), |y| 0.75 + 0.25 * y),
            9 => Column(|y| 0.25 * y, |y| 1.0 - 0.25 * y),
            10 => Band(|x| 0.4 * (1.0 - peak(x)), |_| 1.0),
            11 => Band(|_| 0.0, |x| 0.6 + 0.4 * peak(x)),
            12 => Band(|x| 0.3 * peak(x), |x| 0.7 + 0.3 * peak(x)),
            13 => Band(|x| 0.3 * (1.0 - peak(x)), |x| 1.0 - 0.3 * peak(x)),
            14 => Band(|x| 0.3 * peak(x), |x| 1.0 - 0.3 * peak(x)),
            15 => Band(|x| 0.3 * (1.0 - peak(x)), |x| 0.7 + 0.3 * peak(x)),
            16 => Band(|x| 0.3 * wave(-x), |x| 0.7 + 0.3 * wave(-x)),
            17 => Band(|x| 0.3 * wave(x), |x| 0.7 + 0.3 * wave(x)),
            18 => Band(|x| 0.2 * wave(-2.0 * x), |x| 0.8 + 0.2 * wave(-2.0 * x)),
            19 => Band(|x| 0.2 * wave(2.0 * x), |x| 0.8 + 0.2 * wave(2.0 * x)),
            20 => Band(|x| 0.4 * ease(x), |x| 0.6 + 0.4 * ease(x)),
            21 => Band(|x| 0.4 * ease(1.0 - x), |x| 0.6 + 0.4 * ease(1.0 - x)),
            22 | 28 => Band(|x| 0.3 * hump(x), |x| 0.7 + 0.3 * hump(x)),
            23 | 29 => Band(|x| 0.3 * (1.0 - hump(x)), |x| 1.0 - 0.3 * hump(x)),
            24 => Band(|x| 0.45 * (1.0 - x * x), |x| 1.0 - 0.75 * x * x),
            25 => Band(|x| 0.45 * ease(x), |x| 0.25 + 0.75 * ease(x)),
            26 => Band(
                |x| 0.12 + 0.73 * (1.0 - x).powi(3) - 0.12 * x.powi(8),
                |x| 1.0 - 0.65 * x * (2.0 - x) * (1.6 - 0.9 * x),
            ),
            27 => Band(
                |x| 0.12 + 0.73 * x.powi(3) - 0.12 * (1.0 - x).powi(8),
                |x| 1.0 - 0.65 * (1.0 - x * x) * (0.7 + 0.9 * x),
            ),
            30 => Band(|x| 0.5 * (1.0 - hump(x)), |x| 1.0 - 0.2 * hump(x)),
            31 => Band(|x| 0.2 * hump(x), |x| 0.5 + 0.5 * hump(x)),
            32 => Band(|x| 0.35 * (1.0 - ease(x)), |x| 0.65 + 0.35 * ease(x)),
            33 => Band(|x| 0.35 * x * x, |x| 1.0 - 0.35 * x * x),
            34 | 40 => Band(|x| 0.35 * (1.0 - hump(x)), |_| 1.0),
            35 | 41 => Band(|_| 0.0, |x| 0.65 + 0.35 * hump(x)),
            36 => Band(|x| 0.45 * hump(x), |_| 1.0),
            37 => Band(|_| 0.0, |x| 1.0 - 0.45 * hump(x)),
            38 => Band(|x| 0.25 * hump(x), |x| 1.0 - 0.25 * hump(x)),
            39 => Band(|x| 0.25 * (1.0 - hump(x)), |x| 0.75 + 0.25 * hump(x)),
            43 => Column(|y| 0.12 * (1.0 - hump(y)), |y| 1.0 - 0.12 * hump(y)),
            44 => Column(|y| 0.12 * (1.0 - hump(y)), |y| 0.88 + 0.12 * hump(y)),
            45 => Column(|y| 0.12 * hump(y), |y| 0.88 + 0.12 * hump(y)),
            46 => Band(
                |x| 0.5 - 0.5 * hump(x).max(0.04).sqrt(),
                |x| 0.5 + 0.5 * hump(x).max(0.04).sqrt(),
            ),
            47 => Band(|x| 0.5 * hump(x), |x| 0.5 + 0.5 * hump(x)),
            48 => Ring { centre: 1.0, start: PI, sweep: PI, radii: (1.0, 0.6) },
            49 => Ring { centre: 0.0, start: PI, sweep: -PI, radii: (0.6, 1.0) },
            50 | 52 | 54 => ring(PI, 0.98 * TAU, (1.0, 0.65)),
            51 | 53 => ring(PI, 0.98 * TAU, (1.0, 0.4)),
            _ => Band(|_| 0.0, |_| 1.0),
        }
    }

    pub fn apply(self, Point { x, y }: Point) -> Point {
        let between = |from: f64, to: f64, share: f64| from + (to - from) * share;
        match self {
            Self::Band(top, bottom) => Point::new(x, between(top(x), bottom(x), y)),
            Self::Column(left, right) => Point::new(between(left(y), right(y), x), y),
            Self::Ring { centre, start, sweep, radii } => {
                let way = Vec2::from_angle(start + sweep * x) * between(radii.0, radii.1, y);
                Point::new(0.5 + way.x / 2.0, centre + way.y * centre.max(1.0 - centre))
            }
        }
    }
}
