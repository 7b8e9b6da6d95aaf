/** Emscripten's loader, build/wasm/web/playground.js. */
declare module "lcdlab:module" {
  export default function createModule(options: object): Promise<import("./bridge.ts").Wasm>;
}

declare module "*.css";
