"""Converting an archive on a Spark cluster. It needs the extra `hwp-render[spark]`."""

import errno
import os
import re
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from pyspark import StorageLevel
from pyspark.sql import DataFrame, Row, SparkSession, functions

from . import _document
from ._errors import Error
from ._fonts import Fonts

__all__ = ["convert"]

Format = Literal["pdf", "md", "json"]

_DOCUMENTS = "*.{[hH][wW][pPtT],[hH][wW][pPtT][xX],[hH][mM][lL],[oO][wW][pP][mM][lL]}"
_REPORT = (
    "input string, status string, pages int, outputs array<string>, milliseconds double, "
    "warnings array<struct<kind string, message string, page int>>, error string, error_kind string"
)
# The folder within the output folder in which files are written before they get their names.
_UNFINISHED = ".unfinished"
# These say that one output cannot have its name, not that the disk is full or gone.
_FAULTS_OF_ONE_NAME = {errno.ENAMETOOLONG, errno.EEXIST, errno.EISDIR, errno.ENOTDIR, errno.EINVAL, errno.EILSEQ}
_SCHEME_AND_HOST = re.compile(r"^[a-zA-Z][a-zA-Z0-9+.-]+:(//[^/]*)?")


def convert(
    spark: SparkSession,
    source: str | os.PathLike[str],
    out_dir: str | os.PathLike[str],
    *,
    format: Format = "pdf",
    tagged: bool = False,
    standard: Literal["a-2b", "ua-1"] | None = None,
    password: str | None = None,
    fonts: Fonts | None = None,
    limits: Mapping[str, int] | None = None,
    largest_file: int = 512 << 20,
) -> DataFrame:
    """Converts every document in and under a folder, and returns a row for each when all are done.

    `source/a/b.hwp` becomes `out_dir/a/b.hwp.pdf`. An output appears whole or not at all, and a
    document whose output exists is skipped, so a run that was cut short can simply be repeated.

    Args:
        source: A folder that Spark can read, such as `/archive` or `s3a://bucket/archive`.
        out_dir: A folder that the driver and all workers have mounted at this path.
        fonts: By default only the bundled ones, so that all workers give the same pages.
        largest_file: A file of more bytes fails without being read.

    Returns:
        The fields of the command's batch report: `input`, `status` ("ok", "skipped" or "failed"),
        `pages`, `outputs`, `milliseconds`, `warnings`, `error` and `error_kind`.
    """
    if format not in ("pdf", "md", "json") or standard not in (None, "a-2b", "ua-1"):
        raise ValueError('the formats are "pdf", "md" and "json", and the standards "a-2b" and "ua-1"')
    if "://" in os.fspath(out_dir):
        raise ValueError("out_dir must be the path of a mounted folder, not a URL")
    source = os.fspath(source)
    source = source if _SCHEME_AND_HOST.match(source) else os.path.abspath(source)
    reader = spark.read.format("binaryFile").options(recursiveFileLookup=True, pathGlobFilter=_DOCUMENTS)
    # Spark takes a path for a pattern, and Korean folders often have brackets in their names.
    files = reader.load(re.sub(r"[\\*?\[\]{}]", r"\\\g<0>", source))
    length = functions.col("length")
    too_large = files.where(length > largest_file).select("path", functions.lit(None).cast("binary"))
    contents = files.where(length <= largest_file).select("path", "content").union(too_large)

    folder = Path(out_dir).absolute()
    job = _Job(
        root=_SCHEME_AND_HOST.sub("", source),
        out_dir=folder,
        unfinished=folder / _UNFINISHED / uuid.uuid4().hex,
        format=format,
        pdf_options={"tagged": tagged, "standard": standard},
        open_options={"password": password, "fonts": fonts or Fonts(system=False), "limits": dict(limits or {})},
    )
    job.unfinished.mkdir(parents=True)
    try:
        report = spark.createDataFrame(contents.rdd.mapPartitions(job.run), _REPORT)
        report.persist(StorageLevel.DISK_ONLY).count()
    finally:
        # An executor that was ended may have left a file here.
        shutil.rmtree(job.unfinished, ignore_errors=True)
        _remove_if_empty(job.unfinished.parent)
    return report


def _remove_if_empty(folder: Path) -> None:
    try:
        folder.rmdir()
    except OSError:
        pass  # Another run is using it.


class _Outcome(NamedTuple):
    """A row of the report, with its fields in the order of `_REPORT`."""

    input: str
    status: str
    pages: int = 0
    outputs: Sequence[str] = ()
    milliseconds: float = 0.0
    warnings: Sequence[tuple[str, str, int | None]] = ()
    error: str | None = None
    error_kind: str | None = None


@dataclass(frozen=True)
class _Job:
    """What every task needs. A worker builds the fonts among it only the first time."""

    root: str
    out_dir: Path
    unfinished: Path
    format: Format
    pdf_options: dict[str, Any]
    open_options: dict[str, Any]

    def run(self, files: Iterable[Row]) -> Iterator[tuple[object, ...]]:
        for path, content in files:
            started = time.perf_counter()
            outcome = self.convert(path, content)
            yield tuple(outcome._replace(milliseconds=(time.perf_counter() - started) * 1000))

    def convert(self, path: str, content: bytes | None) -> _Outcome:
        """Converts one document. What is wrong with it goes into its row; a full disk fails the task."""
        output = self.output_of(path)
        try:
            if output.exists():
                return _Outcome(path, "skipped")
            if content is None:
                return _failed(path, "limit-exceeded", "the file is larger than largest_file allows")
            document = _document.open(content, **self.open_options)
            self.write(output, self.render(document))
        except Error as error:
            return _failed(path, error.kind, str(error))
        except OSError as error:
            if error.errno not in _FAULTS_OF_ONE_NAME:
                raise
            return _failed(path, "io", f"cannot write {output}: {error.strerror}")
        warnings = [(own.kind, own.message, own.page) for own in document.warnings]
        return _Outcome(path, "ok", len(document.pages), [str(output)], warnings=warnings)

    def output_of(self, path: str) -> Path:
        within = Path(_SCHEME_AND_HOST.sub("", path)).relative_to(os.path.normpath(self.root or "/"))
        # If the source is one file, nothing is left of its path.
        return self.out_dir / f"{within if within.name else Path(path).name}.{self.format}"

    def render(self, document: _document.Document) -> bytes:
        if self.format == "pdf":
            return document.to_pdf(**self.pdf_options)
        return (document.to_markdown() if self.format == "md" else document.to_json()).encode()

    def write(self, output: Path, data: bytes) -> None:
        """Two attempts at one task may both get here. They write the same bytes, each in its own file."""
        output.parent.mkdir(parents=True, exist_ok=True)
        self.unfinished.mkdir(parents=True, exist_ok=True)
        draft = self.unfinished / uuid.uuid4().hex
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            # A rerun trusts every output that exists, even after a machine has lost power.
            os.fsync(file.fileno())
        draft.replace(output)


def _failed(path: str, kind: str, message: str) -> _Outcome:
    return _Outcome(path, "failed", error=message, error_kind=kind)
