import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";

const site = useBrowser();

test("MapLibre draws the districts and the network with no tile server, and follows ε", async ({ skip }) => {
  const origins = new Set<string>();
  const page = await site.visit("/stories/maplibre/ready.html", {
    before: (page) => page.on("request", (request) => origins.add(new URL(request.url()).origin)),
  });
  if (!(await page.evaluate(`!!document.createElement("canvas").getContext("webgl2")`)))
    skip("This Chromium has no WebGL.");
  const MAP = `document.querySelector("#host-map").map`;
  const STUDY = `document.querySelector("postal-study").study`;
  const drawn = (layer: string, name: string) =>
    page.evaluate(
      `${MAP}?.loaded() && new Set(${MAP}.queryRenderedFeatures({ layers: ["${layer}"] }).map(({ properties: p }) => ${name})).size`,
    );
  const follows = async () => {
    const cuts = await page.evaluate<number>(
      `${STUDY}.ready().then(({ results }) => results.reference.cutEdges)`,
    );
    await expect.poll(() => drawn("cuts", "p.source + ' ' + p.target"), { timeout: 90_000 }).toBe(cuts);
    return cuts;
  };
  const before = await follows();
  expect(await drawn("districts", "p.district")).toBe(4);
  await page.evaluate(`${STUDY}.update({ percentile: 90 })`);
  expect(await follows()).toBeLessThan(before);
  expect([...origins].sort()).toEqual([site.origin, site.cdn].sort());
});
