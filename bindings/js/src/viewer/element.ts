// The <hwp-viewer> element: its public face, and the steps of opening a document.

import { HwpError, toHwpError, usageError } from "../errors.js";
import type { Bytes, OpenOptions, Warning } from "../types.js";
import type { FirstPage } from "../worker.js";
import { Client, isAbort } from "./client.js";
import { Controls } from "./controls.js";
import { Printer, download, nameOf, savePdf } from "./files.js";
import { Finder } from "./finder.js";
import type { Host } from "./host.js";
import { Notices } from "./notices.js";
import { PageView } from "./page-view.js";
import { Sidebar } from "./sidebar.js";
import { stringsFor } from "./strings.js";
import style from "./style.css";
import { Toolbar } from "./toolbar.js";
import { type Zoom, parseZoom } from "./zoom.js";

export interface ViewerOptions extends OpenOptions {
  /** The name to show, and to save the PDF under. The default is the file's or the address's. */
  filename?: string | undefined;
}

/** The viewer's own events. They do not bubble. */
export interface ViewerEventMap {
  /** The first page is showing. */
  "hwp-firstpage": CustomEvent<null>;
  /** All the pages are laid out. */
  "hwp-load": CustomEvent<null>;
  /** The current page has become this one. */
  "hwp-pagechange": CustomEvent<number>;
  /** The reader has been shown this error. */
  "hwp-error": CustomEvent<HwpError>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- This merges the two maps.
  interface HTMLElementEventMap extends ViewerEventMap {}
}

export class HwpViewerElement extends HTMLElement {
  static readonly observedAttributes = ["src", "zoom", "sidebar", "lang"];

  readonly #controls = new Controls();
  readonly #host = this.#createHost();
  readonly #notices = new Notices(this.#controls, this.#host);
  readonly #view = new PageView(this.#controls.pages, this.#host);
  readonly #sidebar = new Sidebar(this.#controls, this.#view, this.#host);
  readonly #finder = new Finder(this.#controls, this.#view, this.#host);
  readonly #toolbar = new Toolbar(this.#controls, this.#view, this.#finder, this.#host);
  readonly #printer = new Printer(this.#controls.root);

  #client: Client | undefined;
  /** Ends the work on the present document. There is none while no document is open. */
  #closing: AbortController | undefined;
  #warnings: Warning[] = [];
  #announcedPage = 1;
  /** Attributes are announced before the element is connected, even if it is in the page already. */
  #isReady = false;

  constructor() {
    super();
    // A Content-Security-Policy that forbids inline styles allows a constructed sheet.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(style);
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#controls.root);

    this.#view.onChange = () => this.#followView();
    this.#controls.save.addEventListener("click", () => this.#host.attempt(() => this.save()));
    this.#controls.print.addEventListener("click", () => this.#host.attempt(() => this.print()));
    this.#sidebar.setOpen(false);
    this.close();
  }

  /** The address of the document. */
  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(address: string) {
    this.setAttribute("src", address);
  }

  /** The number of pages, or 0 until all are laid out. */
  get pageCount(): number {
    return this.#toolbar.pageCount;
  }

  /** The current page, counted from 1. Setting it scrolls there. */
  get page(): number {
    return this.#view.current;
  }

  set page(page: number) {
    if (!Number.isFinite(page)) throw usageError("page must be a number");
    this.#view.goTo(page);
  }

  get zoom(): Zoom {
    return this.#view.zoom;
  }

  set zoom(zoom: Zoom) {
    const valid = parseZoom(String(zoom));
    if (!valid) throw usageError('zoom must be a number above zero, "auto", "width" or "page"');
    this.#view.zoom = valid;
  }

