import { expect, test } from "vitest";
import { openBoard } from "../../support/board.js";
import { overflow, rows, says, useBrowser } from "../../support/browser.js";

const site = useBrowser();

const PAGE = `<plan-scorecard plans="reference stripes"></plan-scorecard><postal-network></postal-network>`;

test("it sets plans side by side, and says why one is not admissible", async () => {
  const page = await openBoard(site, PAGE, { study: 'compactness-floor="0.5"', width: 360 });
  // Polsby-Popper: 4π · 8 / 12² for a half, and 4π · 8 / 20² for two columns.
  await expect
    .poll(() => rows(page.locator("[part=summary]")))
    .toEqual([
      "Cut links 4 12",
      "Separate groups of places 2 4",
      "Loops lost 3 9",
      "Neighbouring pairs split 4 12",
      expect.stringMatching(/^Lowest Polsby-Popper 0\.(69|70)\d 0\.25\d$/),
      "Largest population deviation 0.00% 0.00%",
      "Admissible Yes No",
    ]);
  const stripes = page.locator("[part=plan]").last();
  expect(await rows(stripes)).toEqual(
    ["E", "W"].map((id) => expect.stringMatching(`^${id} 800 0.00% 0.25\\d 2$`)),
  );
  await says(
    stripes.locator("[part=reasons]"),
    /District E is in 2 separate parts\. District E is not compact enough: Polsby-Popper 0\.25\d, below 0\.500\./,
  );
  expect(
    await page.evaluate(`document.querySelector("plan-scorecard").value.map(({ cutEdges }) => cutEdges)`),
  ).toEqual([4, 12]);
  expect(await overflow(page)).toBe(0);
});

test("choosing a district puts its plan on the map with that district selected", async () => {
  const page = await openBoard(site, PAGE);
  await page.getByRole("button", { name: "District W, stripes" }).press("Enter");
  await says(page.locator("postal-network [part=title]"), "The plan “stripes” cuts 12 of 24 links");
  expect(await page.evaluate(`document.querySelector("postal-network").value.district`)).toBe("W");
});

test("the best plan joins once it is sampled, and an unknown plan leaves the others", async () => {
  const page = await openBoard(site, `<plan-scorecard></plan-scorecard>`);
  await page.evaluate("board.study.sample()");
  await says(page.locator("[part=summary] thead"), "Reference plan Best sampled");
  await page.evaluate(`document.querySelector("plan-scorecard").plans = "stripes proposed"`);
  await says(page.getByRole("alert"), "proposed");
  await says(page.locator("[part=summary]"), "Cut links 12");
  expect(await page.evaluate("errors.length")).toBe(1);
});
