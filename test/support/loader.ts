import type { Page } from "playwright-core";
import type { PlanVerdict } from "../../src/components/index.js";
import { reach } from "./browser.js";

/** Drops files, given by name, on the page's loader, and waits until it has dealt with them. */
export async function drop(page: Page, files: Record<string, string | Uint8Array>): Promise<void> {
  const encoded = Object.entries(files).map(([name, body]) => [name, Buffer.from(body).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of files)
      transfer.items.add(new File([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  for (const type of ["dragover", "drop"])
    await page.locator("study-loader [part=drop]").dispatchEvent(type, { dataTransfer });
  await settled(page);
}

export function settled(page: Page): Promise<void> {
  return page.locator("study-loader").getByText("Reading…").waitFor({ state: "detached" });
}

/** Waits for the verdict of a finished run, and gives its report. */
export async function verdict(page: Page, selector = "plan-verdict") {
  await reach(page, selector);
  const finished = await page.waitForFunction(
    (selector) => document.querySelector<PlanVerdict>(selector).value,
    selector,
    { timeout: 110_000 },
  );
  return finished.jsonValue();
}
