//! Gathering the marks of all pages into one structure tree.

use std::mem::{Discriminant, discriminant};

use pdf_writer::Ref;
use pdf_writer::types::StructRole;
use rustc_hash::FxHashMap;

use super::file::File;
use super::marks::{Marks, Piece, Step};
use super::metadata::plain;
use super::tags::{self, Kind, Leaf, Node};
use crate::page::{ElementId, Role};

/// The elements met so far; the first is the root.
pub struct Structure<'a> {
    elements: Vec<Element<'a>>,
    /// An element by its parent and its source, so that its pieces come together.
    known: FxHashMap<(usize, ElementId, Discriminant<Role>), usize>,
    /// The element of each piece of the page that was added last.
    pieces: Vec<usize>,
    /// How many pages and annotations have a key in the index of parents.
    keys: usize,
}

struct Element<'a> {
    role: &'a Role,
    children: Vec<Child>,
}

#[derive(Clone, Copy)]
enum Child {
    Element(usize),
    Leaf(Leaf),
}

impl<'a> Structure<'a> {
    pub fn new() -> Self {
        let root = Element { role: &Role::Paragraph, children: Vec::new() };
        Self { elements: vec![root], known: FxHashMap::default(), pieces: Vec::new(), keys: 0 }
    }

    /// Adds the content of the next page, and returns the page's key.
    pub fn add_page(&mut self, page: Ref, marks: &Marks<'a>) -> i32 {
        let (key, mut number) = (self.next_key(), 0);
        self.pieces = vec![0];
        for step in &marks.steps {
            match *step {
                Step::Enter { parent, id, role } => {
                    let element = self.enter(self.pieces[parent.0], id, role);
                    self.pieces.push(element);
                }
                Step::Content(piece) => {
                    self.add(piece, Leaf::Content { page, key, number });
                    number += 1;
                }
            }
        }
        key as i32
    }

    /// Adds a link of the page that was added last, and returns the link's key.
    pub fn add_link(&mut self, piece: Piece, page: Ref, annotation: Ref) -> i32 {
        let key = self.next_key();
        self.add(piece, Leaf::Annotation { page, key, annotation });
        key as i32
    }

    /// Writes the tree, and returns its root.
    pub fn write(self, file: &mut File) -> Ref {
        // Text outside every element still needs one.
        let wrap = |node| match node {
            Node::Leaf(_) => group(StructRole::P, vec![node]),
            Node::Element(..) => node,
        };
        let nodes = self.nodes(&self.elements[0].children).into_iter().map(wrap);
        tags::write(nodes.collect(), self.keys, file)
    }

    fn next_key(&mut self) -> usize {
        self.keys += 1;
        self.keys - 1
    }

    fn enter(&mut self, parent: usize, id: ElementId, role: &'a Role) -> usize {
        *self.known.entry((parent, id, discriminant(role))).or_insert_with(|| {
            let index = self.elements.len();
            self.elements.push(Element { role, children: Vec::new() });
            self.elements[parent].children.push(Child::Element(index));
            index
        })
    }

    fn add(&mut self, piece: Piece, leaf: Leaf) {
        self.elements[self.pieces[piece.0]].children.push(Child::Leaf(leaf));
    }

    fn role(&self, child: Child) -> Option<&Role> {
        let Child::Element(index) = child else { return None };
        Some(self.elements[index].role)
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
                Child::Leaf(content @ Leaf::Content { .. }) => nodes.push(Node::Leaf(content)),
                Child::Leaf(link) => nodes.push(group(StructRole::Link, vec![Node::Leaf(link)])),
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
            parts.push(group(StructRole::LBody, body));
            nodes.push(group(StructRole::LI, parts));
            items = rest;
        }
        group(StructRole::L, nodes)
    }

    fn element(&self, element: &Element<'a>, out: &mut Vec<Node>) {
        let figure = |description| Kind::Described(StructRole::Figure, plain(description));
        let kind = match element.role {
            Role::Table => return out.push(self.table(&element.children)),
            // A paragraph without text of its own only carries objects, or nothing.
            Role::Paragraph if element.children.iter().all(|c| self.role(*c).is_some()) => {
                return out.extend(self.nodes(&element.children));
            }
            Role::Paragraph | Role::ListItem(_) => Kind::Plain(StructRole::P),
            Role::Heading(level) => Kind::heading(*level),
            Role::Label => Kind::Plain(StructRole::Lbl),
            &Role::Cell { row_span, column_span, header, .. } => {
                Kind::Cell { rows: row_span, columns: column_span, header }
            }
            Role::Caption => Kind::Plain(StructRole::Caption),
            // A reader says a figure's description instead of its content, so its text goes beside it.
            Role::Figure(description)
                if element.children.iter().any(|c| self.role(*c).is_some()) =>
            {
                let (inner, own): (Vec<_>, Vec<_>) =
                    element.children.iter().partition(|c| self.role(**c).is_some());
                let figure =
                    (!own.is_empty()).then(|| Node::Element(figure(description), self.nodes(&own)));
                return out.push(group(
                    StructRole::Div,
                    figure.into_iter().chain(self.nodes(&inner)).collect(),
                ));
            }
            Role::Figure(description) => figure(description),
            Role::Formula(script) => Kind::Described(StructRole::Formula, plain(script)),
            Role::Note => Kind::Plain(StructRole::Note),
        };
        out.push(Node::Element(kind, self.nodes(&element.children)));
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
                Some(_) => nodes.push(group(StructRole::TR, self.nodes(run))),
                None => nodes.extend(self.nodes(run)),
            }
        }
        group(StructRole::Table, nodes)
    }
}

fn group(role: StructRole, children: Vec<Node>) -> Node {
    Node::Element(Kind::Plain(role), children)
}
