// The toolbar's page box and zoom, and the keys and gestures that do the same as its buttons.

import type { Controls } from "./controls.js";
import type { Finder } from "./finder.js";
import type { Host } from "./host.js";
import type { PageView } from "./page-view.js";
import { parseZoom, percentage, stepFrom } from "./zoom.js";

export class Toolbar {
  /** It is 0 until all the pages are laid out. */
  #pageCount = 0;
  #shownPage = 0;
  /** The text of the whole document, while all of it is selected. */
  #selectedText: string | undefined;

  constructor(
    private readonly controls: Controls,
    private readonly view: PageView,
    private readonly finder: Finder,
    private readonly host: Host,
  ) {
    const { previousPage, nextPage, pageNumber, zoomIn, zoomOut, zoom, pages, root } = controls;
    previousPage.addEventListener("click", () => view.goTo(view.current - 1));
    nextPage.addEventListener("click", () => view.goTo(view.current + 1));
    pageNumber.addEventListener("focus", () => pageNumber.select());
    pageNumber.addEventListener("change", () => {
      const page = Number.parseInt(pageNumber.value, 10);
      this.#shownPage = 0;
      if (Number.isNaN(page)) this.refresh();
      else view.goTo(page);
    });
    zoomIn.addEventListener("click", () => this.#stepZoom(1));
    zoomOut.addEventListener("click", () => this.#stepZoom(-1));
    zoom.addEventListener("change", () => (view.zoom = parseZoom(zoom.value) ?? view.zoom));
    pages.addEventListener("wheel", (event) => this.#zoomByWheel(event), { passive: false });
    pages.addEventListener("pointerdown", ({ button }) => {
      if (button === 0) this.#selectedText = undefined;
    });
    root.addEventListener("copy", (event) => this.#copyAll(event));
    root.addEventListener("keydown", (event) => {
      const action = controls.toolbar.disabled ? undefined : this.#actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    });
  }

  get pageCount(): number {
    return this.#pageCount;
  }

  set pageCount(count: number) {
    this.#pageCount = count;
    this.#shownPage = 0;
    this.#selectedText = undefined;
    this.refresh();
  }

  refresh(): void {
    const { toolbar, pageNumber, pageCount, zoom, otherZoom } = this.controls;
    const { current, factor } = this.view;
    toolbar.disabled = this.#pageCount === 0;
    pageCount.textContent = toolbar.disabled ? "" : `/ ${this.#pageCount}`;
    // A number that is half typed is left alone until the page changes.
    if (current !== this.#shownPage) pageNumber.value = toolbar.disabled ? "" : String(current);
    this.#shownPage = current;
    otherZoom.textContent = percentage(factor);
    zoom.value = String(this.view.zoom);
    if (zoom.selectedIndex < 0) otherZoom.selected = true;
  }

  #stepZoom(direction: 1 | -1): void {
    this.view.zoom = stepFrom(this.view.factor, direction);
  }

  /** Browsers report a pinch on a touchpad as the wheel with Ctrl. */
  #zoomByWheel(event: WheelEvent): void {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const change = Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 100, 0.1);
    this.view.zoom = parseZoom(String(this.view.factor * (1 - change))) ?? this.view.zoom;
  }

  #actionFor(event: KeyboardEvent): (() => void) | undefined {
    const { controls, finder, view } = this;
    const { pages } = controls;
    const inPages = pages.contains(event.target as Node);
    const direction = event.shiftKey ? -1 : 1;
    if (event.altKey) return undefined;

    if (event.ctrlKey || event.metaKey) {
      const shortcuts: Record<string, (() => void) | undefined> = {
        f: () => finder.show(),
        g: () => finder.step(direction),
        p: () => controls.print.click(),
        s: () => controls.save.click(),
        a: inPages ? () => this.#selectAll() : undefined,
        "+": () => this.#stepZoom(1),
        "=": () => this.#stepZoom(1),
        "-": () => this.#stepZoom(-1),
        "0": () => (view.zoom = "auto"),
      };
      // With the keyboard set to Korean, a key gives a jamo, and only its code names the letter.
      const key = /^[ -~]$/.test(event.key) ? event.key : event.code.replace("Key", "");
      return shortcuts[key.toLowerCase()];
    }
    if (event.key === "F3") return () => finder.step(direction);
    if (event.key === "Escape" && !controls.findBar.hidden) return () => finder.hide();
    if (!inPages || event.shiftKey) return undefined;
    if (event.key === "Home") return () => view.goTo(1);
    if (event.key === "End") return () => view.goTo(this.#pageCount);
    // The arrows scroll a page that is wider than the view.
    if (pages.scrollWidth > pages.clientWidth) return undefined;
    if (event.key === "ArrowLeft") return () => view.goTo(view.current - 1);
    if (event.key === "ArrowRight") return () => view.goTo(view.current + 1);
    return undefined;
  }

  /** Only the pages in the DOM can be selected, so the text of the rest is made ready for copying. */
  #selectAll(): void {
    this.host.attempt(async () => {
      this.#selectedText = (await this.finder.index).bodyText;
      getSelection()?.selectAllChildren(this.controls.pages);
    });
  }

  #copyAll(event: ClipboardEvent): void {
    if (this.#selectedText === undefined || event.target instanceof HTMLInputElement) return;
    event.clipboardData?.setData("text/plain", this.#selectedText);
    event.preventDefault();
  }
}
