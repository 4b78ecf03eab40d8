/** Why something failed. The names that the command also has mean the same there. */
export type ErrorKind =
  | "empty"
  | "unknown-format"
  | "truncated"
  | "damaged"
  | "password-required"
  | "wrong-password"
  | "unsupported-password"
  | "drm"
  | "limit-exceeded"
  | "no-such-page"
  | "pdf"
  | "io"
  | "font"
  | "usage"
  | "internal"
  | "other";

/** A quantity that is bounded for each document. */
export type Limit =
  | "inflated-bytes"
  | "elements"
  | "xml-depth"
  | "nesting"
  | "paragraphs"
  | "characters"
  | "table-cells"
  | "pages"
  | "layout-steps"
  | "picture-pixels"
  | "document-pixels"
  | "canvas-pixels"
  | "overdraw"
  | "metafile-records";

/** An error as plain data, which can cross from WebAssembly or from a worker. */
export interface Failure {
  kind: ErrorKind;
  message: string;
  limit?: Limit | undefined;
  maximum?: number | undefined;
}

/** Every failure of this package. Its `kind` is for programs, and its `message` for people. */
export class HwpError extends Error {
  override readonly name = "HwpError";
  readonly kind: ErrorKind;
  /** The limit that was passed, if the kind is `limit-exceeded`. */
  readonly limit: Limit | undefined;
  /** That limit's value. */
  readonly maximum: number | undefined;

  constructor(failure: Failure, options?: ErrorOptions) {
    super(failure.message, options);
    this.kind = failure.kind;
    this.limit = failure.limit;
    this.maximum = failure.maximum;
  }
}

/** The error for a call that makes no sense. */
export function usageError(message: string): HwpError {
  return new HwpError({ kind: "usage", message });
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Anything that was thrown, as one of our errors. What we did not foresee is `internal`. */
export function toHwpError(thrown: unknown): HwpError {
  if (thrown instanceof HwpError) return thrown;
  return new HwpError({ kind: "internal", message: messageOf(thrown) }, { cause: thrown });
}
