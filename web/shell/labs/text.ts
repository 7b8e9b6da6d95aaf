// The lab's explanation, task and hints.
import { canvas, element } from "../frame/dom.ts";
import { act, button, type LabState, type LabText, row } from "./messages.ts";
import { mountPanel } from "./panel.ts";
import { prose } from "./prose.ts";

const article = element("article", { className: "labs", ariaLabel: "Lab" });
const visit = element("div", { className: "banner", role: "note" });
const hints = element("ol", { className: "hints", ariaLabel: "Hints", ariaLive: "polite" });
const nextHint = button("", () => act("hint"));
mountPanel("lab-text", article);

function startAgain(): void {
  if (confirm("Throw away your work on this lab, and start again?")) act("start-again");
}

function goToWork(): void {
  canvas.focus();
  act("work");
}

function levelsNote({ tool, withheld }: LabText): HTMLElement[] {
  if (tool !== "script" || withheld.length === 0) return [];
  const names = withheld.flatMap((level, index) => [index > 0 ? " and " : "", element("code", {}, level)]);
  return [element("p", { className: "muted" }, "This lab withholds ", ...names, ".")];
}

export function showText(lab: LabText): void {
  const tool = { script: "the script", bench: "the pin bench", settings: "the settings" }[lab.tool];
  hints.replaceChildren();
  article.replaceChildren(
    element(
      "nav",
      { className: "row spread" },
      button("← All labs", () => act("close"), "link"),
      element("small", { className: "muted" }, lab.place),
    ),
    visit,
    element("h2", {}, lab.title),
    ...prose(lab.text),
    element("section", { className: "task" }, element("h3", {}, "Your task"), ...prose(lab.task), ...levelsNote(lab)),
    hints,
    element("div", { className: "row actions" }, button(`Go to ${tool}`, goToWork), nextHint),
    element(
      "footer",
      { className: "row" },
      button("Start again", startAgain, "link"),
      button("Share this lab", () => act("share-lab"), "link"),
      button("Save the lab's file", () => act("save-lab"), "link"),
    ),
  );
  article.scrollTop = 0;
}

export function showTextState(state: LabState): void {
  const asked = document.activeElement === nextHint && state.hints.length > hints.children.length;
  while (hints.children.length > state.hints.length) hints.lastElementChild?.remove();
  for (const hint of state.hints.slice(hints.children.length)) hints.append(element("li", {}, ...prose(hint)));
  // Not `disabled`, which would drop the keyboard's place.
  const left = state.hintCount - state.hints.length;
  nextHint.textContent = left > 0 ? `Show hint ${state.hints.length + 1} of ${state.hintCount}` : "No more hints";
  nextHint.ariaDisabled = String(left === 0);
  nextHint.hidden = state.hintCount === 0;
  if (asked) hints.lastElementChild?.scrollIntoView({ block: "nearest" });

  const whose = state.visitor ? `This is work handed in by “${state.visitor}”.` : "This is not your saved work.";
  visit.hidden = !state.visiting;
  if (visit.firstChild?.textContent?.startsWith(whose)) return;
  visit.replaceChildren(
    element("p", {}, `${whose} Changes to it are not kept.`),
    row(
      button("Back to my work", () => act("own-work")),
      button("Keep it as mine", () => act("keep")),
    ),
  );
}
