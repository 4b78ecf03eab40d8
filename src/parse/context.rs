//! What every reader keeps while it reads: warnings, and the running cost.

use std::cell::{Cell, RefCell};

use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::warning::{Warning, WarningKind};

/// About the memory that one record or element takes.
pub const BYTES_PER_ELEMENT: usize = 32;
/// More warnings than this about one file tell its owner nothing new.
const MAX_WARNINGS: usize = 100;

/// The warnings and the budget of one reading.
///
/// Going past a limit is sticky: every later request is refused, so readers
/// unwind quickly with whatever they have, and [`Context::finish`] reports it.
pub struct Context {
    pub limits: Limits,
    spent: [Cell<u64>; Limit::ALL.len()],
    exceeded: Cell<Option<Limit>>,
    warnings: RefCell<Vec<Warning>>,
}

impl Context {
    pub fn new(limits: Limits) -> Self {
        Self {
            limits,
            spent: Default::default(),
            exceeded: Cell::new(None),
            warnings: RefCell::default(),
        }
    }

    /// Counts `amount` against `limit`, and tells whether reading may go on.
    pub fn spend(&self, limit: Limit, amount: usize) -> bool {
        let spent = &self.spent[limit as usize];
        spent.set(spent.get().saturating_add(amount as u64));
        if spent.get() > self.limits.get(limit) {
            self.exceed(limit);
        }
        self.goes_on()
    }

    /// Counts a value of type `T` as the elements that would take as much memory, since a
    /// short element can stand for a large value.
    pub fn spend_on<T>(&self) -> bool {
        self.spend(Limit::Elements, size_of::<T>().div_ceil(BYTES_PER_ELEMENT))
    }

    /// Whether the document is still within all limits.
    pub fn goes_on(&self) -> bool {
        self.exceeded.get().is_none()
    }

    /// How much of `limit` is left.
    pub fn left(&self, limit: Limit) -> u64 {
        match self.exceeded.get() {
            Some(_) => 0,
            None => self.limits.get(limit).saturating_sub(self.spent[limit as usize].get()),
        }
    }

    /// Records that the document goes past `limit`.
    pub fn exceed(&self, limit: Limit) {
        self.exceeded.set(self.exceeded.get().or(Some(limit)));
    }

    /// Reads something that lies inside the thing being read, unless that is too deep.
    pub fn nested<T: Default>(&self, read: impl FnOnce() -> T) -> T {
        let value = if self.spend(Limit::Nesting, 1) { read() } else { T::default() };
        let depth = &self.spent[Limit::Nesting as usize];
        depth.set(depth.get() - 1);
        value
    }

    /// Warns that a part of the file is lost.
    pub fn damaged(&self, message: impl Into<String>) {
        self.warn(WarningKind::Damaged, message);
    }

    /// Warns that the part called `name` cannot be read to its end.
    pub fn cut_short(&self, name: &str) {
        self.damaged(format!("{name} is damaged, and some or all of it is left out"));
    }

    /// Warns, once for each wording.
    pub fn warn(&self, kind: WarningKind, message: impl Into<String>) {
        let warning = Warning::new(kind, message);
        let mut warnings = self.warnings.borrow_mut();
        if warnings.len() < MAX_WARNINGS && !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// The warnings, or the first limit that was passed.
    pub fn finish(self) -> Result<Vec<Warning>, Error> {
        match self.exceeded.get() {
            Some(limit) => Err(self.limits.exceeded(limit)),
            None => Ok(self.warnings.into_inner()),
        }
    }
}
