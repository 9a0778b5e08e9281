import { onePerPage } from "../element/one-per-page.js";
import { fetchSpanish } from "./fetch-spanish.js";
import { american } from "./spelling.js";

/** Values for a string's `{name}` placeholders. Numbers are written in the locale; `count` picks the plural. */
export type Values = Record<string, string | number>;
export type Translate = (key: string, values?: Values) => string;

type Strings = Record<string, string>;

const builtIn = new Map<string, Strings>();
const replaced = onePerPage("strings", new Map<string, Strings>());

/** Called when strings are replaced. */
export const stringWatchers = onePerPage("stringWatchers", new Set<() => void>());

function add(tables: Map<string, Strings>, lang: string, strings: Strings): void {
  const key = lang.toLowerCase();
  tables.set(key, { ...tables.get(key), ...strings });
}

/** Registers an element's own strings. */
export function defineStrings<Key extends string>(strings: {
  en: Record<Key, string>;
  es: Record<NoInfer<Key>, string>;
}): void {
  for (const [lang, table] of Object.entries(strings)) add(builtIn, lang, table);
}

/**
 * Replaces strings, or adds a language. A key that a language lacks falls back from "pt-BR" to "pt" and
 * then to English. Elements on the page redraw.
 */
export function setStrings(lang: string, overrides: Record<string, string>): void {
  add(replaced, lang, overrides);
  for (const watcher of stringWatchers) watcher();
}

/** After this long an element draws in English, and again in Spanish if that still comes. */
const PATIENCE_MILLISECONDS = 5000;

/** Undefined until it is asked for, and null once there is no more to wait for. */
let spanishComing: Promise<void> | null | undefined;

/** What to wait for before drawing in `locale`, or null. It never rejects. */
export function stringsComing(locale: string): Promise<void> | null {
  if (!fetchSpanish || !/^es(-|$)/i.test(locale)) return null;
  if (spanishComing !== undefined) return spanishComing;
  const fetched = fetchSpanish().then(
    ({ default: strings }) => {
      add(builtIn, "es", strings);
      for (const watcher of stringWatchers) watcher();
    },
    (error: Error) => console.warn(`traveling-mailman: Spanish could not be loaded (${error.message}).`),
  );
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  return (spanishComing = Promise.race([fetched, late]).then(() => void (spanishComing = null)));
}

/** With `reader`, a language's `reader.<key>` takes the place of its `<key>`. */
export function translator(locale: string, mode: { reader?: boolean; american?: boolean } = {}): Translate {
  const languages = [locale.toLowerCase(), locale.toLowerCase().split("-")[0], "en"];
  const plurals = new Intl.PluralRules(locale);
  const numbers = new Intl.NumberFormat(locale);
  return (key, values = {}) => {
    const { count } = values;
    const form = typeof count === "number" ? plurals.select(count) : count === "1" ? "one" : "other";
    const keys = (mode.reader ? [`reader.${key}`, key] : [key]).flatMap((name) => [
      `${name}.${form}`,
      name,
      `${name}.other`,
    ]);
    const within = (table?: Strings) =>
      keys.map((name) => table?.[name]).find((found) => found !== undefined);
    let template: string | undefined;
    for (const lang of languages) {
      template ??= within(replaced.get(lang));
      if (template !== undefined) break;
      template = within(builtIn.get(lang));
      if (template && mode.american && lang === "en") template = american(template);
    }
    return (template ?? key).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === "number" ? numbers.format(value) : value;
    });
  };
}

