//! From the library's errors to Python's exceptions.

use hwp_render::{Error, Limit};
use pyo3::prelude::*;

/// What went wrong, in a form that any thread can make.
pub struct Failure {
    /// The name that the batch report gives to its kind.
    pub kind: &'static str,
    pub message: String,
    pub limit: Option<Limit>,
}

impl Failure {
    pub fn new(kind: &'static str, message: impl ToString) -> Self {
        Self { kind, message: message.to_string(), limit: None }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let limit = match error {
            Error::LimitExceeded { limit, .. } => Some(limit),
            _ => None,
        };
        Self { limit, ..Self::new(crate::command::names::error(&error), error) }
    }
}

impl From<Failure> for PyErr {
    fn from(Failure { kind, message, limit }: Failure) -> Self {
        Python::attach(|py| {
            let arguments = (kind, message, limit.map(Limit::name));
            let made = py
                .import("hwp_render._errors")
                .and_then(|errors| errors.call_method1("error_of_kind", arguments));
            made.map_or_else(|error| error, PyErr::from_value)
        })
    }
}
