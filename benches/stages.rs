//! Times each stage of rendering.
//!
//!     cargo bench                    generated documents, each at two sizes ten times apart
//!     cargo bench -- FOLDER          every document in a folder, and their total

#[expect(unused, reason = "the tests use the rest of the builder")]
#[path = "../tests/suite/builder/mod.rs"]
mod builder;

use std::error::Error;
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use builder::*;
use hwp_render::{Document, Fonts, PdfOptions, PngOptions};

const STAGES: [&str; 5] = ["read", "layout", "pdf", "svg", "png"];
/// The argument with which this program measures memory for itself.
const MEMORY: &str = "--memory";
const SENTENCE: &str =
    "우리나라의 공공기관은 2026년에도 많은 문서를 HWP 형식으로 만들고 보관한다. ";

/// The time of each stage.
type Times = [Duration; STAGES.len()];

/// A kind of document, by its name, its smaller size and how to make it.
type Kind = (&'static str, usize, fn(usize) -> Doc);

const KINDS: [Kind; 5] = [
    ("pages of text", 20, |pages| Doc::new().with_all(vec![SENTENCE.repeat(10); pages * 4])),
    ("table rows", 1000, |rows| {
        let rows = (0..rows).map(|row| [row.to_string(), "항목".into(), "1,234".into()]);
        Doc::new().with(table(rows).split(Split::InsideCells).header_rows(1))
    }),
    ("pages in one cell", 50, |pages| {
        let only = paras(vec![SENTENCE; pages * 40]);
        Doc::new().with(table([[only]]).split(Split::InsideCells))
    }),
    ("sentences in one paragraph", 500, |count| Doc::new().with(SENTENCE.repeat(count))),
    ("equations", 300, |count| {
        let script = |n| format!("x = {{-b +- sqrt {{b^2 - {n} ac}}}} over {{2a}}");
        Doc::new().with_all((0..count).map(|n| equation(&script(n), 0, 0)))
    }),
];

fn main() -> Result<(), Box<dyn Error>> {
    let fonts = Fonts::default();
    if std::env::args().any(|word| word == MEMORY) {
        return report_memory(&fonts);
    }
    let heads = STAGES.map(|stage| format!("{stage:>9}")).concat();
    println!("pages{heads}  (milliseconds; PNG at 96 dpi)");
    match std::env::args().skip(1).find(|word| !word.starts_with("--")) {
        Some(folder) => time_folder(Path::new(&folder), &fonts),
        None => time_generated(&fonts),
    }
}

fn time_generated(fonts: &Fonts) -> Result<(), Box<dyn Error>> {
    for (name, size, make) in KINDS {
        let files = [size, size * 10].map(|size| make(size).hwpx());
        let (pages, small) = best_of_three(&files[0], fonts)?;
        print(pages, small, &format!("{size} {name}"));
        let (pages, large) = best_of_three(&files[1], fonts)?;
        let to_pdf = |times: Times| times[..3].iter().sum::<Duration>();
        let growth = to_pdf(large).div_duration_f64(to_pdf(small));
        print(pages, large, &format!("{} {name}: {growth:.1} times as long to PDF", size * 10));
        if let [Some(small), Some(large)] = files.map(|file| peak_megabytes(&file)) {
            println!(
                "{:52}{small:.0} and {large:.0} MB: {:.1} times the memory",
                "",
                large / small
            );
        }
    }
    Ok(())
}

/// The peak memory of a fresh process that converts `file` to PDF, where the system tells it.
fn peak_megabytes(file: &[u8]) -> Option<f64> {
    let mut command = Command::new(std::env::current_exe().ok()?);
    let mut child =
        command.arg(MEMORY).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    child.stdin.take()?.write_all(file).ok()?;
    let status = String::from_utf8(child.wait_with_output().ok()?.stdout).ok()?;
    let kibibytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kibibytes.parse::<f64>().ok()? * 1024.0 / 1e6)
}

/// Converts standard input, and prints Linux's account of this process.
fn report_memory(fonts: &Fonts) -> Result<(), Box<dyn Error>> {
    let mut file = Vec::new();
    std::io::stdin().read_to_end(&mut file)?;
    Document::from_bytes(file)?.layout(fonts)?.to_pdf(&PdfOptions::new())?;
    print!("{}", std::fs::read_to_string("/proc/self/status").unwrap_or_default());
    Ok(())
}

fn time_folder(folder: &Path, fonts: &Fonts) -> Result<(), Box<dyn Error>> {
    let mut paths =
        folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    paths.retain(|path| path.is_file());
    paths.sort();
    let (mut all_pages, mut total) = (0, Times::default());
    for path in paths {
        match once(&std::fs::read(&path)?, fonts) {
            Ok((pages, times)) => {
                print(pages, times, &path.display().to_string());
                all_pages += pages;
                total = std::array::from_fn(|stage| total[stage] + times[stage]);
            }
            Err(error) => eprintln!("{}: {error}", path.display()),
        }
    }
    print(all_pages, total, "in all");
    Ok(())
}

fn best_of_three(file: &[u8], fonts: &Fonts) -> Result<(usize, Times), hwp_render::Error> {
    let runs = [once(file, fonts)?, once(file, fonts)?, once(file, fonts)?];
    let best = |stage: usize| runs.iter().map(|(_, times)| times[stage]).min().unwrap_or_default();
    Ok((runs[0].0, std::array::from_fn(best)))
}

/// Renders a file to every format, and returns its page count and the times.
fn once(file: &[u8], fonts: &Fonts) -> Result<(usize, Times), hwp_render::Error> {
    let mut start = Instant::now();
    let mut lap = || std::mem::replace(&mut start, Instant::now()).elapsed();
    let document = Document::from_bytes(file)?;
    let read = lap();
    let pages = document.layout(fonts)?;
    let layout = lap();
    std::hint::black_box(pages.to_pdf(&PdfOptions::new())?);
    let pdf = lap();
    pages.iter().for_each(|page| drop(std::hint::black_box(page.to_svg())));
    let svg = lap();
    for page in pages.iter() {
        std::hint::black_box(page.to_png(&PngOptions::dpi(96.0))?);
    }
    Ok((pages.len(), [read, layout, pdf, svg, lap()]))
}

fn print(pages: usize, times: Times, name: &str) {
    let columns = times.map(|time| format!("{:9.1}", time.as_secs_f64() * 1000.0)).concat();
    println!("{pages:5}{columns}  {name}");
}
