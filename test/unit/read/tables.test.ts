import { Decimal, makeData, makeVector, Table, tableFromArrays, tableToIPC } from "apache-arrow";
import fc from "fast-check";
import { gzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parseNumber } from "../../../src/engine/read/meaning/numbers.js";
import { file, fixture, grid, IDS, lines, load, PEOPLE, refusal, zip } from "./support.js";

const bare = grid((i) => ({ GEOID: IDS[i] }));
const plain = lines("GEOID,population", (id, i) => `${id},${PEOPLE[i]}`);
const census = lines(
  '\ufeff"GEO_ID","NAME","P1_001N",\n"Geography","Geographic Area Name"," !!Total:",',
  (id, i) => `"0500000US${id}","Some County, Alabama","${PEOPLE[i]}",`,
);
const arrow = tableFromArrays({ geoid: IDS, pop: Int32Array.from(PEOPLE) });
const decimals = makeVector(
  makeData({
    type: new Decimal(2, 38, 128),
    length: 6,
    data: Uint32Array.from(PEOPLE.flatMap((p) => [100 * p, 0, 0, 0])),
  }),
);
const asTable = (content) =>
  typeof content === "string" || content instanceof Uint8Array ? file("people.csv", content) : content;

describe("ordinary forms of a table give the same populations", () => {
  test.each(
    Object.entries({
      "UTF-16 with a mark": Buffer.from(`\ufeff${plain}`, "utf16le"),
      "UTF-16 big-endian without one": Buffer.from(plain, "utf16le").swap16(),
      "tabs and old line ends": plain.replaceAll(",", "\t").replaceAll("\n", "\r"),
      "semicolons with decimal commas": lines(
        "geoid;POPULATION",
        (id, i) => `${id};${PEOPLE[i].toLocaleString("de")},0`,
      ),
      "a stated separator": `sep=|\n${plain.replaceAll(",", "|")}`,
      "thousands separators": lines(
        "GEOID, Total Population",
        (id, i) => `${id}, "${PEOPLE[i].toLocaleString("en")}"`,
      ),
      exponents: lines("GEOID,pop", (id, i) => `${id},${PEOPLE[i].toExponential().toUpperCase()}`),
      "spaces between thousands": lines("GEOID,pop", (id, i) => `${id},${PEOPLE[i].toLocaleString("fr")}`),
      "titles, empty rows, a total and a note": `Population, by county\nExported:,2024\n,\n${plain}\nTotal,1231887\nSource: the census\n`,
      "ids as floats after an index": lines(",fips,TOTPOP", (id, i) => `${i},${Number(id)}.0,${PEOPLE[i]}`),
      "ids kept as text for Excel": lines("GEOID,pop", (id, i) => `="${id}",${PEOPLE[i]}`),
      "county codes without the state": lines("COUNTYFP,pop", (id, i) => `${id.slice(2)},${PEOPLE[i]}`),
      "rows of other states": `${plain}19001,5\n`,
      "the census site's CSV": census,
      "the census site's zip": zip("census.zip", {
        "P1-Column-Metadata.csv": "Column Name,Label\nGEO_ID,Geography",
        "P1-Data.csv": census,
        "P1-Table-Notes.txt": "Notes",
      }),
      "the census API's JSON": [
        ["P1_001N", "state", "county"],
        ["9", "19", "001"],
        ...IDS.map((id, i) => [`${PEOPLE[i]}`, "01", id.slice(2)]),
      ],
      gzip: file("people.csv.gz", gzipSync(Buffer.from(plain))),
      xlsx: new URL(`file://${fixture("grid.xlsx")}`),
      "an Arrow file": file("people.arrow", tableToIPC(arrow, "file")),
      "an Arrow stream": file("people.arrows", tableToIPC(arrow)),
      "Arrow decimals": new Table({ geoid: arrow.getChild("geoid"), pop: decimals }),
      "objects with BigInt": IDS.map((GEOID, i) => ({ GEOID, population: BigInt(PEOPLE[i]) })),
    }),
  )("%s", async (_, content) => {
    const { units, warnings } = await load({ units: bare, table: asTable(content) });
    expect([[...units.population], warnings]).toEqual([PEOPLE, []]);
  });
});

