import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

/** A row of a table of settings, up to its last argument, and that argument. */
const ROW = /^( +\w+: setting\(.*, )"(?:[^"\\]|\\.)*"\),$/gm;

/** Only the command's help and the docs show what each setting is for, so pages and workers do without it. */
export const withoutDescriptions: Plugin = {
  name: "without-descriptions",
  setup(build) {
    build.onLoad({ filter: /src[\\/]engine[\\/]settings[\\/]\w+\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(ROW, '$1""),'),
      loader: "ts",
    }));
  },
};
