// Prints how many simulated seconds each firmware runs in a second of CPU time, recording, once warm.
// usage: node tests/firmware/speed.mjs [FILE.hex...]
import { readFileSync } from "node:fs";
import { Bench } from "../../build/npm/index.js";
import { firmware } from "./built.mjs";

const seconds = 5;
const given = process.argv.slice(2);
for (const path of given.length > 0 ? given : ["arduino", "i2c", "stdiodemo"].map((name) => firmware(name))) {
  const uno = await Bench.open(readFileSync(path));
  uno.runTo("2s");
  const before = process.cpuUsage();
  // In slices, as the page does.
  for (let slice = 0; slice < seconds * 100; slice++) uno.runTo(uno.now + 10e6);
  const { user, system } = process.cpuUsage(before);
  console.log(`${((seconds * 1e6) / (user + system)).toFixed(1)} times real time: ${path}`);
  uno.dispose();
}
