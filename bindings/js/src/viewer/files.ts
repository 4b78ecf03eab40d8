// Getting a document in, and its PDF out.

import { HwpError, messageOf } from "../errors.js";
import { make } from "./dom.js";

/** Fetches a document, and reports the share of it that has arrived if the server gives a length. */
export async function download(
  address: string | URL,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Blob> {
  try {
    const response = await fetch(address, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const length = Number(response.headers.get("Content-Length"));
    const reader = response.body?.getReader();
    const chunks: BlobPart[] = [];
    let received = 0;
    for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
      chunks.push(read.value);
      received += read.value.length;
      if (length > 0) report(received / length);
    }
    return new Blob(chunks);
  } catch (cause) {
    signal.throwIfAborted();
    const message = `cannot load ${String(address)}: ${messageOf(cause)}`;
    throw new HwpError({ kind: "io", message }, { cause });
  }
}

/** The name of a file, or the last part of an address. */
export function nameOf(source: unknown): string {
  if (source instanceof File) return source.name;
  if (typeof source !== "string" && !(source instanceof URL)) return "";
  try {
    const { protocol, pathname } = new URL(source, document.baseURI);
    return protocol.startsWith("http") ? decodeURIComponent(pathname.replace(/.*\//, "")) : "";
  } catch {
    return "";
  }
}

/** Time enough for the browser to have begun a download. */
const DOWNLOAD_MILLISECONDS = 60_000;

export function savePdf(pdf: Blob, documentName: string): void {
  const href = URL.createObjectURL(pdf);
  const stem = documentName.replace(/\.(hwpx?|hml)$/i, "") || "document";
  make("a", { href, download: `${stem}.pdf` }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/** Prints through the browser's own PDF viewer, which keeps each page's size and needs no DOM for it. */
export class Printer {
  #frame: HTMLIFrameElement | undefined;

  constructor(private readonly parent: ParentNode) {}

  print(pdf: Blob): void {
    this.clear();
    const src = URL.createObjectURL(pdf);
    const frame = make("iframe", { src, class: "printer", tabindex: "-1", "aria-hidden": "true" });
    frame.addEventListener("load", () => frame.contentWindow?.print());
    this.parent.append(frame);
    this.#frame = frame;
  }

  /** Nothing tells us when printing ends, so the frame stays until the next print or document. */
  clear(): void {
    if (this.#frame) URL.revokeObjectURL(this.#frame.src);
    this.#frame?.remove();
    this.#frame = undefined;
  }
}
