//! The functions that JavaScript calls. `src/engine.ts` is the other side.
//!
//! A message in either direction is a header, which is JSON, and a body of bytes that may be empty.

// Rust counts `no_mangle` as unsafe because two symbols could get the same name. These names occur
// nowhere else in the module. There is no unsafe block: Rust only hands out the addresses of its own
// buffers, and JavaScript reads and writes them while no Rust code runs.
#![allow(unsafe_code)]

use std::cell::RefCell;
use std::sync::Once;

use crate::reply::{Failure, Reply};
use crate::session::Session;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
    static HEADER: RefCell<Vec<u8>> = RefCell::default();
    static BODY: RefCell<Vec<u8>> = RefCell::default();
}

/// Makes room for a request, which the caller then writes at the two addresses.
#[unsafe(no_mangle)]
pub extern "C" fn hwp_reserve(header_length: usize, body_length: usize) {
    // A panic ends in a trap. Its message is left as the reply, for the caller to read afterwards.
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        std::panic::set_hook(Box::new(|panic| publish(Failure::internal(panic).into())));
    });
    HEADER.set(vec![0; header_length]);
    BODY.set(vec![0; body_length]);
}

/// Replaces the request with its reply.
#[unsafe(no_mangle)]
pub extern "C" fn hwp_respond() {
    let outcome = match serde_json::from_slice(&HEADER.take()) {
        Ok(request) => SESSION.with_borrow_mut(|session| session.respond(request, BODY.take())),
        Err(cause) => Err(Failure::usage(format!("an option is not valid: {cause}"))),
    };
    publish(outcome.unwrap_or_else(Reply::from));
}

fn publish(reply: Reply) {
    HEADER.set(reply.header.to_string().into_bytes());
    BODY.set(reply.body);
}

#[unsafe(no_mangle)]
pub extern "C" fn hwp_header_address() -> *mut u8 {
    HEADER.with_borrow_mut(Vec::as_mut_ptr)
}

#[unsafe(no_mangle)]
pub extern "C" fn hwp_header_length() -> usize {
    HEADER.with_borrow(Vec::len)
}

#[unsafe(no_mangle)]
pub extern "C" fn hwp_body_address() -> *mut u8 {
    BODY.with_borrow_mut(Vec::as_mut_ptr)
}

#[unsafe(no_mangle)]
pub extern "C" fn hwp_body_length() -> usize {
    BODY.with_borrow(Vec::len)
}
