/** How soon a page answers the reader's hand. */
import { quantile } from "d3-array";
import type { Page } from "playwright-core";
import type { Row } from "../rows.js";
import { inTurn, settled, STUDY, type Pages } from "./chromium.js";

const LARGE = `<postal-study></postal-study><script type="module">
  import { grid } from "/stories/postal-network/grid.js";
  const inputs = grid({ columns: 100, rows: 100, across: 4, down: 3, points: 10000 });
  Object.assign(document.querySelector("postal-study"), inputs, { epsilon: 11500 });
</script>`;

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

export async function epsilon({ within, runs }: Pages): Promise<Row[]> {
  const html = `<postal-network></postal-network><persistence-barcode></persistence-barcode>`;
  const values = await within(html, async (page) => {
    await settled(page);
    const box = (await page.locator("postal-network input[type=range]").boundingBox())!;
    const move = (along: number) => page.mouse.move(box.x + along * box.width, box.y + box.height / 2);
    await move(0.6);
    await page.mouse.down();
    return latencies(page, "postal-network", "pointermove", () =>
      inTurn(8 * runs, async (i) => (await move(0.4 + 0.04 * (i % 8)), page.waitForTimeout(100))),
    );
  });
  return [{ work: "A move of ε, Iowa map and barcode", unit: "ms", values, note: LATENCY }];
}

export async function editor({ within, runs }: Pages): Promise<Row[]> {
  const strokes = (sampled: boolean) => async (page: Page) => {
    await settled(page);
    if (sampled) await page.evaluate(`${STUDY}.sample().then(afterFrame)`);
    const box = (await page.locator("plan-editor [part=map]").boundingBox())!;
    await page.locator("plan-editor input[type=radio]").first().check();
    return latencies(page, "plan-editor", "pointerdown", () =>
      inTurn(8 * runs, async (i) => {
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
      note: LATENCY,
    },
    {
      work: "A stroke in the editor, 10,000 units",
      unit: "ms",
      values: await within(`${LARGE}<plan-editor></plan-editor>`, strokes(false)),
      note: LATENCY,
    },
  ];
}

export function map({ within, runs }: Pages): Promise<Row[]> {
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
    const rounds = await inTurn(runs, round);
    const size = `10,000 units and ${links.toLocaleString("en")} links`;
    return [
      {
        work: `Frame while panning and zooming, ${size}`,
        unit: "ms",
        values: rounds.map(([moving]) => quantile(moving, 0.95)!),
        note: "The 95th percentile of the time between frames, with no GPU; 16.7 is the least.",
      },
      {
        work: `Longest frame while repainting after a gesture, ${size}`,
        unit: "ms",
        values: rounds.map(([, resting]) => Math.max(...resting)),
        note: "With no GPU.",
      },
    ];
  });
}
