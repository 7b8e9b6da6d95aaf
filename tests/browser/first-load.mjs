// Measures a first visit to build/site: what is fetched before the first picture, and how long that takes.
// usage: node tests/browser/first-load.mjs
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { siteFolder } from "../../web/tools/server.mjs";
import { launch } from "./harness.mjs";

const session = await launch();
const times = [];
let needed = [];
for (let visit = 0; visit < 7; visit++) {
  const tab = await session.open();
  const { time, urls } = await tab.page.evaluate(() => {
    const { startTime } = performance.getEntriesByName("first-picture")[0];
    const earlier = performance.getEntriesByType("resource").filter((entry) => entry.startTime < startTime);
    return { time: startTime, urls: earlier.map(({ name }) => name) };
  });
  times.push(Math.round(time));
  needed = ["index.html", ...new Set(urls.map((url) => url.slice(session.url.length)))];
  await session.closeTabs();
}
await session.close();

const column = (bytes) => `${(bytes / 1000).toFixed(1)} KB`.padStart(10);
const totals = [0, 0, 0];
console.log("  site .gz    zlib -9   site .br");
for (const path of needed) {
  const [plain, gz, br] = await Promise.all(["", ".gz", ".br"].map((end) => readFile(join(siteFolder, path + end))));
  const sizes = [gz.length, gzipSync(plain, { level: 9 }).length, br.length];
  for (const [index, size] of sizes.entries()) totals[index] += size;
  console.log(`${sizes.map(column).join(" ")}  ${path}`);
}
times.sort((first, second) => first - second);
console.log(`${totals.map(column).join(" ")}  in all`);
console.log(`first picture after ${times[3]} ms (the median of ${times.join(", ")})`);
