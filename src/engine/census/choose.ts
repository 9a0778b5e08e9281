/** Which data a state's name stands for. */
import type { BundledState } from "../bundled/format.js";
import { InputError } from "../errors.js";
import type { Chamber, Level } from "../model.js";
import type { Settings } from "../settings.js";

type Asked = Pick<Settings, "level" | "plan" | "table" | "population" | "source" | "cache">;

/** The one state whose bundled counties have people and a plan. */
const COMPLETE = "IA";

export function legislatureOf(plan: Settings["plan"]): Chamber | null {
  return typeof plan === "string" && /^(senate|house)$/i.test(plan.trim())
    ? (plan.trim().toLowerCase() as Chamber)
    : null;
}

/**
 * The level at which a state is taken from the Census Bureau's files, or null where the bundled counties serve.
 * @param needPeople Whether it is sure that more than the network is wanted. Nothing is downloaded on a guess.
 */
export function censusLevel(code: string, asked: Asked, needPeople: boolean): Level | null {
  const { level, plan, table, population, source, cache } = asked;
  if (legislatureOf(plan)) return level ?? "tract";
  const countiesServe = code === COMPLETE || table !== null || population !== null;
  if (level) return level === "county" && countiesServe ? null : level;
  return !countiesServe && (needPeople || source !== null || cache !== null) ? "tract" : null;
}

/** The chamber whose enacted plan is the reference, or null where the user gives a plan or needs none. */
export function chamberOf(
  { code, name, seats }: BundledState,
  { plan, districts }: Pick<Settings, "plan" | "districts">,
): Chamber | null {
  const legislature = legislatureOf(plan);
  if (legislature === "house" && code === "NE") {
    throw new InputError("Nebraska's legislature has one chamber.", "Give --plan senate.");
  }
  if (plan !== null) return legislature;
  if (seats > 1) return "congress";
  if (districts !== null) return null;
  throw new InputError(
    `${name} has one seat in the House of Representatives, so there is no congressional map to judge.`,
    "Give --plan senate or --plan house for its legislature.",
  );
}
