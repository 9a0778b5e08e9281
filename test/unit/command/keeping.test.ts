import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, linkSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, useCommand } from "../../support/command.js";
import { town } from "../../support/town.js";

const { run, json, path } = useCommand();
const { units } = town();
writeFileSync(path("units.geojson"), JSON.stringify(units));
const TOWN = "--units units.geojson --plan side --tolerance 0.13";
const start = (line, stdio) => spawn(process.execPath, [CLI, ...line.split(" ")], { cwd: path(), stdio });

test("a plan's file is not written over, under any option or name", async () => {
  await json(`score ${TOWN} --out bare.csv`);
  const annotated = readFileSync(path("bare.csv"), "utf8").replace(/(\r?\n)/g, ",note$1");
  writeFileSync(path("p.csv"), annotated);
  linkSync(path("p.csv"), path("same.csv"));
  for (const line of ["score --pick p.csv --out same.csv", "optimize --steps 50 --start p.csv --out p.csv"]) {
    expect(await run(`${line} ${TOWN}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/overwritten/),
    });
  }
  expect(readFileSync(path("p.csv"), "utf8")).toBe(annotated);
  // It holds nothing but the plan, which its successor improves on.
  expect((await run(`optimize ${TOWN} --steps 50 --start bare.csv --out bare.csv`)).status).toBe(0);
});

test("--out is written though both pipes have closed", async () => {
  const child = start(`sample ${TOWN} --steps 2000 --out piped.csv`, "pipe");
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "close"))[0]).toBe(0);
  expect(existsSync(path("piped.csv"))).toBe(true);
});

test.runIf(existsSync("/dev/full"))("--out is written though the report meets a full disk", async () => {
  const child = start(`score ${TOWN} --out full.csv`, ["ignore", openSync("/dev/full", "w"), "pipe"]);
  let said = "";
  child.stderr.on("data", (text) => (said += text));
  expect((await once(child, "close"))[0]).toBe(2);
  expect(said).toMatch(/error: The report cannot be printed: the disk is full/);
  expect(existsSync(path("full.csv"))).toBe(true);
});

test("a repeated file is refused, and a repeated number is told of", async () => {
  expect(await run(`score ${TOWN} --plan other`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--plan is given twice, as side and as other/),
  });
  expect(await run(`score ${TOWN} --tolerance 0.2`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/--tolerance is given twice.*last is used/),
  });
});

test.runIf(process.platform !== "win32")("Ctrl-C ends with a report that --continue carries on", async () => {
  const line = `sample ${TOWN} --method flip --chains 1 --burn-in 0 --steps 1e12 --out run.mailman --json`;
  const child = start(line, "pipe");
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  child.stderr.on("data", (text) => /sample \[/.test(text) && !child.killed && child.kill("SIGINT"));
  expect((await once(child, "close"))[0]).toBe(130);
  const stopped = JSON.parse(printed);
  expect(stopped.stopped).toBe("request");

  const later = await json("sample --continue run.mailman --time-limit 0.3");
  expect(later.stopped).toBe("time");
  expect(later.samples).toBeGreaterThan(stopped.samples);
  expect((await run("sample --continue run.mailman --seed 9")).stderr).toMatch(/cannot be continued/);
});
