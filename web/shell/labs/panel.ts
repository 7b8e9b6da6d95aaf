import { passTabToCanvas } from "../frame/fields.ts";
import { overlay } from "../frame/overlays.ts";

/** Puts `content` where C++ places `id`. Tab goes through it, and then on to whatever is next on the screen. */
export function mountPanel(id: string, content: HTMLElement): void {
  content.tabIndex = 0;
  content.addEventListener("keydown", (event) => {
    if (event.key !== "Tab") return;
    const controls = [...content.querySelectorAll<HTMLElement>("button, input, select, textarea")];
    const last = controls.filter((control) => control.offsetParent !== null).at(-1) ?? content;
    if (event.target === (event.shiftKey ? content : last)) passTabToCanvas(event);
  });
  overlay(id).append(content);
}
