//! The structure tree, which tagged PDF, Markdown and JSON all come from.
//!
//! Pages hold the pieces of elements in the order of painting. The tree joins the pieces of each
//! element, on one page or on several, and puts the elements in the order of reading.

use std::mem::{Discriminant, discriminant, take};

use rustc_hash::FxHashMap;

use super::{ElementId, NoteKind, Role, Token};

/// The position of an element in its tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NodeId(usize);

impl NodeId {
    /// The element that stands for the whole document.
    pub const ROOT: Self = Self(0);
}

/// Elements in reading order. What a leaf `L` is depends on the output.
pub struct Tree<'a, L> {
    elements: Vec<Element<'a, L>>,
}

pub struct Element<'a, L> {
    pub id: ElementId,
    /// The role of its first piece.
    pub role: &'a Role,
    pub children: Vec<Child<L>>,
    /// The caption of an object, which is no child of any element.
    pub caption: Option<NodeId>,
}

#[derive(Clone, Copy)]
pub enum Child<L> {
    Element(NodeId),
    Leaf(L),
}

impl<'a, L> std::ops::Index<NodeId> for Tree<'a, L> {
    type Output = Element<'a, L>;

    fn index(&self, node: NodeId) -> &Self::Output {
        &self.elements[node.0]
    }
}

impl<L> Element<'_, L> {
    pub fn elements(&self) -> impl Iterator<Item = NodeId> {
        self.children.iter().filter_map(|child| match child {
            Child::Element(node) => Some(*node),
            Child::Leaf(_) => None,
        })
    }

    pub fn leaves(&self) -> impl Iterator<Item = &L> {
        self.children.iter().filter_map(|child| match child {
            Child::Element(_) => None,
            Child::Leaf(leaf) => Some(leaf),
        })
    }
}

/// Gathers the pieces of elements in the order of painting.
pub struct TreeBuilder<'a, L> {
    elements: Vec<Element<'a, L>>,
    /// A paragraph shares its id with its label, so the role is part of the key.
    known: FxHashMap<(ElementId, Discriminant<Role>), NodeId>,
    /// The objects and footnotes, which others refer to by id.
    targets: FxHashMap<ElementId, NodeId>,
    /// Each paragraph with an element that is read next to it.
    anchors: Vec<(NodeId, ElementId, Side)>,
}

/// Where an element is read, in relation to the paragraph that refers to it.
#[derive(Clone, Copy)]
enum Side {
    Before,
    Within,
    After,
}

impl<'a, L> TreeBuilder<'a, L> {
    pub fn new() -> Self {
        let (id, role) = (ElementId::default(), &Role::Document);
        Self {
            elements: vec![Element { id, role, children: Vec::new(), caption: None }],
            known: FxHashMap::default(),
            targets: FxHashMap::default(),
            anchors: Vec::new(),
        }
    }

    /// Takes in a piece of an element that is painted within `parent`, and returns the element.
    pub fn enter(&mut self, parent: NodeId, id: ElementId, role: &'a Role) -> NodeId {
        let node = *self.known.entry((id, discriminant(role))).or_insert_with(|| {
            let node = NodeId(self.elements.len());
            self.elements.push(Element { id, role, children: Vec::new(), caption: None });
            self.elements[parent.0].children.push(Child::Element(node));
            node
        });
        match role {
            Role::Paragraph(_, Some(wording)) => {
                self.anchors.extend(wording.tokens.iter().filter_map(|token| match *token {
                    Token::Float { object, leads: true } => Some((node, object, Side::Before)),
                    Token::Float { object, leads: false } => Some((node, object, Side::After)),
                    Token::NoteMark { note, .. } => Some((node, note, Side::Within)),
                    _ => None,
                }))
            }
            // Endnotes are read where they are printed.
            Role::Table(_)
            | Role::Figure(_)
            | Role::Formula(..)
            | Role::Note(NoteKind::Footnote) => {
                self.targets.insert(id, node);
            }
            _ => {}
        }
        node
    }

    pub fn add_leaf(&mut self, node: NodeId, leaf: L) {
        self.elements[node.0].children.push(Child::Leaf(leaf));
    }

    /// Moves floats to their anchors, footnotes to their marks and captions to their objects.
    /// What is anchored on a page that is left out stays where it is.
    pub fn finish(self) -> Tree<'a, L> {
        let Self { mut elements, mut targets, anchors, .. } = self;
        let mut is_moved = vec![false; elements.len()];
        for index in 0..elements.len() {
            if let Role::Caption { of, .. } = elements[index].role
                && let Some(object) = targets.get(of)
            {
                elements[object.0].caption = Some(NodeId(index));
                is_moved[index] = true;
            }
        }
        let mut arrivals: FxHashMap<usize, [Vec<NodeId>; 3]> = FxHashMap::default();
        for (paragraph, id, side) in anchors {
            if let Some(node) = targets.remove(&id) {
                arrivals.entry(paragraph.0).or_default()[side as usize].push(node);
                is_moved[node.0] = true;
            }
        }
        let arriving = |node: NodeId, side: Side| {
            let nodes = arrivals.get(&node.0).map_or(&[][..], |sides| &sides[side as usize]);
            nodes.iter().map(|node| Child::Element(*node))
        };
        for (index, element) in elements.iter_mut().enumerate() {
            let painted = take(&mut element.children);
            let mut children = Vec::with_capacity(painted.len());
            for child in painted {
                match child {
                    Child::Element(node) if is_moved[node.0] => {}
                    Child::Element(node) => {
                        children.extend(arriving(node, Side::Before));
                        children.push(child);
                        children.extend(arriving(node, Side::After));
                    }
                    Child::Leaf(_) => children.push(child),
                }
            }
            children.extend(arriving(NodeId(index), Side::Within));
            element.children = children;
        }
        Tree { elements }
    }
}
