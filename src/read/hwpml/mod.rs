//! HWPML, the single XML file that came before HWPX.
//!
//! It describes the same things as OWPML under other names, so it is
//! [`translate`]d into OWPML and read as that.

mod rules;
mod translate;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use rustc_hash::FxHashMap;

use super::Context;
use super::inflate::Unpacked;
use super::owpml::{Reader, Resources};
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::model::{Blob, BlobError, Document, Summary};
use crate::parse::xml::{self, Node, Tree};

const NAME: &str = "the document";

/// Whether a file starts as HWPML does.
pub fn recognizes(bytes: &[u8]) -> bool {
    /// Room for a declaration, a style sheet and a list of entities before the root.
    const PROLOGUE: usize = 4096;
    let text = xml::peek(&bytes[..bytes.len().min(PROLOGUE)]);
    text.trim_start().starts_with('<') && text.contains("<HWPML")
}

/// Reads an HWPML document.
pub fn read(bytes: Vec<u8>, cx: &Context) -> Result<Document, Error> {
    cx.spend(Limit::InflatedBytes, bytes.len());
    let source = xml::decode(bytes, NAME, cx);
    if !source.contains("</BODY") && !source.contains("</HWPML") {
        return Err(Error::Truncated);
    }
    let tree = Tree::parse(&source, NAME, cx);
    let root =
        Some(tree.root()).filter(|root| root.name() == "HWPML").ok_or(Error::UnknownFormat)?;
    let files = Files::new(root, cx.limits);
    let mut reader = Reader::new(&files, cx);

    let head = root.child("HEAD");
    let mut document =
        Document { summary: summary(head.child("DOCSUMMARY")), ..Document::default() };
    let xml = translate::to_owpml(head, cx);
    reader.definitions(Tree::parse(&xml, NAME, cx).root(), &mut document);
    for section in root.child("BODY").all("SECTION") {
        let xml = translate::to_owpml(section, cx);
        reader.section(Tree::parse(&xml, NAME, cx).root(), &mut document.sections);
    }
    document.blobs = reader.into_blobs();
    document.ole_objects = super::ole::objects(&document.blobs);
    Ok(document)
}

/// The summary. Its date is free text, which is not read.
fn summary(node: Node) -> Summary {
    let [title, subject, author, keywords] = ["TITLE", "SUBJECT", "AUTHOR", "KEYWORDS"]
        .map(|name| node.child(name).text().trim().to_owned());
    Summary { title, subject, author, keywords, ..Summary::default() }
}

/// The embedded files, which the head lists and the tail holds in Base64.
struct Files<'a> {
    /// Those of the list.
    items: Vec<Option<Blob>>,
    /// Those of the tail, by their ids.
    data: FxHashMap<&'a str, Blob>,
}

impl<'a> Files<'a> {
    fn new(root: Node<'a>, limits: Limits) -> Self {
        let stored = |node: Node<'a>| {
            let (text, compressed) = (node.text().into_owned(), node.flag_or("Compress", true));
            Some((node.get("Id")?, Blob::lazy(move || decode(&text, compressed, &limits))))
        };
        let tail = root.child("TAIL").child("BINDATASTORAGE");
        let data: FxHashMap<_, _> = tail.all("BINDATA").filter_map(stored).collect();
        let missing = Blob::default();
        let listed = |item: Node| {
            if item.is("Type", "Link") {
                let path = if item.get("APath").is_some() { "APath" } else { "RPath" };
                return Some(Blob::linked(item.string(path)));
            }
            Some(data.get(item.get("BinData")?).unwrap_or(&missing).clone())
        };
        let list = root.child("HEAD").child("MAPPINGTABLE").child("BINDATALIST");
        Self { items: list.all("BINITEM").map(listed).collect(), data }
    }
}

impl Resources for Files<'_> {
    /// A reference is the position of an item in the list, from 1, or else an id in the tail.
    fn blob(&self, reference: &str) -> Blob {
        let index = reference.parse().ok().and_then(|number: usize| number.checked_sub(1));
        let item = index.and_then(|index| self.items.get(index)?.as_ref());
        item.or(self.data.get(reference)).cloned().unwrap_or_default()
    }
}

/// The bytes of an embedded file. Writers are careless with the flag, so it only says what to try.
fn decode(text: &str, compressed: bool, limits: &Limits) -> Result<Vec<u8>, BlobError> {
    let digits: Vec<u8> = text.bytes().filter(|&byte| byte > b' ' && byte != b'=').collect();
    let bytes = STANDARD_NO_PAD
        .decode(digits)
        .map_err(|_| BlobError::Unreadable("it is not Base64".into()))?;
    let inflated = compressed.then(|| Unpacked::inflate(&bytes, limits.get(Limit::InflatedBytes)));
    match inflated {
        None | Some(Unpacked::Partial(_)) => Unpacked::Whole(bytes).into_blob(limits),
        Some(unpacked) => unpacked.into_blob(limits),
    }
}
