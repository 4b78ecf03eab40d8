//! A chart, free of the format it was stored in.

use rustc_hash::FxHashMap;

use super::number::Format;
use super::timeline::Timeline;
use crate::font::FontStyle;
use crate::page::{Color, Point, Rect};

/// The most series of a chart, and the most points of them all.
pub const MAX_SERIES: usize = 255;
pub const MAX_POINTS: usize = 50_000;
/// The most characters of a label, a font's name or a number format.
pub const MAX_CHARS: usize = 250;
/// Larger values than this are no data, and would overflow when added up.
pub const MAX_VALUE: f64 = 1e100;

/// The colour and the width of axes, gridlines and the frame.
pub const RULE: Pen = Pen { color: Color::rgb(134, 134, 134), width: 0.75, dashed: false };

/// The accent colours of Hancom's theme.
const PALETTE: [Color; 6] = [
    Color::rgb(0x61, 0x82, 0xD6),
    Color::rgb(0xFF, 0x84, 0x3A),
    Color::rgb(0xB2, 0xB2, 0xB2),
    Color::rgb(0xFF, 0xD7, 0x00),
    Color::rgb(0x28, 0x9B, 0x6E),
    Color::rgb(0x9D, 0x5C, 0xBB),
];

/// After so many, the automatic colours repeat.
pub const AUTOMATIC_COLORS: usize = 3 * PALETTE.len();

/// The start of a text that may be copied for every point.
pub fn shortened(text: &str) -> String {
    text.chars().take(MAX_CHARS).collect()
}

/// The automatic colour of a series or a slice. Later rounds are darker and lighter in turn.
pub fn automatic_color(index: usize) -> Color {
    let color = PALETTE[index % PALETTE.len()];
    match index % AUTOMATIC_COLORS / PALETTE.len() {
        0 => color,
        1 => color.mix(Color::BLACK, 0.35),
        _ => color.mix(Color::WHITE, 0.4),
    }
}

#[derive(Default)]
pub struct Chart {
    pub(super) look: Look,
    pub(super) title: Option<Title>,
    pub(super) legend: Option<Legend>,
    /// Drawn over each other.
    pub(super) plots: Vec<Plot>,
    pub(super) axes: Vec<Axis>,
    pub(super) plot_look: Look,
    /// The area within the axes, in shares of the chart, if the author placed it.
    pub(super) plot_area: Option<Rect>,
    /// How the drawing is known to differ from Hancom's.
    pub(super) caveat: Option<&'static str>,
    /// The parts that are not drawn.
    pub(super) omitted: Vec<&'static str>,
}

impl Chart {
    /// Whether a stored picture of the chart would be truer than our drawing.
    pub fn is_approximate(&self) -> bool {
        self.caveat.is_some()
    }
}

#[derive(Default, Clone, Copy)]
pub struct Look {
    pub fill: Option<Color>,
    pub line: Option<Pen>,
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub color: Color,
    pub width: f64,
    pub dashed: bool,
}

#[derive(Clone)]
pub struct Font {
    pub family: String,
    pub size: f64,
    pub color: Color,
    pub style: FontStyle,
}

impl Default for Font {
    fn default() -> Self {
        Self {
            family: "함초롬돋움".into(),
            size: 10.0,
            color: Color::BLACK,
            style: FontStyle::default(),
        }
    }
}

#[derive(Default)]
pub struct Title {
    pub text: String,
    pub font: Font,
    /// It takes no room from the plot.
    pub overlay: bool,
    /// Its top left corner in shares of the chart, if the author placed it.
    pub corner: Option<Point>,
}

#[derive(Default)]
pub struct Legend {
    pub side: Side,
    pub font: Font,
    pub look: Look,
    pub overlay: bool,
    /// In shares of the chart, if the author placed it; it may have no size.
    pub area: Option<Rect>,
    /// The positions of the entries that are left out.
    pub hidden: Vec<usize>,
}

#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    #[default]
    Right,
    Top,
    Bottom,
}

