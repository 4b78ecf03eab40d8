//! Reading a ZIP archive of documents like a folder. Nothing is unpacked to the disk.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};

use hwp_render::{Error, Limit, Limits};
use zip::ZipArchive;

use super::names;
use super::plan::{self, Source};
use super::status::{Failure, Kind};

/// A document in an archive. The archive is opened again for each, since a batch may have more
/// archives than a process may have open files.
pub struct Entry {
    archive: PathBuf,
    index: usize,
}

impl Entry {
    /// The document's bytes, which may be as many as one embedded file may inflate to.
    pub fn read(&self, limits: &Limits) -> Result<Vec<u8>, Failure> {
        let limit = Limit::InflatedBytes;
        let maximum = limits.get(limit);
        let mut archive = open(&self.archive)?;
        if archive.by_index_raw(self.index).map_err(damaged)?.encrypted() {
            let failure = Failure::new("its ZIP archive has a password; unpack it first");
            return Err(failure.with_kind(Kind::Library(names::error(&Error::UnsupportedPassword))));
        }
        let mut bytes = Vec::new();
        let entry = archive.by_index(self.index).map_err(damaged)?;
        entry.take(maximum.saturating_add(1)).read_to_end(&mut bytes).map_err(damaged)?;
        if bytes.len() as u64 > maximum {
            let message =
                format!("it unpacks to more than {maximum} bytes; raise it with --limit {limit}=N");
            return Err(Failure::new(message).with_kind(Kind::Library(names::LIMIT_EXCEEDED)));
        }
        Ok(bytes)
    }
}

fn open(path: &Path) -> Result<ZipArchive<BufReader<File>>, Failure> {
    let file = File::open(path).map_err(Error::Io)?;
    ZipArchive::new(BufReader::new(file)).map_err(damaged)
}

fn damaged(cause: impl std::fmt::Display) -> Failure {
    Error::Damaged(format!("the ZIP archive cannot be read ({cause})")).into()
}

/// The documents in `source` if it is an archive, and otherwise `source` itself.
pub fn expand(source: Source) -> Vec<Source> {
    let Some(archive) = starts_as_zip(&source.path).then(|| open(&source.path).ok()).flatten()
    else {
        return vec![source];
    };
    let names: Vec<PathBuf> =
        archive.file_names_raw().map(|name| confined(&decode(name))).collect();
    let is_wanted = |name: &Path| {
        // macOS adds a `._` file of attributes for each file that it packs.
        let file = name.file_name().unwrap_or_default();
        plan::is_document(name) && !file.as_encoded_bytes().starts_with(b"._")
    };
    let mut documents: Vec<(&PathBuf, usize)> =
        names.iter().zip(0..).filter(|(name, _)| is_wanted(name)).collect();
    let named_zip = plan::is_document_or_zip(&source.path) && !plan::is_document(&source.path);
    let is_hwpx = names.iter().any(|name| is_part_of_hwpx(name));
    // An HWPX file may embed documents, and an archive may hold an unpacked HWPX beside others.
    let is_archive = match named_zip {
        true => !is_hwpx || !documents.is_empty(),
        false => !is_hwpx && !documents.is_empty(),
    };
    if !is_archive {
        return vec![source];
    }
    documents.sort();
    // A name of dots alone would lead out of the output folder.
    let stem = source.name.file_stem().filter(|stem| *stem != "." && *stem != "..");
    let stem = stem.unwrap_or("_".as_ref());
    // The archive `a .zip` has a name that Windows allows, but the folder `a ` would not.
    let stem = stem.to_str().map_or(stem.into(), |stem| PathBuf::from(portable(stem)));
    let folder = source.name.with_file_name(stem);
    let document = |(name, index): (&PathBuf, usize)| Source {
        path: source.path.join(name),
        name: folder.join(name),
        entry: Some(Entry { archive: source.path.clone(), index }),
        failure: None,
    };
    documents.into_iter().map(document).collect()
}

/// Whether an ordinary file starts as a ZIP file does. Looking into a pipe would use it up.
fn starts_as_zip(path: &Path) -> bool {
    let mut start = [0; 2];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"PK"
}

/// Whether an entry shows that the ZIP file is itself a document.
fn is_part_of_hwpx(name: &Path) -> bool {
    let name = PathBuf::from(name.as_os_str().to_ascii_lowercase());
    ["header.xml", "section0.xml", "content.hpf"]
        .iter()
        .any(|part| name.ends_with(Path::new("contents").join(part)))
}

/// An entry's name as text. Archivers on Korean Windows write CP949 where others write UTF-8.
fn decode(name: &[u8]) -> String {
    let cp949 = |_| encoding_rs::EUC_KR.decode_without_bom_handling(name).0.into_owned();
    str::from_utf8(name).map_or_else(cp949, str::to_owned)
}

/// An entry's name as a relative path that cannot lead out of a folder on any system.
fn confined(name: &str) -> PathBuf {
    let parts = name.split(['/', '\\']).filter(|part| !part.trim_matches(['.', ' ']).is_empty());
    // `...hwp` would become `..` when it loses its extension.
    let harmless = |part: &str| {
        portable(&part.strip_prefix("..").map_or(part.into(), |rest| format!("__{rest}")))
    };
    parts.map(harmless).collect()
}

/// The name of one file or folder, changed where Windows would refuse it or take it for a drive or
/// a device. This is done on every system, so that an archive gives the same files everywhere.
fn portable(name: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || r#"<>:"|?*"#.contains(c);
    let mut name = name.replace(is_forbidden, "_");
    if is_device(&name) {
        name.insert(0, '_');
    }
    // Windows drops the dots and spaces that end a name.
    if name.ends_with(['.', ' ']) {
        name.push('_');
    }
    name
}

/// Whether Windows keeps a name for a device, which it does whatever the extension.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    match stem.strip_suffix(|c| "0123456789¹²³".contains(c)) {
        Some(port) => matches!(port, "COM" | "LPT"),
        None => matches!(stem.as_str(), "CON" | "PRN" | "AUX" | "NUL" | "CONIN$" | "CONOUT$"),
    }
}
