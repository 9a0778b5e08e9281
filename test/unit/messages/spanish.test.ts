import fc from "fast-check";
import { expect, test } from "vitest";
import { toSpanish } from "../../../src/components/messages/spanish.js";
import { inadmissibleWarning } from "../../../src/engine/report/warnings.js";
import { integer } from "../../../src/engine/settings/kinds.js";
import { file, grid, IDS, lines, load } from "../read/support.js";

const es = (message) => toSpanish(message, "es");
const failure = (options) =>
  load(options).then(
    () => "",
    (error) => es(error.message),
  );

test("real refusals are in Spanish, with the user's names as they were", async () => {
  expect(await failure({ units: file("St. Louis is empty.csv", "") })).toBe(
    "St. Louis is empty.csv está vacío. Vuelva a descargarlo o exportarlo.",
  );
  expect(
    await failure({ units: file("map.json", JSON.stringify(grid())), population: "the people" }),
  ).toMatch(
    /^No hay ninguna columna «the people» en map.json. Indique en --population una que exista. Las columnas son GEOID y population.$/,
  );
  const units = file("map.json", JSON.stringify(grid((i) => ({ GEOID: IDS[i] }))));
  const table = file(
    "people.csv",
    lines("GEOID,population", (id, i) => `${id},${i === 2 ? "not a number" : 5}`),
  );
  expect(await failure({ units, table })).toBe(
    "people.csv, fila 4, unidad 01003: el valor de población de la columna population es «not a number», que no es un número. " +
      "Ponga un número, o 0 si no hay nada que contar.",
  );
});

test("a refused setting says what it takes", () => {
  let message = "";
  try {
    integer(1, 64).parse("many", "chains");
  } catch (error) {
    message = error.message;
  }
  expect(es(message)).toBe("El ajuste chains no puede ser «many». Indique un número entero entre 1 y 64.");
});

test("a list of clauses is translated clause by clause", () => {
  const violations = [
    { rule: "population", district: "1", value: -0.0625, bound: 0.05 },
    ...["2", "3", "4", "5", "6"].map((district) => ({ rule: "contiguity", district, value: 2, bound: 1 })),
  ];
  const [warning] = inadmissibleWarning({ name: "old and new", violations } as never);
  expect(toSpanish(warning, "es-US").replace(/\s%/g, "%")).toBe(
    "El plan old and new no es admisible: el distrito 1 está un 6.25% por debajo de la población ideal, cuando se permite un 5%, " +
      "el distrito 2 está en 2 partes separadas, el distrito 3 está en 2 partes separadas, el distrito 4 está en 2 partes separadas " +
      "y 2 más. Aun así, se evalúa.",
  );
});

test.each([
  ["a has no row for 1 unit: King and Queen.", "a no tiene fila para 1 unidad: King and Queen."],
  [
    "a has no row for 2 units: 1 (King and Queen) and 2 (Lewis and Clark).",
    "a no tiene fila para 2 unidades: 1 (King and Queen) y 2 (Lewis and Clark).",
  ],
  [
    "a has no row for 12,000 units: St. Clair, Ste. Genevieve and 11,998 more.",
    "a no tiene fila para 12.000 unidades: St. Clair, Ste. Genevieve y 11.998 más.",
  ],
  ["The columns are name and id.", "Las columnas son name e id."],
  ["8 islands are joined to the nearest shore.", "8 islas están unidas a la costa más cercana."],
  [
    "2 islands were joined to the nearest unit: a with 1 other unit to b, 1.5 km away; c to d, 20 m away.",
    "2 islas se unieron a la unidad más cercana: a con 1 unidad más a b, a 1,5 km; c a d, a 20 m.",
  ],
  ["Give --tolerance 0.07 or more.", "Indique --tolerance 0.07 o más."],
  [
    "Something new went wrong. a.zip could not be fetched.",
    "Something new went wrong. No se pudo descargar a.zip.",
  ],
  ["Give it time.", "Give it time."],
])("%s", (english, spanish) => expect(es(english)).toBe(spanish));

test("a value comes through whatever it holds", () => {
  const value = fc.string({ unit: fc.constantFrom(...'ab $&{}1,."', " and ", " has ", "row 2", "{1}") });
  fc.assert(
    fc.property(value, (text) => {
      expect(es(`The encoding "${text}" is not known.`)).toBe(`No se conoce la codificación «${text}».`);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("text that could be read in very many ways is left as it is", () => {
  for (const piece of [", ", "A. ", " and ", "1 unit, ", " has ", "; a to b, "]) {
    const message = `The plan p is not admissible: ${piece.repeat(1500)}?`;
    expect(es(`${message}.`)).toBe(`${message}.`);
  }
});
