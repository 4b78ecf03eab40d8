// Compiles wasm/ to dist/hwp-render.wasm.

import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const TARGET = "wasm32-unknown-unknown";
/** As much stack as the command's main thread has. Rust's default here is an eighth of it. */
const STACK_BYTES = 8 << 20;

const root = fileURLToPath(new URL("..", import.meta.url));
const targetFolder = join(root, "wasm/target");

/**
 * How to run cargo so that it finds a standard library for WebAssembly.
 * @returns {{ flags: string[], environment: Record<string, string> }}
 */
function toolchain() {
  const query = ["--print", "target-libdir", "--target", TARGET];
  if (existsSync(execFileSync("rustc", query, { encoding: "utf8" }).trim())) {
    return { flags: [], environment: {} };
  }
  // Debian's Rust has the standard library's source, from which cargo can build it for any target.
  if (existsSync("/usr/lib/rustlib/src/rust/library")) {
    const PATH = `/usr/bin${delimiter}${process.env.PATH ?? ""}`;
    // It lacks rustup's linker, so the one from the package lld-22 is named.
    const flags = ["-Zbuild-std=std,panic_abort", "--", "-Clinker=wasm-ld-22"];
    return { flags, environment: { PATH, RUSTC_BOOTSTRAP: "1" } };
  }
  console.error(
    `Rust cannot build for WebAssembly yet. Run "rustup target add ${TARGET}",\n` +
      'or on Debian 12 "apt-get install rustc-web cargo-web rust-web-src lld-22".',
  );
  process.exit(1);
}

const { flags, environment } = toolchain();
const rustFlags = [
  `-Clink-arg=-zstack-size=${STACK_BYTES}`,
  // The messages of panics name source files, which should not reveal the builder's home folder.
  `--remap-path-prefix=${join(root, "../..")}=hwp-render/`,
  `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}=cargo`,
];
execFileSync(
  "cargo",
  ["rustc", "--release", "--locked", "--target", TARGET, "--target-dir", targetFolder, ...flags],
  {
    cwd: join(root, "wasm"),
    env: { ...process.env, ...environment, CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f") },
    stdio: "inherit",
  },
);
mkdirSync(join(root, "dist"), { recursive: true });
copyFileSync(
  join(targetFolder, TARGET, "release/hwp_render_wasm.wasm"),
  join(root, "dist/hwp-render.wasm"),
);
