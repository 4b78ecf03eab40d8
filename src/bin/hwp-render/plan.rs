//! Finding the documents of a batch, and giving each a name of its own.

use std::collections::{HashMap, HashSet};
use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{Component, Path, PathBuf};

use encoding_rs::{EUC_KR, Encoding};

use super::archive::Entry;
use super::console;
use super::load::read_all;
use super::status::Failure;

/// The extensions of the files that are taken from a folder.
const EXTENSIONS: [&str; 6] = ["hwp", "hwpx", "hml", "hwt", "hwtx", "owpml"];

/// A document, or a folder that could not be searched.
pub struct Source {
    pub path: PathBuf,
    /// Its place in the mirrored tree, with the document's own extension.
    pub name: PathBuf,
    /// Where it lies, if that is in a ZIP archive. `path` then only names it.
    pub entry: Option<Entry>,
    pub failure: Option<Failure>,
}

/// Whether a file's name is that of a document.
pub fn is_document(path: &Path) -> bool {
    path.extension()
        .is_some_and(|own| EXTENSIONS.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// Whether a file's name is that of a document or of a ZIP archive, which may hold some.
pub fn is_document_or_zip(path: &Path) -> bool {
    is_document(path) || path.extension().is_some_and(|own| own.eq_ignore_ascii_case("zip"))
}

/// Tells by its name whether a file is taken from a folder.
type Wanted = fn(&Path) -> bool;

/// The documents among `inputs` and in the file `list`, each once, in a stable order.
pub fn sources(
    inputs: &[PathBuf],
    list: Option<&Path>,
    wanted: Wanted,
) -> Result<Vec<Source>, Failure> {
    if inputs.iter().any(|input| console::is_standard(input)) {
        return Err(Failure::usage("standard input cannot be one of several documents"));
    }
    let mut sources = Vec::new();
    // A shell on Unix has expanded the wildcards already, but those of Windows leave it to the program.
    let expand =
        |input: &PathBuf| if cfg!(windows) { matching(input) } else { vec![input.clone()] };
    for input in inputs.iter().flat_map(expand) {
        add(&input, None, wanted, &mut sources);
    }
    for input in list.map(read_list).transpose()?.unwrap_or_default() {
        add(&input, mirrored(&input), wanted, &mut sources);
    }
    let mut seen = HashSet::new();
    sources.retain(|source| seen.insert(std::path::absolute(&source.path).ok()));
    Ok(sources)
}

/// The files and folders that the last part of `path` matches, if that has a `*` or a `?`.
/// If there are none, it is `path` itself, which is later reported as unreadable.
fn matching(path: &Path) -> Vec<PathBuf> {
    let letters = |name: &OsStr| Vec::from_iter(name.to_string_lossy().to_lowercase().chars());
    let pattern = letters(path.file_name().unwrap_or_default());
    if !pattern.iter().any(|c| matches!(c, '*' | '?')) {
        return vec![path.into()];
    }
    let entries = fs::read_dir(path.with_file_name(".")).into_iter().flatten().flatten();
    let names = entries.map(|entry| entry.file_name());
    let mut found: Vec<_> = names
        .filter(|name| fits(&pattern, &letters(name)))
        .map(|name| path.with_file_name(name))
        .collect();
    found.sort();
    if found.is_empty() { vec![path.into()] } else { found }
}

/// Whether a name fits a pattern, in which `*` stands for any characters and `?` for one. Brackets
/// stand for themselves, as they must for names such as `[붙임 1] 계획.hwp`.
fn fits(pattern: &[char], name: &[char]) -> bool {
    match (pattern, name) {
        ([], _) => name.is_empty(),
        (['*', rest @ ..], _) => (0..=name.len()).any(|taken| fits(rest, &name[taken..])),
        ([wanted, rest @ ..], [first, others @ ..]) => {
            (*wanted == '?' || wanted == first) && fits(rest, others)
        }
        (_, []) => false,
    }
}

/// The place in the mirrored tree of a listed path that stays below the current folder.
fn mirrored(path: &Path) -> Option<PathBuf> {
    let parts = path.components().filter(|part| *part != Component::CurDir);
    parts.map(|part| matches!(part, Component::Normal(_)).then_some(part)).collect()
}

fn add(path: &Path, name: Option<PathBuf>, wanted: Wanted, sources: &mut Vec<Source>) {
    if path.is_dir() {
        search(path, &name.unwrap_or_default(), wanted, sources);
    } else {
        let name = name.unwrap_or_else(|| path.file_name().unwrap_or_default().into());
        sources.push(Source { path: path.into(), name, entry: None, failure: None });
    }
}

/// Adds the documents in a folder, at any depth. Links to folders are not followed.
fn search(folder: &Path, name: &Path, wanted: Wanted, sources: &mut Vec<Source>) {
    let mut entries: Vec<_> = match fs::read_dir(folder).and_then(Iterator::collect) {
        Ok(entries) => entries,
        Err(cause) => {
            let failure = Some(Failure::io("search", folder, &cause));
            return sources.push(Source {
                path: folder.into(),
                name: name.into(),
                entry: None,
                failure,
            });
        }
    };
    entries.sort_by_cached_key(fs::DirEntry::file_name);
    for entry in entries {
        let (path, name) = (entry.path(), name.join(entry.file_name()));
        // macOS leaves a `._` file of attributes beside each file that it copies.
        let attributes = entry.file_name().as_encoded_bytes().starts_with(b"._");
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&path, &name, wanted, sources);
        } else if wanted(&path) && !attributes && (path.is_file() || !path.exists()) {
            sources.push(Source { path, name, entry: None, failure: None });
        }
    }
}

