import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { DEFAULTS } from "../../src/engine/settings.js";
import { BOARD, boardFiles } from "../support/board.js";
import { reach, useBrowser, type PageOptions } from "../support/browser.js";
import { snippet } from "../support/snippets.js";

const site = useBrowser();

const RECORD = `<script>window.errors = []; addEventListener("study-error", (event) => errors.push(event.detail.message));</script>`;
/** The board loads in half the time of the example, so the example is used only where it is the point. */
const board = (epsilon: number) =>
  `{ units: "cells.geojson", points: "offices.csv", plan: "halves", epsilon: ${epsilon} }`;
const PAGE = { width: 700, height: 2400, reducedMotion: true, files: boardFiles() };
const open = (html: string, options?: PageOptions) => site.open(RECORD + html, { ...PAGE, ...options });
const errors = (page: Page) => page.evaluate<string[]>("errors");
const epsilon = (page: Page, selector = "postal-network") =>
  page.locator(selector).evaluate((map) => (map as HTMLElementTagNameMap["postal-network"]).value?.epsilon);
const run = (page: Page, code: string) =>
  page.evaluate(`(async () => {
    const api = await import("${site.bundle}");
    const $ = (selector) => document.querySelector(selector);
    ${code}
  })()`);

describe("finding the study", () => {
  test("the named one comes before the one around, which comes before the example", async () => {
    const page = await open(`
      <postal-study ${BOARD} epsilon="11000"><postal-network id="a"></postal-network><postal-network id="b" study="later"></postal-network></postal-study>
      <postal-network id="c"></postal-network><postal-study ${BOARD} id="later" epsilon="12000"></postal-study>`);
    await reach(page, "postal-network");
    expect([await epsilon(page, "#a"), await epsilon(page, "#b")]).toEqual([11000, 12000]);
    expect(await epsilon(page, "#c")).toBe(
      await run(page, "return (await api.createStudy().network()).epsilon"),
    );
  });

  test("a study that arrives later takes the place of the example, and of the error", async () => {
    const page = await open(
      `<postal-network id="a"></postal-network><postal-network id="b" study="ia"></postal-network>`,
    );
    await reach(page, "#a");
    await reach(page, "#b", "error");
    expect(await errors(page)).toEqual([expect.stringContaining('no <postal-study id="ia">')]);
    await run(
      page,
      `document.body.insertAdjacentHTML("beforeend", '<postal-study ${BOARD} id="ia" epsilon="9000"></postal-study>')`,
    );
    await expect
      .poll(async () => [await epsilon(page, "#a"), await epsilon(page, "#b")])
      .toEqual([9000, 9000]);
  });

  test("an element waits for the parser to bring its study", async () => {
    let release!: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    const page = await site.open(
      `${RECORD}<script type="module" async src="${site.bundle}"></script>
      <postal-network id="a" study="ia"></postal-network><postal-network id="b"></postal-network>
      <script src="slow.js"></script><postal-study ${BOARD} id="ia" epsilon="9000"></postal-study>`,
      {
        ...PAGE,
        script: false,
        async before(page) {
          await page.route("**/slow.js", (route) => held.then(() => route.fulfill({ body: "" })));
          void page.locator('#b[state="loading"]').waitFor().then(release);
        },
      },
    );
    await reach(page, "postal-network");
    expect([await epsilon(page, "#a"), await epsilon(page, "#b"), await errors(page)]).toEqual([
      9000,
      9000,
      [],
    ]);
  });

  test("it is found from a shadow root, and the nearest root's id wins", async () => {
    const page = await open(`<postal-study ${BOARD} id="s" epsilon="9000"></postal-study>
      <div><template shadowrootmode="open"><postal-network id="a" study="s"></postal-network></template></div>
      <div><template shadowrootmode="open"><postal-study ${BOARD} id="s" epsilon="8000"></postal-study><postal-network id="b" study="s"></postal-network></template></div>`);
    await reach(page, "postal-network");
    expect([await epsilon(page, "#a"), await epsilon(page, "#b")]).toEqual([9000, 8000]);
  });

  test("elements put into a frame's document keep their styles and use that document's study", async () => {
    const page =
      await open(`<postal-study ${BOARD} epsilon="9000"></postal-study><postal-network id="moved"></postal-network>
      <iframe title="Preview" width="800" height="2000" srcdoc="<!doctype html><body>"></iframe>`);
    await reach(page, "#moved");
    await run(
      page,
      `const study = Object.assign(document.createElement("postal-study"), ${board(8000)});
      const made = Object.assign(document.createElement("postal-network"), { id: "made" });
      $("iframe").contentDocument.body.append(study, made, $("#moved"));`,
    );
    for (const id of ["#made", "#moved"]) {
      const map = page.frameLocator("iframe").locator(id);
      await expect
        .poll(() => map.evaluate((map) => [map.value?.epsilon, getComputedStyle(map).display]))
        .toEqual([8000, "block"]);
    }
  });

  test("the property takes a study or a promise of one, and refuses anything else", async () => {
    const page = await open(`<postal-study ${BOARD}></postal-study><postal-network></postal-network>`);
    await run(page, `$("postal-network").study = api.createStudy(${board(9000)})`);
    await expect.poll(() => epsilon(page)).toBe(9000);
    await run(page, `$("postal-network").study = Promise.resolve(api.createStudy(${board(8000)}))`);
    await expect.poll(() => epsilon(page)).toBe(8000);
    await run(page, `$("postal-network").study = { units: "counties.geojson" }`);
    await reach(page, "postal-network", "error");
    expect(await errors(page)).toEqual([expect.stringContaining("createStudy()")]);
  });
});

