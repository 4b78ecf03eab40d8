// Finds where the characters of a match are on a page.
//
// The index knows only the box of each line. The page's SVG has invisible text with a position for
// each character, and the browser measures that.

import type { Box, PageSize, TextLine } from "../types.js";
import { type Piece, fold } from "./text-index.js";

/** A run of the invisible text, with its middle. */
interface Run {
  node: Text;
  x: number;
  y: number;
}

export class PageText {
  readonly #runs: Run[] = [];
  readonly #frame: DOMRect;

  /** It is valid until the page moves or changes its size. */
  constructor(
    svg: Element,
    private readonly page: PageSize,
  ) {
    this.#frame = svg.getBoundingClientRect();
    for (const span of svg.querySelectorAll("tspan")) {
      if (!(span.firstChild instanceof Text)) continue;
      const { x, y, width, height } = this.#inPoints(span.getBoundingClientRect());
      this.#runs.push({ node: span.firstChild, x: x + width / 2, y: y + height / 2 });
    }
  }

  /**
   * The box of a piece, in points. Where the line is drawn with other characters than it is read
   * as, such as an equation, and the piece is not among them, it is the box of the whole line.
   */
  boxOf({ line, start, end }: Piece): Box {
    const characters = this.#charactersIn(line);
    const drawn = characters.map(({ folded }) => folded).join("");
    const read = fold(line.text);
    const wanted = read.slice(start, end);
    const from = drawn === read ? start : nearest(drawn, wanted, start);
    const [first, last] = [characters[from], characters[from + wanted.length - 1]];
    if (!first || !last) return line;

    const range = new Range();
    range.setStart(first.node, first.from);
    range.setEnd(first.node, first.to);
    const head = range.getBoundingClientRect();
    range.setStart(last.node, last.from);
    range.setEnd(last.node, last.to);
    const box = this.#inPoints(union(head, range.getBoundingClientRect()));
    // The invisible text is set in whatever font the browser has, so the line knows the height better.
    const isLevel = box.height > line.height / 2 && line.width > line.height;
    return isLevel ? { ...box, y: line.y - 1, height: line.height + 2 } : box;
  }

  /** One entry for each code unit of the folded text that is drawn in a line's box. */
  #charactersIn(line: TextLine): { node: Text; from: number; to: number; folded: string }[] {
    const isInside = ({ x, y }: Run): boolean =>
      x >= line.x && x <= line.x + line.width && y >= line.y && y <= line.y + line.height;
    return this.#runs.filter(isInside).flatMap(({ node }) =>
      [...node.data.matchAll(/./gsu)].flatMap(({ 0: character, index: from }) =>
        fold(character)
          .split("")
          .map((folded) => ({ node, from, to: from + character.length, folded })),
      ),
    );
  }

  #inPoints({ x, y, width, height }: Box): Box {
    const scale = this.page.width / this.#frame.width;
    return {
      x: (x - this.#frame.x) * scale,
      y: (y - this.#frame.y) * scale,
      width: width * scale,
      height: height * scale,
    };
  }
}

/** The occurrence of `wanted` that is nearest to `position`, or -1. */
function nearest(text: string, wanted: string, position: number): number {
  const [before, after] = [text.lastIndexOf(wanted, position), text.indexOf(wanted, position)];
  if (before < 0 || after < 0) return Math.max(before, after);
  return position - before <= after - position ? before : after;
}

function union(a: DOMRect, b: DOMRect): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.max(a.right, b.right) - x, height: Math.max(a.bottom, b.bottom) - y };
}
