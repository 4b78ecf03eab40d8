// The structure of a document, as the command writes it in JSON. docs/structure.md explains each key.

import type { Box, Warning } from "./types.js";

export interface Structure {
  version: 1;
  title: string | null;
  pages: { page: number; width: number; height: number }[];
  warnings: Warning[];
  blocks: Block[];
  notes: Note[];
  fields: Field[];
  furniture: Line[];
}

export interface PageBox extends Box {
  page: number;
}

/** A heading, with the place where it begins. */
export interface OutlineEntry extends PageBox {
  level: number;
  title: string;
}

export interface Line extends PageBox {
  text: string;
}

export interface Span {
  text: string;
  bold?: true;
  italic?: true;
  underline?: true;
  strikeout?: true;
  superscript?: true;
  subscript?: true;
  link?: string;
  note?: number;
  script?: string;
}

/** Text, and the same text divided by its look and by its lines. */
export interface BlockText {
  text: string;
  spans: Span[];
  lines: Line[];
}

export type Block = { boxes: PageBox[]; caption?: Block[] } & (
  | ({ kind: "paragraph" } & BlockText)
  | ({ kind: "heading"; level: number; label: string | null; inferred: boolean } & BlockText)
  | ({ kind: "list-item"; level: number; label: string | null; numbered: boolean } & BlockText)
  | { kind: "table"; rows: number; columns: number; header_rows: number; cells: Cell[] }
  | { kind: "picture"; description: string | null; file: string; blocks: Block[] }
  | { kind: "chart"; title: string | null; description: string | null; series: Series[] }
  | { kind: "equation"; script: string; latex: string }
  | { kind: "text-box"; blocks: Block[] }
);

export interface Cell {
  row: number;
  column: number;
  row_span: number;
  column_span: number;
  header: boolean;
  blocks: Block[];
  boxes: PageBox[];
}

export interface Series {
  name: string;
  categories: string[];
  values: (number | null)[];
}

export interface Note {
  id: number;
  kind: "footnote" | "endnote";
  label: string | null;
  blocks: Block[];
}

export interface Field {
  kind: "click-here" | "button" | "check-box" | "radio-button" | "choice" | "edit";
  name: string | null;
  value: string;
  checked: boolean | null;
  boxes: PageBox[];
}
