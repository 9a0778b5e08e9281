import { expect, test } from "vitest";
import { unprojector } from "../../../src/engine/read/formats/projection.js";
import { fixture, layerOf, polygonsOf, square } from "./support.js";

const SYSTEMS = JSON.parse(new TextDecoder().decode(fixture("systems.json")));

/** GDAL shifts these old datums by grids, and we by their mean. */
const OLD = ["EPSG:3564", "EPSG:26775", "EPSG:4267"];

test.each(SYSTEMS)(
  "$code, and each way to write it, lands where GDAL puts it",
  ({ code, place, projected, texts }) => {
    const urn = `urn:ogc:def:crs:${code.replace(":", "::")}`;
    for (const crs of [code, urn, code.slice(5), ...texts]) {
      const [x, y] = unprojector(crs)(projected);
      const metres = 111_000 * Math.hypot((x - place[0]) * Math.cos((y * Math.PI) / 180), y - place[1]);
      expect(metres, crs).toBeLessThan(OLD.includes(code) ? 30 : 2.5);
    }
  },
);

test("a code that does not suit the coordinates is refused, and none is proposed", async () => {
  const [x, y] = SYSTEMS[0].projected;
  const read = async (projection) =>
    polygonsOf(await layerOf({ type: "Polygon", coordinates: [square(x, y, 1000)] }), { projection });
  expect((await read("EPSG:3417"))[0].coordinates[0][0][0][0]).toBeCloseTo(-93.7, 4);
  // The same zone in metres, and the UTM zone of the same place.
  for (const code of ["EPSG:26975", "EPSG:26915", "EPSG:32615"])
    await expect(read(code)).rejects.toThrow(
      new RegExp(`In the projection ${code}, file lies at .*far from where`),
    );
  await expect(read(null)).rejects.toThrow(
    /Give --projection the EPSG code that the file's publisher states/,
  );
  await expect(read("EPSG:1")).rejects.toThrow(/"EPSG:1" of file is not known/);
});
