#!/usr/bin/env bash
# Builds every file of a release into a new folder, with checksums. It publishes nothing.
#
#     packaging/release.sh [--windows] FOLDER
#
# --windows adds a ZIP archive of the command for Windows. docs/releasing.md lists what this needs.
set -euo pipefail

usage() {
    echo "usage: $0 [--windows] FOLDER" >&2
    exit 2
}

fail() {
    echo "error: $1" >&2
    exit 1
}

step() {
    printf '\n== %s (at %d s)\n' "$1" "$SECONDS"
}

windows=false
if [ "${1:-}" = --windows ]; then
    windows=true
    shift
fi
if [ $# != 1 ] || [[ $1 = -* ]]; then
    usage
fi
output=$(realpath -m "$1")
[ ! -e "$output" ] || fail "$1 exists; name a new folder"

cd "$(dirname "$0")/.."
[ "$(uname -s)" = Linux ] || fail "a release is built on Linux"
[ -z "$(git status --porcelain)" ] || fail "the checkout has changes; a release is built from a commit"
programs=(cargo npm python3)
if $windows; then
    programs+=(zip x86_64-w64-mingw32-gcc)
fi
for program in "${programs[@]}"; do
    command -v "$program" >/dev/null || fail "$program is not installed; see docs/releasing.md"
done

build=$(realpath -m "${CARGO_TARGET_DIR:-target}")
venv=$build/release-venv
version=$(sed -n 's/^version = "\(.*\)"$/\1/p' Cargo.toml)
# The archives give their files the time of the commit, and so does maturin.
SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)
export SOURCE_DATE_EPOCH
umask 022
# The messages of panics name source files, which should not reveal the builder's home folder.
export CARGO_ENCODED_RUSTFLAGS=--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo

# All is made in a hidden folder beside the output, and is renamed only when it is complete.
mkdir -p "$(dirname "$output")"
work=$(mktemp -d "$(dirname "$output")/.hwp-render-release.XXXXXX")
trap 'rm -rf "$work"' EXIT
files=$work/files
mkdir "$files"

check_versions() {
    local manifest
    for manifest in fonts/*/Cargo.toml bindings/python/Cargo.toml; do
        grep -qxF "version = \"$version\"" "$manifest" || fail "$manifest is not at version $version"
    done
    grep -qF "\"version\": \"$version\"" bindings/js/package.json ||
        fail "bindings/js/package.json is not at version $version"
}

# Installs maturin, zig and auditwheel at the versions that CI uses.
install_tools() {
    [ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
    grep -E '^(auditwheel|maturin|ziglang)==' .ci/requirements.txt >"$work/requirements.txt"
    "$venv/bin/pip" install --quiet --disable-pip-version-check -r "$work/requirements.txt"
}

pack_crates() {
    local most_bytes=$((10 << 20)) crate
    # Cargo also builds each crate from its archive, which shows that no file is missing. That build
    # is thrown away, so it is not optimised.
    cargo package --locked --workspace --exclude hwp-render-python --target-dir "$work/crates" \
        --config profile.dev.opt-level=0 --config 'profile.dev.package."*".opt-level=0'
    for crate in "$work"/crates/package/*.crate; do
        [ "$(stat -c %s "$crate")" -lt $most_bytes ] || fail "${crate##*/} is over the 10 MiB that crates.io takes"
        cp "$crate" "$files"
    done
}

# Puts what both archives have into the folder $1.
add_documents() {
    install -Dm644 -t "$1" README.md README.ko.md CHANGELOG.md SECURITY.md LICENSE-* NOTICES.txt
    install -Dm644 -t "$1/examples" examples/sample.hwp
}

pack_linux() {
    local name folder share
    name=hwp-render-$version-$(uname -m)-linux
    folder=$work/$name
    share=$folder/share
    command=$folder/bin/hwp-render
    cargo build --locked --release
    install -D "$build/release/hwp-render" "$command"
    # These are the places that a shell, `man` and a file manager search under /usr/local.
    "$command" completions bash | install -Dm644 /dev/stdin "$share/bash-completion/completions/hwp-render"
    "$command" completions zsh | install -Dm644 /dev/stdin "$share/zsh/site-functions/_hwp-render"
    "$command" completions fish | install -Dm644 /dev/stdin "$share/fish/vendor_completions.d/hwp-render.fish"
    "$command" man | install -Dm644 /dev/stdin "$share/man/man1/hwp-render.1"
    install -Dm644 -t "$share/thumbnailers" packaging/hwp-render.thumbnailer
    install -Dm644 -t "$share/mime/packages" packaging/hwp-render.xml
    add_documents "$share/doc/hwp-render"
    "$command" examples/sample.hwp --output "$work/sample.pdf" --strict --no-system-fonts
    "$command" --licences | cmp - NOTICES.txt
    tar -C "$work" --sort=name --owner=0 --group=0 --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" \
        -czf "$files/$name.tar.gz" "$name"
}

# This takes the completions from the command that pack_linux has built.
pack_windows() {
    local name=hwp-render-$version-x86_64-windows program
    program=$(packaging/build-windows.sh)
    install -D -t "$work/$name" "$program"
    "$command" completions powershell >"$work/$name/hwp-render.ps1"
    add_documents "$work/$name"
    # The start-up code of mingw-w64 is linked into the program.
    install -m644 /usr/share/doc/mingw-w64-common/copyright "$work/$name/NOTICES-mingw-w64.txt"
    find "$work/$name" -exec touch -d "@$SOURCE_DATE_EPOCH" {} +
    (cd "$work" && find "$name" -type f | sort | zip -q -X "$files/$name.zip" -@)
}

pack_wheel() {
    PATH=$venv/bin:$PATH maturin build --locked --release --zig --compatibility manylinux2014 --out "$files"
    "$venv/bin/auditwheel" show "$files"/*.whl | grep -F '"manylinux_2_17_' >/dev/null ||
        fail "auditwheel finds that the wheel needs more than glibc 2.17"
    python3 -m zipfile --list "$files"/*.whl | grep '/NOTICES.txt ' >/dev/null || fail "the wheel lacks NOTICES.txt"
}

pack_javascript() {
    (cd bindings/js && npm ci --no-audit --no-fund && npm run build && npm pack --silent --pack-destination "$files")
    tar -xOf "$files/hwp-render-$version.tgz" package/dist/licences/NOTICES.txt | cmp - NOTICES.txt
}

step "Versions, notices and tools"
check_versions
python3 packaging/notices.py --check
install_tools

step "The crates"
pack_crates

step "The archive for Linux"
pack_linux

if $windows; then
    step "The archive for Windows"
    pack_windows
fi

step "The wheel"
pack_wheel

step "The npm tarball"
pack_javascript

step "Checksums"
cp NOTICES.txt "$files"
(cd "$files" && sha256sum -- *) >"$work/SHA256SUMS"
mv "$work/SHA256SUMS" "$files"
mv -T "$files" "$output"
ls -l "$output"
