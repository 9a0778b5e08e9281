import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadState } from "../../../src/engine/bundled/load.js";
import { usualCache } from "../../../src/engine/census/folders.js";
import { obtainSources } from "../../../src/engine/census/obtain.js";
import { readPeople } from "../../../src/engine/census/people.js";
import { proxyFor } from "../../../src/engine/census/proxy.js";
import { FILES, mirror, PATHS, scratch } from "../../support/mirror.js";

const NAMES = Object.values(PATHS).map((path) => basename(path));
const patience = { pauses: [1, 1], silence: 60_000 };

async function obtain(source, cache, more = {}) {
  const news = [];
  const access = { source, cache, patience, tell: (item) => news.push(item), ...more };
  const { shapes, people, plan } = await obtainSources(await loadState("RI"), "tract", "congress", access);
  expect([shapes, people, plan.file].map(({ bytes }) => bytes)).toEqual(
    Object.values(PATHS).map((path) => FILES[path]),
  );
  return news;
}

const troubles = (news) => news.filter(({ kind }) => kind === "trouble").map(({ message }) => message);

test("files come from the Bureau's paths once, with their sizes, and then from the cache alone", async () => {
  const [{ source, asked, close }, cache] = [await mirror(), join(scratch(), "new")];
  const news = await obtain(source, cache);
  expect(asked.toSorted()).toEqual(Object.values(PATHS).sort());
  const size = FILES[PATHS.people].length;
  expect(news).toContainEqual({
    kind: "progress",
    file: NAMES[1],
    from: source,
    received: size,
    total: size,
  });
  await close();
  expect(await obtain(source, cache)).toEqual([]);
});

test("two runs share a cache", async () => {
  const [{ source }, cache] = [await mirror(), scratch()];
  await Promise.all([obtain(source, cache), obtain(`${source}/`, cache)]);
  expect(readdirSync(cache).sort()).toEqual(NAMES.toSorted());
});

const PAGE = "<!DOCTYPE html><title>Request Rejected</title>";
const FAULTS = {
  "a busy server": (response) => response.writeHead(503).end(),
  "a dropped connection": (response) => response.destroy(),
  "a page with status 200": (response) => response.end(PAGE),
  "less than its stated length": (response, bytes) =>
    response.setHeader("Content-Length", bytes.length).write(bytes.subarray(0, 99), () => response.destroy()),
  "a part that passes for whole": (response, bytes) => response.end(bytes.subarray(0, -5)),
};

test.each(Object.entries(FAULTS))("%s is tried again, and nothing of it is kept", async (_, fail) => {
  const passing = await mirror((path, response, nth) => nth < 3 && (fail(response, FILES[path]), true));
  expect(troubles(await obtain(passing.source, scratch()))).toHaveLength(6);

  const lasting = await mirror(
    (path, response) => path !== PATHS.congress && (fail(response, FILES[path]), true),
  );
  const cache = scratch();
  await expect(obtain(lasting.source, cache)).rejects.toThrow(
    `from https://www2.census.gov${PATHS.tracts} and https://www2.census.gov${PATHS.people} and put them in ${cache}`,
  );
  expect(readdirSync(cache)).toEqual([NAMES[2]]);
});

test("a silent server times out, a missing file is not tried again, and a run can be stopped", async () => {
  const silent = await mirror(() => true);
  const hasty = { patience: { pauses: [], silence: 50 } };
  await expect(obtain(silent.source, scratch(), hasty)).rejects.toThrow("nothing came for 0.05 s");
  await expect(obtain(silent.source, scratch(), { signal: AbortSignal.timeout(20) })).rejects.toThrow(
    /abort/,
  );
  const empty = await mirror(undefined, {});
  await expect(obtain(empty.source, scratch())).rejects.toThrow(/cd119.zip is not in the cache.*said 404/);
  expect(new Set(empty.asked).size).toBe(empty.asked.length);
});

test("redirects are followed but not for ever, and a mirror may be flat and compress", async () => {
  const flat = await mirror((path, response) => {
    const bytes = FILES[Object.values(PATHS).find((own) => `/${basename(own)}` === path)];
    return !!bytes && !!response.setHeader("Content-Encoding", "gzip").end(gzipSync(bytes));
  }, {});
  await obtain(flat.source, scratch());
  const moved = await mirror(
    (path, response) => !!response.writeHead(301, { Location: `${flat.source}/${basename(path)}` }).end(),
  );
  await obtain(moved.source, scratch());
  const circle = await mirror((path, response) => !!response.writeHead(302, { Location: path }).end());
  await expect(obtain(circle.source, scratch())).rejects.toThrow("redirects without end");
});