defineStrings({
  en: {
    "core.loading": "Loading the map data…",
    "core.failed": "This graphic could not be drawn",
    "core.unchanged": "The last change was not applied. {message}",
    "core.noStudy":
      'There is no <postal-study id="{id}"> on this page. Add one, or correct the study attribute.',
    "core.notStudy":
      "The study property takes the id of a <postal-study>, a study from createStudy(), or a promise of one.",
    "core.badTheme":
      'The theme cannot be "{theme}". Give "light" or "dark", or leave it out to follow the page.',
    "core.source": "Data: {sources}. Method: Colón Vargas (2024).",
    "core.sourceBundled": "U.S. Census Bureau ({place})",
    "core.sourceStandIn": "GeoNames ZIP code locations, a stand-in for post offices",
    "core.sourceOwn": "the publisher’s own files",
    "core.table": "Show as table",
    "core.notes.one": "{count} note on the data",
    "core.notes.other": "{count} notes on the data",
    "core.download": "Download",
    "core.downloadImage": "Image ({format})",
    "core.downloadFigure": "{title} ({format})",
    "core.downloadFailed": "The download failed. {message}",
    "core.plan.csv": "Plan (CSV)",
    "core.plan.geojson": "Districts (GeoJSON)",
    "core.network.geojson": "Network (GeoJSON)",
    "core.graph.json": "Graph for GerryChain (JSON)",
    "core.samples.arrow": "Samples (Arrow)",
    "core.samples.csv": "Samples (CSV)",
    "core.sensitivity.csv": "Table (CSV)",
    "core.study": "Whole study",
    "name.plan": "district map",
    "name.bundled": "congressional map",
    "name.congress": "{year} congressional map",
    "name.senate": "{year} state Senate map",
    "name.house": "{year} state House map",
    "name.points": "places",
    "name.standIn": "ZIP codes",
    "name.units": "areas",
    "name.dem": "Democrats",
    "name.rep": "Republicans",
  },
  es: {
    "core.loading": "Cargando los datos del mapa…",
    "core.failed": "No se pudo dibujar este gráfico",
    "core.unchanged": "No se aplicó el último cambio. {message}",
    "core.noStudy":
      'No hay ningún <postal-study id="{id}"> en esta página. Añada uno o corrija el atributo study.',
    "core.notStudy":
      "La propiedad study admite el id de un <postal-study>, un estudio de createStudy() o una promesa de uno.",
    "core.badTheme":
      'El tema no puede ser "{theme}". Indique "light" o "dark", u omítalo para seguir a la página.',
    "core.source": "Datos: {sources}. Método: Colón Vargas (2024).",
    "core.sourceBundled": "Oficina del Censo de EE. UU. ({place})",
    "core.sourceStandIn":
      "ubicaciones de códigos postales de GeoNames, en sustitución de las oficinas de correos",
    "core.sourceOwn": "archivos propios del editor",
    "core.table": "Ver como tabla",
    "core.notes.one": "{count} nota sobre los datos",
    "core.notes.other": "{count} notas sobre los datos",
    "core.download": "Descargar",
    "core.downloadImage": "Imagen ({format})",
    "core.downloadFigure": "{title} ({format})",
    "core.downloadFailed": "La descarga falló. {message}",
    "core.plan.csv": "Plan (CSV)",
    "core.plan.geojson": "Distritos (GeoJSON)",
    "core.network.geojson": "Red (GeoJSON)",
    "core.graph.json": "Grafo para GerryChain (JSON)",
    "core.samples.arrow": "Muestras (Arrow)",
    "core.samples.csv": "Muestras (CSV)",
    "core.sensitivity.csv": "Tabla (CSV)",
    "core.study": "Estudio completo",
    "name.plan": "mapa de distritos",
    "name.bundled": "mapa del Congreso",
    "name.congress": "mapa del Congreso de {year}",
    "name.senate": "mapa del Senado estatal de {year}",
    "name.house": "mapa de la Cámara estatal de {year}",
    "name.points": "lugares",
    "name.standIn": "códigos postales",
    "name.units": "zonas",
    "name.dem": "demócratas",
    "name.rep": "republicanos",
  },
});

// prettier-ignore
add(builtIn, "es", Object.fromEntries(Object.entries({
  "District of Columbia": "Distrito de Columbia", Hawaii: "Hawái", Louisiana: "Luisiana", Michigan: "Míchigan",
  Mississippi: "Misisipi", Missouri: "Misuri", "New Hampshire": "Nuevo Hampshire", "New Jersey": "Nueva Jersey",
  "New Mexico": "Nuevo México", "New York": "Nueva York", "North Carolina": "Carolina del Norte",
  "North Dakota": "Dakota del Norte", Oregon: "Oregón", Pennsylvania: "Pensilvania",
  "South Carolina": "Carolina del Sur", "South Dakota": "Dakota del Sur", "West Virginia": "Virginia Occidental",
}).map(([english, spanish]) => [`place.${english}`, spanish])));
