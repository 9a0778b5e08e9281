import type { Locator } from "playwright-core";
import { describe, expect, test } from "vitest";
import { openBoard, spot } from "../../support/board.js";
import { frames, rows, says, swipe, useBrowser, words } from "../../support/browser.js";

const site = useBrowser();

async function open(attributes = "", options = {}) {
  const page = await openBoard(site, `<postal-network ${attributes}></postal-network>`, options);
  const map = page.locator("postal-network");
  return { page, map, part: (name: string) => map.locator(`[part=${name}]`) };
}

/** The colour of the topmost opaque layer at a place of the window. */
const colourAt = (map: Locator, at: number[]) =>
  map.locator("canvas").evaluateAll((canvases: HTMLCanvasElement[], [x, y]) => {
    const pixels = canvases.map((canvas) => {
      const { left, top } = canvas.getBoundingClientRect();
      return [...canvas.getContext("2d")!.getImageData(x - left, y - top, 1, 1).data];
    });
    return pixels
      .findLast((pixel) => pixel[3] > 128)
      ?.slice(0, 3)
      .join();
  }, at);

/** What lies under a place of the window, by the title of its details. */
async function under(map: Locator, [x, y]: number[]) {
  await map.page().mouse.move(x + 1, y);
  await map.page().mouse.move(x, y);
  await frames(map.page(), 2);
  return words(map.locator("[part=details] strong"));
}

test("it draws districts, points, links and cut links, each in its own colour, with a legend and tables", async () => {
  const style =
    "--postal-district-1: #0f0; --postal-district-2: #0ff; --postal-cut: #f00; --postal-point: #00f";
  const { map, part } = await open(`style="${style}"`);
  await says(part("title"), "The reference plan cuts 4 of 24 links");
  expect(await words(part("legend"))).toBe("4 cut links 20 other links 16 points");
  const colours = async () =>
    Promise.all(
      [
        [3.2, 0.2],
        [0.2, 0.2],
        [1.8, 0.5],
        [0.5, 0.5],
      ].map(async ([x, y]) => colourAt(map, await spot(map, x, y))),
    );
  await expect.poll(colours).toEqual(["0,255,0", "0,255,255", "255,0,0", "0,0,255"]);
  // Of the board's nine squares of links, the three that the border runs through are lost.
  await says(part("integrity"), /form 2 groups.*no place off.*3 of 9/);

  await part("table-button").click();
  const table = await rows(part("table"));
  expect(table.slice(0, 2)).toEqual(["E 800 0.00% 1", "W 800 0.00% 1"]);
  expect(
    table
      .slice(2)
      .map((row) => /Office 1-(\d) – Office 2-\1 Cut: between districts W and E 11.1 km/.exec(row)?.[1])
      .sort(),
  ).toEqual(["0", "1", "2", "3"]);
});

test("hovering tells of a unit, a point and a cut link", async () => {
  const { page, map, part } = await open();
  await page.mouse.move(...(await spot(map, 0.2, 0.2)));
  await says(part("details"), "Cell 0-0 District W Population: 100");
  await page.mouse.move(...(await spot(map, 1.5, 0.5)));
  await says(part("details"), "Office 1-0 Cell 1-0 · District W Links: 3 · cut: 1");
  await page.mouse.move(...(await spot(map, 1.8, 0.5)));
  await says(part("details"), "Cut: between districts W and E");
  await page.mouse.move(0, 0);
  await part("details").waitFor({ state: "detached" });
});

test("a tap or the keyboard shows details and selects, and the value follows", async () => {
  const { page, map, part } = await open("", { touch: true, width: 360 });
  await page.touchscreen.tap(...(await spot(map, 3.15, 0.15)));
  await says(part("details"), "Cell 3-0 District E");
  const value = () => page.evaluate(`document.querySelector("postal-network").value`);
  await expect.poll(value).toEqual({ epsilon: 12000, unit: "c30", district: "E" });
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect.poll(value).toEqual({ epsilon: 12000, unit: "c11", district: "W" });
  for (const key of ["n", "n"]) await page.keyboard.press(key);
  await says(part("details"), "Office 1-1");
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  await expect.poll(value).toEqual({ epsilon: 12000, unit: null, district: null });
  expect(await page.evaluate("inputs.length")).toBe(4);
});

