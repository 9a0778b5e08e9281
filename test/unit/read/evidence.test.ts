/** Columns are chosen by their values as well as their names, and a choice that would change a figure is asked for. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { censusIds } from "../../../src/engine/read/meaning/census-ids.js";
import { formerIds } from "../../../src/engine/read/meaning/former-ids.js";
import { box, CENTRES, collection, file, grid, labels, load, PEOPLE, polygon, refusal } from "./support.js";

const TRACTS = [1, 2, 3, 4, 5, 6].map((i) => `0100102${i}100`);
const SHUFFLED = [3, 0, 5, 1, 4, 2];
const rows = (name, header, line, order = [0, 1, 2, 3, 4, 5]) =>
  file(name, [header, ...order.map(line)].join("\n"));
const tracts = (more: (i: number) => object = () => ({})) => grid((i) => ({ GEOID: TRACTS[i], ...more(i) }));
const people = async (options) => [...(await load(options)).units.population];
const south = (i) => 1 + Math.floor(i / 3);
const west = (i) => (i % 3 === 0 ? 1 : 2);

describe("ids and joins", () => {
  const numbered = grid((i) => ({ OBJECTID: i + 1, TRACT_GEOID: TRACTS[i] }));

  test("whatever the order and the names, a row number never beats real ids", async () => {
    const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
    const names = [
      fc.constantFrom("OBJECTID", "FID", "id"),
      fc.constantFrom("TRACT_GEOID", "GEOID", "ct"),
    ] as const;
    await fc.assert(
      fc.asyncProperty(order, ...names, names[1], async (order, number, ours, theirs) => {
        const units = grid((i) => ({ [number]: i + 1, [ours]: TRACTS[i] }));
        const table = rows(
          "t.csv",
          `${number},${theirs},pop`,
          (i, n) => `${n + 1},${TRACTS[i]},${PEOPLE[i]}`,
          order,
        );
        expect(await people({ units, table })).toEqual(PEOPLE);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test.each([
    ["lack a unit", (i) => (i ? TRACTS[i] : "01001099900"), /no row for 1 unit: 01001021100/],
    ["are another county's", (i) => TRACTS[i].replace("001", "003"), /No id in t.csv matches/],
  ])("row numbers do not stand in for ids that %s", async (_, id, message) => {
    const table = rows("t.csv", "OBJECTID,GEOID,pop", (i, n) => `${n + 1},${id(i)},1`, SHUFFLED);
    expect(await refusal({ units: numbered, table })).toMatch(message);
  });

  test("a row number that is the only key is used, with a warning", async () => {
    const table = rows("t.csv", "OBJECTID,pop", (i) => `${i + 1},${PEOPLE[i]}`);
    const { units, warnings, recognised } = await load({ units: numbered, table });
    expect([[...units.population], warnings]).toEqual([
      PEOPLE,
      [expect.stringMatching(/OBJECTID, a row number/)],
    ]);
    expect(recognised[1].used).toEqual({ tableId: "OBJECTID", joinedTo: "OBJECTID", population: "pop" });
  });

  test("names beat a count of the rows", async () => {
    const names = ["Lee", "Clay", "Dale", "Hale", "Pike", "Bibb"];
    const units = grid((i) => ({ id: i + 1, NAME: names[i] }));
    const table = rows(
      "t.csv",
      "id,County,pop",
      (i, n) => `${n + 1},${names[i]} County,${PEOPLE[i]}`,
      SHUFFLED,
    );
    expect(await people({ units, table })).toEqual(PEOPLE);
  });

  test("two keys that disagree are refused, and either can be chosen", async () => {
    const units = grid((i) => ({ ID: i + 1, PCTNUM: SHUFFLED[i] + 1 }));
    const table = rows("t.csv", "ID,PCTNUM,pop", (i) => `${i + 1},${i + 1},${10 * (i + 1)}`);
    expect(await refusal({ units, table })).toMatch(/ID = ID, or PCTNUM = PCTNUM.*--table-id/);
    expect(await people({ units, table, tableId: "ID" })).toEqual([10, 20, 30, 40, 50, 60]);
    expect(await people({ units, table, tableId: "PCTNUM" })).toEqual([40, 10, 60, 20, 50, 30]);
  });

  test("plans and links that know the units by their row numbers still find them", async () => {
    const units = grid((i) => ({ ct: TRACTS[SHUFFLED[i]], pop: 1, side: south(i) }));
    const dataset = await load({
      units,
      plan: rows("plan.csv", "id,district", (i) => `${i + 1},${south(i)}`),
    });
    expect([dataset.units.ids, labels(dataset.reference)]).toEqual([
      TRACTS,
      dataset.units.columns.side.map(String),
    ]);
    expect(formerIds(dataset.units)).toContainEqual({ ids: [..."123456"], units: SHUFFLED });
  });

  test.each([
    ["tract,block", (i) => ["020100", `100${i}`]],
    ["tract,block group", (i) => ["020100", `${i + 1}`]],
    ["voting district", (i) => [`00A00${i}`]],
    ["county subdivision", (i) => [`9017${i}`]],
  ])("the census API's state,county,%s make an id", async (names, parts) => {
    const units = grid((i) => ({ GEOID20: `01001${parts(i).join("")}` }));
    const table = [
      ["P1_001N", "state", "county", ...names.split(",")],
      ...SHUFFLED.map((i) => [`${PEOPLE[i]}`, "01", "001", ...parts(i)]),
    ];
    expect(await people({ units, table })).toEqual(PEOPLE);
  });

  test.each([
    ["Vermont's towns among its tracts", ["5000100325", "50001960100"], ["50", "50"]],
    ["Massachusetts's towns alone", ["2501701605", "2501702130"], ["25", "25"]],
    ["Kentucky's subdivisions, which could be Alaska's tracts", ["2100190008", "2123990120"], ["21", "21"]],
    ["Alaska's tracts without their zero", ["2013000100", "2290000400"], ["02", "02"]],
    ["Alabama's without it, beside Delaware's", ["1001020100", "10001040100"], ["01", "10"]],
    ["Connecticut's towns and tracts, both without it", ["900104720", "9001010101"], ["09", "09"]],
  ])("%s", (_, ids, states) => expect(censusIds(ids).ids.map((id) => id.slice(0, 2))).toEqual(states));
});

describe("the population", () => {
  const old = tracts((i) => ({ POP10: PEOPLE[i] + 7 }));
  const table = (header, cell = (i): unknown => PEOPLE[i], name = "t.csv") =>
    rows(name, `GEOID,${header}`, (i) => `${TRACTS[i]},${cell(i)}`);

  test.each(["B01001_001E", "U7B001", "Población"])(
    "a table's %s comes before the units' own",
    async (name) => expect(await people({ units: old, table: table(name) })).toEqual(PEOPLE),
  );

  test.each(["value", "adjusted_pop", "n", "current", "acs2018", "B02001_001E"])(
    "a table's %s might, and is asked about",
    async (name) => {
      expect(await refusal({ units: old, table: table(name) })).toMatch(
        new RegExp(`POP10 \\(1,231,929\\).*${name} \\(1,231,887\\).*--population`),
      );
      expect(await people({ units: old, table: table(name), population: name })).toEqual(PEOPLE);
    },
  );

  test("a table of votes is welcome, and one that adds nothing is named", async () => {
    const votes = await load({ units: old, table: table("dem,rep", (i) => `${PEOPLE[i]},${PEOPLE[i]}`) });
    expect([votes.votes.columns, votes.warnings]).toEqual([["dem", "rep"], []]);
    const named = await load({
      units: old,
      table: table("Biden,Trump", (i) => `${PEOPLE[i] >> 1},${PEOPLE[i] >> 2}`),
    });
    expect(named.recognised[0].used.population).toBe("POP10");
    const { warnings } = await load({ units: old, table: table("VAP") });
    expect(warnings).toEqual([expect.stringMatching(/No figure depends on t.csv.*VAP/)]);
  });

  test.each([
    [["POP10", "POP20"], "POP20"],
    [["POP2000", "POP2010"], "POP2010"],
    [["POPESTIMATE2023", "P0010001"], "P0010001"],
  ])("of %j, the year decides, aloud", async ([first, second], expected) => {
    const { recognised, warnings } = await load({ units: tracts(() => ({ [first]: 5, [second]: 6 })) });
    expect([recognised[0].used.population, warnings]).toEqual([
      expected,
      [expect.stringContaining(`not ${first}`)],
    ]);
  });

  test("where the year does not, the census total may, and otherwise the user must", async () => {
    expect(await refusal({ units: tracts(() => ({ TOTPOP: 5, TOTPOP20: 6 })) })).toMatch(
      /TOTPOP \(30\) and TOTPOP20 \(36\).*--population/,
    );
    const alabama = [5_024_274, 1, 1, 1, 1, 1];
    expect(await people({ units: tracts((i) => ({ TOTPOP: 5, TOTPOP20: alabama[i] })) })).toEqual(alabama);
    expect(await people({ units: tracts((i) => ({ size: 5, heads: alabama[i] })) })).toEqual(alabama);
  });

  test("a column that only has the name is passed over", async () =>
    expect(
      await people({ units: tracts((i) => ({ population: "rural", pop: 0, TOTPOP: PEOPLE[i] })) }),
    ).toEqual(PEOPLE));

  test("a nested one is found", async () =>
    expect(
      await people({
        units: tracts((i) => ({ hispanic: { population: 1 }, census: { population: PEOPLE[i] } })),
      }),
    ).toEqual(PEOPLE));

  test("several tables are all joined, and two populations are told apart by their files", async () => {
    const votes = table("dem,rep", () => "3,4", "votes.csv");
    const dataset = await load({ units: old, table: [table("pop"), votes] });
    expect([[...dataset.units.population], dataset.votes.second[0]]).toEqual([PEOPLE, 4]);
    const both = [table("pop", () => 9, "a.csv"), table("pop", undefined, "b.csv")];
    expect(await refusal({ units: old, table: both })).toMatch(/pop \(a.csv\) \(54\) and pop \(b.csv\)/);
    expect(await refusal({ units: old, table: both, population: "pop" })).toMatch(
      /Several tables have a column pop/,
    );
    expect(await people({ units: old, table: both, population: "pop (b.csv)" })).toEqual(PEOPLE);
  });
});

describe("districts", () => {
  const units = tracts((i) => ({ pop: PEOPLE[i], PCT: SHUFFLED[i] + 1, ID: i + 1 }));
  const plan = (header, cells) => rows("plan.csv", `GEOID,${header}`, (i) => `${TRACTS[i]},${cells(i)}`);
  const districts = async (options) => labels((await load({ units, ...options })).reference).join("");

  test.each(["districtr", "New District", "CD", "remedy"])(
    "DISTRICT beside a different %s is asked about",
    async (name) => {
      const given = plan(`DISTRICT,${name}`, (i) => [west(i), south(i)]);
      expect(await refusal({ units, plan: given })).toMatch(
        new RegExp(`DISTRICT and ${name}.*--plan-district`),
      );
      expect(await districts({ plan: given, planDistrict: name })).toBe("111222");
    },
  );

  test.each([
    ["district,District Name", (i) => [south(i), "NS"[south(i) - 1]]],
    ["old_district,district", (i) => [west(i), south(i)]],
    ["plan,district", (i) => ["C2193", south(i)]],
    ["county,side", (i) => [`c${west(i)}`, south(i)]],
  ])("among %s there is no doubt", async (header, cells) =>
    expect(await districts({ plan: plan(header, cells) })).toBe("111222"),
  );

  test("Districtr's plan is matched by the column that it names, and numbered as it shows", async () => {
    const assignment = Object.fromEntries(SHUFFLED.map((n, i) => [n + 1, [south(i) - 1]]));
    const parts = [0, 1].map((id) => ({ id, displayNumber: id + 1 }));
    expect(await districts({ plan: { idColumn: { key: "PCT" }, parts, assignment } })).toBe("111222");
  });

  test("polygons that share a name are asked about, unless only a row number parts them", async () => {
    const strips = (key) =>
      [0, 1, 2].map((i) =>
        polygon({ NAME: i === 1 ? "Mid" : "Rim", [key]: i + 1 }, box(-87 + i / 4, 32, -86.75 + i / 4, 32.5)),
      );
    expect(await refusal({ units, plan: strips("WARD") })).toMatch(/NAME and WARD.*--plan-district/);
    expect(await districts({ plan: strips("WARD"), planDistrict: "WARD" })).toBe("123123");
    expect(await districts({ plan: strips("OBJECTID") })).toBe("RimMidRimRimMidRim");
  });

  test.each(["0", "ZZZZZZ", "", "999", null])(
    "a unit with no people and the district %j takes a neighbour's",
    async (label) => {
      const order = label === null ? [0, 1, 2, 3, 5] : undefined;
      const given = rows(
        "plan.csv",
        "GEOID,district",
        (i) => `${TRACTS[i]},${i === 4 ? label : i === 0 ? 1 : 2}`,
        order,
      );
      expect(await districts({ plan: given })).toBe("122222");
    },
  );

  test("a district 0 that has people stays, with its empty units", async () =>
    expect(await districts({ plan: plan("district", (i) => (i < 3 ? 1 : 0)) })).toBe("111000"));
});

describe("coordinates", () => {
  const points = (header, line, name = "points.csv", order?) =>
    rows(name, header, (i) => line(CENTRES[i].longitude, CENTRES[i].latitude), order);
  const places = async (options) => [
    ...(await load({ units: tracts(() => ({ pop: 1 })), ...options })).points.coordinates,
  ];
  const expected = CENTRES.toSorted((p, q) => p.longitude - q.longitude).flatMap(Object.values);
  const sexagesimal = (x) => `${Math.trunc(x)}°${Math.trunc((x % 1) * 60)}'${((x * 60) % 1) * 60}""`;

  test.each([
    ["LATITUD,LONGITUD", (x, y) => [y, x]],
    ["INTPTLONG,INTPTLAT", (x, y) => [x, y]],
    ["stop_lat,stop_lon", (x, y) => [y, x]],
    ["a,b,salon", (x, y) => [y, x, 3]],
    ["name,Location", (x, y) => `p,"(${y}, ${x})"`],
    ["name,Location", (x, y) => `p,"1 Main St\nSelma, AL\n(${y}, ${x})"`],
    ["name,coordinates", (x, y) => `p,"[${x}, ${y}]"`],
    ["lon,lat", (x, y) => `"${sexagesimal(-x)}W","${sexagesimal(y)}N"`],
    ["X,Y,site_lon,site_lat", (x, y) => [500_000, 3_600_000, x, y]],
    ["lon,lat,county_lon,county_lat", (x, y) => [x, y, -86.6, 32.3]],
    ["lon,lat,INTPTLON,INTPTLAT", (x, y) => ["", "", x, y]],
    ["lon,lat\nNA,NA\nnull,NULL", (x, y) => [x, y]],
  ])("%s", async (header, line) => expect(await places({ points: points(header, line) })).toEqual(expected));

  test("two pairs that differ are asked about", async () => {
    const given = points("mail_lon,mail_lat,site_lon,site_lat", (x, y) => [x + 0.05, y, x, y]);
    expect(await refusal({ units: tracts(() => ({ pop: 1 })), points: given })).toMatch(
      /mail_lon\/mail_lat and site_lon\/site_lat.*--longitude/,
    );
    expect(await places({ points: given, longitude: "site_lon" })).toEqual(expected);
  });

  test("several files make one set, whatever their columns, and each has its account", async () => {
    const first = points("lon,lat", (x, y) => [x, y], "a.csv", [0, 1, 2, 3]);
    const second = collection(
      CENTRES.slice(3).map((centre) => ({
        type: "Feature",
        geometry: { type: "Point", coordinates: Object.values(centre) },
      })),
    );
    const { points: found, recognised } = await load({
      units: tracts(() => ({ pop: 1 })),
      points: [first, second],
      longitude: "lon",
    });
    expect([...found.coordinates]).toEqual(expected);
    expect(recognised.slice(1).map(({ rows, usedRows }) => [rows, usedRows])).toEqual([
      [4, 4],
      [3, 2],
    ]);
  });
});
