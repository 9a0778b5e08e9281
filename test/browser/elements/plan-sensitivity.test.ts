import { expect, test } from "vitest";
import { openBoard } from "../../support/board.js";
import { rows, says, useBrowser } from "../../support/browser.js";

const site = useBrowser();

test("it draws the verdict across the four settings, with a table and a sentence", async () => {
  const page = await openBoard(site, `<plan-sensitivity></plan-sensitivity>`);
  expect(await page.evaluate("board.study.runs.sensitivity.status")).toBe("idle");
  await page.getByRole("button", { name: "Test the settings" }).click();
  await says(page.locator("[part=subtitle]"), /^Across \d+ settings/);
  await says(
    page.locator("[part=chart]"),
    /Percentile for ε.*Population tolerance θ.*Shape slack κ.*Cut rule/,
  );
  const count = await page.evaluate<number>(`document.querySelector("plan-sensitivity").value.rows.length`);
  await expect.poll(() => page.locator("[part=chart] circle").count()).toBe(count);
  await page.getByRole("button", { name: "Show as table" }).click();
  const table = await rows(page.locator("[part=table]"));
  expect(table).toHaveLength(count);
  // No plan cuts fewer than the 4 links of the halves.
  expect(table.at(-1)).toMatch(/^Cut rule: Endpoints 4 [\d.]+ 0% /);
});

test("runs that are too short give no conclusion", async () => {
  const page = await site.open(
    `<postal-study steps="300"></postal-study><plan-sensitivity autostart></plan-sensitivity>`,
  );
  await says(page.locator("[part=subtitle]"), /^No setting/);
  await says(page.locator("[part=legend]"), "not converged");
});
