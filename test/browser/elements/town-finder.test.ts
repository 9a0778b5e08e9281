import { expect, test } from "vitest";
import { openBoard, spot } from "../../support/board.js";
import { axeViolations, reach, rows, says, useBrowser } from "../../support/browser.js";

const site = useBrowser();

test("the keyboard finds a place, the map goes there, and its link opens on it", async () => {
  const html = `<div style="height: 3000px"></div><postal-network></postal-network><town-finder></town-finder>`;
  const page = await openBoard(site, html, { height: 1400 });
  const [map, finder] = [page.locator("postal-network"), page.locator("town-finder")];
  const field = finder.getByRole("combobox");
  await page.evaluate("board.study.sample().then(() => (inputs.length = 0))");
  await field.fill("Atlantis");
  await says(finder.getByRole("status").first(), "no place called “Atlantis”");
  await field.fill("office 1");
  await says(finder.getByRole("listbox"), "Office 1-0 Office 1-1 Office 1-2 Office 1-3");
  expect(await axeViolations(page)).toEqual([]);
  for (const key of ["ArrowUp", "ArrowDown", "Enter"]) await page.keyboard.press(key);

  await says(
    finder.locator("[part=answer]"),
    /^Office 1-0\. .* from 1 of its 3 neighbours\. .* district W\.$/,
  );
  // The share is that of the sampled plans which leave this one link whole.
  const kept = await page.evaluate<number>(`{
    const { edges, cutShares, points } = board.study.tables;
    const name = (row) => points.get(row).name;
    const row = edges.toArray().findIndex(({ source, target }) => [name(source), name(target)].sort().join() === "Office 1-0,Office 2-0");
    Math.round(100 - 100 * cutShares.get(row).share);
  }`);
  const [split, ...together] = await rows(finder.locator("[part=table]"));
  expect(split).toBe(`Office 2-0 Split: district E ${kept}%`);
  expect(together.map((row) => /Office (\S+) Together/.exec(row)![1]).sort()).toEqual(["0-0", "1-1"]);
  await says(map.locator("[part=map]"), "Office 1-0");
  await page.mouse.move(...(await spot(map, 2.2, 2.2)));
  await says(map.locator("[part=details] strong"), /^Cell 1-[01]/);
  expect(await page.evaluate("inputs")).toEqual(["town-finder"]);
  expect(page.url()).toMatch(/#postal-town=Office\+1-0$/);

  const other = await site.visit(page.url());
  await says(other.locator("town-finder [part=answer]"), "Office 1-0.");
  expect(await other.evaluate("scrollY")).toBeGreaterThan(2000);

  await page.keyboard.press("Escape");
  await expect.poll(() => page.url()).not.toContain("#");
  await page.evaluate(`inputs.length = 0; document.querySelector("town-finder").value = "Cell 3-3"`);
  await reach(page, "town-finder");
  await says(finder.locator("[part=answer]"), "keeps it with all 2 of its neighbours");
  expect(await page.evaluate("inputs")).toEqual([]);
});
