"""Threads, forks and Ctrl-C."""

import multiprocessing
import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import hwp_render
import pytest

# It only keeps a test that fails from waiting for ever.
PATIENCE = 300


def pdf_of(source, fonts=None):
    return hwp_render.open(source, fonts=fonts).to_pdf()


def test_threads_may_share_a_document(sample):
    document = hwp_render.open(sample)
    with ThreadPoolExecutor(8) as threads:
        assert set(threads.map(lambda _: document.to_pdf(), range(16))) == {pdf_of(sample)}


@pytest.fixture
def at_release_of_the_gil():
    """Runs a function on another thread, which can go on only once this one lets go of the GIL."""
    interval, threads = sys.getswitchinterval(), []

    def arrange(function):
        ready = threading.Event()
        threads.append(threading.Thread(target=lambda: ready.wait() and function()))
        threads[-1].start()
        sys.setswitchinterval(PATIENCE)
        ready.set()

    yield arrange
    sys.setswitchinterval(interval)
    for thread in threads:
        thread.join()


def test_other_threads_run_during_the_work(long_document, at_release_of_the_gil):
    document, events = hwp_render.open(long_document), []
    at_release_of_the_gil(lambda: events.append("other thread"))
    events.append(len(document.pages) > 100)
    assert events == ["other thread", True]


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
def test_ctrl_c_ends_a_call_before_its_work_is_done(long_document, sample, at_release_of_the_gil):
    document = hwp_render.open(long_document)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    at_release_of_the_gil(lambda: os.kill(os.getpid(), signal.SIGINT))
    results = []
    with pytest.raises(KeyboardInterrupt):
        # `extend` runs no Python code between the native call and keeping its result, so a call
        # that ignored the signal would leave one.
        results.extend(map(document._native.layout, *[[value] for value in (*document._settings, None)]))
    signal.signal(signal.SIGINT, previous)
    assert results == [] and pdf_of(sample).startswith(b"%PDF")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks")
@pytest.mark.filterwarnings("ignore:.*multi-threaded")
def test_a_forked_child_works_although_its_parent_was_busy(sample, long_document):
    fonts = hwp_render.Fonts(system=False)
    expected = pdf_of(sample, fonts)
    with ThreadPoolExecutor(1) as threads:
        busy = threads.submit(pdf_of, long_document)
        with multiprocessing.get_context("fork").Pool(2) as children:
            assert children.starmap_async(pdf_of, [(sample, fonts)] * 4).get(PATIENCE) == [expected] * 4
        assert busy.result(PATIENCE).startswith(b"%PDF")
