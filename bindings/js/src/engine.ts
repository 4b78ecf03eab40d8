// One instance of the WebAssembly module. wasm/src/exports.rs is the other side.

import { forgetFont, loadModule } from "./assets.js";
import { type Failure, HwpError, messageOf, usageError } from "./errors.js";
import type { Request } from "./protocol.js";

interface Exports {
  memory: WebAssembly.Memory;
  hwp_reserve(headerLength: number, bodyLength: number): void;
  hwp_respond(): void;
  hwp_header_address(): number;
  hwp_header_length(): number;
  hwp_body_address(): number;
  hwp_body_length(): number;
}

interface ReplyHeader {
  value?: unknown;
  error?: (Failure & { files?: string[] }) | { kind: "fonts-needed"; files: string[] };
}

export interface Reply {
  value: unknown;
  body: Uint8Array<ArrayBuffer>;
}

/** A layout cannot be made until these bundled files are supplied. */
export class FontsNeeded extends Error {
  constructor(readonly files: string[]) {
    super(`fonts are needed: ${files.join(", ")}`);
  }
}

/**
 * WebAssembly's memory never shrinks, and a panic leaves it in disorder. Each document therefore
 * has an instance to itself, which is dropped whole when the document is closed or panics.
 */
export class Engine {
  /** The instance's functions, or the reason why it is gone. */
  #state: Exports | HwpError;

  private constructor(exports: Exports) {
    this.#state = exports;
  }

  static async start(): Promise<Engine> {
    const module = await loadModule();
    const instance = await WebAssembly.instantiate(module, unusedImports(module));
    return new Engine(instance.exports as unknown as Exports);
  }

  get isRunning(): boolean {
    return !(this.#state instanceof HwpError);
  }

  stop(): void {
    this.#state = usageError("the document is closed");
  }

  call(request: Request, body: Uint8Array = new Uint8Array()): Reply {
    const wasm = this.#state;
    if (wasm instanceof HwpError) throw new HwpError(wasm);
    const header = new TextEncoder().encode(JSON.stringify(request));
    try {
      wasm.hwp_reserve(header.length, body.length);
      headerOf(wasm).set(header);
      bodyOf(wasm).set(body);
      wasm.hwp_respond();
    } catch (trap) {
      const message = `hwp-render failed on this document: ${describeTrap(wasm, trap)}`;
      // The error that is kept has no cause, whose stack would keep the instance alive.
      this.#state = new HwpError({ kind: "internal", message });
      throw new HwpError(this.#state, { cause: trap });
    }

    const { value, error } = readHeader(wasm);
    if (error?.kind === "fonts-needed") throw new FontsNeeded(error.files);
    if (error) {
      error.files?.forEach(forgetFont);
      throw new HwpError(error);
    }
    return { value, body: bodyOf(wasm).slice() };
  }
}

/**
 * On WebAssembly the zip crate links wasm-bindgen, for random numbers with which to write encrypted
 * archives. We write none, so nothing calls its imports, but the module does not start without them.
 */
function unusedImports(module: WebAssembly.Module): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    (imports[from] ??= {})[name] = () => {
      throw new Error(`the module called ${name}, which is not provided`);
    };
  }
  return imports;
}

function headerOf(wasm: Exports): Uint8Array {
  return view(wasm, wasm.hwp_header_address(), wasm.hwp_header_length());
}

function bodyOf(wasm: Exports): Uint8Array {
  return view(wasm, wasm.hwp_body_address(), wasm.hwp_body_length());
}

function view(wasm: Exports, address: number, length: number): Uint8Array {
  // Numbers above 2 GiB arrive as negative ones.
  return new Uint8Array(wasm.memory.buffer, address >>> 0, length >>> 0);
}

function readHeader(wasm: Exports): ReplyHeader {
  return JSON.parse(new TextDecoder().decode(headerOf(wasm))) as ReplyHeader;
}

/** The message that a panic left. Running out of memory or stack leaves none. */
function describeTrap(wasm: Exports, trap: unknown): string {
  try {
    const { error } = readHeader(wasm);
    if (error?.kind === "internal") return error.message;
  } catch {
    // There is no header to read.
  }
  return `it may have run out of memory (${messageOf(trap)})`;
}
