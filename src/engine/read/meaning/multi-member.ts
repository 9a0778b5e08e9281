/** Recognises a plan whose districts elect different numbers of members, by their populations. */
import type { Plan } from "../../model.js";
import { listed, whole } from "../../text.js";

/** How far a district's people for each member may be from the ideal. Legislatures keep within 5%. */
const TOLERANCE = 0.065;
/** New Hampshire's largest district elects ten. */
const MOST_MEMBERS = 10;

/** Each district's members, where the populations are small whole multiples of one number and not all alike. */
export function membersOf(people: number[]): number[] | null {
  const total = people.reduce((p, q) => p + q, 0);
  const smallest = Math.min(...people);
  // A few districts fit large multiples by chance.
  const most = people.length < 4 ? 4 : MOST_MEMBERS;
  for (const least of people.length < 4 ? [1] : [1, 2]) {
    const rough = people.map((count) => Math.round((least * count) / smallest));
    const first = total / rough.reduce((p, q) => p + q, 0);
    const members = people.map((count) => Math.round(count / first));
    const ideal = total / members.reduce((p, q) => p + q, 0);
    const fits = people.filter((count, d) => Math.abs(count / members[d] / ideal - 1) <= TOLERANCE).length;
    const isMixed = new Set(members).size > 1 && Math.max(...members) <= most;
    if (isMixed && fits >= 0.9 * people.length) return members;
  }
  return null;
}

export function multiMemberWarnings(origin: string, plan: Plan, population: Float64Array): string[] {
  const people = plan.districts.map(() => 0);
  plan.assignment.forEach((district, unit) => (people[district] += population[unit]));
  const members = membersOf(people);
  if (!members) return [];
  const sizes = listed([...new Set(members)].sort((p, q) => p - q).map(String));
  const seats = members.reduce((p, q) => p + q, 0);
  return [
    `${origin} looks like a plan of multi-member districts: their populations fit ${sizes} members, ${whole(seats)} in all. Such plans are not supported: every district is held to the same population, so its deviations and any verdict on it do not apply.`,
  ];
}
