/** What is published of a study that has been sampled, apart from the scripts. */

import { summable } from "../../components/plan-comparison/columns.js";
import { turnToLeading } from "../../components/postal-story/leading.js";
import { lighten } from "../../engine/saved/lighten.js";
import { squeeze } from "../../engine/saved/squeeze.js";
import { canTurn } from "../../engine/study/ensemble/turning.js";
import { toSaved } from "../../engine/study/files/save.js";
import type { Study } from "../../engine/study/study.js";
import { runTask } from "../../engine/worker/pool.js";
import type { Tag } from "./elements.js";
import type { Files } from "./folder.js";
import { STUDY_FILE, type Page } from "./pages.js";

/** Cells of the columns that the comparison can sum. Beyond this they would outweigh the map. */
const MOST_CELLS = 50_000;

/** The units' columns that are published besides plans, people and votes: those that a comparison offers. */
export function publishedColumns({ snapshot }: Study, tags: Tag[]): string[] {
  if (!tags.includes("postal-story") && !tags.includes("plan-comparison")) return [];
  return [...summable(snapshot!).keys()].slice(
    0,
    Math.floor(MOST_CELLS / snapshot!.dataset.units.ids.length),
  );
}

/** A story is put on the network that leads it, so that the reader's browser has nothing to compute. */
export async function contentsOf(
  study: Study,
  tags: Tag[],
  lang: string | undefined,
): Promise<{ page: Omit<Page, "id">; files: Files }> {
  // A study that was baked before has no plans left to turn with.
  if (tags.includes("postal-story") && canTurn(study.jobs.saved.sample!)) await turnToLeading(study);
  const { drawStills } = await import("./stills.js");
  const { images, ...page } = await drawStills(study, tags, lang);
  const saved = lighten(await toSaved(study.analysis!, study.jobs.saved), publishedColumns(study, tags));
  return { page, files: images.set(STUDY_FILE, squeeze(await runTask("packStudy", saved))) };
}
