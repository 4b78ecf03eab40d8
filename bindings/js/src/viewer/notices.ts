// What lies over the pages: progress, errors and the password prompt.

import type { HwpError } from "../errors.js";
import type { Controls } from "./controls.js";
import type { Host } from "./host.js";
import type { Label } from "./strings.js";

export class Notices {
  constructor(
    private readonly controls: Controls,
    private readonly host: Host,
  ) {
    controls.dismiss.addEventListener("click", () => {
      controls.error.hidden = true;
      controls.pages.focus();
    });
  }

  clear(): void {
    const { progress, error, passwordForm, password } = this.controls;
    progress.hidden = error.hidden = passwordForm.hidden = true;
    password.value = "";
  }

  /** Says what is going on, and what share of it is done if that is known. */
  showProgress(activity: Label, share?: number): void {
    const { progress, progressText, progressBar } = this.controls;
    progress.hidden = false;
    progressText.textContent = this.host.strings.labels[activity];
    if (share === undefined) progressBar.removeAttribute("value");
    else progressBar.value = share;
  }

  showError(error: HwpError, canDismiss: boolean): void {
    this.clear();
    this.controls.error.hidden = false;
    this.controls.dismiss.hidden = !canDismiss;
    this.controls.errorText.textContent = this.host.describe(error);
    this.controls.errorDetail.textContent = error.message;
  }

  /** Waits for a password. */
  askPassword(reason: HwpError, signal: AbortSignal): Promise<string> {
    const { passwordForm, passwordText, password } = this.controls;
    this.clear();
    passwordForm.hidden = false;
    passwordText.textContent = this.host.describe(reason);
    password.focus({ preventScroll: true });
    return new Promise((resolve, reject) => {
      const submit = (event: Event): void => {
        event.preventDefault();
        resolve(password.value);
        this.clear();
        this.controls.pages.focus({ preventScroll: true });
      };
      passwordForm.addEventListener("submit", submit, { once: true, signal });
      signal.addEventListener("abort", () => reject(signal.reason as Error));
    });
  }
}