  /** What the pages do not show as the document has it. Drawing a page may add more. */
  get warnings(): Warning[] {
    return [...this.#warnings];
  }

  /**
   * Shows a document, from its address or its bytes, and resolves when all its pages are laid out.
   * A failure is shown to the reader too. If another document takes its place first, it rejects
   * with an `AbortError`.
   */
  async open(source: string | URL | Bytes, options: ViewerOptions = {}): Promise<void> {
    if (this.#closing) this.close();
    const { signal } = (this.#closing = new AbortController());
    const { filename = nameOf(source), ...openOptions } = options;
    this.#controls.fileName.textContent = filename;
    try {
      await this.#load(source, openOptions, signal);
    } catch (error) {
      this.#report(error);
      throw error;
    }
  }

  /** Removes the document and releases its memory. */
  close(): void {
    this.#closing?.abort();
    this.#client?.close();
    this.#closing = this.#client = undefined;
    this.#controls.fileName.textContent = "";
    this.#toolbar.pageCount = 0;
    this.#sidebar.setPages([]);
    this.#setWarnings([]);
    for (const part of [this.#finder, this.#view, this.#notices, this.#printer]) part.clear();
  }

  /** Offers the document as a PDF file to download. */
  async save(): Promise<void> {
    savePdf(await this.#makePdf(), this.#controls.fileName.textContent);
  }

  /** Opens the print dialog. A browser that cannot show PDF, as on many phones, saves one instead. */
  async print(): Promise<void> {
    if (navigator.pdfViewerEnabled) this.#printer.print(await this.#makePdf());
    else await this.save();
  }

  /** Gives the pages the focus, so that the viewer's keys work. */
  override focus(options?: FocusOptions): void {
    this.#controls.pages.focus(options);
  }

  connectedCallback(): void {
    this.#isReady = true;
    this.#translate();
    if (this.src && !this.#closing) this.#openSrc();
  }

  disconnectedCallback(): void {
    this.#isReady = false;
    // An element that is only being moved is connected again by then, and keeps its document.
    queueMicrotask(() => {
      if (!this.isConnected) this.close();
    });
  }

  attributeChangedCallback(name: string, _before: string | null, value: string | null): void {
    if (name === "zoom") this.#view.zoom = parseZoom(value) ?? "auto";
    if (name === "sidebar") this.#sidebar.setOpen(value !== null);
    if (name === "lang") this.#translate();
    if (name === "src") {
      this.close();
      if (value && this.#isReady) this.#openSrc();
    }
  }

  #createHost(): Host {
    const [client, strings] = [() => this.#startClient(), () => stringsFor(this)];
    return {
      get client() {
        return client();
      },
      get strings() {
        return strings();
      },
      attempt: (work) => void work().catch((error: unknown) => this.#report(error)),
      describe: (error) => strings().errors[toHwpError(error).kind],
    };
  }

  #startClient(): Client {
    this.#client ??= new Client((warnings) => this.#setWarnings(warnings));
    return this.#client;
  }

  #openSrc(): void {
    const filename = this.getAttribute("filename") ?? undefined;
    // `open` has already shown the failure and sent its event.
    this.open(this.src, { filename }).catch(() => undefined);
  }

  async #load(
    source: string | URL | Bytes,
    options: OpenOptions,
    signal: AbortSignal,
  ): Promise<void> {
    // The worker starts first, so that it loads the module while the document arrives.
    const client = this.#startClient();
    const notices = this.#notices;
    if (typeof source === "string" || source instanceof URL) {
      notices.showProgress("downloading");
      source = await download(source, signal, (done) => notices.showProgress("downloading", done));
    }

    const first = await this.#unlock(client, source, options, signal);
    this.#view.showPreview(first.pages, first.svg);
    notices.showProgress("layingOut");
    this.#send("hwp-firstpage", null);

    const pages = await client.call("pages", []);
    this.#view.showAll(pages, await client.call("svg", [1]));
    this.#toolbar.pageCount = pages.length;
    this.#sidebar.setPages(pages);
    notices.clear();
    this.#send("hwp-load", null);
  }

  /** Opens the document in the worker, and asks for a password until one fits. */
  async #unlock(
    client: Client,
    bytes: Bytes,
    options: OpenOptions,
    signal: AbortSignal,
  ): Promise<FirstPage> {
    for (;;) {
      signal.throwIfAborted();
      this.#notices.showProgress("opening");
      try {
        return await client.call("open", [bytes, options]);
      } catch (error) {
        if (!(error instanceof HwpError)) throw error;
        if (error.kind !== "password-required" && error.kind !== "wrong-password") throw error;
        options = { ...options, password: await this.#notices.askPassword(error, signal) };
      }
    }
  }

  async #makePdf(): Promise<Blob> {
    if (this.pageCount === 0) throw usageError("no document is open");
    this.#notices.showProgress("writingPdf");
    const client = this.#startClient();
    try {
      return await client.call("pdf", []);
    } finally {
      if (client === this.#client) this.#notices.clear();
    }
  }

  #followView(): void {
    this.#toolbar.refresh();
    this.#sidebar.followPage();
    if (this.page === this.#announcedPage) return;
    this.#announcedPage = this.page;
    this.#send("hwp-pagechange", this.page);
  }

  #setWarnings(warnings: Warning[]): void {
    this.#warnings = warnings;
    this.#sidebar.setWarnings(warnings);
  }

  #translate(): void {
    this.#controls.translate(stringsFor(this));
    this.#sidebar.refresh();
  }

  #report(thrown: unknown): void {
    if (isAbort(thrown)) return;
    const error = toHwpError(thrown);
    this.#notices.showError(error, this.pageCount > 0);
    this.#send("hwp-error", error);
  }

  #send<Name extends keyof ViewerEventMap>(
    name: Name,
    detail: ViewerEventMap[Name]["detail"],
  ): void {
    this.dispatchEvent(new CustomEvent(name, { detail }));
  }
}
