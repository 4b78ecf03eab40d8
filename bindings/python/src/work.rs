//! Running the library's work so that Python stays well.
//!
//! The work runs on a pool of our own while the calling thread waits without the GIL. That thread
//! can then answer Ctrl-C, and the work gets a large stack whichever thread asked for it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;
use std::{process, thread};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::failure::Failure;

/// As much as the command's main thread has.
const STACK_BYTES: usize = 8 << 20;
/// How often a waiting thread looks for Ctrl-C.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);
/// How often a fork looks whether the work has ended, and new work whether the fork has.
const FORK_INTERVAL: Duration = Duration::from_millis(1);

/// How many pieces of work have begun and not ended.
static RUNNING: AtomicUsize = AtomicUsize::new(0);
/// How many threads are about to fork.
static FORKING: AtomicUsize = AtomicUsize::new(0);

/// Does `work` and returns its result. A panic becomes an exception.
///
/// After Ctrl-C the call ends at once. The work goes on to its end, which the limits bound, and its
/// result is dropped.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, Failure> + Send + 'static,
) -> PyResult<T> {
    while FORKING.load(SeqCst) > 0 {
        py.detach(|| thread::sleep(FORK_INTERVAL));
    }
    let pool = pool(py)?;
    let (sender, mut receiver) = mpsc::channel();
    RUNNING.fetch_add(1, SeqCst);
    pool.spawn(move || {
        let result = catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
            Err(Failure::new("internal", crate::command::status::panic_message(&*payload)))
        });
        // Nobody listens if the call was interrupted.
        drop(sender.send(result));
        RUNNING.fetch_sub(1, SeqCst);
    });
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(SIGNAL_INTERVAL)) {
            Ok(result) => return Ok(result?),
            Err(RecvTimeoutError::Timeout) => py.check_signals()?,
            Err(lost) => return Err(Failure::new("internal", lost).into()),
        }
    }
}

/// The pool of this process. A child of `fork` has none of its parent's threads, so it starts its own.
///
/// Holding the GIL here ensures that no fork happens while the lock is held.
fn pool(_gil: Python<'_>) -> PyResult<Arc<ThreadPool>> {
    static POOL: Mutex<Option<(u32, Arc<ThreadPool>)>> = Mutex::new(None);
    let mut known = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, pool)) = known.as_ref().filter(|(owner, _)| *owner == process::id()) {
        return Ok(Arc::clone(pool));
    }
    let pool = ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
    let pool = Arc::new(pool.map_err(|cause| PyRuntimeError::new_err(cause.to_string()))?);
    // Dropping the parent's pool would signal threads that do not exist here.
    std::mem::forget(known.replace((process::id(), Arc::clone(&pool))));
    Ok(pool)
}

/// Holds back new work and waits for the running work to end. Otherwise the child could inherit a
/// font that is half loaded, and wait for ever for the thread that was loading it.
#[pyfunction]
pub fn before_fork(py: Python<'_>) {
    FORKING.fetch_add(1, SeqCst);
    while RUNNING.load(SeqCst) > 0 {
        py.detach(|| thread::sleep(FORK_INTERVAL));
    }
}

/// Lets work go on. In the child, the other threads that were about to fork no longer exist.
#[pyfunction]
pub fn after_fork(in_child: bool) {
    let _ = FORKING.fetch_update(SeqCst, SeqCst, |count| {
        Some(if in_child { 0 } else { count.saturating_sub(1) })
    });
}

/// Lets the tests see what a panic does, since no document is known to cause one.
#[pyfunction]
pub fn panic_on_purpose(py: Python<'_>) -> PyResult<()> {
    run(py, || panic!("on purpose"))
}
