/**
 * A study small enough to count by hand: 4 × 4 cells of 100 people on the equator, with a point at the centre
 * of each. At ε = 12 km its 24 links join the cells that share a side. The plan "halves" (W and E) cuts 4 of
 * them, and "stripes" (the columns in turn) cuts 12.
 */
import type { Locator, Page } from "playwright-core";
import { reach, type PageOptions, type Site } from "./browser.js";

const SIDE = 0.1;
const CELLS = Array.from({ length: 16 }, (_, i) => [i % 4, i >> 2]);

/** The attributes that give a `<postal-study>` the files of `boardFiles`. */
export const BOARD = 'units="cells.geojson" points="offices.csv" plan="halves" compactness-slack="1"';

export interface BoardOptions extends PageOptions {
  /** More attributes of the study. They come first, and so replace the usual ones. */
  study?: string;
  /** Put after every name in the data. */
  suffix?: string;
}

/** Cells are counted from the west and from the north. */
export function boardFiles(suffix = ""): Record<string, string> {
  const at = (x: number, y: number) => [SIDE * x, SIDE * (2 - y)];
  const features = CELLS.map(([x, y]) => ({
    type: "Feature",
    properties: {
      id: `c${x}${y}`,
      name: `Cell ${x}-${y}${suffix}`,
      population: 100,
      halves: (x < 2 ? "W" : "E") + suffix,
      stripes: x % 2 ? "E" : "W",
      county: y < 2 ? "Upper" : "Lower",
      first: y < 1 ? 90 : 40,
      second: y < 1 ? 10 : 60,
    },
    geometry: {
      type: "Polygon",
      coordinates: [[at(x, y), at(x, y + 1), at(x + 1, y + 1), at(x + 1, y), at(x, y)]],
    },
  }));
  const points = CELLS.map(
    ([x, y]) => `"Office ${x}-${y}${suffix.replaceAll('"', '""')}",${at(x + 0.5, y + 0.5)}`,
  );
  return {
    "cells.geojson": JSON.stringify({ type: "FeatureCollection", features }),
    "offices.csv": ["name,longitude,latitude", ...points].join("\n"),
  };
}

/** Opens elements on the board, and notes their events in `inputs` (by tag) and `errors` (by message). */
export async function openBoard(site: Site, html: string, options: BoardOptions = {}): Promise<Page> {
  const page = await site.open(
    `<script>
      Object.assign(window, { inputs: [], errors: [] });
      addEventListener("input", ({ target }) => inputs.push(target.localName));
      addEventListener("study-error", ({ detail }) => errors.push(detail.message));
    </script>
    <postal-study id="board" ${options.study ?? ""} ${BOARD} epsilon="12000" steps="2000"></postal-study>${html}`,
    { width: 700, height: 2400, reducedMotion: true, files: boardFiles(options.suffix), ...options },
  );
  await reach(page, "[state]:not([data-expect])");
  return page;
}

/** Where a place on the board is in the window, while the map shows the whole board. */
export async function spot(element: Locator, x: number, y: number): Promise<[number, number]> {
  const box = (await element.locator("[part=map]").boundingBox())!;
  const cell = (Math.min(box.width, box.height) - 20) / 4;
  return [box.x + box.width / 2 + (x - 2) * cell, box.y + box.height / 2 + (y - 2) * cell];
}