describe("a table that is wrong or ambiguous is refused", () => {
  test.each([
    [plain.replace("01003,987\n", ""), /people.csv has no row for 1 unit: 01003/],
    [`${plain}1003,5\n`, /duplicate id 1003 in column GEOID: row 4 and row 8/],
    [plain.replace("01003", "1.9E+11"), /row 4: the id 1.9E\+11 .* rounded by a spreadsheet/],
    [plain.replace("1234", "1,234"), /row 2: there are 3 values under 2 column names/],
    [plain.replace("1234", "1.234"), /row 2, unit 01001.*"1.234".*--decimal/],
    [plain.replace("1234", '"1,234"').replace("987", '"9,87"'), /--decimal/],
    [plain.replace("987", '"987'), /row 4: a quote is never closed/],
    [plain.replace("population", "size"), /--population.*P1.*GEOID and size/],
    [lines("GEOID,pop,pop", (id) => `${id},1,2`), /two different columns called "pop"/],
    [lines("GEOID,pop", (id) => `${id},0`), /Every population/],
    [lines("GEOID,pop", (id) => `${id}020100,1`), /look like tracts.*counties/],
    [lines("GEOID,COUNTYFP,pop", (id) => `19${id.slice(2)},${id.slice(2)},1`), /No id in people.csv matches/],
    [lines("state,county,pop", (id) => `19,${id.slice(2)},1`), /No id in people.csv matches/],
    ['Label (Grouping),"A County, Alabama"\nTotal:,"1,234"\n', /ZIP button/],
    [tableFromArrays({ GEOID: IDS, pop: [1, null, 1, 1, 1, 1] }), /unit 01002: the population .* is missing/],
  ])("case %#", async (content, message) => {
    expect(await refusal({ units: bare, table: asTable(content) })).toMatch(message);
  });
});

test("the decimal setting settles 1.234", async () => {
  const table = asTable(plain.replace("1234", "1.234"));
  expect((await load({ units: bare, table, decimal: "comma" })).units.population[0]).toBe(1234);
  expect((await load({ units: bare, table, decimal: "point" })).units.population[0]).toBe(1.234);
});

test("numbers read back as Intl writes them", () => {
  const locales = [
    ["en-US", "point"],
    ["en-IN", "point"],
    ["de-CH", "point"],
    ["de-DE", "comma"],
    ["fr-FR", "comma"],
    ["sv-SE", "comma"],
  ];
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(...locales), (hundredths, [locale, mark]) => {
      expect(parseNumber((hundredths / 100).toLocaleString(locale), mark)).toBe(hundredths / 100);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("Windows-1252 is detected; another code page is warned of, and can be named", async () => {
  const table = (name) =>
    asTable(
      Buffer.from(
        lines("GEOID,pop,town", (id) => `${id},1,${name}`),
        "latin1",
      ),
    );
  const western = await load({ units: bare, table: table("Do\xf1a O\x92Brien") });
  expect([western.units.columns.town[0], western.warnings]).toEqual(["Doña O’Brien", []]);
  const cyrillic = { units: bare, table: table("\xca\xe8\xe5\xe2") };
  expect((await load(cyrillic)).warnings[0]).toMatch(/--encoding/);
  expect((await load({ ...cyrillic, encoding: "cp1251" })).units.columns.town[0]).toBe("Киев");
});

test("a row for no unit is a warning, and the table's population comes before the units' own", async () => {
  const { units, warnings } = await load({
    units: grid(),
    table: asTable(lines("GEOID,POP", (id) => `${id},7`) + "01999,1"),
  });
  expect(units.population[0]).toBe(7);
  expect(warnings).toEqual([expect.stringMatching(/1 row for no unit.*01999/)]);
});

test("counties are joined by name where there are no ids", async () => {
  const names = ["Lee", "Clay", "Dale", "Hale", "Pike", "Bibb"];
  const units = grid((i) => ({ GEOID: IDS[i], NAME: names[i] }));
  const table = names.map((name, i) => ({
    County: `${name.toUpperCase()} County, Alabama`,
    Population: PEOPLE[i],
  }));
  expect([...(await load({ units, table })).units.population]).toEqual(PEOPLE);
});

test("a column named __proto__ is just a column", async () => {
  const table = asTable(lines("GEOID,__proto__,constructor", (id, i) => `${id},${i + 1},${i % 2}`));
  const { units, reference } = structuredClone(
    await load({ units: bare, table, population: "__PROTO__", plan: "constructor" }),
  );
  expect([...units.population]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(Object.keys(units.columns)).toEqual(["GEOID", "__proto__", "constructor"]);
  expect(reference.districts).toEqual(["0", "1"]);
  expect(await refusal({ units: grid(), plan: "toString" })).toMatch(/no column "toString"/);
});

test.each([
  ["every cell", '"GEOID";"population"', (id, i) => `"${id}";"${i + 1}.000"`],
  ["the first cell", '"GEOID",homes,population', (id, i) => `"${id}",7,${i + 1}000`],
])("the separator is found where %s of a row is quoted", async (_, header, line) => {
  const { units, recognised } = await load({ units: grid(), table: file("people.csv", lines(header, line)) });
  expect([...units.population]).toEqual([1000, 2000, 3000, 4000, 5000, 6000]);
  expect(recognised[1].format).toBe("CSV");
});
