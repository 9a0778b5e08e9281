import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { snippet } from "../support/snippets.js";
import { town } from "../support/town.js";
import { buildExample, openFolder, textOf } from "./projects.js";
import { run } from "./run.js";

/** The docs quote the examples, but for indentation. */
function expectQuoted(path: string, page: string, words: string) {
  const flat = (code: string) => code.replace(/\s+/g, " ").trim();
  expect(flat(readFileSync(path, "utf8"))).toContain(flat(snippet(page, words)));
}

test("Observable Framework", async () => {
  const folder = await buildExample("framework");
  for (const words of ["function element", "view(element"])
    expectQuoted(join(folder, "src/index.md"), "code.md", words);
  const page = await openFolder(join(folder, "dist"));
  await textOf(page, "#scale").toBe("The links are up to 21650 m long.");
  await textOf(page, "#samples").toMatch(/has \d+ samples/);
  await textOf(page, "#state").toMatch(/links \d{3} ZIP/);
  await textOf(page, "#town").toBe("The wards part 4 pairs of neighbouring blocks.");
  expect(page.workersStarted()).toBeGreaterThan(0);

  const percentile = page.locator("postal-network").getByLabel("Percentile");
  await percentile.fill("90");
  await percentile.blur();
  await textOf(page, "#scale").toBe("The links are up to 12271 m long.");
});

test("Vite", async () => {
  const folder = await buildExample("vite");
  expectQuoted(join(folder, "main.js"), "code.md", "const declaration");
  const page = await openFolder(join(folder, "dist"));
  await textOf(page, "main > output").toBe("99 units");
  await page.waitForFunction("document.querySelector('plan-verdict').value");
  await page.locator("cut-edge-histogram [part~=chart] svg").first().waitFor();
  expect(page.workersStarted()).toBeGreaterThan(0);

  await page.selectOption("main > label select", "NE");
  await textOf(page, "main > output").toBe("93 units");

  const buffer = Buffer.from(
    JSON.stringify(town((column) => ({ district: column < 2 ? "West" : "East" })).units),
  );
  await page.setInputFiles("main > label input", {
    name: "town.geojson",
    mimeType: "application/json",
    buffer,
  });
  await textOf(page, "main > output").toBe("16 units");
  await page.waitForFunction("document.querySelector('plan-verdict').value?.reference.cutEdges === 4");
});

test("React, in a browser alone and after a server", async () => {
  const folder = await buildExample("react");
  expectQuoted(join(folder, "src/dashboard.tsx"), "code.md", "onInput");
  const script = "import('./dist/server/server.js').then(({ render }) => console.log(render()))";
  const markup = (await run(folder, "node", "--eval", script)).trim();
  expect(markup).toMatch(/<postal-study [^>]*burn-in="1000"/);
  const shell = readFileSync(join(folder, "dist/index.html"), "utf8");
  writeFileSync(join(folder, "dist/rendered.html"), shell.replace('<div id="root">', `$&${markup}`));

  const page = await openFolder(join(folder, "dist"));
  for (const path of ["/index.html", "/rendered.html"]) {
    await page.goto(new URL(path, page.url()).href);
    await textOf(page, "main > output").toBe("76000 samples within 0.05");
    for (const [tolerance, outcome] of [
      ["0.1", "76000 samples within 0.1"],
      ["wide", 'tolerance cannot be "wide"'],
    ]) {
      await page.fill("main > label input", tolerance);
      await page.locator("main > label input").blur();
      await textOf(page, "main > output").toContain(outcome);
    }
  }
});
