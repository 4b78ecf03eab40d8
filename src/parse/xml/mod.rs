//! XML as a flat tree that borrows its source.
//!
//! Names are matched without their prefixes and namespaces, which differ between
//! writers and versions. No entity is fetched, and none is expanded but XML's own five
//! and `nbsp`.

mod encoding;
mod node;
mod references;
mod tag;
mod tree;

pub use self::encoding::{decode, peek};
pub use self::node::{Item, Node};
pub use self::tree::Tree;

/// Hands the root of an embedded XML file to `read`, unless the file is past a limit.
pub fn with_root<T>(
    bytes: Vec<u8>,
    limits: crate::Limits,
    read: impl FnOnce(Node) -> T,
) -> Option<T> {
    let (cx, name) = (super::Context::new(limits), "an embedded file");
    let source = decode(bytes, name, &cx);
    let tree = Tree::parse(&source, name, &cx);
    cx.goes_on().then(|| read(tree.root()))
}
