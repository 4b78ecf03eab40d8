//! XML as a flat tree that borrows its source.
//!
//! Names are matched without their prefixes and namespaces, which differ between
//! writers and versions. No entity is defined, fetched or expanded but XML's own five.

mod encoding;
mod node;
mod tree;

pub use self::encoding::decode;
pub use self::node::{Item, Node};
pub use self::tree::Tree;
