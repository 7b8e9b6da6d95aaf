// Fetches avr8js when firmware first needs it, and shows the serial console as text that can be selected.
import "./serial.css";
import { on, send, textOf, wasm } from "../frame/bridge.ts";
import { element } from "../frame/dom.ts";
import { overlay } from "../frame/overlays.ts";

on("firmware/load", async () => {
  const loaded = await import("./avr/uno.ts").catch(() => undefined);
  if (loaded) Object.assign(wasm(), { Uno: loaded.Uno });
  send("firmware/loaded");
});

const output = element("pre", { id: "serial-output", tabIndex: 0, role: "region", ariaLabel: "Serial output" });
overlay("serial").append(output);

on("firmware/serial", (_, text) => {
  const followsEnd = output.scrollTop + output.clientHeight >= output.scrollHeight - 24;
  output.textContent = textOf(text);
  if (followsEnd) output.scrollTop = output.scrollHeight;
});
