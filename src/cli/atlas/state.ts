/** One state of an atlas: its pack, its sampled study and its story. Each is made only if it is not there. */

import { join } from "node:path";
import { InputError } from "../../engine/errors.js";
import { SETTINGS, type StudyOptions } from "../../engine/settings.js";
import { makePack, PACK_SETTINGS } from "../../engine/study/files/make-pack.js";
import type { Study } from "../../engine/study/study.js";
import { contentsOf } from "../bake/contents.js";
import { checkFolder, exists, isWhole, writeFolder } from "../bake/folder.js";
import { framePage } from "../bake/pages.js";
import { showDownloads } from "../downloads.js";
import { stoppable } from "../interrupting.js";
import { setsResultsAside, withStudy } from "../session.js";
import { writeFiles } from "../writing.js";
import { only } from "./recipe.js";
import { resultOf, vintageOf } from "./rows.js";
import { pathsOf, readEntry, writeEntry, type Site } from "./site.js";
import type { Outcome } from "./table.js";

/** What every state of one run is made with. */
export interface Job {
  site: Site;
  options: StudyOptions;
  /** Names the build and the wording. Pages of another edition are made again, from their studies. */
  edition: string;
}

/** The outcome of an earlier run, where nothing is left to do. */
export async function finished({ site, edition }: Job, code: string): Promise<Outcome | null> {
  const entry = await readEntry(site, code);
  if (entry?.outcome.status !== "done" || entry.edition !== edition) return null;
  const { story, pack } = pathsOf(code);
  const isThere = (await isWhole(join(site.folder, story))) && (await exists(join(site.folder, pack)));
  return isThere ? entry.outcome : null;
}

const shapesPack = (name: string): boolean => (PACK_SETTINGS as readonly string[]).includes(name);

async function publish({ site, edition }: Job, code: string, study: Study): Promise<Outcome> {
  const { dataset } = study.snapshot!;
  const outcome = resultOf(study.results.sample!, Boolean(study.jobs.of("sample")!.unfinished));
  const { page, files } = await contentsOf(study, ["postal-story"], site.lang);
  const { surroundings } = await import("./front.js");
  const html = framePage({ ...page, id: "state" }, surroundings(pathsOf(code).pack, site.lang));
  await writeFolder(join(site.folder, pathsOf(code).story), files.set("index.html", html));
  // Last, so that a state is listed only once its files are whole.
  await writeEntry(site, code, {
    outcome,
    edition,
    vintage: vintageOf(dataset),
    credits: dataset.census!.credits,
  });
  return outcome;
}

export async function makeState(job: Job, code: string): Promise<Outcome> {
  const { site, options } = job;
  const paths = pathsOf(code);
  const [pack, saved] = [join(site.folder, paths.pack), join(site.folder, paths.study)];
  await checkFolder(join(site.folder, paths.story));
  if (!(await exists(pack))) {
    const { bytes } = await makePack({ ...only(options, shapesPack), state: code }).finally(showDownloads());
    await writeFiles([[pack, bytes]]);
  }

  const wasSampled = await exists(saved);
  const given = wasSampled
    ? { ...only(options, (name) => SETTINGS[name].stage !== "dataset"), saved }
    : { ...only(options, (name) => !shapesPack(name)), state: code, pack };
  let outcome: Outcome = { status: "pending" };
  await withStudy(given, async (study, progress) => {
    const { census, reference } = study.snapshot!.dataset;
    if (setsResultsAside(study) || census?.state !== code || !reference?.enacted) {
      throw new InputError(
        `${wasSampled ? saved : pack} is not of this state's enacted plan under these options.`,
        "Move it away, and it is made afresh.",
      );
    }
    const isDone = study.runs.sample.status === "done" && !study.jobs.of("sample")!.unfinished;
    const report = await stoppable(study, () => study.sample({ continue: !isDone }));
    progress.warn(report.warnings);
    progress.end();
    if (!isDone) await writeFiles([[saved, await study.export("study")]]);
    if (study.results.sample && !process.exitCode) outcome = await publish(job, code, study);
  });
  return outcome;
}
