import { expect, test } from "vitest";
import { SPANISH, toSpanish } from "../../../src/components/messages/spanish.js";
import { filesUnder, textsOf } from "../../support/message-templates.js";

/** Reports and files that are written in English, tables of data, and downloads that only Node makes. */
const NO_MESSAGES =
  /^engine\/(report\/(?!warnings)|tables\/|write\/|read\/formats\/(us-systems|projection|sql)|read\/meaning\/(states|names)|places\/postal-code|census\/(download|people|obtain))/;

/** Texts of several words that no message holds, or that the catalogue has as part of a longer sentence. */
const EXEMPT = [
  // Keys, and the names and signatures of formats.
  /^((MD|NH|VT) (house|senate)|traveling-mailman (pack|study)|\[object \w+\]|\w+ JSON|version https.*|SQLite format.*)$/,
  // Names of units and columns, which are data.
  /^(Copper River|County \{\}|\{\}, (tract|block group) \{\}\.?|\{\} \(column \{\}\)|column \d.*|feature id|row in file)$/,
  // The variants' labels in reports. Elements have words of their own for them.
  /^(points moved by .*|a tenth of the points .*|ε a quarter \w+|the (other|local|paper's) network)$/,
  /^(\{\} counties|--compactness-floor \{\}|This worker has no task .*)$/,
  /^\{\}(: it must be that of|, the connection, and|\{\} to \{\}, | joined to the nearest unit| and \{\} are not runs)/,
  /^; and \{\} more$/,
];

const plain = (template) => template.replace(/\{[#~@*&]?\}/g, "{}");
const tables = [SPANISH.sentences, SPANISH.phrases, SPANISH.names];
const known = tables.flatMap((table) => Object.keys(table).map(plain));

function textsIn(file) {
  if (/census\/(download|people|obtain)/.test(file)) return [];
  const onlyErrors = !file.startsWith("engine/") || NO_MESSAGES.test(file);
  return textsOf(file, onlyErrors)
    .flatMap((text) => plain(text).split(/(?<=(?<!U\.S)\.) /))
    .map((text) => text.trim().replace(/^\{\} (?=[A-Z][a-z]+ [a-z].*\.$)|(?<=\.)\{\}$/g, ""))
    .filter((text) => /[a-z]{2}/.test(text) && text.includes(" "));
}

test("every message in the source has its Spanish", () => {
  const texts = [...filesUnder("engine"), ...filesUnder("components")]
    .filter((file) => !file.startsWith("components/messages/"))
    .flatMap((file) => textsIn(file).map((text) => ({ file, text })));
  expect(texts.length).toBeGreaterThan(500);
  const isKnown = (text) =>
    text.endsWith(".") ? known.includes(text) : known.some((template) => template.includes(text));
  const missing = texts.filter(({ text }) => !isKnown(text) && !EXEMPT.some((pattern) => pattern.test(text)));
  expect(
    [...new Set(missing.map(({ file, text }) => `${file}: ${text}`))],
    "Add these to src/components/messages/es, or to EXEMPT if no element shows them",
  ).toEqual([]);
});

test("a translation keeps every value and every setting of its template", () => {
  const flags = (text) => (text.match(/--[a-z-]+|--\{/g) ?? []).filter((flag) => flag !== "--out").sort();
  for (const [english, spanish] of tables.flatMap((table) => Object.entries(table))) {
    const holes = [...spanish.matchAll(/\{(\d?)\}/g)].map(([, place], i) => Number(place || i + 1));
    const count = plain(english).split("{}").length - 1;
    expect(holes.sort(), english).toEqual(Array.from({ length: count }, (_, i) => i + 1));
    expect(flags(spanish), english).toEqual(flags(english));
  }
});

test("no sentence is taken for another, alone or among others", () => {
  const SAMPLES = {
    "": ["St. Clair", "St. Clair"],
    "#": ["12", "12"],
    "~": ["3 units", "3 unidades"],
    "@": ["my file.csv", "my file.csv"],
    "*": ["a, b and 3 more", "a, b y 3 más"],
    "&": ["row 2 and row 5", "fila 2 y fila 5"],
  };
  for (const [english, spanish] of Object.entries(SPANISH.sentences)) {
    const values = [...english.matchAll(/\{([#~@*&]?)\}/g)].map(([, kind]) => SAMPLES[kind]);
    let [i, j] = [0, 0];
    const message = english.replace(/\{[#~@*&]?\}/g, () => values[i++][0]);
    const expected = spanish.replace(/\{(\d?)\}/g, (_, place) => values[place ? place - 1 : j++][1]);
    expect.soft(toSpanish(`Add one. ${message} Remove it.`, "es")).toBe(`Añada una. ${expected} Elimínelo.`);
  }
});
