// Builds the test firmware, if it is not up to date.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
execFileSync("make", ["-s", "-j2", "-C", join(root, "tests/firmware")], { stdio: ["ignore", 2, 2] });

/** The path of a firmware that tests/firmware/Makefile names. */
export const firmware = (name, extension = "hex") => join(root, `build/firmware/${name}.${extension}`);