/// Series of one kind that share their axes.
#[derive(Default)]
pub struct Plot {
    pub kind: Kind,
    pub grouping: Grouping,
    pub series: Vec<Series>,
    /// The positions in the chart's axes of the one for categories or x, and the one for values.
    pub axes: [usize; 2],
    /// The points lie on a date axis, at the positions that are their series' x values.
    pub dated: bool,
    /// The categories run upwards.
    pub horizontal: bool,
    /// The legend lists the points of the first series.
    pub colored_by_point: bool,
    /// The gap between groups of bars, and their overlap, in bar widths.
    pub gap: f64,
    pub overlap: f64,
    /// For a 3-D plot, how far it is turned about the horizontal and the vertical axis, in radians.
    pub view: Option<(f64, f64)>,
    /// Bars narrow to a point.
    pub tapered: bool,
    /// The line from each category's lowest value to its highest.
    pub high_low: Option<Pen>,
    /// A bar runs from each category's first value to its last.
    pub up_down_bars: bool,
    /// Where the first slice starts, in radians clockwise from the top.
    pub first_angle: f64,
    /// The positions of the slices that a split pie shows in its second part, in ascending order.
    pub split_off: Vec<usize>,
}

#[derive(Default, Clone, Copy, PartialEq)]
pub enum Kind {
    #[default]
    Bar,
    Line,
    Area,
    Scatter,
    Radar {
        filled: bool,
    },
    Pie(PieKind),
}

impl Kind {
    /// Whether it is drawn around a centre, and not between axes at right angles.
    pub fn is_round(self) -> bool {
        matches!(self, Self::Pie(_) | Self::Radar { .. })
    }

    /// Whether its series are lines, unless they have bubbles.
    pub fn has_lines(self) -> bool {
        matches!(self, Self::Line | Self::Scatter | Self::Radar { filled: false })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum PieKind {
    Whole,
    /// With the hole's share of the diameter.
    Doughnut(f64),
    /// Some slices are shown again as a second pie or a bar, of `size` times the first.
    Split {
        size: f64,
        bar: bool,
    },
}

#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    #[default]
    Clustered,
    /// In a 3-D plot, behind each other.
    Deep,
    Stacked,
    Percent,
}

impl Grouping {
    pub fn is_stacked(self) -> bool {
        matches!(self, Self::Stacked | Self::Percent)
    }
}

#[derive(Default)]
pub struct Series {
    pub name: String,
    pub categories: Vec<String>,
    /// The numbers and dates that the categories were written from.
    pub category_values: Vec<Option<f64>>,
    pub values: Vec<Option<f64>>,
    pub blanks: Blanks,
    /// The x values of a scatter plot, and the areas of its bubbles.
    pub x: Vec<Option<f64>>,
    pub bubbles: Vec<Option<f64>>,
    /// The number formats of the values, of single ones by position, and of categories or x values.
    pub format: Format,
    pub point_formats: FxHashMap<usize, Format>,
    pub x_format: Format,
    pub look: Look,
    /// The points that differ from the series, by position.
    pub points: Vec<Option<PointStyle>>,
    pub marker: Option<Marker>,
    pub smooth: bool,
    /// How far its slices are pulled out, in radii.
    pub explosion: f64,
    pub labels: Option<Labels>,
    pub trends: Vec<Trend>,
    pub errors: Vec<ErrorBars>,
}

/// What a line or an area does where a series has no value.
#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum Blanks {
    #[default]
    Gap,
    Zero,
    /// It goes straight on to the next value.
    Span,
}

/// A trend line.
pub struct Trend {
    pub name: String,
    /// Each point is a category's position or an x value, and a value.
    pub curve: Vec<Point>,
    pub pen: Option<Pen>,
    /// Its equation and R², if they are shown.
    pub label: String,
    pub font: Font,
}

/// The error bars of a series in one direction.
pub struct ErrorBars {
    pub along_x: bool,
    /// From each point to the low and the high end of its bar.
    pub reaches: Vec<[f64; 2]>,
    pub capped: bool,
    pub pen: Option<Pen>,
}

#[derive(Clone, Copy)]
pub struct PointStyle {
    pub look: Look,
    pub explosion: f64,
}

impl Series {
    pub fn value(&self, index: usize) -> Option<f64> {
        *self.values.get(index)?
    }

    /// The value at which a point is drawn, which a blank may have too.
    pub fn plotted(&self, index: usize) -> Option<f64> {
        self.value(index).or((self.blanks == Blanks::Zero).then_some(0.0))
    }

    pub fn style(&self, index: usize) -> PointStyle {
        let own = self.points.get(index).copied().flatten();
        own.unwrap_or(PointStyle { look: self.look, explosion: self.explosion })
    }

