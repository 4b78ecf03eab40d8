// The find bar.

import type { TextLine } from "../types.js";
import type { Controls } from "./controls.js";
import type { Host } from "./host.js";
import type { PageView } from "./page-view.js";
import { MOST_MATCHES, type Match, TextIndex } from "./text-index.js";

/** The pages whose text is fetched in one call. Between calls, the worker can draw pages. */
const PAGES_PER_CALL = 50;

export class Finder {
  #index: Promise<TextIndex> | undefined;
  #matches: Match[] = [];
  #chosen = 0;

  constructor(
    private readonly controls: Controls,
    private readonly view: PageView,
    private readonly host: Host,
  ) {
    const { query, findButton, findBar, previousMatch, nextMatch, closeFind } = controls;
    findButton.addEventListener("click", () => (findBar.hidden ? this.show() : this.hide()));
    closeFind.addEventListener("click", () => this.hide());
    previousMatch.addEventListener("click", () => this.step(-1));
    nextMatch.addEventListener("click", () => this.step(1));
    query.addEventListener("input", () => host.attempt(() => this.#search()));
    query.addEventListener("keydown", (event) => {
      // While a syllable is being composed, Enter only completes it.
      if (event.key === "Enter" && !event.isComposing) this.step(event.shiftKey ? -1 : 1);
    });
  }

  /** The text of all pages, which is fetched when it is first wanted. */
  get index(): Promise<TextIndex> {
    return (this.#index ??= this.#loadIndex());
  }

  clear(): void {
    this.#index = undefined;
    this.controls.query.value = "";
    this.#setOpen(false);
    this.#show([], 0);
  }

  show(): void {
    const wasOpen = !this.controls.findBar.hidden;
    this.#setOpen(true);
    this.controls.query.focus();
    this.controls.query.select();
    if (!wasOpen) this.host.attempt(() => this.#search());
  }

  hide(): void {
    this.#setOpen(false);
    this.#show([], 0);
    this.controls.pages.focus();
  }

  step(direction: 1 | -1): void {
    const count = this.#matches.length;
    if (count > 0) this.#show(this.#matches, (this.#chosen + direction + count) % count);
  }

  #setOpen(isOpen: boolean): void {
    this.controls.findBar.hidden = !isOpen;
    this.controls.findButton.ariaExpanded = String(isOpen);
  }

  async #loadIndex(): Promise<TextIndex> {
    const { client } = this.host;
    const numbers = (await client.call("pages", [])).map(({ number }) => number);
    const pages: TextLine[][] = [];
    while (numbers.length > 0) {
      pages.push(...(await client.call("lines", [numbers.splice(0, PAGES_PER_CALL)])));
    }
    return new TextIndex(pages);
  }

  async #search(): Promise<void> {
    const { query, matchCount, findBar } = this.controls;
    const wanted = query.value;
    if (wanted) matchCount.textContent = this.host.strings.labels.searching;
    const index = await this.index;
    if (query.value !== wanted || findBar.hidden) return;
    const matches = index.find(wanted);
    const nearest = matches.findIndex(([{ page }]) => page >= this.view.current);
    this.#show(matches, Math.max(nearest, 0));
  }

  #show(matches: Match[], chosen: number): void {
    const { query, matchCount, previousMatch, nextMatch } = this.controls;
    const count = matches.length;
    this.#matches = matches;
    this.#chosen = chosen;
    this.view.showMatches(matches, matches[chosen]);
    previousMatch.disabled = nextMatch.disabled = count === 0;
    if (count > 0) {
      matchCount.textContent = `${chosen + 1} / ${count}${count === MOST_MATCHES ? "+" : ""}`;
    } else {
      matchCount.textContent = query.value.trim() ? this.host.strings.labels.noMatches : "";
    }
  }
}
