// Importing this module defines the <hwp-viewer> element.

import { HwpViewerElement } from "./viewer/element.js";

export { HwpError } from "./errors.js";
export type { ViewerEventMap, ViewerOptions } from "./viewer/element.js";
export type { Zoom } from "./viewer/zoom.js";
export { HwpViewerElement };

declare global {
  interface HTMLElementTagNameMap {
    "hwp-viewer": HwpViewerElement;
  }
}

if (!customElements.get("hwp-viewer")) customElements.define("hwp-viewer", HwpViewerElement);