test("the slider sets ε and the field sets the percentile", async () => {
  const { page, map, part } = await open();
  // At 16 km the 18 diagonals join, and 6 of them cross the border.
  await map.getByRole("slider").fill("16000");
  await says(part("title"), "cuts 10 of 42 links");
  expect(await page.evaluate(`document.querySelector("postal-network").value.epsilon`)).toBe(16000);
  // The shortest bars are the squares' loops: a diagonal less a side, about 4.6 km.
  await map.getByRole("spinbutton").fill("0");
  await page.keyboard.press("Enter");
  await says(part("subtitle"), "at most 4.6 km apart");
  await says(part("title"), "cuts 0 of 0 links");
});

test("it shows a named plan, and names the places that the plan cuts off", async () => {
  const { part } = await open('plan="stripes"');
  await says(part("title"), "The plan “stripes” cuts 12 of 24 links");
  await says(part("legend"), "8 places cut off");
  await says(part("integrity"), /form 4 groups.*cuts 8 places off.*Office/);
});

describe("zoom and pan", () => {
  test("buttons, a drag, Ctrl with the wheel and keys move the map; the wheel alone does not", async () => {
    const { page, map } = await open();
    const corner = await spot(map, 0.3, 0.3);
    await page.mouse.move(...(await spot(map, 3.9, 3.9)));
    await page.mouse.wheel(0, -300);
    expect(await under(map, corner)).toBe("Cell 0-0");
    await map.getByRole("button", { name: "Zoom in" }).click();
    expect(await under(map, corner)).toBe("Cell 1-1");
    await page.mouse.down();
    await page.mouse.move(...(await spot(map, 2.1, 0.3)), { steps: 4 });
    await page.mouse.up();
    expect(await under(map, corner)).toBe("Cell 0-1");
    await page.keyboard.press("Home");
    expect(await under(map, corner)).toBe("Cell 0-0");
    await page.mouse.move(...(await spot(map, 3.9, 3.9)));
    await page.keyboard.down("Control");
    for (let i = 0; i < 2; i++) await page.mouse.wheel(0, -300);
    await expect.poll(() => under(map, corner)).toBe("Cell 2-2");
  });

  test("two fingers zoom, and then one pans", async () => {
    const { page, map } = await open("", { touch: true });
    const line = async (x0: number, y0: number, x1: number, y1: number) => [
      ...(await spot(map, x0, y0)),
      ...(await spot(map, x1, y1)),
    ];
    const corner = await spot(map, 0.3, 0.3);
    await swipe(page, await line(1.5, 2, 1, 2), await line(2.5, 2, 3, 2));
    expect(await under(map, corner)).toBe("Cell 1-1");
    await swipe(page, await line(1, 2, 2.8, 2));
    expect(await under(map, corner)).toBe("Cell 0-1");
  });

  test("attributes choose the place and the layers, and take the controls away", async () => {
    const { map, part } = await open('zoom-to="Cell 0-3" layers="districts" controls="none"');
    await says(part("title"), "The reference plan has 2 districts");
    expect(await under(map, await spot(map, 1.8, 2.2))).toBe("Cell 0-3");
    expect(await map.getByRole("button", { name: /zoom/i }).or(map.getByRole("slider")).count()).toBe(0);
  });
});

test("a verdict that the slider has discarded can be restored", async () => {
  const { page, map } = await open();
  const before = await page.evaluate("board.study.sample().then(({ mean }) => mean)");
  await map.getByRole("slider").fill("16000");
  await expect.poll(() => page.evaluate("board.study.results.sample")).toBeNull();
  await map.getByRole("button", { name: "Restore the results at 12.0 km" }).click();
  await expect.poll(() => page.evaluate("board.study.results.sample?.mean")).toBe(before);
});
