//! The fonts at hand besides the bundled ones, and the user's choices among them.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::{fmt, fs, io};

use super::bundled::{FILES, Family};
use super::candidate::Offer;
use super::face::{BOLD, FontData, NORMAL};
use super::file::FontFile;
use super::installed;
use super::matching::{self, Match};
use super::name::normalise;
use super::source::{Bundle, Loader};
use super::{Face, FontStyle};
use crate::error::plain_cause;

/// Where the operating systems keep the fonts of all users.
const SYSTEM_FOLDERS: &[&str] = if cfg!(windows) {
    &["C:\\Windows\\Fonts"]
} else if cfg!(target_os = "macos") {
    &["/Library/Fonts", "/System/Library/Fonts"]
} else {
    &["/usr/local/share/fonts", "/usr/share/fonts"]
};

/// A face of this weight or more is not made bolder by a stroke.
const LIGHTEST_BOLD: u16 = 600;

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
#[derive(Debug, Clone)]
pub struct Fonts(Arc<FontSet>);

#[derive(Debug)]
struct FontSet {
    settings: FontsBuilder,
    given: Vec<FontFile>,
    installed: OnceLock<Vec<FontFile>>,
}

/// Collects the choices for a [`Fonts`].
#[derive(Debug, Clone)]
#[must_use]
pub struct FontsBuilder {
    bundle: Arc<Bundle>,
    files: Vec<FontBytes>,
    dirs: Vec<PathBuf>,
    installed_dirs: Vec<PathBuf>,
    index: Option<PathBuf>,
    map: Vec<(String, String)>,
}

// A panic in a caller's source leaves nothing half done: a face is either kept or asked for again.
impl UnwindSafe for FontsBuilder {}
impl RefUnwindSafe for FontsBuilder {}

/// A font file that was given as bytes.
#[derive(Clone)]
struct FontBytes(FontData);

impl fmt::Debug for FontBytes {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "FontBytes({})", (*self.0).as_ref().len())
    }
}

/// Why a set of fonts cannot be built.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FontError {
    /// A font folder cannot be read.
    #[error("cannot read the font folder {}: {}", path.display(), plain_cause(cause))]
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
    /// Bytes that were given as a font are not one. It holds their place among the calls of
    /// [`FontsBuilder::bytes`], counted from 1.
    #[error("font {0} of those given as bytes is not a TrueType or OpenType font with outlines")]
    NotAFont(usize),
}

impl Default for FontsBuilder {
    fn default() -> Self {
        Self::new(Bundle::built_in())
    }
}

impl Default for Fonts {
    fn default() -> Self {
        Self::new(FontsBuilder::default(), Vec::new())
    }
}

impl FontsBuilder {
    fn new(bundle: Arc<Bundle>) -> Self {
        Self {
            bundle,
            files: Vec::new(),
            dirs: Vec::new(),
            installed_dirs: Vec::new(),
            index: None,
            map: Vec::new(),
        }
    }

    /// Adds a TrueType or OpenType font, or a collection of them. It counts as one in a
    /// [folder](Self::dir) does.
    pub fn bytes(mut self, file: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        self.files.push(FontBytes(Arc::new(file)));
        self
    }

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

