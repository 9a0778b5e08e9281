import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { says, useBrowser } from "../support/browser.js";
import { drop, verdict } from "../support/loader.js";
import { shared } from "../support/shared.js";

const site = useBrowser();

const files = (...names) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(shared(`iowa/${name}`))]));

test("the two published zips, dropped on a page, reach a verdict", async () => {
  const page = await site.open(
    '<postal-study variants="0"></postal-study><study-loader></study-loader><plan-verdict autostart></plan-verdict>',
  );
  const sentence = page.locator("[part=sentence]");
  await drop(page, files("IowaPostOffices.zip", "IowaKMeansDistrictsRebalanced.zip"));
  await page.getByRole("button", { name: "Use the column district" }).click();
  await says(sentence, "cuts 559 links");
  const { reference, converged, methods } = await verdict(page);
  expect(reference).toMatchObject({ cutEdges: 559, adjacencyCutEdges: 36, pieces: 4 });
  expect(reference.districts.map(({ population }) => population)).toEqual([
    822_634, 789_403, 791_865, 786_467,
  ]);
  expect([converged, methods.network.edges]).toEqual([true, 5894]);

  await drop(page, files("official-2021.csv"));
  await says(sentence, "cuts 595 links");
  expect(Math.abs((await verdict(page)).shareBelow - 0.585)).toBeLessThan(0.02);
});
