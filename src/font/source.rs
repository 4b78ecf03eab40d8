//! Where the bytes of the bundled fonts come from: the program itself, or the caller.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, LazyLock, OnceLock};

use super::Face;
use super::bundled::{FILES, File};
use super::face::FontData;
use crate::Error;

/// Gives the bytes of a bundled file by its name, unless they are not there yet.
type Source = Box<dyn Fn(&str) -> Option<FontData> + Send + Sync>;

/// A source of the bundled files, and the faces that it has supplied so far.
pub struct Bundle {
    source: Source,
    /// In the order of [`FILES`].
    faces: Vec<OnceLock<Face>>,
}

/// Why a source did not supply a face.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Failure {
    NotYet,
    WrongBytes,
}

impl Bundle {
    pub fn new(source: Source) -> Arc<Self> {
        Arc::new(Self { source, faces: FILES.iter().map(|_| OnceLock::new()).collect() })
    }

    /// The files of the data crates, which are stored uncompressed and parsed on first use.
    ///
    /// Nothing else may refer to those crates. The linker then leaves their bytes out of a program
    /// that never comes here.
    pub fn built_in() -> Arc<Self> {
        static BUILT_IN: LazyLock<Arc<Bundle>> = LazyLock::new(|| {
            Bundle::new(Box::new(|name| {
                let crates = [
                    hwp_render_fonts_serif::FILES,
                    hwp_render_fonts_serif_bold::FILES,
                    hwp_render_fonts_sans::FILES,
                    hwp_render_fonts_sans_bold::FILES,
                    hwp_render_fonts_extra::FILES,
                ];
                let &(_, bytes) = crates.into_iter().flatten().find(|(file, _)| *file == name)?;
                Some(Arc::new(bytes))
            }))
        });
        Arc::clone(&BUILT_IN)
    }

    fn load(&self, file: &File) -> Result<Face, Failure> {
        let known = &self.faces[file.index];
        if let Some(face) = known.get() {
            return Ok(face.clone());
        }
        let data = (self.source)(file.name).ok_or(Failure::NotYet)?;
        // The length tells a download that was cut short, or a file of another release.
        let is_whole = (*data).as_ref().len() == file.size;
        let face = Face::new(data, 0).filter(|_| is_whole).ok_or(Failure::WrongBytes)?;
        Ok(known.get_or_init(|| face).clone())
    }
}

impl fmt::Debug for Bundle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Bundle").finish_non_exhaustive()
    }
}

/// A face in which every character is a blank em. It stands for a file that was not supplied, so
/// that layout can go on and learn what other files it needs.
static PLACEHOLDER: LazyLock<Face> = LazyLock::new(|| {
    Face::new(Arc::new(include_bytes!("../../fonts/placeholder.ttf")), 0)
        .expect("the placeholder font parses")
});

/// Loads bundled files for one layout, and notes those that were not supplied.
pub struct Loader {
    bundle: Arc<Bundle>,
    failures: RefCell<BTreeMap<&'static str, Failure>>,
}

impl Loader {
    pub fn new(bundle: Arc<Bundle>) -> Self {
        Self { bundle, failures: RefCell::default() }
    }

    /// The face of `file`, or else a placeholder, after which [`Self::check`] fails.
    pub fn face(&self, file: &File) -> Face {
        let mut failures = self.failures.borrow_mut();
        if failures.contains_key(file.name) {
            return PLACEHOLDER.clone();
        }
        self.bundle.load(file).unwrap_or_else(|failure| {
            failures.insert(file.name, failure);
            PLACEHOLDER.clone()
        })
    }

    /// Whether `face` stands for a file that was not supplied.
    pub fn is_placeholder(&self, face: &Face) -> bool {
        !self.failures.borrow().is_empty() && *face == *PLACEHOLDER
    }

    /// Fails unless every file that was asked for has been supplied.
    pub fn check(&self) -> Result<(), Error> {
        let failures = self.failures.borrow();
        match failures.iter().find(|(_, failure)| **failure == Failure::WrongBytes) {
            Some((&name, _)) => Err(Error::WrongFontFile(name.into())),
            None if failures.is_empty() => Ok(()),
            None => Err(Error::FontsNeeded(failures.keys().map(|&name| name.into()).collect())),
        }
    }
}
