import { basename, join, resolve } from "node:path";
import { InputError } from "../../engine/errors.js";
import { filesRead } from "../../engine/report/read.js";
import type { Study } from "../../engine/study/study.js";
import { listed } from "../../engine/text.js";
import { townFiles } from "../../engine/towns/towns.js";
import { checkContinuable, toContinue } from "../continuing.js";
import { checkFigure } from "../figure-names.js";
import { stoppable } from "../interrupting.js";
import { readText } from "../reports/read.js";
import { withStudy, type StudyFlags } from "../session.js";
import { paragraph, printable } from "../terminal.js";
import { destination, writeFiles } from "../writing.js";
import { builtFiles } from "./built.js";
import { contentsOf, publishedColumns } from "./contents.js";
import { parseElements, stillsOf } from "./elements.js";
import { checkFolder, freeName, writeFolder } from "./folder.js";
import { framePage, frameSnippet, snippet, STUDY_FILE } from "./pages.js";

export type BakeFlags = StudyFlags & {
  json?: boolean;
  out?: string;
  url?: string;
  elements?: string;
  lang?: string;
  continue?: string;
};

const PAGES = ["index.html", "snippet.html", "iframe.html", STUDY_FILE];

/** The folder's address, with a closing slash. */
function baseOf(url: string | undefined, name: string): string {
  if (url === undefined) return `${encodeURIComponent(name)}/`;
  if (/^(https?:\/\/[^/]|[./])[^\s?#]*$/i.test(url)) return url.replace(/\/*$/, "/");
  throw new InputError(
    `The address "${url}" is not that of a folder.`,
    "Give --url one such as https://example.org/graphics/iowa/ or /graphics/iowa/.",
  );
}

function idOf(base: string): string {
  const words = base
    .replace(/^https?:/i, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return `mailman-${words?.join("-") ?? "study"}`;
}

/** Saves a run that was cut short beside the folder, since a baked study has too little to be carried on. */
async function keepRun(study: Study, out: string, from: string | undefined): Promise<void> {
  const isBaked =
    from !== undefined && (await destination(from)) === (await destination(join(out, STUDY_FILE)));
  const path = from !== undefined && !isBaked ? from : await freeName(`${resolve(out)}-stopped.mailman`);
  await writeFiles([[path, await study.export("study")]]);
  process.stderr.write(
    printable(`The run so far is in ${path}. To carry on, bake with --continue ${path}\n`),
  );
}

export async function bake(flags: BakeFlags): Promise<void> {
  const { json, out = "baked", url, elements, lang, continue: carryOn, ...given } = flags;
  const options = carryOn === undefined ? given : toContinue(carryOn, given);
  const base = baseOf(url, basename(resolve(out)));
  const tags = parseElements(elements);
  await checkFolder(out, [...PAGES, ...stillsOf(tags).map((name) => `${name}.png`)]);

  await withStudy(options, async (study, progress) => {
    if (carryOn !== undefined) checkContinuable(carryOn, study);
    if (tags.includes("persistence-barcode")) checkFigure({ name: "barcode" }, study, null);
    if (tags.includes("plan-sensitivity")) checkFigure({ name: "verdict" }, study, "sample");
    const { dataset } = study.snapshot!;
    const built = await builtFiles(await townFiles(dataset));
    await checkFolder(out, built.keys());

    const sample = await stoppable(study, async () => {
      const report = await study.sample({ continue: carryOn !== undefined });
      if (tags.includes("plan-sensitivity") && !process.exitCode) await study.sensitivity();
      return report;
    });
    progress.warn(sample.warnings);
    progress.end();
    const isInterrupted = Boolean(process.exitCode);
    const isUnfinished = Boolean(study.jobs.of("sample")?.unfinished);
    const wasSoBefore = study.jobs.saved.sample?.chains === study.analysis!.stages.saved?.sample?.chains;
    if (isInterrupted || (isUnfinished && !wasSoBefore)) await keepRun(study, out, carryOn);
    if (isInterrupted) return void process.stderr.write(printable(`Nothing was baked into ${out}.\n`));
    if (!study.results.sample) {
      throw new InputError(
        "The run ended in its burn-in, with no plan sampled, so nothing was baked.",
        "Give it a longer --time-limit.",
      );
    }

    const contents = await contentsOf(study, tags, lang);
    const page = { ...contents.page, id: idOf(base) };
    const [script, iframe] = [snippet(page, base), frameSnippet(page, base)];
    const pages = { "index.html": framePage(page), "snippet.html": script, "iframe.html": iframe };
    const files = await writeFolder(out, new Map([...built, ...contents.files, ...Object.entries(pages)]));

    const read = filesRead(dataset.recognised);
    const baked = study.results.sample;
    const columns = publishedColumns(study, tags);
    const report = {
      folder: out,
      files,
      columns,
      snippet: script,
      iframe,
      sample: { ...baked, files: read },
    };
    const isLong = tags.includes("postal-story");
    const text = [
      paragraph(isLong ? `${page.title}. ${page.summary}` : baked.verdict),
      readText(read),
      ...(columns.length > 0
        ? [
            paragraph(
              `These columns of the units are published too, for readers to sum: ${listed(columns, 99)}.`,
            ),
          ]
        : []),
      paragraph(
        `Publish the folder ${out} ${url ? `at ${base}` : "beside the article, or give its address with --url"}. ` +
          `Then paste ${isLong ? "all of" : "this, which is also in"} ${join(out, "snippet.html")}` +
          (isLong ? " into the article." : ":"),
      ),
      ...(isLong ? [] : [script.trimEnd()]),
      `Or, for a frame, paste this, from ${join(out, "iframe.html")}:`,
      iframe.trimEnd(),
    ];
    process.stdout.write(`${json ? JSON.stringify(report, null, 2) : printable(text.join("\n\n"))}\n`);
  });
}
