//! Drawings: trees of shapes, stored parent first.

use super::object::{plain_outline, shape};
use super::syntax::Parser;
use super::{Reader, UNIT, charset};
use crate::model::*;
use crate::parse;
use crate::parse::bytes::{Bytes, Flags};
use crate::read::{codes, values};

/// The kinds of shape.
const GROUP: u16 = 0;
const LINE: u16 = 1;
const RECTANGLE: u16 = 2;
const ELLIPSE: u16 = 3;
const ARC: u16 = 4;
const POLYGON: u16 = 5;
const TEXT_BOX: u16 = 6;
const CURVE: u16 = 7;
const TURNED_ELLIPSE: u16 = 8;
const TURNED_ARC: u16 = 9;
const MIXED_CURVE: u16 = 10;

/// A shape as it is stored.
struct Stored<'a> {
    kind: u16,
    /// From the top left of the whole drawing.
    at: Xy,
    size: Extent,
    /// The outline, the fill and the margins of text.
    style: Bytes<'a>,
    options: Flags,
    /// Three corners of its box after rotation and skew.
    corners: Option<[Xy; 3]>,
    gradient: Option<Bytes<'a>>,
    bitmap: Option<Bytes<'a>>,
    text: Option<Bytes<'a>>,
    /// Two blocks whose meaning depends on the kind.
    details: [Bytes<'a>; 2],
}

impl<'a> Stored<'a> {
    /// Reads the shape whose `header` has been taken from `rest`.
    fn read(header: Bytes<'a>, rest: &mut Bytes<'a>) -> Self {
        let (kind, options) = (header.at(0).u16(), header.at(84).flags());
        let mut more = header.at(88);
        let corners = options.has(17).then(|| {
            let mut turn = more.take(32).at(8);
            std::array::from_fn(|_| point(&mut turn))
        });
        let (gradient, bitmap) =
            (options.has(16).then(|| more.take(28)), options.has(18).then_some(more));
        let text = options.has(19).then(|| [block(rest), block(rest)][1]);
        let details = [block(rest), block(rest)];
        let Xy { x: width, y: height } = point(&mut header.at(12));
        Self {
            kind,
            at: point(&mut header.at(20)),
            size: Extent::new(width, height),
            style: header.at(44),
            options,
            corners: corners.filter(|[first, _, third]| first != third),
            gradient,
            bitmap,
            text: text.or((kind == TEXT_BOX).then_some(details[1])),
            details,
        }
    }
}

/// A block with its length before it.
fn block<'a>(data: &mut Bytes<'a>) -> Bytes<'a> {
    let size = data.u32();
    data.take(size as usize)
}

fn point(data: &mut Bytes) -> Xy {
    Xy::new(data.hu() * UNIT, data.hu() * UNIT)
}

/// The point `a + b - c`.
fn shifted(a: Xy, b: Xy, c: Xy) -> Xy {
    Xy::new(a.x + b.x - c.x, a.y + b.y - c.y)
}

fn middle(a: Xy, b: Xy) -> Xy {
    Xy::new((a.x + b.x) / 2, (a.y + b.y) / 2)
}

impl<'a> Reader<'a> {
    /// The shapes that follow a drawing's own header.
    pub(super) fn drawing(&mut self, mut data: Bytes<'a>) -> ShapeKind {
        block(&mut data);
        // Each shape knows its place in the whole, so the groups between them are not needed.
        let mut shapes = Vec::new();
        while !data.is_empty() && self.cx.spend_on::<(Shape, Figure)>() {
            let header = block(&mut data);
            if header.len() < 88 {
                self.cx.damaged("a drawing is damaged, and some of its shapes are left out");
                break;
            }
            let stored = Stored::read(header, &mut data);
            if stored.kind != GROUP {
                shapes.push(shape(stored.at, stored.size, self.figure(&stored)));
            }
        }
        ShapeKind::Group(shapes)
    }

    fn figure(&mut self, stored: &Stored<'a>) -> ShapeKind {
        let Some(geometry) = geometry(stored) else {
            return ShapeKind::Unknown(stored.kind.to_string());
        };
        let open = matches!(
            geometry,
            Geometry::Line { .. } | Geometry::Arc { closure: ArcClosure::Open, .. }
        );
        ShapeKind::Figure(Box::new(Figure {
            geometry,
            outline: outline(stored.style),
            fill: if open { Fill::default() } else { self.fill(stored) },
            shadow: None,
            text: stored.text.map(|text| self.text_box(text, stored)),
        }))
    }

