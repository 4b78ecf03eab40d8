// The viewer and the demo page in Chromium. Every test runs under a strict Content-Security-Policy,
// and fails if the page reports an error or asks for anything from another origin.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { open } from "../dist/index.js";
import { launchChromium } from "../scripts/chromium.js";
import { serve } from "../scripts/server.js";
import {
  LOCKED,
  LOSSY,
  PACKAGE,
  PASSWORD,
  POLICY,
  SAMPLE,
  bookmark,
  chapters,
  documentOf,
  link,
  text,
} from "./support.js";

const browser = await launchChromium();
after(() => browser.close());

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
  <meta name="viewport" content="width=device-width">
  <script type="module" src="/dist/viewer.js"></script><hwp-viewer src="/report.hwp"></hwp-viewer>`;

/** Opens a page whose viewer shows `document`. It does not wait for the document. */
async function visit(context, document, { path = "/test.html", files = {}, ...options } = {}) {
  const headers = path === "/test.html" ? { "Content-Security-Policy": POLICY } : {};
  const server = await serve(PACKAGE, headers);
  server.files.set("/test.html", PAGE).set("/report.hwp", document);
  for (const [name, body] of Object.entries(files)) server.files.set(name, body);
  const page = await browser.newPage({
    viewport: { width: 1100, height: 900 },
    permissions: ["clipboard-read"],
    ...options,
  });
  page.setDefaultTimeout(120_000);

  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.text().includes("404"))
      problems.push(message.text());
  });
  page.context().on("request", (request) => {
    // The browser's PDF viewer loads its own parts from addresses that begin with "chrome".
    const { origin, protocol } = new URL(request.url());
    if (origin !== server.origin && !protocol.startsWith("chrome")) problems.push(request.url());
  });
  context.after(async () => {
    await page.close();
    server.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(server.origin + path);
  return { page, server, viewer: page.locator("hwp-viewer") };
}

/** Like `visit`, and waits until all the pages are laid out. */
async function show(context, document, options) {
  const visited = await visit(context, document, options);
  await visited.page.locator(".page-count", { hasText: "/" }).waitFor();
  return visited;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const drawn = (page, number) => page.locator(`[data-page="${number}"] > svg`).waitFor();
const widthOfPage = async (page) => (await page.locator(".page").first().boundingBox()).width;
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function arrivesAt(page, number) {
  await page.waitForFunction((n) => document.querySelector("hwp-viewer").page === n, number);
  await drawn(page, number);
  assert.equal(await page.getByLabel("Page number").inputValue(), String(number));
}

async function search(page, query, result) {
  await page.locator(".pages").press("Control+f");
  await page.getByRole("searchbox").fill(query);
  await page.getByText(result, { exact: true }).waitFor();
}

test("an ordinary document fetches only the common slices of its fonts", async (context) => {
  const { server } = await show(context, chapters(2));
  const fonts = server.log.map(({ path }) => path).filter((path) => path.includes("/fonts/Hwpr"));
  assert.equal(fonts.length, 1);
  assert.match(fonts[0], /HwprSans-\w+\.common\.otf$/);
  // One careless call would link all the fonts into the module.
  assert.ok(gzipSync(readFileSync(`${PACKAGE}/dist/hwp-render.wasm`)).length < 3e6);
});

test("the first page shows before the rest is laid out", async (context) => {
  const { page, viewer } = await show(context, chapters(1));
  // The last page needs a font that does not arrive until the first has been seen.
  const held = new Promise((resolve) => page.context().route("**/*.hanja.otf", resolve));
  const bytes = documentOf([...Array(30).fill(text("첫째")), text("漢字")]);
  await viewer.evaluate((element, bytes) => void element.open(new Uint8Array(bytes)), [...bytes]);
  const route = await held;
  await page.getByText("첫째").waitFor();
  await page.getByText("Laying out the remaining pages…").waitFor();
  assert.equal(await viewer.evaluate((element) => element.pageCount), 0);
  await route.continue();
  await page.getByText("/ 31").waitFor();
  assert.ok(await page.locator(".progress").isHidden());
});

test("the page box, buttons, keys, wheel and thumbnails lead to pages", async (context) => {
  const { page } = await show(context, chapters(30));
  const box = page.getByLabel("Page number");
  for (const [typed, reached] of [
    ["12", 12],
    ["x", 12],
    ["99", 30],
  ]) {
    await box.fill(typed);
    await box.press("Enter");
    await arrivesAt(page, reached);
  }
  await press(page, "Previous page");
  await arrivesAt(page, 29);
  for (const [key, reached] of [
    ["End", 30],
    ["Home", 1],
    ["ArrowRight", 2],
  ]) {
    await page.locator(".pages").press(key);
    await arrivesAt(page, reached);
  }
  await page.locator(".pages").hover();
  await page.mouse.wheel(0, 1400);
  await arrivesAt(page, 3);

  await press(page, "Sidebar");
  await press(page, "Page 4");
  await arrivesAt(page, 4);
  const canvas = await page.locator("[aria-current=page] canvas").elementHandle();
  const hasInk = (canvas) =>
    canvas
      .getContext("2d")
      .getImageData(0, 0, 100, 60)
      .data.some((level) => level > 0 && level < 230);
  await page.waitForFunction(hasInk, canvas);
  assert.ok((await page.locator("canvas").count()) < 12);
});

test("the outline leads to a heading", async (context) => {
  const { page } = await show(context, SAMPLE);
  await press(page, "Sidebar");
  await press(page, "Outline");
  await press(page, "3. 2025년 계획");
  await arrivesAt(page, 2);
  const heading = await page.locator("text", { hasText: "2025년 계획" }).boundingBox();
  assert.ok(heading.y > 0 && heading.y < 700);
});

test("zooming keeps the page, and fitting fills the view", async (context) => {
  const { page, viewer } = await show(context, chapters(9));
  await viewer.evaluate((element) => (element.page = 5));
  const zoom = page.getByRole("combobox");
  await zoom.selectOption("100%");
  assert.equal(Math.round(await widthOfPage(page)), 794);
  await press(page, "Zoom in");
  await page.keyboard.press("Control+=");
  assert.equal(await zoom.inputValue(), "1.5");
  assert.equal(Math.round(await widthOfPage(page)), 1191);
  await arrivesAt(page, 5);

  const view = await page.locator(".pages").boundingBox();
  await zoom.selectOption("Fit width");
  assert.ok(Math.abs(view.width - 35 - (await widthOfPage(page))) < 15);
  await zoom.selectOption("Fit page");
  const { y, height } = await page.locator('[data-page="5"]').boundingBox();
  assert.ok(y >= view.y && y + height <= view.y + view.height && height > view.height - 30);
});

test("search goes through all pages, and marks the very characters", async (context) => {
  const { page } = await show(
    context,
    documentOf([text("가나 Seoul 다"), ...Array(20).fill(text("라")), text("마바사 SEOUL")]),
  );
  await search(page, "seoul", "1 / 2");
  await page.keyboard.press("Enter");
  await arrivesAt(page, 22);
  const mark = await page.locator("mark.chosen").boundingBox();
  const line = await page.locator("text", { hasText: "마바사" }).boundingBox();
  // Three syllables of 10 points and a space come first, at a zoom of 125%.
  assert.ok(Math.abs(mark.x - line.x - 57) < 5, `${mark.x - line.x}`);
  assert.ok(Math.abs(mark.x + mark.width - line.x - line.width) < 3);
  assert.ok(Math.abs(mark.y - line.y) < 8);

  // This runs from one page to the next, past the page number.
  await search(page, "라마바", "1 / 1");
  await search(page, "부산", "No matches");
  await search(page, "가나", "1 / 1");
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("mark").count(), 0);
});

test("search finds a word that a line end cuts in two", async (context) => {
  const { page } = await show(context, SAMPLE);
  await search(page, "시민에게 닿는다고", "1 / 1");
  const [end, start] = await page.locator("mark.chosen").all();
  const [above, below] = [await end.boundingBox(), await start.boundingBox()];
  assert.ok(below.y > above.y + 10 && below.x + below.width < above.x);
});

test("text can be selected and copied", async (context) => {
  const pages = [text("첫째 쪽의 글"), ...Array(20).fill(text("가운데")), text("마지막")];
  const { page } = await show(context, documentOf(pages));
  const { x, y, width, height } = await page.locator("text", { hasText: "첫째" }).boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width - 1, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("Control+c");
  assert.equal(await clipboard(page), "첫째 쪽의 글");

  await page.keyboard.press("Control+a");
  await page.waitForFunction(() => getSelection().toString().includes("- 1 -"));
  await page.keyboard.press("Control+c");
  assert.match(await clipboard(page), /^첫째 쪽의 글\n(가운데\n){20}마지막$/);
});

test("a link leads to its bookmark, or opens its address in a new tab", async (context) => {
  const { page, server, viewer } = await show(context, chapters(1), {
    files: { "/other.html": "" },
  });
  const links = link(`${server.origin}/other.html`, "바깥") + link("?끝", "안쪽");
  server.files.set(
    "/links.hwp",
    documentOf([links, ...Array(9).fill(text("가")), bookmark("끝") + text("끝")]),
  );
  await viewer.evaluate((element) => element.open("/links.hwp"));
  const opened = page.context().waitForEvent("page");
  await page.locator(".page a").first().click();
  await (await opened).waitForURL(`${server.origin}/other.html`);
  assert.equal(await (await opened).evaluate(() => window.opener), null);
  await page.locator(".page a").last().click();
  await arrivesAt(page, 11);
  assert.equal(new URL(page.url()).hash, "");
});

test("saving gives the library's PDF under the document's name", async (context) => {
  const { page } = await show(context, SAMPLE);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save as PDF")]);
  assert.equal(download.suggestedFilename(), "report.pdf");
  assert.ok(readFileSync(await download.path()).equals(await (await open(SAMPLE)).toPdf()));
});

test("printing hands the PDF to the browser's own viewer", async (context) => {
  const { page } = await show(context, chapters(2));
  // A browser without a window has no print dialog, so the frame's `print` is replaced.
  const printed = page.evaluate(
    () =>
      new Promise((resolve) => {
        const { get } = Object.getOwnPropertyDescriptor(
          HTMLIFrameElement.prototype,
          "contentWindow",
        );
        Object.defineProperty(HTMLIFrameElement.prototype, "contentWindow", {
          get() {
            return { print: () => resolve(get.call(this).document.contentType) };
          },
        });
      }),
  );
  await press(page, "Print");
  assert.equal(await printed, "application/pdf");
});

test("a damaged or missing file shows its cause, and the next one opens", async (context) => {
  const { page, server, viewer } = await visit(context, SAMPLE.subarray(0, 700));
  await page.getByRole("alert").getByText("The file is incomplete.").waitFor();
  assert.ok(await page.getByRole("button", { name: "Save as PDF" }).isDisabled());
  const kind = await viewer.evaluate((element) => {
    element.src = "/nowhere.hwp";
    return new Promise((resolve) =>
      element.addEventListener("hwp-error", (e) => resolve(e.detail.kind)),
    );
  });
  assert.equal(kind, "io");
  assert.match(await page.getByRole("alert").innerText(), /nowhere\.hwp: the server answered 404/);
  server.files.set("/good.hwp", chapters(1));
  await viewer.evaluate((element) => (element.src = "/good.hwp"));
  await drawn(page, 1);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a font that is missing or wrong is an error, and is tried again", async (context) => {
  const { page, server } = await show(context, chapters(1));
  const { path } = server.log.find(({ path }) => path.endsWith(".common.otf"));
  const attempt = () =>
    page.evaluate(async () => {
      const { open } = await import("/dist/index.js");
      const bytes = await (await fetch("/report.hwp")).blob();
      return open(bytes).then(
        ({ pageCount }) => pageCount,
        ({ kind }) => kind,
      );
    });
  server.files.set(path, null);
  assert.equal(await attempt(), "io");
  server.files.set(path, "<!doctype html>");
  assert.equal(await attempt(), "font");
  server.files.delete(path);
  assert.equal(await attempt(), 1);
});

test("a locked file asks for its password until it is right", async (context) => {
  const { page } = await visit(context, LOCKED);
  await page.getByText("This document is protected by a password.").waitFor();
  await page.keyboard.type("wrong\n");
  await page.getByText("The password is wrong.").waitFor();
  await page.keyboard.type(`${PASSWORD}\n`);
  await page.locator("text", { hasText: "비밀" }).waitFor();
});

test("warnings are a click away", async (context) => {
  const { page, viewer } = await show(context, LOSSY);
  await page.locator(".toolbar").getByRole("button", { name: "Warnings" }).click();
  await page.getByRole("button", { name: /Page 1: A picture is missing.*known format/ }).waitFor();
  assert.equal(await viewer.evaluate((element) => element.warnings[0].kind), "missing-picture");
});

test("markup in a document or in its name stays text", async (context) => {
  const markup = '"><img src=/injected onerror=alert(1)></text></svg><script>alert(1)</script>';
  const heading = "제1장 <img src=/injected>";
  const links = link("javascript:alert(1)", "가") + link("data:text/html,x", "나");
  const bytes = documentOf([text(markup), links + bookmark(markup), text(heading)], {
    title: markup,
    font: markup,
  });
  const { page, server, viewer } = await show(context, chapters(1));
  await viewer.evaluate(
    (element, [bytes, name]) => element.open(new File([new Uint8Array(bytes)], name)),
    [[...bytes], markup],
  );
  await press(page, "Sidebar");
  await press(page, "Outline");
  await page.locator(".outline").getByText(heading).waitFor();
  await search(page, markup, "1 / 1");
  await viewer.evaluate((element) => (element.page = 2));
  await drawn(page, 2);
  assert.equal(await page.locator(".file-name").innerText(), markup);
  assert.equal(await viewer.locator("img, script, a, [onerror]").count(), 0);
  assert.ok(!server.log.some(({ path }) => path.includes("injected")));
});

test("a document that passes a limit is refused", async (context) => {
  const { page, viewer } = await show(context, chapters(3));
  const failure = await viewer.evaluate((element) =>
    element.open("/report.hwp", { limits: { pages: 2 } }).catch(({ limit }) => limit),
  );
  assert.equal(failure, "pages");
  await page.getByText("too large or too complex").waitFor();
});

test("a later document takes the place of one that is opening, and removal ends the worker", async (context) => {
  const { page, viewer } = await show(context, chapters(2), { files: { "/b.hwp": chapters(3) } });
  const outcomes = await viewer.evaluate(async (element) => {
    const [first, second] = [element.open("/report.hwp"), element.open("/b.hwp")];
    return [await first.catch(({ name }) => name), await second.then(() => element.pageCount)];
  });
  assert.deepEqual(outcomes, ["AbortError", 3]);
  const closed = page.workers().map((worker) => new Promise((done) => worker.on("close", done)));
  assert.ok(closed.length > 0);
  await viewer.evaluate((element) => element.remove());
  await Promise.all(closed);
});

test("scrolling through 400 pages keeps the DOM and memory bounded", async (context) => {
  const { page, viewer } = await show(context, chapters(400));
  const session = await page.context().newCDPSession(page);
  // The worker's replies are copied out of the module's memory, which shows how large that is.
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const { slice } = Uint8Array.prototype;
    Uint8Array.prototype.slice = function (...range) {
      self.moduleBytes = Math.max(self.moduleBytes ?? 0, this.buffer.byteLength);
      return slice.apply(this, range);
    };
  });
  const scrollThrough = async (first, last) => {
    const mostPages = await viewer.evaluate(
      async (element, [first, last]) => {
        let most = 0;
        for (let number = first; number <= last; number++) {
          element.page = number;
          while (!element.shadowRoot.querySelector(`[data-page="${number}"] > svg`)) {
            await new Promise((resolve) => setTimeout(resolve));
          }
          most = Math.max(most, element.shadowRoot.querySelectorAll(".page").length);
        }
        await new Promise(requestAnimationFrame);
        return most;
      },
      [first, last],
    );
    await session.send("HeapProfiler.collectGarbage");
    const { nodes } = await session.send("Memory.getDOMCounters");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    return { mostPages, nodes, usedSize, moduleBytes: await worker.evaluate("self.moduleBytes") };
  };
  const early = await scrollThrough(1, 40);
  const late = await scrollThrough(41, 400);
  context.diagnostic(JSON.stringify({ early, late }));
  assert.ok(late.mostPages <= 3);
  assert.ok(late.nodes < early.nodes * 2);
  assert.ok(late.usedSize < early.usedSize + 2e6);
  assert.ok(late.moduleBytes > 1e6 && late.moduleBytes < early.moduleBytes + 2e6);
});

test("the demo speaks Korean, fits a phone, and takes a dropped file", async (context) => {
  const phone = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
  const { page } = await show(context, null, { path: "/demo/", locale: "ko-KR", ...phone });
  for (const control of await page.locator(".toolbar button:visible, .page").all()) {
    const { x, width } = await control.boundingBox();
    assert.ok(x >= 0 && x + width <= 360);
  }
  await page.getByRole("button", { name: "사이드바" }).tap();
  await page.getByRole("button", { name: "2쪽" }).tap();
  assert.ok(await page.locator(".sidebar").isHidden());

  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "보고서.hwp"));
      return transfer;
    },
    [...chapters(3)],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await page.getByText("/ 3").waitFor();
  await press(page, "English");
  await page.getByRole("button", { name: "Save as PDF" }).waitFor();
});
