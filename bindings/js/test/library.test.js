// The package in Node.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { HwpError, open } from "../dist/index.js";
import {
  LOCKED,
  LOSSY,
  NEEDS_COMMAND,
  PASSWORD,
  SAMPLE,
  chapters,
  command,
  documentOf,
  fromRepository,
  text,
} from "./support.js";

const failsAs = (promise, kind, message = /./) =>
  assert.rejects(promise, (error) => {
    assert.ok(error instanceof HwpError);
    assert.equal(error.kind, kind);
    assert.match(error.message, message);
    return true;
  });

test("a document tells its pages, text, blocks and outline", async () => {
  const document = await open(SAMPLE);
  assert.equal(document.format, "hwp5");
  assert.equal(document.title, "2024년 새솔시 작은도서관 운영 결과 보고");
  assert.equal(document.pageCount, 2);
  assert.deepEqual(document.pages[1], { number: 2, width: 595.28, height: 841.88 });
  assert.deepEqual(document.warnings, []);
  assert.match(await document.text(2), /^\[표 1\] 권역별 방문자 수$/m);
  assert.ok((await document.lines(1)).some((line) => line.furniture && line.text === "- 1 -"));
  assert.ok(document.blocks.some(({ kind, boxes }) => kind === "table" && boxes[0].page === 2));
  assert.equal(document.outline.find(({ title }) => title === "2. 운영 실적").page, 2);
});

test("bytes may be a buffer, a part of one, or a file", async () => {
  const padded = new Uint8Array([1, 2, 3, ...LOSSY, 4]);
  for (const bytes of [new Uint8Array(LOSSY).buffer, padded.subarray(3, -1), new Blob([LOSSY])]) {
    assert.equal((await open(bytes)).format, "hwpx");
  }
});

for (const name of ["sample.hwp", "sample.hwpx"]) {
  test(`${name} gives the same bytes as the command`, NEEDS_COMMAND, async (context) => {
    const bytes = fromRepository(`examples/${name}`);
    const document = await open(bytes);
    const cases = {
      "-f pdf": () => document.toPdf(),
      "-f pdf --pages 2": () => document.toPdf({ pages: [2] }),
      "-f pdf --tagged --pdf-standard a-2b": () =>
        document.toPdf({ tagged: true, standard: "a-2b" }),
      "-f pdf --pdf-standard ua-1": () => document.toPdf({ standard: "ua-1" }),
      "-f pdf --reflow": async () => (await open(bytes, { reflow: true })).toPdf(),
      "-f png --pages 1": () => document.toPng(1),
      "-f png --pages 2 --dpi 50": () => document.toPng(2, { dpi: 50 }),
      "-f png --thumbnail 128": () => document.toPng(1, { thumbnail: 128 }),
      "-f svg --pages 2": () => document.toSvg(2),
      "-f md --page-markers": () => document.toMarkdown({ pageMarkers: true }),
      "-f md --pages 2": () => document.toMarkdown({ pages: [2] }),
      "-f json": () => document.toJson(),
    };
    for (const [flags, write] of Object.entries(cases)) {
      await context.test(flags, async () => {
        assert.ok(Buffer.from(await write()).equals(command(bytes, ...flags.split(" ")).bytes));
      });
    }
  });
}

test("warnings are the command's, and each is listed once", NEEDS_COMMAND, async () => {
  const document = await open(LOSSY);
  await document.toPdf();
  await document.toSvg(1);
  assert.equal(document.warnings.length, 1);
  const [{ kind, page, message }] = document.warnings;
  assert.deepEqual([kind, page], ["missing-picture", 1]);
  assert.ok(command(LOSSY, "-f", "pdf").messages.includes(`page 1: ${message}\n`));
});

test("a file that is no document fails with its cause", async () => {
  await failsAs(open(new Uint8Array()), "empty");
  await failsAs(open(Buffer.from("%PDF-1.7")), "unknown-format", /it is a PDF file/);
  await failsAs(open(SAMPLE.subarray(0, 700)), "truncated");
});

test("a password opens a protected document", async () => {
  await failsAs(open(LOCKED), "password-required");
  await failsAs(open(LOCKED, { password: "wrong" }), "wrong-password");
  assert.equal(await (await open(LOCKED, { password: PASSWORD })).text(1), "비밀\n");
});

