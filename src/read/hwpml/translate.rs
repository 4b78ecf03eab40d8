//! Rewriting HWPML elements as OWPML, by the [`RULES`].

use std::borrow::Cow;
use std::sync::LazyLock;

use quick_xml::escape::escape;
use rustc_hash::FxHashMap;

use super::rules::{RULES, convert};
use crate::parse::xml::{Item, Node};
use crate::read::Context;

/// What an HWPML element becomes.
struct Rule {
    /// Without a name, it merges into its parent.
    name: &'static str,
    /// The attributes that go elsewhere or by another name, each with its path.
    moves: Vec<(&'static str, &'static str)>,
    /// The values, by their paths, that HWPML leaves out and OWPML does not.
    defaults: Vec<(&'static str, &'static str)>,
}

static RULE_BY_NAME: LazyLock<FxHashMap<&str, Rule>> = LazyLock::new(|| {
    let rules = RULES.iter().flat_map(|&(sources, name, attributes)| {
        let split = move |separator| {
            attributes.split_whitespace().filter_map(move |rule| rule.split_once(separator))
        };
        sources.split(' ').map(move |source| {
            (source, Rule { name, moves: split('>').collect(), defaults: split('=').collect() })
        })
    });
    rules.collect()
});

/// An OWPML element being put together.
#[derive(Default)]
struct Element<'a> {
    name: &'a str,
    attributes: Vec<(Cow<'a, str>, Cow<'a, str>)>,
    /// The children that attributes can still be added to.
    parts: Vec<Element<'a>>,
    /// The finished content, as XML.
    content: String,
}

impl<'a> Element<'a> {
    /// The descendant at `path`, which is made if it is missing.
    fn part(&mut self, path: &'a str) -> &mut Self {
        path.split_terminator('.').fold(self, |parent, name| {
            let index =
                parent.parts.iter().position(|part| part.name == name).unwrap_or_else(|| {
                    parent.parts.push(Self { name, ..Self::default() });
                    parent.parts.len() - 1
                });
            &mut parent.parts[index]
        })
    }

    /// Sets the attribute at the end of `path`.
    fn set(&mut self, path: &'a str, value: Cow<'a, str>) {
        let (parents, name) = path.rsplit_once('.').unwrap_or(("", path));
        let attributes = &mut self.part(parents).attributes;
        attributes.retain(|(known, _)| known != name);
        attributes.push((name.into(), value));
    }

    fn write(&self, xml: &mut String) {
        xml.extend(["<", self.name]);
        for (name, value) in &self.attributes {
            xml.extend([" ", name, "=\"", &escape(&**value), "\""]);
        }
        xml.push('>');
        self.parts.iter().for_each(|part| part.write(xml));
        xml.extend([&self.content, "</", self.name, ">"]);
    }
}

/// The OWPML for a `HEAD` or a `SECTION`.
pub fn to_owpml(node: Node, cx: &Context) -> String {
    let mut holder = Element::default();
    add(node, &mut holder, cx);
    holder.content
}

/// Adds what `node` becomes to `parent`. An element without a rule has no effect on the page.
fn add<'a>(node: Node<'a>, parent: &mut Element<'a>, cx: &Context) {
    /// More attributes than any element has, with all that merge into it.
    const MAX_ATTRIBUTES: usize = 64;

    let Some(rule) = RULE_BY_NAME.get(node.name()).filter(|_| cx.spend_on::<Element>()) else {
        return;
    };
    let name = rule.name;
    let mut own = Element { name, ..Element::default() };
    let target = if name.is_empty() { &mut *parent } else { &mut own };

    rule.defaults.iter().for_each(|&(path, value)| target.set(path, value.into()));
    for (key, value) in node.attributes() {
        let mut moves = rule.moves.iter().filter(|(from, _)| *from == key).peekable();
        if moves.peek().is_none() && target.attributes.len() < MAX_ATTRIBUTES {
            // Most attributes only lose their capital.
            let (first, rest) = key.split_at_checked(1).unwrap_or_default();
            target.attributes.retain(|(known, _)| !known.eq_ignore_ascii_case(key));
            target.attributes.push(((first.to_lowercase() + rest).into(), value.clone()));
        }
        for &(_, path) in moves {
            convert(key, path, value.clone()).into_iter().for_each(|value| target.set(path, value));
        }
    }
    for item in node.items() {
        match item {
            Item::Element(child) => add(child, target, cx),
            Item::Text(text) => target.content.push_str(&escape(&*text)),
        }
    }
    if !name.is_empty() {
        own.write(&mut parent.content);
    }
}
