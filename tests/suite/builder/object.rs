//! Pictures, shapes and equations, and how any object sits in the text.

use super::text::Content;
use super::*;

coded! {
    /// What an object's position is measured from. Vertically, a column is the page.
    Base { Paper = "PAPER", Page = "PAGE", Column = "COLUMN", Para = "PARA" }
}

coded! {
    /// The horizontal alignment of a floating object.
    HAlign { Left = "LEFT", Centre = "CENTER", Right = "RIGHT", Inside = "INSIDE", Outside = "OUTSIDE" }
}

coded! {
    /// How text gives way to a floating object.
    Wrap {
        Square = "SQUARE", TopAndBottom = "TOP_AND_BOTTOM", Behind = "BEHIND_TEXT",
        InFront = "IN_FRONT_OF_TEXT",
    }
}

coded! {
    /// The sides of an object that text flows along.
    WrapSide { Both = "BOTH_SIDES", Left = "LEFT_ONLY", Right = "RIGHT_ONLY", Larger = "LARGEST_ONLY" }
}

coded! {
    /// Where a caption stands.
    Edge { Left = "LEFT", Right = "RIGHT", Top = "TOP", Bottom = "BOTTOM" }
}

/// An object's position.
#[derive(Debug, Clone)]
pub struct Place {
    pub(super) inline: bool,
    pub(super) horizontal: (Base, HAlign, Hu),
    pub(super) vertical: (Base, VAlign, Hu),
    pub(super) wrap: (Wrap, WrapSide),
    pub(super) margins: [Hu; 4],
    pub(super) keep_in_page: bool,
    pub(super) allow_overlap: bool,
    pub(super) keep_with_anchor: bool,
    pub(super) size_locked: bool,
    pub(super) affects_spacing: bool,
    pub(super) z_order: i32,
    pub(super) caption: Option<(Edge, Body)>,
    pub(super) description: String,
    pub(super) category: Option<Counter>,
    pub(super) link: String,
}

impl Default for Place {
    fn default() -> Self {
        Self {
            inline: true,
            horizontal: (Base::Column, HAlign::Left, 0),
            vertical: (Base::Para, VAlign::Top, 0),
            wrap: (Wrap::TopAndBottom, WrapSide::Both),
            margins: [0; 4],
            keep_in_page: true,
            allow_overlap: false,
            keep_with_anchor: false,
            size_locked: false,
            affects_spacing: false,
            z_order: 0,
            caption: None,
            description: String::new(),
            category: None,
            link: String::new(),
        }
    }
}

impl Place {
    /// The place, which no longer stands in the line.
    fn floated(&mut self) -> &mut Self {
        self.inline = false;
        self
    }
}

/// A table or another object. It stands in the line until it is given a position or a wrap.
pub trait Placed: Sized {
    fn place(&mut self) -> &mut Place;

    /// Floats with its top left corner at an offset from `base`.
    fn at(self, base: Base, x: Hu, y: Hu) -> Self {
        self.horizontal(base, HAlign::Left, x).vertical(base, VAlign::Top, y)
    }

    setters! { this;
        /// Makes it take a number of pictures, tables or equations.
        counted_as(counter: Counter) => this.place().category = Some(counter);
        /// Makes a shape a link, with a command such as `?#7;0;0;0;`.
        linked(command: &str) => this.place().link = command.into();
        horizontal(base: Base, align: HAlign, offset: Hu) =>
            this.place().floated().horizontal = (base, align, offset);
        vertical(base: Base, align: VAlign, offset: Hu) => this.place().floated().vertical =
            (if base == Base::Column { Base::Page } else { base }, align, offset);
        wrap(wrap: Wrap) => this.place().floated().wrap.0 = wrap;
        wrap_side(side: WrapSide) => this.place().floated().wrap.1 = side;
        /// Left, right, top, bottom.
        margins(margins: [Hu; 4]) => this.place().margins = margins;
        /// Lets it leave the body area.
        unconfined() => this.place().keep_in_page = false;
        allow_overlap() => this.place().allow_overlap = true;
        keep_with_anchor() => this.place().keep_with_anchor = true;
        size_locked() => this.place().size_locked = true;
        affects_spacing() => this.place().affects_spacing = true;
        z_order(order: i32) => this.place().z_order = order;
        /// A caption 3 mm away, and 30 mm wide if it stands at the side.
        caption(edge: Edge, body: impl Into<Body>) => this.place().caption = Some((edge, body.into()));
        description(text: &str) => this.place().description = text.into();
    }
}

/// A picture, shape, equation or table.
#[derive(Debug, Clone)]
pub struct Object {
    pub(super) size: (Hu, Hu),
    pub(super) place: Place,
    pub(super) kind: Kind,
    pub(super) outline: Pen,
    pub(super) fill: Fill,
    pub(super) text: Option<Body>,
    pub(super) degrees: i16,
    pub(super) edits: Vec<(String, String)>,
}

