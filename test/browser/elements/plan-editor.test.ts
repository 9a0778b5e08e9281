import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { openBoard, spot } from "../../support/board.js";
import { frames, says, swipe, useBrowser } from "../../support/browser.js";

const site = useBrowser();

const HALVES = "WWEE WWEE WWEE WWEE";

/** The editor's value as the board looks, row by row. */
async function drawn(page: Page) {
  const labels = await page.evaluate<string[]>(
    `(({ assignment, districts }) => Array.from(assignment, (d) => districts[d]))(document.querySelector("plan-editor").value ?? { assignment: [] })`,
  );
  return [0, 1, 2, 3].map((y) => [0, 1, 2, 3].map((x) => labels[4 * x + y]).join("")).join(" ");
}

async function open(options = {}, after = "") {
  const page = await openBoard(site, `<plan-editor></plan-editor>${after}`, options);
  const editor = page.locator("plan-editor");
  const shows = (plan: string) => expect.poll(() => drawn(page)).toBe(plan);
  await shows(HALVES);
  return { page, editor, shows, part: (name: string) => editor.locator(`[part=${name}]`) };
}

test("a drag paints, the scores follow before it ends, and one undo takes it all back", async () => {
  const { page, editor, shows, part } = await open();
  const place = await part("map").boundingBox();
  await editor.getByRole("radio", { name: /District W/ }).check();
  await page.mouse.move(...(await spot(editor, 2.5, 0.5)));
  await page.mouse.down();
  await says(part("title"), "This plan cuts 5 links");
  await says(part("palette"), "District E 700 −12.5% District W 900 +12.5%");
  await page.mouse.move(...(await spot(editor, 3.5, 0.5)));
  await page.mouse.up();
  await shows("WWWW WWEE WWEE WWEE");
  await says(
    part("admissibility"),
    "Not admissible District E is 25.0% below the ideal population; the limit is 5%.",
  );
  expect(await part("map").boundingBox()).toEqual(place);

  await editor.getByRole("button", { name: "Undo" }).click();
  await shows(HALVES);
  await says(part("admissibility"), /^Admissible/);
  await editor.getByRole("button", { name: "Redo" }).click();
  await shows("WWWW WWEE WWEE WWEE");
  await editor.getByRole("button", { name: "Reset" }).click();
  await shows(HALVES);
});

test("a tap and a swipe paint, and a pinch does not", async () => {
  const { page, editor, shows } = await open({ touch: true, width: 360 });
  const line = async (x0: number, y0: number, x1: number, y1: number) => [
    ...(await spot(editor, x0, y0)),
    ...(await spot(editor, x1, y1)),
  ];
  await editor.getByRole("radio", { name: /District E/ }).tap();
  await page.touchscreen.tap(...(await spot(editor, 0.5, 0.5)));
  await shows("EWEE WWEE WWEE WWEE");
  await swipe(page, await line(1.5, 1.5, 1.5, 3.5));
  await shows("EWEE WEEE WEEE WEEE");
  await swipe(page, await line(0.5, 1.5, 0.5, 1.1), await line(0.5, 2.5, 0.5, 3.5));
  await editor.getByRole("button", { name: "Show the whole map" }).tap();
  await frames(page);
  await shows("EWEE WEEE WEEE WEEE");
});

test("the keyboard chooses a district, paints, undoes and redoes", async () => {
  const { page, editor, shows } = await open();
  await editor.getByRole("application").focus();
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const [hint, undo] = await Promise.all(
    [editor.locator(".keys"), editor.getByRole("button", { name: "Undo" })].map((part) => part.boundingBox()),
  );
  expect(hint.y + hint.height).toBeLessThan(undo.y);
  await press("ArrowUp ArrowUp ArrowUp ArrowRight ArrowRight ] Enter ArrowDown Enter");
  await shows("WWEW WWEW WWEE WWEE");
  await press("Control+z");
  await shows("WWEW WWEE WWEE WWEE");
  await press("Control+Shift+z");
  await shows("WWEW WWEW WWEE WWEE");
});

test("each stroke moves the plan in the histogram", async () => {
  const { page, editor, part } = await open({}, "<cut-edge-histogram></cut-edge-histogram>");
  await editor.getByRole("button", { name: "Sample plans" }).click();
  await says(part("place"), "Of those, 0% make fewer cuts than this plan");
  // An island of E in the west cuts its 3 other links.
  await page.mouse.click(...(await spot(editor, 0.5, 1.5)));
  await says(page.locator("cut-edge-histogram [part=chart]"), "Your plan: 7");
  await says(part("place"), /Of those, [1-9]\d% make fewer cuts.*not like for like/);
  await says(part("admissibility"), "District E is in 2 separate parts");
});

test("the plan travels in a link with its settings, is announced, and outlasts a link within the page", async () => {
  const page = await openBoard(site, `<div style="height: 4000px"></div><plan-editor></plan-editor>`, {
    height: 1400,
  });
  const editor = page.locator("plan-editor");
  await page.mouse.click(...(await spot(editor, 1.5, 3.5)));
  await page.evaluate("board.study.update({ tolerance: 0.2 })");
  await editor.getByRole("button", { name: "Copy link" }).click();
  const link = await editor.getByLabel("Link to this plan").inputValue();
  expect(page.url()).toBe(link);

  const other = await site.visit(link);
  await says(other.locator("[part=shared]"), /comes from a shared link.*settings are in use/);
  expect(await drawn(other)).toBe("WWEE WWEE WWEE WEEE");
  await says(other.locator("[part=admissibility]"), /^Admissible.*20%/);
  expect(await other.evaluate("scrollY")).toBeGreaterThan(3000);
  await other.evaluate("location.hash = 'notes'");
  await expect.poll(() => other.url()).toBe(link.replace("#", "#notes&"));

  // On other units the link says what to load, and opens once that is there.
  await other.evaluate(`fetch("cells.geojson").then((file) => file.text()).then((text) => {
    board.units = new File([text.replaceAll('"c0', '"x0')], "other.geojson");
  })`);
  await says(other.getByRole("alert"), "16 units, from cells.geojson and offices.csv");
  await other.evaluate(`board.units = "cells.geojson"`);
  await expect.poll(() => drawn(other)).toBe("WWEE WWEE WWEE WEEE");

  await other.goto(link.slice(0, -2));
  await says(other.getByRole("alert"), "damaged or incomplete");
});

test("a value from code replaces the plan silently, and can be undone", async () => {
  const { page, editor, shows, part } = await open();
  await page.evaluate(
    `inputs.length = 0; board.study.plan("stripes").then((plan) => void (document.querySelector("plan-editor").value = plan))`,
  );
  await says(part("title"), "This plan cuts 12 links");
  await frames(page);
  expect(await page.evaluate("inputs")).toEqual([]);
  await editor.getByRole("button", { name: "Undo" }).click();
  await shows(HALVES);
  expect(await page.evaluate("inputs")).toEqual(["plan-editor"]);
});
