//! Drawing objects.

use std::array;

use super::record::{Record, Tag};
use super::text::{self, LIST_HEADER_SIZE};
use super::{object, paint, picture};
use crate::model::*;
use crate::parse::bytes::Bytes;
use crate::read::{Context, codes, field, values};

/// The outermost shape of an object, whose id is stored twice.
pub fn read(record: Record, cx: &Context) -> Shape {
    let doubled = record.data.at(0).id() == record.data.at(4).id();
    component(record, record.data.at(if doubled { 4 } else { 0 }), cx)
}

fn component(record: Record, mut data: Bytes, cx: &Context) -> Shape {
    let id = data.id();
    // The offset in the group is also in the matrices; the group's depth and a version follow it.
    data.skip(12);
    let (original_size, current_size) = (data.extent(), data.extent());
    let (flags, rotation, _centre) = (data.flags(), data.i16(), data.xy());
    Shape {
        original_size,
        current_size,
        matrix: transform(&mut data),
        rotation,
        flip_horizontal: flags.has(0),
        flip_vertical: flags.has(1),
        link: link(record.children.data(Tag::CTRL_DATA)),
        kind: kind(id, record, data, cx),
    }
}

/// The link in a shape's parameters: a set that holds a set, whose first item is the command.
fn link(parameters: Bytes) -> Option<Box<Field>> {
    const LINK_SET: u16 = 0x026F;
    /// The item's id, and the type of a string.
    const COMMAND: [u16; 2] = [0x0265, 1];
    let mut item = parameters.at(16);
    let is_link = parameters.at(6).u16() == LINK_SET && [item.u16(), item.u16()] == COMMAND;
    is_link.then(|| field::shape_link(&item.string()))?
}

/// A translation, then a scale and a rotation for the shape and each group around it.
fn transform(data: &mut Bytes) -> Matrix {
    const SIZE: usize = 48;
    let matrix = |data: &mut Bytes| Matrix(array::from_fn(|_| data.f64()));
    let pairs = usize::from(data.u16());
    let translation = data.optional(matrix).unwrap_or_default();
    data.take(pairs * 2 * SIZE).items(2 * SIZE).fold(translation, |outer, mut pair| {
        let (scale, rotation) = (matrix(&mut pair), matrix(&mut pair));
        outer * rotation * scale
    })
}

/// What a shape is, by the record that it holds; `data` is what follows its matrices.
fn kind(id: [u8; 4], record: Record, data: Bytes, cx: &Context) -> ShapeKind {
    if &id == b"$con" {
        let members = record
            .children
            .tagged(Tag::SHAPE_COMPONENT)
            .take_while(|_| cx.spend_on::<(Shape, Figure)>());
        let members = members.map(|member| component(member, member.data, cx));
        return ShapeKind::Group(cx.nested(|| members.collect()));
    }
    let kind = record.children.iter().find_map(|part| match part.tag {
        Tag::PICTURE => Some(ShapeKind::Picture(Box::new(picture::read(part.data)))),
        Tag::OLE => Some(ShapeKind::Ole(ole(part.data))),
        Tag::VIDEO_DATA => Some(video(part.data)),
        _ => geometry(id, part).map(|geometry| figure(geometry, record, data, cx)),
    });
    kind.unwrap_or_else(|| ShapeKind::Unknown(object::printable(id)))
}

fn figure(geometry: Geometry, record: Record, mut data: Bytes, cx: &Context) -> ShapeKind {
    let outline = paint::outline(&mut data);
    let position = codes::STROKE_POSITION.code(data.u8());
    let fill = paint::fill(&mut data);
    let (shadow, shadow_color, offset) = (data.u32(), data.color(), data.xy());
    let (_instance, line_transparency, shadow_transparency) = (data.u32(), data.u8(), data.u8());
    ShapeKind::Figure(Box::new(Figure {
        geometry,
        outline: outline.map(|outline| {
            let color = values::faded(outline.line.color, line_transparency);
            Outline { position, line: Line { color, ..outline.line }, ..outline }
        }),
        fill,
        shadow: codes::SHAPE_SHADOW.code(shadow).map(|kind| ShapeShadow {
            kind,
            color: values::faded(shadow_color, shadow_transparency),
            offset,
        }),
        text: record.children.find(Tag::LIST_HEADER).map(|list| TextBox {
            padding: list.data.at(LIST_HEADER_SIZE).sides(Bytes::hu16),
            text: text::list(list, cx),
            id: BoxId::new(list.data.at(LIST_HEADER_SIZE + 12).u32()),
            next: BoxId::new(list.data.at(LIST_HEADER_SIZE + 16).u32()),
        }),
    }))
}

