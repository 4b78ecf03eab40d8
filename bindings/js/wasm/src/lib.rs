//! hwp-render as a WebAssembly module, for the JavaScript package in the folder above.
//!
//! JavaScript writes a [request](request::Request) into the memory of the module and
//! reads a [reply](reply::Reply) back. One instance holds one document, so dropping the instance
//! releases all of that document's memory, and a panic harms no other document.

mod exports;
mod reply;
mod request;
mod session;
