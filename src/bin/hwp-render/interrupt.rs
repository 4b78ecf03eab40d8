//! Ending on Ctrl-C or SIGTERM without leaving a temporary file or half a line of the report.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError, RwLock, RwLockReadGuard};

/// Shared by the steps that must not be cut in two. A signal takes it whole and never returns it.
static GATE: RwLock<()> = RwLock::new(());
static TEMPORARY_FILES: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// Makes a signal wait until the result is dropped. A thread must not hold two of these, nor
/// write to a pipe while it holds one: a reader that has stalled would keep the process alive.
pub fn postpone() -> RwLockReadGuard<'static, ()> {
    GATE.read().unwrap_or_else(PoisonError::into_inner)
}

fn temporary_files() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    TEMPORARY_FILES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this exists, a signal deletes the file.
pub struct Cleanup(PathBuf);

impl Cleanup {
    pub fn new(path: &Path) -> Self {
        temporary_files().insert(path.into());
        Self(path.into())
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        temporary_files().remove(&self.0);
    }
}

/// Waits for the steps that must not be cut in two, lets no other begin, and deletes the temporary files.
#[cfg(any(unix, windows))]
fn clean_up() {
    std::mem::forget(GATE.write());
    for path in temporary_files().iter() {
        let _ = std::fs::remove_file(path);
    }
}

/// Starts the thread that waits for a signal, cleans up, and lets the signal end the process.
#[cfg(unix)]
pub fn watch() {
    use signal_hook::consts::{SIGINT, SIGTERM};

    let wanted = [SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal));
    let Ok(mut signals) = signal_hook::iterator::Signals::new(wanted) else { return };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            clean_up();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
}

/// Starts the thread that waits for Ctrl-C or Ctrl-Break, cleans up, and ends the process.
#[cfg(windows)]
pub fn watch() {
    /// The exit code of a program that Ctrl-C has ended, which Windows calls `STATUS_CONTROL_C_EXIT`.
    const INTERRUPTED: u32 = 0xC000_013A;

    // If the handler cannot be set, Ctrl-C still ends the process, though without cleaning up.
    let _ = ctrlc::set_handler(|| {
        clean_up();
        std::process::exit(INTERRUPTED.cast_signed());
    });
}

#[cfg(not(any(unix, windows)))]
pub fn watch() {}

/// Whether the parent asked that a signal be ignored, as a shell does for a job in the background.
/// Only Linux tells this without unsafe code.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u64::from_str_radix(mask.trim(), 16).ok());
    mask.is_some_and(|mask| mask & (1 << (signal - 1)) != 0)
}
