// The elements that the viewer is made of, without their behaviour.

import { icon, make } from "./dom.js";
import type { Label, Strings } from "./strings.js";
import { FITS, ZOOM_STEPS, percentage } from "./zoom.js";

const ICONS = {
  sidebar: "M3 4h14v12H3zM8 4v12",
  up: "M5 12.5l5-5 5 5",
  down: "M5 7.5l5 5 5-5",
  minus: "M4.5 10h11",
  plus: "M4.5 10h11M10 4.5v11",
  find: "M13.5 8.5a5 5 0 1 1-10 0 5 5 0 0 1 10 0zM12 12l5 5",
  close: "M5 5l10 10M15 5L5 15",
  warning: "M10 3l8 14H2zM10 8.5v3.5M10 14.4v.1",
  print: "M6 7V3h8v4M6 14H3V7h14v7h-3M6 11.5h8V17H6z",
  save: "M10 3v10M6 9l4 4 4-4M4 17h12",
};

/** Attributes that `translate` turns into an element's accessible name, or into its text. */
const named = (label: Label): Record<string, string> => ({ "data-name": label });
const worded = (label: Label): Record<string, string> => ({ "data-text": label });

function button(label: Label, shape: keyof typeof ICONS, className = ""): HTMLButtonElement {
  return make("button", { type: "button", class: className, ...named(label) }, icon(ICONS[shape]));
}

export class Controls {
  readonly sidebarButton = button("sidebar", "sidebar");
  readonly previousPage = button("previousPage", "up", "wide-only");
  readonly nextPage = button("nextPage", "down", "wide-only");
  readonly pageNumber = make("input", { inputmode: "numeric", ...named("pageNumber") });
  readonly pageCount = make("span", { class: "page-count" });
  readonly fileName = make("bdi", { class: "file-name wide-only" });
  readonly zoomOut = button("zoomOut", "minus");
  readonly zoomIn = button("zoomIn", "plus");
  /** Shows a zoom that is none of the usual steps. */
  readonly otherZoom = make("option", { hidden: "", value: "" });
  readonly zoom = make(
    "select",
    { class: "wide-only", ...named("zoom") },
    ...FITS.map((fit) => make("option", { value: fit, ...worded(fit) })),
    ...ZOOM_STEPS.map((step) => make("option", { value: String(step) }, percentage(step))),
    this.otherZoom,
  );
  readonly warningsButton = button("warnings", "warning", "warning");
  readonly findButton = button("find", "find");
  readonly print = button("print", "print");
  readonly save = button("save", "save");
  readonly toolbar = make(
    "fieldset",
    { class: "toolbar", part: "toolbar" },
    ...[this.sidebarButton, this.previousPage, this.nextPage, this.pageNumber, this.pageCount],
    make("span", { class: "middle" }, this.fileName),
    ...[this.zoomOut, this.zoomIn, this.zoom],
    ...[this.warningsButton, this.findButton, this.print, this.save],
  );

  readonly query = make("input", { type: "search", ...named("findText") });
  readonly matchCount = make("span", { class: "match-count", role: "status" });
  readonly previousMatch = button("previousMatch", "up");
  readonly nextMatch = button("nextMatch", "down");
  readonly closeFind = button("closeFind", "close");
  readonly findBar = make(
    "div",
    { class: "find-bar", role: "search", hidden: "" },
    ...[this.query, this.matchCount, this.previousMatch, this.nextMatch, this.closeFind],
  );

  readonly tabs = {
    thumbnails: make("button", { type: "button", ...worded("thumbnails") }),
    outline: make("button", { type: "button", ...worded("outline") }),
    warnings: make("button", { type: "button", ...worded("warnings") }),
  };
  readonly panels = {
    thumbnails: make("div", { class: "panel thumbnails" }),
    outline: make("ul", { class: "panel outline" }),
    warnings: make("ul", { class: "panel warnings" }),
  };
  readonly sidebar = make(
    "nav",
    { class: "sidebar", part: "sidebar", hidden: "", ...named("sidebar") },
    make("div", { class: "tabs" }, ...Object.values(this.tabs)),
    ...Object.values(this.panels),
  );

  readonly pages = make("div", {
    class: "pages",
    part: "pages",
    role: "document",
    tabindex: "0",
    ...named("document"),
  });

  readonly progressText = make("span");
  readonly progressBar = make("progress");
  readonly progress = make(
    "label",
    { class: "progress", role: "status", hidden: "" },
    ...[this.progressText, this.progressBar],
  );

  readonly errorText = make("strong");
  readonly errorDetail = make("small", { lang: "en" });
  readonly dismiss = make("button", { type: "button", ...worded("dismiss") });
  readonly error = make(
    "div",
    { class: "card", role: "alert", hidden: "" },
    ...[this.errorText, this.errorDetail, this.dismiss],
  );

  readonly passwordText = make("strong", { role: "alert" });
  readonly password = make("input", {
    type: "password",
    autocomplete: "off",
    required: "",
    ...named("password"),
  });
  readonly passwordForm = make(
    "form",
    { class: "card", hidden: "" },
    ...[this.passwordText, this.password, make("button", worded("unlock"))],
  );

  readonly root = make(
    "div",
    { class: "viewer" },
    this.toolbar,
    this.findBar,
    make(
      "div",
      { class: "body" },
      ...[this.sidebar, this.pages, this.progress, this.error, this.passwordForm],
    ),
  );

  translate({ language, labels }: Strings): void {
    this.root.lang = language;
    for (const element of this.root.querySelectorAll<HTMLElement>("[data-name]")) {
      element.title = element.ariaLabel = labels[element.dataset.name as Label];
    }
    for (const element of this.root.querySelectorAll<HTMLElement>("[data-text]")) {
      element.textContent = labels[element.dataset.text as Label];
    }
    this.query.placeholder = labels.findText;
  }
}
