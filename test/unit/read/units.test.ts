import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { topology } from "topojson-server";
import { describe, expect, test } from "vitest";
import {
  box,
  CENTRES,
  collection,
  file,
  fixture,
  grid,
  GRID_PAIRS,
  IDS,
  lines,
  load,
  pairs,
  PEOPLE,
  polygon,
  refusal,
  zip,
} from "./support.js";

const utm = unzipSync(readFileSync(fixture("utm.shp.zip")));
const moved = (move) =>
  collection(
    grid().features.map(({ properties, geometry }) => polygon(properties, geometry.coordinates[0].map(move))),
  );
const extra = (columns) => grid((i) => ({ GEOID: IDS[i], population: 1, ...columns(i) }));

describe("every form of the units measures the same", () => {
  test.each(
    Object.entries({
      TopoJSON: topology({ units: grid() }),
      "Z coordinates": moved(([x, y]) => [x, y, 120]),
      "coordinates as text": moved((position) => position.map(String)),
      "feature ids": collection(
        grid().features.map((f, i) => ({ ...f, id: IDS[i], properties: { POP20: PEOPLE[i] } })),
      ),
      "state and county codes": grid((i) => ({ STATEFP: 1, COUNTYFP: i + 1, pop: PEOPLE[i] })),
      "a feature on each line": file(
        "units.geojsonl",
        grid()
          .features.map((f) => JSON.stringify(f))
          .join("\n"),
      ),
      "GeoJSON that states its projection": fixture("albers.json"),
      "a state plane in feet, with Z": fixture("state-plane-feet.shp.zip"),
      "a zip with a folder and a Mac's leavings": zip("units.zip", {
        ...Object.fromEntries(
          Object.entries(utm).map(([path, bytes]) => [`maps/${path.toUpperCase()}`, bytes]),
        ),
        "__MACOSX/maps/._utm.shp": "junk",
        "maps/about.txt": "{ not data",
      }),
      "zipped GeoJSON": zip("units.zip", {
        "units.geojson": JSON.stringify(grid()),
        "offices.csv": "lon,lat\n1,2",
      }),
    }),
  )("%s", async (_, units) => {
    const [dataset, expected] = [await load({ units }), await load({ units: grid() })];
    expect([dataset.units.ids, [...dataset.units.population], pairs(dataset), dataset.warnings]).toEqual([
      IDS,
      PEOPLE,
      GRID_PAIRS,
      [],
    ]);
    dataset.units.centroids.forEach((x, i) => expect(x).toBeCloseTo(expected.units.centroids[i], 6));
  });
});

test("of several layers the finest is used, and the others are named", async () => {
  const state = collection([polygon({ population: 1 }, box(-87, 32, -86.25, 32.5))]);
  const { units, warnings } = await load({ units: topology({ state, counties: grid() }) });
  expect([units.ids, warnings]).toEqual([IDS, [expect.stringMatching(/counties.*not .*state/)]]);
});

test.each([
  [
    grid((i) => ({ GEOID: IDS[i % 5], NAME: `n${i}`, pop: 1 })),
    /duplicate id 01001 in column GEOID: feature 1 and feature 6/,
  ],
  [grid((i) => ({ GEOID: i === 3 ? null : IDS[i], pop: 1 })), /feature 4: the id in column GEOID is missing/],
  [moved(([x, y]) => [y, x]), /latitude and longitude swapped/],
  [moved(([x, y]) => [y, x - 20]), /latitude and longitude swapped/],
  [moved(([x]) => [x, 32]), /unit 01001: the polygon has no area/],
  [moved(([x]) => [x]), /unit 01001: a coordinate is not a pair of numbers/],
  [
    collection(grid().features.map((f, i) => (i === 1 ? { ...f, geometry: null } : f))),
    /unit 01002: there is no polygon/,
  ],
  [
    { ...moved(([x, y]) => [1e4 * x, 1e4 * y]), crs: { properties: { name: "EPSG:99999" } } },
    /"EPSG:99999".*not known.*WKT/,
  ],
  [
    file(
      "units.csv",
      lines("GEOID,pop", (id) => `${id},1`),
    ),
    /a table, with no shapes.*--table/,
  ],
  [file("units.shp", utm["grid.shp"]), /one part of a shapefile.*zip/],
  [zip("units.zip", { "grid.shp": utm["grid.shp"] }), /no \.dbf/],
  [
    zip("units.zip", { ...utm, "grid.shp": utm["grid.shp"].subarray(0, 300) }),
    /\.shp file of units.zip is cut short/,
  ],
  [file("units.json", JSON.stringify(grid()).slice(0, -9)), /units.json is not valid JSON/],
  [zip("study.zip", { "study.json": "{}" }), /--saved/],
])("wrong units are refused: %#", async (units, message) => {
  expect(await refusal({ units })).toMatch(message);
});