/// The paths in a list, which are separated by line ends, or by NULs if it has any.
fn read_list(list: &Path) -> Result<Vec<PathBuf>, Failure> {
    let bytes = decode_list(read_all(list)?);
    let separators: &[u8] = if bytes.contains(&0) { b"\0" } else { b"\r\n" };
    let lines = bytes.split(|byte| separators.contains(byte)).filter(|line| !line.is_empty());
    Ok(lines.map(|line| Path::new(&os_string(line)).into()).collect())
}

/// A list without its byte order mark, and in UTF-8 if a shell of Windows wrote it otherwise.
fn decode_list(bytes: Vec<u8>) -> Vec<u8> {
    if let Some(rest) = bytes.strip_prefix("\u{FEFF}".as_bytes()) {
        return rest.to_vec();
    }
    let encoding = match Encoding::for_bom(&bytes) {
        // Windows PowerShell writes UTF-16, with a mark.
        Some((encoding, _)) => encoding,
        // Korean cmd.exe writes CP949. On Unix the same bytes would be the file's real name.
        None if cfg!(windows) && str::from_utf8(&bytes).is_err() => EUC_KR,
        None => return bytes,
    };
    encoding.decode_with_bom_removal(&bytes).0.into_owned().into_bytes()
}

#[cfg(unix)]
fn os_string(bytes: &[u8]) -> OsString {
    std::os::unix::ffi::OsStringExt::from_vec(bytes.to_vec())
}

#[cfg(not(unix))]
fn os_string(bytes: &[u8]) -> OsString {
    String::from_utf8_lossy(bytes).into_owned().into()
}

/// Takes the extension off each name, except where two would then be the same.
pub fn drop_extensions(sources: &mut [Source]) {
    let stem = |source: &Source| source.name.with_extension("");
    let mut counts = HashMap::new();
    for source in &*sources {
        *counts.entry(folded(&stem(source))).or_insert(0) += 1;
    }
    for source in sources.iter_mut().filter(|source| counts[&folded(&stem(source))] == 1) {
        source.name = stem(source);
    }
}

/// Adds `~2`, `~3` and so on to names that an earlier document has.
pub fn make_distinct(sources: &mut [Source]) {
    let mut taken = HashSet::new();
    for source in sources {
        let wanted = source.name.clone().into_os_string();
        let mut copies = 1;
        while !taken.insert(folded(&source.name)) {
            copies += 1;
            source.name = OsString::from_iter([wanted.clone(), format!("~{copies}").into()]).into();
        }
    }
}

/// A name as a file system that ignores case sees it.
fn folded(name: &Path) -> OsString {
    name.to_str()
        .map_or_else(|| name.as_os_str().to_ascii_lowercase(), |name| name.to_lowercase().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wildcards_match_in_any_case_and_brackets_stand_for_themselves() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        for name in ["[붙임 1] 가.HWP", "[붙임 2].hwp", "[붙임 10].hwp", "[붙임 3].hwpx"] {
            fs::write(path(name), "").unwrap();
        }
        assert_eq!(matching(&path("[붙임 ?]*.hwp")), ["[붙임 1] 가.HWP", "[붙임 2].hwp"].map(path));
        assert_eq!(matching(&path("*.pdf")), [path("*.pdf")]);
    }
}
