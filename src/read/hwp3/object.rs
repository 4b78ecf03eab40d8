//! Boxes, pictures and rules, which start with the same description of their place.

use super::syntax::{Item, PICTURE_SIZE};
use super::{Reader, charset, definitions, length, offset, palette, text};
use crate::geometry::ASCENT_PERCENT;
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::field::StoredField;
use crate::read::paragraph::ParagraphBuilder;
use crate::read::{codes, values};

/// The kinds of box. A text box, which is the fourth, is drawn as a table.
const TABLE: u16 = 0;
const EQUATION: u16 = 2;
const BUTTON: u16 = 3;
/// The kinds of picture that are not an image file.
const OLE: u8 = 1;
const DRAWING: u8 = 3;

impl<'a> Reader<'a> {
    /// Adds a table, text box, equation or button. A button that is a link becomes linked text.
    pub(super) fn add_box(&mut self, item: &Item<'a>, builder: &mut ParagraphBuilder) {
        let first = item.lists.first().map(Vec::as_slice).unwrap_or_default();
        let kind = match item.data.at(78).u16() {
            BUTTON if item.data.at(14).flags16().has(4) => {
                builder.start_field(StoredField::Known(self.attachments.next_link()));
                builder.text(&text::plain_text(first));
                return builder.end_field();
            }
            EQUATION => {
                let shape = &self.document.char_shapes[builder.shape];
                let baseline = length(&mut item.data.at(76)).scale(100, size(item.data).height.0);
                ObjectKind::Equation(Equation {
                    script: text::plain_text(first),
                    size: shape.size,
                    color: shape.color,
                    baseline: if (1..=100).contains(&baseline.0) {
                        baseline.0 as i16
                    } else {
                        ASCENT_PERCENT as i16
                    },
                })
            }
            _ => ObjectKind::Table(self.table(item)),
        };
        builder.object(self.object(item, kind));
    }

    pub(super) fn picture(&mut self, item: &Item<'a>) -> Object {
        let data = item.data;
        let name = charset::byte_string(data.at(83).take(256));
        let border = definitions::line(data.at(14).u8() & 1).map(plain_outline);
        let kind = match data.at(74).u8() {
            DRAWING => self.drawing(data.at(PICTURE_SIZE)),
            // Hancom draws no border around an OLE object that asks for one. Inferred from one document.
            OLE => ShapeKind::Ole(Ole { data: Some(self.ole(name)), icon: false, border: None }),
            _ => {
                let (crop, full_size) = crop(data);
                ShapeKind::Picture(Box::new(Picture {
                    image: ImageRef { data: Some(self.file(name)), ..adjustments(data.at(339)) },
                    corners: values::corners(size(data)),
                    crop,
                    full_size,
                    padding: data.at(26).sides(offset),
                    border,
                    effects: PictureEffects::default(),
                }))
            }
        };
        let mut object =
            self.object(item, ObjectKind::Shape(shape(Xy::default(), size(data), kind)));
        if data.at(74).u8() == DRAWING {
            // A drawing has a place of its own in the stack, whose top bit is behind the text.
            let order = data.at(PICTURE_SIZE + 4).flags();
            object.placement.z_order = order.field(0..=30) as i32;
            if order.has(31) && object.placement.wrap == Wrap::InFront {
                object.placement.wrap = Wrap::Behind;
            }
        }
        object
    }

    /// A line drawn across its box.
    pub(super) fn rule(&mut self, item: &Item<'a>) -> Object {
        let mut data = item.data.at(70);
        let [start, end] = [(); 2].map(|()| Xy::new(length(&mut data), length(&mut data)));
        let (width, shading, color) = (length(&mut data), data.u16(), data.u16());
        let color = palette(color, if shading == 0 { 100 } else { shading });
        // The ends may be measured from the box or from what the box is measured from.
        let inside =
            |end: Xy, other: Xy| Xy::new(end.x - end.x.min(other.x), end.y - end.y.min(other.y));
        let figure = Figure {
            geometry: Geometry::Line { start: inside(start, end), end: inside(end, start) },
            outline: Some(plain_outline(Line { kind: LineKind::Solid, width, color })),
            fill: Fill::default(),
            shadow: None,
            text: None,
        };
        let shape = shape(Xy::default(), size(item.data), ShapeKind::Figure(Box::new(figure)));
        self.object(item, ObjectKind::Shape(shape))
    }

    fn object(&mut self, item: &Item<'a>, kind: ObjectKind) -> Object {
        self.objects += 1;
        let placement = Placement { z_order: self.objects, ..placement(item.data) };
        let text = self.last_list(item);
        let captioned = text.paragraphs.iter().any(|paragraph| !paragraph.runs.is_empty());
        let caption = captioned.then(|| Caption { text, ..caption(item.data, &placement) });
        Object {
            id: ElementId::default(),
            instance: None,
            category: category(item, &kind),
            placement,
            caption,
            description: String::new(),
            kind,
        }
    }
}

