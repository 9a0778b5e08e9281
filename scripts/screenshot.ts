/**
 * Writes full-page PNGs of a story or any HTML file, as OUT_PREFIX-WIDTH-SCHEME.png. Files beside it are served too.
 *
 *   tsx scripts/screenshot.ts FILE.html OUT_PREFIX [--wait SELECTOR_OR_MS] [--widths 360,1200] [--schemes light,dark]
 *     [--down-to SELECTOR]
 *
 * `docs/screenshot.png` is the `index.html` of `bake --state TX`, at 1200 px in light, `--down-to postal-network`.
 */
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { startServers } from "../test/support/server.js";
import { ALL_DEFINED, launchChromium } from "./chromium.js";
import { stories } from "./gallery.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    wait: { type: "string", default: "300" },
    widths: { type: "string", default: "360,1200" },
    "down-to": { type: "string" },
    schemes: { type: "string", default: "light,dark" },
  },
});
const [file, prefix] = positionals;
if (!prefix) throw new Error("Give an HTML file and a prefix for the pictures.");

const servers = await startServers();
const browser = await launchChromium();
try {
  const path = relative(resolve(import.meta.dirname, "../stories"), file).replaceAll(sep, "/");
  const isStory = stories().some((story) => story.path === path);
  const url = isStory ? `${servers.origin}/stories/${path}` : servers.host(readFileSync(file, "utf8"));
  const folder = new URL(".", url).href;

  for (const width of values.widths.split(",").map(Number)) {
    for (const scheme of values.schemes.split(",")) {
      const page = await browser.newPage({
        viewport: { width, height: 900 },
        colorScheme: scheme as "light" | "dark",
      });
      page.on("pageerror", (error) => console.error(error));
      page.on("console", (message) => message.type() === "error" && console.error(message.text()));
      if (!isStory) {
        await page.route(
          ({ href }) => href !== url && href.startsWith(folder),
          (route) => {
            const beside = join(dirname(file), decodeURI(route.request().url().slice(folder.length)));
            return route.fulfill({ path: beside }).catch(() => route.fulfill({ status: 404 }));
          },
        );
      }
      await page.goto(url);
      await page.evaluate(ALL_DEFINED);
      // Elements wake only near the screen.
      for (const element of await page
        .locator('[state="loading"]:not([data-expect="loading"])')
        .elementHandles()) {
        await element.evaluate((element) => (element as Element).scrollIntoView());
        await page.waitForFunction(
          (element) => (element as Element).getAttribute("state") !== "loading",
          element,
        );
      }
      if (/^\d+$/.test(values.wait)) await page.waitForTimeout(Number(values.wait));
      else await page.locator(values.wait).first().waitFor({ timeout: 120_000 });
      const height = await page.evaluate("document.documentElement.scrollHeight");
      await page.evaluate("scrollTo(0, 0)");
      // A taller window brings every element near, but would stretch a layout that is sized by the window.
      if (!/\d[sd]?vh\b/.test(await page.content()))
        await page.setViewportSize({ width, height: Math.min(Number(height), 8000) });
      await page.waitForTimeout(400);
      const last = values["down-to"] && (await page.locator(values["down-to"]).first().boundingBox());
      const clip = last ? { x: 0, y: 0, width, height: last.y + last.height + 12 } : undefined;
      await page.screenshot({ path: `${prefix}-${width}-${scheme}.png`, fullPage: true, clip });
      console.log(`${prefix}-${width}-${scheme}.png`);
      await page.close();
    }
  }
} finally {
  await browser.close();
  servers.close();
}
