import type { Browser, Page } from "playwright-core";

/** Calls that leave behind something which outlasts the document. */
const LASTING = [
  "addInitScript",
  "addListener",
  "addLocatorHandler",
  "context",
  "exposeBinding",
  "exposeFunction",
  "goBack",
  "on",
  "once",
  "route",
  "setDefaultTimeout",
  "setExtraHTTPHeaders",
] as const;

export interface TabOptions {
  viewport: { width: number; height: number };
  colorScheme: "dark" | "light";
  reducedMotion: "reduce" | "no-preference";
  hasTouch?: boolean;
}

/**
 * Lends pages to tests. Starting a renderer and compiling the bundle in it is a third of a short test, so a page
 * is emptied and lent again, unless its test did something to it that emptying does not undo.
 */
export class Tabs {
  readonly #browser: Browser;
  readonly #prepare: (page: Page) => void;
  readonly #clean = new WeakSet<Page>();
  #spare?: Page;

  constructor(browser: Browser, prepare: (page: Page) => void) {
    this.#browser = browser;
    this.#prepare = prepare;
  }

  async take(options: TabOptions): Promise<Page> {
    const { viewport, colorScheme, reducedMotion, hasTouch } = options;
    const page = this.#spare;
    if (!page || hasTouch) return this.#open(options);
    this.#spare = undefined;
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme, reducedMotion, media: null, forcedColors: null, contrast: null });
    return page;
  }

  /** `blank` is an empty document on the origin of the pages. */
  async giveBack(page: Page, blank: string): Promise<void> {
    const reusable =
      this.#clean.has(page) && !page.isClosed() && page.url().startsWith(new URL(blank).origin);
    if (this.#spare || !reusable) return page.close();
    await page.goto(blank);
    await page.mouse.move(-1, -1);
    if (await page.evaluate(HAS_STORED)) return page.close();
    this.#spare = page;
  }

  async #open(options: TabOptions): Promise<Page> {
    const page = await this.#browser.newPage(options);
    this.#prepare(page);
    if (options.hasTouch) return page;
    this.#clean.add(page);
    this.#spoilBy(page, page, LASTING);
    this.#spoilBy(page, page.keyboard, ["down"]);
    this.#spoilBy(page, page.mouse, ["down"]);
    this.#spoilBy(page, page.clock, ["install", "setFixedTime", "setSystemTime"]);
    return page;
  }

  #spoilBy(page: Page, target: object, names: readonly string[]): void {
    for (const name of names) {
      const method = target[name];
      target[name] = (...args: unknown[]) => (this.#clean.delete(page), method.apply(target, args));
    }
  }
}

const HAS_STORED = `(async () => localStorage.length + sessionStorage.length + document.cookie.length +
  (await indexedDB.databases()).length + (await caches.keys()).length)()`;
