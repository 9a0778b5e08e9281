import type { Colours } from "../appearance/theme.js";
import { colourPlan } from "../map/colouring.js";
import { districtFills, districtLines, unitLines } from "../map/districts.js";
import { districtLabels } from "../map/labels.js";
import { boldLinks, drawnCuts, stack } from "../map/links.js";
import { remember } from "../map/remember.js";
import { fillsOf, type Subject } from "../map/subject.js";
import { NO_ROWS, type Picture } from "../map/targets.js";

export type EditorPicture = Picture & { fills: string[] };

export interface Brush {
  /** The district that is being painted. */
  district: number;
  isDown: boolean;
}

/**
 * Makes pictures of a draft. No colour changes under a stroke. Where one ends with two districts of a colour
 * touching, the other gives way, so the brush always keeps its own.
 */
export function editorPainter(): (
  subject: Subject,
  colours: Colours,
  showsLinks?: boolean,
  brush?: Brush,
) => EditorPicture {
  const units = remember(unitLines);
  let last: { districts: string[]; colours: Colours; slots: number[] } | null = null;
  const paint = remember((subject: Subject, colours: Colours, showsLinks: boolean, slots: number[]) => {
    const [geography, plan] = [subject.geography!, subject.plan!];
    const fills = slots.map((slot) => colours.districts[slot]);
    return {
      subject,
      geography,
      fills,
      layers: [
        districtFills(geography, plan, fills),
        units(geography, colours.muted, 0.6),
        stack(
          districtLines(geography, plan, colours, 1.25),
          showsLinks && boldLinks(subject.web, geography, drawnCuts(subject), colours, 0.8),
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
  return (subject, colours, showsLinks = true, brush) => {
    const [{ snapshot }, plan] = [subject, subject.plan!];
    const palette = colours.districts;
    if (last?.districts !== plan.districts || last.colours !== colours) {
      const slots = fillsOf(snapshot, plan, colours).map((fill) => palette.indexOf(fill));
      last = { districts: plan.districts, colours, slots };
    } else if (!brush?.isDown && plan.districts.length > palette.length) {
      const { slots } = colourPlan(
        snapshot.dataset.units.neighbours,
        plan,
        palette.length,
        last.slots,
        brush?.district,
      );
      if (slots.some((slot, d) => slot !== last!.slots[d])) last.slots = slots;
    }
    return paint(subject, colours, showsLinks, last.slots);
  };
}
