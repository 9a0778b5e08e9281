/** The national map, drawn once as SVG, so that it needs no script. */

import { geoPath } from "d3-geo";
import type { MultiPolygon, Polygon } from "geojson";
import polylabel from "polylabel";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import outlines from "us-atlas/states-albers-10m.json" with { type: "json" };
import { stateName } from "../../components/words/editorial.js";
import type { Wording } from "../../components/words/wording.js";
import { markup, type Markup } from "../bake/markup.js";
import { hasResult, verdictOf, type Row } from "./table.js";
import { kindOf, KINDS, stateWords, type Links } from "./words.js";

/** Too small to hold a label or a finger, from north to south. They are listed beside the map. */
const SMALL = ["VT", "NH", "MA", "RI", "CT", "NJ", "DE", "MD"];

/** In the frame of us-atlas, 975 by 610. Hawaii's label is at sea, among its islands. */
const AT_SEA: Record<string, [number, number]> = { HI: [268, 580] };

const topology = outlines as unknown as Topology<{ states: GeometryCollection<{ name: string }> }>;
const path = geoPath().digits(1);

function labelPlace(shape: Polygon | MultiPolygon): number[] {
  const polygons = shape.type === "Polygon" ? [shape.coordinates] : shape.coordinates;
  const area = (coordinates: number[][][]): number => path.area({ type: "Polygon", coordinates });
  const largest = polygons.reduce((a, b) => (area(b) > area(a) ? b : a));
  const pole = polylabel(largest as [number, number][][], 1);
  const centre = path.centroid({ type: "Polygon", coordinates: largest });
  // The centre looks best, wherever it is well inside.
  return Math.hypot(centre[0] - pole[0], centre[1] - pole[1]) < 0.6 * pole.distance ? centre : pole;
}

/** The map repeats the table, so it is hidden from screen readers and the tab key. */
export function nationMap(rows: Row[], links: Links, wording: Wording): Markup {
  const { t } = wording;
  const shapes = new Map(
    feature(topology, topology.objects.states).features.map(({ properties, geometry }) => [
      properties.name,
      geometry as Polygon | MultiPolygon,
    ]),
  );
  const isStriped = (row: Row): boolean => verdictOf(row)?.firm === false;
  const linked = (row: Row, content: Markup): Markup =>
    markup`<a class="${kindOf(row)}${isStriped(row) && " striped"}"${
      hasResult(row) && markup` href="${links.story(row.code)}" tabindex="-1"`
    } data-name="${stateName(row.name, t)}" data-tip="${stateWords(row, wording)}">${content}</a>`;

  const states = rows.map((row) => {
    const shape = shapes.get(row.name)!;
    const [x, y] = (AT_SEA[row.code] ?? labelPlace(shape)).map(Math.round);
    const stripes = isStriped(row) && markup`<use href="#shape-${row.code}" class="stripes"/>`;
    const label =
      !SMALL.includes(row.code) &&
      markup`<text x="${x}" y="${y}" dy="0.35em"${row.code in AT_SEA && markup` class="at-sea"`}>${row.code}</text>`;
    // Islands are hard to hit.
    const sea = row.code in AT_SEA && markup`<circle class="sea" cx="${x + 10}" cy="${y - 15}" r="48"/>`;
    return linked(
      row,
      markup`${sea}<g class="land"><path id="shape-${row.code}" d="${path(shape)}"/></g>${stripes}${label}`,
    );
  });
  const small = SMALL.map((code) =>
    linked(
      rows.find((row) => row.code === code)!,
      markup`<b>${code}</b>`,
    ),
  );
  const legend = KINDS.map((kind) => {
    const count = rows.filter((row) => kindOf(row) === kind).length;
    return count > 0 && markup`<li><i class="${kind}"></i>${t(`atlas.kind.${kind}`)} <b>${count}</b></li>`;
  });
  return markup`<figure class="nation">
<figcaption><h2>${t("atlas.map.title")}</h2><p>${t("atlas.map.note")}</p></figcaption>
<ul class="legend">
${legend}
${rows.some(isStriped) && markup`<li><i class="ordinary striped"></i>${t("atlas.hatched")}</li>`}
</ul>
<div class="map" aria-hidden="true">
<svg viewBox="0 5 975 605">
<pattern id="stripes" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="1.6" height="7"/></pattern>
${states}
</svg>
<div class="small">${small}</div>
<p class="tip" hidden><b></b><span></span></p>
</div>
</figure>`;
}
