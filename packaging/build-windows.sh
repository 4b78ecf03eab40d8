#!/usr/bin/env bash
# Builds hwp-render.exe for 64-bit Windows on Linux, and prints its path.
#
#     packaging/build-windows.sh
#
# It needs Debian's gcc-mingw-w64-x86-64-win32. It uses rustup's standard library for Windows where
# that is installed, and otherwise builds one from the source that comes with Debian's Rust.
set -euo pipefail
cd "$(dirname "$0")/.."

target=x86_64-pc-windows-gnu
# Debian's compiler differs from rustup's, so in one folder each would undo the other's work.
folder=$(realpath -m "${CARGO_TARGET_DIR:-target}/windows")
flags=()

if ! command -v x86_64-w64-mingw32-gcc >/dev/null; then
    echo 'There is no linker for Windows. Run "apt-get install gcc-mingw-w64-x86-64-win32".' >&2
    exit 1
fi
if [ ! -d "$(rustc --print target-libdir --target $target)" ]; then
    if [ ! -d /usr/lib/rustlib/src/rust/library ]; then
        echo "Rust cannot build for Windows yet. Run \"rustup target add $target\"," >&2
        echo 'or on Debian 12 "apt-get install rustc-web cargo-web rust-web-src".' >&2
        exit 1
    fi
    export PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1
    flags=(-Zbuild-std)
fi

cargo build --locked --release --target $target --target-dir "$folder" "${flags[@]}"
echo "$folder/$target/release/hwp-render.exe"
