// A document that has been read, and its layouts. The public API and the viewer are built on it.

import * as rules from "./arguments.js";
import { loadFont } from "./assets.js";
import { Engine, FontsNeeded } from "./engine.js";
import type { LaidOut, PageRange, Product, Summary } from "./protocol.js";
import type { OutlineEntry } from "./structure.js";
import type {
  Bytes,
  OpenOptions,
  PageSize,
  PdfOptions,
  PngOptions,
  TextLine,
  Warning,
} from "./types.js";

export class Session {
  #nextLayoutId = 0;

  private constructor(
    private readonly engine: Engine,
    private readonly settings: { reflow: boolean; breakTallTables: boolean },
    readonly summary: Summary,
  ) {}

  static async open(source: Bytes, options: OpenOptions): Promise<Session> {
    rules.checkOptions(options, {
      password: rules.STRING,
      fonts: rules.ARRAY,
      fontMap: rules.STRINGS_BY_NAME,
      reflow: rules.BOOLEAN,
      breakTallTables: rules.BOOLEAN,
      limits: rules.COUNTS_BY_NAME,
    });
    const { password, fonts = [], fontMap = {}, limits = {} } = options;
    const { reflow = false, breakTallTables = false } = options;
    const bytes = await rules.readBytes(source, "the document");
    const engine = await Engine.start();
    for (const font of fonts) engine.call({ addFont: {} }, await rules.readBytes(font, "a font"));
    const open = { password, limits: Object.entries(limits), fontMap: Object.entries(fontMap) };
    const summary = engine.call({ open }, bytes).value as Summary;
    return new Session(engine, { reflow, breakTallTables }, summary);
  }

  /** False once the document is closed or has met a panic. */
  get isOpen(): boolean {
    return this.engine.isRunning;
  }

  /** Lays out all the pages, or those in `ranges`, and loads the fonts that they need. */
  async layout(ranges?: readonly PageRange[]): Promise<Layout> {
    const id = this.#nextLayoutId++;
    // Each attempt names the files that it lacked. With those, the next may find that it needs more.
    for (;;) {
      try {
        const reply = this.engine.call({ layout: { id, ranges, ...this.settings } });
        return new Layout(this.engine, id, reply.value as LaidOut);
      } catch (error) {
        if (!(error instanceof FontsNeeded)) throw error;
        const supply = async (name: string): Promise<void> => {
          this.engine.call({ supplyFont: { name } }, await loadFont(name));
        };
        await Promise.all(error.files.map(supply));
      }
    }
  }

  close(): void {
    this.engine.stop();
  }
}

/** Pages that lie in the module's memory, from which files are written. */
export class Layout {
  readonly pages: readonly PageSize[];
  readonly #warnings = new Map<string, Warning>();

  constructor(
    private readonly engine: Engine,
    private readonly id: number,
    laidOut: LaidOut,
  ) {
    this.pages = laidOut.pages;
    this.addWarnings(laidOut.warnings);
  }

  /** The warnings of reading, of layout, and of all that has been written so far, each once. */
  get warnings(): Warning[] {
    return [...this.#warnings.values()];
  }

  addWarnings(warnings: readonly Warning[]): void {
    for (const warning of warnings) this.#warnings.set(JSON.stringify(warning), warning);
  }

  pdf({ tagged = false, standard }: PdfOptions): Uint8Array<ArrayBuffer> {
    return this.#file({ pdf: { tagged, standard } });
  }

  svg(page: number): string {
    return decode(this.#file({ svg: { page } }));
  }

  png(page: number, size: PngOptions): Uint8Array<ArrayBuffer> {
    return this.#file({ png: { page, ...size } });
  }

  markdown(pageMarkers: boolean): string {
    return decode(this.#file({ markdown: { pageMarkers } }));
  }

  json(): string {
    return decode(this.#file({ json: {} }));
  }

  lines(page: number): TextLine[] {
    return this.#value({ lines: { page } }) as TextLine[];
  }

  outline(): OutlineEntry[] {
    return this.#value({ outline: {} }) as OutlineEntry[];
  }

  discard(): void {
    if (this.engine.isRunning) this.engine.call({ discard: { id: this.id } });
  }

  #value(product: Product): unknown {
    return this.engine.call({ write: { id: this.id, product } }).value;
  }

  #file(product: Product): Uint8Array<ArrayBuffer> {
    const { value, body } = this.engine.call({ write: { id: this.id, product } });
    this.addWarnings((value as Warning[] | null) ?? []);
    return body;
  }
}

function decode(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}
