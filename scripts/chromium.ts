/** Finds Chromium. Run as a script, it installs one where there is none. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];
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
  return (
    process.env.CHROMIUM ||
    (onPath(NAMES) ?? [...PLACES, chromium.executablePath()].find((path) => existsSync(path)))
  );
}

function install(): string | undefined {
  const run = (command: string, ...args: string[]) =>
    spawnSync(command, args, {
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  console.log("The browser tests need Chromium. Installing it.");
  if (process.getuid?.() === 0 && onPath(["apt-get"])) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", "chromium");
  }
  const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  if (!find()) run(process.execPath, join(playwright, "cli.js"), "install", "chromium");
  return find();
}

function chromiumPath(): string {
  const path = find() ?? install();
  if (!path)
    throw new Error("There is no Chromium. Install it, or set CHROMIUM to the path of Chromium or Chrome.");
  return path;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath(),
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

/** For `page.evaluate`: waits for the elements that the bundle loads on demand. */
export const ALL_DEFINED = `(async () => {
  const waiting = () => customElements.get("postal-study") && document.querySelector(":not(:defined)");
  for (let i = 0; i < 600 && waiting(); i++) await new Promise((done) => setTimeout(done, 25));
})()`;

if (process.argv[1] === import.meta.filename) chromiumPath();
