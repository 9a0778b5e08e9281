import { InputError } from "../errors.js";
import { choice, setting, text, toggle, type Setting, type Table } from "./kinds.js";

export type Distances = "miles" | "kilometres";

/** How a study is worded for readers. None of these changes a result. */
export interface EditorialSettings {
  reader: boolean;
  placeName: string | null;
  planName: string | null;
  pointsName: string | null;
  partyNames: string | null;
  heading: string | null;
  sourceLine: string | null;
  distances: Distances | null;
}

type Kind<T> = Pick<Setting<T>, "placeholder" | "parse">;

const ALIASES: Record<string, Distances> = { mi: "miles", km: "kilometres", kilometers: "kilometres" };
const UNITS = choice<Distances>("miles", "kilometres");

const distances: Kind<Distances> = {
  ...UNITS,
  parse(value, name) {
    const word = String(value).trim().toLowerCase();
    return Object.hasOwn(ALIASES, word) ? ALIASES[word] : UNITS.parse(value, name);
  },
};

const twoNames: Kind<string> = {
  placeholder: "NAME,NAME",
  parse(value, name) {
    const names = String(value)
      .split(",")
      .map((part) => part.trim());
    if (names.length === 2 && names.every(Boolean)) return names.join();
    throw new InputError(
      `The setting ${name} cannot be "${String(value)}".`,
      'Give two names in the order of the votes, such as "Democrats,Republicans".',
    );
  },
};

// prettier-ignore
export const EDITORIAL_SETTINGS: Table<EditorialSettings> = {
  reader: setting("wording", toggle, false, "word elements and pictures for a general reader"),
  placeName: setting("wording", text("TEXT"), null, "the place, such as \"North Carolina\"; the state's name"),
  planName: setting("wording", text("TEXT"), null, "the reference plan, with no article, such as \"2022 congressional map\"; a pack's own"),
  pointsName: setting("wording", text("TEXT"), null, "the points, in the plural, such as \"post offices\""),
  partyNames: setting("wording", twoNames, null, "the two parties, in the order of the votes; recognised from the columns"),
  heading: setting("wording", text("TEXT"), null, "the heading of the story or the picture; the finding"),
  sourceLine: setting("wording", text("TEXT"), null, "the source line; the credits of the data"),
  distances: setting("wording", distances, null, "how distances are written; miles on American pages"),
};