describe("islands", () => {
  const units = collection([
    ...grid().features,
    polygon({ GEOID: "01007", NAME: "Isle", population: 1 }, box(-86.2, 32.05, -86.1, 32.1)),
  ]);

  test("are named and joined to the nearest unit", async () => {
    const dataset = await load({ units });
    expect(pairs(dataset)).toContain("2-6");
    expect(dataset.warnings).toEqual([
      expect.stringMatching(/01007 \(Isle\) to 01003, 4.7 km away.*--links/),
    ]);
  });

  test.each([[file("links.csv", "note,from,to\nferry,1007,1001")], [[["01001", "01007"]]]])(
    "take the user's links instead",
    async (links) => {
      const dataset = await load({ units, links });
      expect([pairs(dataset), dataset.warnings]).toEqual([[...GRID_PAIRS, "0-6"].sort(), []]);
    },
  );

  test("a link to no unit is refused", async () => {
    expect(await refusal({ units, links: file("links.csv", "from,to\n01007,01009") })).toMatch(
      /row 2: no unit has the id "01009"/,
    );
  });
});

describe("graphs", () => {
  const nodes = CENTRES.slice(0, 3).map((centre, i) => ({
    id: IDS[i],
    population: 1,
    area: 4,
    boundary_perim: i === 1 ? 4 : 6,
    ...centre,
  }));
  const links = [0, 1].map((i) => ({ source: IDS[i], target: IDS[i + 1], shared_perim: 2 }));

  test("lengths in metres are used", async () => {
    const { units } = await load({ units: { graph: [["length_unit", "metre"]], nodes, links } });
    expect([[...units.area], [...units.perimeter], [...units.neighbours.border]]).toEqual([
      [4, 4, 4],
      [8, 8, 8],
      [2, 2],
    ]);
  });

  test("lengths that may be degrees are not, and Python's NaN is read", async () => {
    const text = JSON.stringify({
      nodes: nodes.map((node) => ({ ...node, name: "NaN", share: "?" })),
      edges: links,
    }).replaceAll('"?"', "NaN");
    const { units, warnings } = await load({ units: file("graph.json", text) });
    expect([units.area, units.perimeter, units.names[0]]).toEqual([null, null, "NaN"]);
    expect(warnings).toEqual([expect.stringMatching(/Polsby-Popper.*crossing rule/)]);
  });

  test("points go to the nearest centre, unless they are far away", async () => {
    const { points, warnings } = await load({
      units: { nodes, links },
      points: [
        [-86.9, 32.1],
        [-86.4, 32.2],
        [-93, 42],
      ],
    });
    expect([...points.unit]).toEqual([0, 2]);
    expect(warnings.join()).toMatch(/1 point outside.*nearest centre/);
  });

  test("without coordinates, islands and points are refused", async () => {
    const bare = nodes.map(({ id }) => ({ id, population: 1 }));
    expect(await refusal({ units: { nodes: bare, links: links.slice(0, 1) } })).toMatch(
      /islands.*01003.*--links/,
    );
    expect(await refusal({ units: { nodes: bare, links }, points: CENTRES })).toMatch(
      /neither shapes nor coordinates/,
    );
  });
});

