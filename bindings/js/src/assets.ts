// Loads the files that lie beside the package's code: the WebAssembly module and the bundled fonts.

import { fontUrls, moduleUrl } from "asset-urls";
import { HwpError, messageOf } from "./errors.js";

let compiled: Promise<WebAssembly.Module> | undefined;
const fonts = new Map<string, Promise<Uint8Array>>();

/** The module, which is compiled once. After a failure, the next call tries again. */
export function loadModule(): Promise<WebAssembly.Module> {
  compiled ??= load(moduleUrl(), compile).catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

/** A bundled font file, which is kept for later documents. */
export function loadFont(name: string): Promise<Uint8Array> {
  let font = fonts.get(name);
  if (!font) {
    const url = fontUrls[name];
    if (!url) throw new HwpError({ kind: "font", message: `the package lacks the font ${name}` });
    font = load(url(), async (response) => new Uint8Array(await response.arrayBuffer()));
    font.catch(() => fonts.delete(name));
    fonts.set(name, font);
  }
  return font;
}

/** Drops a font file that proved to be the wrong one, so that the next document loads it again. */
export function forgetFont(name: string): void {
  fonts.delete(name);
}

async function compile(response: Response): Promise<WebAssembly.Module> {
  // Compiling during the download is faster, but is allowed only if the server names the type.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function load<T>(url: URL, read: (response: Response) => Promise<T>): Promise<T> {
  try {
    // Node cannot fetch a file. Its own module is taken without `import`, which bundlers would follow.
    const response =
      url.protocol === "file:" && typeof process === "object"
        ? new Response(await process.getBuiltinModule("node:fs/promises").readFile(url))
        : await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await read(response);
  } catch (cause) {
    const message = `cannot load ${url.href}: ${messageOf(cause)}`;
    throw new HwpError({ kind: "io", message }, { cause });
  }
}
