//! From the name of an input to its pages.

use std::io::Read;
use std::path::Path;

use hwp_render::{Document, Error, Fonts, LayoutOptions, Limits, Pages, ReadOptions};

use super::archive::Entry;
use super::args::LoadArgs;
use super::console;
use super::font_folders;
use super::ranges::PageRanges;
use super::status::{Failure, Kind};

const PASSWORD_VARIABLE: &str = "HWP_RENDER_PASSWORD";

/// The fonts and options that all documents of a run share.
pub struct Loader {
    fonts: Fonts,
    limits: Limits,
    read: ReadOptions,
    layout: LayoutOptions,
}

impl Loader {
    pub fn new(args: &LoadArgs) -> Result<Self, Failure> {
        Self::with_fonts(args, !args.no_system_fonts)
    }

    /// A loader whose pages are the same on every machine.
    pub fn without_system_fonts(args: &LoadArgs) -> Result<Self, Failure> {
        Self::with_fonts(args, false)
    }

    fn with_fonts(args: &LoadArgs, system: bool) -> Result<Self, Failure> {
        let limits =
            args.limit.iter().fold(Limits::default(), |all, (limit, most)| all.with(*limit, *most));
        let mut read = ReadOptions::new().limits(limits);
        if let Some(password) = password(args)? {
            read = read.password(password);
        }
        let layout =
            LayoutOptions::new().reflow(args.reflow).break_tall_tables(args.break_tall_tables);
        Ok(Self { fonts: fonts(args, system)?, limits, read, layout })
    }

    pub fn first_page_only(self) -> Self {
        Self { layout: self.layout.first_pages(1), ..self }
    }

    pub fn open(&self, input: &Path) -> Result<Document, Failure> {
        if console::is_standard(input) {
            return self.open_bytes(&read_all(input)?);
        }
        Document::open_with(input, &self.read).map_err(|error| {
            // A pipe cannot be read a second time.
            let again = matches!(error, Error::UnknownFormat) && input.is_file();
            let bytes = again.then(|| std::fs::read(input).ok()).flatten();
            explained(error, &bytes.unwrap_or_default())
        })
    }

    /// Opens a document that lies in a ZIP archive.
    pub fn open_entry(&self, entry: &Entry) -> Result<Document, Failure> {
        self.open_bytes(&entry.read(&self.limits)?)
    }

    fn open_bytes(&self, bytes: &[u8]) -> Result<Document, Failure> {
        Document::from_bytes_with(bytes, &self.read).map_err(|error| explained(error, bytes))
    }

    /// The pages of a document, or only those in `ranges`.
    pub fn layout(
        &self,
        document: &Document,
        ranges: Option<&PageRanges>,
    ) -> Result<Pages, Failure> {
        let Some(ranges) = ranges else {
            return Ok(document.layout_with(&self.fonts, &self.layout)?);
        };
        let pages =
            document.layout_with(&self.fonts, &self.layout.clone().only_pages(ranges.iter()))?;
        if let Some(start) = ranges.missing_start(&pages) {
            let last = self.layout(document, None)?.len();
            return Err(Failure::new(format!("there is no page {start}; the last is page {last}"))
                .with_kind(Kind::NoSuchPage));
        }
        Ok(pages)
    }

    pub fn pages(&self, input: &Path, ranges: Option<&PageRanges>) -> Result<Pages, Failure> {
        self.layout(&self.open(input)?, ranges)
    }
}

/// The failure to open `bytes`, which says what they are if they are no document.
fn explained(error: Error, bytes: &[u8]) -> Failure {
    let unknown = matches!(error, Error::UnknownFormat);
    match unknown.then(|| hwp_render::describe_unknown_format(bytes)).flatten() {
        Some(kind) => Failure::from(error).adding(format_args!("it is {kind}")),
        None => error.into(),
    }
}

/// The content of a file, or of standard input.
pub fn read_all(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = if console::is_standard(path) {
        std::io::stdin().read_to_end(&mut bytes).map(|_| bytes)
    } else {
        std::fs::read(path)
    };
    read.map_err(|cause| Failure::io("read", console::name(path).as_ref().as_ref(), &cause))
}

/// The first line of the password file, or else the environment's password.
fn password(args: &LoadArgs) -> Result<Option<String>, Failure> {
    let Some(path) = &args.password_file else {
        return Ok(std::env::var(PASSWORD_VARIABLE).ok().filter(|password| !password.is_empty()));
    };
    let text = String::from_utf8(read_all(path)?)
        .map_err(|_| Failure::new(format!("{} is not UTF-8 text", path.display())))?;
    Ok(Some(text.trim_start_matches('\u{FEFF}').lines().next().unwrap_or_default().to_owned()))
}

fn fonts(args: &LoadArgs, system: bool) -> Result<Fonts, Failure> {
    let mut fonts = args.font_dir.iter().fold(Fonts::builder(), |fonts, folder| fonts.dir(folder));
    for (name, family) in &args.font_map {
        fonts = fonts.map(name, family);
    }
    if system {
        fonts = font_folders::add_installed(fonts);
    }
    fonts.build().map_err(Failure::new)
}
