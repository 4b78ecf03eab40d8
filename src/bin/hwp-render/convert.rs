//! Converting one document.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use hwp_render::{
    MarkdownOptions, Output, Page, Pages, PdfOptions, PdfStandard, PngOptions, Warning,
};
use rayon::prelude::*;

use super::archive::Entry;
use super::args::{ConvertArgs, Format, Standard};
use super::console;
use super::load::Loader;
use super::output::{self, Draft, Inputs, Name};
use super::status::{Failure, Kind, Status, catch_panic};

/// Converts the one input of a command line without `--out-dir`.
pub fn run(args: &ConvertArgs) -> Result<Status, Failure> {
    let input = match &args.inputs[..] {
        [input] if input.is_dir() && !console::is_standard(input) => {
            return Err(Failure::usage("this is a folder; convert it with --out-dir").about(input));
        }
        [input] => input,
        [input, output] if args.output.is_none() && format_of(output).is_some() => {
            let (input, output) = (input.display(), output.display());
            return Err(Failure::usage(format!(
                "name the output with -o: hwp-render {input} -o {output}"
            )));
        }
        _ => return Err(Failure::usage("several inputs need --out-dir; name one output with -o")),
    };
    let format = format(args)?;
    let name = output_name(args, input, format)?;
    if format_of(name.path()).is_some_and(|named| named != format) && !args.load.quiet {
        let (path, format) = (name.path().display(), format.extension());
        console::note(format_args!("warning: {path} will hold {format}, as --format asks"));
    }
    super::threads::share_work(args.batch.jobs);
    let outcome =
        Converter::new(args, format, args.inputs.iter().cloned())?.convert(input, None, &name);
    Ok(outcome.print(input, args.load.quiet))
}

/// The format that a file's extension names.
fn format_of(path: &Path) -> Option<Format> {
    Format::from_str(path.extension()?.to_str()?, true).ok()
}

/// The format that the arguments ask for, which their other flags must suit.
pub fn format(args: &ConvertArgs) -> Result<Format, Failure> {
    let for_png = args.dpi.map(|_| "--dpi").or(args.thumbnail.map(|_| "--thumbnail"));
    let for_pdf = args.pdf_standard.map(|_| "--pdf-standard").or(args.tagged.then_some("--tagged"));
    let format = match (args.format, args.output.as_deref().and_then(Path::extension)) {
        (Some(format), _) => format,
        (None, Some(extension)) => {
            Format::from_str(&extension.to_string_lossy(), true).map_err(|_| {
                let extension = extension.display();
                Failure::usage(format!(
                    "cannot write .{extension}; use .pdf, .svg, .png, .md, .json or --format"
                ))
            })?
        }
        (None, None) => for_png.map_or(Format::Pdf, |_| Format::Png),
    };
    match (for_png, for_pdf) {
        (Some(flag), _) if format != Format::Png => {
            Err(Failure::usage(format!("{flag} is for PNG output")))
        }
        (_, Some(flag)) if format != Format::Pdf => {
            Err(Failure::usage(format!("{flag} is for PDF output")))
        }
        _ if args.page_markers && format != Format::Md => {
            Err(Failure::usage("--page-markers is for Markdown output"))
        }
        _ if args.pictures && !matches!(format, Format::Md | Format::Json) => {
            Err(Failure::usage("--pictures is for Markdown and JSON output"))
        }
        _ => Ok(format),
    }
}

fn output_name(args: &ConvertArgs, input: &Path, format: Format) -> Result<Name, Failure> {
    let name = match &args.output {
        Some(path) => Name::Pattern(path.clone()),
        None if console::is_standard(input) => {
            return Err(Failure::usage("standard input has no name; name the output with -o"));
        }
        None => {
            let stem = Path::new(input.file_stem().unwrap_or_default());
            Name::Plain(stem.with_added_extension(format.extension()))
        }
    };
    if format == Format::Pdf && name.has_page_field() {
        return Err(Failure::usage("{page} is for SVG and PNG; a PDF holds all the pages"));
    }
    if !format.is_paged() && name.has_page_field() {
        return Err(Failure::usage("{page} is for SVG and PNG; this format holds all the pages"));
    }
    if args.pictures && is_stream(name.path()) {
        return Err(Failure::usage("--pictures writes beside the output; name a file with -o"));
    }
    if output::is_standard_output(name.path())
        && matches!(format, Format::Pdf | Format::Png)
        && std::io::stdout().is_terminal()
    {
        return Err(Failure::usage("standard output is a terminal; redirect it or name a file"));
    }
    Ok(name)
}

/// Whether a path names standard output or another open descriptor.
fn is_stream(path: &Path) -> bool {
    console::is_standard(path) || output::descriptor(path).is_some()
}

/// Converts documents as a command line asks.
pub struct Converter<'a> {
    args: &'a ConvertArgs,
    format: Format,
    loader: Loader,
    pub inputs: Inputs,
}

/// What became of a document.
#[derive(Default)]
pub struct Outcome {
    pub pages: usize,
    pub outputs: Vec<PathBuf>,
    pub warnings: Vec<Warning>,
    pub failure: Option<Failure>,
}

impl Outcome {
    pub fn status(&self) -> Status {
        self.failure.as_ref().map_or(Status::Done, |failure| failure.status)
    }

    /// Prints the warnings and the failure.
    pub fn print(self, input: &Path, quiet: bool) -> Status {
        let status = self.status();
        if !quiet || status == Status::Differs {
            console::warnings(input, &self.warnings);
        }
        if let Some(failure) = self.failure {
            console::error(&failure.about(input));
        }
        status
    }
}

