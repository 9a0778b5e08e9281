/** What is published of a study that has been sampled, apart from the scripts. */

import { turnToLeading } from "../../components/postal-story/leading.js";
import { lighten } from "../../engine/saved/lighten.js";
import { toSaved } from "../../engine/study/files/save.js";
import type { Study } from "../../engine/study/study.js";
import { runTask } from "../../engine/worker/pool.js";
import type { Tag } from "./elements.js";
import type { Files } from "./folder.js";
import { STUDY_FILE, type Page } from "./pages.js";

/** A story is put on the network that leads it, so that the reader's browser has nothing to compute. */
export async function contentsOf(
  study: Study,
  tags: Tag[],
  lang: string | undefined,
): Promise<{ page: Omit<Page, "id">; files: Files }> {
  if (tags.includes("postal-story")) await turnToLeading(study);
  const { drawStills } = await import("./stills.js");
  const { images, ...page } = await drawStills(study, tags, lang);
  const saved = lighten(await toSaved(study.analysis!, study.jobs.saved));
  return { page, files: images.set(STUDY_FILE, await runTask("packStudy", saved)) };
}
