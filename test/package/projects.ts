import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Page } from "playwright-core";
import sirv from "sirv";
import { expect, inject, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { run } from "./run.js";

export const { scratch, repository, tarball } = inject("packed");

/** A new project outside the checkout, with these packages installed. */
export async function install(name: string, ...packages: string[]): Promise<string> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(folder, "npm", "install", ...packages);
  return folder;
}

/** A copy of a project of `stories/hosts`, installed with the tarball and built by its own script. */
export async function buildExample(name: string): Promise<string> {
  const folder = join(scratch, name);
  cpSync(join(repository, "stories/hosts", name), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  manifest.dependencies["traveling-mailman"] = `file:${tarball}`;
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  await run(folder, "npm", "install");
  await run(folder, "npm", "run", "build");
  return folder;
}

/** Serves a folder and opens it in Chromium. An error in the page, or a request to another host, fails the test. */
export async function openFolder(folder: string, path = "/"): Promise<Page & { workersStarted(): number }> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) =>
    request.url === "/favicon.ico" ? response.writeHead(204).end() : files(request, response),
  );
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const browser = await launchChromium();
  const faults: string[] = [];
  onTestFinished(async () => {
    await browser.close();
    server.close().closeAllConnections();
    expect(faults).toEqual([]);
  });

  // Tall enough for every element to be near the screen.
  const page = await browser.newPage({ viewport: { width: 1200, height: 3000 } });
  let workers = 0;
  page.setDefaultTimeout(60_000);
  page.on("worker", () => workers++);
  page.on("pageerror", (error) => faults.push(error.stack || error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.route(
    (url) => url.origin !== origin,
    (route) => (faults.push(`A request for ${route.request().url()}`), route.abort()),
  );
  await page.goto(origin + path);
  return Object.assign(page, { workersStarted: () => workers });
}

/** An assertion that waits for the text of what the selector finds. */
export const textOf = (page: Page, selector: string) =>
  expect.poll(() => page.locator(selector).first().innerText(), { timeout: 90_000, message: selector });
