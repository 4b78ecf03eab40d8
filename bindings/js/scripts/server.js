// A static server on the loopback address, for the demo, the tests and the benchmark.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
};

/**
 * @typedef {object} Server
 * @property {string} origin
 * @property {Map<string, string | Uint8Array | null>} files Paths that are not read from the folder. `null` is missing.
 * @property {{ path: string, body: string | Uint8Array | null }[]} log What has been asked for.
 * @property {() => void} close
 */

/**
 * @param {string} folder
 * @param {Record<string, string>} [headers] They are added to every response.
 * @returns {Promise<Server>}
 */
export async function serve(folder, headers = {}) {
  /** @type {Server["files"]} */
  const files = new Map();
  /** @type {Server["log"]} */
  const log = [];
  const server = createServer(async (request, response) => {
    // Parsing removes each `..`, and nothing is decoded afterwards, so the path stays in the folder.
    const path = new URL(`http://host${request.url}`).pathname.replace(/\/$/, "/index.html");
    let body = files.get(path);
    if (body === undefined) body = await readFile(join(folder, path)).catch(() => null);
    log.push({ path, body });
    response.writeHead(body === null ? 404 : 200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Content-Length": Buffer.byteLength(body ?? ""),
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${port}`, files, log, close };
}
