// Documents for the tests, and the command whose output they are compared with.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
export const fromRepository = (path) => readFileSync(join(PACKAGE, "../..", path));

export const SAMPLE = fromRepository("examples/sample.hwp");
export const LOSSY = fromRepository("tests/released/lossy.hwpx");
export const LOCKED = fromRepository("tests/released/locked.hwpx");
export const PASSWORD = "열려라 sesame";

/** The policy that docs/javascript.md gives. */
export const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; img-src data:; frame-src blob:";

/** A new folder outside the checkout, which is removed when the tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hwp-render-js-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Options for a test that needs the command. */
export const NEEDS_COMMAND = {
  skip: !process.env.HWP_RENDER && "set HWP_RENDER to the path of the hwp-render command",
};

/** What the command writes for a document. */
export function command(document, ...flags) {
  const all = ["-", "-o", "-", "--no-system-fonts", ...flags];
  const result = spawnSync(process.env.HWP_RENDER, all, { input: document, maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  return { bytes: result.stdout, messages: result.stderr.toString() };
}

const escape = (text) => text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const text = (words) => `<CHAR>${escape(words)}</CHAR>`;
export const bookmark = (name) => `<BOOKMARK Name="${escape(name)}"/>`;

/** A hyperlink. A target of `?name` is a bookmark. */
export function link(target, words) {
  const address = escape(target.replace(/[:;]/g, "\\$&"));
  return `<FIELDBEGIN Type="Hyperlink" Command="${address};1;0;0;"/>${text(words)}<FIELDEND/>`;
}

/** An HWPML document on A4 with a page number, in which each of `paragraphs` begins a page. */
export function documentOf(paragraphs, { title = "", font = "함초롬돋움" } = {}) {
  const face = (language) =>
    `<FONTFACE Lang="${language}"><FONT Id="0" Name="${escape(font)}" Type="ttf"/></FONTFACE>`;
  const section = `<SECDEF><PAGEDEF Width="59528" Height="84188">
    <PAGEMARGIN Left="5000" Right="5000" Top="5000" Bottom="5000"/></PAGEDEF></SECDEF>
    <PAGENUM Pos="BottomCenter" SideChar="-"/>`;
  const body = paragraphs.map(
    (content, index) =>
      `<P ParaShape="${index ? 1 : 0}"><TEXT CharShape="0">${index ? "" : section}${content}</TEXT></P>`,
  );
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?><HWPML Version="2.8">
    <HEAD SecCnt="1"><DOCSUMMARY><TITLE>${escape(title)}</TITLE></DOCSUMMARY><MAPPINGTABLE>
    <FACENAMELIST>${face("Hangul")}${face("Latin")}</FACENAMELIST>
    <CHARSHAPELIST><CHARSHAPE Id="0" Height="1000" ShadeColor="4294967295"/></CHARSHAPELIST>
    <PARASHAPELIST><PARASHAPE Id="0"/><PARASHAPE Id="1" PageBreakBefore="true"/></PARASHAPELIST>
    </MAPPINGTABLE></HEAD><BODY><SECTION Id="0">${body.join("")}</SECTION></BODY></HWPML>`);
}

/** A document whose pages each have a few lines, of which the first begins with "제N장". */
export function chapters(count) {
  const prose = "작은도서관은 걸어서 십 분 안에 있다. ".repeat(10);
  return documentOf(Array.from({ length: count }, (_, index) => text(`제${index + 1}장 ${prose}`)));
}