/// The counter that numbers an object. Text boxes and buttons have none.
fn category(item: &Item, kind: &ObjectKind) -> Option<Counter> {
    match kind {
        ObjectKind::Table(_) => (item.data.at(78).u16() == TABLE).then_some(Counter::Table),
        ObjectKind::Equation(_) => Some(Counter::Equation),
        ObjectKind::Shape(_) => Some(Counter::Picture),
        ObjectKind::Form(_) | ObjectKind::Unknown(_) => None,
    }
}

/// A shape that is neither scaled nor turned, `at` a place in its object.
pub fn shape(at: Xy, size: Extent, kind: ShapeKind) -> Shape {
    Shape {
        original_size: size,
        current_size: size,
        matrix: Matrix([1.0, 0.0, at.x.0.into(), 0.0, 1.0, at.y.0.into()]),
        rotation: 0,
        flip_horizontal: false,
        flip_vertical: false,
        link: None,
        kind,
    }
}

/// An outline without arrows.
pub fn plain_outline(line: Line) -> Outline {
    Outline { line, round_caps: false, start: None, end: None, position: StrokePosition::Centred }
}

/// A picture's brightness, contrast and colour mode.
fn adjustments(mut data: Bytes) -> ImageRef {
    let (brightness, contrast, mode) = (data.i8(), data.i8(), codes::COLOR_MODE.code(data.u8()));
    ImageRef { brightness, contrast, mode, ..ImageRef::default() }
}

fn size(data: Bytes) -> Extent {
    Extent::new(length(&mut data.at(42)), length(&mut data.at(44)))
}

/// The part of a picture that shows. One with a fixed scale is cut by its box; others fill it.
fn crop(data: Bytes) -> (Sides<Hu>, Option<Extent>) {
    let (size, mut data) = (size(data), data.at(75));
    let (left, top, across, down) = (length(&mut data), length(&mut data), data.u16(), data.u16());
    if across == 0 || down == 0 || (left, top) == (Hu::ZERO, Hu::ZERO) {
        return (
            Sides { right: size.width, bottom: size.height, ..Sides::default() },
            values::full_size(size),
        );
    }
    let right = left + size.width.scale(100, across.into());
    (Sides { left, right, top, bottom: top + size.height.scale(100, down.into()) }, None)
}

fn placement(data: Bytes) -> Placement {
    let mut fields = data.at(8);
    let (anchor, avoidance, x, y) = (fields.u8(), fields.u8(), fields.i16(), fields.i16());
    // Three negative positions stand for the start, the end and the middle.
    let aligned = |position: i16| match position {
        -3..=-1 => ([0u8, 2, 1][usize::from(position.unsigned_abs() - 1)], Hu::ZERO),
        _ => (0, Hu(position.into()) * super::UNIT),
    };
    let ((across, x), (down, y)) = (aligned(x), aligned(y));
    let (horizontal_base, vertical_base) = match anchor {
        2 => (HorizontalBase::Body, VerticalBase::Body),
        3 => (HorizontalBase::Paper, VerticalBase::Paper),
        _ => (HorizontalBase::Column, VerticalBase::Paragraph),
    };
    Placement {
        size: size(data),
        margins: data.at(18).sides(offset),
        inline: anchor == 0,
        horizontal_base,
        horizontal_align: codes::HORIZONTAL_ALIGN.code(across),
        vertical_base,
        vertical_align: codes::VERTICAL_ALIGN.code(down),
        offset: Xy::new(x, y),
        keep_in_page: true,
        allow_overlap: anchor == 1,
        wrap: [Wrap::TopAndBottom, Wrap::InFront, Wrap::Square][usize::from(avoidance.min(2))],
        wrap_side: WrapSide::Larger,
        ..Placement::default()
    }
}

/// A caption without its text. It stands at the side if it makes the object wider.
fn caption(data: Bytes, placement: &Placement) -> Caption {
    let width = length(&mut data.at(52)) - placement.size.width - placement.margins.horizontal();
    let margins = placement.margins;
    let (side, gap) = match (width > Hu::ZERO, data.at(70).u16().is_multiple_of(2)) {
        (false, true) => (CaptionSide::Bottom, margins.bottom),
        (false, false) => (CaptionSide::Top, margins.top),
        (true, true) => (CaptionSide::Right, margins.right),
        (true, false) => (CaptionSide::Left, margins.left),
    };
    Caption { side, width: (width - gap).max(Hu::ZERO), gap, ..Caption::default() }
}
