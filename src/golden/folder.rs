//! The files of a golden folder.

use std::collections::BTreeSet;
use std::fs::{self, DirEntry};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::Error;

/// The picture of one page of the document at `base`.
pub fn picture_path(base: &Path, number: usize) -> PathBuf {
    let mut path = base.as_os_str().to_owned();
    path.push(format!("-{number}.png"));
    path.into()
}

/// The page number that a picture's name ends in.
fn page_number(path: &Path) -> Option<usize> {
    let name = path.file_name()?.to_string_lossy();
    let digits = name.strip_suffix(".png")?.rsplit_once('-')?.1;
    digits.parse().ok().filter(|number: &usize| number.to_string() == digits)
}

/// The numbers of the pages that the document at `base` has pictures of.
pub fn page_numbers(base: &Path) -> Result<BTreeSet<usize>, Error> {
    let paths = entries(base.parent().unwrap_or(base))?.into_iter().map(|entry| entry.path());
    let own = |path: PathBuf| {
        page_number(&path).filter(|n| picture_path(base, *n).file_name() == path.file_name())
    };
    Ok(paths.filter_map(own).collect())
}

/// Adds the names of the documents with pictures in `root/inner`, at any depth.
/// Names that are not Unicode cannot be told from their pictures' and are left out.
pub fn collect_names(
    root: &Path,
    inner: &Path,
    names: &mut BTreeSet<PathBuf>,
) -> Result<(), Error> {
    for entry in entries(&root.join(inner))? {
        let file = entry.file_name();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            collect_names(root, &inner.join(file), names)?;
        } else if page_number(file.as_ref()).is_some()
            && let Some((name, _)) = file.to_str().and_then(|file| file.rsplit_once('-'))
        {
            names.insert(inner.join(name));
        }
    }
    Ok(())
}

/// What is in a folder; nothing if it does not exist.
fn entries(folder: &Path) -> Result<Vec<DirEntry>, Error> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect);
    Ok(if_present(folder, entries)?.unwrap_or_default())
}

pub fn read(path: &Path) -> Result<Option<Vec<u8>>, Error> {
    if_present(path, fs::read(path))
}

/// Writes a file whole or not at all, making its folder if need be.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let draft = path.with_added_extension(format!("{}.part", std::process::id()));
    let written = (path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| fs::write(&draft, bytes))
        .and_then(|()| fs::rename(&draft, path));
    written.map_err(|cause| {
        let _ = fs::remove_file(&draft);
        failure(path, cause)
    })
}

pub fn remove(path: &Path) -> Result<(), Error> {
    if_present(path, fs::remove_file(path)).map(drop)
}

fn if_present<T>(path: &Path, result: io::Result<T>) -> Result<Option<T>, Error> {
    match result {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        result => result.map(Some).map_err(|cause| failure(path, cause)),
    }
}

fn failure(path: &Path, cause: io::Error) -> Error {
    Error::Golden { path: path.to_owned(), cause }
}
