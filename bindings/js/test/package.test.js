// The tarball of `npm pack`, installed outside the checkout as a user would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import * as vite from "vite";
import { launchChromium } from "../scripts/chromium.js";
import { serve } from "../scripts/server.js";
import { PACKAGE, SAMPLE, fromRepository, temporaryFolder } from "./support.js";

const project = temporaryFolder();
const run = (program, ...words) => execFileSync(program, words, { cwd: project, encoding: "utf8" });
const write = (name, content) => writeFileSync(join(project, name), content);

write("package.json", '{ "type": "module" }');
const tarball = run("npm", "pack", "--silent", PACKAGE).trim();
run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
mkdirSync(join(project, "public"));
write("public/sample.hwp", SAMPLE);

const browser = await launchChromium();
after(() => browser.close());

/** A page that shows the sample in the viewer, and writes its page count through the library. */
const pageWith = (viewer, library, sample) => `<!doctype html><meta charset="utf-8">
  <hwp-viewer src="${sample}"></hwp-viewer><output></output>
  <script type="module">
    import "${viewer}";
    import { open } from "${library}";
    const { pageCount } = await open(await (await fetch("${sample}")).blob());
    document.querySelector("output").textContent = pageCount + " pages";
  </script>`;

async function assertShowsSample(address) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(address);
  await page.locator("text", { hasText: "우리 동네 서재" }).waitFor();
  assert.equal(await page.locator("output:not(:empty)").innerText(), "2 pages");
  await page.close();
}

test("it renders in Node", () => {
  write(
    "convert.js",
    `import { readFile, writeFile } from "node:fs/promises";
     import { open } from "hwp-render";
     const document = await open(await readFile("public/sample.hwp"));
     await writeFile("sample.pdf", await document.toPdf());
     console.log(document.pageCount);`,
  );
  assert.equal(run(process.execPath, "convert.js"), "2\n");
  assert.match(readFileSync(join(project, "sample.pdf"), "latin1"), /^%PDF-.*%%EOF\s*$/s);
});

/** The first block of code in `language` on a page of the manual. */
function exampleOf(page, language) {
  const blocks = fromRepository(page).toString().split("```");
  const block = blocks.find((code) => code.startsWith(`${language}\n`));
  assert.ok(block, `${page} has no example in ${language}`);
  return block.slice(language.length);
}

for (const [page, name] of [
  ["README.md", "report"],
  ["README.ko.md", "보고서"],
  ["docs/guide.ko.md", "보고서"],
]) {
  write(`${name}.hwp`, SAMPLE);

  test(`the Node example of ${page} writes a PDF`, () => {
    const pdf = join(project, `${name}.pdf`);
    rmSync(pdf, { force: true });
    write("example.js", exampleOf(page, "js"));
    run(process.execPath, "example.js");
    assert.match(readFileSync(pdf, "latin1"), /^%PDF-.*%%EOF\s*$/s);
  });

  test(`the HTML example of ${page} shows the document`, async (context) => {
    write("example.html", `<!doctype html><meta charset="utf-8">${exampleOf(page, "html")}`);
    const server = await serve(project);
    context.after(server.close);
    // The server decodes no path, so it would not find a Korean name on the disk.
    server.files.set(encodeURI(`/${name}.hwp`), SAMPLE);
    const tab = await browser.newPage();
    tab.setDefaultTimeout(120_000);
    await tab.goto(`${server.origin}/example.html`);
    await tab.locator("text", { hasText: "우리 동네 서재" }).waitFor();
    await tab.close();
  });
}

test("the Korean guide explains every kind of error", () => {
  const source = fromRepository("bindings/js/src/errors.ts").toString();
  const kinds = source.match(/type ErrorKind =[^;]*/)[0].match(/(?<=")[a-z-]+(?=")/g);
  const guide = fromRepository("docs/guide.ko.md").toString();
  const unexplained = kinds.filter((kind) => !guide.includes(`\n| \`${kind}\` |`));
  assert.deepEqual(unexplained, []);
});

test("its types accept a right program and refuse a wrong one", () => {
  write(
    "typed.ts",
    `import { HwpError, open } from "hwp-render";
     import "hwp-render/viewer";
     const opened = await open(new Uint8Array(), { limits: { pages: 9 } });
     export const titles = opened.blocks.map((block) => (block.kind === "heading" ? block.text : ""));
     document.querySelector("hwp-viewer")?.addEventListener("hwp-error", ({ detail }) => {
       const error: HwpError = detail;
       // @ts-expect-error
       return error.kind === "no-such-kind";
     });
     // @ts-expect-error
     await opened.toPdf({ standard: "a-1" });`,
  );
  const tsc = join(PACKAGE, "node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--skipDefaultLibCheck"];
  assert.equal(run(process.execPath, tsc, ...flags, "typed.ts"), "");
});

test("it renders in a page with no bundler", async (context) => {
  const dist = "/node_modules/hwp-render/dist";
  write("plain.html", pageWith(`${dist}/viewer.js`, `${dist}/index.js`, "/public/sample.hwp"));
  const server = await serve(project);
  context.after(server.close);
  await assertShowsSample(`${server.origin}/plain.html`);
});

write("index.html", pageWith("hwp-render/viewer", "hwp-render", "/sample.hwp"));
const viteOptions = { root: project, configFile: false, logLevel: "warn" };

test("it renders in Vite's development server", async (context) => {
  const server = await vite.createServer({ ...viteOptions, server: { host: "127.0.0.1" } });
  context.after(() => server.close());
  await server.listen();
  await assertShowsSample(server.resolvedUrls.local[0]);
});

test("it renders in a site that Vite built", async (context) => {
  await vite.build(viteOptions);
  const server = await serve(join(project, "dist"));
  context.after(server.close);
  await assertShowsSample(server.origin);
});
