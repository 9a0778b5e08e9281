import { interpolateRgb } from "d3-interpolate";
import type { Colours } from "../appearance/theme.js";
import { districtLines, ground, unitLines } from "../map/districts.js";
import { districtLabels } from "../map/labels.js";
import { boldWidth, stack } from "../map/links.js";
import type { Layer } from "../map/marks.js";
import { remember } from "../map/remember.js";
import type { Picture } from "../map/targets.js";
import type { Geography } from "../map/geography.js";
import type { Web } from "../map/subject.js";
import { rareLinks, type Rarity } from "../map/places.js";

/** Each class of links starts at one of these shares. */
export const CLASSES = [0, 0.05, 0.15, 0.3];

/** One hue, further from the background with each class. */
export function classColours({ surface, border, accent }: Colours): string[] {
  return [border, ...[0.35, 0.65, 1].map(interpolateRgb(surface, accent))];
}

function classes(geography: Geography, web: Web, shares: ArrayLike<number>, colours: Colours): Layer {
  const strokes = classColours(colours);
  const members = CLASSES.map((from, c) =>
    web.drawn.filter((row) => shares[row] >= from && shares[row] < (CLASSES[c + 1] ?? Infinity)),
  );
  return (k) => {
    const bold = boldWidth(web, geography, k);
    return members.map((rows, c) => ({
      segments: web,
      rows,
      stroke: strokes[c],
      width: bold * (0.3 + 0.13 * c),
    }));
  };
}

/** Makes pictures of an ensemble's cuts. Each keeps the layers of the one before that have not changed. */
export function ensemblePainter(): (rarity: Rarity, colours: Colours) => Picture | null {
  const [land, units, links] = [remember(ground), remember(unitLines), remember(classes)];
  const [borders, labels] = [remember(districtLines), remember(districtLabels)];
  return remember((rarity, colours) => {
    const { subject, shares } = rarity;
    const { geography, web, plan } = subject;
    if (!geography) return null;
    const places = rareLinks(rarity, colours, colours.edited);
    return {
      subject,
      geography,
      layers: [
        land(geography, colours),
        units(geography, colours.border, 0.7),
        links(geography, web, shares, colours),
        stack(borders(geography, plan, colours, 1.25), places.layer),
      ],
      labels: plan ? labels(geography, plan) : [],
      showsPoints: false,
      showsTowns: true,
      showsInsets: true,
      boldRows: places.rows,
      faintRows: web.drawn,
      picksAnyLink: true,
    };
  });
}
