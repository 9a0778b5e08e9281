import { rewind } from "@turf/rewind";
import type { FeatureCollection } from "geojson";
import {
  createStudy,
  type NetworkReport,
  type SampleReport,
  type Settings,
  type Study,
  type StudyOptions,
} from "../engine/index.js";

/** The module's cells with their values. */
export interface Cells {
  options: StudyOptions;
  study: Study;
  settings: Readonly<Settings>;
  network: NetworkReport;
  /** The reference plan's districts, with clockwise rings as Plot and D3 want them. */
  districts: FeatureCollection;
  ensemble: SampleReport;
  verdict: string;
}

type Definition = (...inputs: never[]) => unknown;

/** The part of a runtime's module that the cells need. */
export interface Module {
  variable(observer?: unknown): {
    define(name: string | null, inputs: string[], definition: Definition): { delete(): unknown };
  };
}

type Invalidation = Promise<unknown>;

function load(options: StudyOptions, invalidation: Invalidation): Promise<unknown> {
  const study = createStudy(options);
  void invalidation.then(() => study.reset());
  // The runtime reruns a cell only once its last value has settled.
  return Promise.race([study.ready(), invalidation]);
}

/** Waits until the condition holds of the study. Once the cell is invalid, it never does. */
function until(study: Study, invalidation: AbortSignal, condition: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (invalidation.aborted || !condition()) return;
      study.removeEventListener("change", check);
      resolve();
    };
    study.addEventListener("change", check, { signal: invalidation });
    check();
  });
}

function signalOf(invalidation: Invalidation): AbortSignal {
  const controller = new AbortController();
  void invalidation.then(() => controller.abort());
  return controller.signal;
}

/** Yields again whenever an element or code changes a setting, so that the cells after it are never stale. */
async function* followSettings(study: Study, invalidation: Invalidation): AsyncGenerator<Settings> {
  const signal = signalOf(invalidation);
  await study.ready();
  for (;;) {
    const { settings } = study;
    yield settings;
    await until(study, signal, () => study.settings !== settings);
  }
}

async function districts(study: Study): Promise<FeatureCollection> {
  return rewind(await study.geojson("districts"), { reverse: true, mutate: true }) as FeatureCollection;
}

/** The final report. The runtime discards whatever an invalid cell gives. */
async function sample(study: Study, _: Settings, invalidation: Invalidation): Promise<SampleReport | null> {
  const signal = signalOf(invalidation);
  await study.ready();
  if (signal.aborted) return null;
  // A finished run holds no worker, and the study may be the host's own.
  void invalidation.then(() => study.runs.sample.status === "done" || study.reset("sample"));
  for (;;) {
    try {
      return await study.sample();
    } catch (error) {
      if ((error as Error).name !== "AbortError") throw error;
    }
    // After a reset, by the reader or by a new setting, the next run is the one to report.
    await Promise.race([invalidation, until(study, signal, () => study.runs.sample.status !== "idle")]);
    if (signal.aborted) return null;
  }
}

export const CELLS: Record<keyof Cells, [inputs: string[], definition: Definition]> = {
  options: [[], (): StudyOptions => ({})],
  study: [["options", "invalidation"], load],
  settings: [["study", "invalidation"], followSettings],
  network: [["study", "settings"], (study: Study): Promise<NetworkReport> => study.network()],
  districts: [["study", "settings"], districts],
  ensemble: [["study", "settings", "invalidation"], sample],
  verdict: [["ensemble"], (ensemble: SampleReport): string => ensemble.verdict],
};
