// A lab may come from anyone's link. Its words only ever become text nodes, inside tags that are chosen here.
import { element } from "../frame/dom.ts";
import type { Block, Line } from "./messages.ts";

export function words(line: Line): (Node | string)[] {
  return line.map(([style, text]) =>
    style === "plain" ? text : element(style === "code" ? "code" : "strong", {}, text),
  );
}

function table([head = [], ...body]: Line[][]): HTMLElement {
  const titles = head.map((cell) => element("th", { scope: "col" }, ...words(cell)));
  const rows = body.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, ...words(cell)))));
  return element("table", {}, element("thead", {}, element("tr", {}, ...titles)), element("tbody", {}, ...rows));
}

function block({ kind, rows }: Block): HTMLElement {
  if (kind === "table") return table(rows);
  const lines = rows.map((cells) => words(cells[0] ?? []));
  if (kind === "paragraph" || kind === "code") return element(kind === "code" ? "pre" : "p", {}, ...lines.flat());
  return element(kind === "bullets" ? "ul" : "ol", {}, ...lines.map((line) => element("li", {}, ...line)));
}

export function prose(blocks: Block[]): HTMLElement[] {
  return blocks.map(block);
}