describe("bundled states", () => {
  test("Iowa is the default, with its enacted plan and stand-in points", async () => {
    const { place, units, points, reference, warnings } = await load({});
    expect([place, units.ids.length, points.standIn, reference.districts.length, warnings]).toEqual([
      "Iowa",
      99,
      true,
      4,
      [],
    ]);
    expect(units.population.reduce((p, q) => p + q)).toBe(3_190_369);
    expect((await load({ plan: "none" })).reference).toBeNull();
  });

  test("a state without a population names the census table, and takes it", async () => {
    expect(await refusal({ state: "DE" })).toMatch(/Delaware.*P1.*2020.*counties.*--table/);
    expect([...(await load({ state: "DE" }, { needPopulation: false })).units.population]).toEqual([0, 0, 0]);
    const table = [5, 3, 1].map((county) => ({ GEO_ID: `0500000US1000${county}`, P1_001N: county }));
    expect([...(await load({ state: "DE", table })).units.population]).toEqual([1, 3, 5]);
  });

  test("with the user's units, the state gives its points and keeps its own units", async () => {
    const units = collection([
      ...grid().features,
      polygon({ GEOID: "19001", population: 1 }, box(-94, 41, -93, 42)),
    ]);
    const dataset = await load({ state: "AL", units });
    expect([dataset.units.ids, dataset.points.standIn, dataset.place]).toEqual([IDS, true, null]);
    expect(dataset.warnings[0]).toMatch(/several states.*6 units in Alabama/);
    expect((await load({ units: grid() })).points).toBeNull();
  });
});

test.each([
  ["tracts", (i) => `1900${i < 2 ? 1 : 3}96010${i}`],
  ["block groups that lost a zero", (i) => Number(`0500${i < 2 ? 1 : 3}480100${i}`)],
])("counties are taken from the ids of %s", async (_, id) => {
  const { regions } = await load({ units: grid((i) => ({ GEOID: id(i), pop: 1 })), regions: "county" });
  expect(regions).toEqual({ column: "county", region: Int32Array.of(0, 0, 1, 1, 1, 1), count: 2 });
});

test.each([
  [
    ["rep", "dem"],
    ["dem", "rep"],
  ],
  [
    ["G20PREDBID", "G20PRERTRU", "G20PRELJOR"],
    ["G20PREDBID", "G20PRERTRU"],
  ],
  [
    ["E_20_PRES_Dem", "E_20_PRES_Rep", "E_20_PRES_Total"],
    ["E_20_PRES_Dem", "E_20_PRES_Rep"],
  ],
  [["PRES16D", "PRES16R", "SEN16D", "SEN16R"], undefined],
  [["demolished", "reported"], undefined],
])("votes among %j", async (names, expected) => {
  const { votes } = await load({ units: extra(() => Object.fromEntries(names.map((name) => [name, 10]))) });
  expect(votes?.columns).toEqual(expected);
});

test("named votes are read in the order given, and must be counts", async () => {
  const units = extra((i) => ({ red: i, blue: 9, broken: i ? 1 : "n/a" }));
  expect([...(await load({ units, votes: "RED, blue" })).votes.first]).toEqual([0, 1, 2, 3, 4, 5]);
  expect(await refusal({ units, votes: "red,broken" })).toMatch(
    /unit 01001: the count of votes in column broken/,
  );
});

test("borders with gaps too wide to mend are a warning that says how many", async () => {
  // Two of the three equal borders in this row are 5 m wide.
  const cells = [box(0, 0, 1, 1), box(1, 0, 2, 1), box(2.00005, 0, 3, 1), box(3.00005, 0, 4, 1)];
  const units = collection(cells.map((ring, id) => polygon({ id, population: 1 }, ring)));
  const { warnings } = await load({ units });
  const [, share] = /about (\d+)% of the borders between units have gaps .* snap/.exec(warnings[0]);
  expect(Math.abs(Number(share) - 67)).toBeLessThan(3);
});

test("units of one state are refused with the code of another", async () => {
  expect(await refusal({ state: "GA", units: grid() })).toMatch(
    /no unit in Georgia: .* start with 01, not 13/,
  );
});
