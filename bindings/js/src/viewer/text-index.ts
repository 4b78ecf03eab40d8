// Searching the text of all pages.

import type { TextLine } from "../types.js";

/** The part of a match that lies in one line. Its offsets are into the line's folded text. */
export interface Piece {
  page: number;
  line: TextLine;
  start: number;
  end: number;
}

/** A match has several pieces if it runs over the end of a line or a page. */
export type Match = [Piece, ...Piece[]];

/** More matches than anyone steps through. A single letter could otherwise give millions. */
export const MOST_MATCHES = 10_000;

/**
 * Text as it is compared: in lower case, and without white space. Korean lines break within words
 * and the spacing of compounds varies, so neither spaces nor line ends may hinder a match.
 */
export function fold(text: string): string {
  // Each character is folded by itself, so the parts of a text fold to the parts of its folding.
  return text.replace(/[\s\u00ad\u200b]/g, "").replace(/\p{Lu}/gu, (upper) => upper.toLowerCase());
}

export class TextIndex {
  /** All the lines, folded and joined. */
  #text = "";
  /** Each line with the place of its text, in the order of `#text`. */
  readonly #lines: { page: number; line: TextLine; from: number; to: number }[] = [];

  /** `pages` has the lines of each page. */
  constructor(private readonly pages: readonly TextLine[][]) {
    const all = pages.flatMap((lines, index) => lines.map((line) => ({ page: index + 1, line })));
    // Headers and footers are set apart, so that a sentence runs on from one page to the next.
    for (const furniture of [false, true]) {
      for (const { page, line } of all.filter(({ line }) => line.furniture === furniture)) {
        if (furniture) this.#text += "\n";
        const from = this.#text.length;
        this.#text += fold(line.text);
        if (this.#text.length > from) this.#lines.push({ page, line, from, to: this.#text.length });
      }
    }
  }

  /** The whole document without its headers and footers, a line at a time. */
  get bodyText(): string {
    return this.pages
      .flatMap((lines) => lines.flatMap((line) => (line.furniture ? [] : line.text)))
      .join("\n");
  }

  /** The matches, by page. */
  find(query: string): Match[] {
    const wanted = fold(query.normalize());
    const matches: Match[] = [];
    let lineIndex = 0;
    let start = wanted ? this.#text.indexOf(wanted) : -1;
    while (start >= 0 && matches.length < MOST_MATCHES) {
      const end = start + wanted.length;
      while ((this.#lines[lineIndex]?.to ?? Infinity) <= start) lineIndex++;
      const [first, ...rest] = this.#pieces(lineIndex, start, end);
      if (first) matches.push([first, ...rest]);
      start = this.#text.indexOf(wanted, end);
    }
    return matches.sort((a, b) => a[0].page - b[0].page);
  }

  *#pieces(firstLine: number, start: number, end: number): Generator<Piece> {
    for (let index = firstLine; ; index++) {
      const entry = this.#lines[index];
      if (!entry || entry.from >= end) return;
      const { page, line, from, to } = entry;
      yield { page, line, start: Math.max(start, from) - from, end: Math.min(end, to) - from };
    }
  }
}
