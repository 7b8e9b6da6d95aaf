import { on, textOf } from "./bridge.ts";
import { byId, element } from "./dom.ts";

export type Tone = "info" | "success" | "error";

const signs: Record<Tone, string> = { info: "i", success: "✓", error: "!" };
const mostShown = 3;

/** A short message over the page. An error stays until it is dismissed; so does one with an action. */
export function toast(text: string, tone: Tone = "info", action?: { label: string; run: () => void }): void {
  const list = byId("toasts");
  const box = element(
    "div",
    { className: `toast ${tone}`, role: tone === "error" ? "alert" : "status" },
    element("span", { className: "sign", ariaHidden: "true" }, signs[tone]),
    element("p", {}, text),
  );
  if (action) box.append(element("button", { className: "action", onclick: action.run }, action.label));
  box.append(element("button", { ariaLabel: "Dismiss", onclick: () => box.remove() }, "×"));

  for (const old of [...list.children]) if (old.querySelector("p")?.textContent === text) old.remove();
  list.append(box);
  if (list.children.length > mostShown) list.firstElementChild?.remove();
  if (tone !== "error" && !action) setTimeout(() => box.remove(), 2500 + 45 * text.length);
}

on<Tone>("toast", (tone, text) => toast(textOf(text), tone));

on("announce", (text) => {
  byId("announcer").textContent = text;
});

on("internal-error", (text) => {
  console.error(text);
  toast(`Something went wrong inside lcdlab: ${text}`, "error");
});
