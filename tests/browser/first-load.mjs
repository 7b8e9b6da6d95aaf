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

let total = 0;
for (const path of needed) {
  const size = gzipSync(await readFile(join(siteFolder, path)), { level: 9 }).length;
  total += size;
  console.log(`${(size / 1000).toFixed(1).padStart(7)} KB  ${path}`);
}
times.sort((first, second) => first - second);
console.log(`${(total / 1000).toFixed(1).padStart(7)} KB  gzipped, in all`);
console.log(`first picture after ${times[3]} ms (the median of ${times.join(", ")})`);
