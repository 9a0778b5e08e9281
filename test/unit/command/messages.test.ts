import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useCommand } from "../../support/command.js";
import { town } from "../../support/town.js";

const { run, path } = useCommand();
const { units, points } = town((column) => ({ side: column < 2 ? "west\x1b[31m" : "east" }));
writeFileSync(path("units.geojson"), JSON.stringify(units));
writeFileSync(path("points.json"), JSON.stringify(points));
const TOWN = "--units units.geojson --points points.json --plan side --epsilon 12000 --workers 0";

test("a name in a file cannot steer the terminal", async () => {
  const { stdout } = await run(`score ${TOWN}`);
  expect(stdout).toContain("west\uFFFD[31m");
  expect(stdout).not.toContain("\x1b");
});

test("two scales for the network are refused", async () => {
  expect(await run(`network ${TOWN} --percentile 90`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--percentile and --epsilon/),
  });
});

test("it says so when other options set a saved study's results aside", async () => {
  await run(`sample ${TOWN} --steps 50 --chains 1 --out run.mailman`);
  expect((await run("score --saved run.mailman --workers 0")).stderr).not.toContain("set aside");
  expect((await run("score --saved run.mailman --workers 0 --tolerance 0.2")).stderr).toContain("set aside");
});
