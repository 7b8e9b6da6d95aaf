// The <input> or <textarea> behind ui::text_field.
import { send } from "./bridge.ts";
import { canvas, element } from "./dom.ts";

export interface FieldState {
  text: string;
  placeholder: string;
  multiline: boolean;
  mono: boolean;
  readOnly: boolean;
  inputMode: string;
}

type Field = HTMLInputElement | HTMLTextAreaElement;

function makeField(id: string, multiline: boolean): Field {
  const field = element(multiline ? "textarea" : "input", {
    ariaLabel: id,
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: false,
  });
  const tell = (event: string): unknown => send("field", { id, event }, field.value);
  field.addEventListener("input", () => tell("input"));
  for (const type of ["focus", "blur"]) field.addEventListener(type, () => queueMicrotask(() => tell(type)));
  field.addEventListener("focus", () => field.readOnly && field.select());
  field.onkeydown = (event): void => {
    if (event.key === "Enter" && !multiline && !event.isComposing) tell("enter");
    if (event.key === "Tab") passTabToCanvas(event);
  };
  return field;
}

/** The next control is one of ImGui's, so ImGui has to see the key. */
export function passTabToCanvas(event: KeyboardEvent): void {
  event.preventDefault();
  canvas.focus();
  const shift = { key: "Shift", code: "ShiftLeft", keyCode: 16 };
  if (event.shiftKey) canvas.dispatchEvent(new KeyboardEvent("keydown", shift));
  canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "Tab", code: "Tab", keyCode: 9 }));
}

export function updateField(box: HTMLElement, id: string, state: FieldState): void {
  const field = (box.firstElementChild as Field | null) ?? box.appendChild(makeField(id, state.multiline));
  if (field.value !== state.text) field.value = state.text;
  field.className = state.mono ? "field mono" : "field";
  field.placeholder = state.placeholder;
  field.readOnly = state.readOnly;
  field.inputMode = state.inputMode;
}