#[derive(Debug, Clone)]
pub(super) enum Kind {
    Table(Box<Table>),
    Picture(Vec<u8>),
    /// With its corners' rounding in percent.
    Rect(u8),
    Ellipse,
    Line,
    Polygon(Vec<(Hu, Hu)>),
    Equation(String),
}

/// The space between a shape's outline and its text.
pub(super) const TEXT_PADDING: Hu = 283;
/// A caption's width at the side, and its gap.
pub(super) const CAPTION: (Hu, Hu) = (8504, 850);

impl Object {
    pub(super) fn new(kind: Kind, width: Hu, height: Hu) -> Self {
        let (size, place) = ((width, height), Place::default());
        let (outline, fill) = (Pen::THIN, Fill::None);
        Self { size, place, kind, outline, fill, text: None, degrees: 0, edits: Vec::new() }
    }

    setters! { pub this;
        outline(pen: Pen) => this.outline = pen;
        fill(fill: impl Into<Fill>) => this.fill = fill.into();
        /// Makes a shape a text box.
        text(body: impl Into<Body>) => this.text = Some(body.into());
        /// Turns it clockwise about its centre.
        rotated(degrees: i16) => this.degrees = degrees;
        /// Replaces text in this object's XML, where it must occur. HWPX only.
        replace(from: &str, to: &str) => this.edits.push((from.into(), to.into()));
        /// Adds elements, which take the place of any others of their names. HWPX only.
        xml(elements: &str) => this.edits.push(("<hp:offset ".into(), format!("{elements}<hp:offset ")));
    }

    /// Its corners, clockwise from the top left.
    pub(super) fn corners(&self) -> [(Hu, Hu); 4] {
        let (width, height) = self.size;
        [(0, 0), (width, 0), (width, height), (0, height)]
    }

    /// An ellipse's centre and the ends of its half axes.
    pub(super) fn axes(&self) -> [(Hu, Hu); 3] {
        let (width, height) = self.size;
        [(width / 2, height / 2), (width, height / 2), (width / 2, 0)]
    }

    /// Its translation, scale and rotation matrices.
    pub(super) fn matrices(&self) -> [[f64; 6]; 3] {
        let identity = [1.0, 0.0, 0.0, 0.0, 1.0, 0.0];
        let (sin, cos) = f64::from(self.degrees).to_radians().sin_cos();
        let (x, y) = (f64::from(self.size.0) / 2.0, f64::from(self.size.1) / 2.0);
        [
            identity,
            identity,
            [cos, 0.0 - sin, x - x * cos + y * sin, sin, cos, y - x * sin - y * cos],
        ]
    }
}

impl Placed for Object {
    fn place(&mut self) -> &mut Place {
        &mut self.place
    }
}

impl From<Object> for Inline {
    fn from(object: Object) -> Self {
        Content::Object(Box::new(object)).into()
    }
}

/// The whole of a picture file, stretched to a size.
pub fn picture(file: impl Into<Vec<u8>>, width: Hu, height: Hu) -> Object {
    Object::new(Kind::Picture(file.into()), width, height).outline(Pen::NONE)
}

/// A PNG file whose pixels `color` gives.
pub fn png(width: u32, height: u32, color: impl Fn(u32, u32) -> Rgb) -> Vec<u8> {
    let image = image::RgbImage::from_fn(width, height, |x, y| {
        let [_, r, g, b] = color(x, y).to_be_bytes();
        image::Rgb([r, g, b])
    });
    let mut file = std::io::Cursor::new(Vec::new());
    image.write_to(&mut file, image::ImageFormat::Png).unwrap();
    file.into_inner()
}

pub fn rect(width: Hu, height: Hu) -> Object {
    rounded_rect(width, height, 0)
}

pub fn rounded_rect(width: Hu, height: Hu, percent: u8) -> Object {
    Object::new(Kind::Rect(percent), width, height)
}

pub fn ellipse(width: Hu, height: Hu) -> Object {
    Object::new(Kind::Ellipse, width, height)
}

/// A line from the top left of a box to its bottom right.
pub fn line(width: Hu, height: Hu) -> Object {
    Object::new(Kind::Line, width, height)
}

/// A path through `points`; repeat the first to close it.
pub fn polygon(points: &[(Hu, Hu)]) -> Object {
    let (width, height) = points.iter().fold((0, 0), |(w, h), &(x, y)| (x.max(w), y.max(h)));
    Object::new(Kind::Polygon(points.to_vec()), width, height)
}

/// An equation at 10 pt, in a box of the size that Hancom would have stored.
pub fn equation(script: &str, width: Hu, height: Hu) -> Object {
    Object::new(Kind::Equation(script.into()), width, height)
}
