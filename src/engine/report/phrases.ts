import { FIT, FIT_ES } from "./phrases/fit.js";
import { NOTE, NOTE_ES } from "./phrases/note.js";
import { RANGE, RANGE_ES } from "./phrases/range.js";
import { READ, READ_ES } from "./phrases/read.js";
import { SAMPLERS, SAMPLERS_ES } from "./phrases/samplers.js";
import { VERDICT, VERDICT_ES } from "./phrases/verdict.js";

/** Looks up a phrase and fills its `{name}` places. */
export type Say = (key: PhraseKey, values?: Record<string, string | number>) => string;

export type PhraseKey = keyof typeof PHRASES;

/** The words that the command and the elements share. */
export const PHRASES = { ...VERDICT, ...NOTE, ...RANGE, ...READ, ...SAMPLERS, ...FIT };

export const SPANISH_PHRASES: Record<PhraseKey, string> = {
  ...VERDICT_ES,
  ...NOTE_ES,
  ...RANGE_ES,
  ...READ_ES,
  ...SAMPLERS_ES,
  ...FIT_ES,
};

export const sayInEnglish: Say = (key, values = {}) =>
  PHRASES[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
