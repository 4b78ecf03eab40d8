//! The structure tree of a tagged file.

use std::num::{NonZeroU16, NonZeroU32};

use krilla::tagging::{
    ArtifactType, Identifier, ListNumbering, Node, TableHeaderScope, Tag as PdfTag, TagGroup,
    TagKind, TagTree,
};
use rustc_hash::FxHashMap;

use super::metadata::plain;
use crate::page::{ElementId, Role, Tag};

/// Where in the structure an item is drawn.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    element: usize,
    furniture: bool,
    /// Shapes and pictures here are content, not ornament.
    illustration: bool,
}

/// What a stretch of a page's content belongs to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Owner {
    Element(usize),
    Furniture,
    Ornament,
}

impl Place {
    pub const ROOT: Self = Self { element: 0, furniture: false, illustration: false };

    /// The owner of text.
    pub fn content_owner(self) -> Owner {
        if self.furniture { Owner::Furniture } else { Owner::Element(self.element) }
    }

    /// The owner of shapes and pictures.
    pub fn shape_owner(self) -> Owner {
        if self.furniture || self.illustration { self.content_owner() } else { Owner::Ornament }
    }
}

impl Owner {
    pub fn artifact_type(self) -> ArtifactType {
        if self == Self::Furniture { ArtifactType::PaginationOther } else { ArtifactType::Layout }
    }
}

/// The elements met so far; the first is the root.
pub struct Structure {
    elements: Vec<Element>,
    /// An element by its parent and its source, so that its pieces come together.
    known: FxHashMap<(usize, ElementId, std::mem::Discriminant<Role>), usize>,
}

struct Element {
    role: Role,
    children: Vec<Child>,
}

#[derive(Clone, Copy)]
enum Child {
    Element(usize),
    Content(Identifier),
    Link(Identifier),
}

impl Structure {
    pub fn new() -> Self {
        let root = Element { role: Role::Paragraph, children: Vec::new() };
        Self { elements: vec![root], known: FxHashMap::default() }
    }

    /// The place inside a group that has `tag`.
    pub fn enter(&mut self, place: Place, tag: &Tag) -> Place {
        match tag {
            Tag::Furniture => Place { furniture: true, ..place },
            Tag::Element(id, role) if !place.furniture => {
                let key = (place.element, *id, std::mem::discriminant(role));
                let element = *self.known.entry(key).or_insert_with(|| {
                    let index = self.elements.len();
                    self.elements.push(Element { role: role.clone(), children: Vec::new() });
                    self.elements[place.element].children.push(Child::Element(index));
                    index
                });
                let illustration = matches!(role, Role::Figure(_) | Role::Formula(_));
                Place { element, furniture: false, illustration }
            }
            _ => place,
        }
    }

    pub fn add_content(&mut self, element: usize, content: Identifier) {
        self.elements[element].children.push(Child::Content(content));
    }

    pub fn add_link(&mut self, place: Place, annotation: Identifier) {
        self.elements[place.element].children.push(Child::Link(annotation));
    }

    pub fn finish(self) -> TagTree {
        let mut tree = TagTree::new();
        for node in self.nodes(&self.elements[0].children) {
            // Text outside every element still needs one.
            tree.push(match node {
                Node::Leaf(_) => group(PdfTag::P, vec![node]),
                Node::Group(_) => node,
            });
        }
        tree
    }

    fn role(&self, child: Child) -> Option<&Role> {
        let Child::Element(index) = child else { return None };
        Some(&self.elements[index].role)
    }

    fn list_level(&self, child: Child) -> Option<u8> {
        let &Role::ListItem(level) = self.role(child)? else { return None };
        Some(level)
    }

    /// The nodes of some siblings, with neighbouring list items gathered into lists.
    fn nodes(&self, children: &[Child]) -> Vec<Node> {
        let mut nodes = Vec::new();
        let is_item = |child: &Child| self.list_level(*child).is_some();
        for run in children.chunk_by(|a, b| is_item(a) && is_item(b)) {
            match run[0] {
                _ if is_item(&run[0]) => nodes.push(self.list(run)),
                Child::Content(content) => nodes.push(content.into()),
                Child::Link(annotation) => nodes.push(group(PdfTag::Link, vec![annotation.into()])),
                Child::Element(index) => self.element(&self.elements[index], &mut nodes),
            }
        }
        nodes
    }

