import type { Input, InputOptions, Margins, Report } from "./types.js";
import { load, start } from "./wasm.js";

export { Bench, type KeypadButton, type Lcd, Pin } from "./bench.js";
export * from "./types.js";

/** Needed only where lcdlab.wasm cannot be found beside this module: hand over its bytes before anything else. */
export async function init(wasm?: ArrayBuffer | Uint8Array): Promise<void> {
  await load(wasm as BufferSource | undefined);
}

/** As `lcdlab run --json`. Rejects with an InputError where the command would exit with status 2. */
export function run(input: Input, options: InputOptions = {}): Promise<Report> {
  return start("run", input, options);
}

/** As `lcdlab margins --json`. */
export function margins(input: Input, options: InputOptions = {}): Promise<Margins> {
  return start("margins", input, options);
}
