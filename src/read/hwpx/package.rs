//! The ZIP file and its parts.

use std::borrow::Cow;
use std::io::Cursor;
use std::sync::Arc;

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;
use zip::ZipArchive;

use super::cipher::{Ciphers, DISTRIBUTION_PASSWORDS};
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::model::Blob;
use crate::parse::xml::{self, Node, Tree};
use crate::read::Context;
use crate::read::inflate::Unpacked;

const VERSION: &str = "version.xml";
const MANIFEST: &str = "META-INF/manifest.xml";

/// The bytes of a file, shared without a copy.
#[derive(Clone)]
struct Shared(Arc<Vec<u8>>);

impl AsRef<[u8]> for Shared {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// An open ZIP file. Clones share it, so that embedded files can be read later.
#[derive(Clone)]
pub struct Package {
    archive: ZipArchive<Cursor<Shared>>,
    /// The index of each entry, by its [`normal`] name.
    entries: Arc<FxHashMap<String, usize>>,
    ciphers: Arc<Ciphers>,
    file_size: usize,
    reversed_colors: bool,
    limits: Limits,
}

impl Package {
    /// Opens the container and, if its parts are encrypted, checks the password.
    pub fn open(bytes: Vec<u8>, password: Option<&str>, cx: &Context) -> Result<Self, Error> {
        let shared = Shared(Arc::new(bytes));
        let archive =
            ZipArchive::new(Cursor::new(shared.clone())).map_err(|_| unopened(&shared.0))?;
        let names = archive.file_names_raw().map(|name| normal(&entry_name(name)));
        let entries = Arc::new(without_wrapper(names.zip(0..).collect()));
        let mut package = Self {
            archive,
            entries,
            ciphers: Arc::default(),
            file_size: shared.0.len(),
            reversed_colors: false,
            limits: cx.limits,
        };

        if package.has(VERSION) {
            package.reversed_colors = package.with_xml(VERSION, "the version", cx, reverses_colors);
        }
        if package.has(MANIFEST) {
            package.unlock(password, cx)?;
        }
        Ok(package)
    }

    /// Finds the keys of the encrypted parts, from the user's password or those of the format.
    fn unlock(&mut self, password: Option<&str>, cx: &Context) -> Result<(), Error> {
        let ciphers = self.with_xml(MANIFEST, "the manifest", cx, |manifest| {
            Ciphers::read(manifest, |path| self.find(path))
        })?;
        for password in password.into_iter().chain(DISTRIBUTION_PASSWORDS) {
            self.ciphers = Arc::new(ciphers.with_password(password));
            if self.ciphers.open_a_part(|index| self.unpack(index, cx.left(Limit::InflatedBytes))) {
                return Ok(());
            }
        }
        Err(if password.is_some() { Error::WrongPassword } else { Error::PasswordRequired })
    }

    /// The entry at `path`, which may be percent-encoded, as an `href` is.
    fn find(&self, path: &str) -> Option<usize> {
        self.find_literal(path)
            .or_else(|| self.find_literal(&entry_name(&Cow::from(percent_decode_str(path)))))
    }

    /// The entry at `path`, which may also be relative to `Contents` or lack its extension.
    fn find_literal(&self, path: &str) -> Option<usize> {
        let path = normal(path);
        let spellings = ["", "contents/"]
            .into_iter()
            .flat_map(|folder| ["", ".xml"].map(|extension| format!("{folder}{path}{extension}")));
        spellings.into_iter().find_map(|path| self.entries.get(&path).copied())
    }

    pub fn has(&self, path: &str) -> bool {
        self.find(path).is_some()
    }

    /// The [`normal`] names of all entries, in no order.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.entries.keys().map(String::as_str)
    }

    /// The bytes that an entry takes in the file.
    fn stored_size(&self, index: usize) -> usize {
        let stated = self.archive.clone().by_index_raw(index).map_or(0, |e| e.compressed_size());
        self.file_size.min(stated as usize)
    }

    fn unpack(&self, index: usize, maximum: u64) -> Unpacked {
        let mut archive = self.archive.clone();
        let Ok(entry) = archive.by_index(index) else { return Unpacked::Partial(Vec::new()) };
        let size = entry.size() as usize;
        match (Unpacked::read(entry, size, maximum), self.ciphers.get(index)) {
            (Unpacked::Whole(bytes) | Unpacked::Partial(bytes), Some(cipher)) => {
                Unpacked::inflate(&cipher.decrypt(bytes), maximum)
            }
            (unpacked, _) => unpacked,
        }
    }

    /// Hands `read` the root of the part at `path`, which warnings call `name`.
    pub fn with_xml<T>(
        &self,
        path: &str,
        name: &str,
        cx: &Context,
        read: impl FnOnce(Node) -> T,
    ) -> T {
        let bytes = match self.find(path).filter(|_| cx.goes_on()) {
            Some(index) => {
                let unpacked = self.unpack(index, cx.left(Limit::InflatedBytes));
                unpacked.into_part(self.stored_size(index), name, cx)
            }
            None => Vec::new(),
        };
        let source = xml::decode(bytes, name, cx);
        let mut tree = Tree::parse(&source, name, cx);
        tree.reversed_colors = self.reversed_colors;
        if !tree.root().exists() {
            cx.damaged(format!("{name} is missing from the file"));
        }
        read(tree.root())
    }

    /// The embedded file at `path`, if there is one.
    pub fn blob(&self, path: &str) -> Option<Blob> {
        let (package, index) = (self.clone(), self.find(path)?);
        Some(Blob::lazy(move || {
            package
                .unpack(index, package.limits.get(Limit::InflatedBytes))
                .into_blob(&package.limits)
        }))
    }
}

/// Whether the file is from the first releases of Hangul 2018, which swap red and blue.
fn reverses_colors(version: Node) -> bool {
    version.is("xmlVersion", "1.2")
        && version.get("appVersion").is_some_and(|app| app.starts_with("10,"))
}

/// An entry's name as text. Archivers on Korean Windows write CP949 where others write UTF-8.
fn entry_name(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| encoding_rs::EUC_KR.decode_without_bom_handling(bytes).0, Cow::from)
}

/// An entry's name in lower case, with forward slashes and no leading dots or slashes.
pub fn normal(path: &str) -> String {
    path.replace('\\', "/").trim_start_matches(['.', '/']).to_lowercase()
}

/// Drops the folder that all entries lie in when somebody has zipped an unpacked document.
fn without_wrapper(entries: FxHashMap<String, usize>) -> FxHashMap<String, usize> {
    let folders = entries.keys().filter_map(|path| path.strip_suffix("contents/header.xml"));
    match folders.min_by_key(|folder| (folder.len(), *folder)) {
        None | Some("") => entries,
        Some(folder) => entries
            .iter()
            .filter_map(|(path, &index)| Some((path.strip_prefix(folder)?.to_owned(), index)))
            .collect(),
    }
}

/// Why a ZIP file cannot be opened. Its directory comes last, so a cut removes it.
fn unopened(bytes: &[u8]) -> Error {
    const DIRECTORY_END: &[u8] = b"PK\x05\x06";
    /// The size of the directory's last record, and the most that its comment adds.
    const SIZES: (usize, usize) = (22, 0xFFFF);

    let mut records = bytes.windows(SIZES.0).rev().take(SIZES.1);
    match records.any(|record| record.starts_with(DIRECTORY_END)) {
        true => Error::Damaged("its ZIP directory cannot be read".into()),
        false => Error::Truncated,
    }
}
