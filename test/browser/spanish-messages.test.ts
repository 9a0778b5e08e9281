import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { drop } from "../support/loader.js";

const site = useBrowser();

const BAD = `<postal-study chains="many"></postal-study><plan-verdict></plan-verdict>`;
const catalogues = (page) =>
  page.evaluate(
    () => performance.getEntriesByType("resource").filter(({ name }) => /spanish/.test(name)).length,
  );

test("a Spanish page shows the engine's error in Spanish, and its event stays in English", async () => {
  const page = await site.open(`<div lang="es">${BAD}</div>`, {
    before: (page) =>
      page.addInitScript(`addEventListener("study-error", ({ detail }) => (window.told = detail.message))`),
  });
  await page
    .getByRole("alert")
    .getByText("El ajuste chains no puede ser «many». Indique un número")
    .waitFor();
  expect(await page.evaluate("told")).toMatch(/^The setting chains cannot be "many"/);
  expect(await catalogues(page)).toBe(1);
});

test("an English page fetches no Spanish", async () => {
  const page = await site.open(BAD);
  await page.getByRole("alert").getByText('The setting chains cannot be "many"').waitFor();
  expect(await catalogues(page)).toBe(0);
});

test("the loader refuses a file in Spanish", async () => {
  const page = await site.open(
    `<div lang="es"><postal-study></postal-study><study-loader></study-loader></div>`,
  );
  await drop(page, { "my units.csv": "" });
  const message = page.locator("study-loader [role=alert] [lang=es]").first();
  expect(await message.textContent()).toBe("my units.csv está vacío. Vuelva a descargarlo o exportarlo.");
});
