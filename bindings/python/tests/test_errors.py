"""Bad input, and the exceptions that it raises."""

import io
import pickle

import hwp_render
import pytest


def with_flag(sample, flag):
    """The sample with one more flag in its file header."""
    data = bytearray(sample.read_bytes())
    data[data.index(b"HWP Document File") + 36] |= flag
    return data


@pytest.mark.parametrize(
    ("make", "error", "kind"),
    [
        (lambda sample: b"", hwp_render.UnknownFormatError, "empty"),
        (lambda sample: b"%PDF-1.7\n", hwp_render.UnknownFormatError, "unknown-format"),
        (lambda sample: sample.read_bytes()[:1500], hwp_render.DamagedError, "truncated"),
        (lambda sample: with_flag(sample, 0x10), hwp_render.DrmError, "drm"),
    ],
)
def test_each_kind_has_its_class(sample, make, error, kind):
    with pytest.raises(error) as raised:
        hwp_render.open(make(sample))
    assert raised.value.kind == kind and isinstance(raised.value, hwp_render.Error)


def test_a_locked_document_and_another_format_say_so(sample):
    with pytest.raises(hwp_render.PasswordError, match="password"):
        hwp_render.open(with_flag(sample, 0x02))
    with pytest.raises(hwp_render.UnknownFormatError, match="PDF"):
        hwp_render.open(b"%PDF-1.7\n")


def test_a_limit_is_named_even_after_a_trip_between_processes(sample):
    with pytest.raises(hwp_render.LimitError) as raised:
        hwp_render.open(sample, limits={"pages": 1}).to_pdf()
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (copy.kind, copy.limit, str(copy)) == ("limit-exceeded", "pages", str(raised.value))


def test_mistakes_of_the_caller_raise_pythons_own_errors(sample, tmp_path):
    document = hwp_render.open(sample)
    mistakes = [
        (FileNotFoundError, "missing", lambda: hwp_render.open(tmp_path / "missing.hwp")),
        (TypeError, "text mode", lambda: hwp_render.open(io.StringIO("text"))),
        (TypeError, "not int", lambda: hwp_render.open(7)),
        (ValueError, "no limit is named", lambda: hwp_render.open(sample, limits={"pagez": 1})),
        (ValueError, "no standard", lambda: document.to_pdf(standard="a-9")),
        (ValueError, "counted from 1", lambda: document.to_pdf(pages=range(2))),
        (IndexError, "no page 99", lambda: document.to_pdf(pages=[1, 99])),
        (ValueError, "positive", lambda: document.pages[0].to_png(dpi=float("nan"))),
        (hwp_render.FontError, "missing", lambda: hwp_render.Fonts(tmp_path / "missing")),
    ]
    for error, words, mistake in mistakes:
        with pytest.raises(error, match=words):
            mistake()


def test_a_panic_becomes_an_exception_and_harms_nothing(sample):
    with pytest.raises(hwp_render.InternalError, match="on purpose"):
        hwp_render._native.panic_on_purpose()
    assert hwp_render.open(sample).to_pdf().startswith(b"%PDF")
