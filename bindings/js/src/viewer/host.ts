import type { Client } from "./client.js";
import type { Strings } from "./strings.js";

/** What the parts of the viewer need from the whole. */
export interface Host {
  /** The worker that holds the present document. */
  readonly client: Client;
  readonly strings: Strings;
  /** Starts some work, and tells the reader if it fails. */
  attempt(work: () => Promise<void>): void;
  /** A failure in the reader's language. */
  describe(error: unknown): string;
}
