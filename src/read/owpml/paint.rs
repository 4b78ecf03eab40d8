//! Borders, fills and outlines.

use super::Reader;
use crate::model::*;
use crate::parse::bytes::Flags;
use crate::parse::xml::Node;
use crate::read::undrawn::Undrawn;
use crate::read::{codes, values};

impl Reader<'_> {
    pub(super) fn border_fill(&self, node: Node) -> BorderFill {
        let [left, right, top, bottom, diagonal] =
            ["leftBorder", "rightBorder", "topBorder", "bottomBorder", "diagonal"]
                .map(|name| line(node.child(name)));
        Undrawn::BorderRelief.warn_if(node.flag("shadow") || node.flag("threeD"), self.cx);
        let mut border_fill = BorderFill {
            borders: Sides { left, right, top, bottom },
            diagonal,
            fill: self.fill(node.child("fillBrush")),
            ..BorderFill::default()
        };
        values::set_diagonals(&mut border_fill, diagonal_flags(node));
        border_fill
    }

    pub(super) fn fill(&self, brush: Node) -> Fill {
        let (solid, image) = (brush.child("winBrush"), brush.child("imgBrush"));
        let hatch = solid.pick("hatchStyle", &codes::HATCH);
        Fill {
            color: solid.paint("faceColor").map(|color| values::faded(color, transparency(solid))),
            hatch: hatch.map(|kind| Hatch { kind, color: solid.color("hatchColor") }),
            gradient: gradient(brush.child("gradation")),
            image: image.present().map(|image| ImageFill {
                mode: image.pick("mode", &codes::IMAGE_FILL),
                image: self.image(image.child("img")),
            }),
        }
    }

    pub(super) fn image(&self, node: Node) -> ImageRef {
        ImageRef {
            data: self.blob(node, "binaryItemIDRef"),
            brightness: node.i32("bright") as i8,
            contrast: node.i32("contrast") as i8,
            mode: node.pick("effect", &codes::COLOR_MODE),
            transparency: transparency(node),
        }
    }
}

/// The `alpha` of an element, of which 0 is opaque.
pub(super) fn transparency(node: Node) -> u8 {
    node.i32("alpha").clamp(0, 255) as u8
}

/// A border or separator.
pub(super) fn line(node: Node) -> Option<Line> {
    let kind = node.pick("type", &codes::LINE_KIND)?;
    let millimetres =
        node.get("width").and_then(|text| text.trim_end_matches(['m', ' ']).parse().ok());
    let color = if node.get("color").is_some() { node.paint("color")? } else { Color::BLACK };
    Some(Line { kind, width: millimetres.map_or(values::line_width(0), Hu::from_mm), color })
}

/// The switches of the diagonals, laid out as binary files have them.
fn diagonal_flags(node: Node) -> Flags {
    let (slash, backslash) = (node.child("slash"), node.child("backSlash"));
    // Hancom writes `VERTICAL` for any centre line, and which it is as the slash's bend.
    let centre_lines = node.pick("centerLine", &codes::CENTRE_LINES);
    let bend = Some(slash.u32("Crooked") & 3).filter(|&bend| bend != 0).unwrap_or(centre_lines);
    let switches = [
        (10, backslash.u32("Crooked") != 0),
        (11, slash.flag("isCounter")),
        (12, backslash.flag("isCounter")),
        (13, centre_lines != 0),
    ];
    let lines =
        slash.pick("type", &codes::DIAGONAL) << 2 | backslash.pick("type", &codes::DIAGONAL) << 5;
    Flags(
        switches
            .into_iter()
            .fold(lines | bend << 8, |flags, (bit, set)| flags | u32::from(set) << bit),
    )
}

fn gradient(node: Node) -> Option<Gradient> {
    let color = |stop: Node| values::faded(stop.color("value"), transparency(node));
    let colors: Vec<Color> = node.all("color").map(color).collect();
    (!colors.is_empty()).then(|| Gradient {
        kind: node.pick("type", &codes::GRADIENT),
        angle: node.i32("angle"),
        centre: (node.i32("centerX"), node.i32("centerY")),
        steps: node.number("step").unwrap_or(255) as u32,
        step_centre: node.number("stepCenter").unwrap_or(50) as u8,
        colors,
    })
}

/// The stroke that a `lineShape` describes.
pub(super) fn outline(node: Node) -> Option<Outline> {
    let arrow = |[style, size, filled]: [&str; 3]| {
        let text = |name| node.get(name).unwrap_or_default();
        let (kind, size) =
            (codes::ARROW.position(text(style)), codes::ARROW_SIZE.position(text(size)));
        values::arrow(kind, size, node.flag(filled))
    };
    let kind = node.pick("style", &codes::LINE_KIND)?;
    let color = values::faded(node.paint("color")?, transparency(node));
    Some(Outline {
        line: Line { kind, width: node.hu("width"), color },
        round_caps: node.is("endCap", "ROUND"),
        start: arrow(["headStyle", "headSz", "headfill"]),
        end: arrow(["tailStyle", "tailSz", "tailfill"]),
        position: node.pick("outlineStyle", &codes::STROKE_POSITION),
    })
}
