import { readFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { InputError } from "../../engine/errors.js";
import { lighten } from "../../engine/saved/lighten.js";
import { toSaved } from "../../engine/study/files/save.js";
import { runTask } from "../../engine/worker/pool.js";
import { checkFigure } from "../figure-names.js";
import { withStudy, type StudyFlags } from "../session.js";
import { paragraph, printable } from "../terminal.js";
import { parseElements } from "./elements.js";
import { checkFolder, writeFolder } from "./folder.js";
import { framePage, frameSnippet, snippet, STUDY_FILE } from "./pages.js";

export type BakeFlags = StudyFlags & {
  json?: boolean;
  out?: string;
  url?: string;
  elements?: string;
  lang?: string;
};

/** All that a page with a saved study can ask for. The build puts them beside the command. */
const BUILT_FILES = [
  "traveling-mailman.js",
  "all-elements.js",
  "lazy/full.worker.js",
  "lazy/in-thread.js",
  "worker.js",
  "frame.js",
  "embed.css",
  "reserve.css",
  "THIRD-PARTY.txt",
];

/** The folder's address, with a closing slash. */
function baseOf(url: string | undefined, name: string): string {
  if (url === undefined) return `${encodeURIComponent(name)}/`;
  if (/^(https?:\/\/[^/]|[./])[^\s?#]*$/i.test(url)) return url.replace(/\/*$/, "/");
  throw new InputError(
    `The address "${url}" is not that of a folder.`,
    "Give --url one such as https://example.org/graphics/iowa/ or /graphics/iowa/.",
  );
}

export async function bake({
  json,
  out = "baked",
  url,
  elements,
  lang,
  ...options
}: BakeFlags): Promise<void> {
  const name = basename(resolve(out));
  const base = baseOf(url, name);
  const tags = parseElements(elements);
  await checkFolder(out);
  const files = new Map<string, Uint8Array | string>();
  for (const file of BUILT_FILES) files.set(file, await readFile(new URL(file, import.meta.url)));

  await withStudy(options, async (study, progress) => {
    if (tags.includes("persistence-barcode")) checkFigure({ name: "barcode" }, study, null);
    if (tags.includes("plan-sensitivity")) checkFigure({ name: "verdict" }, study, "sample");
    const sample = await study.sample();
    progress.warn(sample.warnings);
    if (tags.includes("plan-sensitivity")) await study.sensitivity();
    progress.end();

    const { drawStills } = await import("./stills.js");
    const { title, parts, images } = await drawStills(study, tags, lang);
    const id = `mailman-${
      base
        .replace(/^https?:/i, "")
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("-") ?? "study"
    }`;
    const page = { id, title, lang, parts };
    const [script, iframe] = [snippet(page, base), frameSnippet(page, base)];
    for (const [image, content] of images) files.set(image, content);
    files.set("index.html", framePage(page)).set("snippet.html", script).set("iframe.html", iframe);
    files.set(
      STUDY_FILE,
      await runTask("packStudy", lighten(await toSaved(study.analysis!, study.jobs.saved))),
    );
    const written = await writeFolder(out, files);

    const report = { folder: out, files: written, snippet: script, iframe, sample };
    const text = [
      paragraph(sample.verdict),
      paragraph(
        `Publish the folder ${out} ${url ? `at ${base}` : "beside the article, or give its address with --url"}. ` +
          `Then paste this, which is also in ${join(out, "snippet.html")}:`,
      ),
      script.trimEnd(),
      `Where scripts are stripped, paste this, from ${join(out, "iframe.html")}:`,
      iframe.trimEnd(),
    ];
    process.stdout.write(`${json ? JSON.stringify(report, null, 2) : printable(text.join("\n\n"))}\n`);
  });
}
