// Makes all of dist/ but the WebAssembly module: the code, its types, the fonts and the licences.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const repository = join(root, "../..");
const dist = join(root, "dist");

mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist).filter((name) => name !== "hwp-render.wasm")) {
  rmSync(join(dist, name), { recursive: true });
}

for (const crate of readdirSync(join(repository, "fonts"))) {
  const files = join(repository, "fonts", crate, "files");
  if (existsSync(files)) cpSync(files, join(dist, "fonts"), { recursive: true });
}
cpSync(join(repository, "fonts/licences"), join(dist, "licences"), { recursive: true });
for (const path of ["LICENSE-MIT", "LICENSE-APACHE", "NOTICES.txt"]) {
  cpSync(join(repository, path), join(dist, "licences", basename(path)));
}

/** @type {(path: string) => string} */
const address = (path) => `() => new URL("./${path}", import.meta.url)`;
const fonts = readdirSync(join(dist, "fonts")).map(
  (name) => `"${name}": ${address(`fonts/${name}`)}`,
);
const assetUrls = `
  export const moduleUrl = ${address("hwp-render.wasm")};
  export const fontUrls = { ${fonts.join(",\n")} };`;

// Each entry becomes one file, so that a page without a bundler makes few requests.
await build({
  absWorkingDir: root,
  entryPoints: ["src/index.ts", "src/viewer.ts", "src/worker.ts"],
  outdir: dist,
  bundle: true,
  format: "esm",
  target: "es2022",
  charset: "utf8",
  loader: { ".css": "text" },
  plugins: [
    {
      name: "asset-urls",
      setup(builder) {
        builder.onResolve({ filter: /^asset-urls$/ }, ({ path }) => ({ path, namespace: "made" }));
        builder.onLoad({ filter: /./, namespace: "made" }, () => ({ contents: assetUrls }));
      },
    },
  ],
});

const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], {
  cwd: root,
  stdio: "inherit",
});

cpSync(join(repository, "examples/sample.hwp"), join(root, "demo/sample.hwp"));
