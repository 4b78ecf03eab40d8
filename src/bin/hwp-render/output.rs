//! Writing files whole or not at all.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use super::console;
use super::interrupt::{self, Cleanup};
use super::status::Failure;

const PAGE_FIELD: &str = "{page}";

/// Output that is ready, but not yet in its place. Dropping it leaves nothing behind.
pub struct Draft {
    path: PathBuf,
    content: Content,
}

enum Content {
    /// A temporary file, and the real path that it will be renamed to.
    File { draft: (TempPath, Cleanup), place: PathBuf, makes_folder: bool },
    /// For standard output, an open descriptor, a device or a pipe, none of which can be renamed over.
    Stream(Vec<u8>),
}

impl Draft {
    pub fn new(path: PathBuf, bytes: Vec<u8>) -> Result<Self, Failure> {
        match stage(&path, bytes) {
            Ok(content) => Ok(Self { path, content }),
            Err(cause) => Err(Failure::io("write", &path, &cause)),
        }
    }

    /// A file called `name` in `folder`, which is made only when the file is put in its place.
    pub fn in_folder(folder: &Path, name: &str, bytes: &[u8]) -> Result<Self, Failure> {
        let path = folder.join(name);
        let staged = || {
            let beside = std::path::absolute(folder)?;
            if beside.exists() && !beside.is_dir() {
                return Err(io::ErrorKind::NotADirectory.into());
            }
            let draft = temporary(&beside, bytes, None)?;
            Ok(Content::File { draft, place: beside.join(name), makes_folder: true })
        };
        let content = staged().map_err(|cause| Failure::io("write", &path, &cause))?;
        Ok(Self { path, content })
    }

    /// Puts all the files of a document in their places, and returns those.
    pub fn commit_all(drafts: Vec<Self>) -> Result<Vec<PathBuf>, Failure> {
        let only_files = drafts.iter().all(|draft| matches!(draft.content, Content::File { .. }));
        let _whole = only_files.then(interrupt::postpone);
        // The first page goes in last, so where it exists the document is complete.
        let mut paths =
            drafts.into_iter().rev().map(Self::commit).collect::<Result<Vec<_>, _>>()?;
        paths.reverse();
        Ok(paths)
    }

    fn commit(self) -> Result<PathBuf, Failure> {
        let written = match self.content {
            Content::Stream(bytes) if is_standard_output(&self.path) => {
                return console::print(bytes).map(|()| self.path);
            }
            Content::Stream(bytes) => File::options()
                .append(true)
                .open(&self.path)
                .and_then(|mut file| file.write_all(&bytes)),
            Content::File { draft: (mut draft, _cleanup), place, makes_folder } => {
                let folder = place.parent().filter(|_| makes_folder);
                // Unlike tempfile's `persist`, `rename` takes paths of over 260 characters on Windows.
                (folder.map_or(Ok(()), fs::create_dir_all))
                    .and_then(|()| {
                        fs::rename(&draft, &place).map_err(|cause| explain(cause, &place))
                    })
                    .map(|()| draft.disable_cleanup(true))
            }
        };
        written.map_err(|cause| Failure::io("write", &self.path, &cause))?;
        Ok(self.path)
    }
}

/// Adds the likely reason why `place` could not be replaced. Windows refuses while a viewer has the
/// file open, and says only that access is denied.
fn explain(cause: io::Error, place: &Path) -> io::Error {
    if cfg!(windows) && cause.kind() == io::ErrorKind::PermissionDenied && place.is_file() {
        return io::Error::other("access is denied; close it if another program has it open");
    }
    cause
}

