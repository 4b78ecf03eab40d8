//! The command strings of fields.

use super::properties::property;
use crate::model::Field;

/// The start of a field as a file stores it.
pub enum StoredField {
    Known(Field),
    /// A click-here field not marked as filled in.
    Unfilled {
        name: String,
        prompt: String,
    },
}

/// A hyperlink, from a command such as `https\://example.org;1;0;0;`.
pub fn link(command: &str) -> StoredField {
    StoredField::Known(link_field(command))
}

/// The link of a shape, which has the same command as a field, or an empty one.
pub fn shape_link(command: &str) -> Option<Box<Field>> {
    Some(link_field(command)).filter(|field| *field != Field::Other).map(Box::new)
}

fn link_field(command: &str) -> Field {
    let mut target = String::new();
    let mut chars = command.chars();
    while let Some(c) = chars.next() {
        match c {
            ';' => break,
            '\\' => target.extend(chars.next()),
            _ => target.push(c),
        }
    }
    // A bar sets off a tooltip, and a leading question mark names a bookmark.
    let address = target.split('|').next().unwrap_or_default().trim();
    match address.strip_prefix('?') {
        Some(bookmark) => Field::InternalLink(bookmark.to_owned()),
        None if address.is_empty() => Field::Other,
        None => Field::Link(address.to_owned()),
    }
}

/// A click-here field, which the editor marks as `filled` once somebody types in it.
pub fn click_here(name: String, command: &str, filled: bool) -> StoredField {
    if filled {
        StoredField::Known(Field::Input(name))
    } else {
        // Old documents have the prompt first in a list that semicolons divide.
        let listed = || command.split(';').next().filter(|_| !command.starts_with("Clickhere:"));
        let prompt = property(command, "Direction").or_else(listed).unwrap_or_default().to_owned();
        StoredField::Unfilled { name, prompt }
    }
}
