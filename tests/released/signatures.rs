//! The type of every public item, and the traits that it has. The compiler does the checking.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::{Path, PathBuf};

use hwp_render::golden::{Difference, DifferenceKind, Golden, write_report};
use hwp_render::{
    Document, Error, FontError, Fonts, FontsBuilder, LayoutOptions, Limit, Limits, Output, Page,
    Pages, PdfOptions, PdfStandard, PngOptions, ReadOptions, SourceFormat, TextLine, UsedFont,
    Warning, WarningKind,
};

/// Builds only if each of the types has the bounds.
macro_rules! have {
    ([$($bounds:tt)+]: $($type:ty),+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            $(check::<$type>();)+
        };
    };
}

have!([Debug + Send + Sync + Unpin + 'static]:
    Document, Error, FontError, Fonts, FontsBuilder, LayoutOptions, Limit, Limits, Output,
    Page<'static>, Pages, PdfOptions, PdfStandard, PngOptions, ReadOptions, SourceFormat, TextLine,
    UsedFont, Warning, WarningKind, Difference, DifferenceKind, Golden);
have!([UnwindSafe + RefUnwindSafe]:
    FontsBuilder, LayoutOptions, Limit, Limits, Output, PdfOptions, PdfStandard,
    PngOptions, ReadOptions, SourceFormat, TextLine, UsedFont, Warning, WarningKind, Difference,
    DifferenceKind, Golden);
have!([Clone]:
    Fonts, FontsBuilder, LayoutOptions, Output, PdfOptions, ReadOptions, TextLine, UsedFont,
    Warning, Difference, Golden);
have!([Copy]:
    Limit, Limits, Page<'static>, PdfStandard, PngOptions, SourceFormat, WarningKind, DifferenceKind);
have!([Default]: Fonts, FontsBuilder, LayoutOptions, Limits, PdfOptions, PngOptions, ReadOptions);
have!([PartialEq]: TextLine);
have!([Eq]: Limit, Limits, PdfStandard, SourceFormat, UsedFont, Warning, WarningKind, DifferenceKind);
have!([Hash]: Limit, Warning, WarningKind);
have!([Display]: Limit, Warning, Difference);
have!([std::error::Error]: Error, FontError);
have!([AsRef<[u8]>]: Output);

type Fallible<T> = Result<T, Error>;

const _: fn() -> ReadOptions = ReadOptions::new;
const _: fn(ReadOptions, Limits) -> ReadOptions = ReadOptions::limits;
const _: fn() -> LayoutOptions = LayoutOptions::new;
const _: fn(LayoutOptions, bool) -> LayoutOptions = LayoutOptions::reflow;
const _: fn(LayoutOptions, usize) -> LayoutOptions = LayoutOptions::first_pages;
const _: fn() -> PdfOptions = PdfOptions::new;
const _: fn(PdfOptions, bool) -> PdfOptions = PdfOptions::tagged;
const _: fn(f64) -> PngOptions = PngOptions::dpi;
const _: fn(u32) -> PngOptions = PngOptions::thumbnail;

const _: &[Limit] = Limit::ALL;
const _: fn(Limit) -> &'static str = Limit::name;
const _: fn(Limits, Limit, u64) -> Limits = Limits::with;
const _: fn(&Limits, Limit) -> u64 = Limits::get;

const _: fn() -> FontsBuilder = Fonts::builder;
const _: fn(FontsBuilder) -> FontsBuilder = FontsBuilder::system_fonts;
const _: fn(FontsBuilder, &str, &str) -> FontsBuilder = FontsBuilder::map;
const _: fn(FontsBuilder) -> Result<Fonts, FontError> = FontsBuilder::build;

const _: fn(&Document) -> SourceFormat = Document::format;
const _: fn(&Document) -> Option<&str> = Document::title;
const _: fn(&Document) -> Option<&str> = Document::author;
const _: fn(&Document, &Fonts) -> Fallible<Pages> = Document::layout;
const _: fn(&Document, &Fonts, &LayoutOptions) -> Fallible<Pages> = Document::layout_with;

const _: fn(&Pages) -> usize = Pages::len;
const _: fn(&Pages) -> bool = Pages::is_empty;
const _: fn(&Pages, usize) -> Option<Page<'_>> = Pages::page;
const _: fn(&Pages) -> &[Warning] = Pages::warnings;
const _: fn(&Pages) -> &[UsedFont] = Pages::fonts;
const _: fn(&Pages, &PdfOptions) -> Fallible<Output> = Pages::to_pdf;

const _: fn(&Page<'static>) -> usize = Page::number;
const _: fn(&Page<'static>) -> f64 = Page::width;
const _: fn(&Page<'static>) -> f64 = Page::height;
const _: fn(&Page<'static>) -> Vec<TextLine> = Page::lines;
const _: fn(&Page<'static>) -> String = Page::text;
const _: fn(&Page<'static>) -> Output = Page::to_svg;
const _: fn(&Page<'static>, &PngOptions) -> Fallible<Output> = Page::to_png;

const _: fn(&Output) -> &[u8] = Output::bytes;
const _: fn(Output) -> Vec<u8> = Output::into_bytes;
const _: fn(&Output) -> &[Warning] = Output::warnings;

const _: fn(&Warning) -> WarningKind = Warning::kind;
const _: fn(&Warning) -> Option<usize> = Warning::page;
const _: fn(&Warning) -> &str = Warning::message;

const _: fn(Golden, PngOptions) -> Golden = Golden::png;
const _: fn(Golden, u8) -> Golden = Golden::tolerance;
const _: fn(Golden, bool) -> Golden = Golden::update;
const _: fn(&Golden) -> Fallible<Vec<PathBuf>> = Golden::names;
const _: fn(&Difference) -> &Path = Difference::name;
const _: fn(&Difference) -> usize = Difference::page;
const _: fn(&Difference) -> DifferenceKind = Difference::kind;

/// The functions with generic parameters, which must go on taking anything that has these bounds.
#[expect(dead_code, reason = "it only has to build")]
fn generic_parameters(
    path: impl AsRef<Path> + Copy,
    folder: impl Into<PathBuf> + Copy,
    bytes: impl Into<Vec<u8>> + Copy,
    password: impl Into<String>,
    standard: impl Into<Option<PdfStandard>>,
    keep: impl Fn(usize) -> bool,
    pages: &mut Pages,
) {
    let options: ReadOptions = ReadOptions::new().password(password);
    let _: Fallible<Document> = Document::open(path);
    let _: Fallible<Document> = Document::open_with(path, &options);
    let _: Fallible<Document> = Document::from_bytes(bytes);
    let _: Fallible<Document> = Document::from_bytes_with(bytes, &options);
    let _: PdfOptions = PdfOptions::new().standard(standard);
    let _: FontsBuilder = Fonts::builder().dir(folder).installed_dir(folder).index_file(folder);
    let golden: Golden = Golden::new(folder);
    let _: Fallible<Vec<Difference>> = golden.compare(path, pages);
    let _: Fallible<Vec<Difference>> = golden.compare_absent(path);
    let _: Fallible<PathBuf> = write_report(path, &[]);
    pages.retain(keep);
}

#[expect(dead_code, reason = "it only has to build")]
fn iterator(pages: &Pages) -> impl ExactSizeIterator<Item = Page<'_>> + DoubleEndedIterator + Send {
    pages.iter()
}

#[expect(dead_code, reason = "it only has to build")]
fn fields(line: TextLine, font: UsedFont) {
    let TextLine { text, x, y, width, height, origin, furniture, .. } = line;
    let _: (String, [f64; 4], (f64, f64), bool) = (text, [x, y, width, height], origin, furniture);
    let UsedFont { name, drawn_with, substituted, .. } = font;
    let _: (String, Vec<String>, bool) = (name, drawn_with, substituted);
}

// The variants that a program can make itself. Those of `Limit` are in `library.rs`.
const _: [SourceFormat; 4] =
    [SourceFormat::Hwp5, SourceFormat::Hwpx, SourceFormat::Hwp3, SourceFormat::Hwpml];
const _: PdfStandard = PdfStandard::A2b;
const _: [WarningKind; 6] = [
    WarningKind::Damaged,
    WarningKind::Unsupported,
    WarningKind::MissingPicture,
    WarningKind::MissingGlyph,
    WarningKind::BrokenEquation,
    WarningKind::Overflow,
];
const _: [DifferenceKind; 3] =
    [DifferenceKind::Missing, DifferenceKind::Surplus, DifferenceKind::Unreadable];
const _: [Error; 7] = [
    Error::Empty,
    Error::UnknownFormat,
    Error::Truncated,
    Error::PasswordRequired,
    Error::WrongPassword,
    Error::UnsupportedPassword,
    Error::Drm,
];
const _: [fn(String) -> Error; 2] = [Error::Damaged, Error::Pdf];
const _: fn(io::Error) -> Error = Error::Io;
const _: fn(String) -> FontError = FontError::UnknownFamily;

/// The variants that a program can only take apart.
#[expect(dead_code, reason = "it only has to build")]
fn variants_with_fields(error: Error, font_error: FontError, difference: DifferenceKind) {
    match error {
        Error::Golden { path, cause, .. } => {
            let _: (PathBuf, io::Error) = (path, cause);
        }
        Error::LimitExceeded { limit, maximum, .. } => {
            let _: (Limit, u64) = (limit, maximum);
        }
        _ => {}
    }
    if let FontError::Folder { path, cause, .. } = font_error {
        let _: (PathBuf, io::Error) = (path, cause);
    }
    if let DifferenceKind::Changed { pixels, .. } = difference {
        let _: u64 = pixels;
    }
}
