//! Drawing objects.

use super::{Reader, SIDES, character, object, paint};
use crate::model::*;
use crate::parse::xml::Node;
use crate::read::{codes, field, values};

impl Reader<'_> {
    /// The shape that `node` is, if it is one.
    pub(super) fn shape(&self, node: Node) -> Option<Shape> {
        let kind = self.shape_kind(node)?;
        let size = |name| node.child(name).present().map(|size| size.extent("width", "height"));
        let original_size = size("orgSz").unwrap_or_else(|| object::size(node));
        // Hancom writes zero for a side that has not been scaled.
        let scaled = size("curSz").unwrap_or_default();
        let or_original = |side: Hu, original| if side == Hu::ZERO { original } else { side };
        let flip = node.child("flip");
        Some(Shape {
            original_size,
            current_size: Extent::new(
                or_original(scaled.width, original_size.width),
                or_original(scaled.height, original_size.height),
            ),
            matrix: transform(node.child("renderingInfo")),
            rotation: node.child("rotationInfo").i32("angle") as i16,
            flip_horizontal: flip.flag("horizontal"),
            flip_vertical: flip.flag("vertical"),
            link: field::shape_link(&node.string("href")),
            kind,
        })
        .filter(|_| self.cx.spend_on::<(Shape, Figure)>())
    }

    fn shape_kind(&self, node: Node) -> Option<ShapeKind> {
        Some(match node.name() {
            "container" => ShapeKind::Group(self.cx.nested(|| self.members(node))),
            "pic" => ShapeKind::Picture(Box::new(self.picture(node))),
            "ole" => ShapeKind::Ole(self.ole(node)),
            "chart" => ShapeKind::Chart { xml: self.blob(node, "chartIDRef")?, fallback: None },
            "video" => ShapeKind::Video { poster: self.blob(node, "imageIDRef") },
            name => match geometry(node) {
                Some(geometry) => ShapeKind::Figure(Box::new(self.figure(node, geometry))),
                None if node.child("orgSz").exists() => ShapeKind::Unknown(name.to_owned()),
                None => return None,
            },
        })
    }

    fn members(&self, group: Node) -> Vec<Shape> {
        super::switched(group).filter_map(|(member, _)| self.shape(member)).collect()
    }

    fn figure(&self, node: Node, geometry: Geometry) -> Figure {
        let shadow = node.child("shadow");
        Figure {
            geometry,
            outline: paint::outline(node.child("lineShape")),
            fill: self.fill(node.child("fillBrush")),
            shadow: shadow.pick("type", &codes::SHAPE_SHADOW).map(|kind| ShapeShadow {
                kind,
                color: values::faded(shadow.color("color"), paint::transparency(shadow)),
                offset: shadow.xy("offsetX", "offsetY"),
            }),
            text: node.child("drawText").present().map(|text| TextBox {
                padding: text.child("textMargin").sides(SIDES),
                text: self.list(text),
                id: BoxId::new(text.child("subList").u32("linkListIDRef")),
                next: BoxId::new(text.child("subList").u32("linkListNextIDRef")),
            }),
        }
    }

    pub(super) fn ole(&self, node: Node) -> Ole {
        Ole {
            // An OLE object has the id of the embedded file that holds it.
            data: self.blob(node, "binaryItemIDRef").map(|file| Id::new(file.index() as u32)),
            icon: node.is("drawAspect", "ICON"),
            border: paint::outline(node.child("lineShape")),
        }
    }
}

/// A translation, then a scale and a rotation for the shape and each group around it.
fn transform(info: Node) -> Matrix {
    let matrix = |node: Node| {
        let mut matrix = Matrix::default();
        for (value, name) in matrix.0.iter_mut().zip(["e1", "e2", "e3", "e4", "e5", "e6"]) {
            *value = node.real(name).unwrap_or(*value);
        }
        matrix
    };
    let mut rotations = info.all("rotMatrix").map(matrix);
    info.all("scaMatrix").fold(matrix(info.child("transMatrix")), |outer, scale| {
        outer * rotations.next().unwrap_or_default() * matrix(scale)
    })
}

fn point(node: Node) -> Xy {
    node.xy("x", "y")
}

/// The four corners that `node` lists, or else those of the original size of its `shape`.
pub(super) fn corners(node: Node, shape: Node) -> [Xy; 4] {
    if node.child("pt0").exists() {
        return ["pt0", "pt1", "pt2", "pt3"].map(|name| point(node.child(name)));
    }
    let original = shape.child("orgSz").present();
    values::corners(original.map_or(object::size(shape), |size| size.extent("width", "height")))
}

fn geometry(node: Node) -> Option<Geometry> {
    let at = |name| point(node.child(name));
    Some(match node.name() {
        "line" => Geometry::Line { start: at("startPt"), end: at("endPt") },
        "rect" => {
            Geometry::Rectangle { corners: corners(node, node), rounding: node.u32("ratio") as u8 }
        }
        "ellipse" => Geometry::Ellipse {
            centre: at("center"),
            axes: [at("ax1"), at("ax2")],
            arc: node.flag("hasArcPr").then(|| EllipseArc {
                start: at("start1"),
                end: at("end1"),
                closure: node.pick("arcType", &codes::ARC_CLOSURE),
            }),
        },
        "arc" => Geometry::Arc {
            centre: at("center"),
            axes: [at("ax1"), at("ax2")],
            closure: node.pick("type", &codes::ARC_CLOSURE),
        },
        "polygon" => Geometry::Polygon(node.all("pt").map(point).collect()),
        "curve" => {
            let start = node.child("seg").present().map(|first| first.xy("x1", "y1"));
            let ends = node.all("seg").map(|segment| segment.xy("x2", "y2"));
            let curved = node.all("seg").map(|segment| !segment.is("type", "LINE")).collect();
            Geometry::Curve { points: start.into_iter().chain(ends).collect(), curved }
        }
        "connectLine" => {
            let points = node.child("controlPoints").all("point").map(point).collect();
            values::connector(
                at("startPt"),
                at("endPt"),
                points,
                node.pick("type", &codes::CONNECTOR),
            )
        }
        "textart" => Geometry::TextArt(text_art(node)),
        _ => return None,
    })
}

fn text_art(node: Node) -> TextArt {
    let settings = node.child("textartPr");
    TextArt {
        corners: corners(node, node),
        text: values::unix_lines(&node.string("text")),
        font: FontFace {
            name: settings.string("fontName"),
            technology: settings.pick("fontType", &codes::FONT_TECHNOLOGY),
            ..FontFace::default()
        },
        warp: codes::WARP.position(settings.get("textShape").unwrap_or_default()) as u8,
        line_spacing: settings.number("lineSpacing").unwrap_or(120),
        letter_spacing: settings.number("charSpacing").unwrap_or(100),
        align: settings.pick("align", &codes::TEXT_ART_ALIGN),
        shadow: character::text_shadow(settings.child("shadow")),
    }
}
