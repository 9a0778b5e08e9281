import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { frames, overflow, reach, useBrowser } from "../support/browser.js";
import { snippet } from "../support/snippets.js";

const site = useBrowser();

const guide = (words: string) =>
  snippet("publishing.md", words).replaceAll("https://cdn.example.org/traveling-mailman", site.cdn);
const MAIN = `<postal-network></postal-network><p>One.</p><plan-sampler></plan-sampler><p>Two.</p><cut-edge-histogram></cut-edge-histogram><p>Three.</p>`;

const sampling = (page: Page) =>
  page.evaluate(() => document.querySelector("postal-study")!.study.runs.sample);

test("the guide's own data loads from beside the page, and its listener hears of a missing file", async () => {
  const square = (i: number) => [
    [
      [i, 40],
      [i + 1, 40],
      [i + 1, 41],
      [i, 41],
      [i, 40],
    ],
  ];
  const features = [0, 1].map((i) => ({
    type: "Feature",
    properties: { GEOID: `u${i}`, population: 9, enacted: i + 1 },
    geometry: { type: "Polygon", coordinates: square(i) },
  }));
  const files = {
    "counties.geojson": JSON.stringify({ type: "FeatureCollection", features }),
    "post-offices.csv": "name,longitude,latitude\nA,0.8,40.5\nB,0.9,40.5\nC,1.1,40.5\n",
  };
  const page = await site.open(`${guide("counties.geojson")}<script>${guide("study-error")}</script>`, {
    files,
  });
  await reach(page, "postal-network");
  expect(
    await page.evaluate(() => document.querySelector("postal-study")!.study.results.network!.points),
  ).toBe(3);
  const warned = page.waitForEvent("console", (message) => message.type() === "warning");
  await page.evaluate(() => document.querySelector("postal-study")!.setAttribute("points", "gone.csv"));
  expect((await warned).text()).toContain("gone.csv");
});

test("the script can be included twice, and the second copy's studies work in the first one's elements", async () => {
  const page = await site.open(`${MAIN}<script type="module" src="${site.bundle}?again"></script>`);
  await reach(page, "[state]");
  await page.evaluate(`import("${site.bundle}?again").then(({ createStudy, setStrings }) => {
    setStrings("en", { "core.download": "Save" });
    document.querySelector("postal-network").study = createStudy({ epsilon: 9000 });
  })`);
  await expect.poll(() => page.evaluate(`document.querySelector("postal-network").value.epsilon`)).toBe(9000);
  await page.locator("postal-network").getByRole("button", { name: "Save" }).waitFor();
});

test("a host's CSS changes nothing inside the elements", async () => {
  const hostile = `<style>
    html { font-size: 62.5% }
    main { font: italic small-caps 900 40px/3 cursive; color: #c00; letter-spacing: 4px; word-spacing: 9px; text-align: right;
      text-transform: uppercase; text-indent: 30px; text-shadow: 2px 2px red; white-space: nowrap; fill: red; stroke: lime; stroke-width: 9 }
    * { box-sizing: content-box !important }
    svg, canvas, button, table, div, span, header, ul { display: none !important; border: 9px solid !important }
  </style>`;
  const picture = async (css: string) => {
    const page = await site.open(`${css}<postal-network></postal-network>`, {
      width: 700,
      reducedMotion: true,
    });
    await reach(page, "postal-network");
    await page
      .getByText(/Loops lost.*: \d/)
      .first()
      .waitFor();
    return page.locator("postal-network");
  };
  const [plain, styled] = [await picture(""), await picture(hostile)];
  // Every computed style of all that is drawn, with its box.
  const looks = (map: Locator) =>
    map.locator("[part=frame], [part=frame] *").evaluateAll((all) =>
      all.map((element) => {
        const style = getComputedStyle(element);
        const standard = [...style].filter((name) => !name.startsWith("--"));
        return [
          JSON.stringify(element.getBoundingClientRect()),
          ...standard.map((name) => `${name}: ${style.getPropertyValue(name)}`),
        ];
      }),
    );
  const differences = async () => {
    const [expected, found] = [await looks(plain), await looks(styled)];
    return [...new Set(expected.flatMap((lines, i) => lines.filter((line, j) => line !== found[i]?.[j])))];
  };
  await expect.poll(differences).toEqual([]);
  const painted = (map: Locator) =>
    map
      .locator("canvas")
      .evaluateAll((all: HTMLCanvasElement[]) => all.map((canvas) => canvas.toDataURL()).join());
  await expect.poll(async () => (await painted(plain)) === (await painted(styled))).toBe(true);
});

test("an element fills a flex row, a grid and a centred column without overflowing", async () => {
  const page = await site.open(
    ["display: flex", "display: grid", "display: flex; flex-direction: column; align-items: center"]
      .map((style) => `<div style="${style}"><postal-network></postal-network></div>`)
      .join(""),
    { width: 360 },
  );
  await reach(page, "postal-network");
  expect(
    await page.locator("postal-network").evaluateAll((all) => all.map(({ clientWidth }) => clientWidth)),
  ).toEqual([344, 344, 344]);
  expect(await overflow(page)).toBe(0);
});

const OTHERS = [
  "plan-verdict",
  "persistence-barcode",
  "plan-scorecard",
  "plan-sensitivity",
  "ensemble-map",
  "plan-editor",
];

test.each([360, 700, 1000])(
  "at %i px the text does not move, from before the script to the end of a run",
  async (width) => {
    let release!: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    let before: number[] = [];
    const tops = (page: Page) =>
      page.locator("main > p").evaluateAll((all) => all.map((p) => p.getBoundingClientRect().top));
    const reserve = /<link[^>]*>/.exec(guide("reserve.css"))![0];
    // The scorecard grows by a table for each plan that comes, so here it is given one.
    const others = OTHERS.map((tag) => `<${tag} plans="reference"></${tag}><p>After.</p>`).join("");
    const page = await site.open(
      `${reserve}<style>main { --postal-font: Arial, "Liberation Sans" }</style>
    <postal-study precision="0.03"></postal-study>${MAIN.replace("<plan-sampler", "$& autostart")}${others}`,
      {
        width,
        height: 9000,
        async before(page) {
          await page.route(site.bundle, (route) => held.then(() => route.continue()));
          void page
            .getByText("After.")
            .last()
            .waitFor()
            .then(async () => {
              await page.waitForFunction(() => [...document.styleSheets].some(({ href }) => href));
              before = await tops(page);
              release();
            });
        },
      },
    );
    await expect.poll(async () => (await sampling(page)).steps).toBeGreaterThan(0);
    expect(await tops(page)).toEqual(before);
    await page.locator("plan-verdict [part=methods]").waitFor();
    await reach(page, "[state]");
    await frames(page);
    expect(await tops(page)).toEqual(before);
  },
);

test("the guide's steps steer the study as they scroll by", async () => {
  const page = await site.open(
    `<style>[data-percentile] { margin: 2000px 0 }</style>${guide("IntersectionObserver")}`,
  );
  await reach(page, "postal-network");
  for (const percentile of [90, 100]) {
    await page.locator(`[data-percentile="${percentile}"]`).scrollIntoViewIfNeeded();
    await expect
      .poll(() => page.evaluate(() => document.querySelector("postal-study")!.study.settings.percentile))
      .toBe(percentile);
  }
});
