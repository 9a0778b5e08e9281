import { isAmerican, type Editorial } from "./editorial.js";
import { formatter, type Format } from "./format.js";
import { translator, type Translate } from "./strings.js";

/** All that words depend on. It is replaced whole, `t` included, when any of it changes. */
export interface Wording {
  locale: string;
  /** In the reader's mode it prefers the string `reader.<key>`, where there is one. */
  t: Translate;
  format: Format;
  /** The reader's mode: no Greek, no statistic's name and no warning about the build. */
  reader: boolean;
  editorial: Editorial;
}

export function wordingFor(locale: string, editorial: Editorial): Wording {
  const { reader, distances } = editorial;
  const american = isAmerican(locale, editorial);
  return {
    locale,
    t: translator(locale, { reader, american }),
    format: formatter(locale, distances ? distances === "miles" : american, reader),
    reader,
    editorial,
  };
}