fn geometry(id: [u8; 4], part: Record) -> Option<Geometry> {
    let mut data = part.data;
    Some(match part.tag {
        Tag::LINE if &id == b"$col" => connector(data),
        Tag::LINE => Geometry::Line { start: data.xy(), end: data.xy() },
        Tag::RECTANGLE => Geometry::Rectangle { rounding: data.u8(), corners: points(&mut data) },
        Tag::ELLIPSE => {
            let (flags, centre, axes) = (data.flags(), data.xy(), points(&mut data));
            let closure = codes::ARC_CLOSURE.code(flags.field(2..=9));
            let arc =
                flags.has(1).then(|| EllipseArc { start: data.xy(), end: data.xy(), closure });
            Geometry::Ellipse { centre, axes, arc }
        }
        Tag::ARC => Geometry::Arc {
            closure: codes::ARC_CLOSURE.code(data.u8()),
            centre: data.xy(),
            axes: points(&mut data),
        },
        Tag::POLYGON => Geometry::Polygon(counted_points(&mut data)),
        Tag::CURVE => {
            let points = counted_points(&mut data);
            let curved = points.iter().skip(1).map(|_| data.u8() != 0).collect();
            Geometry::Curve { points, curved }
        }
        Tag::TEXT_ART => Geometry::TextArt(text_art(data)),
        _ => return None,
    })
}

pub fn points<const N: usize>(data: &mut Bytes) -> [Xy; N] {
    array::from_fn(|_| data.xy())
}

fn counted_points(data: &mut Bytes) -> Vec<Xy> {
    let count = data.u32();
    data.list(count, Bytes::xy)
}

fn connector(mut data: Bytes) -> Geometry {
    let (start, end, route) = (data.xy(), data.xy(), codes::CONNECTOR.code(data.u32()));
    // The objects that it joins.
    data.skip(16);
    let count = data.u32() as usize;
    let points = data.items(10).take(count).map(|mut point| point.xy()).collect();
    values::connector(start, end, points, route)
}

fn text_art(mut data: Bytes) -> TextArt {
    let corners = points(&mut data);
    let (text, name, _style) = (values::unix_lines(&data.string()), data.string(), data.string());
    let technology = codes::FONT_TECHNOLOGY.code(data.u32());
    let (warp, line_spacing, letter_spacing) = (data.u32() as u8, data.i32(), data.i32());
    let align = codes::TEXT_ART_ALIGN.code(data.u32());
    let shadow = codes::TEXT_SHADOW.code(data.u32());
    let (dx, dy, color) = (data.i32() as i8, data.i32() as i8, data.color());
    TextArt {
        corners,
        text,
        font: FontFace { name, technology, ..FontFace::default() },
        warp,
        line_spacing,
        letter_spacing,
        align,
        shadow: shadow.map(|continuous| TextShadow { continuous, color, dx, dy }),
    }
}

fn ole(mut data: Bytes) -> Ole {
    const ICON: u32 = 4;
    let (flags, _extent) = (data.flags(), data.extent());
    Ole {
        icon: flags.field(0..=7) == ICON,
        data: values::one_based(data.u16()),
        border: paint::outline(&mut data),
    }
}

/// A video names its file, or holds its web page's tag, and then its poster.
fn video(mut data: Bytes) -> ShapeKind {
    const LOCAL: u32 = 0;
    if data.u32() == LOCAL {
        data.skip(2);
    } else {
        data.string();
    }
    ShapeKind::Video { poster: values::one_based(data.u16()) }
}