test("a folder holds the files at any depth, a damaged copy is replaced, and a cache that cannot be written is no obstacle", async () => {
  const [source, cache] = [scratch(), scratch()];
  Object.values(PATHS).forEach((path, depth) => {
    const folder = join(source, ...Array(depth).fill("deeper"));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, basename(path)), FILES[path]);
  });
  writeFileSync(join(cache, NAMES[0]), FILES[PATHS.tracts].with(80, ~FILES[PATHS.tracts][80]));
  expect(troubles(await obtain(source, cache))).toEqual([
    expect.stringContaining("copy in the cache is not used"),
  ]);
  expect(new Uint8Array(readFileSync(join(cache, NAMES[0])))).toEqual(FILES[PATHS.tracts]);
  expect(troubles(await obtain(source, join(cache, NAMES[0], "in-a-file")))[0]).toContain("cannot be kept");
  await expect(obtain(join(source, "typo"), scratch())).rejects.toThrow("there is no such folder");
});

test("requests go through the proxy that the environment names", async () => {
  const [proxy, origin] = [await mirror(), await mirror()];
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("http_proxy", proxy.source).stubEnv("no_proxy", "example.org");
  await obtain(origin.source, scratch());
  expect([proxy.asked.toSorted(), origin.asked]).toEqual([
    Object.values(PATHS)
      .map((path) => origin.source + path)
      .sort(),
    [],
  ]);
  vi.stubEnv("no_proxy", "example.org, 127.0.0.1");
  await obtain(origin.source, scratch());
  expect([proxy.asked.length, origin.asked.length]).toEqual([3, 3]);
});

test.each([
  [{ HTTPS_PROXY: "p:3128" }, "http://p:3128"],
  [{ https_proxy: "http://a", HTTPS_PROXY: "http://b" }, "http://a"],
  [{ HTTP_PROXY: "http://p" }, null],
  [{ ALL_PROXY: "http://p", NO_PROXY: "ample.org,data.example.org:8080" }, "http://p"],
  ...["*", "example.org", ".EXAMPLE.org", "*.example.org", "x data.example.org:443"].map((NO_PROXY) => [
    { HTTPS_PROXY: "p", NO_PROXY },
    null,
  ]),
])("the proxy under %j is %s", (environment, proxy) => {
  expect(proxyFor(new URL("https://data.example.org/a"), environment)).toBe(proxy);
});

test("the cache is where each platform keeps one", () => {
  expect(usualCache({ platform: "linux", env: { XDG_CACHE_HOME: "/c" } })).toBe(
    join("/c", "traveling-mailman"),
  );
  expect(usualCache({ platform: "darwin", env: {} })).toContain(join("Library", "Caches"));
  expect(usualCache({ platform: "win32", env: { LOCALAPPDATA: "L" } })).toBe(
    join("L", "traveling-mailman", "Cache"),
  );
});

test("the table of counties is read whatever its names are encoded in, and as a spreadsheet saves it", () => {
  const rows = (text, encoding) => [...readPeople({ name: "t", bytes: Buffer.from(text, encoding) }, "06")];
  const header = "STATEFP,COUNTYFP,COUNAME,STNAME,POPULATION,LATITUDE,LONGITUDE";
  const expected = [["06013", { people: 7, longitude: -106.5, latitude: 32.25 }]];
  expect(rows(`${header}\n06,013,Doña Ana,X,7,+32.25,-106.5\n60,010,Y,Z,1,+1.0,+1.0`, "latin1")).toEqual(
    expected,
  );
  expect(rows(`\ufeff${header}\r\n"6","13","Ana, Doña",X,7,32.25,-106.5\r\n\r\n`, "utf8")).toEqual(expected);
  expect(() => rows(`${header}\n06,013,A,X,,+32.25,-106.5\n`, "utf8")).toThrow("damaged in row 2");
  expect(() => rows(`${header}\n06,013,A,X,7,+32.25,\n`, "utf8")).toThrow("damaged in row 2");
  expect(() => rows(`${header}\n01,013,A,X,1,+32.25,-106.5\n`, "utf8")).toThrow("no row for the state");
});
