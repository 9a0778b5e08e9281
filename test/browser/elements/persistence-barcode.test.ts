import { expect, test } from "vitest";
import { openBoard } from "../../support/board.js";
import { frames, rows, says, swipe, useBrowser } from "../../support/browser.js";

const site = useBrowser();

const BARCODE = `document.querySelector("persistence-barcode")`;

async function open(options = {}) {
  const page = await openBoard(
    site,
    `<persistence-barcode></persistence-barcode><postal-network></postal-network>`,
    options,
  );
  const part = (name: string) => page.locator(`persistence-barcode [part=${name}]`);
  /** The place of a tick of the axis, half way up the barcode. */
  const tick = async (label: string): Promise<[number, number]> => {
    const box = (await part("barcode").getByText(label, { exact: true }).boundingBox())!;
    return [box.x + box.width / 2, box.y - 150];
  };
  return { page, part, tick, map: page.locator("postal-network [part=title]") };
}

test("it shows the barcode and the diagram with ε marked, and lists the bars", async () => {
  const { part } = await open();
  await says(part("subtitle"), "16 points within ε = 12.0 km makes 24 links, 1 separate group and 9 loops");
  await says(part("barcode"), "ε = 12.0 km");
  await part("diagram")
    .getByRole("img", { name: /24 bars/ })
    .waitFor();
  await part("table-button").click();
  expect(await rows(part("table"))).toEqual([
    ...Array(15).fill("Groups (H0) 0 m 11.1 km 11.1 km"),
    ...Array(9).fill("Loops (H1) 11.1 km 15.7 km 4.6 km"),
  ]);
});

test("dragging ε moves the network while the button is still down", async () => {
  const { page, tick, map } = await open();
  await page.mouse.move(...(await tick("10")));
  await page.mouse.down();
  await says(map, "cuts 0 of 0 links");
  const [x, y] = await tick("15");
  await page.mouse.move(x + 100, y, { steps: 5 });
  await says(map, "cuts 10 of 42 links");
  await page.mouse.up();
  expect(await page.evaluate(`${BARCODE}.value`)).toBeGreaterThan(15700);
});

test("a finger and the keyboard move ε, and a button goes back to the percentile", async () => {
  const { page, part, tick, map } = await open({ touch: true });
  await swipe(page, [...(await tick("15")), ...(await tick("5"))]);
  await says(part("subtitle"), /ε = (4\.9|5\.0|5\.1) km makes 0 links, 16 separate groups/);
  await part("slider").press("End");
  await says(map, "cuts 10 of 42 links");
  await page.getByRole("button", { name: "Set ε back to percentile 100" }).click();
  await says(part("subtitle"), "ε = 11.1 km");
});

test("a value from code moves the network and fires no input of its own", async () => {
  const { page, map } = await open();
  await frames(page);
  await page.evaluate(`inputs.length = 0; ${BARCODE}.value = 16000`);
  await says(map, "cuts 10 of 42 links");
  await frames(page);
  expect(await page.evaluate("inputs")).toEqual(["postal-network"]);
});
