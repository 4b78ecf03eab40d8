//! Walking elements, and reading their attributes as typed values.

use std::borrow::Cow;

use super::references::unescape;
use super::tree::{Entry, Span, Tree};
use crate::model::{Color, Extent, Hu, Sides, Xy};
use crate::parse::colorref;

/// An element, or the lack of one, which has no name, attributes or children.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree<'a>,
    index: usize,
}

/// A part of an element's content.
pub enum Item<'a> {
    Element(Node<'a>),
    Text(Cow<'a, str>),
}

impl<'a> Node<'a> {
    pub(super) fn root(tree: &'a Tree<'a>) -> Self {
        Self { tree, index: 0 }
    }

    fn entry(self) -> Option<Entry> {
        self.tree.entries.get(self.index).copied()
    }

    pub fn exists(self) -> bool {
        matches!(self.entry(), Some(Entry::Element { .. }))
    }

    /// The element, unless it is missing.
    pub fn present(self) -> Option<Self> {
        self.exists().then_some(self)
    }

    /// The name without its prefix.
    pub fn name(self) -> &'a str {
        match self.entry() {
            Some(Entry::Element { name, .. }) => &self.tree.source[name.range()],
            _ => "",
        }
    }

    /// The index of the first entry after this one's content.
    fn end(self) -> usize {
        match self.entry() {
            Some(Entry::Element { end, .. }) => end as usize,
            _ => self.index.saturating_add(1),
        }
    }

    /// The entries directly inside, text included.
    fn content(self) -> impl Iterator<Item = Self> {
        let (mut index, end) = (self.index.saturating_add(1), self.end());
        std::iter::from_fn(move || {
            let node = (index < end).then_some(Self { index, ..self })?;
            index = node.end();
            Some(node)
        })
    }

    /// The elements and text directly inside.
    pub fn items(self) -> impl Iterator<Item = Item<'a>> {
        let source = self.tree.source;
        self.content().map(move |node| match node.entry() {
            Some(Entry::Text(span)) => Item::Text(unescape(&source[span.range()])),
            Some(Entry::Verbatim(span)) => Item::Text(source[span.range()].into()),
            _ => Item::Element(node),
        })
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        self.content().filter(|node| node.exists())
    }

    /// The children called `name`.
    pub fn all(self, name: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first child called `name`, which may be missing.
    pub fn child(self, name: &str) -> Self {
        self.all(name).next().unwrap_or(Self { index: usize::MAX, ..self })
    }

    /// The text directly inside.
    pub fn text(self) -> Cow<'a, str> {
        self.items().fold(Cow::default(), |text, item| match item {
            Item::Text(more) => text + more,
            Item::Element(_) => text,
        })
    }

    /// An attribute with its references unexpanded.
    pub fn get(self, name: &str) -> Option<&'a str> {
        let source = self.tree.source;
        let (bytes, name) = (source.as_bytes(), name.as_bytes());
        let is_named = |key: Span| key.range().len() == name.len() && bytes[key.range()] == *name;
        let (_, value) = self.spans().iter().find(|(key, _)| is_named(*key))?;
        Some(&source[value.range()])
    }

    /// The name and value of each attribute.
    pub fn attributes(self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        let source = self.tree.source;
        self.spans()
            .iter()
            .map(|(name, value)| (&source[name.range()], unescape(&source[value.range()])))
    }

    fn spans(self) -> &'a [(Span, Span)] {
        match self.entry() {
            Some(Entry::Element { attributes, .. }) => &self.tree.attributes[attributes.range()],
            _ => &[],
        }
    }

    /// An attribute as text; empty if it is missing.
    pub fn string(self, name: &str) -> String {
        unescape(self.get(name).unwrap_or_default()).into_owned()
    }

    /// An attribute that is a whole number. Negative ones may be written as unsigned.
    pub fn number(self, name: &str) -> Option<i32> {
        let text = self.get(name)?;
        let wide = text.parse::<i64>().ok().or_else(|| Some(self.real(name)?.round() as i64))?;
        Some(wide as i32)
    }

    pub fn real(self, name: &str) -> Option<f64> {
        self.get(name)?.trim().parse().ok().filter(|value: &f64| value.is_finite())
    }

    pub fn i32(self, name: &str) -> i32 {
        self.number(name).unwrap_or(0)
    }

    pub fn u32(self, name: &str) -> u32 {
        self.i32(name) as u32
    }

    pub fn u16(self, name: &str) -> u16 {
        self.u32(name).try_into().unwrap_or(u16::MAX)
    }

    pub fn hu(self, name: &str) -> Hu {
        Hu(self.i32(name))
    }

    pub fn xy(self, x: &str, y: &str) -> Xy {
        Xy::new(self.hu(x), self.hu(y))
    }

    pub fn extent(self, width: &str, height: &str) -> Extent {
        Extent::new(self.hu(width), self.hu(height))
    }

    /// Four lengths, named in the order left, right, top, bottom.
    pub fn sides(self, names: [&str; 4]) -> Sides<Hu> {
        let [left, right, top, bottom] = names.map(|name| self.hu(name));
        Sides { left, right, top, bottom }
    }

    pub fn flag(self, name: &str) -> bool {
        self.flag_or(name, false)
    }

    pub fn flag_or(self, name: &str, default: bool) -> bool {
        self.get(name).map_or(default, |text| text == "1" || text.eq_ignore_ascii_case("true"))
    }

    /// The first character of an attribute.
    pub fn char(self, name: &str) -> Option<char> {
        unescape(self.get(name)?).chars().next().filter(|c| !c.is_control())
    }

    /// A colour written as `#RRGGBB` or as the number that binary files store, unless it is none.
    pub fn paint(self, name: &str) -> Option<Color> {
        let text = self.get(name)?.trim();
        match text.strip_prefix('#') {
            Some(hex) => {
                let value = u32::from_str_radix(hex, 16).ok()?;
                let reversed = self.tree.reversed_colors;
                colorref(if reversed { value } else { value.swap_bytes().rotate_right(8) })
            }
            None => colorref(self.number(name)? as u32),
        }
    }

    /// A colour that is black where it is missing or none.
    pub fn color(self, name: &str) -> Color {
        self.paint(name).unwrap_or_default()
    }
}
