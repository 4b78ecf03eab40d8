//! The report of a batch.

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use percent_encoding::{AsciiSet, CONTROLS, percent_encode};
use serde_json::json;

use super::convert::Outcome;
use super::inspect::warnings_json;
use super::output::{self, Inputs};
use super::status::{Failure, Status};
use super::{console, interrupt, names};

/// The JSON Lines report. Each line is written as its document ends.
pub struct Report<'a> {
    path: &'a Path,
    /// `None` is standard output.
    file: Option<File>,
    /// Whether it is an ordinary file, to which a write cannot stall.
    on_disk: bool,
}

impl<'a> Report<'a> {
    /// Opens the report, and keeps its earlier lines if `append` is set.
    pub fn create(path: &'a Path, append: bool, inputs: &Inputs) -> Result<Self, Failure> {
        if inputs.contains(path) {
            return Err(Failure::usage("the report would overwrite this input").about(path));
        }
        let open = || match append || output::descriptor(path).is_some() {
            true => File::options().create(true).append(true).open(path),
            false => File::create(path),
        };
        let file = (!output::is_standard_output(path)).then(open).transpose();
        let file = file.map_err(|cause| Failure::io("write", path, &cause))?;
        Ok(Self { path, file, on_disk: path.is_file() })
    }

    /// Adds the line of a document, which has no outcome if it was skipped.
    pub fn add(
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
            "input_bytes": lossless(input),
            "status": status,
            "pages": pages,
            "outputs": Vec::from_iter(outputs.iter().map(|path| path.to_string_lossy())),
            "outputs_bytes": Vec::from_iter(outputs.iter().map(|path| lossless(path))),
            "milliseconds": time.as_micros() as f64 / 1000.0,
            "warnings": warnings_json(warnings),
            "error": failure.as_ref().map(Failure::to_string),
            "error_kind": failure.as_ref().map(|failure| names::failure_kind(failure.kind)),
        });
        let line = format!("{line}\n");
        let Some(file) = &mut self.file else { return console::print(line) };
        let _whole = self.on_disk.then(interrupt::postpone);
        file.write_all(line.as_bytes()).map_err(|cause| Failure::io("write", self.path, &cause))
    }
}

/// The bytes of a path, percent-encoded, if it is not UTF-8 and so cannot be a JSON string.
fn lossless(path: &Path) -> Option<String> {
    const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');
    let bytes = path.as_os_str().as_encoded_bytes();
    path.to_str().is_none().then(|| percent_encode(bytes, ESCAPED).to_string())
}
