//! A copy of an SVG file that has only what draws, and refers to nothing outside itself.

use std::fmt;

use simplecss::StyleSheet;

use super::css::{self, Attributes, Place};
use super::text::{self, Run, Setter, Style};
use super::weight::MARKERS;
use super::{ITEM_BYTES, MAX_DEPTH, Reading, SvgError};
use crate::parse::xml::{Item, Node};

/// The elements that are copied as they are.
const KEPT: [&str; 21] = [
    "svg",
    "g",
    "a",
    "defs",
    "symbol",
    "use",
    "switch",
    "image",
    "path",
    "rect",
    "circle",
    "ellipse",
    "line",
    "polyline",
    "polygon",
    "linearGradient",
    "radialGradient",
    "stop",
    "pattern",
    "clipPath",
    "mask",
];
/// How the addresses of pictures inside the file begin.
const EMBEDDED: [&str; 5] =
    ["data:image/png", "data:image/jpeg", "data:image/jpg", "data:image/gif", "data:image/webp"];

pub struct Element {
    pub name: &'static str,
    pub attributes: Attributes,
    pub children: Vec<Element>,
}

/// The copy of `root`, and the text that its markers stand for.
pub fn copy(root: Node, reading: &Reading) -> Result<(Element, Vec<Run>), SvgError> {
    let (mut sheets, mut sheet) = (Vec::new(), StyleSheet::new());
    css::collect(root, 0, &mut sheets);
    let sheets = sheets.join("\n");
    // Each selector of a list gets its own copy of the declarations.
    let copies = |rule: &str| (1 + rule.matches(',').count()) * rule.matches(':').count();
    reading.spend(sheets.split('}').map(copies).fold(sheets.len(), usize::saturating_add))?;
    sheet.parse_more(&sheets);

    let mut copier = Copier { sheet, setter: Setter::new(reading) };
    let place = Place { node: root, parent: None, earlier: &[], reading };
    let copied = copier.element(place, &Style::default(), 0)?;
    let mut root = copied.ok_or_else(|| SvgError::Damaged("it has no root".into()))?;
    root.attributes.insert("xmlns".into(), "http://www.w3.org/2000/svg".into());
    Ok((root, copier.setter.runs))
}

struct Copier<'a> {
    sheet: StyleSheet<'a>,
    setter: Setter<'a>,
}

impl Copier<'_> {
    /// The copy of an element, if it draws or is drawn with.
    fn element(
        &mut self,
        place: Place,
        outer: &Style,
        depth: usize,
    ) -> Result<Option<Element>, SvgError> {
        let Place { node, reading, .. } = place;
        let is_in_switch = place.parent.is_some_and(|parent| parent.node.name() == "switch");
        let name = match node.name() {
            "text" | "tspan" => "g",
            "marker" => "marker",
            "foreignObject" if is_in_switch => return Ok(None),
            "foreignObject" | "flowRoot" | "textPath" => {
                reading.omit("HTML, flowed text and text on a path");
                return Ok(None);
            }
            other => match KEPT.iter().find(|name| **name == other) {
                Some(name) => name,
                None => return Ok(None),
            },
        };
        if depth >= MAX_DEPTH {
            return Err(SvgError::TooDeep);
        }
        reading.spend(ITEM_BYTES)?;
        let mut attributes = css::cascade(place, &self.sheet)?;
        clean(name, &mut attributes, reading);
        if node.name() == "text" && attributes.get("display").is_some_and(|how| how == "none") {
            return Ok(None);
        }
        if depth == 0 {
            self.setter.set_viewport(&attributes);
        }
        let style = outer.with(&attributes);
        let is_text =
            matches!(node.name(), "text" | "tspan") || (name == "a" && self.setter.is_open());
        if is_text {
            self.setter.enter(&attributes, &style);
        }

        let siblings: Vec<Node> = node.children().collect();
        let (mut children, mut count) = (Vec::new(), 0);
        for item in node.items() {
            match item {
                Item::Element(node) => {
                    let earlier = &siblings[..count];
                    let inner = Place { node, parent: Some(&place), earlier, reading };
                    children.extend(self.element(inner, &style, depth + 1)?);
                    count += 1;
                }
                Item::Text(text) if is_text => {
                    children.extend(self.setter.add(&text, &style)?.map(text::marker))
                }
                Item::Text(_) => {}
            }
        }
        if is_text {
            self.setter.leave();
        }
        Ok(Some(Element { name, attributes, children }))
    }
}

/// Takes out the attributes that `usvg` must not see, or that we cannot draw.
fn clean(name: &str, attributes: &mut Attributes, reading: &Reading) {
    for (attribute, usual, part) in
        [("filter", "none", "its filters"), ("mix-blend-mode", "normal", "its blend modes")]
    {
        if attributes.remove(attribute).is_some_and(|value| value != usual) {
            reading.omit(part);
        }
    }
    let is_inside = |address: &str| match name {
        "image" => EMBEDDED.iter().any(|start| address.starts_with(start)),
        _ => address.starts_with('#'),
    };
    attributes.retain(|key, value| match key.as_str() {
        "href" if name == "a" => false,
        "href" if !is_inside(value.trim_start()) => {
            reading.omit("the other files that it refers to or holds");
            false
        }
        "xmlns" | "style" | "marker" | text::MARKER_ATTRIBUTE => false,
        _ => {
            key.starts_with(|c: char| c.is_ascii_alphabetic())
                && key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-')
        }
    });
    // What these hold would inherit references from around them, which `weight` does not follow.
    if matches!(name, "marker" | "pattern" | "mask" | "clipPath") {
        let resets = MARKERS.into_iter().chain(["stroke"]).map(|key| (key, "none"));
        for (key, value) in resets.chain([("fill", "black")]) {
            let own = attributes.entry(key.into()).or_insert_with(|| value.into());
            if own.trim() == "inherit" {
                *own = value.into();
            }
        }
    }
    // The same goes for a clip or a mask that asks for its parent's.
    attributes.retain(|key, value| {
        !(matches!(key.as_str(), "clip-path" | "mask") && value.trim() == "inherit")
    });
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "<{}", self.name)?;
        for (name, value) in &self.attributes {
            write!(f, " {name}=\"{}\"", quick_xml::escape::escape(value.as_str()))?;
        }
        write!(f, ">")?;
        self.children.iter().try_for_each(|child| child.fmt(f))?;
        write!(f, "</{}>", self.name)
    }
}
