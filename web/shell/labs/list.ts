// The list of labs, with the student's progress.
import { element } from "../frame/dom.ts";
import { nameField } from "./hand-in.ts";
import { act, button, type ListedLab, row } from "./messages.ts";
import { mountPanel } from "./panel.ts";

const count = element("span", { className: "muted" });
const bar = element("progress", { ariaLabel: "Labs passed" });
const sections = element("div");
mountPanel(
  "lab-list",
  element(
    "section",
    { className: "labs", ariaLabel: "Labs" },
    element("header", { className: "row spread" }, element("h2", {}, "Learn the LCD, pin by pin"), row(bar, count)),
    sections,
    element("h3", {}, "Your progress"),
    element("p", { className: "muted" }, "It is kept in this browser. Export it to hand in every lab, or to move it."),
    row(
      nameField(),
      button("Export progress", () => act("export")),
      button("Import", () => act("pick")),
    ),
  ),
);

function card(lab: ListedLab, index: number): HTMLElement {
  const status = { new: lab.minutes > 0 ? `${lab.minutes} min` : "", started: "Started", passed: "Passed" }[lab.status];
  const open = button("", () => act("open", index), `lab-card ${lab.status}`);
  open.append(
    element("span", { className: "mark", ariaHidden: "true" }, lab.status === "passed" ? "✓" : `${index + 1}`),
    element("strong", {}, lab.title),
    element("small", {}, status),
    element("span", { className: "muted" }, lab.summary),
  );
  const forget = (): void => {
    if (confirm(`Remove “${lab.title}” and your work on it from this browser?`)) act("forget", index);
  };
  return element("li", {}, open, ...(lab.builtIn ? [] : [button("Remove", forget, "link")]));
}

export function showList(labs: ListedLab[]): void {
  bar.max = labs.length;
  bar.value = labs.filter((lab) => lab.status === "passed").length;
  count.textContent = `${bar.value} of ${labs.length} passed`;
  const ownFirst = [...labs].sort((first, second) => Number(first.builtIn) - Number(second.builtIn));
  const parts = [...new Set(ownFirst.map((lab) => lab.section))].flatMap((section) => {
    const cards = labs.flatMap((lab, index) => (lab.section === section ? [card(lab, index)] : []));
    return [element("h3", {}, section), element("ul", { className: "lab-cards" }, ...cards)];
  });
  sections.replaceChildren(...parts);
}
