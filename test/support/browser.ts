import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { ALL_DEFINED, launchChromium } from "../../scripts/chromium.js";
import { startServers, type Hosted, type Servers } from "./server.js";
import { Tabs } from "./tabs.js";

export interface PageOptions extends Hosted {
  width?: number;
  height?: number;
  dark?: boolean;
  touch?: boolean;
  reducedMotion?: boolean;
  /** Runs before the page is loaded, to add listeners, routes or scripts. */
  before?(page: Page): unknown;
}

export interface Site extends Omit<Servers, "close"> {
  /** The errors that this test's pages have written to the console. */
  logged: string[];
  /** Opens a fragment, or a whole document, with the bundle loaded from the second origin. */
  open(html: string, options?: PageOptions): Promise<Page>;
  /** Opens an address, or a path of the first origin such as "/stories/scroll/index.html". */
  visit(url: string, options?: PageOptions): Promise<Page>;
}

/** A browser and two origins for the tests of one file. An uncaught error in a page fails the test. */
export function useBrowser(): Site {
  let browser: Browser;
  let servers: Servers;
  let tabs: Tabs;
  let blank: string;
  let opened: Page[] = [];
  const errors: string[] = [];

  const site = {
    logged: [],
    open: (html, options) => site.visit(servers.host(html, options), options),
    async visit(url, { width = 1200, height = 900, dark, touch, reducedMotion, before } = {}) {
      const page = await tabs.take({
        viewport: { width, height },
        colorScheme: dark ? "dark" : "light",
        reducedMotion: reducedMotion ? "reduce" : "no-preference",
        hasTouch: touch,
      });
      opened.push(page);
      await before?.(page);
      await page.goto(new URL(url, servers.origin).href);
      await page.evaluate(ALL_DEFINED);
      return page;
    },
  } as Site;

  beforeAll(async () => {
    [browser, servers] = await Promise.all([launchChromium(), startServers()]);
    Object.assign(site, servers);
    tabs = new Tabs(browser, (page) => {
      page.setDefaultTimeout(90_000);
      page.on("pageerror", (error) => errors.push(error.stack || error.message));
      page.on("console", (message) => message.type() === "error" && site.logged.push(message.text()));
    });
    blank = servers.host("", { script: false });
  });
  // Pages that were opened for the whole file stay open.
  beforeEach(() => {
    opened = [];
    site.logged = [];
  });
  afterEach(async ({ task }) => {
    const failed = task.result?.state === "fail";
    for (const page of opened) await (failed ? page.close() : tabs.giveBack(page, blank));
    expect(errors.splice(0), "uncaught errors in the page").toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    servers?.close();
  });
  return site;
}

/** Scrolls to each element that matches, so that it wakes, and waits until it is in the state. */
export async function reach(page: Page, selector: string, state = "ready"): Promise<void> {
  await page.locator(selector).first().waitFor({ state: "attached" });
  for (const element of await page.locator(selector).all()) {
    await element.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
    await expect
      .poll(() => element.getAttribute("state"), { message: `the state of ${selector}` })
      .toBe(state);
  }
}

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The rules whose outcome depends on the colours. */
export const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/**
 * Accessibility violations, one line each, of every rule or `only` of some. The test page has no heading of its own,
 * so none is asked for.
 */
export async function axeViolations(page: Page, only?: string[]): Promise<string[]> {
  if (!(await page.evaluate("!!window.axe"))) await page.evaluate(`${AXE}; 0`);
  const rules = only ? { runOnly: only } : { rules: { "page-has-heading-one": { enabled: false } } };
  return page.evaluate(`axe.run(${JSON.stringify({ resultTypes: ["violations"], ...rules })})
    .then(({ violations }) => violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => id + " at " + node.target.flat().join(" ") + ": " + node.failureSummary)))`);
}

/** How many pixels wider than the window the page is. */
export function overflow(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** Lets the page draw, before a check that something has not happened. */
export async function frames(page: Page, count = 10): Promise<void> {
  await page.evaluate(
    `(async () => { for (let i = 0; i < ${count}; i++) await new Promise(requestAnimationFrame); })()`,
  );
}

/** What a reader reads, with each run of white space as one space. */
export async function words(locator: Locator): Promise<string> {
  return (await locator.innerText()).replace(/\s+/g, " ").trim();
}

/** The words of each row of the tables in a place. */
export async function rows(locator: Locator): Promise<string[]> {
  await locator.locator("tbody tr").first().waitFor();
  return Promise.all((await locator.locator("tbody tr").all()).map(words));
}

/** Expects an element's words to come to hold some text, or to match a pattern. */
export function says(locator: Locator, expected: string | RegExp): Promise<void> {
  return expect.poll(() => words(locator), { timeout: 90_000 }).toMatch(expected);
}

/** Moves fingers along straight lines, each given as `[x0, y0, x1, y1]`. */
export async function swipe(page: Page, ...fingers: number[][]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const STEPS = 8;
  for (let step = 0; step <= STEPS; step++) {
    const mix = (from: number, to: number) => from + ((to - from) * step) / STEPS;
    const touchPoints = fingers.map(([x0, y0, x1, y1], id) => ({ id, x: mix(x0, x1), y: mix(y0, y1) }));
    await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
