import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PACKAGE } from "../../../scripts/build/sources.js";
import { promisedNames, referencePages } from "../../../scripts/reference.js";
import { publicNames } from "../../../scripts/reference/names.js";
import { createStudy } from "../../../src/engine/index.js";
import { VERSION } from "../../../src/engine/version.js";
import { docsPage } from "../../support/snippets.js";
import { town } from "../../support/town.js";

test("the generated pages are current", async () => {
  for (const [path, text] of await referencePages())
    expect(readFileSync(path, "utf8"), "Run npm run docs").toBe(text);
});

test("no public name is removed, and none is added unlisted", () => {
  const [promised, current] = [promisedNames(), publicNames()];
  expect(
    promised.filter((name) => !current.includes(name)),
    "Users rely on these names",
  ).toEqual([]);
  expect(
    current.filter((name) => !promised.includes(name)),
    "To keep these for ever, run npm run docs",
  ).toEqual([]);
});

test("the engine knows the package's version", () => {
  expect(VERSION).toBe(PACKAGE.version);
});

test("docs/code.md gives every table's schema", async () => {
  const inputs = town((column, row) => ({ ward: `w${row}`, left: 30 + column, right: 31 }));
  const iowa = createStudy({ steps: 300, variants: 2 });
  await iowa.sample();
  const { variants, splits, joins, towns, counties } = iowa.tables;
  const study = createStudy({ ...inputs, regions: "ward", votes: "left,right", steps: 200, burnIn: 0 });
  await study.sample();
  const schemas = Object.entries({
    ...study.tables,
    ...{ variants, splits, joins, towns, counties },
    neighbourShares: study.tables.cutShares,
    histogram: study.tables.histogram(),
  }).map(([name, table]) => [name, table!.schema.fields.map((field) => `${field.name} ${field.type}`)]);
  const documented = docsPage("code.md")
    .split(/^## /m)
    .find((section) => section.startsWith("Arrow tables"))!
    .split(/^### /m)
    .slice(1)
    .flatMap((section) => {
      const columns = [...section.matchAll(/^\| `(\w+)` +\| (\w+)/gm)].map(
        ([, name, type]) => `${name} ${type}`,
      );
      return section
        .split("\n")[0]
        .split(", ")
        .map((name) => [name, columns]);
    });
  expect(Object.fromEntries(documented)).toEqual(Object.fromEntries(schemas));
});
