import type { Page } from "playwright-core";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createStudy } from "../../src/engine/index.js";
import { reach, useBrowser } from "../support/browser.js";
import { snippet } from "../support/snippets.js";
import { DIST } from "../support/server.js";

const site = useBrowser();

const STRICT = "default-src 'none'; script-src 'self' CDN; connect-src 'self'";
const ELEMENTS = `<postal-network></postal-network><plan-sampler autostart></plan-sampler><cut-edge-histogram></cut-edge-histogram>`;

const UNITS = JSON.stringify({
  type: "FeatureCollection",
  features: [0, 1, 2, 3].map((i) => ({
    type: "Feature",
    properties: { GEOID: `u${i}`, population: 100, district: 1 + (i >> 1) },
    geometry: {
      type: "Polygon",
      coordinates: [
        [
          [i, 40],
          [i + 1, 40],
          [i + 1, 41],
          [i, 41],
          [i, 40],
        ],
      ],
    },
  })),
});

async function open(html: string, csp: string) {
  const workers: string[] = [];
  const page = await site.open(html, {
    csp,
    height: 3000,
    files: { "/assets/worker.js": readFileSync(join(DIST, "worker.js")), "units.geojson": UNITS },
    async before(page) {
      page.on("worker", (worker) => workers.push(worker.url()));
      await page.addInitScript(`window.violations = [];
        addEventListener("securitypolicyviolation", (event) => violations.push(event.effectiveDirective), true);`);
    },
  });
  return { page, workers };
}

const violations = (page: Page) => page.evaluate("[...new Set(violations)]");

const routes = [
  {
    route: "a blob worker",
    csp: `${STRICT}; worker-src blob:`,
    attribute: "",
    worker: /^blob:/,
    refused: [],
  },
  {
    route: "a self-hosted worker",
    csp: STRICT,
    attribute: 'worker-url="/assets/worker.js"',
    worker: /\/assets\/worker\.js$/,
    refused: [],
  },
  { route: "the main thread", csp: STRICT, attribute: "", worker: null, refused: ["worker-src"] },
];

describe.each(routes)(
  "with no eval and no inline styles, on $route",
  ({ csp, attribute, worker, refused }) => {
    test("the example gives the ensemble that Node gives", async () => {
      const { page, workers } = await open(
        `<postal-study steps="1500" ${attribute}></postal-study>${ELEMENTS}`,
        csp,
      );
      const expected = await createStudy({ steps: 1500 }).sample();
      await reach(page, "[state]");
      const study = await page.evaluateHandle(() => document.querySelector("postal-study")!.study);
      await expect
        .poll(() => study.evaluate((study) => study.runs.sample.status), { timeout: 90_000 })
        .toBe("done");
      expect(await study.evaluate((study) => study.results.sample!.histogram)).toEqual(expected.histogram);

      await page.locator("cut-edge-histogram [part=chart] svg").first().waitFor();
      for (const button of await page.getByRole("button", { name: "Show as table" }).all())
        await button.click();
      expect(
        await page
          .locator("postal-network [part=footer]")
          .evaluate((footer) => getComputedStyle(footer).borderTopWidth),
      ).toBe("1px");
      if (worker) expect(workers[0]).toMatch(worker);
      else expect(page.workers()).toEqual([]);
      expect(await violations(page)).toEqual(refused);
    });

    test("a file is read", async () => {
      const { page } = await open(
        `<postal-study units="units.geojson" plan="district" ${attribute}></postal-study><postal-network></postal-network>`,
        csp,
      );
      await reach(page, "postal-network");
      expect(
        await page.evaluate(() => document.querySelector("postal-study")!.study.results.reference!.cutEdges),
      ).toBe(1);
      expect(await violations(page)).toEqual(refused);
    });
  },
);

test("the guide's policy allows workers, other states and downloads", async () => {
  const policy = snippet("publishing.md", "Content-Security-Policy")
    .replace("Content-Security-Policy:", "")
    .replaceAll("https://cdn.example.org", "CDN")
    .replace(/\s+/g, " ");
  const { page, workers } = await open(
    `<link rel="stylesheet" href="${site.cdn}/reserve.css"><postal-study state="DE"></postal-study><postal-network></postal-network>`,
    policy,
  );
  await reach(page, "postal-network");
  await page.getByRole("button", { name: "Download" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Image (PNG)" }).click(),
  ]);
  expect(
    readFileSync(await download.path())
      .subarray(1, 4)
      .toString(),
  ).toBe("PNG");
  expect(workers[0]).toMatch(/^blob:/);
  expect(await violations(page)).toEqual([]);
});

test("the elements that load on demand keep to the policy too", async () => {
  const tags = [
    "persistence-barcode",
    "plan-scorecard",
    "plan-verdict",
    "plan-sensitivity",
    "ensemble-map",
    "plan-editor",
  ];
  const elements = tags.map((tag) => `<${tag} autostart></${tag}>`).join("");
  const { page } = await open(
    `<postal-study steps="300"></postal-study>${elements}`,
    `${STRICT}; worker-src blob:`,
  );
  await reach(page, "[state]");
  for (const drawn of [
    "plan-verdict [part=methods]",
    "plan-sensitivity [part=chart] svg",
    "ensemble-map canvas",
  ])
    await page.locator(drawn).first().waitFor();
  await page.locator("plan-editor [part=map]").click();
  await page.locator("plan-editor [part=details]").waitFor();
  expect(await violations(page)).toEqual([]);
});

test("a worker-url that leads nowhere still gives a map", async () => {
  const { page } = await open(
    `<postal-study worker-url="/missing.js"></postal-study><postal-network></postal-network>`,
    STRICT,
  );
  await reach(page, "postal-network");
});
