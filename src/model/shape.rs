//! Drawing objects.

use super::*;

/// A drawing object, or one member of a group.
#[derive(Debug, Clone, PartialEq)]
pub struct Shape {
    /// The size of the space that the geometry's coordinates are in.
    pub original_size: Extent,
    /// Its size after scaling, before rotation; may be zero.
    pub current_size: Extent,
    /// From the geometry's coordinates straight into the top-level object's
    /// box, with the ancestors' transforms, rotation and flips in it.
    pub matrix: Matrix,
    /// Degrees, clockwise. Already in `matrix`, like the flips.
    pub rotation: i16,
    pub flip_horizontal: bool,
    pub flip_vertical: bool,
    /// Where a click on it leads.
    pub link: Option<Box<Field>>,
    pub kind: ShapeKind,
}

impl Shape {
    /// How many shapes it consists of, itself included.
    pub fn count(&self) -> usize {
        let members = if let ShapeKind::Group(members) = &self.kind { &members[..] } else { &[] };
        1 + members.iter().map(Self::count).sum::<usize>()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum ShapeKind {
    Group(Vec<Shape>),
    Figure(Box<Figure>),
    Picture(Box<Picture>),
    Ole(Ole),
    /// DrawingML chart XML, and the OLE object stored beside it.
    Chart {
        xml: Id<Blob>,
        fallback: Option<Ole>,
    },
    Video {
        poster: Option<Id<Blob>>,
    },
    /// A kind that the reader does not know, by its stored name.
    Unknown(String),
}

/// An embedded object of another program.
#[derive(Debug, Clone, PartialEq)]
pub struct Ole {
    pub data: Option<Id<OleObject>>,
    /// It is shown as an icon.
    pub icon: bool,
    pub border: Option<Outline>,
}

/// A stroked and filled geometry that may hold text.
#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    pub geometry: Geometry,
    pub outline: Option<Outline>,
    pub fill: Fill,
    pub shadow: Option<ShapeShadow>,
    pub text: Option<TextBox>,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Geometry {
    Line {
        start: Xy,
        end: Xy,
    },
    /// `rounding` is the corner radius in percent of the shorter side.
    Rectangle {
        corners: [Xy; 4],
        rounding: u8,
    },
    /// `axes` are the ends of the two half axes.
    Ellipse {
        centre: Xy,
        axes: [Xy; 2],
        arc: Option<EllipseArc>,
    },
    /// The quarter of an ellipse between the ends of two half axes.
    Arc {
        centre: Xy,
        axes: [Xy; 2],
        closure: ArcClosure,
    },
    Polygon(Vec<Xy>),
    /// A path through `points`; `curved` has one entry for each segment.
    Curve {
        points: Vec<Xy>,
        curved: Vec<bool>,
    },
    /// `points` runs from start to end through the bends.
    Connector {
        points: Vec<Xy>,
        route: ConnectorRoute,
    },
    TextArt(TextArt),
}

/// The part of an ellipse between two points on it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct EllipseArc {
    pub start: Xy,
    pub end: Xy,
    pub closure: ArcClosure,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ArcClosure {
    Open,
    Pie,
    Chord,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ConnectorRoute {
    Straight,
    Elbow,
    Curved,
}

/// Text warped to an outline (글맵시).
#[derive(Debug, Clone, PartialEq)]
pub struct TextArt {
    pub corners: [Xy; 4],
    /// Lines are separated by `\n`.
    pub text: String,
    pub font: FontFace,
    /// The position of the outline in Hancom's gallery.
    pub warp: u8,
    /// In percent.
    pub line_spacing: i32,
    /// In percent.
    pub letter_spacing: i32,
    pub align: Align,
    pub shadow: Option<TextShadow>,
}

/// The stroke of a shape.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Outline {
    pub line: Line,
    pub round_caps: bool,
    pub start: Option<Arrow>,
    pub end: Option<Arrow>,
    pub position: StrokePosition,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub enum StrokePosition {
    #[default]
    Centred,
    Outside,
    Inside,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Arrow {
    pub kind: ArrowKind,
    /// 0 small, 1 medium, 2 large.
    pub width: u8,
    pub length: u8,
    pub filled: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ArrowKind {
    Triangle,
    Open,
    Concave,
    Diamond,
    Circle,
    Square,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ShapeShadow {
    pub kind: ShadowKind,
    /// Its alpha holds the stored transparency.
    pub color: Color,
    pub offset: Xy,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShadowKind {
    Offset(Corner),
    Sheared(Corner),
    Perspective(Corner),
    Smaller,
    Larger,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Corner {
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
}

/// The text inside a shape.
#[derive(Debug, Default, Clone, PartialEq)]
pub struct TextBox {
    pub padding: Sides<Hu>,
    pub text: TextList,
    /// Its name in a chain of linked boxes.
    pub id: Option<BoxId>,
    /// The box that takes the text which does not fit in this one.
    pub next: Option<BoxId>,
}

/// The name of a linked text box.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct BoxId(u32);

impl BoxId {
    /// The box with a stored id; zero is none.
    pub fn new(stored: u32) -> Option<Self> {
        (stored != 0).then_some(Self(stored))
    }
}
