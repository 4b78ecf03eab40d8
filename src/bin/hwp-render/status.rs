//! How a run ends.

use std::any::Any;
use std::fmt::{self, Display};
use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::path::Path;

/// An exit status. When several apply, the greatest is reported.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Done,
    /// `compare` found differences, or `--strict` a loss.
    Differs,
    Failed,
    Usage,
}

impl Status {
    pub fn exit_code(self) -> u8 {
        match self {
            Status::Done => 0,
            Status::Failed => 1,
            Status::Usage => 2,
            Status::Differs => 3,
        }
    }
}

/// The kind of a failure, for programs that read the report.
#[derive(Debug, Clone, Copy)]
pub enum Kind {
    /// An error of the library, by its name in JSON.
    Library(&'static str),
    Io,
    Strict,
    NoSuchPage,
    Internal,
    Other,
}

/// Why a document, or the whole run, came to nothing.
#[derive(Debug)]
pub struct Failure {
    pub status: Status,
    pub kind: Kind,
    message: String,
    /// There is no room to write in, so going on to other documents is futile.
    pub disk_full: bool,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self {
            status: Status::Failed,
            kind: Kind::Other,
            message: message.to_string(),
            disk_full: false,
        }
    }

    pub fn usage(message: impl Display) -> Self {
        Self::new(message).with_status(Status::Usage)
    }

    /// A failure to do `action`, such as "write", to a file.
    pub fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        use io::ErrorKind::{QuotaExceeded, StorageFull};
        let text = cause.to_string();
        let reason = text.split(" (os error").next().unwrap_or_default().to_lowercase();
        let failure =
            Self::new(format!("cannot {action} {}: {reason}", path.display())).with_kind(Kind::Io);
        Self { disk_full: matches!(cause.kind(), StorageFull | QuotaExceeded), ..failure }
    }

    pub fn with_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub fn with_status(self, status: Status) -> Self {
        Self { status, ..self }
    }

    /// Adds a detail to the message.
    pub fn adding(self, detail: impl Display) -> Self {
        Self { message: format!("{}: {detail}", self.message), ..self }
    }

    /// Names the document that failed.
    pub fn about(self, input: &Path) -> Self {
        Self { message: format!("{}: {}", super::console::name(input), self.message), ..self }
    }
}

impl From<hwp_render::Error> for Failure {
    fn from(error: hwp_render::Error) -> Self {
        use hwp_render::Error::{LimitExceeded, PasswordRequired};
        Self::new(match &error {
            PasswordRequired => format!("{error}; use --password-file or HWP_RENDER_PASSWORD"),
            LimitExceeded { limit, .. } => format!("{error}; raise it with --limit {limit}=N"),
            _ => error.to_string(),
        })
        .with_kind(Kind::Library(super::names::error(&error)))
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// Keeps panics off the terminal, where [`catch_panic`] reports them in one line,
/// unless a backtrace is asked for.
pub fn record_panics() {
    if std::env::var_os("RUST_BACKTRACE").is_none() {
        panic::set_hook(Box::new(|_| {}));
    }
}

/// Turns a panic into a failure, so that it costs only the work at hand.
pub fn catch_panic<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        Err(Failure::new(panic_message(&*payload)).with_kind(Kind::Internal))
    })
}

/// What to tell the user of a panic that carried `payload`.
pub fn panic_message(payload: &(dyn Any + Send)) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let text = text.or(payload.downcast_ref().copied()).unwrap_or("unknown cause");
    format!("internal error ({text}); please report it, with the document")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_failure() {
        let failure = catch_panic::<()>(|| panic!("index {}", 7)).unwrap_err();
        assert_eq!(failure.status, Status::Failed);
        assert!(failure.to_string().starts_with("internal error (index 7)"));
    }
}
