// Emscripten's loaders, which build-package.mjs supplies.
declare module "lcdlab:api" {
  export default function createModule<Exports>(settings: object): Promise<Exports>;
}
declare module "lcdlab:command" {
  export default function runProgram(settings: object): Promise<unknown>;
}
