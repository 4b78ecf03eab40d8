// Times the first page of each document in Chromium, in our viewer and with @rhwp/core.
//
//     npm run benchmark -- a.hwp b.hwp
//
// Each run has a new browser context, so nothing is cached. It lasts from the start of navigation
// until the frame after the page's SVG entered the DOM. The two take turns, and the median is given.

import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { launchChromium } from "./chromium.js";
import { serve } from "./server.js";

const RUNS = Number(process.env.RUNS ?? 9);

const FINISH = `const finish = () =>
  requestAnimationFrame(() => setTimeout(() => (window.milliseconds = performance.now())));`;

/** With `?alone`, the viewer is closed at its first page, so that it fetches nothing for the rest. */
const OURS = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<hwp-viewer src="/document"></hwp-viewer>
<script type="module">
  import "/dist/viewer.js";
  ${FINISH}
  document.querySelector("hwp-viewer").addEventListener("hwp-firstpage", ({ target }) => {
    if (location.search) target.close();
    finish();
  });
</script>`;

/** As its README has it, except that the document is fetched while the module loads. */
const PEER = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<div></div>
<script type="module">
  import init, { HwpDocument } from "/node_modules/@rhwp/core/rhwp.js";
  ${FINISH}
  const context = document.createElement("canvas").getContext("2d");
  let lastFont;
  globalThis.measureTextWidth = (font, text) => {
    if (font !== lastFont) context.font = lastFont = font;
    return context.measureText(text).width;
  };
  const [bytes] = await Promise.all([fetch("/document").then((file) => file.arrayBuffer()), init()]);
  document.querySelector("div").innerHTML = new HwpDocument(new Uint8Array(bytes)).renderPageSvg(0);
  finish();
</script>`;

const documents = process.argv.slice(2);
if (documents.length === 0) {
  console.error("usage: npm run benchmark -- DOCUMENT...");
  process.exit(2);
}

const server = await serve(fileURLToPath(new URL("..", import.meta.url)));
server.files.set("/ours.html", OURS).set("/peer.html", PEER);
const browser = await launchChromium();

/**
 * @param {string} path
 * @returns {Promise<number>} The milliseconds to the first page.
 */
async function run(path) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  server.log.length = 0;
  await page.goto(server.origin + path, { waitUntil: "commit" });
  const result = await page.waitForFunction("window.milliseconds", null, { polling: 250 });
  const milliseconds = Number(await result.jsonValue());
  await page.close();
  return milliseconds;
}

/** @type {(files: (string | Uint8Array | null)[]) => string} */
const gzipped = (files) =>
  `${(files.reduce((sum, file) => sum + gzipSync(file ?? "").length, 0) / 1e6).toFixed(2)} MB`;

/** @type {(values: number[]) => number} */
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1] ?? NaN;

try {
  const module = readFileSync(new URL("../dist/hwp-render.wasm", import.meta.url));
  console.log(`Chromium ${browser.version()}. The module is ${gzipped([module])} gzipped.\n`);
  console.log("| Document | Page 1 | @rhwp/core | Ratio | Fetched, gzipped | @rhwp/core |");
  console.log("|---|---|---|---|---|---|");
  for (const path of documents) {
    server.files.set("/document", readFileSync(resolve(process.env.INIT_CWD ?? "", path)));
    const sizes = [];
    for (const page of ["/ours.html?alone", "/peer.html"]) {
      await run(page);
      sizes.push(gzipped(server.log.map(({ body }) => body)));
    }
    const [ours, peer] = /** @type {[number[], number[]]} */ ([[], []]);
    for (let turn = 0; turn < RUNS; turn++) {
      ours.push(await run("/ours.html"));
      peer.push(await run("/peer.html"));
    }
    const times = [ours, peer].map((values) => `${Math.round(median(values))} ms`);
    const ratio = (median(ours) / median(peer)).toFixed(2);
    console.log(`| ${[basename(path), ...times, ratio, ...sizes].join(" | ")} |`);
  }
} finally {
  await browser.close();
  server.close();
}
