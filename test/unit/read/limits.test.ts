import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { gzipSync, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "../../../src/engine/limits.js";
import { loadDataset } from "../../../src/engine/read/dataset/dataset.js";
import { gather } from "../../../src/engine/read/dataset/gather.js";
import { parseSettings } from "../../../src/engine/settings.js";
import { file, fixture, grid, IDS, refusal, zip } from "./support.js";

test("an archive that declares too many bytes is refused unopened, a workbook too", async () => {
  for (const path of ["data.csv", "xl/workbook.xml"]) {
    const bomb = zip("bomb.zip", { [path]: Uint8Array.from({ length: 1e6 }, (_, i) => i) });
    const bytes = Buffer.from(bomb.bytes);
    const entry = bytes.lastIndexOf("PK\x01\x02");
    // The entry is marked as stored, with a size far beyond the file's.
    bytes.writeUInt16LE(0, entry + 10);
    bytes.writeUInt32LE(LIMITS.unzippedBytes + 1, entry + 24);
    expect(await refusal({ units: grid(), table: file("bomb.zip", bytes) })).toMatch(
      /unzips to more than the limit/,
    );
  }
  const gzip = Buffer.from(gzipSync(new Uint8Array(1e6), { level: 0 }));
  gzip.writeUInt32LE(LIMITS.unzippedBytes + 1, gzip.length - 4);
  expect(await refusal({ units: file("bomb.gz", gzip) })).toMatch(/unzips to more than the limit/);
  expect(
    await refusal({ units: zip("outer.zip", { "inner.json": zip("", { "a.csv": "a" }).bytes }) }),
  ).toMatch(/archive within an archive/);
});

test("a small workbook with a cell in the far corner is refused", async () => {
  const parts = unzipSync(readFileSync(fixture("grid.xlsx")));
  const sheet = Buffer.from(parts["xl/worksheets/sheet1.xml"])
    .toString()
    .replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>');
  const table = zip("far.xlsx", { ...parts, "xl/worksheets/sheet1.xml": sheet });
  expect(await refusal({ units: grid(), table })).toMatch(/far.xlsx is larger than the limit/);
});

test("too many units, points or rows are refused", async () => {
  const nodes = Array.from({ length: LIMITS.units + 1 }, (_, id) => ({ id }));
  expect(await refusal({ units: { nodes, links: [] } })).toMatch(/100,001 units.*limit/);
  const rows = (count) => ({
    units: grid(),
    points: file("points.csv", "lon,lat\n" + "1,2\n".repeat(count)),
  });
  expect(await refusal(rows(LIMITS.points + 1))).toMatch(/250,001 points.*limit/);
  expect(await refusal(rows(3e6))).toMatch(/limit of 2,000,000 rows/);
});

test("plain formats need no extras, others ask for them, and the request is left as it was", async () => {
  const core = async (options) => {
    const request = await gather(parseSettings({ units: grid(), ...options }));
    const before = structuredClone(request);
    const outcome = await loadDataset(request).then(
      ({ units }) => units.ids,
      ({ name }) => name,
    );
    expect(request).toEqual(before);
    return outcome;
  };
  expect(await core({ state: "AL", plan: grid((i) => ({ GEOID: IDS[i], district: i % 2 })) })).toEqual(IDS);
  expect(
    await core({ units: { ...grid(), crs: { properties: { name: "urn:ogc:def:crs:EPSG::4269" } } } }),
  ).toEqual(IDS);
  for (const options of [
    { table: fixture("grid.xlsx") },
    { units: fixture("albers.json") },
    { plan: grid((i) => ({ district: i })) },
  ]) {
    expect(await core(options)).toBe("NeedsExtras");
  }
});

test("the core readers import no heavy library", async () => {
  const { metafile } = await build({
    entryPoints: ["dataset/dataset", "dataset/survey", "dataset/gather"].map(
      (name) => `src/engine/read/${name}.ts`,
    ),
    bundle: true,
    write: false,
    metafile: true,
    outdir: "unused",
    external: ["#states"],
  });
  expect(
    Object.keys(metafile.inputs).filter((path) =>
      /proj4|excel|apache-arrow|overlay|hyparquet|xmldom|togeojson|terraformer|lz4|sqlite|us-systems/.test(
        path,
      ),
    ),
  ).toEqual([]);
});
