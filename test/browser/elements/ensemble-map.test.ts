import { expect, test } from "vitest";
import { openBoard, spot } from "../../support/board.js";
import { rows, says, useBrowser } from "../../support/browser.js";

const site = useBrowser();

test("it shows how often each link is cut, and marks the plan's cuts below the threshold", async () => {
  const page = await openBoard(site, `<ensemble-map></ensemble-map>`, { study: 'steps="10000"' });
  const map = page.locator("ensemble-map");
  await map.getByRole("button", { name: "Sample plans" }).click();
  await expect.poll(() => page.evaluate("board.study.runs.sample.status")).toBe("done");
  // By the board's symmetry no link is cut by more than about half the plans, and the central ones are cut most.
  await says(map.locator("[part=title]"), "None of the 4 cuts in the reference plan is made by at most 10%");
  await map.getByRole("slider").fill("75");
  await says(map.locator("[part=title]"), "4 of the 4 cuts in the reference plan are made by at most 75%");
  expect(await page.evaluate(`document.querySelector("ensemble-map").value.threshold`)).toBe(0.75);

  await map.getByRole("button", { name: "Show as table" }).click();
  const table = await rows(map.locator("[part=table]"));
  expect(
    table
      .map((row) => /Office 1-(\d)/.exec(row)![1])
      .slice(0, 2)
      .sort(),
  ).toEqual(["0", "3"]);
  const share = Number(/([\d.]+)%/.exec(table.find((row) => row.includes("1-0"))!)![1]);
  await page.mouse.move(...(await spot(map, 1.8, 0.5)));
  await says(
    map.locator("[part=details]"),
    new RegExp(`Sampled plans that cut it: (${Math.floor(share)}|${Math.ceil(share)})%`),
  );
  expect(await map.locator("[part=caveat]").count()).toBe(0);
});

test("a run that has not converged is not to be quoted, and a bad threshold is refused", async () => {
  const page = await openBoard(site, `<ensemble-map threshold="10%"></ensemble-map>`, {
    study: 'steps="30"',
  });
  await page.evaluate("board.study.sample()");
  await says(page.locator("[part=caveat]"), "Do not quote them");
  expect(await page.evaluate("errors")).toEqual([expect.stringContaining("cannot be “10%”")]);
});
