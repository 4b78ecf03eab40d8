// The column of pages: drawing them, zooming, the current page, and the highlights of a search.

import type { PageSize } from "../types.js";
import { clamp, make, place } from "./dom.js";
import { PageText } from "./highlight.js";
import type { Host } from "./host.js";
import { GAP, Strip } from "./strip.js";
import type { Match } from "./text-index.js";
import { PIXELS_PER_POINT, type Zoom, factorOf } from "./zoom.js";

export class PageView {
  /** Called when the current page or the zoom may have changed. */
  onChange: () => void = () => undefined;

  readonly #strip: Strip;
  #pages: readonly PageSize[] = [];
  /** The first page as it was laid out alone, while there is no other. */
  #preview: string | undefined;
  #current = 1;
  #zoom: Zoom = "auto";
  /** The page that a fitting zoom fits. It stays the same while the reader scrolls. */
  #fitted = 1;
  #factor = 1;
  #matches: readonly Match[] = [];
  #chosen: Match | undefined;
  /** The chosen match is still to be scrolled into view, once its page is drawn. */
  #isRevealing = false;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly host: Host,
  ) {
    this.#strip = new Strip(scroller, {
      create: (index, signal) => this.#createPage(index + 1, signal),
      scrolled: () => this.#followScrolling(),
    });
    new ResizeObserver(() => this.#resize()).observe(scroller);
    scroller.addEventListener("click", (event) => this.#followInnerLink(event));
  }

  get current(): number {
    return this.#current;
  }

  get factor(): number {
    return this.#factor;
  }

  get zoom(): Zoom {
    return this.#zoom;
  }

  set zoom(zoom: Zoom) {
    this.#zoom = zoom;
    this.#fitted = this.#current;
    this.#resize();
    if (zoom === "page") this.goTo(this.#fitted);
  }

  clear(): void {
    this.#current = this.#fitted = 1;
    this.showPreview([], undefined);
  }

  showPreview(pages: readonly PageSize[], svg: string | undefined): void {
    this.#pages = pages;
    this.#preview = svg;
    this.#resize();
  }

  /** Shows all the pages. The first may differ from its preview in its links and its page count. */
  showAll(pages: readonly PageSize[], firstSvg: string): void {
    if (firstSvg !== this.#preview) {
      for (const [, element] of this.#strip.elements) this.#draw(1, element, firstSvg);
    }
    this.showPreview(pages, undefined);
  }

  /** Scrolls to a page, or to a height on it in points. */
  goTo(page: number, y = 0): void {
    this.#current = clamp(Math.round(page), 1, this.#pages.length);
    this.#strip.scrollTo(this.#current - 1, y * this.#factor * PIXELS_PER_POINT);
    this.onChange();
  }

  /** Highlights the matches, and brings the chosen one into view. */
  showMatches(matches: readonly Match[], chosen: Match | undefined): void {
    this.#matches = matches;
    this.#chosen = chosen;
    this.#isRevealing = chosen !== undefined;
    if (chosen && this.#strip.visibleShare(chosen[0].page - 1) === 0) this.goTo(chosen[0].page);
    for (const [index, element] of this.#strip.elements) this.#highlight(index + 1, element);
  }

  #resize(): void {
    const { clientWidth, clientHeight } = this.scroller;
    const fitted = this.#pages[this.#fitted - 1];
    if (fitted) {
      this.#factor = factorOf(this.#zoom, fitted, clientWidth - 2 * GAP, clientHeight - 2 * GAP);
    }
    const pixels = (points: number): number => points * this.#factor * PIXELS_PER_POINT;
    this.#strip.resize(
      this.#pages.map(({ width, height }) => ({ width: pixels(width), height: pixels(height) })),
    );
    this.onChange();
  }

  /** The current page is the one of which most is in view. Among equals it stays as it was. */
  #followScrolling(): void {
    for (const [index] of this.#strip.elements.sort(([a], [b]) => a - b)) {
      const lead = this.#strip.visibleShare(index) - this.#strip.visibleShare(this.#current - 1);
      if (lead > 0.01) this.#current = index + 1;
    }
    this.onChange();
  }

  #createPage(page: number, signal: AbortSignal): HTMLElement {
    const element = make("section", {
      class: "page",
      part: "page",
      "data-page": String(page),
      "aria-label": this.host.strings.page(page),
    });
    if (this.#preview !== undefined) {
      this.#draw(page, element, this.#preview);
      return element;
    }
    this.host.client.call("svg", [page], signal).then(
      (svg) => {
        if (!signal.aborted) this.#draw(page, element, svg);
      },
      (error: unknown) => {
        if (!signal.aborted) element.append(make("p", {}, this.host.describe(error)));
      },
    );
    return element;
  }

  #draw(page: number, element: HTMLElement, source: string): void {
    // The library escapes all text, writes no script or style, and links only to web and mail addresses.
    const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
    // The document's title would be a tooltip all over the page.
    svg.querySelector("title")?.remove();
    for (const link of svg.querySelectorAll("a")) {
      const address = link.getAttribute("href") ?? "";
      if (address.startsWith("#")) continue;
      link.setAttribute("target", "_blank");
      link.setAttribute("rel", "noopener noreferrer");
      link.setAttribute("aria-label", address);
    }
    element.replaceChildren(svg);
    this.#highlight(page, element);
  }

  #followInnerLink(event: MouseEvent): void {
    const address = (event.target as Element).closest("a")?.getAttribute("href");
    if (!address?.startsWith("#")) return;
    event.preventDefault();
    this.host.attempt(async () => {
      const target = await this.host.client.call("bookmark", [address.slice(1)]);
      if (target) this.goTo(target.page, target.y);
    });
  }

  #highlight(page: number, element: HTMLElement): void {
    for (const mark of element.querySelectorAll("mark")) mark.remove();
    const [svg, size] = [element.querySelector("svg"), this.#pages[page - 1]];
    const pieces = this.#matches.flat().filter((piece) => piece.page === page);
    if (!svg || !size || pieces.length === 0) return;

    const text = new PageText(svg, size);
    const marks = pieces.map((piece) => {
      const mark = make("mark", this.#chosen?.includes(piece) ? { class: "chosen" } : {});
      // In percentages, a mark stays in its place when the page is zoomed.
      const { x, y, width, height } = text.boxOf(piece);
      const [across, down] = [100 / size.width, 100 / size.height];
      const box = { x: x * across, y: y * down, width: width * across, height: height * down };
      place(mark, box, "%");
      return mark;
    });
    element.append(...marks);

    const chosen = element.querySelector("mark.chosen");
    if (chosen && this.#isRevealing && this.#chosen?.[0].page === page) {
      this.#isRevealing = false;
      this.#reveal(chosen.getBoundingClientRect());
    }
  }

  /** Centres a box if it is out of view. `scrollIntoView` would scroll the surrounding page too. */
  #reveal(box: DOMRect): void {
    const view = this.scroller.getBoundingClientRect();
    const { clientWidth, clientHeight } = this.scroller;
    if (box.top < view.top || box.bottom > view.top + clientHeight) {
      this.scroller.scrollTop += box.top - view.top - clientHeight / 2;
    }
    if (box.left < view.left || box.right > view.left + clientWidth) {
      this.scroller.scrollLeft += box.left - view.left - clientWidth / 2;
    }
  }
}
