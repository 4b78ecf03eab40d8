//! The bound on how much work one document's layout may be.
//!
//! The size of a document is no bound by itself: a header is set again on every page, each line
//! looks at every float, and a cell is laid out again whenever its page is. So work is counted in
//! steps, and layout gives up with [`OutOfSteps`] when the limit `layout-steps` is reached.
//!
//! Steps are spent at the few places that all work passes through:
//!
//! | Place | What it counts |
//! |---|---|
//! | `layout::section` | Each attempt at a page. |
//! | `layout::flow::column` | Each column, and each line placed in one. |
//! | `layout::flow::obstacles` | Each look at the floats. |
//! | `layout::inline` | Each paragraph measured, each line broken, and each stretch of text drawn. |
//! | `layout::object` and `layout::table` | Each object and each row laid out. |
//! | `draw::budget` | All else that is drawn. |
//!
//! A new rule that runs inside one of these needs no counting of its own, unless it loops over a
//! list whose length the document chooses.

use std::cell::Cell;

/// The steps are spent. Whatever was laid out so far is thrown away.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OutOfSteps;

/// The result of work that counts against the limit.
pub type Limited<T> = Result<T, OutOfSteps>;

/// A kind of work.
#[derive(Debug, Clone, Copy)]
pub enum Task {
    /// Comparing two things, such as a line with a float or a cell with a zone.
    Comparison,
    /// Copying or parsing one byte.
    Byte,
    /// Unpacking a kilobyte of an embedded file.
    UnpackedKilobyte,
    /// Measuring one character, or taking in one run or stored line of a paragraph.
    Measurement,
    /// Fitting one measured character into a line.
    Fitting,
    /// Copying one float, note or cell that waits for a later column.
    CarriedItem,
    /// Beginning a column, a paragraph, a line, an object or a member of a group.
    Block,
    /// Setting one byte of an equation's script.
    EquationByte,
    /// Finding a glyph in the fonts, shaping it, or drawing it as an outline.
    Glyph,
    /// Adding one letter to a page.
    Letter,
    /// Adding one segment of a path to a page.
    Segment,
    /// Adding any other item to a page.
    Item,
}

impl Task {
    /// The cost of one such task, as measured. A step is about four nanoseconds, or else one byte
    /// of memory that stays in use, whichever makes more steps.
    const fn steps(self) -> u64 {
        match self {
            Self::Comparison => 1,
            Self::Byte | Self::Fitting => 3,
            Self::Measurement | Self::CarriedItem => 16,
            Self::Letter => 36,
            Self::Segment => 60,
            Self::Block | Self::EquationByte => 100,
            Self::Item => 200,
            Self::UnpackedKilobyte => 256,
            Self::Glyph => 800,
        }
    }
}

/// The steps that are left.
pub struct Work(Cell<u64>);

impl Work {
    pub fn new(limit: u64) -> Self {
        Self(Cell::new(limit))
    }

    /// Counts some number of each of several tasks, and fails if they go past the limit.
    #[inline]
    pub fn spend<const N: usize>(&self, tasks: [(Task, usize); N]) -> Limited<()> {
        let costs = tasks.map(|(task, count)| task.steps().saturating_mul(count as u64));
        let cost = costs.into_iter().fold(0, u64::saturating_add);
        self.0.set(self.0.get().checked_sub(cost).ok_or(OutOfSteps)?);
        Ok(())
    }
}
