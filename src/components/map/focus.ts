/** The place that a finder has sent a study's maps to. */
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import type { MapView } from "./map-view.js";
import type { Region } from "./region.js";

const focused = new WeakMap<Study, { snapshot: Snapshot; region: Region }>();

/** The first map of each study that is on the page. */
const maps = new WeakMap<Study, MapView>();

export function mapOf(study: Study): MapView | null {
  const map = maps.get(study);
  return map?.isOnPage ? map : null;
}

/** @param map A map that follows the focus, which a finder may then scroll to. */
export function focusOf(study: Study, map?: MapView): Region | null {
  if (map && !mapOf(study)) maps.set(study, map);
  const focus = focused.get(study);
  return focus?.snapshot === study.snapshot ? focus.region : null;
}

/** Sends the maps to a region, or with null back to their own. */
export function setFocus(study: Study, region: Region | null): void {
  if (region === focusOf(study)) return;
  if (region) focused.set(study, { snapshot: study.snapshot!, region });
  else focused.delete(study);
  // The maps redraw with any new selection.
  study.select({});
}
