// How large the pages are shown.

import type { PageSize } from "../types.js";
import { clamp } from "./dom.js";

export const FITS = ["auto", "width", "page"] as const;

/** A factor, where 1 is the paper's own size, or a way to fit the page to the viewer. */
export type Zoom = number | (typeof FITS)[number];

const LEAST = 0.25;
const MOST = 4;
export const ZOOM_STEPS = [LEAST, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, MOST];

/** The automatic zoom fits the width, but stops here, where body text is easy to read. */
const MOST_AUTOMATIC = 1.25;

export const PIXELS_PER_POINT = 96 / 72;

export function percentage(factor: number): string {
  return `${Math.round(factor * 100)}%`;
}

/** The zoom that an attribute or a menu item names, if it names one. */
export function parseZoom(text: string | null): Zoom | undefined {
  const factor = Number(text);
  return FITS.find((fit) => fit === text) ?? (factor > 0 ? clamp(factor, LEAST, MOST) : undefined);
}

/** The next step above or below `factor`. */
export function stepFrom(factor: number, direction: 1 | -1): number {
  return direction > 0
    ? (ZOOM_STEPS.find((step) => step > factor + 0.01) ?? MOST)
    : (ZOOM_STEPS.findLast((step) => step < factor - 0.01) ?? LEAST);
}

/** The factor for showing `page` in a room of so many pixels. */
export function factorOf(zoom: Zoom, page: PageSize, width: number, height: number): number {
  if (typeof zoom === "number") return zoom;
  const byWidth = width / (page.width * PIXELS_PER_POINT);
  const byHeight = height / (page.height * PIXELS_PER_POINT);
  const most = { auto: MOST_AUTOMATIC, width: MOST, page: byHeight }[zoom];
  // A viewer that is hidden has no room at all.
  return clamp(Math.min(byWidth, most), 0.05, MOST);
}
