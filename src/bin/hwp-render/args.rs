//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use hwp_render::Limit;

use super::ranges::PageRanges;

const EPILOGUE: &str = "\
Examples:
  hwp-render doc.hwp -o out.pdf
  hwp-render doc.hwp -o p-{page}.png --dpi 150 --pages 1-3,7
  hwp-render doc.hwp -o thumb.png --thumbnail 256
  hwp-render doc.hwp -o out.md --pictures
  hwp-render folder/ --out-dir out --report out.jsonl

Exit status:
  0 done; 1 a document failed; 2 wrong usage;
  3 compare found differences, or --strict found a loss

본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다.";

/// Render Korean HWP and HWPX documents to PDF, SVG, PNG, Markdown and JSON
#[derive(Parser)]
#[command(name = "hwp-render", version, after_help = EPILOGUE, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Print the licences of this program, its fonts and the libraries in it
    #[arg(long, alias = "licenses", exclusive = true)]
    pub licences: bool,
    #[command(flatten)]
    pub convert: ConvertArgs,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show a document's format, pages, paper, fonts and warnings
    Info(InspectArgs),
    /// Print a document's text, page by page
    Text(TextArgs),
    /// Compare documents with a folder of golden images
    Compare(CompareArgs),
    /// Print a completion script for a shell
    Completions {
        /// The shell to complete for
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
}

#[derive(Args)]
pub struct ConvertArgs {
    /// The document, or - for standard input; with --out-dir, any number of files, folders and ZIP archives
    #[arg(value_name = "INPUT", required_unless_present = "files_from")]
    pub inputs: Vec<PathBuf>,
    /// The file to write, or - for standard output; {page} stands for the page number
    /// [default: the input's name, in the current folder]
    #[arg(short, long, value_name = "FILE", conflicts_with = "out_dir")]
    pub output: Option<PathBuf>,
    /// The format to write [default: by the output's extension, else pdf]
    #[arg(short, long)]
    pub format: Option<Format>,
    /// Only these pages, such as 1-3,7 or 5-
    #[arg(short, long, value_name = "RANGES")]
    pub pages: Option<PageRanges>,
    /// PNG: pixels to the inch [default: 144]
    #[arg(long, value_parser = parse_dpi, conflicts_with = "thumbnail")]
    pub dpi: Option<f64>,
    /// PNG: the first page, with so many pixels along its longer side
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(1..))]
    pub thumbnail: Option<u32>,
    /// PDF: add a structure tree for screen readers
    #[arg(long)]
    pub tagged: bool,
    /// PDF: conform to a standard
    #[arg(long, value_name = "STANDARD")]
    pub pdf_standard: Option<Standard>,
    /// Markdown: write a comment where each page begins
    #[arg(long)]
    pub page_markers: bool,
    /// Markdown and JSON: write the pictures into a folder beside the output, such as out.md.files
    #[arg(long)]
    pub pictures: bool,
    /// Fail, writing nothing, if any content would be lost
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub batch: BatchArgs,
    #[command(flatten)]
    pub load: LoadArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Batches")]
pub struct BatchArgs {
    /// Convert all inputs into this folder, mirroring their tree
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out_dir: Option<PathBuf>,
    /// Read more inputs from a list, one a line, or - for standard input
    #[arg(long, value_name = "LIST", requires = "out_dir")]
    pub files_from: Option<PathBuf>,
    /// How many documents or pages to work on at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Leave out documents whose output exists
    #[arg(long, requires = "out_dir")]
    pub skip_existing: bool,
    /// Write one line of JSON for each document to this file, or - for standard output
    #[arg(long, value_name = "FILE", requires = "out_dir")]
    pub report: Option<PathBuf>,
    /// Keep the lines that the report already has, as when resuming a batch
    #[arg(long, requires = "report")]
    pub append_report: bool,
}

