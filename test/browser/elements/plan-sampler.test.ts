import { expect, test } from "vitest";
import { openBoard } from "../../support/board.js";
import { frames, reach, rows, says, useBrowser, words } from "../../support/browser.js";

const site = useBrowser();

async function open(study = "", options = {}) {
  const page = await openBoard(site, `<plan-sampler></plan-sampler><postal-network></postal-network>`, {
    study,
    ...options,
  });
  const sampler = page.locator("plan-sampler");
  const type = async (label: string, text: string) => {
    await sampler.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  return { page, sampler, type, part: (name: string) => sampler.locator(`[part=${name}]`).first() };
}

const VALUE = `document.querySelector("plan-sampler").value`;

test("it runs, shows the plan changing, pauses, resumes and resets", async () => {
  const { page, part } = await open('steps="1000000000"', { reducedMotion: false });
  const picture = () =>
    part("current")
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await part("sample-button").click();
  await says(part("current"), "The latest plan of chain 1");
  await expect.poll(picture).not.toBe(await picture());
  await part("sample-button").click();
  await says(part("progress"), /Paused at [\d,]+ steps/);
  const paused = await words(part("progress"));
  await frames(page, 20);
  expect(await words(part("progress"))).toBe(paused);
  await page.keyboard.press("Enter");
  await says(part("progress"), "Running");
  await part("reset-button").click();
  await says(part("progress"), "Not started");
  expect(await page.evaluate(VALUE)).toBeNull();
});

test("Stop ends a run with a report, which Continue carries on", async () => {
  const { page, sampler, part } = await open('steps="1000000000"');
  await sampler.getByLabel("Network").selectOption("local");
  await part("sample-button").click();
  await part("trace").waitFor();
  await says(part("progress"), /Running: [\d,]+ steps about [\d,]+ \w+ left/);
  await part("stop-button").click();
  await says(part("progress"), /Stopped at [\d,]+ steps/);
  const first = await page.evaluate<{ samples: number }>(VALUE);
  expect(first).toMatchObject({ stopped: "request", methods: { network: { kind: "local" } } });
  await says(part("sample-button"), "Continue");
  await page.keyboard.press("Enter");
  await says(part("progress"), "Running");
  await expect.poll(() => page.evaluate(`${VALUE}?.samples`)).toBeGreaterThan(first.samples);
});

test("with reduced motion the map keeps still while the chains run", async () => {
  const { part } = await open('steps="1000000000"');
  await part("sample-button").click();
  await part("trace").waitFor();
  expect(await words(part("current"))).toBe("Reference plan");
});

test("the fields set the run, which ends with its trace, its diagnostics and its best plan", async () => {
  const { page, sampler, type, part } = await open('plan="stripes"');
  await sampler.getByLabel("Method").selectOption("reversible");
  await type("Tolerance θ (%)", "12.5");
  await type("Shape slack κ (%)", "50");
  await type("Steps", "3000");
  await type("Seed", "7");
  await part("sample-button").click();
  await says(part("progress"), "Finished: 12,000 steps");
  expect(await page.evaluate(VALUE)).toMatchObject({
    methods: { method: "reversible", tolerance: 0.125, compactnessSlack: 0.5 },
    chains: Array(4).fill({ seed: 7, steps: 3000 }),
  });
  // A trace and a running mean for each chain.
  expect(await part("trace").locator(".chart path[stroke]").count()).toBe(8);
  await says(part("diagnostics"), /R-hat \(1 is best\) \d\.\d{3} Effective samples [\d,]+/);
  await part("table-button").click();
  expect((await rows(part("table"))).map((row) => row.includes("3,000"))).toEqual([true, true, true, true]);

  // No border that halves the board is shorter than a straight one.
  await says(part("best"), "4 cut links");
  await sampler.getByRole("button", { name: "Show on the map" }).click();
  await says(page.locator("postal-network [part=title]"), "The best sampled plan cuts 4 of 24 links");
});

test("it can keep the data's regions whole, and counts those that are split", async () => {
  const { page, sampler, part } = await open();
  await sampler.getByText("More settings").click();
  await sampler.getByLabel("Keep whole where possible").selectOption("county");
  await part("sample-button").click();
  // The board's two counties are themselves a plan.
  await says(part("diagnostics"), /Regions split, on average 0\.\d/);
  expect(await page.evaluate(`${VALUE}.methods.regions`)).toBe("county");
});

test("optimize draws the trade-off, and choosing a dot puts its plan on the map", async () => {
  const page = await site.open(
    `<postal-study steps="3000"></postal-study><plan-sampler></plan-sampler><postal-network></postal-network>`,
    { height: 2400 },
  );
  await page.getByText("More settings").click();
  await page.getByLabel("Optimize by").selectOption("anneal");
  await page.getByRole("button", { name: "Optimize" }).click();
  await page.getByText("Finished: 12,000 steps").waitFor();
  const tradeOff = await page.evaluate<{ cutEdges: number }[]>(
    `document.querySelector("postal-study").study.results.optimize.tradeOff`,
  );
  expect(tradeOff.length).toBeGreaterThan(1);
  await says(page.locator("[part=trade-off]"), `Fewest found: ${tradeOff.at(-1)!.cutEdges}`);
  const dots = page.locator("[part=trade-off]").getByRole("slider");
  const title = page.locator("postal-network [part=title]");
  await dots.press("End");
  await says(title, `The optimized plan cuts ${tradeOff.at(-1)!.cutEdges} of`);
  await dots.click({ position: { x: 2, y: 100 } });
  await says(title, ` cuts ${tradeOff[0].cutEdges} of`);
});

test("before a flip run it names the counties that can never move", async () => {
  const page = await site.open(`<plan-sampler></plan-sampler>`);
  await reach(page, "plan-sampler");
  await page.getByLabel("Method").selectOption("flip");
  await says(page.locator("[part=stuck]"), /these 10 units.*Polk.*will not converge/);
});

test("a bad field and an impossible problem are explained, and can be put right", async () => {
  const { page, sampler, type, part } = await open('districts="3"');
  await type("Tolerance θ (%)", "150");
  await says(sampler.getByRole("alert"), "must be from 0 to 100");
  await type("Tolerance θ (%)", "1");
  await part("sample-button").click();
  await says(part("progress"), "Stopped");
  await says(sampler.getByRole("alert"), /tolerance/);
  expect(await page.evaluate("errors.length")).toBe(2);
  await type("Tolerance θ (%)", "15");
  await part("sample-button").click();
  await says(part("progress"), "Finished");
  expect(await page.getByRole("alert").count()).toBe(0);
});
