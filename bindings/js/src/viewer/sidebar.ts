// The sidebar, with its three panels: thumbnails, the outline and the warnings.

import type { PageSize, Warning } from "../types.js";
import type { Controls } from "./controls.js";
import { make } from "./dom.js";
import type { Host } from "./host.js";
import type { PageView } from "./page-view.js";
import { Strip } from "./strip.js";

const PANELS = ["thumbnails", "outline", "warnings"] as const;
type Panel = (typeof PANELS)[number];

/** The longer side of a thumbnail, and the height of the number beneath it, in pixels. */
const THUMBNAIL_SIZE = 160;
const CAPTION_HEIGHT = 22;

export class Sidebar {
  readonly #thumbnails: Strip;
  #panel: Panel = "thumbnails";
  #pages: readonly PageSize[] = [];
  #warnings: readonly Warning[] = [];
  #markedPage = 0;

  constructor(
    private readonly controls: Controls,
    private readonly view: PageView,
    private readonly host: Host,
  ) {
    const { sidebar, sidebarButton, warningsButton, tabs, panels } = controls;
    this.#thumbnails = new Strip(panels.thumbnails, {
      create: (index, signal) => this.#createThumbnail(index + 1, signal),
    });
    new ResizeObserver(() => this.#thumbnails.update()).observe(panels.thumbnails);
    sidebarButton.addEventListener("click", () => this.setOpen(sidebar.hidden));
    warningsButton.addEventListener("click", () => this.#choose("warnings"));
    for (const panel of PANELS) tabs[panel].addEventListener("click", () => this.#choose(panel));
  }

  setOpen(isOpen: boolean): void {
    this.controls.sidebar.hidden = !isOpen;
    this.controls.sidebarButton.ariaExpanded = String(isOpen);
    this.refresh();
  }

  setPages(pages: readonly PageSize[]): void {
    this.#pages = pages;
    this.#thumbnails.resize(
      pages.map(({ width, height }) => {
        const scale = THUMBNAIL_SIZE / Math.max(width, height);
        return { width: width * scale, height: height * scale + CAPTION_HEIGHT };
      }),
    );
    this.refresh();
  }

  setWarnings(warnings: readonly Warning[]): void {
    this.#warnings = warnings;
    const { warningsButton, tabs } = this.controls;
    warningsButton.hidden = tabs.warnings.hidden = warnings.length === 0;
    warningsButton.dataset.count = String(warnings.length);
    if (this.#panel !== "warnings") return;
    if (warnings.length === 0) this.#panel = "thumbnails";
    this.refresh();
  }

  /** Marks the thumbnail of the current page, and keeps it in view. */
  followPage(): void {
    const page = this.view.current;
    if (page === this.#markedPage) return;
    this.#markedPage = page;
    if (this.#thumbnails.visibleShare(page - 1) < 1) this.#thumbnails.scrollTo(page - 1);
    for (const [index, element] of this.#thumbnails.elements) this.#mark(index + 1, element);
  }

  /** Fills the panel that is showing. The others cost nothing. */
  refresh(): void {
    const { sidebar, tabs, panels } = this.controls;
    for (const panel of PANELS) {
      panels[panel].hidden = panel !== this.#panel;
      tabs[panel].ariaPressed = String(panel === this.#panel);
    }
    panels.outline.replaceChildren();
    panels.warnings.replaceChildren();
    if (sidebar.hidden || this.#pages.length === 0) return;
    if (this.#panel === "outline") this.host.attempt(() => this.#fillOutline());
    if (this.#panel === "warnings") this.#fillWarnings();
    this.#markedPage = 0;
    this.followPage();
  }

  #choose(panel: Panel): void {
    this.#panel = panel;
    this.setOpen(true);
  }

  #mark(page: number, thumbnail: HTMLElement): void {
    thumbnail.ariaCurrent = page === this.view.current ? "page" : null;
  }

  /** A button that leads to a page, or to a height on it. */
  #linkTo(page: number, y: number, ...children: (Node | string)[]): HTMLButtonElement {
    const button = make("button", { type: "button" }, ...children);
    button.addEventListener("click", () => {
      this.view.goTo(page, y);
      // In a narrow viewer the sidebar lies over the pages.
      if (getComputedStyle(this.controls.sidebar).position !== "absolute") return;
      this.setOpen(false);
      this.controls.pages.focus();
    });
    return button;
  }

  #createThumbnail(page: number, signal: AbortSignal): HTMLElement {
    const canvas = make("canvas");
    const button = this.#linkTo(page, 0, canvas, String(page));
    button.ariaLabel = this.host.strings.page(page);
    this.#mark(page, button);
    const draw = async (): Promise<void> => {
      const pixels = Math.ceil(THUMBNAIL_SIZE * devicePixelRatio);
      const png = await this.host.client.call("thumbnail", [page, pixels], signal);
      const bitmap = await createImageBitmap(png);
      [canvas.width, canvas.height] = [bitmap.width, bitmap.height];
      canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
      bitmap.close();
    };
    draw().catch((error: unknown) => (button.title = this.host.describe(error)));
    return button;
  }

  async #fillOutline(): Promise<void> {
    const entries = await this.host.client.call("outline", []);
    const list = this.controls.panels.outline;
    list.replaceChildren();
    for (const { level, title, page, y } of entries) {
      const button = this.#linkTo(page, y, title);
      button.style.paddingInlineStart = `${level * 12}px`;
      list.append(make("li", { "aria-level": String(level) }, button));
    }
    if (entries.length === 0) list.append(make("li", {}, this.host.strings.labels.noOutline));
  }

  #fillWarnings(): void {
    const { strings } = this.host;
    for (const { kind, page, message } of this.#warnings) {
      const title = (page === null ? "" : `${strings.page(page)}: `) + strings.warnings[kind];
      const words = [title, make("small", { lang: "en" }, message)];
      const item = page === null ? words : [this.#linkTo(page, 0, ...words)];
      this.controls.panels.warnings.append(make("li", {}, ...item));
    }
  }
}