test("limits bound reading, layout and drawing", async () => {
  await failsAs(open(SAMPLE, { limits: { paragraphs: 3 } }), "limit-exceeded");
  const expected = { kind: "limit-exceeded", limit: "pages", maximum: 2 };
  await assert.rejects(open(chapters(3), { limits: { pages: 2 } }), expected);
  const document = await open(SAMPLE);
  await failsAs(document.toPng(1, { dpi: 1e5 }), "limit-exceeded", /canvas-pixels/);
  assert.match(await document.toSvg(1), /^<svg/);
});

test("a call that makes no sense says why", async () => {
  await failsAs(open("sample.hwp"), "usage", /must be the bytes of a file/);
  await failsAs(open(SAMPLE, { pasword: "x" }), "usage", /no option "pasword"/);
  await failsAs(open(SAMPLE, { limits: { page: 1 } }), "usage", /no limit is named "page"/);
  await failsAs(open(SAMPLE, { limits: { pages: -1 } }), "usage", /whole numbers/);
  const document = await open(SAMPLE);
  await failsAs(document.toSvg(), "usage", /whole number/);
  await failsAs(document.toSvg(0), "no-such-page", /the pages are 1 to 2/);
  await failsAs(document.toPdf({ pages: [1, 3] }), "no-such-page", /no page 3/);
  await failsAs(document.toPdf({ pages: [] }), "usage", /one or more/);
  await failsAs(document.toPdf({ standard: "a-1" }), "usage", /a-2b/);
  await failsAs(document.toPng(1, { dpi: NaN }), "usage", /above zero/);
  await failsAs(document.toPng(1, { dpi: 72, thumbnail: 72 }), "usage", /not both/);
});

test("a given font draws the text that names it or is mapped to it", async () => {
  const fonts = [fromRepository("fonts/extra/files/DejaVuSans.ttf")];
  const usesIt = async (font, options) => {
    const document = await open(documentOf([text("abc")], { font }), options);
    return Buffer.from(await document.toPdf()).includes("DejaVuSans");
  };
  assert.equal(await usesIt("DejaVu Sans", { fonts }), true);
  assert.equal(await usesIt("바탕", { fonts }), false);
  assert.equal(await usesIt("바탕", { fonts, fontMap: { 바탕: "DejaVu Sans" } }), true);
  await failsAs(open(SAMPLE, { fonts: [SAMPLE] }), "font", /not a TrueType/);
  await failsAs(open(SAMPLE, { fontMap: { 바탕: "Nowhere" } }), "font", /Nowhere/);
});

test("documents that are opened at once stay apart", async () => {
  const documents = await Promise.all([3, 1, 2].map((count) => open(chapters(count))));
  documents[1].close();
  assert.match(await documents[0].text(3), /제3장/);
  assert.equal(documents[2].pageCount, 2);
});

/** Passes the exports of each new instance of the module through `change`. */
function watchInstances(context, change) {
  const { instantiate } = WebAssembly;
  context.after(() => (WebAssembly.instantiate = instantiate));
  WebAssembly.instantiate = async (...parameters) => ({
    exports: change((await instantiate(...parameters)).exports),
  });
}

test("closing a document releases its memory", async (context) => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = async () => {
    await setImmediate();
    runInNewContext("gc")();
  };
  let memory;
  watchInstances(context, (exports) => {
    memory = new WeakRef(exports.memory);
    return exports;
  });
  const document = await open(SAMPLE);
  await collectGarbage();
  assert.ok(memory.deref());
  document.close();
  await collectGarbage();
  assert.equal(memory.deref(), undefined);
  await failsAs(document.toSvg(1), "usage", /closed/);
});

test("a panic is an error of its own document alone", async (context) => {
  let shouldPanic = false;
  // No document is known to cause a panic, but a request for 4 GiB does.
  watchInstances(context, (exports) => ({
    ...exports,
    hwp_respond: () => (shouldPanic ? exports.hwp_reserve(2 ** 32 - 1, 0) : exports.hwp_respond()),
  }));
  const [victim, bystander] = [await open(LOSSY), await open(LOSSY)];
  shouldPanic = true;
  await failsAs(victim.toPdf(), "internal", /capacity overflow/);
  shouldPanic = false;
  await failsAs(victim.toSvg(1), "internal", /capacity overflow/);
  assert.deepEqual(await (await open(LOSSY)).toPdf(), await bystander.toPdf());
});
