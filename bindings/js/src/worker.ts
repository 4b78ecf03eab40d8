// The Web Worker in which a viewer's document is read, laid out and drawn.

import { loadModule } from "./assets.js";
import { type Failure, toHwpError } from "./errors.js";
import { type Layout, Session } from "./session.js";
import type { OutlineEntry } from "./structure.js";
import type { Bytes, OpenOptions, PageSize, TextLine, Warning } from "./types.js";

export interface FirstPage {
  /** Its size, as the only item. */
  pages: readonly PageSize[];
  svg: string;
}

/** One document. Its public methods are what the viewer may call. */
class Service {
  #source: [Bytes, OpenOptions] | undefined;
  #session: Session | undefined;
  #layout: Layout | undefined;
  /** Where each bookmark is, for the pages that have been searched for bookmarks so far. */
  readonly #bookmarks = new Map<string, { page: number; y: number }>();
  #pagesSearched = 0;

  /** Reads the document, and lays out and draws its first page alone. */
  async open(bytes: Bytes, options: OpenOptions): Promise<FirstPage> {
    this.#source = [bytes, options];
    this.#session = await Session.open(bytes, options);
    const first = await this.#session.layout([[1, 1]]);
    const result = { pages: first.pages, svg: first.svg(1) };
    first.discard();
    return result;
  }

  async pages(): Promise<readonly PageSize[]> {
    return (await this.#whole()).pages;
  }

  async svg(page: number): Promise<string> {
    return (await this.#whole()).svg(page);
  }

  async thumbnail(page: number, pixels: number): Promise<Blob> {
    return new Blob([(await this.#whole()).png(page, { thumbnail: pixels })]);
  }

  async pdf(): Promise<Blob> {
    return new Blob([(await this.#whole()).pdf({})], { type: "application/pdf" });
  }

  async lines(pages: number[]): Promise<TextLine[][]> {
    const layout = await this.#whole();
    return pages.map((page) => layout.lines(page));
  }

  async outline(): Promise<OutlineEntry[]> {
    return (await this.#whole()).outline();
  }

  /** Where a link within the document leads. A bookmark is a `rect` with an id in its page's SVG. */
  async bookmark(id: string): Promise<{ page: number; y: number } | undefined> {
    const layout = await this.#whole();
    while (!this.#bookmarks.has(id) && this.#pagesSearched < layout.pages.length) {
      const page = ++this.#pagesSearched;
      const marks = layout.svg(page).matchAll(/<rect id="([^"]+)" x="[^"]+" y="([^"]+)"/g);
      for (const [, found = "", y] of marks) this.#bookmarks.set(found, { page, y: Number(y) });
    }
    return this.#bookmarks.get(id);
  }

  get warnings(): Warning[] {
    return this.#layout?.warnings ?? [];
  }

  /** All the pages. After a panic the document is read again, so one bad page spoils no other. */
  async #whole(): Promise<Layout> {
    if (!this.#source) throw new Error("no document is open");
    if (!this.#session?.isOpen) {
      this.#layout = undefined;
      this.#session = await Session.open(...this.#source);
    }
    return (this.#layout ??= await this.#session.layout());
  }
}

export type Methods = Omit<Service, "warnings">;

export interface Call {
  method: keyof Methods;
  parameters: unknown[];
}

/** The answer to a call. It has the document's warnings whenever their number has changed. */
export type Answer = ({ result: unknown } | { failure: Failure }) & { warnings?: Warning[] };

const service = new Service();
let warningsSent = 0;

async function answer({ method, parameters }: Call): Promise<Answer> {
  try {
    // The client's types have matched the parameters to the method.
    const methods = service as Record<keyof Methods, (...parameters: unknown[]) => unknown>;
    const result = await methods[method](...parameters);
    const { warnings } = service;
    if (warnings.length === warningsSent) return { result };
    warningsSent = warnings.length;
    return { result, warnings };
  } catch (thrown) {
    const { kind, message, limit, maximum } = toHwpError(thrown);
    return { failure: { kind, message, limit, maximum } };
  }
}

// The viewer sends one call at a time.
addEventListener("message", (event: MessageEvent<Call>) => {
  void answer(event.data).then((reply) => postMessage(reply));
});

// The module loads while the viewer fetches the document. If that fails, `open` tries again.
loadModule().catch(() => undefined);
