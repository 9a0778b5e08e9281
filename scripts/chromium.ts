/** Finds Chromium. Run as a script, it installs one where there is none. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

/** The headless shell comes first: it has no windows to draw, and opens a page in under a third of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
];
const PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** The first of the programs that is on the PATH. */
export function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

function find(): string | undefined {
  return process.env.CHROMIUM || (onPath(NAMES) ?? PLACES.find((path) => existsSync(path)));
}

/** Without a path, Playwright starts the headless shell that it has downloaded. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: find(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { stdio: "inherit", env }).status === 0;
}

/** What apt recommends with a browser is a desktop's: printer tools, daemons and drivers. Only a font is needed. */
function installByApt(): boolean {
  console.log(
    "The browser tests need Chromium. Installing it with apt, without the packages that it recommends.",
  );
  run("apt-get", "update", "-qq");
  return ["chromium-headless-shell", "chromium"].some((name) =>
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", name, "fonts-liberation"),
  );
}

function download(): void {
  console.log("The browser tests need Chromium. Downloading its headless shell to Playwright's cache.");
  const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  run(process.execPath, join(playwright, "cli.js"), "install", "--only-shell", "chromium");
}

async function starts(): Promise<boolean> {
  const browser = await launchChromium().catch(() => null);
  await browser?.close();
  return browser !== null;
}

async function provide(): Promise<void> {
  if (find() || (await starts())) return;
  if (!(process.getuid?.() === 0 && onPath(["apt-get"]) && installByApt())) download();
  if (await starts()) return;
  console.error(
    "There is no Chromium that starts. Install it, or set CHROMIUM to the path of Chromium or Chrome.",
  );
  process.exitCode = 1;
}

/** For `page.evaluate`: waits for the elements that the bundle loads on demand. */
export const ALL_DEFINED = `(async () => {
  const waiting = () => customElements.get("postal-study") && document.querySelector(":not(:defined)");
  for (let i = 0; i < 600 && waiting(); i++) await new Promise((done) => setTimeout(done, 25));
})()`;

if (process.argv[1] === import.meta.filename) await provide();
