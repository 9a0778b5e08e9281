import { loadState } from "../../bundled/load.js";
import { censusLevel, chamberOf, legislatureOf } from "../../census/choose.js";
import { announce } from "../../census/news.js";
import { InputError, isInputError } from "../../errors.js";
import type { Dataset, Level } from "../../model.js";
import { gather, readInput, type LoadRequest, type Source } from "../../read/dataset/gather.js";
import type { Settings } from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import type { Stages } from "./analysis.js";
import { withAddresses } from "./read-points.js";

/** A state's pack, made from the Census Bureau's files. */
export async function packOfState(settings: Settings, level: Level, signal?: AbortSignal): Promise<Source> {
  const state = await loadState(settings.state ?? "IA");
  const chamber = chamberOf(state, settings);
  const { obtainSources } = await import("../../census/obtain.js");
  const sources = await obtainSources(state, level, chamber, { ...settings, tell: announce, signal });
  return { name: `${state.code}.pack`, bytes: await runTask("buildPack", sources, signal) };
}

/** A pack's dataset, with the user's own files. They are read first, so that a wrong path costs no download. */
export async function packDataset(
  settings: Settings,
  pack: () => Promise<Source>,
  signal?: AbortSignal,
): Promise<Dataset> {
  const chamber = legislatureOf(settings.plan);
  const request = await gather(
    { ...settings, state: null, pack: "", plan: chamber ? null : settings.plan },
    signal,
  );
  const state = settings.state === null ? null : (await loadState(settings.state)).code;
  const expected = { state, level: settings.level, chamber };
  return withAddresses(
    await runTask("openPack", { pack: await pack(), request, expected }, signal),
    request,
    signal,
  );
}

/** Whether it asks for the example as it is, which takes no reader. */
function isExample({ state, units, tables, points, links, plan, start, options }: LoadRequest): boolean {
  const given = [units, start, ...tables, ...points, ...links, ...Object.values(options)];
  return state?.code === "IA" && (plan ?? "enacted") === "enacted" && given.every((each) => each == null);
}

export async function readDataset(
  settings: Settings,
  signal: AbortSignal,
): Promise<Pick<Stages, "dataset" | "lacking">> {
  const { pack, units } = settings;
  if (units !== null && (pack !== null || settings.level !== null)) {
    throw new InputError(
      `Both --units and --${pack === null ? "level" : "pack"} say what the units are.`,
      "Give one of them.",
    );
  }
  if (pack !== null) {
    return {
      dataset: await packDataset(settings, () => readInput(pack, "pack", signal), signal),
      lacking: null,
    };
  }
  const level =
    units === null && censusLevel((await loadState(settings.state ?? "IA")).code, settings, false);
  if (level) {
    return {
      dataset: await packDataset(settings, () => packOfState(settings, level, signal), signal),
      lacking: null,
    };
  }

  const request = await gather(settings, signal);
  if (isExample(request))
    return { dataset: await runTask("exampleDataset", request.state!, signal), lacking: null };
  const load = async (needPopulation: boolean): Promise<Dataset> =>
    withAddresses(await runTask("dataset", { ...request, needPopulation }, signal), request, signal);
  try {
    return { dataset: await load(true), lacking: null };
  } catch (error) {
    // A bundled state has a network even before its population table comes.
    if (!isInputError(error) || request.units || request.tables.length > 0 || settings.population)
      throw error;
    return { dataset: await load(false), lacking: error };
  }
}
