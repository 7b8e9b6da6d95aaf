// The sheet over the canvas: progress while loading, and a plain message when there can be no picture.
import { byId } from "./dom.ts";

export function showProgress(fraction: number): void {
  (byId("progress") as HTMLProgressElement).value = fraction;
}

export function showCover(title: string, detail: string, offerReload = false): void {
  byId("cover-title").textContent = title;
  byId("cover-detail").textContent = detail;
  byId("progress").hidden = true;
  byId("reload").hidden = !offerReload;
  byId("reload").onclick = () => location.reload();
  byId("cover").hidden = false;
}

export function showCrash(error: unknown): void {
  const reason = error instanceof Error ? error.message : "an unknown error";
  showCover("lcdlab has stopped", `This is a fault in lcdlab, not in what you made (${reason}).`, true);
}

export function hideCover(): void {
  byId("cover").hidden = true;
}
