import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { hoverTooltip } from "@codemirror/view";
import { element } from "../frame/dom.ts";
import { api } from "./api.ts";

/** "lcd.print(text)" is the owner "lcd", the name "print" and the parameters "(text)". */
const entries = Object.entries(api).map(([signature, info]) => {
  const [, owner = "", label = "", detail] = /^(?:(\w+)\.)?(\w+)(.*)$/.exec(signature) ?? [];
  return { owner, signature, label, detail, info };
});

export function completeApi(context: CompletionContext): CompletionResult | null {
  if (/String|Comment|Definition/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
  const [, owner, typed = ""] = /(?:(\w*)\.)?(\w*)$/.exec(context.matchBefore(/[\w.]*/)?.text ?? "") ?? [];
  if (/^\d/.test(typed) || owner === "" || (owner === undefined && !typed && !context.explicit)) return null;
  const options: Completion[] = entries.filter((entry) => entry.owner === (owner ?? ""));
  return { from: context.pos - typed.length, options, validFor: /^\w*$/ };
}

export const explainApi = hoverTooltip((view, position) => {
  const word = view.state.wordAt(position);
  if (!word) return null;
  const owner = /(\w*)\.$/.exec(view.state.sliceDoc(Math.max(word.from - 12, 0), word.from))?.[1] ?? "";
  const name = view.state.sliceDoc(word.from, word.to);
  const entry = entries.find((known) => known.owner === owner && known.label === name);
  if (!entry || /String|Comment/.test(syntaxTree(view.state).resolveInner(word.from, 1).name)) return null;
  const dom = element("div", { className: "cm-api" }, element("code", {}, entry.signature), entry.info);
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
});
