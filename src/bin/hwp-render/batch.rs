//! Converting many documents at once.

use std::fs::{self, File};
use std::io::Write;
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use serde_json::json;

use crate::args::{ConvertArgs, Format};
use crate::console::{self, Progress, counted};
use crate::convert::{self, Converter, Outcome};
use crate::inspect::warnings_json;
use crate::output::{Inputs, Name};
use crate::plan::{self, Source};
use crate::status::{Failure, Status};

/// As much as a main thread has, so that a document does not fare worse in a batch.
const STACK_BYTES: usize = 8 << 20;

/// Converts the inputs into `folder`.
pub fn run(args: &ConvertArgs, folder: &Path) -> Result<Status, Failure> {
    let format = convert::format(args)?;
    let mut sources = plan::sources(&args.inputs, args.batch.files_from.as_deref())?;
    plan::drop_extensions(&mut sources);
    plan::make_distinct(&mut sources);
    let converter = Converter::new(args, format, sources.iter().map(|source| source.path.clone()))?;
    fs::create_dir_all(folder).map_err(|cause| Failure::io("create", folder, &cause))?;
    let mut report = args
        .batch
        .report
        .as_deref()
        .map(|path| Report::create(path, &converter.inputs))
        .transpose()?;
    if sources.is_empty() && !args.load.quiet {
        console::note("warning: the inputs hold no documents");
    }

    let work = |source: Source| {
        let started = Instant::now();
        let name = output_name(args, format, &folder.join(&source.name));
        let outcome = match source.failure {
            None if args.batch.skip_existing && is_done(args, &name) => None,
            None => Some(converter.convert(&source.path, &name)),
            failure => Some(Outcome { failure, ..Outcome::default() }),
        };
        (source.path, outcome, started.elapsed())
    };
    let mut progress = Progress::new(sources.len(), args.load.quiet);
    let (mut status, mut converted, mut skipped, mut failed) = (Status::Done, 0, 0, 0);
    let stopped = in_parallel(sources, args.batch.jobs, work, |(input, outcome, time)| {
        let logged =
            report.as_mut().map_or(Ok(()), |report| report.add(&input, outcome.as_ref(), time));
        let full =
            outcome.iter().flat_map(|outcome| &outcome.failure).any(|failure| failure.disk_full);
        let own =
            progress.advance(|| outcome.map(|outcome| outcome.print(&input, args.load.quiet)));
        match own {
            None => skipped += 1,
            Some(Status::Done) => converted += 1,
            Some(_) => failed += 1,
        }
        status = status.max(own.unwrap_or(Status::Done));
        match logged {
            Err(failure) => ControlFlow::Break(failure),
            Ok(()) if full => ControlFlow::Break(Failure::new(
                "stopped; make room, then resume with --skip-existing",
            )),
            Ok(()) => ControlFlow::Continue(()),
        }
    });
    progress.finish(format!(
        "{} converted, {skipped} skipped, {failed} failed",
        counted(converted, "document")
    ));
    stopped.break_value().map_or(Ok(status), Err)
}

fn output_name(args: &ConvertArgs, format: Format, base: &Path) -> Name {
    let path = base.with_added_extension(format.extension());
    let one_file = format == Format::Pdf || (args.thumbnail.is_some() && args.pages.is_none());
    if one_file { Name::Plain(path) } else { Name::Numbered(path) }
}

/// Whether the file that a document's conversion writes last exists.
fn is_done(args: &ConvertArgs, name: &Name) -> bool {
    name.of_page(args.pages.as_ref().map_or(1, |ranges| ranges.first()), 1).is_file()
}

/// Bounds the threads that draw pages and compress pictures.
pub fn limit_threads(jobs: Option<NonZeroUsize>) {
    if let Some(jobs) = jobs {
        // It fails only if threads cannot be had, which their first use reports.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(jobs.get()).build_global();
    }
}

/// Runs `work` on `jobs` threads, and hands each result to `collect` until that breaks.
///
/// These are threads of their own: one of rayon's, while it waits for a picture, would start
/// on another document, and memory would no longer be bounded by `jobs`.
pub fn in_parallel<T: Send, R: Send, B>(
    items: Vec<T>,
    jobs: Option<NonZeroUsize>,
    work: impl Fn(T) -> R + Sync,
    collect: impl FnMut(R) -> ControlFlow<B>,
) -> ControlFlow<B> {
    limit_threads(jobs);
    let jobs = jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let threads = jobs.min(items.len());
    let queue = Mutex::new(items.into_iter());
    let next = || queue.lock().ok()?.next();
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(threads);
        for _ in 0..threads {
            let (sender, next, work) = (sender.clone(), &next, &work);
            let worker =
                move || std::iter::from_fn(next).all(|item| sender.send(work(item)).is_ok());
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            builder.spawn_scoped(scope, worker).expect("a thread can be started");
        }
        drop(sender);
        results.into_iter().try_for_each(collect)
    })
}

/// The JSON Lines report. Each line is written as its document ends.
struct Report<'a> {
    path: &'a Path,
    /// `None` is standard output.
    file: Option<File>,
}

impl<'a> Report<'a> {
    fn create(path: &'a Path, inputs: &Inputs) -> Result<Self, Failure> {
        if inputs.contains(path) {
            return Err(Failure::usage("the report would overwrite this input").about(path));
        }
        let file = (!console::is_standard(path)).then(|| File::create(path)).transpose();
        Ok(Self { path, file: file.map_err(|cause| Failure::io("write", path, &cause))? })
    }

    /// Adds the line of a document, which has no outcome if it was skipped.
    fn add(
        &mut self,
        input: &Path,
        outcome: Option<&Outcome>,
        time: Duration,
    ) -> Result<(), Failure> {
        let status = match outcome.map(Outcome::status) {
            None => "skipped",
            Some(Status::Done) => "ok",
            Some(Status::Differs) => "lossy",
            Some(Status::Failed | Status::Usage) => "failed",
        };
        let nothing = Outcome::default();
        let Outcome { pages, outputs, warnings, failure } = outcome.unwrap_or(&nothing);
        let line = json!({
            "input": input.to_string_lossy(),
            "status": status,
            "pages": pages,
            "outputs": Vec::from_iter(outputs.iter().map(|path| path.to_string_lossy())),
            "milliseconds": time.as_micros() as f64 / 1000.0,
            "warnings": warnings_json(warnings),
            "error": failure.as_ref().map(Failure::to_string),
        });
        let line = format!("{line}\n");
        let Some(file) = &mut self.file else { return console::print(line) };
        file.write_all(line.as_bytes()).map_err(|cause| Failure::io("write", self.path, &cause))
    }
}
