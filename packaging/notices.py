"""Write NOTICES.txt, which holds the licences of everything that a build of hwp-render contains.

    python3 packaging/notices.py            writes the file
    python3 packaging/notices.py --check    fails if the file is stale

Both also check that the Python and JavaScript packages declare the licences of the fonts.
"""

import argparse
import json
import re
import subprocess
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).resolve().parent.parent
NOTICES = ROOT / "NOTICES.txt"
WIDTH = 80

NATIVE_TARGETS = [
    "aarch64-apple-darwin",
    "aarch64-unknown-linux-gnu",
    "x86_64-apple-darwin",
    "x86_64-pc-windows-gnu",
    "x86_64-pc-windows-msvc",
    "x86_64-unknown-linux-gnu",
]
# The manifest of each workspace that ships, and the targets that it is built for.
WORKSPACES = {"Cargo.toml": NATIVE_TARGETS, "bindings/js/wasm/Cargo.toml": ["wasm32-unknown-unknown"]}
LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)

INTRODUCTION = """\
Notices for hwp-render

hwp-render is under the MIT licence or the Apache License 2.0, at your option.
It contains the fonts, data and Rust crates below, which have licences of their
own. Pass this file on with any copy of the program. None of these licences
binds the documents that you render.

The command, the Python package and the JavaScript package share this file, so
each contains only some of the crates. Where a crate offers a choice of the MIT
licence and Apache's, it is used under the former. packaging/notices.py writes
this file.

본 제품은 한글과컴퓨터의 한글 문서 파일(.hwp) 공개 문서를 참고하여 개발하였습니다."""


@dataclass(frozen=True, order=True)
class Crate:
    """A crate of another project. Its licence is an SPDX expression."""

    name: str
    version: str
    licence: str
    folder: Path


def cargo(*arguments: str) -> str:
    """Runs cargo, which may not change a lock file, and returns what it prints."""
    command = ["cargo", *arguments, "--locked", "--quiet"]
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def linked_crates(manifest: str, targets: list[str]) -> set[Crate]:
    """The crates whose code can end up in a workspace's programs, on any of the targets."""
    # `cargo metadata` also counts what only the tests' features need, so `cargo tree` chooses the crates.
    tree = cargo(
        *("tree", "--manifest-path", manifest, "--workspace", "--edges", "normal,no-proc-macro", "--prefix", "none"),
        *(f"--target={target}" for target in targets),
    )
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = cargo(
        *("metadata", "--manifest-path", manifest, "--format-version", "1"),
        *(f"--filter-platform={target}" for target in targets),
    )
    return {
        Crate(package["name"], package["version"], package["license"], Path(package["manifest_path"]).parent)
        for package in json.loads(metadata)["packages"]
        # Only this project's own crates have no source.
        if package["source"] and (package["name"], f"v{package['version']}") in linked
    }


def read(path: Path) -> str:
    """A file's text, with no spaces at the ends of its lines and no blank lines around it."""
    return "\n".join(line.rstrip() for line in path.read_text(encoding="utf-8-sig").splitlines()).strip("\n")


def licence_texts(crate: Crate) -> list[str]:
    """The licences and notices that a crate comes with."""
    files = [path for path in crate.folder.iterdir() if path.is_file() and LICENCE_FILE.match(path.name)]
    if not files:
        sys.exit(f"{crate.name} {crate.version} has no licence file, so its notice cannot be written.")
    # Where the short MIT licence is offered instead of Apache's, that one is taken.
    choices = re.split(" OR |/", crate.licence)
    if "MIT" in choices and any("mit" in path.name.lower() for path in files):
        files = [path for path in files if "apache" not in path.name.lower()]
    return [read(path) for path in sorted(files, key=lambda path: path.name)]


def section(title: str, text: str) -> str:
    """A text under a heading that stands out from the headings within licences."""
    heading = textwrap.fill(title, WIDTH, break_on_hyphens=False)
    return f"{'=' * WIDTH}\n{heading}\n{'=' * WIDTH}\n\n{text}"


def crate_sections(crates: list[Crate]) -> list[str]:
    """A list of the crates, and then each text once, under the names of all that come with it."""
    # Copies of one licence often differ only in how their lines are broken and indented.
    texts: dict[str, tuple[str, set[str]]] = {}
    for crate in crates:
        for text in licence_texts(crate):
            _, names = texts.setdefault(" ".join(text.split()), (text, set()))
            names.add(crate.name)
    listing = "\n".join(f"{crate.name} {crate.version}: {crate.licence}" for crate in crates)
    return [
        section("Rust crates and their licences, whose texts follow", listing),
        *(section(f"From {', '.join(sorted(names))}", text) for text, names in texts.values()),
    ]


def notices() -> str:
    """What NOTICES.txt should hold."""
    crates = {crate for manifest, targets in WORKSPACES.items() for crate in linked_crates(manifest, targets)}
    parts = [
        INTRODUCTION,
        *(section(f"hwp-render: {name}", read(ROOT / name)) for name in ["LICENSE-MIT", "LICENSE-APACHE"]),
        *(section(f"Fonts: {path.stem}", read(path)) for path in sorted(ROOT.glob("fonts/licences/*.txt"))),
        section("Data, and Rust's standard library", read(ROOT / "packaging/other-notices.txt")),
        *crate_sections(sorted(crates)),
    ]
    return "\n\n\n".join(parts) + "\n"


def check_manifests() -> None:
    """Ends the program unless the packages that hold the fonts declare this project's licence and theirs."""

    def licence(manifest: Path, table: str) -> str:
        return str(tomllib.loads(read(manifest))[table].get("license"))

    font_crates = ROOT.glob("fonts/*/Cargo.toml")
    fonts = {name for manifest in font_crates for name in licence(manifest, "package").split(" AND ")}
    own = f"({licence(ROOT / 'Cargo.toml', 'package')})"
    declared = {
        "pyproject.toml": licence(ROOT / "pyproject.toml", "project"),
        "bindings/js/package.json": json.loads(read(ROOT / "bindings/js/package.json"))["license"],
    }
    for manifest, expression in declared.items():
        if set(expression.split(" AND ")) != {own, *fonts}:
            sys.exit(f'The licence in {manifest} should be "{" AND ".join([own, *sorted(fonts)])}".')


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if the file is stale")
    arguments = parser.parse_args()
    check_manifests()
    wanted = notices().encode()
    if not arguments.check:
        NOTICES.write_bytes(wanted)
    elif not NOTICES.is_file() or NOTICES.read_bytes() != wanted:
        sys.exit('NOTICES.txt is stale. Run "python3 packaging/notices.py", and commit the result.')


if __name__ == "__main__":
    main()
