/** Opens pages on the built bundle, served from a second origin. */
import type { Page } from "playwright-core";
import { launchChromium } from "../../scripts/chromium.js";
import { startServers } from "../../test/support/server.js";
import type { Bench } from "../harness.js";
import type { Row } from "../rows.js";

export interface Pages {
  runs: number;
  /** Opens a page with nothing cached, `slowdown` times slower than the machine, and closes it after the work. */
  within<T>(html: string, work: (page: Page) => Promise<T>, slowdown?: number): Promise<T>;
}

export const STUDY = `document.querySelector("postal-study").study`;

/** Code for the page is text, since tsx adds helpers to functions that a page lacks. */
const PRELUDE = `
  window.afterFrame = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now());
    port2.postMessage(0);
  }));
  const watch = setInterval(() => {
    const sentence = document.querySelector("plan-verdict")?.shadowRoot?.querySelector("[part=sentence]");
    if (!sentence?.textContent.includes("95% interval")) return;
    window.convergedAt = afterFrame();
    clearInterval(watch);
  }, 20);
  addEventListener("input", ({ target }) => {
    if (target.localName === "plan-verdict" && target.value?.converged) window.verdictAt ??= afterFrame();
  });`;

/** Chromium slows only the main thread, so each worker is made to spin after each task for the rest of its time. */
function slowWorkers(slowdown: number): string {
  const prelude = `{
    let began = 0;
    addEventListener("message", () => (began = performance.now()));
    const post = postMessage;
    postMessage = (...message) => {
      const until = began + ${slowdown} * (performance.now() - began);
      while (performance.now() < until);
      post(...message);
    };
  }`;
  return `window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [${JSON.stringify(prelude)}, ...parts] : parts, options);
    }
  };`;
}

export async function inTurn<T>(times: number, work: (round: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < times; round++) results.push(await work(round));
  return results;
}

export function until(page: Page, condition: string): Promise<unknown> {
  return page.waitForFunction(condition, null, { polling: 250 });
}

export async function settled(page: Page): Promise<void> {
  await until(page, `document.querySelector("[state]") && !document.querySelector("[state=loading]")`);
  await page.waitForTimeout(1500);
}

/** A section of the benchmark that takes these measurements. */
export function inChromium(...measurements: ((pages: Pages) => Promise<Row[]>)[]) {
  return async function* ({ runs }: Bench): AsyncGenerator<Row> {
    const servers = await startServers();
    const browser = await launchChromium();
    const within: Pages["within"] = async (html, work, slowdown = 1) => {
      const page = await browser.newPage({ viewport: { width: 920, height: 3200 } });
      page.setDefaultTimeout(300_000);
      await page.addInitScript(PRELUDE + (slowdown > 1 ? slowWorkers(slowdown) : ""));
      const session = await page.context().newCDPSession(page);
      await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
      await page.goto(servers.host(html));
      return work(page).finally(() => page.close());
    };
    try {
      for (const measure of measurements) yield* await measure({ within, runs });
    } finally {
      await browser.close();
      servers.close();
    }
  };
}
