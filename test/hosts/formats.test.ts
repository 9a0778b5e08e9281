import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { DIST } from "../support/server.js";
import { fixture, GRID } from "../unit/formats/support.js";

const site = useBrowser();
const { run, path } = useCommand();

const STRICT = "default-src 'none'; script-src 'self' CDN; connect-src 'self'";
const NAMES = ["grid.gpkg", "grid.kmz", "grid.parquet", "utm-geoarrow.parquet", "grid.feather"];

test.each([
  ["a blob worker", `${STRICT}; worker-src blob:`, "", []],
  ["a self-hosted worker", STRICT, 'worker-url="/assets/worker.js"', []],
  ["the main thread", STRICT, "", ["worker-src"]],
])(
  "with no eval and no WebAssembly, %s reads each format and writes GeoParquet",
  async (_, csp, attribute, refused) => {
    const page = await site.open(
      NAMES.map((name) => `<postal-study units="${name}" ${attribute}></postal-study>`).join(""),
      {
        csp,
        files: {
          "/assets/worker.js": readFileSync(join(DIST, "worker.js")),
          ...Object.fromEntries(NAMES.map((name) => [name, Buffer.from(fixture(name))])),
        },
        before: (page) =>
          page.addInitScript(`window.violations = [];
        addEventListener("securitypolicyviolation", (event) => violations.push(event.effectiveDirective), true);`),
      },
    );
    const found =
      await page.evaluate(`Promise.all([...document.querySelectorAll("postal-study")].map(async ({ study }) => {
    const written = await study.export("network.geoparquet");
    const { features } = await study.geojson("units");
    return [String.fromCharCode(...written.subarray(-4)), features.map(({ properties }) => properties.population)];
  }))`);
    expect(found).toEqual(NAMES.map(() => ["PAR1", GRID.population]));
    expect(await page.evaluate("[...new Set(violations)]")).toEqual(refused);
  },
);

test("a worker that runs out of memory ends the command with a message and no stack", async () => {
  writeFileSync(path("units.geojson"), fixture("../read/grid.geojson"));
  writeFileSync(
    path("long.csv"),
    `GEOID,population\n${Array.from({ length: 1.5e6 }, (_, i) => `${i},${i}\n`).join("")}`,
  );
  const { status, stderr } = await run("score --units units.geojson --table long.csv --workers 1", [
    "--max-old-space-size=64",
  ]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: There is not enough memory.*max-old-space-size=8192\.\n$/),
  ]);
});
