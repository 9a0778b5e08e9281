import type { Plan } from "../../engine/model.js";
import type { SampleReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import type { Colours } from "../appearance/theme.js";
import { hasName } from "../map/details.js";
import { districtFills, districtLines, ground, unitLines } from "../map/districts.js";
import type { Geography } from "../map/geography.js";
import { districtLabels, type Label } from "../map/labels.js";
import { allLinks, boldLinks, drawnCuts, pointDots, stack } from "../map/links.js";
import { flaggedRows, type Layer } from "../map/marks.js";
import { DEFAULT_THRESHOLD, rareLinks, rarityOf, sharesOf, type Rarity } from "../map/places.js";
import { remember } from "../map/remember.js";
import { fillsOf, type Subject, type Web } from "../map/subject.js";
import { NO_ROWS, type Picture } from "../map/targets.js";

export const LAYERS = [
  "districts",
  "points",
  "links",
  "cuts",
  "cut-off",
  "places",
  "towns",
  "insets",
] as const;

export type Layers = ReadonlySet<string>;

const CONSOLE: Layers = new Set(LAYERS.filter((layer) => layer !== "places"));
const READER: Layers = new Set(["districts", "links", "cuts", "places", "towns", "insets"]);

export function usualLayers(reader: boolean): Layers {
  return reader ? READER : CONSOLE;
}

/** What a map of the network shows. */
export interface Scene {
  subject: Subject;
  layers: Layers;
  /** Null without the layer of places, or without a finished ensemble. */
  rarity: Rarity | null;
}

/** Makes scenes, and keeps each while what it shows stays the same. */
export function sceneMaker(): (study: Study, subject: Subject, layers: Layers) => Scene {
  const sceneOf = remember(
    (study: Study, subject: Subject, layers: Layers, report: SampleReport | null): Scene => {
      const shares = report && sharesOf(study);
      return { subject, layers, rarity: shares && rarityOf(subject, shares, DEFAULT_THRESHOLD) };
    },
  );
  return (study, subject, layers) => {
    const { sample } = study.results;
    return sceneOf(
      study,
      subject,
      layers,
      layers.has("places") && subject.plan && sample?.stopped ? sample : null,
    );
  };
}

/** Past this many, the places that are cut off keep their squares and lose their names. */
const MOST_NAMES = 12;

const cutOffs = new WeakMap<Subject, Uint32Array>();

/** The points that the plan cuts off from the rest of their district. */
export function cutOffRows(subject: Subject): Uint32Array {
  if (!cutOffs.has(subject)) {
    const flags = subject.plan ? subject.snapshot.cutOff(subject.plan) : new Uint8Array();
    cutOffs.set(subject, flaggedRows(flags));
  }
  return cutOffs.get(subject)!;
}

/** Makes pictures of the network. Each keeps the layers of the one before that have not changed. */
export function networkPainter(): (scene: Scene, colours: Colours, reader: boolean) => Picture | null {
  const labelsOf = remember(districtLabels);
  const areas = remember((geography: Geography, plan: Plan | null, fills: string, colours: Colours) =>
    plan ? districtFills(geography, plan, fills.split("|")) : ground(geography, colours),
  );
  const units = remember(unitLines);
  const mesh = remember((geography: Geography, web: Web | null, colour: string, strength: number) =>
    stack(web && allLinks(web, geography, colour, strength)),
  );
  const dots = remember((geography: Geography, shown: boolean, colour: string) =>
    stack(shown && pointDots(geography, colour)),
  );

  return remember(({ subject, layers, rarity }, colours, reader) => {
    const { snapshot, geography, web } = subject;
    if (!geography) return null;
    const plan = layers.has("districts") ? subject.plan : null;
    const showsPoints = layers.has("points") && snapshot.edges !== null;
    // Between shapes, the pairs that are not cut would only repeat the units' own borders.
    const showsLinks = layers.has("links") && (snapshot.edges !== null || !geography.shapes);
    const cutRows = layers.has("cuts") ? drawnCuts(subject) : NO_ROWS;
    const places = rarity && rareLinks(rarity, colours, colours.accent);
    const cutOff = layers.has("cut-off") ? cutOffRows(subject) : NO_ROWS;
    const named = cutOff.length > MOST_NAMES ? [] : cutOff.filter((point) => hasName(subject, point));
    const names = Array.from(named, (point): Label => {
      return {
        text: web.names[point],
        x: web.xy[2 * point],
        y: web.xy[2 * point + 1],
        district: -1,
        room: 0,
      };
    });
    const squares: Layer = (k) => [
      {
        dots: web.xy,
        rows: cutOff,
        radius: cutOff.length > MOST_NAMES ? 2.25 : web.typicalLength * k > 8 ? 4.5 : 2.5,
        isSquare: true,
        fill: colours.text,
        stroke: cutOff.length > MOST_NAMES ? undefined : colours.background,
        width: 1.25,
      },
    ];
    return {
      subject,
      geography,
      layers: [
        areas(geography, plan, plan ? fillsOf(snapshot, plan, colours).join("|") : "", colours),
        units(geography, plan ? colours.background : colours.border, reader ? 0.3 : showsLinks ? 0.6 : 0.9),
        mesh(geography, showsLinks ? web : null, colours.link, reader ? 0.4 : 1),
        stack(
          districtLines(geography, plan, colours, 1.25, reader ? colours.background : colours.text),
          rarity?.rareRows.length
            ? boldLinks(web, geography, cutRows, colours, 0.5, { opacity: 0.5 })
            : boldLinks(web, geography, cutRows, colours, reader ? 0.45 : 1),
          places && places.layer,
        ),
        dots(geography, showsPoints, colours.point),
        squares,
      ],
      labels: [...(plan ? labelsOf(geography, plan) : []), ...names],
      showsPoints,
      showsTowns: layers.has("towns"),
      showsInsets: layers.has("insets"),
      boldRows: places?.rows ?? cutRows,
      faintRows: showsLinks ? web.drawn : cutRows,
    };
  });
}
