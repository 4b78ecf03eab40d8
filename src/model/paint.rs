//! Lines, borders and fills.

use super::*;

/// The pattern of a line, named for how it looks.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LineKind {
    #[default]
    Solid,
    /// Stored as 2, which HWPX calls `DOT`.
    Dashed,
    /// Stored as 3, which HWPX calls `DASH`.
    Dotted,
    DashDot,
    DashDotDot,
    LongDash,
    RoundDots,
    Double,
    ThinThick,
    ThickThin,
    ThinThickThin,
    Wave,
    DoubleWave,
    Thick3d,
    Thick3dInset,
    Thin3d,
    Thin3dInset,
}

/// A visible line. Where there may be none, it is an `Option`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Line {
    pub kind: LineKind,
    pub width: Hu,
    pub color: Color,
}

/// The borders and the background of a cell, paragraph, character or page.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct BorderFill {
    pub borders: Sides<Option<Line>>,
    /// The line that `slash`, `backslash` and the centre lines are drawn with.
    pub diagonal: Option<Line>,
    pub slash: Diagonal,
    pub backslash: Diagonal,
    pub horizontal_centre_line: bool,
    pub vertical_centre_line: bool,
    pub fill: Fill,
}

/// The lines that fan out from one corner of a cell.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Diagonal {
    /// To the opposite corner (stored value 2).
    pub centre: bool,
    /// To the middle of the far horizontal edge (stored value 1).
    pub below: bool,
    /// To the middle of the far vertical edge (stored value 4).
    pub above: bool,
    /// The line bends (꺾은 대각선).
    pub crooked: bool,
    /// The fan starts from the opposite corner.
    pub reversed: bool,
}

/// A background. Its layers are painted in this order.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct Fill {
    /// Its alpha holds the stored transparency.
    pub color: Option<Color>,
    pub hatch: Option<Hatch>,
    pub gradient: Option<Gradient>,
    pub image: Option<ImageFill>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hatch {
    pub kind: HatchKind,
    pub color: Color,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Gradient {
    pub kind: GradientKind,
    /// Degrees: 0 runs top to bottom, 90 left to right.
    pub angle: i32,
    /// The centre, in percent of the width and of the height.
    pub centre: (i32, i32),
    /// The number of bands of flat colour.
    pub steps: u32,
    /// Where the middle band lies, in percent.
    pub step_centre: u8,
    /// Their alpha holds the stored transparency.
    pub colors: Vec<Color>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GradientKind {
    Linear,
    Radial,
    Conical,
    Square,
}

#[derive(Debug, Clone, PartialEq)]
pub struct ImageFill {
    pub mode: ImageFillMode,
    pub image: ImageRef,
}

/// How a picture covers an area, in stored order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ImageFillMode {
    Tile,
    TileTop,
    TileBottom,
    TileLeft,
    TileRight,
    Stretch,
    Centre,
    CentreTop,
    CentreBottom,
    LeftCentre,
    LeftTop,
    LeftBottom,
    RightCentre,
    RightTop,
    RightBottom,
    /// As large as fits, keeping its proportions.
    Zoom,
}
