//! The links of text and of shapes.

use crate::model::Field;
use crate::page::{self, LinkTarget};

/// Where a link field leads.
pub fn link_target(field: &Field) -> Option<LinkTarget> {
    match field {
        Field::InternalLink(name) => Some(LinkTarget::Bookmark(name.as_str().into())),
        Field::Link(address) => {
            let address = address.trim();
            if page::has_link_scheme(address) {
                Some(LinkTarget::Url(address.into()))
            } else {
                address
                    .starts_with("www.")
                    .then(|| LinkTarget::Url(format!("http://{address}").into()))
            }
        }
        _ => None,
    }
}
