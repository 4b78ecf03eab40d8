// The viewer's end of the worker.

import { HwpError } from "../errors.js";
import type { Warning } from "../types.js";
import type { Answer, Call, Methods } from "../worker.js";

interface Waiting extends Call {
  signal: AbortSignal | undefined;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

/**
 * Calls wait here and go to the worker one at a time. A page that has been scrolled away before
 * its turn is thus never drawn.
 */
export class Client {
  // The bundle that holds this code lies beside worker.js. Bundlers look for exactly this form.
  readonly #worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  #queue: Waiting[] = [];
  #running: Waiting | undefined;
  #ended: Error | undefined;

  constructor(onWarnings: (warnings: Warning[]) => void) {
    this.#worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
      if (data.warnings) onWarnings(data.warnings);
      if ("failure" in data) this.#running?.reject(new HwpError(data.failure));
      else this.#running?.resolve(data.result);
      this.#running = undefined;
      this.#sendNext();
    });
    this.#worker.addEventListener("error", () => {
      const message = "cannot run the viewer's worker; serve worker.js from the page's own origin";
      this.#end(new HwpError({ kind: "io", message }));
    });
  }

  call<Name extends keyof Methods>(
    method: Name,
    parameters: Parameters<Methods[Name]>,
    signal?: AbortSignal,
  ): ReturnType<Methods[Name]> {
    return new Promise<unknown>((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      this.#queue.push({ method, parameters, signal, resolve, reject });
      this.#sendNext();
    }) as ReturnType<Methods[Name]>;
  }

  /** Ends the worker, whatever it is doing, which releases all of the document's memory. */
  close(): void {
    this.#end(new DOMException("the document was closed", "AbortError"));
  }

  #end(reason: Error): void {
    this.#ended ??= reason;
    this.#worker.terminate();
    for (const call of [this.#running, ...this.#queue]) call?.reject(reason);
    this.#running = undefined;
    this.#queue = [];
  }

  #sendNext(): void {
    while (!this.#running) {
      const call = this.#queue.shift();
      if (!call) return;
      try {
        call.signal?.throwIfAborted();
        this.#worker.postMessage({ method: call.method, parameters: call.parameters });
        this.#running = call;
      } catch (error) {
        call.reject(error);
      }
    }
  }
}

/** Whether work ended only because nobody wants its result any more. */
export function isAbort(thrown: unknown): boolean {
  return thrown instanceof DOMException && thrown.name === "AbortError";
}