/// Whether Windows takes a path for a device such as `NUL`. Made absolute, that is `\\.\NUL`, in no folder.
fn is_windows_device(path: &Path) -> bool {
    let is_device = |path: PathBuf| {
        path.parent().is_none() && path.as_os_str().as_encoded_bytes().starts_with(br"\\.\")
    };
    cfg!(windows) && std::path::absolute(path).is_ok_and(is_device)
}

/// The number of the open descriptor that a path leads to, as `/dev/stdout` leads to 1.
/// The file behind it belongs to whoever opened it, so it is added to and never replaced.
pub fn descriptor(path: &Path) -> Option<u32> {
    /// As many links as Linux follows.
    const MAX_LINKS: usize = 40;

    let is_of_descriptors = |folder: &Path| {
        let Ok(folder) = fs::canonicalize(folder) else { return false };
        let known = ["/dev/fd", "/proc/self/fd"];
        known.iter().any(|known| fs::canonicalize(known).is_ok_and(|known| known == folder))
    };
    let mut path = std::path::absolute(path).ok()?;
    for _ in 0..MAX_LINKS {
        let number = path.file_name()?.to_str().and_then(|name| name.parse().ok());
        if number.is_some() && is_of_descriptors(path.parent()?) {
            return number;
        }
        let target = fs::read_link(&path).ok()?;
        path = fs::canonicalize(path.parent()?).ok()?.join(target);
    }
    None
}

/// Whether a path is `-` or another name of standard output.
pub fn is_standard_output(path: &Path) -> bool {
    console::is_standard(path) || descriptor(path) == Some(1)
}

fn stage(path: &Path, bytes: Vec<u8>) -> io::Result<Content> {
    if console::is_standard(path) || descriptor(path).is_some() || is_windows_device(path) {
        return Ok(Content::Stream(bytes));
    }
    let existing = fs::metadata(path).ok();
    match &existing {
        Some(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(old) if !old.is_file() => return Ok(Content::Stream(bytes)),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::other("it is read-only"));
        }
        _ => {}
    }
    // A symbolic link stays one, and the file it leads to is replaced.
    let place = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let draft = temporary(&place, &bytes, existing.map(|old| old.permissions()))?;
    Ok(Content::File { draft, place, makes_folder: false })
}

/// A file with `bytes` beside `place`, which is removed if the program is interrupted.
fn temporary(
    place: &Path,
    bytes: &[u8],
    permissions: Option<fs::Permissions>,
) -> io::Result<(TempPath, Cleanup)> {
    let _registered = interrupt::postpone();
    let mut draft = tempfile::Builder::new()
        .prefix(".hwp-render-")
        .make_in(place.parent().unwrap_or(place), |path| File::create_new(path))?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    draft.as_file_mut().write_all(bytes)?;
    let cleanup = Cleanup::new(draft.path());
    Ok((draft.into_temp_path(), cleanup))
}

/// The real paths of files that no output may replace.
pub struct Inputs(HashSet<PathBuf>);

impl Inputs {
    pub fn new(paths: impl Iterator<Item = PathBuf>) -> Self {
        Self(paths.filter_map(|path| real_path(&path)).collect())
    }

    pub fn contains(&self, path: &Path) -> bool {
        real_path(path).is_some_and(|path| self.0.contains(&path))
    }
}

fn real_path(path: &Path) -> Option<PathBuf> {
    fs::canonicalize(path).ok().filter(|_| !console::is_standard(path))
}

/// The name of an output, from which the names of its pages' files are made.
#[derive(Clone)]
pub enum Name {
    /// As the user gave it: it may hold `{page}`, and is numbered only for several pages.
    Pattern(PathBuf),
    /// Made from an input's name, and numbered only for several pages.
    Plain(PathBuf),
    /// Always numbered, so that no page of one document has the name of another document.
    Numbered(PathBuf),
}

impl Name {
    pub fn path(&self) -> &Path {
        let (Self::Pattern(path) | Self::Plain(path) | Self::Numbered(path)) = self;
        path
    }

    pub fn has_page_field(&self) -> bool {
        matches!(self, Self::Pattern(path) if path.to_string_lossy().contains(PAGE_FIELD))
    }

    /// The file of page `number`, one of `count` that are written.
    pub fn of_page(&self, number: usize, count: usize) -> PathBuf {
        let path = self.path();
        if self.has_page_field() {
            let fill = |part: &std::ffi::OsStr| match part.to_string_lossy() {
                text if text.contains(PAGE_FIELD) => {
                    text.replace(PAGE_FIELD, &number.to_string()).into()
                }
                _ => part.to_owned(),
            };
            return path.iter().map(fill).collect();
        }
        if count == 1 && !matches!(self, Self::Numbered(_)) {
            return path.to_owned();
        }
        let mut name = OsString::from(path.file_stem().unwrap_or_default());
        name.push(format!("-{number}"));
        path.with_file_name(name).with_added_extension(path.extension().unwrap_or_default())
    }
}
