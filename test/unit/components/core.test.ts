import { describe, expect, test } from "vitest";
import { DARK, LIGHT } from "../../../src/components/appearance/colours.js";
import { formatter, validLocale } from "../../../src/components/words/format.js";
import { defineStrings, setStrings, translator } from "../../../src/components/words/strings.js";

describe("strings", () => {
  defineStrings({
    en: {
      "test.links.one": "{count} link in {place}",
      "test.links.other": "{count} links in {place}",
      "test.map": "Map",
    },
    es: {
      "test.links.one": "{count} enlace en {place}",
      "test.links.other": "{count} enlaces en {place}",
      "test.map": "Mapa",
    },
  });

  test("plurals and numbers follow the locale, and values stay as they are", () => {
    expect(translator("en")("test.links", { count: 1, place: "{count} $&" })).toBe("1 link in {count} $&");
    expect(translator("es-ES")("test.links", { count: 12000, place: "Iowa" })).toBe("12.000 enlaces en Iowa");
    expect(translator("es")("test.links", { count: 1e6, place: "Iowa" })).toBe("1.000.000 enlaces en Iowa");
  });

  test("a new language has its own plural forms and falls back to English", () => {
    setStrings("pl", { "test.links.few": "{count} połączenia", "test.links.other": "{count} połączeń" });
    const t = translator("pl-PL");
    expect([t("test.links", { count: 3 }), t("test.links", { count: 5 }), t("test.map")]).toEqual([
      "3 połączenia",
      "5 połączeń",
      "Map",
    ]);
  });
});

test("formats", () => {
  const { number, percent, distance, list } = formatter("en");
  expect([
    number(-1234.5, 1),
    number(-0.001, 1),
    number(NaN),
    percent(0.256),
    distance(999.4),
    distance(22559.2),
    list(["a", "b"]),
  ]).toEqual(["−1,234.5", "0.0", "–", "26%", "999 m", "22.6 km", "a and b"]);
  expect(["en_US", "", "not a tag", null].map(validLocale)).toEqual(["en-US", "en", "en", "en"]);
});

const times = (matrix: number[], [x, y, z]: number[]) =>
  [0, 3, 6].map((i) => matrix[i] * x + matrix[i + 1] * y + matrix[i + 2] * z);
const linear = (hex: string) =>
  [1, 3, 5]
    .map((i) => parseInt(hex.slice(i, i + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));

/** WCAG 2. */
function contrast(...pair: string[]) {
  const [a, b] = pair.map(linear).map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
  return Math.max(a / b, b / a);
}

/** Ottosson's Oklab, in which about 0.02 is just noticeable. */
function oklab(rgb: number[]) {
  const cones = times(
    [0.41222, 0.53633, 0.05145, 0.2119, 0.6807, 0.1074, 0.0883, 0.28172, 0.62998],
    rgb.map((c) => Math.min(1, Math.max(0, c))),
  );
  return times(
    [0.21045, 0.79362, -0.00407, 1.978, -2.42859, 0.45059, 0.0259, 0.78277, -0.80868],
    cones.map(Math.cbrt),
  );
}

/** Machado, Oliveira and Fernandes (2009), at full severity. */
const VISION = {
  usual: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.1523, 1.0526, -0.2049, 0.1145, 0.7863, 0.0992, -0.0039, -0.0481, 1.052],
  deuteranopia: [0.3673, 0.8606, -0.228, 0.2801, 0.6725, 0.0474, -0.0118, 0.0429, 0.9689],
  tritanopia: [1.2555, -0.0767, -0.1788, -0.0784, 0.9308, 0.1476, 0.0047, 0.6914, 0.3039],
};

describe.each([
  ["light", LIGHT],
  ["dark", DARK],
])("the %s colours", (_, colours) => {
  test.each(Object.entries(VISION))("districts are told apart with %s vision", (_, matrix) => {
    const seen = colours.districts.map((colour) => oklab(times(matrix, linear(colour))));
    seen.forEach((one, i) => {
      for (const other of seen.slice(0, i)) {
        expect(Math.hypot(...one.map((x, k) => x - other[k]))).toBeGreaterThan(i < 4 ? 0.08 : 0.05);
      }
    });
  });

  test("cut links stand out on every district, and text on both backgrounds", () => {
    for (const district of colours.districts) expect(contrast(colours.cut, district)).toBeGreaterThan(3);
    for (const name of ["text", "muted", "accent", "warning", "error", "reference", "edited"] as const) {
      for (const ground of [colours.background, colours.surface])
        expect(contrast(colours[name], ground)).toBeGreaterThan(4.5);
    }
  });
});