    /// A list, in which each item holds the deeper ones that follow it.
    fn list(&self, mut items: &[Child]) -> Node {
        let mut nodes = Vec::new();
        while let [first @ Child::Element(index), rest @ ..] = items {
            let deeper = |item: &&Child| self.list_level(**item) > self.list_level(*first);
            let (nested, rest) = rest.split_at(rest.iter().take_while(deeper).count());
            let (labels, body): (Vec<_>, Vec<_>) = (self.elements[*index].children.iter())
                .partition(|child| self.role(**child) == Some(&Role::Label));
            let mut body = self.nodes(&body);
            body.extend((!nested.is_empty()).then(|| self.list(nested)));
            let mut parts = self.nodes(&labels);
            parts.push(group(PdfTag::LBody, body));
            nodes.push(group(PdfTag::LI, parts));
            items = rest;
        }
        group(PdfTag::L(ListNumbering::None), nodes)
    }

    fn element(&self, element: &Element, out: &mut Vec<Node>) {
        let text = |text: &str| Some(plain(text)).filter(|text| !text.is_empty());
        let tag: TagKind = match &element.role {
            Role::Table => return out.push(self.table(&element.children)),
            // A paragraph without text of its own only carries objects, or nothing.
            Role::Paragraph if element.children.iter().all(|c| self.role(*c).is_some()) => {
                return out.extend(self.nodes(&element.children));
            }
            Role::Paragraph | Role::ListItem(_) => PdfTag::P.into(),
            Role::Heading(level) => {
                PdfTag::Hn(NonZeroU16::MIN.saturating_add((*level).into()), None).into()
            }
            Role::Label => PdfTag::Lbl.into(),
            &Role::Cell { row_span, column_span, header, .. } => {
                cell(row_span, column_span, header)
            }
            Role::Caption => PdfTag::Caption.into(),
            // A reader says a figure's description instead of its content, so its text goes beside it.
            Role::Figure(description)
                if element.children.iter().any(|c| self.role(*c).is_some()) =>
            {
                let (inner, own): (Vec<_>, Vec<_>) =
                    element.children.iter().partition(|c| self.role(**c).is_some());
                let figure = (!own.is_empty())
                    .then(|| group(PdfTag::Figure(text(description)), self.nodes(&own)));
                return out.push(group(
                    PdfTag::Div,
                    figure.into_iter().chain(self.nodes(&inner)).collect(),
                ));
            }
            Role::Figure(description) => PdfTag::Figure(text(description)).into(),
            Role::Formula(script) => PdfTag::Formula(text(script)).into(),
            Role::Note => PdfTag::Note.into(),
        };
        out.push(group(tag, self.nodes(&element.children)));
    }

    /// A table, with its caption first and its cells in rows.
    fn table(&self, children: &[Child]) -> Node {
        let address = |child: &Child| match self.role(*child) {
            Some(&Role::Cell { row, column, .. }) => Some((row, column)),
            _ => None,
        };
        let row = |child: &Child| address(child).map(|(row, _)| row);
        let mut children = children.to_vec();
        children.sort_by_key(address);
        let mut nodes = Vec::new();
        for run in children.chunk_by(|a, b| row(a) == row(b)) {
            match row(&run[0]) {
                Some(_) => nodes.push(group(PdfTag::TR, self.nodes(run))),
                None => nodes.extend(self.nodes(run)),
            }
        }
        group(PdfTag::Table, nodes)
    }
}

fn cell(row_span: u16, column_span: u16, header: bool) -> TagKind {
    let [rows, columns] =
        [row_span, column_span].map(|span| NonZeroU32::new(span.into()).filter(|n| n.get() > 1));
    if header {
        PdfTag::TH(TableHeaderScope::Column).with_row_span(rows).with_col_span(columns).into()
    } else {
        PdfTag::TD.with_row_span(rows).with_col_span(columns).into()
    }
}

fn group(tag: impl Into<TagKind>, children: Vec<Node>) -> Node {
    TagGroup::with_children(tag, children).into()
}
