import { parseArgs } from "node:util";
import { desktop, launch, phone } from "./harness.mjs";

const [flag, text] = [{ type: "boolean" }, { type: "string" }];
const { values, positionals } = parseArgs({
  options: { phone: flag, light: flag, size: text, scale: text, url: text },
  allowPositionals: true,
});
const options = { ...(values.phone ? phone : desktop), colorScheme: values.light ? "light" : "dark", url: values.url };
if (values.scale) options.deviceScaleFactor = Number(values.scale);
if (values.size) {
  const [width, height] = values.size.split("x").map(Number);
  options.viewport = { width, height };
}

async function perform(tab, step) {
  const [, verb, argument] = /^(key|hover|file|script|wait):(.*)$/s.exec(step) ?? [];
  if (verb === "key") return tab.press(argument);
  if (verb === "hover") return tab.hover(argument);
  if (verb === "file") return tab.pickFile(argument);
  if (verb === "script") return tab.setScript(argument);
  if (verb === "wait") return tab.page.waitForTimeout(Number(argument));
  if (step.endsWith(".png")) return console.log(await tab.screenshot(step));
  if (step !== "list") return tab.click(step);
  for (const { name, value } of await tab.widgets()) console.log(value ? `${name} = ${value}` : name);
}

const session = await launch();
try {
  const tab = await session.open(options);
  for (const step of positionals) await perform(tab, step);
} finally {
  for (const error of await session.closeTabs()) console.error(error);
  await session.close();
}
