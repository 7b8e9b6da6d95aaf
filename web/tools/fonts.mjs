// Cuts the pinned fonts down to the characters that the page can show.
import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

/** @type {(first: number, last: number) => string} */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const latin = `${range(0x20, 0x7e)}${range(0xa0, 0xff)}–—‘’“”•…−€`;
const signs = "←↑→↓↔↵≈≠≤≥✓✗▲▼◀▶●○■□ΩμΔ";

/** @type {(path: string) => Promise<Buffer>} */
const read = (path) => readFile(new URL(path, import.meta.url));

/**
 * TrueType files by the names that web/src/ui/fonts.cpp knows them by.
 * @returns {Promise<Record<string, Buffer>>}
 */
export async function subsetFonts() {
  const icons = String(await read("../src/ui/icons.hpp")).match(/(?<=\\u)[0-9A-F]{4}/g) ?? [];
  const romCharacters = `${range(0x391, 0x3c9)}${range(0x410, 0x42f)}⓪${range(0x2460, 0x2466)}√∞∩♪♥⌂`;
  const sources = {
    regular: ["inter-ui/web/Inter-Regular.woff2", latin + signs + romCharacters],
    semibold: ["inter-ui/web/Inter-SemiBold.woff2", latin + signs],
    mono: ["@fontsource/jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2", latin],
    icons: ["lucide-static/font/lucide.ttf", String.fromCodePoint(...icons.map((hex) => Number.parseInt(hex, 16)))],
  };
  /** @type {Record<string, Buffer>} */
  const fonts = {};
  for (const [name, [path, text]] of Object.entries(sources))
    fonts[name] = await subsetFont(await read(`../node_modules/${path}`), text, {
      targetFormat: "sfnt",
      noHinting: true,
      noLayoutClosure: true,
      // ImGui neither kerns nor joins letters, and the DOM beside it should look the same.
      dropTables: ["GSUB", "GPOS", "GDEF", "STAT"],
    });
  return fonts;
}
