/**
 * A plan as text for a link. Links that readers have shared must open for ever, so version 1 never changes.
 *
 * Version 1 is `1.UNITS.PLAN.CHECK`. UNITS is the hash of the units' ids as a JSON array, and CHECK that of all
 * before its dot; a hash is the CRC-32 of UTF-8, in base 36. PLAN is bits in base64url, padded with zeros: the
 * number of districts, and then for each run of units in one district, the district and the run's length.
 * Counts are Elias gamma codes, and a district takes as many bits as the last one needs.
 */
import { LIMITS } from "../../engine/limits.js";
import { remember } from "../map/remember.js";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Why a code gives no plan. */
export type Refusal = "damaged" | "otherUnits" | "newer";

export function hash(text: string): string {
  let crc = -1;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(36);
}

const hashOfIds = remember((ids: readonly string[]) => hash(JSON.stringify(ids)));

const bitsOf = (value: number, width: number): string => value.toString(2).padStart(width, "0");
const widthOf = (value: number): number => value.toString(2).length;

export function encodePlan(ids: readonly string[], districts: number, assignment: Uint16Array): string {
  const gamma = (count: number): string => bitsOf(count, 2 * widthOf(count) - 1);
  let bits = gamma(districts);
  for (let from = 0, to = 0; from < assignment.length; from = to) {
    while (assignment[to] === assignment[from]) to++;
    bits += bitsOf(assignment[from], widthOf(districts - 1)) + gamma(to - from);
  }
  const plan = bits.replace(/.{1,6}/g, (six) => DIGITS[parseInt(six.padEnd(6, "0"), 2)]);
  const body = `1.${hashOfIds(ids)}.${plan}`;
  return `${body}.${hash(body)}`;
}

export function decodePlan(
  ids: readonly string[],
  code: string,
): { districts: number; assignment: Uint16Array } | Refusal {
  const [, version] = /^([1-9]\d*)\./.exec(code) ?? [];
  if (version && version !== "1") return "newer";
  const [, body, units, plan, check] = /^(1\.(\w+)\.([\w-]+))\.(\w+)$/.exec(code) ?? [];
  if (!body || check !== hash(body)) return "damaged";
  if (units !== hashOfIds(ids)) return "otherUnits";

  const bits = plan.replace(/./g, (digit) => bitsOf(DIGITS.indexOf(digit), 6));
  let at = 0;
  // Both give NaN past the end, which fails every test below.
  const read = (width: number): number =>
    (at += width) > bits.length ? NaN : parseInt(bits.slice(at - width, at), 2);
  const gamma = (): number => (bits.includes("1", at) ? read(2 * (bits.indexOf("1", at) - at) + 1) : NaN);
  const districts = gamma();
  if (!(districts <= LIMITS.districts)) return "damaged";
  const assignment = new Uint16Array(ids.length);
  for (let from = 0; from < ids.length;) {
    const district = read(widthOf(districts - 1));
    const to = from + gamma();
    if (!(district < districts && to <= ids.length)) return "damaged";
    assignment.fill(district, from, to);
    from = to;
  }
  return bits.includes("1", at) ? "damaged" : { districts, assignment };
}
