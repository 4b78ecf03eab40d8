//! Messages and progress on standard error, and results on standard output.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use hwp_render::Warning;

use super::status::Failure;

/// Returns to the start of the terminal's line and clears it. The classic console of Windows would
/// print the escape sequence, so there the progress bar is overwritten with spaces.
const CLEAR_LINE: &str = if cfg!(windows) {
    "\r                                                  \r"
} else {
    "\r\x1b[K"
};

/// Whether a path stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What an input is called in messages.
pub fn name(input: &Path) -> Cow<'_, str> {
    if is_standard(input) { "standard input".into() } else { input.to_string_lossy() }
}

/// Text from a document or a file name, with nothing in it that a terminal would obey.
pub fn inert(text: impl Display) -> String {
    let mut inert = String::new();
    for c in text.to_string().chars() {
        if c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            inert.extend(c.escape_default());
        } else {
            inert.push(c);
        }
    }
    inert
}

/// Prints one line on standard error. If that is closed, there is nobody left to tell.
pub fn note(message: impl Display) {
    let _ = io::stderr().write_all((inert(message) + "\n").as_bytes());
}

pub fn error(failure: &Failure) {
    note(format_args!("error: {failure}"));
}

pub fn warnings(input: &Path, warnings: &[Warning]) {
    for warning in warnings {
        note(format_args!("warning: {}: {warning}", name(input)));
    }
}

/// Writes to standard output. A reader that has had enough is no failure.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    match out.write_all(bytes.as_ref()).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::io("write to", "standard output".as_ref(), &cause))
        }
        _ => Ok(()),
    }
}

/// `count` of `noun`, in the singular or the plural.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A progress bar, which shows only on a terminal.
pub struct Progress {
    visible: bool,
    done: usize,
    total: usize,
}

impl Progress {
    const WIDTH: usize = 30;

    pub fn new(total: usize, quiet: bool) -> Self {
        let progress = Self { visible: !quiet && io::stderr().is_terminal(), done: 0, total };
        progress.draw();
        progress
    }

    /// Counts one document, with the bar out of the way of what `report` prints.
    pub fn advance<T>(&mut self, report: impl FnOnce() -> T) -> T {
        self.write(CLEAR_LINE);
        let result = report();
        self.done += 1;
        self.draw();
        result
    }

    /// Replaces the bar with a summary.
    pub fn finish(self, summary: impl Display) {
        self.write(&format!("{CLEAR_LINE}{summary}\n"));
    }

    fn draw(&self) {
        let bar = "#".repeat(Self::WIDTH * self.done / self.total.max(1));
        self.write(&format!("[{bar:<0$}] {1}/{2}", Self::WIDTH, self.done, self.total));
    }

    fn write(&self, text: &str) {
        if self.visible {
            let _ = io::stderr().write_all(text.as_bytes());
        }
    }
}
