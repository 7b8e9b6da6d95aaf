// SDL reads the events. This wakes the page for them, and keeps the browser's own shortcuts from it.
import { send } from "./bridge.ts";
import { canvas } from "./dom.ts";
import { requestFrame } from "./frames.ts";

const modifierKeys = new Set(["Control", "Meta", "Alt", "Shift"]);

function belongsToBrowser(event: KeyboardEvent): boolean {
  if (modifierKeys.has(event.key) || event.getModifierState("AltGraph")) return false;
  // An embedded display must not trap the keyboard of the page around it.
  if (event.key === "Tab") return new URLSearchParams(location.search).has("embed");
  if (/^(F\d+|Browser.*|Media.*|Audio.*|ContextMenu)$/.test(event.key)) return true;
  if (event.altKey) return /^(Arrow.*|Home|[a-z0-9])$/i.test(event.key);
  return (event.ctrlKey || event.metaKey) && !/^([zyacx]|Arrow.*)$/i.test(event.key);
}

function filterKey(event: KeyboardEvent): void {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    event.stopPropagation();
    send("restart");
  } else if (event.target === canvas && belongsToBrowser(event)) {
    event.stopPropagation();
  } else if (event.target === canvas && event.metaKey && !modifierKeys.has(event.key)) {
    // macOS sends no keyup while Cmd is held.
    const { key, code, keyCode } = event;
    event.preventDefault();
    setTimeout(() => canvas.dispatchEvent(new KeyboardEvent("keyup", { key, code, keyCode, metaKey: true })));
  }
}

function watchPixelRatio(): void {
  const changed = (): void => {
    window.dispatchEvent(new Event("resize"));
    watchPixelRatio();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}

/** Before SDL adds its listeners. */
export function listenForInput(): void {
  window.addEventListener("keydown", filterKey, true);
  const canvasEvents = "mousemove mousedown mouseleave wheel keydown keyup touchstart touchmove touchend touchcancel";
  for (const type of canvasEvents.split(" ")) canvas.addEventListener(type, requestFrame, { passive: true });
  for (const type of ["resize", "focus", "blur", "mouseup"]) window.addEventListener(type, requestFrame);

  canvas.addEventListener("pointerdown", (event) => {
    canvas.focus({ preventScroll: true });
    // A drag goes on over the editor and outside the window.
    if (event.pointerType === "mouse") canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  // Later, because the focus can move in the middle of a frame.
  canvas.addEventListener("blur", () => queueMicrotask(() => send("keys-released")));
  watchPixelRatio();
}
