/** A made-up Rhode Island in the form of the Census Bureau's files, and a server for them. */
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { bytesOf, dbfOf, shpOf, zipOf } from "../unit/formats/support.js";

const box = (west, south, east, north) =>
  [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ].map((position) => position.map((x) => +x.toFixed(6)));

/**
 * Six columns of four tracts, and an island off the second column. The district line runs through the third column,
 * which has most of its area to the west and its people to the east. The island is in the eastern district.
 */
const TRACTS = [
  ...Array.from({ length: 24 }, (_, i) => {
    const [column, row] = [i >> 2, i % 4];
    const [x, y] = [-71.8 + column / 10, 41.6 + row / 10];
    const county = column < 3 ? "003" : "007";
    return {
      county,
      tract: `${i + 1}00`.padStart(6, "0"),
      people: column < 2 ? 68_586 : 34_280,
      centre: [x + 0.09, y + 0.05],
      ring: box(x, y, x + 0.1, y + 0.1),
    };
  }),
  {
    county: "009",
    tract: "041502",
    people: 191,
    centre: [-71.65, 41.45],
    ring: box(-71.68, 41.42, -71.62, 41.48),
  },
];
const SHAPELESS = [
  { county: "007", tract: "980000", people: 20, centre: [-71.15, 41.95] },
  { county: "009", tract: "990100", people: 0, centre: [-71.4, 41.3] },
];

export const PEOPLE = { total: 1_097_379, districts: [8 * 68_586, 16 * 34_280 + 191 + 20] };

function shapefile(name, column, rows) {
  const dbf = dbfOf(
    [[column, "C", 12]],
    rows.map(([value]) => ` ${value.padEnd(12)}`),
  );
  return zipOf({ [`${name}.shp`]: shpOf(rows.map(([, ...rings]) => rings)), [`${name}.dbf`]: dbf });
}

function table(blockGroups) {
  const rows = [...TRACTS, ...SHAPELESS].map(({ county, tract, people, centre: [x, y] }) =>
    [
      "44",
      county,
      tract,
      ...(blockGroups ? [1] : []),
      people,
      `+${y.toFixed(6)}`,
      `-0${(-x).toFixed(6)}`,
    ].join(),
  );
  const header = `STATEFP,COUNTYFP,TRACTCE,${blockGroups ? "BLKGRPCE," : ""}POPULATION,LATITUDE,LONGITUDE`;
  return bytesOf(`\ufeff${[header, ...rows].join("\r\n")}\r\n`);
}

const units = (name, suffix) =>
  shapefile(
    name,
    "GEOID",
    TRACTS.map(({ county, tract, ring }) => [`44${county}${tract}${suffix}`, ring]),
  );

export const PATHS = {
  tracts: "/geo/tiger/GENZ2020/shp/cb_2020_44_tract_500k.zip",
  people: "/geo/docs/reference/cenpop2020/tract/CenPop2020_Mean_TR.txt",
  congress: "/geo/tiger/TIGER2024/CD/tl_2024_44_cd119.zip",
};

export const FILES = {
  [PATHS.tracts]: units("cb_2020_44_tract_500k", ""),
  [PATHS.people]: table(false),
  [PATHS.congress]: shapefile("tl_2024_44_cd119", "CD119FP", [
    [
      "02",
      [
        [-71.9, 41.4],
        [-71.9, 41.55],
        [-71.53, 41.55],
        [-71.53, 42],
        [-71.2, 42],
        [-71.2, 41.4],
        [-71.9, 41.4],
      ],
    ],
    ["01", box(-71.9, 41.55, -71.53, 42)],
    ["ZZ", box(-71.9, 41.2, -71.2, 41.4)],
  ]),
  "/geo/tiger/GENZ2020/shp/cb_2020_44_bg_500k.zip": units("cb_2020_44_bg_500k", "1"),
  "/geo/docs/reference/cenpop2020/blkgrp/CenPop2020_Mean_BG.txt": table(true),
  "/geo/tiger/TIGER2024/SLDU/tl_2024_44_sldu.zip": shapefile("tl_2024_44_sldu", "SLDUST", [
    ["001", box(-71.9, 41.4, -71.2, 41.8)],
    ["002", box(-71.9, 41.8, -71.2, 42)],
  ]),
  "/geo/tiger/TIGER2024/SLDL/tl_2024_44_sldl.zip": shapefile(
    "tl_2024_44_sldl",
    "SLDLST",
    [0, 1, 2, 3].map((row) => [
      `00${row + 1}`,
      box(-71.9, row ? 41.6 + row / 10 : 41.4, -71.2, 41.7 + row / 10),
    ]),
  ),
};

/** A folder that lasts for one test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "mailman-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Serves the files on loopback for one test. `intercept` answers a request itself by returning true. */
export async function mirror(intercept = undefined, files = FILES) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    const path = url.replace(/^http:\/\/[^/]*/, "");
    if (intercept?.(path, response, asked.filter((earlier) => earlier === url).length)) return;
    if (files[path]) response.setHeader("Content-Length", files[path].length).end(files[path]);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => (server.closeAllConnections(), new Promise((resolve) => server.close(resolve)));
  onTestFinished(close);
  return { source: `http://127.0.0.1:${server.address().port}`, asked, close };
}
