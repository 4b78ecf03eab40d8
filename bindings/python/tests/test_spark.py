"""Converting on a real Spark cluster of two executor processes on this machine.

    pytest bindings/python -m spark -s

It uses the corpus if that is there, and else copies of the sample.
"""

import os
import shutil
import signal
import sys
import threading
import time
from collections import Counter
from pathlib import Path

import hwp_render
import pytest

pytestmark = pytest.mark.spark

# It only keeps a test that fails from waiting for ever.
PATIENCE = 1800


@pytest.fixture
def spark(tmp_path, monkeypatch):
    import pyspark

    # The workers of a local cluster run their executors from this installation.
    monkeypatch.setenv("SPARK_HOME", pyspark.__path__[0])
    monkeypatch.setenv("SPARK_SCALA_VERSION", "2.13")
    monkeypatch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
    monkeypatch.setenv("SPARK_WORKER_DIR", str(tmp_path / "workers"))
    monkeypatch.setenv("PYSPARK_PYTHON", sys.executable)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.master.rest.enabled": "false",
        "spark.sql.warehouse.dir": str(tmp_path / "warehouse"),
    }
    session = pyspark.sql.SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings).getOrCreate()
    yield session
    session.stop()


@pytest.fixture
def archive(sample, tmp_path):
    folder = tmp_path / "[2026] 문서"
    corpus = Path(os.environ.get("HWP_CORPUS", sample.parents[2] / "shared" / "corpus"))
    if (corpus / "index.tsv").is_file():
        shutil.copytree(corpus, folder, ignore=shutil.ignore_patterns("reference"))
    else:
        print(f"SKIPPED the corpus, which is not at {corpus}; copies of the sample stand in")
        folder.mkdir()
        for number in range(400):
            shutil.copy(sample, folder / f"{number}.hwp")
    (folder / "extra").mkdir()
    shutil.copy(sample, folder / "extra" / "보고서 100%.HWP")
    (folder / "extra" / "cut.hwp").write_bytes(sample.read_bytes()[:1500])
    (folder / "extra" / "page.hwpx").write_text("<html>Please log in</html>")
    return folder


def executors_below(process):
    """The ids of the executors among the descendants of `process`, which are therefore our own."""
    found = []
    for children in Path(f"/proc/{process}/task").glob("*/children"):
        for child in children.read_text().split():
            is_executor = b"CoarseGrainedExecutorBackend" in Path(f"/proc/{child}/cmdline").read_bytes()
            found += [int(child)] if is_executor else executors_below(child)
    return found


def test_a_run_survives_bad_documents_and_a_lost_executor(spark, archive, sample, tmp_path):
    from hwp_render.spark import convert

    out_dir, executors = tmp_path / "out", []

    def end_an_executor():
        deadline = time.monotonic() + PATIENCE
        while len(list(out_dir.rglob("*.pdf"))) < 30 and time.monotonic() < deadline:
            time.sleep(0.1)
        executors.extend(executors_below(os.getpid()))
        os.kill(executors[0], signal.SIGKILL)

    threading.Thread(target=end_an_executor, daemon=True).start()
    started = time.monotonic()
    rows = convert(spark, archive, out_dir).collect()
    print(f"{Counter(row.status for row in rows)} in {time.monotonic() - started:.0f} s")
    assert len(executors) == 2

    suffixes = (".hwp", ".hwpx", ".hml", ".hwt", ".hwtx", ".owpml")
    inputs = [path for path in archive.rglob("*") if path.suffix.lower() in suffixes]
    assert sorted(row.input for row in rows) == sorted(f"file:{path}" for path in inputs)
    failed = {Path(row.input).name: row.error_kind for row in rows if row.status == "failed"}
    assert (failed.pop("cut.hwp"), failed.pop("page.hwpx")) == ("truncated", "unknown-format")
    assert set(failed.values()) <= {"password-required", "unsupported-password", "drm"}

    def files():
        return {path: path.stat().st_mtime_ns for path in out_dir.rglob("*") if path.is_file()}

    written = files()
    done = [Path(row.input.removeprefix("file:")) for row in rows if row.status != "failed"]
    assert set(written) == {out_dir / f"{path.relative_to(archive)}.pdf" for path in done}
    assert all(path.read_bytes().rstrip().endswith(b"%%EOF") for path in written)
    report = out_dir / "extra" / "보고서 100%.HWP.pdf"
    assert report.read_bytes() == hwp_render.open(sample, fonts=hwp_render.Fonts(system=False)).to_pdf()

    report.unlink()
    again = convert(spark, archive, out_dir)
    assert [row.outputs for row in again.where("status = 'ok'").collect()] == [[str(report)]]
    assert {**files(), report: written[report]} == written

    small = convert(spark, archive / "extra", tmp_path / "small", format="md", largest_file=2000).collect()
    assert sorted(row.error_kind for row in small) == ["limit-exceeded", "truncated", "unknown-format"]