    /// Reads the given fonts and checks the mapped families.
    pub fn build(self) -> Result<Fonts, FontError> {
        for path in &self.dirs {
            fs::read_dir(path).map_err(|cause| FontError::Folder { path: path.clone(), cause })?;
        }
        let mut given = Vec::new();
        for (number, FontBytes(data)) in (1..).zip(&self.files) {
            let faces = FontFile::in_bytes(data);
            if faces.is_empty() {
                return Err(FontError::NotAFont(number));
            }
            given.extend(faces);
        }
        given.extend(installed::scan(&self.dirs));
        let fonts = Fonts::new(self, given);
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

    /// Starts from the bundled fonts, but takes their files from `source` when a layout first needs
    /// them. A program that makes its fonts in no other way does not contain those files.
    ///
    /// `source` is given one of the [names](Self::bundled_files), and returns that file, or `None`
    /// if it does not have it yet. Layout then fails with [`Error::FontsNeeded`], and the next one
    /// asks again. A file that was supplied is kept.
    ///
    /// ```
    /// # fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// use hwp_render::{Document, Error, Fonts};
    ///
    /// let fonts = Fonts::builder_with_source(|name| std::fs::read(format!("cache/{name}")).ok());
    /// let outcome = Document::open("examples/sample.hwp")?.layout(&fonts.build()?);
    /// assert!(matches!(outcome, Err(Error::FontsNeeded(_))));
    /// # Ok(()) }
    /// ```
    ///
    /// [`Error::FontsNeeded`]: crate::Error::FontsNeeded
    pub fn builder_with_source<B: AsRef<[u8]> + Send + Sync + 'static>(
        source: impl Fn(&str) -> Option<B> + Send + Sync + 'static,
    ) -> FontsBuilder {
        FontsBuilder::new(Bundle::new(Box::new(move |name| Some(Arc::new(source(name)?)))))
    }

    /// The names of all the files that a [source](Self::builder_with_source) may be asked for. They
    /// are in the `files` folders of the `hwp-render-fonts-*` crates.
    pub fn bundled_files() -> impl Iterator<Item = &'static str> {
        FILES.iter().map(|file| file.name)
    }

    fn new(settings: FontsBuilder, given: Vec<FontFile>) -> Self {
        Self(Arc::new(FontSet { settings, given, installed: OnceLock::new() }))
    }

    /// A loader of the bundled files for one layout.
    pub(super) fn loader(&self) -> Loader {
        Loader::new(Arc::clone(&self.0.settings.bundle))
    }

    /// What the user mapped `font` to, or else the font itself: embedded, given or installed.
    pub(super) fn find(
        &self,
        font: &str,
        embedded: Option<&Face>,
        style: FontStyle,
    ) -> Option<Offer> {
        let name = normalise(font);
        if let Some((_, family)) = self.0.settings.map.iter().rfind(|(from, _)| *from == name) {
            return self.family(family, style);
        }
        let embedded = embedded.map(|face| embedded_offer(face, style));
        Some(Offer { exact: true, ..embedded.or_else(|| self.file(&name, style))? })
    }

    /// A given or installed face that has `c`.
    pub(super) fn covering(&self, c: char) -> Option<Offer> {
        let files = matching::plainest(self.0.given.iter().chain(self.installed()));
        files.filter(|found| found.file.has(c)).find_map(offer)
    }

    fn family(&self, family: &str, style: FontStyle) -> Option<Offer> {
        let name = normalise(family);
        let bundled = BUNDLED_FAMILIES.iter().find(|(known, _)| *known == name);
        let bundled = bundled.map(|(_, family)| Offer::bundled(family.typeface(style)));
        bundled.or_else(|| self.file(&name, style))
    }

    fn file(&self, name: &str, style: FontStyle) -> Option<Offer> {
        let best = |files| offer(matching::best(files, name, style)?);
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

fn offer(Match { file, weight }: Match) -> Option<Offer> {
    let face = file.face()?;
    let bold = weight >= LIGHTEST_BOLD || (file.link.bold && !file.is_variable());
    let face = face.at_weight(weight).unwrap_or_else(|| face.clone());
    Some(Offer::of_face(face, FontStyle { bold, ..file.link }))
}

/// A document carries one face for all styles of a font. Only a variable one has a bold of its own.
fn embedded_offer(face: &Face, style: FontStyle) -> Offer {
    let weight = if style.bold { BOLD } else { NORMAL };
    let face = face.at_weight(weight).unwrap_or_else(|| face.clone());
    let bold = face.variable_weight().is_some_and(|weight| weight >= LIGHTEST_BOLD);
    Offer::of_face(face, FontStyle { bold, italic: false })
}
