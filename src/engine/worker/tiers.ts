/** The three workers. Each has all that the one before has, and only the first is in the script for a page. */

/** The example, the network, sampling and saved studies. */
export const CORE = 0;
/** Also packs and the plain formats, such as CSV and GeoJSON. */
export const READER = 1;
/** Also the heavy formats, projections, the Census Bureau's files and the writers. */
export const FULL = 2;

export type Tier = typeof CORE | typeof READER | typeof FULL;

/** What the reader adds. Any other task is offered to the core, which passes on what it lacks. */
export const READER_TASK_NAMES = [
  "dataset",
  "plan",
  "points",
  "surveyFile",
  "surveyRequest",
  "openPack",
] as const;

export function firstTier(task: string): Tier {
  return (READER_TASK_NAMES as readonly string[]).includes(task) ? READER : CORE;
}
