//! Working on several documents at once.

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::sync::{Mutex, mpsc};
use std::thread;

use rayon::ThreadPoolBuilder;

/// As much as a main thread has, so that a document does not fare worse in a batch.
const STACK_BYTES: usize = 8 << 20;

/// Runs `work` with a stack of [`STACK_BYTES`]. On Windows the main thread has only one or two megabytes.
pub fn with_full_stack<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    if !cfg!(windows) {
        return work();
    }
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        let worker = builder.spawn_scoped(scope, work).expect("a thread can be started");
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Starts the threads that draw the pages of one document. This thread is one of them.
pub fn share_work(jobs: Option<NonZeroUsize>) {
    start(pool(jobs).use_current_thread());
}

fn pool(jobs: Option<NonZeroUsize>) -> ThreadPoolBuilder {
    ThreadPoolBuilder::new().num_threads(jobs.map_or(0, NonZeroUsize::get))
}

fn start(pool: ThreadPoolBuilder) {
    // It fails only if threads cannot be had, which their first use reports.
    let _ = pool.build_global();
}

/// Runs `work` on `jobs` threads, and hands each result to `collect` until that breaks.
///
/// These are threads of their own: one of rayon's, while it waits for a picture, would start
/// on another document, and memory would no longer be bounded by `jobs`.
pub fn in_parallel<T: Send, R: Send, B>(
    items: Vec<T>,
    jobs: Option<NonZeroUsize>,
    work: impl Fn(T) -> R + Sync,
    collect: impl FnMut(R) -> ControlFlow<B>,
) -> ControlFlow<B> {
    start(pool(jobs));
    let jobs = jobs.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let threads = jobs.min(items.len());
    let queue = Mutex::new(items.into_iter());
    let next = || queue.lock().ok()?.next();
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(threads);
        for _ in 0..threads {
            let (sender, next, work) = (sender.clone(), &next, &work);
            let worker =
                move || std::iter::from_fn(next).all(|item| sender.send(work(item)).is_ok());
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            builder.spawn_scoped(scope, worker).expect("a thread can be started");
        }
        drop(sender);
        results.into_iter().try_for_each(collect)
    })
}
