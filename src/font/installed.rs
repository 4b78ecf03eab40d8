//! Finding the font files in folders, and remembering what was found.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

use super::file::FontFile;

/// Folders nest no deeper than this.
const MAX_DEPTH: usize = 8;
/// The first line of an index file. An index with another is made afresh.
const INDEX_HEADER: &str = "hwp-render font index 2";

/// The faces in and under `folders`, in the order of their paths.
pub fn scan(folders: &[PathBuf]) -> Vec<FontFile> {
    Listing::of(folders).faces()
}

/// Like [`scan`], but through an index file that is good until a folder changes.
pub fn scan_with_index(folders: &[PathBuf], index: &Path) -> Vec<FontFile> {
    let roots = format!("{INDEX_HEADER} {folders:?}\n");
    if let Some(faces) =
        fs::read_to_string(index).ok().and_then(|text| read_index(text.strip_prefix(&roots)?))
    {
        return faces;
    }
    let listing = Listing::of(folders);
    let faces = listing.faces();
    let stamps = listing
        .folders
        .iter()
        .map(|folder| Some(format!("{}\t{}\n", stamp(folder), folder.to_str()?)));
    let lines = stamps.chain([Some("\n".into())]).chain(faces.iter().map(FontFile::to_line));
    if let Some(lines) = lines.collect::<Option<String>>() {
        // An index that cannot be saved only costs time.
        let _ = write_index(index, &(roots + &lines));
    }
    faces
}

/// The faces of an index, unless one of its folders has changed since.
fn read_index(text: &str) -> Option<Vec<FontFile>> {
    let (folders, faces) = text.split_once("\n\n")?;
    let unchanged = |line: &str| {
        line.split_once('\t')
            .is_some_and(|(then, folder)| then.parse() == Ok(stamp(folder.as_ref())))
    };
    folders.lines().all(unchanged).then(|| faces.lines().map(FontFile::from_line).collect())?
}

fn write_index(path: &Path, text: &str) -> std::io::Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let temporary = path.with_extension(format!("{}.tmp", std::process::id()));
    fs::write(&temporary, text).and_then(|()| fs::rename(&temporary, path)).inspect_err(|_| {
        let _ = fs::remove_file(&temporary);
    })
}

/// When a folder last changed; zero if it does not exist.
fn stamp(folder: &Path) -> u128 {
    let modified = fs::metadata(folder).and_then(|metadata| metadata.modified()).ok();
    modified.and_then(|time| time.duration_since(UNIX_EPOCH).ok()).map_or(0, |age| age.as_nanos())
}

/// The folders and the font files of a tree.
#[derive(Default)]
struct Listing {
    folders: Vec<PathBuf>,
    files: Vec<PathBuf>,
    /// The folders again, with their links resolved.
    visited: HashSet<PathBuf>,
}

impl Listing {
    fn of(roots: &[PathBuf]) -> Self {
        let mut listing = Self::default();
        roots.iter().for_each(|root| listing.visit(root, 0));
        listing
    }

    fn visit(&mut self, folder: &Path, depth: usize) {
        // Several sources name the same folders, and one may lie within another.
        if !self.visited.insert(fs::canonicalize(folder).unwrap_or_else(|_| folder.into())) {
            return;
        }
        self.folders.push(folder.into());
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
        paths.sort();
        for path in paths {
            let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
            if path.is_dir() && depth < MAX_DEPTH {
                self.visit(&path, depth + 1);
            } else if ["ttf", "otf", "ttc", "otc"].iter().any(|&font| extension == font)
                && path.is_file()
            {
                self.files.push(path);
            }
        }
    }

    fn faces(&self) -> Vec<FontFile> {
        self.files.iter().flat_map(|path| FontFile::in_file(path)).collect()
    }
}
