/**
 * The folder of an atlas. Jobs that share it write only their own states' files, and make the front page from
 * whatever results are there. They take no lock, so a job that is killed holds up no other.
 */

import { mkdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { codes } from "#states";
import { loadState } from "../../engine/bundled/load.js";
import { InputError } from "../../engine/errors.js";
import { DEFAULTS } from "../../engine/settings.js";
import { VERSION } from "../../engine/version.js";
import { exists, isOccupied } from "../bake/folder.js";
import { absent, towards, writeFiles } from "../writing.js";
import { flagsOf } from "./recipe.js";
import { spreadsheet } from "./rows.js";
// prettier-ignore
import {
  FORMAT, FORMAT_VERSION, readTable, writeTable, type Outcome, type Recipe, type State, type Table, type Vintage,
} from "./table.js";

export const TABLE_FILE = "atlas.json";
const [SHEET, PAGE] = ["atlas.csv", "index.html"];
const FRONT = [TABLE_FILE, SHEET, PAGE];
export const SCRIPTS = "scripts";

/** What a job leaves in `results/` of one state. */
export interface Entry {
  version: number;
  settings: Recipe;
  outcome: Outcome;
  vintage?: Vintage;
  credits?: string[];
  /** Names the build and the wording that the state's pages were made with. */
  edition?: string;
}

export interface Site {
  folder: string;
  recipe: Recipe;
  lang: string | undefined;
  /** All 50, by name. */
  states: State[];
}

/** A state's files, from the top of the site. */
export function pathsOf(code: string): Record<"story" | "pack" | "study" | "entry", string> {
  return {
    story: code.toLowerCase(),
    pack: `packs/${code}.pack`,
    study: `studies/${code}.mailman`,
    entry: `results/${code}.json`,
  };
}

export async function allStates(): Promise<State[]> {
  const states = await Promise.all(Object.values(codes).map(loadState));
  return states
    .map(({ code, name, seats }) => ({ code, name, seats }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function hasOneSeat({ seats }: State, recipe: Recipe): boolean {
  return seats === 1 && !recipe.plan;
}

function checkRecipe(path: string, earlier: Recipe, recipe: Recipe): void {
  if (flagsOf(earlier) === flagsOf(recipe)) return;
  throw new InputError(
    `${path} was made with ${flagsOf(earlier)}, and these options are ${flagsOf(recipe)}. An atlas does not mix them.`,
    "Give the same options to carry on, or give --out another folder.",
  );
}

/** Null where there is none that can be read. The state is then taken up again, from its study if that is there. */
export async function readEntry({ folder, recipe }: Site, code: string): Promise<Entry | null> {
  const path = join(folder, pathsOf(code).entry);
  const entry: Entry | null = await readFile(path, "utf8")
    .then(JSON.parse)
    .catch(() => null);
  if (!entry?.settings || !entry.outcome || entry.version > FORMAT_VERSION) return null;
  checkRecipe(path, entry.settings, recipe);
  return entry;
}

export function writeEntry(
  site: Site,
  code: string,
  entry: Omit<Entry, "version" | "settings">,
): Promise<void> {
  const whole: Entry = { version: FORMAT_VERSION, settings: site.recipe, ...entry };
  return writeFiles([[join(site.folder, pathsOf(code).entry), `${JSON.stringify(whole, null, 2)}\n`]]);
}

async function gather(site: Site): Promise<Table> {
  const { states, recipe } = site;
  const entries = await Promise.all(states.map(({ code }) => readEntry(site, code)));
  const { vintage = null, credits = [] } = entries.find((entry) => entry?.vintage) ?? {};
  return {
    format: FORMAT,
    version: FORMAT_VERSION,
    software: VERSION,
    command: `traveling-mailman atlas ${flagsOf(recipe)}`,
    seed: Number(recipe.seed ?? DEFAULTS.seed),
    settings: recipe,
    vintage,
    // A state's credits name its own files.
    credits: credits.map((credit) => credit.replace(/ \([^)]*\.zip[^)]*\)/, "")),
    states: states.map((state, i) => ({
      ...state,
      ...(entries[i]?.outcome ?? { status: hasOneSeat(state, recipe) ? "one-seat" : "pending" }),
    })),
  };
}

/** Refuses a folder that holds anything but an atlas with these settings, and makes it ready. */
export async function openSite(site: Site): Promise<void> {
  const { folder, recipe } = site;
  const path = join(folder, TABLE_FILE);
  // Every job writes the table before anything else, so it is looked for last.
  const occupied = await isOccupied(folder);
  const text = await towards(path, () => readFile(path, "utf8").catch(absent));
  const earlier = text === null ? null : readTable(text, path);
  if (earlier) checkRecipe(`The atlas in ${folder}`, earlier.settings, recipe);
  const table = await gather(site);
  // States that were made on several machines may be brought together without a front page.
  const isGathered = async (): Promise<boolean> =>
    table.vintage !== null &&
    !(await Promise.all(FRONT.map((name) => exists(join(folder, name))))).includes(true);
  if (occupied && !earlier && !(await isGathered())) {
    throw new InputError(
      `The folder ${folder} holds other files, so no atlas was written into it.`,
      "Give --out a new or empty folder, or that of an atlas.",
    );
  }
  await towards(folder, async () => {
    await mkdir(folder, { recursive: true });
    if (!earlier) await writeFiles([[path, writeTable(table)]]);
    for (const name of ["packs", "studies", "results"]) await mkdir(join(folder, name), { recursive: true });
  });
}

/**
 * Writes the front page and the tables, and again if a result has come in meanwhile. So whichever job writes last
 * has seen every result.
 */
export async function writeFront(site: Site): Promise<Table> {
  const { frontPage } = await import("./front.js");
  const links = {
    scripts: `${SCRIPTS}/`,
    story: (code: string) => `${pathsOf(code).story}/index.html`,
    pack: (code: string) => pathsOf(code).pack,
    tables: { CSV: SHEET, JSON: TABLE_FILE },
  };
  for (let table = await gather(site); ;) {
    const text = writeTable(table);
    await writeFiles([
      [join(site.folder, TABLE_FILE), text],
      [join(site.folder, SHEET), spreadsheet(table.states)],
      [join(site.folder, PAGE), frontPage(table, links, site.lang)],
    ]);
    table = await gather(site);
    if (writeTable(table) === text) return table;
  }
}
