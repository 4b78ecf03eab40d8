// The options and results of the package. All lengths are points, and pages count from 1.

import type { Limit } from "./errors.js";

/** The content of a file. A `File` is a `Blob`, and Node's `Buffer` is a view. */
export type Bytes = ArrayBuffer | ArrayBufferView | Blob;

export interface OpenOptions {
  /** The password of a protected document. */
  password?: string | undefined;
  /** TrueType or OpenType files. Each draws the text for which the document names it. */
  fonts?: readonly Bytes[] | undefined;
  /** For a font that the document names, the family to draw it with: a given one, `serif` or `sans`. */
  fontMap?: Readonly<Record<string, string>> | undefined;
  /** Ignores the stored line breaks and breaks every line afresh. */
  reflow?: boolean | undefined;
  /** Breaks a table across pages if its last rows would otherwise run off the paper. */
  breakTallTables?: boolean | undefined;
  /** The most that the document may cost, where that differs from the default. */
  limits?: Readonly<Partial<Record<Limit, number>>> | undefined;
}

export interface PageSelection {
  /** The numbers of the pages to write, if not all. They come out in the document's order. */
  pages?: readonly number[] | undefined;
}

export interface PdfOptions extends PageSelection {
  /** Adds the structure that screen readers use. */
  tagged?: boolean | undefined;
  /** Conforms to PDF/A-2b or PDF/UA-1. */
  standard?: "a-2b" | "ua-1" | undefined;
}

export interface MarkdownOptions extends PageSelection {
  /** Writes a comment such as `<!-- page 2 -->` where each page begins. */
  pageMarkers?: boolean | undefined;
}

/** The size of a picture of a page. Give at most one of the two. */
export interface PngOptions {
  /** Pixels to the inch. The default is 144. */
  dpi?: number | undefined;
  /** Pixels along the longer side of the page. */
  thumbnail?: number | undefined;
}

export type SourceFormat = "hwp5" | "hwpx" | "hwp3" | "hwpml" | "other";

export type WarningKind =
  | "damaged"
  | "unsupported"
  | "missing-picture"
  | "missing-glyph"
  | "broken-equation"
  | "overflow"
  | "font-licence";

/** Something that the pages do not show as the document has it. */
export interface Warning {
  kind: WarningKind;
  page: number | null;
  message: string;
}

export interface PageSize {
  number: number;
  width: number;
  height: number;
}

/** A rectangle, measured from the top left corner of a page. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A line of text as it is drawn. */
export interface TextLine extends Box {
  text: string;
  /** The line is in a header, footer, page number, master page or repeated table header. */
  furniture: boolean;
}
