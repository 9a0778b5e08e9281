import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openBoard, spot } from "../../support/board.js";
import { axeViolations, overflow, rows, says, useBrowser } from "../../support/browser.js";

const site = useBrowser();

test("it compares two plans in words, maps and a table that downloads, and follows the editor", async () => {
  const html = `<plan-comparison to="stripes" columns="first" party-names="Reds,Blues"></plan-comparison><plan-editor></plan-editor>`;
  const page = await openBoard(site, html, { study: 'votes="first,second"', width: 360 });
  const element = page.locator("plan-comparison");
  const part = (name: string) => element.locator(`[part=${name}]`);
  // The stripes swap the two middle columns, and cut the 8 other links that run east to west.
  await says(part("title"), "the plan “stripes” puts 50% of people in another district");
  await says(
    part("subtitle"),
    "800 people move. Cut links go from 4 to 12: 0 mended, 8 newly cut. Districts in which Reds lead go from 2 to 2.",
  );
  expect(await rows(part("districts"))).toEqual(["E 800 400 52.5% 420", "W 800 400 52.5% 420"]);
  expect(await part("map").count()).toBe(2);
  expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);

  await page.mouse.click(...(await spot(page.locator("plan-editor"), 1.5, 0.5)));
  await element.getByLabel("To").selectOption("Your plan");
  await element.getByRole("button", { name: "Difference" }).click();
  await says(part("legend"), "1 mended 2 newly cut");
  expect(await rows(part("districts"))).toEqual([
    "E 800 → 900 0 52.5% → 56.7% 420 → 510",
    "W 800 → 700 100 52.5% → 47.1% 420 → 330",
  ]);
  await page.mouse.move(...(await spot(element, 1.2, 0.2)));
  await says(part("details"), "Moves from district W to E");
  expect(await element.evaluate(({ value }) => value)).toEqual({
    from: "reference",
    to: "edited",
    view: "difference",
  });

  await part("download-button").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    element.getByRole("button", { name: "Districts (CSV)" }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toContain(
    "\nhalves,edited,W,W,800,700,100,0,420,330,380,370",
  );

  await page.evaluate("board.study.sample()");
  await element.getByLabel("To").selectOption("A typical sampled plan");
  await says(part("caveat"), "one example among many");
  await element.evaluate((element) => Object.assign(element, { to: "nothing", columns: "name" }));
  await says(element.getByRole("alert"), "nothing");
  expect(await part("districts").count()).toBe(0);
});
