//! From the name of an input to its pages.

use std::io::Read;
use std::path::Path;

use hwp_render::{Document, Fonts, LayoutOptions, Pages, ReadOptions};

use crate::args::LoadArgs;
use crate::console;
use crate::status::Failure;

const PASSWORD_VARIABLE: &str = "HWP_RENDER_PASSWORD";

/// The fonts and options that all documents of a run share.
pub struct Loader {
    fonts: Fonts,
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
        let mut read = ReadOptions::new();
        if let Some(password) = password(args)? {
            read = read.password(password);
        }
        let layout = LayoutOptions::new().reflow(args.reflow);
        Ok(Self { fonts: fonts(args, system)?, read, layout })
    }

    pub fn first_page_only(self) -> Self {
        Self { layout: self.layout.first_pages(1), ..self }
    }

    pub fn open(&self, input: &Path) -> Result<Document, Failure> {
        if !console::is_standard(input) {
            return Ok(Document::open_with(input, &self.read)?);
        }
        Ok(Document::from_bytes_with(read_all(input)?, &self.read)?)
    }

    pub fn layout(&self, document: &Document) -> Result<Pages, Failure> {
        Ok(document.layout_with(&self.fonts, &self.layout)?)
    }

    pub fn pages(&self, input: &Path) -> Result<Pages, Failure> {
        self.layout(&self.open(input)?)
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

fn fonts(_args: &LoadArgs, _system: bool) -> Result<Fonts, Failure> {
    Ok(Fonts::default())
}
