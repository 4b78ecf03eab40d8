//! HWPX: the XML parts of KS X 6101 (OWPML) in a ZIP file.

mod cipher;
mod contents;
mod package;

use self::contents::Contents;
use self::package::Package;
use super::Context;
use super::owpml::{Reader, Resources};
use crate::error::Error;
use crate::model::{Blob, Document};
use crate::parse::xml::Node;

/// Reads an HWPX document.
pub fn read(bytes: Vec<u8>, password: Option<&str>, cx: &Context) -> Result<Document, Error> {
    let package = Package::open(bytes, password, cx)?;
    let contents = Contents::read(&package, cx)?;
    let parts = Parts { package: &package, contents: &contents, cx };
    let mut reader = Reader::new(&parts, cx);

    let mut document = Document { summary: contents.summary.clone(), ..Document::default() };
    package.with_xml(&contents.header, "the list of fonts and styles", cx, |head| {
        reader.definitions(head, &mut document);
    });
    for (index, path) in contents.sections.iter().enumerate().take_while(|_| cx.goes_on()) {
        package.with_xml(path, &format!("section {}", index + 1), cx, |section| {
            reader.section(section, &mut document.sections);
        });
    }
    document.blobs = reader.into_blobs();
    document.ole_objects = super::ole::objects(&document.blobs);
    Ok(document)
}

/// The parts that the XML refers to by manifest id or by path.
struct Parts<'a> {
    package: &'a Package,
    contents: &'a Contents,
    cx: &'a Context,
}

impl Resources for Parts<'_> {
    fn blob(&self, reference: &str) -> Blob {
        let path = self.contents.path(reference);
        self.package.blob(path).unwrap_or_else(|| {
            let inside = path == reference || path.to_lowercase().starts_with("bindata");
            if inside { Blob::default() } else { Blob::linked(path.to_owned()) }
        })
    }

    fn master_page(&self, reference: &str, read: &mut dyn FnMut(Node)) {
        self.package.with_xml(self.contents.path(reference), "a master page", self.cx, read);
    }
}
