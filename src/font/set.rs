//! The fonts at hand besides the bundled ones, and the user's choices among them.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::{fs, io};

use super::bundled::Family;
use super::file::FontFile;
use super::installed;
use super::name::normalise;
use super::named::Candidate;
use super::{Face, FontStyle};

/// Where the operating systems keep the fonts of all users.
const SYSTEM_FOLDERS: &[&str] = if cfg!(windows) {
    &["C:\\Windows\\Fonts"]
} else if cfg!(target_os = "macos") {
    &["/Library/Fonts", "/System/Library/Fonts"]
} else {
    &["/usr/local/share/fonts", "/usr/share/fonts"]
};

/// The names by which a font can be mapped to a bundled family.
const BUNDLED_FAMILIES: [(&str, Family); 7] = [
    ("serif", Family::KoreanSerif),
    ("sans", Family::KoreanSans),
    ("hwprserif", Family::KoreanSerif),
    ("hwprsans", Family::KoreanSans),
    ("liberationserif", Family::Times),
    ("liberationsans", Family::Arial),
    ("liberationmono", Family::Courier),
];

/// The fonts that pages are drawn with. Build it once and share it between threads.
///
/// The default is the bundled fonts alone, which gives the same pages on every machine.
#[derive(Debug, Clone, Default)]
pub struct Fonts(Arc<FontSet>);

#[derive(Debug, Default)]
struct FontSet {
    settings: FontsBuilder,
    given: Vec<FontFile>,
    installed: OnceLock<Vec<FontFile>>,
}

/// Collects the choices for a [`Fonts`].
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct FontsBuilder {
    dirs: Vec<PathBuf>,
    installed_dirs: Vec<PathBuf>,
    index: Option<PathBuf>,
    map: Vec<(String, String)>,
}

/// Why a set of fonts cannot be built.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FontError {
    /// A font folder cannot be read.
    #[error("cannot read the font folder {}: {cause}", path.display())]
    #[non_exhaustive]
    Folder {
        /// The folder.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
    /// A font is mapped to a family that is not at hand.
    #[error("no font family is named \"{0}\"; name a given or installed one, serif or sans")]
    UnknownFamily(String),
}

impl FontsBuilder {
    /// Adds the TrueType and OpenType fonts in and under a folder. They win over installed ones.
    pub fn dir(mut self, folder: impl Into<PathBuf>) -> Self {
        self.dirs.push(folder.into());
        self
    }

    /// Uses the fonts that are installed for all users.
    pub fn system_fonts(mut self) -> Self {
        self.installed_dirs.extend(SYSTEM_FOLDERS.iter().map(PathBuf::from));
        self
    }

    /// Adds a folder of installed fonts, such as the user's own. It need not exist.
    pub fn installed_dir(mut self, folder: impl Into<PathBuf>) -> Self {
        self.installed_dirs.push(folder.into());
        self
    }

    /// Keeps the list of installed fonts in this file, so that other processes need not scan them.
    pub fn index_file(mut self, file: impl Into<PathBuf>) -> Self {
        self.index = Some(file.into());
        self
    }

    /// Draws the font that documents call `name` with `family`: a given or installed family,
    /// `serif` or `sans`. The text keeps the widths of the named font.
    pub fn map(mut self, name: &str, family: &str) -> Self {
        self.map.push((normalise(name), family.into()));
        self
    }

    /// Reads the given folders and checks the mapped families.
    pub fn build(self) -> Result<Fonts, FontError> {
        for path in &self.dirs {
            fs::read_dir(path).map_err(|cause| FontError::Folder { path: path.clone(), cause })?;
        }
        let given = installed::scan(&self.dirs);
        let fonts = Fonts(Arc::new(FontSet { settings: self, given, ..FontSet::default() }));
        for (_, family) in &fonts.0.settings.map {
            let found = fonts.family(family, FontStyle::default());
            found.ok_or_else(|| FontError::UnknownFamily(family.clone()))?;
        }
        Ok(fonts)
    }
}

impl Fonts {
    /// Starts from the bundled fonts.
    pub fn builder() -> FontsBuilder {
        FontsBuilder::default()
    }

    /// What the user mapped `font` to, or else the font itself: embedded, given or installed.
    pub(super) fn find(
        &self,
        font: &str,
        embedded: Option<&Face>,
        style: FontStyle,
    ) -> Option<Candidate> {
        let name = normalise(font);
        if let Some((_, family)) = self.0.settings.map.iter().rfind(|(from, _)| *from == name) {
            return self.family(family, style);
        }
        let embedded = embedded.map(|face| Candidate::unstretched((face, FontStyle::default())));
        Some(Candidate { exact: true, ..embedded.or_else(|| self.file(&name, style))? })
    }

    /// A given or installed face that has `c`.
    pub(super) fn covering(&self, c: char) -> Option<Candidate> {
        let mut files: Vec<_> = self.0.given.iter().chain(self.installed()).collect();
        files.sort_by_key(|file| file.distance(FontStyle::default()));
        files.into_iter().filter(|file| file.has(c)).find_map(candidate)
    }

    fn family(&self, family: &str, style: FontStyle) -> Option<Candidate> {
        let name = normalise(family);
        let bundled = BUNDLED_FAMILIES.iter().find(|(known, _)| *known == name);
        let bundled = bundled.map(|(_, family)| Candidate::unstretched(family.face(style)));
        bundled.or_else(|| self.file(&name, style))
    }

    fn file(&self, name: &str, style: FontStyle) -> Option<Candidate> {
        let best = |files: &[FontFile]| {
            let named = files.iter().filter(|file| file.is_named(name));
            candidate(named.min_by_key(|file| file.distance(style))?)
        };
        best(&self.0.given).or_else(|| best(self.installed()))
    }

    fn installed(&self) -> &[FontFile] {
        let FontsBuilder { installed_dirs, index, .. } = &self.0.settings;
        self.0.installed.get_or_init(|| match index {
            Some(index) if !installed_dirs.is_empty() => {
                installed::scan_with_index(installed_dirs, index)
            }
            _ => installed::scan(installed_dirs),
        })
    }
}

fn candidate(file: &FontFile) -> Option<Candidate> {
    Some(Candidate::unstretched((file.face()?, file.style())))
}
