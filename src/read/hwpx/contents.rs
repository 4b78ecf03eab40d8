//! The package's table of contents, `content.hpf`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::package::{Package, normal};
use crate::error::Error;
use crate::model::Summary;
use crate::parse::xml::Node;
use crate::read::{Context, time};

const PATH: &str = "Contents/content.hpf";
const HEADER: &str = "Contents/header.xml";
/// A longer path, which each reference to it would copy, is no path of a part or a linked file.
const MAX_PATH_BYTES: usize = 2048;

/// Where the parts are, and what the document says about itself.
#[derive(Default)]
pub struct Contents {
    pub summary: Summary,
    pub header: String,
    /// The paths of the sections, in order.
    pub sections: Vec<String>,
    /// The path of each part, by its id.
    paths: FxHashMap<String, String>,
}

impl Contents {
    /// Reads the table of contents. Parts that it omits are found by their usual names.
    pub fn read(package: &Package, cx: &Context) -> Result<Self, Error> {
        let mut contents = match package.has(PATH) {
            true => {
                package.with_xml(PATH, "the list of parts", cx, |root| Self::parse(root, package))
            }
            false => Self::default(),
        };
        let listed = contents.paths.get("header").filter(|path| package.has(path));
        contents.header = listed.map_or(HEADER, String::as_str).to_owned();

        let mut present: Vec<&str> = package.paths().collect();
        present.sort_unstable_by_key(|path| (section_number(path), *path));
        if !contents.sections.iter().any(|path| package.has(path)) {
            let sections = present.iter().filter(|path| section_number(path).is_some());
            contents.sections = sections.map(|&path| path.to_owned()).collect();
        }
        for path in present.into_iter().filter(|path| path.starts_with("bindata/")) {
            contents.paths.entry(stem(path).to_owned()).or_insert_with(|| path.to_owned());
        }

        if contents.sections.is_empty() && !package.has(HEADER) {
            return Err(Error::UnknownFormat);
        }
        Ok(contents)
    }

    fn parse(root: Node, package: &Package) -> Self {
        let items = root.child("manifest").all("item");
        let paths = items.map(|item| (item.string("id"), item.string("href")));
        let paths = paths.filter(|(_, path)| path.len() <= MAX_PATH_BYTES).collect();
        let mut contents =
            Self { summary: summary(root.child("metadata")), paths, ..Self::default() };
        // The spine also lists the header and scripts, and may name no part twice.
        let spine = root.child("spine").all("itemref").map(|item| item.string("idref"));
        let mut seen = FxHashSet::default();
        let spine = spine.filter(|id| seen.insert(id.clone())).map(|id| normal(contents.path(&id)));
        contents.sections = spine.filter(|path| is_section(path)).collect();
        contents.add_sections_of_manifest(package);
        contents
    }

    /// Adds the sections that a program put into the manifest and forgot in the spine.
    fn add_sections_of_manifest(&mut self, package: &Package) {
        let listed: FxHashSet<&String> = self.sections.iter().collect();
        let paths = self.paths.values().map(|path| normal(path)).filter(|path| package.has(path));
        let forgotten: FxHashSet<String> =
            paths.filter(|path| section_number(path).is_some() && !listed.contains(path)).collect();
        let mut forgotten: Vec<String> = forgotten.into_iter().collect();
        forgotten.sort_by_cached_key(|path| (section_number(path), path.clone()));
        // Each goes before the first section of the spine that has a higher number.
        let mut forgotten = forgotten.into_iter().peekable();
        for path in std::mem::take(&mut self.sections) {
            let precedes = |other: &String| section_number(other) < section_number(&path);
            self.sections.extend(std::iter::from_fn(|| forgotten.next_if(precedes)));
            self.sections.push(path);
        }
        self.sections.extend(forgotten);
    }

    /// The path of the part with this id. A reference that is no id is a path itself.
    pub fn path<'a>(&'a self, reference: &'a str) -> &'a str {
        self.paths.get(reference).map_or(reference, String::as_str)
    }
}

/// A file's name without its folder and extension.
fn stem(path: &str) -> &str {
    let name = path.rsplit('/').next().unwrap_or(path);
    name.split('.').next().unwrap_or(name)
}

fn is_section(path: &str) -> bool {
    let name = stem(path);
    let is_other = ["header", "settings", "masterpage"].iter().any(|other| name.starts_with(other));
    name.starts_with("section") || path.ends_with(".xml") && !is_other
}

/// The number of a section that has the usual name.
fn section_number(path: &str) -> Option<u32> {
    path.strip_prefix("contents/section")?.strip_suffix(".xml")?.parse().ok()
}

fn summary(metadata: Node) -> Summary {
    let meta = |name: &str| {
        let node = metadata.all("meta").find(|meta| meta.is("name", name));
        node.unwrap_or(metadata.child(name)).text().trim().to_owned()
    };
    Summary {
        title: meta("title"),
        subject: meta("subject"),
        author: meta("creator"),
        keywords: meta("keyword"),
        created: time::from_iso(&meta("CreatedDate")),
        modified: time::from_iso(&meta("ModifiedDate")),
    }
}