describe("<postal-study>", () => {
  test("it loads nothing until asked, and then sends only what changed, in one batch", async () => {
    const page = await open(`<postal-study ${BOARD} id="ia" seed="3" accepted-only></postal-study>`);
    const outcome = await run(
      page,
      `const element = $("postal-study"), { study } = element;
      element.cutRule = "endpoints";
      await element.updateComplete;
      const before = study.status;
      await study.ready();
      const sent = [], update = study.update.bind(study);
      study.update = (options) => (sent.push(options), update(options));
      element.setAttribute("percentile", "90");
      element.removeAttribute("seed");
      element.cutRule = "endpoints";
      await element.updateComplete;
      await study.ready();
      return { before, sent, settings: study.settings, display: getComputedStyle(element).display };`,
    );
    expect(outcome).toEqual({
      before: "idle",
      sent: [{ percentile: "90", seed: null }],
      settings: expect.objectContaining({
        id: null,
        percentile: 90,
        seed: DEFAULTS.seed,
        cutRule: "endpoints",
        acceptedOnly: true,
      }),
      display: "contents",
    });
  });

  test("id-column names the column, and properties take data", async () => {
    const page = await open(`<postal-study id="mine" id-column="tag" plan="side"></postal-study>`);
    const ids = await run(
      page,
      `const square = (i) => [[[i, 0], [i + 1, 0], [i + 1, 1], [i, 1], [i, 0]]];
      const features = ["west", "east"].map((tag, i) => ({ type: "Feature", properties: { tag, GEOID: i, population: 5, side: i + 1 }, geometry: { type: "Polygon", coordinates: square(i) } }));
      $("postal-study").units = Promise.resolve({ type: "FeatureCollection", features });
      return new TextDecoder().decode(await $("postal-study").study.export("plan.csv"));`,
    );
    expect(ids).toMatch(/east,2\r?\nwest,1/);
  });

  test("it can be given a study, and applies its attributes to it", async () => {
    const page = await open(
      `<postal-study cut-rule="endpoints"></postal-study><postal-network></postal-network>`,
    );
    await run(page, `$("postal-study").study = window.given = api.createStudy(${board(7000)})`);
    await expect.poll(() => epsilon(page)).toBe(7000);
    expect(await page.evaluate("given.settings.cutRule")).toBe("endpoints");
  });
});

