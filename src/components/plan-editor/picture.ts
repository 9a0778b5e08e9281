import type { Colours } from "../appearance/theme.js";
import { colourPlan } from "../map/colouring.js";
import { districtFills, districtLines, unitLines } from "../map/districts.js";
import { districtLabels } from "../map/labels.js";
import { boldLinks, stack } from "../map/links.js";
import { remember } from "../map/remember.js";
import { fillsOf, type Subject } from "../map/subject.js";
import { NO_ROWS, type Picture } from "../map/targets.js";

export type EditorPicture = Picture & { fills: string[] };

/** Makes pictures of a draft. A district keeps its colour unless it comes to touch another of the same. */
export function editorPainter(): (subject: Subject, colours: Colours) => EditorPicture {
  const units = remember(unitLines);
  let last: { districts: string[]; colours: Colours; slots: number[] } | null = null;
  return remember((subject, colours) => {
    const { snapshot, web, cutRows } = subject;
    const [geography, plan] = [subject.geography!, subject.plan!];
    const palette = colours.districts;
    const wishes =
      last?.districts === plan.districts && last.colours === colours
        ? last.slots
        : fillsOf(snapshot, plan, colours).map((fill) => palette.indexOf(fill));
    const { slots } = colourPlan(snapshot.dataset.units.neighbours, plan, palette.length, wishes);
    last = { districts: plan.districts, colours, slots };
    const fills = slots.map((slot) => palette[slot]);
    return {
      subject,
      geography,
      fills,
      layers: [
        districtFills(geography, plan, fills),
        units(geography, colours.muted, 0.6),
        stack(
          districtLines(geography, plan, colours, 1.25),
          boldLinks(web, geography, cutRows, colours, 0.8),
        ),
      ],
      labels: districtLabels(geography, plan),
      showsPoints: false,
      showsTowns: true,
      showsInsets: false,
      boldRows: NO_ROWS,
      faintRows: NO_ROWS,
    };
  });
}
