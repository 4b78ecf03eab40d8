"""The exceptions."""


class Error(Exception):
    """A document cannot be rendered. All exceptions of this package derive from this one.

    A file that cannot be read raises Python's own `OSError` instead.
    """

    kind: str = "other"
    """The `error_kind` that the command's batch report gives it, such as "truncated"."""


class UnknownFormatError(Error):
    """The file is empty, or is no HWP or HWPX document. The message says what it is, if that is known."""


class DamagedError(Error):
    """The file is truncated, or too damaged to show any of it."""


class ProtectedError(Error):
    """The document is locked."""


class PasswordError(ProtectedError):
    """The password is missing or wrong, or its cipher is not supported. `kind` says which."""


class DrmError(ProtectedError):
    """A rights management system has wrapped the document. Only its owner can unlock it."""


class LimitError(Error):
    """The document asks for more than one of the limits allows."""

    limit: str = ""
    """The limit's name, which is its key in the `limits` of `open`."""


class NoSuchPageError(Error, IndexError):
    """The document has no page with the number that was asked for."""

    kind = "no-such-page"


class PdfError(Error):
    """The pages cannot be written as the kind of PDF that was asked for."""


class FontError(Error):
    """A font or a folder of fonts cannot be read, or a font is mapped to a family that is not at hand."""


class InternalError(Error):
    """This package has a fault. Please report it, with the document. Other documents can still be rendered."""


_CLASSES: dict[str, type[Error]] = {
    "empty": UnknownFormatError,
    "unknown-format": UnknownFormatError,
    "truncated": DamagedError,
    "damaged": DamagedError,
    "password-required": PasswordError,
    "wrong-password": PasswordError,
    "unsupported-password": PasswordError,
    "drm": DrmError,
    "limit-exceeded": LimitError,
    "no-such-page": NoSuchPageError,
    "pdf": PdfError,
    "font": FontError,
    "internal": InternalError,
}


def error_of_kind(kind: str, message: str, limit: str | None) -> Error:
    """The exception for a failure of the native module, which calls this."""
    error = _CLASSES.get(kind, Error)(message)
    error.kind = kind
    if isinstance(error, LimitError) and limit is not None:
        error.limit = limit
    return error
