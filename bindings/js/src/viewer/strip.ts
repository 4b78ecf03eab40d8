// A scrolling column in which only the items in and near the view are in the DOM.

import { clamp, make, place } from "./dom.js";

/** The pixels between items, and around them. */
export const GAP = 12;

/** How far beyond the view items are kept, as a share of its height. */
const REACH = 0.5;

interface Size {
  width: number;
  height: number;
}

interface Slot extends Size {
  top: number;
}

export interface StripOwner {
  /** Makes the element of an item. The signal says when it has left the DOM. */
  create(index: number, signal: AbortSignal): HTMLElement;
  scrolled?(): void;
}

export class Strip {
  readonly #content = make("div", { class: "strip" });
  readonly #shown = new Map<number, { element: HTMLElement; removal: AbortController }>();
  #slots: Slot[] = [];
  #width = 0;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly owner: StripOwner,
  ) {
    scroller.append(this.#content);
    scroller.addEventListener("scroll", () => {
      this.update();
      owner.scrolled?.();
    });
  }

  /** The indices and elements of the items that are in the DOM. */
  get elements(): [number, HTMLElement][] {
    return Array.from(this.#shown, ([index, { element }]) => [index, element]);
  }

  /** Gives the items new sizes, and keeps the view on the same part of the same item. */
  resize(sizes: readonly Size[]): void {
    const { scrollTop, scrollLeft, scrollWidth, clientWidth } = this.scroller;
    const index = this.#indexAt(scrollTop);
    const before = this.#slots[index];
    const middle = (scrollLeft + clientWidth / 2) / (scrollWidth || 1);

    let top = GAP;
    this.#slots = sizes.map((size) => {
      const slot = { ...size, top };
      top += size.height + GAP;
      return slot;
    });
    this.#width = sizes.reduce((most, { width }) => Math.max(most, width), 0) + 2 * GAP;
    this.#content.style.width = `${this.#width}px`;
    this.#content.style.height = `${top}px`;
    for (const [shown, { element }] of this.#shown) this.#place(shown, element);

    const after = this.#slots[index];
    if (before && after && scrollTop > 0) {
      const within = scrollTop - before.top;
      const scale = within > 0 ? after.height / before.height : 1;
      this.scroller.scrollTop = after.top + within * scale;
    }
    this.scroller.scrollLeft = middle * this.scroller.scrollWidth - clientWidth / 2;
    this.update();
  }

  /** Puts an item, from `offset` pixels below its top, at the top of the view. */
  scrollTo(index: number, offset = 0): void {
    const slot = this.#slots[index];
    if (slot) this.scroller.scrollTop = slot.top + offset - GAP;
    this.update();
  }

  /** The share of an item that is in view, from 0 to 1. */
  visibleShare(index: number): number {
    const slot = this.#slots[index];
    if (!slot) return 0;
    const { scrollTop, clientHeight } = this.scroller;
    const bottom = Math.min(slot.top + slot.height, scrollTop + clientHeight);
    return clamp((bottom - Math.max(slot.top, scrollTop)) / slot.height, 0, 1);
  }

  /** Adds the items that have come near the view, and removes those that have left. */
  update(): void {
    const { scrollTop, clientHeight } = this.scroller;
    const first = this.#indexAt(scrollTop - clientHeight * REACH);
    const last = clientHeight > 0 ? this.#indexAt(scrollTop + clientHeight * (1 + REACH)) : -1;
    for (const [index, { element, removal }] of this.#shown) {
      if (index >= first && index <= last && index < this.#slots.length) continue;
      // Focus would otherwise fall out of the viewer, and its keys would stop working.
      if (element.matches(":focus-within")) this.scroller.focus({ preventScroll: true });
      element.remove();
      removal.abort();
      this.#shown.delete(index);
    }

    // Items are drawn in the order in which they are made, so those in view come first.
    const wanted = [...this.#slots.slice(first, last + 1).keys()].map((offset) => first + offset);
    wanted.sort((a, b) => this.visibleShare(b) - this.visibleShare(a));
    for (const index of wanted) if (!this.#shown.has(index)) this.#add(index);
  }

  #add(index: number): void {
    const removal = new AbortController();
    const element = this.owner.create(index, removal.signal);
    this.#place(index, element);
    // Selection and the Tab key follow the order of the DOM.
    const next = Math.min(...[...this.#shown.keys()].filter((other) => other > index));
    this.#content.insertBefore(element, this.#shown.get(next)?.element ?? null);
    this.#shown.set(index, { element, removal });
  }

  #place(index: number, element: HTMLElement): void {
    const slot = this.#slots[index];
    if (slot) place(element, { ...slot, x: (this.#width - slot.width) / 2, y: slot.top }, "px");
  }

  /** The item at a height, or the nearest one. */
  #indexAt(y: number): number {
    return Math.max(
      0,
      this.#slots.findLastIndex(({ top }) => top - GAP <= y),
    );
  }
}