    /// The name of a category, which is its number if it has none.
    pub fn category(&self, index: usize) -> String {
        self.categories.get(index).cloned().unwrap_or_else(|| (index + 1).to_string())
    }
}

impl Plot {
    /// The number of categories.
    pub fn len(&self) -> usize {
        self.series
            .iter()
            .map(|series| series.values.len().max(series.categories.len()))
            .max()
            .unwrap_or(0)
    }

    /// Where a point of `series` lies: at its x value, or at its category's position.
    pub fn place(&self, series: &Series, index: usize) -> Option<f64> {
        if self.kind == Kind::Scatter || self.dated {
            *series.x.get(index)?
        } else {
            Some(index as f64)
        }
    }

    /// For each series and category, the values at which its bar or area starts and ends.
    pub fn spans(&self) -> Vec<Vec<Option<(f64, f64)>>> {
        let count = self.len();
        let total = |index| {
            self.series.iter().filter_map(|series| series.value(index)).map(f64::abs).sum::<f64>()
        };
        let wholes: Vec<f64> = (0..count)
            .map(|index| if self.grouping == Grouping::Percent { total(index) } else { 1.0 })
            .collect();
        // Bars stack away from zero on both sides; lines and areas simply add up.
        let mut stacks = vec![[0.0; 2]; count];
        let mut span = |index: usize, value: f64| {
            let value = if wholes[index] > 0.0 { value / wholes[index] } else { 0.0 };
            let stack = &mut stacks[index][usize::from(value < 0.0 && self.kind == Kind::Bar)];
            let start = if self.grouping.is_stacked() {
                std::mem::replace(stack, *stack + value)
            } else {
                0.0
            };
            (start, start + value)
        };
        let mut of_series = |series: &Series| {
            (0..series.values.len())
                .map(|index| Some(span(index, series.plotted(index)?)))
                .collect()
        };
        self.series.iter().map(&mut of_series).collect()
    }
}

#[derive(Clone, Copy)]
pub struct Marker {
    pub symbol: Symbol,
    pub size: f64,
    pub look: Look,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    Diamond,
    Square,
    Triangle,
    Cross,
    Star,
    Circle,
    Plus,
    Dash,
}

/// What is written beside each point.
#[derive(Default, Clone)]
pub struct Labels {
    pub series_name: bool,
    pub category: bool,
    pub value: bool,
    pub percent: bool,
    pub bubble_size: bool,
    pub position: Option<LabelPosition>,
    pub separator: Option<String>,
    pub format: Option<Format>,
    pub font: Font,
    /// The points that have none.
    pub hidden: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LabelPosition {
    Centre,
    InsideEnd,
    InsideBase,
    OutsideEnd,
    Beside(Side),
}

/// Where an axis crosses the other one. Bars and areas start from there.
#[derive(Default, Clone, Copy, PartialEq)]
pub enum Crossing {
    /// At zero or the end that is nearest to it, or before the first category.
    #[default]
    Zero,
    Min,
    Max,
    /// At a value, a date, or the number of a category, which counts from 1.
    At(f64),
}

/// Where the labels of an axis lie.
#[derive(Default, Clone, Copy, PartialEq, Eq)]
pub enum LabelPlace {
    #[default]
    NextToAxis,
    /// At the low or the high end of the other axis.
    Low,
    High,
}

#[derive(Default)]
pub struct Axis {
    pub hidden: bool,
    pub labelled: bool,
    pub reversed: bool,
    pub crossing: Crossing,
    pub label_place: LabelPlace,
    /// How far the author turned its labels anticlockwise, in radians.
    pub label_angle: Option<f64>,
    /// Only one category in so many has a label.
    pub label_stride: Option<usize>,
    /// Its labels count in this unit, such as thousands.
    pub display_unit: Option<f64>,
    pub timeline: Option<Timeline>,
    /// Points lie on the other axis's ticks, not between them.
    pub on_ticks: bool,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub step: Option<f64>,
    pub log_base: Option<f64>,
    /// The number format, unless it is that of the values.
    pub format: Option<Format>,
    pub line: Option<Pen>,
    pub grid: Option<Pen>,
    /// How far the ticks reach inwards and outwards, in tick lengths.
    pub ticks: (f64, f64),
    pub font: Font,
    pub title: Option<Title>,
}
