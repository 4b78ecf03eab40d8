// Making elements. No markup is ever put together from strings, so text cannot become markup.

import type { Box } from "../types.js";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** An icon of lines on a grid of 20 by 20. */
export function icon(pathData: string): SVGSVGElement {
  const svg = document.createElementNS(SVG_NAMESPACE, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG_NAMESPACE, "path")).setAttribute("d", pathData);
  return svg;
}

/** Sets an element's box through the style object, which no Content-Security-Policy forbids. */
export function place(element: HTMLElement, box: Box, unit: "px" | "%"): void {
  element.style.left = `${box.x}${unit}`;
  element.style.top = `${box.y}${unit}`;
  element.style.width = `${box.width}${unit}`;
  element.style.height = `${box.height}${unit}`;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
