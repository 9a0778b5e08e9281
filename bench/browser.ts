/**
 * Measures the built bundle in Chromium. Alone, it prints a table:
 *
 *   tsx bench/browser.ts [--repeats 5] [--seconds 120] [--only verdict|tasks|epsilon|editor|map|heap]
 */
import { parseArgs } from "node:util";
import { median, quantile } from "d3-array";
import type { Page } from "playwright-core";
import { launchChromium } from "../scripts/chromium.js";
import { startServers } from "../test/support/server.js";

export interface BrowserRow {
  work: string;
  unit: "ms" | "MB";
  values: number[];
  method: string;
}

export interface BrowserOptions {
  /** Loads of a page, or rounds of gestures, for each row. */
  repeats?: number;
  /** How long the page is left running. */
  seconds?: number;
  /** The name of one measurement. */
  only?: string;
}

interface Bench extends Required<Omit<BrowserOptions, "only">> {
  /** Opens a page with nothing cached, `slowdown` times slower than the machine, and closes it after the work. */
  within<T>(html: string, work: (page: Page) => Promise<T>, slowdown?: number): Promise<T>;
}

const MAIN = `<postal-network></postal-network><plan-sampler autostart></plan-sampler>
  <cut-edge-histogram></cut-edge-histogram><plan-verdict autostart></plan-verdict>`;
const STUDY = `document.querySelector("postal-study").study`;

const LARGE = `<postal-study></postal-study><script type="module">
  import { grid } from "/stories/postal-network/grid.js";
  const inputs = grid({ columns: 100, rows: 100, across: 4, down: 3, points: 10000 });
  Object.assign(document.querySelector("postal-study"), inputs, { epsilon: 11500 });
</script>`;

