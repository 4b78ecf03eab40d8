//! The structure tree of a tagged file, as objects.

use pdf_writer::types::{ListNumbering, StructRole, TableHeaderScope};
use pdf_writer::writers::{StructElement, StructTreeRoot};
use pdf_writer::{Ref, TextStr};

use super::file::File;

/// The deepest heading that PDF has a type for.
const DEEPEST_HEADING: usize = 6;

/// A node of the tree.
pub enum Node {
    Element(Kind, Vec<Node>),
    Leaf(Leaf),
}

/// Something on a page. Its `key` is the place of its parent in the file's index of parents.
#[derive(Clone, Copy)]
pub enum Leaf {
    /// Marked content, by its number on the page. The key is the page's.
    Content {
        page: Ref,
        key: usize,
        number: usize,
    },
    Annotation {
        page: Ref,
        key: usize,
        annotation: Ref,
    },
}

/// The type of an element, with its attributes.
pub enum Kind {
    Plain(StructRole),
    /// With what a reader says in its place.
    Described(StructRole, String),
    Cell {
        rows: u16,
        columns: u16,
        header: bool,
    },
}

impl Kind {
    /// A heading; levels count from zero.
    pub fn heading(level: u8) -> Self {
        use StructRole::*;
        Self::Plain([H1, H2, H3, H4, H5, H6][usize::from(level).min(DEEPEST_HEADING - 1)])
    }
}

/// An entry of the index of parents.
#[derive(Clone)]
enum Parents {
    OfContent(Vec<(usize, Ref)>),
    OfAnnotation(Ref),
}

/// Writes the tree of a document whose leaves use `keys` keys, and returns its root.
pub fn write(nodes: Vec<Node>, keys: usize, file: &mut File) -> Ref {
    let (root, document) = (file.reserve(), file.reserve());
    let mut writer = Writer { file, parents: vec![Parents::OfContent(Vec::new()); keys] };
    writer.element(document, root, &Kind::Plain(StructRole::Document), &nodes);
    let entries: Vec<Ref> = (writer.parents.into_iter())
        .map(|parents| match parents {
            Parents::OfAnnotation(parent) => parent,
            Parents::OfContent(mut parents) => {
                let id = file.reserve();
                parents.sort_unstable();
                file.pdf.indirect(id).array().items(parents.iter().map(|(_, parent)| parent));
                id
            }
        })
        .collect();
    let mut tree = file.pdf.indirect(root).start::<StructTreeRoot>();
    tree.child(document).parent_tree_next_key(keys as i32);
    let mut index = tree.parent_tree();
    let mut numbers = index.nums();
    (0..).zip(entries).for_each(|(key, entry)| _ = numbers.insert(key, entry));
    root
}

struct Writer<'f> {
    file: &'f mut File,
    parents: Vec<Parents>,
}

impl Writer<'_> {
    fn element(&mut self, id: Ref, parent: Ref, kind: &Kind, children: &[Node]) {
        let mut inner = Vec::new();
        for child in children {
            match *child {
                Node::Element(ref kind, ref children) => {
                    let own = self.file.reserve();
                    self.element(own, id, kind, children);
                    inner.push(own);
                }
                Node::Leaf(Leaf::Annotation { key, .. }) => {
                    self.parents[key] = Parents::OfAnnotation(id);
                }
                Node::Leaf(Leaf::Content { key, number, .. }) => {
                    if let Parents::OfContent(parents) = &mut self.parents[key] {
                        parents.push((number, id));
                    }
                }
            }
        }
        let own_page = children.iter().find_map(|child| match child {
            Node::Leaf(Leaf::Content { page, .. }) => Some(*page),
            _ => None,
        });
        let mut element = self.file.pdf.struct_element(id);
        describe(element.parent(parent), kind);
        if let Some(page) = own_page {
            element.page(page);
        }
        let (mut kids, mut inner) = (element.children(), inner.into_iter());
        for child in children {
            match *child {
                Node::Element(..) => _ = kids.items(inner.next()),
                Node::Leaf(Leaf::Content { page, number, .. }) if Some(page) == own_page => {
                    kids.marked_content_id(number as i32);
                }
                Node::Leaf(Leaf::Content { page, number, .. }) => {
                    kids.marked_content_ref().page(page).marked_content_id(number as i32);
                }
                Node::Leaf(Leaf::Annotation { page, annotation, .. }) => {
                    kids.object_ref().page(page).object(annotation);
                }
            }
        }
    }
}

fn describe(element: &mut StructElement, kind: &Kind) {
    match *kind {
        Kind::Plain(StructRole::L) => {
            let mut attributes = element.kind(StructRole::L).attributes();
            attributes.push().list().list_numbering(ListNumbering::None);
        }
        Kind::Plain(role) => _ = element.kind(role),
        Kind::Described(role, ref text) if text.is_empty() => _ = element.kind(role),
        Kind::Described(role, ref text) => _ = element.kind(role).alt(TextStr(text)),
        Kind::Cell { rows: ..=1, columns: ..=1, header: false } => _ = element.kind(StructRole::TD),
        Kind::Cell { rows, columns, header } => {
            element.kind(if header { StructRole::TH } else { StructRole::TD });
            let mut attributes = element.attributes();
            let mut table = attributes.push().table();
            table.row_span(rows.max(1).into()).col_span(columns.max(1).into());
            if header {
                table.scope(TableHeaderScope::Column);
            }
        }
    }
}
