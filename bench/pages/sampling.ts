/** A page that samples: how soon it has a verdict, how long it blocks, and how much it holds. */
import type { Page } from "playwright-core";
import type { Row } from "../rows.js";
import { inTurn, settled, STUDY, until, type Pages } from "./chromium.js";

const MAIN = `<postal-network></postal-network><plan-sampler autostart></plan-sampler>
  <cut-edge-histogram></cut-edge-histogram><plan-verdict autostart></plan-verdict>`;
/** How long a page is left running. */
const SECONDS = 120;

export async function verdict({ within, runs }: Pages): Promise<Row[]> {
  const times = async (page: Page): Promise<number[]> => {
    await until(page, "'verdictAt' in window && 'convergedAt' in window");
    return page.evaluate("Promise.all([convergedAt, verdictAt])");
  };
  const rows: Row[] = [];
  for (const slowdown of [1, 4]) {
    const loads = await inTurn(runs, () => within(MAIN, times, slowdown));
    const [first, last] = [0, 1].map((i) => loads.map((load) => load[i] / 1000));
    const work = `Iowa page, from load to its first converged verdict${slowdown > 1 ? `, CPU slowed ${slowdown} ×` : ""}`;
    rows.push(
      { work, unit: "s", values: first },
      { work: "… to the final one, ±1 point", unit: "s", values: last },
    );
  }
  return rows;
}

export async function tasks({ within, runs }: Pages): Promise<Row[]> {
  const longest = async (page: Page) => {
    await settled(page);
    const browser = page.context().browser()!;
    await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
    await page.evaluate(
      `performance.mark("sampling"); ${STUDY}.sample().then(afterFrame).then(afterFrame).then(afterFrame)`,
    );
    type TraceEvent = { name: string; pid: number; tid: number; dur?: number; tdur?: number };
    const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
    const main = events.find(({ name }) => name === "sampling")!;
    const own = events.filter(
      ({ name, pid, tid }) => name.endsWith("RunTask") && pid === main.pid && tid === main.tid,
    );
    return (["dur", "tdur"] as const).map(
      (key) => own.reduce((most, event) => Math.max(most, event[key] ?? 0), 0) / 1000,
    );
  };
  const html = `<postal-study></postal-study>${MAIN.replaceAll(" autostart", "")}`;
  const longests = await inTurn(runs, () => within(html, longest));
  const work = "Longest main-thread task while sampling Iowa";
  return [
    {
      work,
      unit: "ms",
      values: longests.map(([wall]) => wall),
      note: "From Chromium's trace of a whole run, with four elements in sight.",
    },
    {
      work: `${work}, CPU time`,
      unit: "ms",
      values: longests.map(([, cpu]) => cpu),
      note: "The same, less the time that the thread waited for a core.",
    },
  ];
}

export function heap({ within }: Pages): Promise<Row[]> {
  return within(`<postal-study steps="1000000000000"></postal-study>${MAIN}`, async (page) => {
    const session = await page.context().newCDPSession(page);
    const values = await inTurn(6, async () => {
      await page.waitForTimeout((1000 * SECONDS) / 6);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, embedderHeapUsedSize, backingStorageSize } =
        await session.send("Runtime.getHeapUsage");
      return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
    });
    const steps = await page.evaluate<number>(`${STUDY}.runs.sample.steps`);
    const note = `The page's objects, DOM and buffers after a collection, at six even times in order, over ${SECONDS} s and ${steps.toLocaleString("en")} steps.`;
    return [{ work: "Heap of a page left running", unit: "MB", values, note }];
  });
}
