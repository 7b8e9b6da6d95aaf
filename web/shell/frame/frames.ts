// Frames are drawn on request only, so an idle page costs nothing.
import { on, wasm } from "./bridge.ts";
import { showCrash } from "./cover.ts";

let drawn = 0;
let requested = false;
let suspended = true;
let timer: { id: number; due: number } | undefined;
let resolveFirstPicture = (): void => {};

/** Whatever is not needed for the first picture waits for this before it loads. */
export const firstPicture = new Promise<void>((resolve) => {
  resolveFirstPicture = resolve;
});

export function framesDrawn(): number {
  return drawn;
}

export function requestFrame(): void {
  if (requested) return;
  requested = true;
  requestAnimationFrame(() => {
    requested = false;
    drawFrame();
  });
}

export function drawFrame(): void {
  if (suspended) return;
  // Should it crash, nothing is drawn again.
  suspended = true;
  try {
    wasm()._lcdlab_frame();
  } catch (error) {
    showCrash(error);
    throw error;
  }
  suspended = false;
  drawn += 1;
  if (drawn === 1) resolveFirstPicture();
}

export function suspendFrames(suspend: boolean): void {
  suspended = suspend;
  requestFrame();
}

on<number>("request-frame", (seconds) => {
  if (seconds <= 0) return requestFrame();
  const due = performance.now() + seconds * 1000;
  if (timer && timer.due <= due) return;
  clearTimeout(timer?.id);
  const id = window.setTimeout(() => {
    timer = undefined;
    requestFrame();
  }, Math.min(seconds, 3600) * 1000);
  timer = { id, due };
});
