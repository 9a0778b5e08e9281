/** A pack as a file: a zip of one JSON document and of the arrays that it names. */
import { zipSync } from "fflate";
import { InputError, isInputError } from "../errors.js";
import type { Source } from "../read/bytes/source.js";
import { isZip, unzip } from "../read/bytes/zip.js";
import { Damage, demand, type Entries } from "../saved/codec.js";
import { VERSION } from "../version.js";
import { DOCUMENT, FORMAT, FORMAT_VERSION, LAYOUT, type Pack } from "./layout.js";

/** The bytes carry no time, so the same sources give the same file. */
export function writePack(pack: Pack): Uint8Array {
  const entries: Entries = {};
  const body = LAYOUT.write(pack, "", entries) as object;
  const document = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, software: VERSION, ...body });
  return zipSync(
    { [DOCUMENT]: new TextEncoder().encode(document), ...entries },
    { mtime: new Date(1980, 0, 2) },
  );
}

function checkConsistent({ units, counties, plan, points }: Pack): void {
  const size = units.ids.length;
  const known = new Set(counties.ids);
  demand(
    size >= 2 && units.ids.every((id, u) => known.has(id.slice(0, 5)) && (u === 0 || units.ids[u - 1] < id)),
    "units/ids",
  );
  demand(counties.names.length === counties.ids.length, "counties");
  demand(
    units.population.length === size && units.population.every((people) => people >= 0),
    "units/population",
  );
  demand(units.centres.length === 2 * size, "units/centres");
  demand(units.shapes.unitStart.length === size + 1, "units/shapes");
  demand(units.bridges.length % 2 === 0 && units.bridges.every((u) => u >= 0 && u < size), "units/bridges");
  demand(
    [points.names, points.towns, points.approximate].every(
      (each) => !each || each.length === points.ids.length,
    ) &&
      points.coordinates.every(Number.isFinite) &&
      points.coordinates.length === 2 * points.ids.length,
    "points",
  );
  if (!plan) return;
  const count = plan.districts.length;
  demand(plan.assignment.length === size && plan.assignment.every((d) => d < count), "plan/assignment");
  demand(new Set(plan.assignment).size === count, "plan/districts");
  if (!plan.fit) return;
  const { connected, leeway, lines } = plan.fit;
  demand(
    connected.length === count && leeway.length === count && (!lines || lines.unitStart.length > count),
    "plan/fit",
  );
}

export function readPack(source: Source): Pack {
  const { name, bytes } = source;
  const entries: Entries = isZip(bytes) ? Object.fromEntries(unzip(source)) : {};
  if (Object.hasOwn(entries, "study.json"))
    throw new InputError(`${name} is a saved study.`, "Open it with --saved.");
  const notAPack = new InputError(
    `${name} is not a pack.`,
    "Give --pack a file that the command pack wrote.",
  );
  if (!Object.hasOwn(entries, DOCUMENT)) throw notAPack;
  try {
    const document = JSON.parse(new TextDecoder().decode(entries[DOCUMENT]));
    if (document?.format !== FORMAT) throw notAPack;
    if (document.version > FORMAT_VERSION) {
      throw new InputError(
        `${name} is a pack of version ${document.version}, and traveling-mailman ${VERSION} reads up to version ${FORMAT_VERSION}.`,
        "Update traveling-mailman, or make the pack again with this version.",
      );
    }
    demand(document.version === FORMAT_VERSION, "version");
    const pack = LAYOUT.read(document, "", entries);
    checkConsistent(pack);
    return pack;
  } catch (error) {
    if (isInputError(error) || !(error instanceof Damage || error instanceof SyntaxError)) throw error;
    const cause = error instanceof Damage ? error.message : `${DOCUMENT} is not JSON`;
    throw new InputError(
      `${name} is damaged: ${cause}.`,
      "Copy or download it again, or make the pack afresh.",
    );
  }
}
