import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { LIMITS } from "../../../src/engine/limits.js";
import { gather, readInput } from "../../../src/engine/read/dataset/gather.js";
import { parseSettings } from "../../../src/engine/settings.js";

const text = "id,district\na,1\n";
const bytes = new TextEncoder().encode(text);
const folder = mkdtempSync(join(tmpdir(), "gather-"));
const path = join(folder, "my plan.csv");
writeFileSync(path, text);
const server = createServer(({ url }, response) => {
  if (url === "/slow") return;
  if (url === "/hang-up") return response.destroy();
  if (url === "/huge") return response.writeHead(200, { "content-length": LIMITS.bytes + 1 }).write("x");
  response.writeHead(url === "/missing" ? 404 : 200).end(url === "/page" ? "<!DOCTYPE html><p>Hello" : text);
});
const url = (path) => `http://127.0.0.1:${server.address().port}/${path}`;

beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(folder, { recursive: true });
});

test("every kind of input gives the file's name and bytes", async () => {
  const attachment = {
    name: "./data/my plan.csv",
    url: async () => "",
    arrayBuffer: async () => bytes.buffer,
  };
  const named = [
    path,
    pathToFileURL(path),
    url("my%20plan.csv?v=2"),
    new URL(url("my plan.csv")),
    new File([text], "my plan.csv"),
    attachment,
    Promise.resolve(attachment),
    { name: "my plan.csv", bytes },
  ];
  for (const input of named) expect(await readInput(input, "plan")).toEqual({ name: "my plan.csv", bytes });
  for (const input of [
    bytes,
    bytes.buffer,
    new Blob([text]),
    text,
    `data:text/csv,${encodeURIComponent(text)}`,
  ]) {
    expect(await readInput(input, "plan")).toEqual({ name: "The plan data", bytes });
  }
});

test("what cannot be read is refused with its cause", async () => {
  writeFileSync(join(folder, "empty.csv"), "");
  writeFileSync(join(folder, "huge.csv"), "");
  truncateSync(join(folder, "huge.csv"), LIMITS.bytes + 1);
  const circular = { self: {} };
  circular.self = circular;
  for (const [input, message] of [
    [join(folder, "absent.csv"), /absent.csv does not exist.*--units/],
    [folder, /is a folder/],
    [join(folder, "empty.csv"), /empty.csv is empty/],
    [join(folder, "huge.csv"), /limit of 500 MB/],
    [url("huge"), /limit of 500 MB/],
    [url("missing"), /404/],
    [url("page"), /a web page, not data/],
    [url("hang-up"), /CORS/],
    [circular, /refers to itself/],
    [Promise.resolve(undefined), /holds no data/],
  ]) {
    await expect(readInput(input, "units")).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  }
});

test("a download can be cancelled", async () => {
  const controller = new AbortController();
  const reading = readInput(url("slow"), "units", controller.signal);
  controller.abort();
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
});

test("a plan or a start is a column unless it is, or looks like, a file", async () => {
  expect(await gather(parseSettings({ units: bytes, plan: "cd.2020", start: "KMeans" }))).toMatchObject({
    state: null,
    plan: "cd.2020",
    start: null,
  });
  expect(await gather(parseSettings({ units: bytes, plan: "LICENSE", start: path }))).toMatchObject({
    plan: { name: "LICENSE" },
    start: { bytes },
  });
  await expect(gather(parseSettings({ units: bytes, plan: "absent.csv" }))).rejects.toThrow(/does not exist/);
});