impl<'a> Converter<'a> {
    pub fn new(
        args: &'a ConvertArgs,
        format: Format,
        documents: impl Iterator<Item = PathBuf>,
    ) -> Result<Self, Failure> {
        let mut loader = Loader::new(&args.load)?;
        if args.thumbnail.is_some() && args.pages.is_none() {
            loader = loader.first_page_only();
        }
        let lists =
            [&args.batch.files_from, &args.load.password_file].into_iter().flatten().cloned();
        let inputs = Inputs::new(documents.chain(lists));
        Ok(Self { args, format, loader, inputs })
    }

    /// Converts the file `input`, or `entry` if there is one. Whatever goes wrong, even a panic, is in the outcome.
    pub fn convert(&self, input: &Path, entry: Option<&Entry>, name: &Name) -> Outcome {
        let mut outcome = Outcome::default();
        outcome.failure = catch_panic(|| self.try_convert(input, entry, name, &mut outcome)).err();
        outcome
    }

    fn try_convert(
        &self,
        input: &Path,
        entry: Option<&Entry>,
        name: &Name,
        outcome: &mut Outcome,
    ) -> Result<(), Failure> {
        let document = match entry {
            Some(entry) => self.loader.open_entry(entry)?,
            None => self.loader.open(input)?,
        };
        let pages = self.loader.layout(&document, self.args.pages.as_ref())?;
        self.release(document);
        outcome.pages = pages.len();
        outcome.warnings = pages.warnings().to_vec();
        let (drafts, warnings): (Vec<_>, Vec<_>) = self.draw(&pages, name)?.into_iter().unzip();
        outcome.warnings.extend(warnings.into_iter().flatten());
        if self.args.strict && !outcome.warnings.is_empty() {
            let message = "content would be lost, so --strict wrote nothing";
            return Err(Failure::new(message).with_status(Status::Differs).with_kind(Kind::Strict));
        }
        outcome.outputs = Draft::commit_all(drafts)?;
        self.release(pages);
        Ok(())
    }

    /// Frees `value`, unless the process is about to end, which frees it much faster.
    fn release<T>(&self, value: T) {
        if self.args.batch.out_dir.is_none() {
            std::mem::forget(value);
        }
    }

    /// Draws every file of a document, with its warnings, and puts none in its place yet.
    fn draw(&self, pages: &Pages, name: &Name) -> Result<Vec<(Draft, Vec<Warning>)>, Failure> {
        let stage = |path: PathBuf, output: Output| {
            let warnings = output.warnings().to_vec();
            Ok((self.stage(path, output.into_bytes())?, warnings))
        };
        let stage_page =
            |page: Page| stage(name.of_page(page.number(), pages.len()), self.draw_page(page)?);
        match (self.format, pages.len()) {
            (Format::Pdf, _) => {
                Ok(vec![stage(name.path().into(), pages.to_pdf(&self.pdf_options())?)?])
            }
            (Format::Md | Format::Json, _) => self.write_structure(pages, name.path()),
            (_, 1) => pages.iter().map(stage_page).collect(),
            (_, count) if is_stream(name.path()) => Err(Failure::usage(format!(
                "standard output takes one page, not {count}; choose it with --pages"
            ))),
            _ => Vec::from_iter(pages.iter()).into_par_iter().map(stage_page).collect(),
        }
    }

    /// Makes ready a file that will hold `bytes`.
    fn stage(&self, path: PathBuf, bytes: Vec<u8>) -> Result<Draft, Failure> {
        if self.inputs.contains(&path) {
            return Err(Failure::new(format!(
                "{} is an input, and the output would overwrite it",
                path.display()
            )));
        }
        if let (Some(_), Some(folder)) = (&self.args.batch.out_dir, path.parent()) {
            std::fs::create_dir_all(folder)
                .map_err(|cause| Failure::io("create", folder, &cause))?;
        }
        Draft::new(path, bytes)
    }

    /// Writes Markdown or JSON for `path`, and then any pictures for the folder beside it.
    fn write_structure(
        &self,
        pages: &Pages,
        path: &Path,
    ) -> Result<Vec<(Draft, Vec<Warning>)>, Failure> {
        let folder = self.args.pictures.then(|| path.with_added_extension("files"));
        let mut options = MarkdownOptions::new().page_markers(self.args.page_markers);
        if let Some(name) = folder.as_deref().and_then(Path::file_name) {
            options = options.picture_folder(name.to_string_lossy());
        }
        let text =
            if self.format == Format::Md { pages.to_markdown(&options) } else { pages.to_json() };
        let mut drafts = vec![(self.stage(path.into(), text.into_bytes())?, Vec::new())];
        let Some(folder) = folder else { return Ok(drafts) };
        for file in pages.picture_files() {
            let (name, output) = file?;
            let warnings = output.warnings().to_vec();
            drafts.push((Draft::in_folder(&folder, name, output.bytes())?, warnings));
        }
        Ok(drafts)
    }

    fn draw_page(&self, page: Page) -> Result<Output, Failure> {
        if self.format == Format::Svg {
            return Ok(page.to_svg());
        }
        let size =
            self.args.thumbnail.map(PngOptions::thumbnail).or(self.args.dpi.map(PngOptions::dpi));
        Ok(page.to_png(&size.unwrap_or_default())?)
    }

    fn pdf_options(&self) -> PdfOptions {
        let standard = self.args.pdf_standard.map(|standard| match standard {
            Standard::A2b => PdfStandard::A2b,
            Standard::Ua1 => PdfStandard::Ua1,
        });
        PdfOptions::new().tagged(self.args.tagged).standard(standard)
    }
}
