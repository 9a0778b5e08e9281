/**
 * A plan in a link, with what it was drawn on and scored by. Version 2 never changes.
 *
 * Version 2 is `2.UNITS.PLAN.ABOUT.CHECK`. UNITS, PLAN and CHECK are as in version 1. ABOUT is a JSON object as
 * UTF-8 in base64url, with no padding: `settings`, by the names of `CARRIED`; `units`, their number; and `files`,
 * the names of what was loaded. It holds no address, so a link cannot make a page fetch anything.
 */
import type { Units } from "../../engine/model.js";
import { formerIds } from "../../engine/read/meaning/former-ids.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import { decodePlan, encodePlan, hash, type Refusal } from "./plan-code.js";

/** The settings that decide a plan's scores and its place among others. */
export const CARRIED = [
  "network",
  "percentile",
  "epsilon",
  "cutRule",
  "districts",
  "tolerance",
  "compactnessSlack",
  "compactnessFloor",
  "method",
  "seed",
] as const;

export type Carried = Partial<Record<(typeof CARRIED)[number], string | number>>;

export interface About {
  /** One that is left out had no value. */
  settings: Carried;
  units: number;
  files: string[];
}

export interface Link {
  plan: { districts: number; assignment: Uint16Array } | Refusal;
  /** Null in version 1. */
  about: About | null;
}

const MOST_FILES = 6;
const LONGEST_NAME = 80;

const isPlain = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

export function aboutOf({ settings, dataset }: Snapshot): About {
  const own = dataset.recognised.filter(({ format }) => format !== "bundled").map(({ name }) => name);
  return {
    settings: Object.fromEntries(
      CARRIED.filter((name) => settings[name] !== null).map((name) => [name, settings[name]]),
    ),
    units: dataset.units.ids.length,
    files: dataset.place ? [dataset.place] : [...new Set(own)],
  };
}

export function writeLink(
  ids: readonly string[],
  districts: number,
  assignment: Uint16Array,
  about: About,
): string {
  const [, units, plan] = encodePlan(ids, districts, assignment).split(".");
  const bytes = new TextEncoder().encode(JSON.stringify(about));
  const text = btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const body = `2.${units}.${plan}.${text}`;
  return `${body}.${hash(body)}`;
}

function readAbout(text: string): About | null {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    const { settings, units, files } = JSON.parse(new TextDecoder().decode(bytes));
    return {
      settings: Object.fromEntries(
        CARRIED.filter((name) => isPlain(settings[name])).map((name) => [name, settings[name]]),
      ),
      units: Number(units),
      files: (files as string[]).slice(0, MOST_FILES).map((name) => String(name).slice(0, LONGEST_NAME)),
    };
  } catch {
    return null;
  }
}

/** Reads either version. */
export function readLink(ids: readonly string[], code: string): Link {
  if (!code.startsWith("2.")) return { plan: decodePlan(ids, code), about: null };
  const [, body, plan, text, check] = /^(2\.(\w+\.[\w-]+)\.([\w-]+))\.(\w+)$/.exec(code) ?? [];
  const about = body && check === hash(body) ? readAbout(text) : null;
  return { plan: about ? decodePlan(ids, `1.${plan}.${hash(`1.${plan}`)}`) : "damaged", about };
}

/** Reads a link for some units, which the release that made it may have known by their row numbers. */
export function openLink(units: Pick<Units, "ids" | "columns">, code: string): Link {
  const link = readLink(units.ids, code);
  for (const former of link.plan === "otherUnits" ? formerIds(units) : []) {
    const { plan } = readLink(former.ids, code);
    if (typeof plan === "string") continue;
    const assignment = new Uint16Array(units.ids.length);
    former.units.forEach((unit, i) => (assignment[unit] = plan.assignment[i]));
    return { ...link, plan: { ...plan, assignment } };
  }
  return link;
}
