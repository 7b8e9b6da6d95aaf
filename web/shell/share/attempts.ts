// Keeps a document that hangs or crashes the page from doing so again at every reload. An attempt is written down
// before the document is opened, and struck out once the page has proved that it is still alive.
import { on, send } from "../frame/bridge.ts";
import { forget, load } from "../frame/storage.ts";
import { toast } from "../frame/toasts.ts";

const proofMilliseconds = 3000;

let current: { key: string; failures: number; timer: number } | undefined;
let crashed = false;

/** In local storage, which a new tab sees too; failing that in the window's name, which also outlasts a reload. */
function record(key: string, failures: number): void {
  if (window.name.startsWith(key)) window.name = "";
  try {
    if (failures === 0) forget(key);
    else localStorage.setItem(`lcdlab.${key}`, String(failures));
  } catch {
    if (!window.name) window.name = `${key}=${failures}`;
  }
}

function failuresOf(key: string): number {
  return Number(load(key) ?? window.name.split(`${key}=`)[1]) || 0;
}

function survive(): void {
  if (!current || crashed) return;
  clearTimeout(current.timer);
  // One that is being held has proved only that it can be opened.
  record(current.key, Math.min(current.failures, 1));
}

function watch(key: string, failures: number): void {
  record(key, failures + 1);
  current = { key, failures, timer: window.setTimeout(survive, proofMilliseconds) };
}

/** Returns how often in a row this document has failed. */
on("attempt", (fingerprint) => {
  survive();
  current = undefined;
  const key = `attempt-${fingerprint}`;
  const failures = failuresOf(key);
  // Refused this time, it starts again from being held: the fault may since have been mended.
  if (failures > 1) record(key, 1);
  else watch(key, failures);
  if (failures === 1)
    toast("The page stopped the last time this was opened, so it has not been run.", "info", {
      label: "Run it",
      run: () => send("restart"),
    });
  return failures;
});

on("attempt-resumed", () => {
  document.querySelector("#toasts .action")?.closest(".toast")?.remove();
  if (!current) return;
  clearTimeout(current.timer);
  watch(current.key, 0);
});

window.addEventListener("pagehide", survive);
window.addEventListener("error", (event) => {
  if (!(event.error instanceof WebAssembly.RuntimeError) || !current) return;
  crashed = true;
  record(current.key, current.failures + 1);
});

export function hasCrashed(): boolean {
  return crashed;
}
