const formats = new Map<string, Intl.NumberFormat>();

/** Making a format takes far longer than using one. */
function format(locale: string, options: Intl.NumberFormatOptions, value: number): string {
  const key = locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale, options));
  return formats.get(key)!.format(value);
}

/** With exactly this many decimals. */
export function decimal(locale: string, value: number, digits = 0): string {
  return format(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }, value);
}

/** With at most this many decimals. */
export function percentage(locale: string, share: number, digits: number): string {
  return format(locale, { style: "percent", maximumFractionDigits: digits }, share);
}

/** An interval of shares to a tenth of a point, rounded outwards so that it never looks surer than it is. */
export function outwards([low, high]: readonly [number, number]): [number, number] {
  return [Math.floor(1000 * low) / 1000, Math.ceil(1000 * high) / 1000];
}
