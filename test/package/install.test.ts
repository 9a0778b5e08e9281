import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { snippets } from "../support/snippets.js";
import { install, openFolder, repository, tarball, textOf } from "./projects.js";
import { ROOT, run } from "./run.js";

/** Iowa's enacted plan parts this many pairs of counties, by GeoPandas. */
const PARTED = 51;

const SOURCES = { tarball, git: `git+${pathToFileURL(repository)}` };
const projects = new Map<string, Promise<string>>();

function project(source: keyof typeof SOURCES) {
  if (!projects.has(source)) projects.set(source, install(`from-${source}`, SOURCES[source]));
  return projects.get(source)!;
}

function node(folder: string, code: string) {
  writeFileSync(join(folder, "script.js"), code);
  return run(folder, "node", "script.js");
}

describe.each(["tarball", "git"] as const)("installed from %s", (source) => {
  let folder: string;
  beforeAll(async () => void (folder = await project(source)));

  test("the command samples, and bakes a page that shows its verdict", async () => {
    const command = (...args: string[]) => run(folder, "npx", "--no", "traveling-mailman", ...args);
    const report = JSON.parse(await command("sample", "--steps", "500", "--burn-in", "100", "--json"));
    expect(report).toMatchObject({ samples: 4 * 400, reference: { adjacencyCutEdges: PARTED } });

    await command("bake", "--steps", "20000", "--out", "baked");
    const page = await openFolder(join(folder, "baked"));
    await textOf(page, "plan-verdict [part~=sentence]").toMatch(/\d+%/);
  });

  test("the engine runs in Node and lets it exit, and every entry imports there", async () => {
    const output = await node(
      folder,
      `import { createStudy } from "traveling-mailman/engine";
      for (const entry of ["", "/bundle", "/notebook", "/react"]) await import("traveling-mailman" + entry);
      const { samples, reference } = await createStudy({ steps: 500, burnIn: 100 }).sample();
      const nebraska = await createStudy({ state: "NE" }).ready();
      console.log(samples, reference.adjacencyCutEdges, nebraska.tables.units.numRows);`,
    );
    expect(output.trim()).toBe(`1600 ${PARTED} 93`);
  });

  test("a page with no bundler reaches a verdict in workers", async () => {
    writeFileSync(
      join(folder, "index.html"),
      `<!doctype html><script type="module" src="node_modules/traveling-mailman/dist/traveling-mailman.js"></script>
      <postal-study steps="4000"></postal-study><postal-network></postal-network><plan-verdict autostart></plan-verdict>`,
    );
    const page = await openFolder(folder);
    await textOf(page, "postal-network [part~=title]").toContain("5,134");
    await page.waitForFunction("document.querySelector('plan-verdict').value");
    expect(
      await page.evaluate("document.querySelector('plan-verdict').value.reference.adjacencyCutEdges"),
    ).toBe(PARTED);
    expect(page.workersStarted()).toBeGreaterThan(0);
  });
});

describe("the installed package", () => {
  let folder: string;
  let dist: string;
  beforeAll(async () => {
    folder = await project("tarball");
    dist = join(folder, "node_modules/traveling-mailman/dist");
  });
  const read = (file: string) => readFileSync(join(dist, file), "utf8");

  const forNode = ["code.md"].flatMap((page) =>
    snippets(page, "js")
      .filter((code) => /from "traveling-mailman\/(engine|notebook)"/.test(code))
      .map((code, i) => ({ page, number: i + 1, code })),
  );

  test.each(forNode)("prints what snippet $number of docs/$page says", async ({ code }) => {
    const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => line);
    expect(promised).not.toEqual([]);
    const printed = await node(folder, code);
    expect(printed.split("\n")).toEqual(expect.arrayContaining(promised));
    expect(printed).not.toContain("undefined");
  });

  test("depends on just the packages that it imports", () => {
    const modules = readdirSync(dist).filter((file) =>
      /^(index|engine|cli|notebook|react|shared-\w+)\.js$/.test(file),
    );
    const imported = modules.flatMap((file) =>
      [
        ...read(file).matchAll(
          /(?:^import |^(?:import .*|\}) from |\bimport\(|createRequire\(import\.meta\.url\)\()"((?:@[\w-]+\/)?[\w-][\w.-]*)["/]/gm,
        ),
      ].map(([, name]) => name),
    );
    const declared = ["traveling-mailman", ...Object.keys(JSON.parse(read("../package.json")).dependencies)];
    expect([...new Set(imported)].sort()).toEqual(
      declared.filter((name) => !name.startsWith("@types/")).sort(),
    );
  });

  test("has a manifest whose elements and attributes are those that it registers", async () => {
    const { customElements } = JSON.parse(read("../package.json"));
    const [{ declarations }] = JSON.parse(read(join("..", customElements))).modules;
    const registered = await node(
      folder,
      `import * as all from "traveling-mailman";
      const elements = Object.entries(all).filter(([, value]) => value.observedAttributes);
      console.log(JSON.stringify(elements.map(([name, value]) =>
        [name, customElements.getName(value), ...value.observedAttributes.filter((name) => name !== "id").sort()])));`,
    );
    const listed = declarations.map(({ name, tagName, attributes }) => [
      name,
      tagName,
      ...attributes.map(({ name }) => name).sort(),
    ]);
    expect(listed.length).toBeGreaterThan(10);
    expect(listed.sort()).toEqual(JSON.parse(registered).sort());
  });

  test("has types that check in a strict project", async () => {
    writeFileSync(join(folder, "typed.ts"), readFileSync(join(import.meta.dirname, "typed.ts")));
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    const options = "--noEmit --strict --module nodenext --target es2022 --types node".split(" ");
    expect(await run(folder, "node", tsc, ...options, "typed.ts")).toBe("");
  });

  test("credits the code and the data that are built in", () => {
    const notices = read("THIRD-PARTY.txt");
    for (const name of [
      "lit",
      "@observablehq/plot",
      "apache-arrow",
      "proj4",
      "internmap",
      "us-atlas",
      "zipcodes",
    ])
      expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n.*\\S`, "m"));
    for (const text of [notices, read("traveling-mailman.js").slice(0, 300)])
      expect(text).toMatch(/GeoNames[^]*CC BY/);
  });
});
