import { on, send } from "./bridge.ts";
import { load } from "./storage.ts";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** The user's choice, or else the system's. */
export function wantsDark(): boolean {
  const chosen = load("theme");
  return chosen ? chosen === "dark" : systemIsDark.matches;
}

export function followSystemTheme(): void {
  systemIsDark.addEventListener("change", () => send("dark", wantsDark()));
}

on<{ dark: boolean; colours: Record<string, string> }>("theme", ({ dark, colours }) => {
  const root = document.documentElement;
  root.dataset.theme = dark ? "dark" : "light";
  for (const [name, colour] of Object.entries(colours)) root.style.setProperty(`--${name}`, colour);
  document.querySelector('meta[name="theme-color"]')?.setAttribute("content", colours.page ?? "");
});
