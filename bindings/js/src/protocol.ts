// The requests that the WebAssembly module understands. wasm/src/request.rs has the same types.

import type { PageSize, PdfOptions, PngOptions, SourceFormat, Warning } from "./types.js";

/** The first and the last of a run of pages. */
export type PageRange = readonly [first: number, last: number];

type Nothing = Record<string, never>;

export type Request =
  | { addFont: Nothing }
  | {
      open: {
        password: string | undefined;
        limits: [name: string, maximum: number][];
        fontMap: [name: string, family: string][];
      };
    }
  | { supplyFont: { name: string } }
  | {
      layout: {
        id: number;
        reflow: boolean;
        breakTallTables: boolean;
        ranges: readonly PageRange[] | undefined;
      };
    }
  | { discard: { id: number } }
  | { write: { id: number; product: Product } };

/** What can be written of a layout. */
export type Product =
  | { pdf: { tagged: boolean; standard: PdfOptions["standard"] } }
  | { svg: { page: number } }
  | { png: { page: number } & PngOptions }
  | { lines: { page: number } }
  | { markdown: { pageMarkers: boolean } }
  | { json: Nothing }
  | { outline: Nothing };

/** The value of the reply to `open`. */
export interface Summary {
  format: SourceFormat;
  title: string | null;
  author: string | null;
}

/** The value of the reply to `layout`. */
export interface LaidOut {
  pages: PageSize[];
  warnings: Warning[];
}
