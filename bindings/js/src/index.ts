// Renders Korean HWP and HWPX documents to PDF, SVG, PNG, Markdown and JSON, in Node and in browsers.

export { type HwpDocument, open } from "./document.js";
export { type ErrorKind, HwpError, type Limit } from "./errors.js";
export type * from "./structure.js";
export type * from "./types.js";
