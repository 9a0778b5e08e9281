import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./sources.js";

/** The packages that the bundled states are made from. */
const DATA = ["us-atlas", "zipcodes"];

const INTRODUCTION = `The files in this folder contain code or data from the packages below.

County shapes are the U.S. Census Bureau's, by way of us-atlas. ZIP code locations are from GeoNames
(https://www.geonames.org, CC BY), by way of zipcodes. Both have been adapted.`;

function notice(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  const holder = author?.name ?? author;
  return [
    `${name} ${version} (${license ?? "see below"})`,
    ...(texts.length || !holder ? texts : [`© ${holder}`]),
  ].join("\n\n");
}

/** The licence of every package that one of `inputs` belongs to. */
export function notices(inputs: Iterable<string>): string {
  const folders = new Set(DATA.map((name) => `node_modules/${name}`));
  for (const input of inputs) {
    const folder = /^(?!\(disabled\)).*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) folders.add(folder);
  }
  const sections = [...folders].sort().map((folder) => notice(join(ROOT, folder)));
  return `${[INTRODUCTION, ...sections].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
