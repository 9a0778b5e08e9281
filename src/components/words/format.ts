/** Numbers and lists in one locale. */
export interface Format {
  /** With exactly `digits` decimals; by default, none. */
  number(x: number, digits?: number): string;
  /** A share from 0 to 1, with exactly `digits` decimals; by default, none. */
  percent(share: number, digits?: number): string;
  /** A share that someone chose, with the decimals that it has and no more. */
  setting(share: number): string;
  /** In kilometres or miles to one decimal; short ones in metres or feet. */
  distance(metres: number): string;
  /** The unit of long distances, for an axis or a control. */
  unit: { metres: number; symbol: "km" | "mi" };
  list(items: readonly string[]): string;
}

/** The tag if `Intl` accepts it, else English. Pages have `lang="en_US"` and worse. */
export function validLocale(lang: string | null | undefined): string {
  try {
    return Intl.getCanonicalLocales(lang?.trim().replaceAll("_", "-") || "en")[0];
  } catch {
    return "en";
  }
}

const MILE = 1609.344;
const FOOT = 0.3048;

/** With `spelt`, miles and feet are written out, as they are in prose. */
export function formatter(locale: string, miles = false, spelt = false): Format {
  const formats = new Map<string, Intl.NumberFormat>();
  const write = (x: number, digits: number, style = "decimal", unit?: string) => {
    const key = `${digits} ${style} ${unit}`;
    if (!formats.has(key)) {
      const unitDisplay = miles && spelt ? "long" : "short";
      const options = {
        style,
        unit,
        unitDisplay,
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      };
      formats.set(
        key,
        new Intl.NumberFormat(locale, { ...options, signDisplay: "negative" } as Intl.NumberFormatOptions),
      );
    }
    return Number.isNaN(x) ? "–" : formats.get(key)!.format(x).replace("-", "−");
  };
  return {
    number: (x, digits = 0) => write(x, digits),
    percent: (share, digits = 0) => write(share, digits, "percent"),
    setting: (share) =>
      write(share, String(Number((100 * share).toFixed(6))).split(".")[1]?.length ?? 0, "percent"),
    distance(metres) {
      if (miles)
        return metres < 999.5 * FOOT
          ? write(metres / FOOT, 0, "unit", "foot")
          : write(metres / MILE, 1, "unit", "mile");
      return metres < 999.5
        ? write(metres, 0, "unit", "meter")
        : write(metres / 1000, 1, "unit", "kilometer");
    },
    unit: miles ? { metres: MILE, symbol: "mi" } : { metres: 1000, symbol: "km" },
    list: (items) => new Intl.ListFormat(locale).format(items),
  };
}