/** Code for the page is text, since tsx adds helpers to functions that a page lacks. */
const PRELUDE = `
  window.afterFrame = () => new Promise((done) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now());
    port2.postMessage(0);
  }));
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

async function repeat<T>(times: number, work: (round: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < times; round++) results.push(await work(round));
  return results;
}

function until(page: Page, condition: string): Promise<unknown> {
  return page.waitForFunction(condition, null, { polling: 250 });
}

async function settled(page: Page): Promise<void> {
  await until(page, `document.querySelector("[state]") && !document.querySelector("[state=loading]")`);
  await page.waitForTimeout(1500);
}

async function verdict({ within, repeats }: Bench): Promise<BrowserRow[]> {
  const time = async (page: Page) => (
    await until(page, "'verdictAt' in window"),
    page.evaluate<number>("verdictAt")
  );
  const work = "Iowa page, from load to its first converged verdict";
  return [
    {
      work,
      unit: "ms",
      values: await repeat(repeats, () => within(MAIN, time)),
      method:
        "From the start of navigation, with nothing cached, to the end of the frame that shows the final report.",
    },
    {
      work: `${work}, CPU slowed 4 ×`,
      unit: "ms",
      values: await repeat(repeats, () => within(MAIN, time, 4)),
      method:
        "Chromium throttles the main thread alone, so each worker spins after a task for three times as long as it took.",
    },
  ];
}

async function tasks({ within, repeats }: Bench): Promise<BrowserRow[]> {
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
  const runs = await repeat(repeats, () => within(html, longest));
  const work = "Longest main-thread task while sampling Iowa";
  return [
    {
      work,
      unit: "ms",
      values: runs.map(([wall]) => wall),
      method: "From Chromium's trace of a whole run, with four elements in sight.",
    },
    {
      work: `${work}, CPU time`,
      unit: "ms",
      values: runs.map(([, cpu]) => cpu),
      method: "The same, less the time that the thread waited for a core.",
    },
  ];
}

/** For each gesture that changes an element's headline, the time from its event to the end of that frame. */
async function latencies(
  page: Page,
  tag: string,
  type: string,
  gestures: () => Promise<unknown>,
): Promise<number[]> {
  await page.evaluate(`{
    const title = document.querySelector("${tag}").shadowRoot.querySelector("[part=title]");
    let began = 0;
    window.times = [];
    addEventListener("${type}", (event) => (began = event.timeStamp), true);
    new MutationObserver(() => {
      const from = began;
      const { port1, port2 } = new MessageChannel();
      const end = () => times.push(performance.now() - from);
      // A change made in a frame is painted by it; any other waits for the next.
      if (window.inFrame) (port1.onmessage = end), port2.postMessage(0);
      else afterFrame().then(end);
    }).observe(title, { characterData: true, childList: true, subtree: true });
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => request((time) => {
      window.inFrame = true;
      setTimeout(() => (window.inFrame = false));
      callback(time);
    });
  }`);
  await gestures();
  return page.evaluate<number[]>("times");
}

const LATENCY = "From the input event to the end of the frame that shows its result.";

async function epsilon({ within, repeats }: Bench): Promise<BrowserRow[]> {
  const html = `<postal-network></postal-network><persistence-barcode></persistence-barcode>`;
  const values = await within(html, async (page) => {
    await settled(page);
    const box = (await page.locator("postal-network input[type=range]").boundingBox())!;
    const move = (along: number) => page.mouse.move(box.x + along * box.width, box.y + box.height / 2);
    await move(0.6);
    await page.mouse.down();
    return latencies(page, "postal-network", "pointermove", () =>
      repeat(8 * repeats, async (i) => (await move(0.4 + 0.04 * (i % 8)), page.waitForTimeout(100))),
    );
  });
  return [{ work: "A move of ε, Iowa map and barcode", unit: "ms", values, method: LATENCY }];
}

async function editor({ within, repeats }: Bench): Promise<BrowserRow[]> {
  const strokes = (sampled: boolean) => async (page: Page) => {
    await settled(page);
    if (sampled) await page.evaluate(`${STUDY}.sample().then(afterFrame)`);
    const box = (await page.locator("plan-editor [part=map]").boundingBox())!;
    await page.locator("plan-editor input[type=radio]").first().check();
    return latencies(page, "plan-editor", "pointerdown", () =>
      repeat(8 * repeats, async (i) => {
        await page.mouse.click(
          box.x + box.width * (0.25 + 0.07 * (i % 8)),
          box.y + box.height * (0.15 + 0.11 * ((i >> 3) % 6)),
        );
        await page.waitForTimeout(100);
      }),
    );
  };
  const iowa = `<postal-study steps="5000"></postal-study><plan-editor></plan-editor><cut-edge-histogram></cut-edge-histogram>`;
  return [
    {
      work: "A stroke in the editor, Iowa with the histogram",
      unit: "ms",
      values: await within(iowa, strokes(true)),
      method: LATENCY,
    },
    {
      work: "A stroke in the editor, 10,000 units",
      unit: "ms",
      values: await within(`${LARGE}<plan-editor></plan-editor>`, strokes(false)),
      method: LATENCY,
    },
  ];
}

function map({ within, repeats }: Bench): Promise<BrowserRow[]> {
  return within(`${LARGE}<postal-network></postal-network>`, async (page) => {
    await settled(page);
    const links = await page.evaluate<number>(`${STUDY}.results.network.edges`);
    // In each frame the wheel zooms or a drag pans; then the map rests and is painted afresh.
    const round = () =>
      page.evaluate<number[][]>(`(async () => {
        const surface = document.querySelector("postal-network").shadowRoot.querySelector(".surface");
        const { x, y, width, height } = surface.getBoundingClientRect();
        const at = { clientX: x + width / 2, clientY: y + height / 2, view: window, bubbles: true, composed: true, cancelable: true };
        const wheel = (deltaY) => surface.dispatchEvent(new WheelEvent("wheel", { ...at, ctrlKey: true, deltaY }));
        const mouse = (type, dx) => surface.dispatchEvent(new MouseEvent(type, { ...at, clientX: at.clientX + dx }));
        const frames = async (count, gesture) => {
          const times = [await new Promise(requestAnimationFrame)];
          for (let i = 0; i < count; i++) gesture?.(i), times.push(await new Promise(requestAnimationFrame));
          return times.slice(1).map((time, i) => time - times[i]);
        };
        const moving = await frames(30, () => wheel(-3));
        const resting = await frames(60);
        mouse("mousedown", 0);
        moving.push(...(await frames(30, (i) => mouse("mousemove", 8 * i))));
        mouse("mouseup", 240);
        moving.push(...(await frames(30, () => wheel(3))));
        return [moving, [...resting, ...(await frames(60))]];
      })()`);
    const rounds = await repeat(repeats, round);
    const size = `10,000 units and ${links.toLocaleString("en")} links`;
    return [
      {
        work: `Frame while panning and zooming, ${size}`,
        unit: "ms",
        values: rounds.map(([moving]) => quantile(moving, 0.95)!),
        method: "The 95th percentile of the time between frames, with no GPU; 16.7 is the least.",
      },
      {
        work: `Longest frame while repainting after a gesture, ${size}`,
        unit: "ms",
        values: rounds.map(([, resting]) => Math.max(...resting)),
        method: "With no GPU.",
      },
    ];
  });
}

function heap({ within, seconds }: Bench): Promise<BrowserRow[]> {
  return within(`<postal-study steps="1000000000000"></postal-study>${MAIN}`, async (page) => {
    const session = await page.context().newCDPSession(page);
    const values = await repeat(6, async () => {
      await page.waitForTimeout((1000 * seconds) / 6);
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, embedderHeapUsedSize, backingStorageSize } =
        await session.send("Runtime.getHeapUsage");
      return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
    });
    const steps = await page.evaluate<number>(`${STUDY}.runs.sample.steps`);
    const method = `The page's objects, DOM and buffers after a collection, at six even times in order, over ${seconds} s and ${steps.toLocaleString("en")} steps.`;
    return [{ work: "Heap of a page left running", unit: "MB", values, method }];
  });
}

