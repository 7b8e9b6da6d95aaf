import { element } from "../frame/dom.ts";
import { act, button, row } from "./messages.ts";

const nameInputs: HTMLInputElement[] = [];

export function nameField(): HTMLElement {
  const input = element("input", { className: "field", maxLength: 60, autocomplete: "name" });
  input.oninput = () => act("student", input.value);
  nameInputs.push(input);
  return element("label", { className: "row name" }, "Your name", input);
}

export function showStudent(name: string): void {
  for (const input of nameInputs) if (input !== document.activeElement) input.value = name;
}

function handInAs(action: string): () => void {
  return () => {
    dialog.close();
    act(action);
  };
}

const standing = element("p");
const dialog = element(
  "dialog",
  { className: "labs", ariaLabel: "Hand in" },
  element("h2", {}, "Hand in"),
  standing,
  nameField(),
  row(
    button("Copy the link", handInAs("hand-in-link"), "primary"),
    button("Save a file", handInAs("hand-in-file")),
    button("Cancel", () => dialog.close()),
  ),
);
document.body.append(dialog);

export function openHandIn(passed: boolean): void {
  const what = "The link and the file each hold your work as it is now. Send either to your instructor.";
  standing.textContent = passed ? what : `Not every check passes yet. ${what}`;
  dialog.showModal();
}
