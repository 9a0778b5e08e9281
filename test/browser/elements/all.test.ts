import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { openBoard, spot, type BoardOptions } from "../../support/board.js";
import { axeViolations, frames, overflow, reach, says, useBrowser, words } from "../../support/browser.js";

const site = useBrowser();

const TAGS = [
  "postal-network",
  "plan-sampler",
  "cut-edge-histogram",
  "persistence-barcode",
  "plan-scorecard",
  "plan-verdict",
  "plan-sensitivity",
  "ensemble-map",
  "plan-editor",
];
const ALL = TAGS.map((tag) => `<${tag}></${tag}>`).join("");

const JARGON =
  /.{0,30}([\u0370-\u03ff]|R-hat|Polsby|percentile|admissible|converge|\bpieces\b|\.geojson).{0,30}/gi;

/** Every element after every kind of run, with its table open. */
async function finished(options: BoardOptions = {}): Promise<Page> {
  const page = await openBoard(site, ALL, { height: 12000, ...options });
  await page.evaluate(
    "Promise.all([board.study.sample(), board.study.optimize(), board.study.sensitivity()]).then(() => {})",
  );
  await page.locator("plan-verdict [part=methods]").waitFor();
  await frames(page);
  for (const button of await page.locator("[part=table-button]").all()) await button.dispatchEvent("click");
  return page;
}

test("each has a value, a text for every picture, no axe violation, the guide's parts and a reader's mode, and fits 360 px", async () => {
  const page = await finished({ width: 360 });
  const empty = await page
    .locator("[state]")
    .evaluateAll((all) => all.filter(({ value }) => value === null).map(({ localName }) => localName));
  expect(empty).toEqual(["cut-edge-histogram"]);
  for (const tag of TAGS) await page.locator(`${tag} table`).first().waitFor();
  const unnamed = await page
    .locator("canvas, .chart > svg")
    .evaluateAll((all) => all.filter((picture) => !picture.closest("[aria-label]")?.ariaLabel).length);
  expect(unnamed).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  expect(await overflow(page)).toBe(0);
  const clipped = await page.locator(".chart > svg text").evaluateAll((all: SVGTextElement[]) =>
    all
      .filter((text) => {
        const [own, chart] = [text, text.ownerSVGElement!].map((element) => element.getBoundingClientRect());
        return own.left < chart.left - 1 || own.right > chart.right + 1;
      })
      .map(({ textContent }) => textContent),
  );
  expect(clipped).toEqual([]);

  const guide = readFileSync(new URL("../../../docs/theming.md", import.meta.url), "utf8");
  const listed = (name: string) =>
    guide
      .split("\n")
      .find((line) => line.startsWith(`| ${name} `))!
      .match(/(?<=`)[a-z-]+(?=`)/g)!;
  for (const tag of TAGS) {
    const parts = await page
      .locator(`${tag} [part]`)
      .evaluateAll((all) => all.flatMap(({ part }) => [...part]));
    expect([...listed("all"), ...listed(`\`<${tag}>\``)], tag).toEqual(expect.arrayContaining(parts));
  }

  // The same page for readers. What is folded away is not in the snapshot.
  await page.evaluate(`board.setAttribute("reader", "")`);
  await says(page.locator("plan-sampler [part=title]"), "The computer draws other maps");
  await frames(page, 20);
  for (const tag of TAGS) {
    expect(await page.locator(tag).getByRole("heading", { level: 2 }).count(), tag).toBe(1);
    expect((await page.locator(tag).ariaSnapshot()).match(JARGON), tag).toBeNull();
  }
});

test("in Spanish no English is left, and numbers take the locale's form", async () => {
  const page = await finished({ lang: "es", width: 360 });
  for (const tag of TAGS) {
    const text = await page.locator(`${tag} [part=frame]`).evaluate((frame) => {
      const copy = frame.cloneNode(true) as Element;
      for (const warning of copy.querySelectorAll("[lang=en]")) warning.remove();
      return [
        copy.textContent,
        ...Array.from(copy.querySelectorAll("[aria-label]"), ({ ariaLabel }) => ariaLabel),
      ].join(" ");
    });
    expect(text, tag).not.toMatch(
      /\b(the|of|and|links?|plans|undefined|NaN)\b|\{\w+\}|\b(core|map|chart|say|rule)\.[a-z]/,
    );
  }
  await says(page.locator("persistence-barcode [part=subtitle]"), "12,0 km");
  await says(page.locator("plan-scorecard [part=summary]"), "0,00 %");
  expect(await overflow(page)).toBe(0);
});

test("names that hold markup stay text in every element and in a downloaded figure", async () => {
  const suffix = `"><img src=x onerror=alert(1)>&amp;`;
  const page = await finished({ suffix });
  const map = page.locator("postal-network");
  await page.mouse.move(...(await spot(map, 0.5, 0.5)));
  await says(map.locator("[part=details]"), `Office 0-0${suffix} Cell 0-0${suffix} · District W${suffix}`);
  for (const tag of ["postal-network", "plan-scorecard", "ensemble-map", "plan-editor"])
    expect(await words(page.locator(`${tag} [part=frame]`))).toContain(suffix);
  expect(await page.locator("img, [onerror]").count()).toBe(0);
  expect(await overflow(page)).toBe(0);

  await map.getByRole("button", { name: "Download" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    map.getByRole("button", { name: "Image (SVG)" }).click(),
  ]);
  const parsed = await page.evaluate(
    (svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      return { text: root.textContent, strays: root.querySelectorAll("img, parsererror").length };
    },
    readFileSync(await download.path(), "utf8"),
  );
  expect(parsed).toEqual({ text: expect.stringContaining(`W${suffix}`), strays: 0 });
});

test("each shows a bad address and fires one event", async () => {
  const page =
    await site.open(`<script>window.heard = []; addEventListener("study-error", ({ target }) => heard.push(target.localName))</script>
    <postal-study units="nowhere.geojson"></postal-study>${ALL}`);
  await reach(page, "[state]", "error");
  for (const tag of TAGS) await says(page.locator(tag).getByRole("alert"), /nowhere\.geojson.*404/);
  expect((await page.evaluate<string[]>("heard")).sort()).toEqual(TAGS.toSorted());
});

test("the loading state pulses, unless the reader prefers reduced motion", async () => {
  const page = await site.visit("/stories/postal-network/loading.html");
  const moving = () =>
    page.locator("postal-network").evaluate(({ shadowRoot }) => shadowRoot!.getAnimations().length);
  await expect.poll(moving).toBe(1);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(moving).toBe(0);
});
