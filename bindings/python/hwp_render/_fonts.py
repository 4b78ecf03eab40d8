"""The fonts that pages are drawn with."""

import functools
import os
from collections.abc import Iterable, Mapping

from . import _native

Path = str | os.PathLike[str]


class Fonts:
    """The bundled fonts and any others. Make it once, and share it between documents and threads.

    Args:
        folders: One or more folders of TrueType and OpenType fonts. They win over installed fonts.
        files: The bytes of more such fonts.
        mapping: For a font that documents name, the family that draws it: a given or installed
            one, "serif" or "sans". The text keeps the widths of the named font.
        system: Whether to use installed fonts, as the command does. Without them the pages are
            the same on every machine.

    Raises:
        FontError: A folder or a font cannot be read, or a mapped family is not at hand.
    """

    def __init__(
        self,
        folders: Path | Iterable[Path] = (),
        *,
        files: Iterable[bytes] = (),
        mapping: Mapping[str, str] | None = None,
        system: bool = True,
    ) -> None:
        paths = [folders] if isinstance(folders, str | os.PathLike) else folders
        names = tuple(os.fspath(path) for path in paths)
        self._settings = (names, tuple(files), tuple((mapping or {}).items()), system)
        self._native = _build(*self._settings)

    def __getstate__(self) -> object:
        """Only the settings are pickled. The process that receives them finds the fonts itself."""
        return self._settings

    def __setstate__(self, settings: "_Settings") -> None:
        self._settings = settings
        self._native = _build_once(*settings)


_Settings = tuple[tuple[str, ...], tuple[bytes, ...], tuple[tuple[str, str], ...], bool]


def _build(
    folders: tuple[str, ...], files: tuple[bytes, ...], mapping: tuple[tuple[str, str], ...], system: bool
) -> _native.Fonts:
    return _native.Fonts(list(folders), list(files), dict(mapping), system)


# A worker of multiprocessing or Spark receives the same fonts with every task.
_build_once = functools.lru_cache(maxsize=4)(_build)


@functools.cache
def default_fonts() -> Fonts:
    """The fonts that the command uses unless it is told otherwise."""
    return Fonts()