describe("errors", () => {
  test("a bad URL shows a message and fires one event, and a good one recovers", async () => {
    const page = await open(
      `<postal-study units="nowhere.geojson"></postal-study><postal-network></postal-network>`,
    );
    await reach(page, "postal-network", "error");
    const [message, ...others] = await errors(page);
    expect(message).toMatch(/nowhere\.geojson.*404/);
    expect(others).toEqual([]);
    expect(await page.getByRole("alert").textContent()).toContain(message);
    await run(page, `$("postal-study").removeAttribute("units")`);
    await reach(page, "postal-network");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("a later bad attribute leaves the map, and its batch is applied once it is put right", async () => {
    const page = await open(`<postal-study ${BOARD}></postal-study><postal-network></postal-network>`);
    await reach(page, "postal-network");
    await run(
      page,
      `$("postal-study").setAttribute("epsilon", "9000"); $("postal-study").setAttribute("seed", "<b>x</b>")`,
    );
    expect(await page.getByRole("alert").textContent()).toContain('seed cannot be "<b>x</b>"');
    expect(await page.locator("postal-network").getAttribute("state")).toBe("ready");
    expect(await errors(page)).toHaveLength(1);
    await run(page, `$("postal-study").removeAttribute("seed")`);
    await expect.poll(() => epsilon(page)).toBe(9000);
    await expect.poll(() => page.getByRole("alert").count()).toBe(0);
  });
});

describe("following the page", () => {
  const frame = (page: Page, property: string) =>
    page
      .locator("postal-network [part=frame]")
      .evaluate((frame, property) => getComputedStyle(frame).getPropertyValue(property), property);

  test("a white article stays light on a dark phone, and follows the article's own switch", async () => {
    const page = await open(
      `<style>body { background: #fffaf0; color: #222 } .night { background: #000; color: oklch(0.9 0 0) }</style><postal-study ${BOARD}></postal-study><postal-network></postal-network>`,
      { dark: true },
    );
    await reach(page, "postal-network");
    expect([await frame(page, "color-scheme"), await frame(page, "--postal-background")]).toEqual([
      "light",
      "rgb(255, 250, 240)",
    ]);
    await run(page, `document.body.className = "night"`);
    await expect.poll(() => frame(page, "color-scheme")).toBe("dark");
    await run(page, `$("postal-network").theme = "light"`);
    await expect.poll(() => frame(page, "--postal-background")).toBe("#ffffff");
    await run(page, `$("postal-network").theme = "sepia"`);
    await expect.poll(() => errors(page)).toEqual([expect.stringContaining('cannot be "sepia"')]);
  });

  test("the guide's theme reaches the text, the parts and a downloaded figure", async () => {
    const page = await open(
      `<style>${snippet("theming.md", "--postal-cut")}${snippet("theming.md", "::part")}</style><postal-network></postal-network>`,
    );
    await reach(page, "postal-network");
    expect(
      await page
        .locator("[part=title]")
        .evaluate((title) => [getComputedStyle(title).fontFamily, getComputedStyle(title).fontSize]),
    ).toEqual(["Georgia, serif", "26px"]);
    await page.getByRole("button", { name: "Download" }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Image (SVG)" }).click(),
    ]);
    const svg = readFileSync(await download.path(), "utf8");
    expect(svg).toContain('stroke="rgb(75, 0, 130)"');
    expect(svg).toContain("a stand-in for post offices");
    expect(
      await page.evaluate(
        (svg) =>
          new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror")?.textContent,
        svg,
      ),
    ).toBeUndefined();
  });

  test("words and numbers follow the nearest lang, and the guide's strings replace them", async () => {
    const page = await open(
      `<postal-study ${BOARD} epsilon="12500"></postal-study><div lang="es"><postal-network></postal-network></div>`,
    );
    await page.getByRole("button", { name: "Descargar" }).waitFor();
    await run(page, `$("div").lang = "pt-BR"`);
    await page.getByRole("button", { name: "Download" }).waitFor();
    expect(await page.locator("[part=frame]").textContent()).toMatch(/12,5\skm/);
    await page.addScriptTag({
      type: "module",
      content: snippet("theming.md", "setStrings").replace(/"https:.*?"/, `"${site.bundle}"`),
    });
    await page.getByRole("button", { name: "Baixar" }).waitFor();
  });
});

test("only the reader's change of the value fires input, and inner controls' events stay inside", async () => {
  const page = await open(`<postal-study ${BOARD}></postal-study><postal-network></postal-network>`);
  await reach(page, "postal-network");
  const heard = await run(
    page,
    `const map = $("postal-network"), heard = [];
    for (const name of ["input", "change"]) document.addEventListener(name, () => heard.push(name));
    const inner = map.shadowRoot.querySelector("[part=frame]");
    for (const name of ["input", "change"]) inner.dispatchEvent(new Event(name, { bubbles: true, composed: true }));
    map.value = { ...map.value, epsilon: 9000 };
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    return heard;`,
  );
  expect(heard).toEqual([]);

  await run(page, `window.inputs = 0; document.addEventListener("input", () => inputs++)`);
  await page.getByLabel("Percentile").fill("90");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.evaluate("inputs")).toBe(1);
});
