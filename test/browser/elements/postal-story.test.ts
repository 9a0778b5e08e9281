import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import {
  axeViolations,
  COLOUR_RULES,
  frames,
  overflow,
  says,
  useBrowser,
  words,
} from "../../support/browser.js";

const site = useBrowser();

const files = {};
let report;
beforeAll(async () => {
  const study = createStudy({ precision: 0.05, variants: 5 });
  report = await study.sample();
  files["iowa.mailman"] = await study.export("study");
});

async function open(attributes = "", options = {}) {
  const page = await site.open(
    `<style>html { background: Canvas }</style>
    <postal-study id="ia" saved="iowa.mailman"></postal-study><postal-story ${attributes}></postal-story>`,
    { width: 360, height: 740, reducedMotion: true, files, ...options },
  );
  await page.locator("verdict-range .chart > svg").waitFor();
  await frames(page);
  return page;
}

/** All that a reader can see or hear, outside the folds. */
const shown = (page) => page.locator("postal-story").ariaSnapshot();

test("it tells the whole story in five phone screens, in plain words and under real headings", async () => {
  const page = await open('heading-level="1" plan-name="2021 map"');
  await says(page.getByRole("heading", { level: 1 }), /^Iowa’s 2021 map .* neighboring communities/);
  expect(await page.getByRole("heading", { level: 2 }).count()).toBeGreaterThanOrEqual(5);
  await says(
    page.locator("[part=sentence]"),
    `${Math.round(100 * report.shareBelow)}% of computer-drawn maps`,
  );
  await says(page.locator("[part=networks]"), /13\.5 miles Leads this story .* Next-door neighbors only/);
  expect(await shown(page)).not.toMatch(
    /[\u0370-\u03ff]|R-hat|percentile|admissible|reference plan|\bkm\b|\.mailman/i,
  );
  expect((await page.locator("postal-story").boundingBox()).height).toBeLessThan(5 * 740);
  expect(await overflow(page)).toBe(0);

  const town = page.locator("split-places .town").first();
  await town.press("Enter");
  expect(await page.locator("split-places").evaluate(({ value }) => value.town)).toBe(await words(town));
  await page.getByText("How this was worked out").click();
  await says(page.locator("[part=method]"), "R-hat");
  await page
    .locator("[part=table-button]")
    .evaluateAll((all: HTMLElement[]) => all.forEach((button) => button.click()));
  expect(await axeViolations(page)).toEqual([]);
  await page
    .locator("[part=table-button]")
    .evaluateAll((all: HTMLElement[]) => all.forEach((button) => button.click()));
  await page.getByRole("button", { name: "By county" }).click();
  await page.locator("split-places .chart > svg").waitFor();
  await page.emulateMedia({ colorScheme: "dark" });
  await frames(page);
  expect(await axeViolations(page, COLOUR_RULES)).toEqual([]);

  const guide = readFileSync(new URL("../../../docs/theming.md", import.meta.url), "utf8").split("\n");
  const listed = (name) => guide.find((line) => line.startsWith(`| ${name} `)).match(/(?<=`)[a-z-]+(?=`)/g);
  for (const tag of ["postal-story", "verdict-range", "split-places"]) {
    const parts = await page
      .locator(tag)
      .evaluate(({ shadowRoot }) =>
        [...shadowRoot.querySelectorAll("[part]")].flatMap(({ part }) => [...part]),
      );
    expect([...listed("all"), ...listed(`\`<${tag}>\``)], tag).toEqual(expect.arrayContaining(parts));
  }
});

test("in Spanish no English is left; an editor's words stay text; a changed setting has a way back", async () => {
  const page = await open("", { lang: "es" });
  await page.getByText("Cómo se calculó").click();
  const text = `${await page.locator("[part=method]").textContent()} ${await page.locator("[part=header]").ariaSnapshot()}`;
  expect(text.replace("The Traveling Mailman", "")).not.toMatch(/\b(the|of|and|maps?|counties|enacted)\b/i);
  expect(await shown(page)).not.toMatch(
    /\b(the|of|and|maps|pairs|undefined|NaN)\b|\{\w+\}|\b[a-z]{4,}\.[a-z]{4,}/,
  );

  const heading = `<img src=x onerror=alert(1)> Iowa`;
  await page.evaluate(
    (heading) => document.querySelector("postal-study").setAttribute("heading", heading),
    heading,
  );
  await says(page.getByRole("heading", { level: 2 }), heading);
  await says(page.locator("[part=sentence]"), /^En Iowa, el mapa del Congreso/);
  expect(await page.locator("img").count()).toBe(0);

  await page.evaluate("ia.study.update({ epsilon: 15000 })");
  await page.getByRole("button", { name: "Volver a los resultados guardados" }).click();
  await expect
    .poll(() => page.locator("postal-story").evaluate(({ value }) => value?.shareBelow))
    .toBe(report.shareBelow);
});