    fn text_box(&mut self, stream: Bytes<'a>, stored: &Stored) -> TextBox {
        let mut parser = Parser::new(stream, self.cx);
        let paras = parser.list();
        parser.finish();
        let Xy { x, y } = point(&mut stored.style.at(32));
        let align = if stored.options.has(4) { VerticalAlign::Centre } else { VerticalAlign::Top };
        let padding = Sides { left: x, right: x, top: y, bottom: y };
        TextBox { padding, text: TextList { align, ..self.list(&paras) }, id: None, next: None }
    }

    fn fill(&mut self, stored: &Stored) -> Fill {
        let mut data = stored.style.at(20);
        let (color, pattern, hatch_color) = (color(&mut data), data.flags(), color(&mut data));
        let hatch = codes::HATCH.code(pattern.field(0..=23)).filter(|_| pattern.has(24));
        let mode = if stored.options.has(3) { ImageFillMode::Stretch } else { ImageFillMode::Tile };
        Fill {
            color: color.filter(|_| stored.gradient.is_none()),
            hatch: hatch.zip(hatch_color).map(|(kind, color)| Hatch { kind, color }),
            gradient: stored.gradient.map(gradient),
            image: stored.bitmap.map(|bitmap| {
                let data = Some(self.file(charset::byte_string(bitmap.at(16).take(261))));
                ImageFill { mode, image: ImageRef { data, ..ImageRef::default() } }
            }),
        }
    }
}

/// A colour, which is none if any of its top byte is set.
fn color(data: &mut Bytes) -> Option<Color> {
    Some(data.u32()).filter(|value| value >> 24 == 0).and_then(parse::colorref)
}

fn gradient(mut data: Bytes) -> Gradient {
    Gradient {
        colors: vec![data.color(), data.color()],
        kind: codes::GRADIENT.code(data.u32()),
        angle: data.i32(),
        centre: (data.i32(), data.i32()),
        steps: data.u32(),
        step_centre: 50,
    }
}

fn outline(mut style: Bytes) -> Option<Outline> {
    const MEDIUM: u32 = 4;
    let kind = codes::LINE_KIND.code(style.u32().saturating_add(1)).unwrap_or_default();
    let [end, start] = [style.u32(), style.u32()].map(|kind| values::arrow(kind, MEDIUM, true));
    let line = Line { kind, color: color(&mut style)?, width: style.hu() * UNIT };
    Some(Outline { start, end, ..plain_outline(line) })
}

fn geometry(stored: &Stored) -> Option<Geometry> {
    let Stored { options, details: [mut first, mut second], .. } = *stored;
    let upright = values::corners(stored.size);
    let [a, b, c] = stored.corners.unwrap_or([upright[0], upright[1], upright[2]]);
    let closure = if options.has(1) { ArcClosure::Pie } else { ArcClosure::Open };
    // The corner that flips take the top left one to, counted clockwise.
    let flipped = [0, 1, 3, 2][first.at(0).flags().field(0..=1) as usize];
    let corner = |steps: usize| upright[(flipped + steps) % 4];
    Some(match stored.kind {
        LINE => Geometry::Line { start: corner(0), end: corner(2) },
        RECTANGLE | TEXT_BOX => Geometry::Rectangle {
            corners: [a, b, c, shifted(a, c, b)],
            rounding: if options.has(2) { 50 } else { 20 * u8::from(options.has(0)) },
        },
        ELLIPSE | TURNED_ELLIPSE => {
            let (start, end) = (point(&mut first), point(&mut first));
            let arc = (start != end).then_some(EllipseArc { start, end, closure });
            Geometry::Ellipse { centre: middle(a, c), axes: [middle(b, c), middle(a, b)], arc }
        }
        // Unflipped, an arc runs from the top left to the bottom right around the bottom left.
        ARC => {
            Geometry::Arc { centre: upright[3 - flipped], axes: [corner(0), corner(2)], closure }
        }
        TURNED_ARC => Geometry::Arc { centre: shifted(a, c, b), axes: [a, c], closure },
        POLYGON | CURVE | MIXED_CURVE => {
            let mut points = second.list(first.u32(), point);
            if options.has(5) && points.first() != points.last() {
                points.push(points[0]);
            }
            let curved =
                points.iter().skip(1).map(|_| second.optional(Bytes::u8) != Some(0)).collect();
            if stored.kind == POLYGON {
                Geometry::Polygon(points)
            } else {
                Geometry::Curve { points, curved }
            }
        }
        _ => return None,
    })
}