/// What every command that opens documents takes.
#[derive(Args)]
#[command(next_help_heading = "Reading and layout")]
pub struct LoadArgs {
    /// Also use the fonts in this folder (repeatable)
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub font_dir: Vec<PathBuf>,
    /// Draw the font that documents call NAME with the family FAMILY (repeatable)
    #[arg(long, value_name = "NAME=FAMILY", value_parser = parse_mapping)]
    pub font_map: Vec<(String, String)>,
    /// Do not use the fonts installed on this machine
    #[arg(long)]
    pub no_system_fonts: bool,
    /// Ignore the line breaks stored in the document
    #[arg(long)]
    pub reflow: bool,
    /// Break a table that cannot break, if its last rows would run off the paper
    #[arg(long)]
    pub break_tall_tables: bool,
    /// Read the password from the first line of this file [default: $HWP_RENDER_PASSWORD]
    #[arg(long, value_name = "FILE")]
    pub password_file: Option<PathBuf>,
    /// Change a limit on what a document may cost, such as pages=20000 (repeatable)
    #[arg(long, value_name = "NAME=N", value_parser = parse_limit)]
    pub limit: Vec<(Limit, u64)>,
    /// Print no warnings and no progress
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct InspectArgs {
    /// The document, or - for standard input
    pub input: PathBuf,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub load: LoadArgs,
}

#[derive(Args)]
pub struct TextArgs {
    /// Only these pages, such as 1-3,7 or 5-
    #[arg(short, long, value_name = "RANGES")]
    pub pages: Option<PageRanges>,
    #[command(flatten)]
    pub inspect: InspectArgs,
}

#[derive(Args)]
pub struct CompareArgs {
    /// Documents, and folders of them
    #[arg(value_name = "INPUT", required = true)]
    pub inputs: Vec<PathBuf>,
    /// The folder of golden images
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub golden: PathBuf,
    /// Accept the differences: write and delete golden images until they match
    #[arg(long)]
    pub update: bool,
    /// By how many of its 255 levels a colour channel may differ [default: 1]
    #[arg(long, value_name = "N")]
    pub tolerance: Option<u8>,
    /// Write an HTML report with difference images into this folder
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub report_dir: Option<PathBuf>,
    /// Pixels to the inch [default: 96]
    #[arg(long, value_parser = parse_dpi)]
    pub dpi: Option<f64>,
    /// How many documents or pages to work on at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    pub load: LoadArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Pdf,
    Svg,
    Png,
    /// Markdown
    Md,
    /// Headings, paragraphs and tables with their places on the page
    Json,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Pdf => "pdf",
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Md => "md",
            Self::Json => "json",
        }
    }

    /// Whether each page is a file of its own.
    pub fn is_paged(self) -> bool {
        matches!(self, Self::Svg | Self::Png)
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Standard {
    #[value(name = "a-2b")]
    A2b,
    #[value(name = "ua-1")]
    Ua1,
}

fn parse_dpi(text: &str) -> Result<f64, &'static str> {
    let dpi = text.parse().ok().filter(|dpi: &f64| dpi.is_finite() && *dpi > 0.0);
    dpi.ok_or("expected a number above zero")
}

fn parse_mapping(text: &str) -> Result<(String, String), &'static str> {
    match text.split_once('=').map(|(name, family)| (name.trim(), family.trim())) {
        Some((name, family)) if !name.is_empty() && !family.is_empty() => {
            Ok((name.into(), family.into()))
        }
        _ => Err("expected NAME=FAMILY, such as '바탕=Nanum Myeongjo'"),
    }
}

fn parse_limit(text: &str) -> Result<(Limit, u64), String> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=N, such as pages=20000")?;
    let limit = Limit::ALL.iter().find(|limit| limit.name() == name).ok_or_else(|| {
        format!(
            "the limits are {}",
            Vec::from_iter(Limit::ALL.iter().map(|limit| limit.name())).join(", ")
        )
    })?;
    Ok((*limit, value.parse().map_err(|_| "expected a whole number after =")?))
}
