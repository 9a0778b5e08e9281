import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tableFromIPC } from "apache-arrow";
import { csvParse, csvParseRows } from "d3-dsv";
import { expect, test } from "vitest";
import { configure, createStudy } from "../../../src/engine/index.js";
import { lineGraph } from "../../support/problems.js";
import { town } from "../../support/town.js";

configure({ workers: 0 });

const text = (bytes) => new TextDecoder().decode(bytes);
const read = async (study, format, options?) => text(await study.export(format, options));

const AWKWARD = ["=1+1", "+A", "-B", "@C", "'=D", 'E "e"', "F,f", "G;g", "Doña Ana", "007", "<b>"];

test("a plan's names are inert in a spreadsheet, and are read back as they were", async () => {
  const options = town((column, row) => ({
    id: AWKWARD[4 * row + column] ?? `u${row}${column}`,
    side: column < 2 ? "=SUM(A1)" : "01",
  }));
  const study = createStudy(options);
  const bytes = await study.export("plan.csv");
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  const [header, ...rows] = csvParseRows(text(bytes));
  expect(header).toEqual(["id", "district"]);
  expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  expect(rows).toContainEqual(["'=1+1", "'=SUM(A1)"]);

  const { districts, assignment } = await study.plan();
  expect(await createStudy({ ...options, plan: bytes }).plan()).toMatchObject({ districts, assignment });
});

test("the network flags the links that cross the border, alike in every format", async () => {
  const study = createStudy(town());
  const { features } = JSON.parse(await read(study, "network.geojson"));
  expect(features).toHaveLength(24);
  for (const { geometry, properties } of features) {
    const [a, b] = geometry.coordinates;
    expect(properties.cut).toBe(a[0] < -94.8 !== b[0] < -94.8);
  }
  const rows = features.map((feature) => feature.properties);
  expect(rows.filter((row) => row.cut)).toHaveLength(4);
  expect([...tableFromIPC(await study.export("network.arrow"))].map((row) => row.toJSON())).toEqual(rows);
  const parsed = csvParse(await read(study, "network.csv"), (row) => ({
    ...row,
    length: +row.length,
    cut: row.cut === "true",
  }));
  expect([...parsed]).toEqual(rows);
});

test("stand-in points are labelled in the files that hold them", async () => {
  const study = createStudy();
  for (const layer of ["network", "points"] as const)
    expect((await study.geojson(layer)).features[0].properties.standIn).toMatch(/stand-in/);
});

test("districts are dissolved, and wind as RFC 7946 asks", async () => {
  const { features } = JSON.parse(await read(createStudy(town()), "plan.geojson"));
  expect(features.map(({ properties }) => [properties.district, properties.population])).toEqual([
    ["east", 800],
    ["west", 800],
  ]);
  for (const { geometry } of features) {
    expect(geometry.coordinates).toHaveLength(1);
    const [ring] = geometry.coordinates;
    const twiceArea = ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0);
    expect(twiceArea / 2).toBeCloseTo(0.2 * 0.4, 8);
  }
});

test.skipIf(spawnSync("ogrinfo", ["--version"]).error)(
  "GDAL reads the GeoJSON, with names as text",
  async () => {
    const study = createStudy(town((column) => ({ side: column < 2 ? "01" : "02" })));
    const folder = mkdtempSync(join(tmpdir(), "mailman-"));
    const info = async (format, ...flags) => {
      writeFileSync(join(folder, format), await study.export(format));
      return execFileSync("ogrinfo", ["-ro", "-al", ...flags, join(folder, format)], { encoding: "utf8" });
    };
    try {
      const districts = await info("plan.geojson");
      expect(districts).toContain("Feature Count: 2");
      expect(districts).toContain("district (String) = 01");
      const cut = await info("network.geojson", "-where", "cut = 1");
      expect(cut).toContain("Feature Count: 4");
      expect(cut).toContain("Geometry: Line String");
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);

test("the graph has GerryChain's attributes, and scores the same when it is read back", async () => {
  const study = createStudy(town());
  const graph = JSON.parse(await read(study, "graph.json"));
  expect(graph.adjacency.flat()).toHaveLength(2 * 24);
  expect(graph.nodes.filter((node) => node.boundary_node)).toHaveLength(12);
  // A tenth of a degree of latitude at 41° north.
  expect(graph.adjacency[0].find(({ id }) => id === "u0001").shared_perim).toBeCloseTo(11_105.5, -1);

  const [before, after] = [
    await study.score(),
    await createStudy({ units: graph, plan: "district" }).score(),
  ];
  expect(after.adjacencyCutEdges).toBe(4);
  expect(after.lowestPolsbyPopper).toBeCloseTo(before.lowestPolsbyPopper, 9);
});

test("a graph with no coordinates still gives its plan and its links", async () => {
  const units = lineGraph([5, 5, 5, 5]);
  units.nodes.forEach((node, i) => Object.assign(node, { half: i < 2 ? "A" : "B" }));
  const study = createStudy({ units, plan: "half" });
  expect(await read(study, "plan.csv")).toBe("id,district\n0,A\n1,A\n2,B\n3,B\n");
  const { features } = await study.geojson("network");
  expect(features.map(({ geometry, properties }) => [geometry, properties.cut])).toEqual([
    [null, false],
    [null, true],
    [null, false],
  ]);
  await expect(study.geojson("districts")).rejects.toThrow(/no shapes/);
});

test("the samples are every step after the burn-in, though memory keeps fewer", async () => {
  const study = createStudy({ ...town(), method: "flip", chains: 2, steps: 40_100, burnIn: 100 });
  await expect(study.export("samples.csv")).rejects.toThrow(/No plans have been sampled/);
  const { histogram } = await study.sample();
  expect(study.tables.samples.numRows).toBeLessThan(80_000);

  const table = tableFromIPC(await study.export("samples.arrow"));
  const cuts = [...table.getChild("cutEdges").toArray()];
  expect(cuts).toHaveLength(80_000);
  for (const { cutEdges, count } of histogram) expect(cuts.filter((x) => x === cutEdges)).toHaveLength(count);
  expect(csvParse(await read(study, "samples.csv"), (row) => +row.cutEdges).join()).toBe(cuts.join());

  const { chain, step, cutEdges, largestDeviation } = table.get(61_233);
  expect(await study.score({ chain, step })).toMatchObject({ cutEdges, largestDeviation });
});

test("a state with no population gives no graph", async () => {
  await expect(createStudy({ state: "RI" }).export("graph.json")).rejects.toThrow(/No population/);
});

test("an unknown format is refused with the known ones", async () => {
  await expect(createStudy(town()).export("plan.shp" as never)).rejects.toThrow(
    /no format "plan.shp".*plan\.csv/,
  );
});
