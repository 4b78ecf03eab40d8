//! Style sheets and `style` attributes, which become plain attributes.

use std::collections::BTreeMap;

use simplecss::{AttributeOperator, Declaration, DeclarationTokenizer, PseudoClass, StyleSheet};

use super::{MAX_DEPTH, Reading, SvgError};
use crate::parse::xml::Node;

pub type Attributes = BTreeMap<String, String>;

/// A style cannot set these, though an attribute can.
const NOT_PROPERTIES: [&str; 8] = ["id", "href", "d", "points", "x", "y", "width", "height"];
/// What one step of matching a selector counts as, in bytes of markup.
const STEP_BYTES: usize = 2;

/// An element and the way to it, which selectors are matched against.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub node: Node<'a>,
    pub parent: Option<&'a Place<'a>>,
    /// The elements before it in its parent.
    pub earlier: &'a [Node<'a>],
    pub reading: &'a Reading<'a>,
}

/// Adds the text of each `style` element within `node` to `sheets`.
pub fn collect(node: Node, depth: usize, sheets: &mut Vec<String>) {
    for child in node.children().filter(|_| depth < MAX_DEPTH) {
        if child.name() == "style" {
            sheets.push(child.text().into_owned());
        } else {
            collect(child, depth + 1, sheets);
        }
    }
}

/// The attributes of an element, with its styles applied over them.
pub fn cascade(place: Place, sheet: &StyleSheet) -> Result<Attributes, SvgError> {
    let mut attributes = Attributes::new();
    // Names have lost their prefixes, and an editor's own attributes follow the standard ones.
    for (name, value) in place.node.attributes() {
        attributes.entry(name.into()).or_insert_with(|| value.into());
    }
    let style = attributes.remove("style").unwrap_or_default();
    if style.starts_with('&') {
        place.reading.omit("styles that are kept in entities");
    }
    place.reading.spend(sheet.rules.len() * STEP_BYTES)?;
    let rules = sheet.rules.iter().filter(|rule| rule.selector.matches(&place));
    let mut declarations = Vec::new();
    for own in rules.flat_map(|rule| rule.declarations.iter().copied()) {
        place.reading.spend(own.name.len() + own.value.len())?;
        declarations.push(own);
    }
    declarations.extend(DeclarationTokenizer::from(style.as_str()));
    declarations.sort_by_key(|own| own.important);
    for Declaration { name, value, .. } in declarations {
        let mut set = |name: &str, value: &str| attributes.insert(name.into(), value.into());
        match name {
            // Editors write a plain attribute beside these functions, for older viewers.
            _ if value.contains("var(") || value.contains("light-dark(") => {}
            _ if NOT_PROPERTIES.contains(&name) => {}
            "marker" => _ = super::weight::MARKERS.map(|name| set(name, value)),
            "font" => {
                let Ok(font) = svgtypes::FontShorthand::from_str(value) else { continue };
                set("font-size", font.font_size);
                set("font-family", font.font_family);
                set("font-weight", font.font_weight.unwrap_or("normal"));
                set("font-style", font.font_style.unwrap_or("normal"));
            }
            _ => _ = set(name, value),
        }
    }
    Ok(attributes)
}

/// Each step is counted, because a selector can try every combination of an element's ancestors.
impl simplecss::Element for Place<'_> {
    fn parent_element(&self) -> Option<Self> {
        self.reading.spend(STEP_BYTES).ok()?;
        self.parent.copied()
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.reading.spend(STEP_BYTES).ok()?;
        let (node, earlier) = self.earlier.split_last()?;
        Some(Self { node: *node, earlier, ..*self })
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.node.name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator) -> bool {
        let value = self.node.get(name).filter(|value| self.reading.spend(value.len() / 8).is_ok());
        value.is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass) -> bool {
        class == PseudoClass::FirstChild && self.earlier.is_empty()
    }
}
