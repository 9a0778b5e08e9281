import { LEVELS } from "../engine/census/files.js";
import { InputError } from "../engine/errors.js";
import type { StudyOptions } from "../engine/settings.js";
import { makePack } from "../engine/study/files/make-pack.js";
import { whole } from "../engine/text.js";
import { showDownloads, size } from "./downloads.js";
import { printable } from "./terminal.js";
import { checkWritable, writeFiles } from "./writing.js";

export { PACK_SETTINGS } from "../engine/study/files/make-pack.js";

export type PackFlags = StudyOptions & { out?: string; json?: boolean };

export async function pack({ out, json, ...options }: PackFlags): Promise<void> {
  if (out !== undefined && !/\.pack$/i.test(out)) {
    throw new InputError(`${out} is not the name of a pack.`, "Give --out a name that ends in .pack.");
  }
  if (out === undefined && options.pack)
    throw new InputError("The new pack has no name.", "Give --out one that ends in .pack.");
  if (out !== undefined) await checkWritable(out);
  const { bytes, dataset } = await makePack(options).finally(showDownloads());
  const { place, units, points, reference, warnings } = dataset;
  const { state, level, year, credits, notes } = dataset.census!;
  const chamber = reference?.enacted?.chamber;
  const parts = [state, chamber !== "congress" && chamber, level !== "tract" && level];
  const file = out ?? `${parts.filter(Boolean).join("-").toLowerCase()}.pack`;
  await checkWritable(file);
  await writeFiles([[file, bytes]]);

  const told = [
    ...notes.map((note) => `note: ${note}\n`),
    ...warnings.map((warning) => `warning: ${warning}\n`),
  ];
  process.stderr.write(printable(told.join("")));
  const report = {
    file,
    bytes: bytes.length,
    state,
    level,
    units: units.ids.length,
    population: units.population.reduce((sum, people) => sum + people, 0),
    plan: reference?.name ?? null,
    districts: reference?.districts.length ?? null,
    points: points!.ids.length,
    credits,
  };
  const lines = [
    `${file}, ${size(bytes.length)}`,
    `  Units   ${whole(report.units)} ${LEVELS[level].plural} of ${place}, with ${whole(report.population)} people in ${year}`,
    `  Plan    ${reference ? `${reference.name}: ${whole(reference.districts.length)} districts` : "none"}`,
    `  Points  ${whole(report.points)}${points!.standIn ? " ZIP code locations, a stand-in for post offices" : ""}`,
    "",
    ...credits,
  ];
  process.stdout.write(`${json ? JSON.stringify(report, null, 2) : printable(lines.join("\n"))}\n`);
}
