//! Checks of the readers against real documents, when the corpus is there.
