// Hands the viewer a file that is chosen or dropped, and switches the language.

const viewer = /** @type {import("../src/viewer.js").HwpViewerElement} */ (
  document.querySelector("hwp-viewer")
);
const chooser = /** @type {HTMLInputElement} */ (document.querySelector("input"));

/** @param {File | undefined} file */
function show(file) {
  // The viewer itself tells the reader of a failure.
  if (file) viewer.open(file).catch(() => undefined);
}

/** @param {boolean} korean */
function setLanguage(korean) {
  document.documentElement.lang = viewer.lang = korean ? "ko" : "en";
}

setLanguage(navigator.language.startsWith("ko"));
document.querySelector("#language")?.addEventListener("click", () => {
  setLanguage(viewer.lang !== "ko");
});
viewer.addEventListener("hwp-firstpage", () => viewer.focus());
document.querySelector("#choose")?.addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  show(chooser.files?.[0]);
  chooser.value = "";
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  show(event.dataTransfer?.files[0]);
});
