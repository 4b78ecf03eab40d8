import * as rules from "./arguments.js";
import { HwpError, usageError } from "./errors.js";
import { type Layout, Session } from "./session.js";
import type { Block, OutlineEntry, Structure } from "./structure.js";
import type {
  Bytes,
  MarkdownOptions,
  OpenOptions,
  PageSelection,
  PageSize,
  PdfOptions,
  PngOptions,
  SourceFormat,
  TextLine,
  Warning,
} from "./types.js";

/**
 * Reads a document and lays it out. Its format is told by its content.
 * The work is done on the calling thread.
 */
export async function open(bytes: Bytes, options: OpenOptions = {}): Promise<HwpDocument> {
  const session = await Session.open(bytes, options);
  return new HwpDocument(session, await session.layout());
}

/** A document that has been laid out. Pages count from 1, and lengths are points. */
export class HwpDocument {
  readonly format: SourceFormat;
  readonly title: string | null;
  readonly author: string | null;
  readonly pageCount: number;
  readonly pages: readonly PageSize[];

  readonly #session: Session;
  readonly #layout: Layout;
  #structure: Structure | undefined;

  /** @internal */
  constructor(session: Session, layout: Layout) {
    this.#session = session;
    this.#layout = layout;
    this.format = session.summary.format;
    this.title = session.summary.title;
    this.author = session.summary.author;
    this.pageCount = layout.pages.length;
    this.pages = layout.pages;
  }

  /** What the pages do not show as the document has it. Writing a page or a PDF may add more. */
  get warnings(): Warning[] {
    return this.#layout.warnings;
  }

  /** The blocks, notes, fields and furniture, each with its place. It is made when first read. */
  get structure(): Structure {
    return (this.#structure ??= JSON.parse(this.#layout.json()) as Structure);
  }

  /** The headings, paragraphs, tables and other blocks of the body. */
  get blocks(): Block[] {
    return this.structure.blocks;
  }

  /** The headings in order. */
  get outline(): OutlineEntry[] {
    return this.#layout.outline();
  }

  async toPdf(options: PdfOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    const known = { tagged: rules.BOOLEAN, standard: rules.STANDARD, pages: rules.PAGES };
    rules.checkOptions(options, known);
    return this.#write(options, (layout) => layout.pdf(options));
  }

  /** One page as a self-contained SVG file. */
  async toSvg(page: number): Promise<string> {
    return this.#layout.svg(this.#existing(page));
  }

  async toPng(page: number, options: PngOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    rules.checkOptions(options, { dpi: rules.POSITIVE, thumbnail: rules.PIXELS });
    if (options.dpi && options.thumbnail) throw usageError("give dpi or thumbnail, not both");
    return this.#layout.png(this.#existing(page), options);
  }

  async toMarkdown(options: MarkdownOptions = {}): Promise<string> {
    rules.checkOptions(options, { pageMarkers: rules.BOOLEAN, pages: rules.PAGES });
    return this.#write(options, (layout) => layout.markdown(options.pageMarkers ?? false));
  }

  /** The `structure` as the text of a JSON file. */
  async toJson(options: PageSelection = {}): Promise<string> {
    rules.checkOptions(options, { pages: rules.PAGES });
    return this.#write(options, (layout) => layout.json());
  }

  /** A page's lines of text with their boxes, in the order they are drawn. */
  async lines(page: number): Promise<TextLine[]> {
    return this.#layout.lines(this.#existing(page));
  }

  /** A page's text, with a line feed after each line. */
  async text(page: number): Promise<string> {
    return (await this.lines(page)).map((line) => `${line.text}\n`).join("");
  }

  /** Releases the document's memory. Nothing more can be written of it. */
  close(): void {
    this.#structure = undefined;
    this.#session.close();
  }

  #existing(page: number): number {
    if (!Number.isInteger(page)) throw usageError("a page is named by a whole number, from 1");
    if (page >= 1 && page <= this.pageCount) return page;
    const message = `there is no page ${page}; the pages are 1 to ${this.pageCount}`;
    throw new HwpError({ kind: "no-such-page", message });
  }

  /** Writes the whole document, or a layout of the selected pages that is made for the purpose. */
  async #write<T>({ pages }: PageSelection, write: (layout: Layout) => T): Promise<T> {
    if (!pages) return write(this.#layout);
    const part = await this.#session.layout(pages.map((page) => [this.#existing(page), page]));
    try {
      return write(part);
    } finally {
      this.#layout.addWarnings(part.warnings);
      part.discard();
    }
  }
}
