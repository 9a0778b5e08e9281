/** Small helpers for the engine's own messages, which are in English. */

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

/** "1 unit", "1,200 units". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${whole(count)} ${count === 1 ? singular : plural}`;
}

/** A share from 0 to 1 as "5%" or "0.25%". */
export function percent(share: number, digits = 2): string {
  return `${Number((100 * share).toFixed(digits))}%`;
}

/** "a, b and c", or "a, b and 7 more" past `most` items. */
export function listed(items: readonly string[], most = 10): string {
  const shown = items.length > most ? [...items.slice(0, most), `${whole(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
