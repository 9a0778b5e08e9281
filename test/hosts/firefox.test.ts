import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { onPath } from "../../scripts/chromium.js";
import { createStudy } from "../../src/engine/index.js";
import { startServers } from "../support/server.js";

const firefox = process.env.FIREFOX || onPath(["firefox-esr", "firefox"]);

/** Keeps a fresh profile from opening its welcome pages and calling home. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "termsofuse.bypassNotification": true,
};

// Playwright drives only its own build of Firefox, so the page runs the checks and posts what it found.
const page = (collector: string) => `
<postal-study steps="1500"></postal-study>
<postal-network></postal-network><plan-sampler autostart></plan-sampler><cut-edge-histogram></cut-edge-histogram>
<script type="module">
  const report = (body) => fetch("${collector}", { method: "POST", mode: "no-cors", body: JSON.stringify(body) });
  addEventListener("error", ({ message }) => report({ error: message }));
  addEventListener("unhandledrejection", ({ reason }) => report({ error: String(reason) }));
  addEventListener("study-error", ({ detail }) => report({ error: detail.message }));
  const until = async (found) => {
    while (!found()) await new Promise((done) => setTimeout(done, 50));
  };
  const elements = [...document.querySelectorAll("postal-study ~ :not(script)")];
  const [network, , histogram] = elements;
  const { study } = document.querySelector("postal-study");
  const isPainted = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await until(() => [...network.shadowRoot.querySelectorAll("canvas")].some(isPainted));
  for (const element of elements) {
    element.scrollIntoView();
    await until(() => element.getAttribute("state") === "ready");
  }
  await until(() => study.runs.sample.status === "done" && histogram.shadowRoot.querySelector("[part=chart] svg"));
  report({
    cutEdges: study.results.reference.cutEdges,
    histogram: study.results.sample.histogram,
    filled: elements.every(({ clientWidth }) => clientWidth === document.body.clientWidth),
  });
</script>`;

test("Firefox draws the example, and samples the ensemble that Node does", async ({ skip }) => {
  if (!firefox) return skip("There is no Firefox. Install it, or set FIREFOX to its path.");
  const servers = await startServers();
  const collector = createServer().listen(0, "127.0.0.1");
  await once(collector, "listening");
  const profile = mkdtempSync(join(tmpdir(), "traveling-mailman-"));
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, "user.js"), preferences.join(""));

  const url = servers.host(page(`http://127.0.0.1:${(collector.address() as AddressInfo).port}/`));
  const browser = spawn(firefox, ["--headless", "--no-remote", "--profile", profile, url], {
    stdio: "ignore",
  });
  const ended = once(browser, "exit");
  onTestFinished(async () => {
    browser.kill();
    await ended;
    servers.close();
    collector.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });

  const found = await Promise.race([
    once(collector, "request").then(async ([request]) => JSON.parse(await text(request))),
    ended.then(([code]) => ({ error: `Firefox ended with status ${code}.` })),
  ]);
  const { reference, histogram } = await createStudy({ steps: 1500 }).sample();
  expect(found).toEqual({ cutEdges: reference!.cutEdges, histogram, filled: true });
}, 240_000);