const MEASUREMENTS: Record<string, (bench: Bench) => Promise<BrowserRow[]>> = {
  verdict,
  tasks,
  epsilon,
  editor,
  map,
  heap,
};

export async function benchBrowser({ repeats = 5, seconds = 120, only }: BrowserOptions = {}): Promise<
  BrowserRow[]
> {
  if (only && !Object.hasOwn(MEASUREMENTS, only))
    throw new Error(
      `There is no measurement "${only}". Give one of ${Object.keys(MEASUREMENTS).join(", ")}.`,
    );
  const servers = await startServers();
  const browser = await launchChromium();
  const within: Bench["within"] = async (html, work, slowdown = 1) => {
    const page = await browser.newPage({ viewport: { width: 920, height: 3200 } });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(PRELUDE + (slowdown > 1 ? slowWorkers(slowdown) : ""));
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.goto(servers.host(html));
    return work(page).finally(() => page.close());
  };
  try {
    const rows: BrowserRow[] = [];
    for (const name of only ? [only] : Object.keys(MEASUREMENTS))
      rows.push(...(await MEASUREMENTS[name]({ within, repeats, seconds })));
    return rows;
  } finally {
    await browser.close();
    servers.close();
  }
}

if (process.argv[1] === import.meta.filename) {
  const text = { type: "string" } as const;
  const { repeats, seconds, only } = parseArgs({
    options: { repeats: text, seconds: text, only: text },
  }).values;
  const rows = await benchBrowser({
    repeats: Number(repeats) || undefined,
    seconds: Number(seconds) || undefined,
    only,
  });
  for (const { work, unit, values, method } of rows) {
    const [middle, least, most] = [median(values)!, Math.min(...values), Math.max(...values)].map((x) =>
      x.toFixed(1),
    );
    const spread =
      values.length > 6
        ? `${least} to ${most}, n = ${values.length}`
        : values.map((x) => x.toFixed(1)).join(", ");
    console.log(`${work}: ${middle} ${unit} (${spread})\n  ${method}`);
  }
}
