//! What an SVG picture comes to once its references are followed.
//!
//! A few elements that each use the one before ten times make a small file of a billion shapes.
//! This finds that out without making them.

use rustc_hash::FxHashMap;

use super::markup::Element;
use super::{ITEM_BYTES, MAX_DEPTH, SvgError};

pub const MARKERS: [&str; 3] = ["marker-start", "marker-mid", "marker-end"];

/// Upper bounds for an element and all that it holds and refers to.
#[derive(Clone, Copy)]
struct Weight {
    bytes: usize,
    elements: usize,
    /// The corners of its paths, each of which may get a marker.
    vertices: usize,
    /// How deep its elements and references go.
    height: usize,
}

/// The bytes of markup that `root` comes to.
pub fn of(root: &Element) -> Result<usize, SvgError> {
    let mut scales = Scales::default();
    scales.index(root);
    Ok(scales.weigh(root, 0)?.bytes)
}

#[derive(Default)]
struct Scales<'a> {
    /// Several elements may claim one id, and all of them count.
    by_id: FxHashMap<&'a str, Vec<&'a Element>>,
    known: FxHashMap<&'a str, Weight>,
}

impl<'a> Scales<'a> {
    fn index(&mut self, element: &'a Element) {
        if let Some(id) = element.attributes.get("id") {
            self.by_id.entry(id).or_default().push(element);
        }
        element.children.iter().for_each(|child| self.index(child));
    }

    fn weigh(&mut self, element: &'a Element, depth: usize) -> Result<Weight, SvgError> {
        /// A rounded rectangle has the most corners of the basic shapes.
        const SHAPE_VERTICES: usize = 10;
        if depth > MAX_DEPTH {
            return Err(SvgError::TooDeep);
        }
        let length = |name| element.attributes.get(name).map_or(0, String::len);
        let mut weight = Weight {
            bytes: element.attributes.values().map(String::len).sum::<usize>() + ITEM_BYTES,
            elements: 1,
            vertices: SHAPE_VERTICES + length("d") + length("points"),
            height: 1,
        };
        for child in &element.children {
            weight.add(self.weigh(child, depth + 1)?, 1);
        }
        if let Some(id) = element.attributes.get("href").and_then(|href| linked_id(href)) {
            weight.add(self.referred(id, depth)?, 1);
        }
        // Paints and markers are inherited, so they count for all that the element holds.
        let content = weight;
        for (name, value) in &element.attributes {
            let Some(id) = url_id(value) else { continue };
            let copies = match name.as_str() {
                "marker-mid" => content.vertices,
                "clip-path" | "mask" => 1,
                _ => content.elements,
            };
            let referred = self.referred(id, depth)?;
            weight.add(Weight { elements: 0, vertices: 0, ..referred }, copies);
            // They are followed from the deepest shape, and not from this element.
            weight.height = weight.height.max(content.height + referred.height);
        }
        if depth + weight.height > MAX_DEPTH { Err(SvgError::TooDeep) } else { Ok(weight) }
    }

    /// The weight of what has `id`. A circle of references ends at the bound on depth.
    fn referred(&mut self, id: &'a str, depth: usize) -> Result<Weight, SvgError> {
        if let Some(known) = self.known.get(id) {
            return Ok(*known);
        }
        let mut weight = Weight { bytes: 0, elements: 0, vertices: 0, height: 0 };
        for element in self.by_id.get(id).cloned().unwrap_or_default() {
            weight.add(self.weigh(element, depth + 1)?, 1);
        }
        weight.height = weight.height.saturating_sub(1);
        self.known.insert(id, weight);
        Ok(weight)
    }
}

/// The id in `#id`. This and [`url_id`] read a reference by the same code as `usvg` does.
fn linked_id(value: &str) -> Option<&str> {
    svgtypes::IRI::from_str(value).ok().map(|iri| iri.0)
}

/// The id in `url(#id)`, which a paint may follow with a colour.
fn url_id(value: &str) -> Option<&str> {
    let value = Some(value).filter(|value| value.contains("url("))?;
    match svgtypes::Paint::from_str(value) {
        Ok(svgtypes::Paint::FuncIRI(id, _)) => Some(id),
        _ => svgtypes::FuncIRI::from_str(value).ok().map(|iri| iri.0),
    }
}

impl Weight {
    fn add(&mut self, inner: Self, copies: usize) {
        self.bytes = self.bytes.saturating_add(inner.bytes.saturating_mul(copies));
        self.elements = self.elements.saturating_add(inner.elements);
        self.vertices = self.vertices.saturating_add(inner.vertices);
        self.height = self.height.max(inner.height + 1);
    }
}
