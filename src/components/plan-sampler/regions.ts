import type { Dataset } from "../../engine/model.js";

/** What the reader may ask to keep whole: counties that census ids show, and columns that group the units. */
export function regionChoices({ units: { ids, columns }, planColumns }: Dataset): string[] {
  const groups = (cells: readonly unknown[]): boolean => {
    const { size } = new Set(cells);
    return size > 1 && size <= ids.length / 2 && cells.every((cell) => cell !== null && cell !== "");
  };
  const named = Object.keys(columns).filter((name) => {
    const isLabel = /county/i.test(name) || typeof columns[name][0] === "string";
    return isLabel && !planColumns.includes(name) && groups(columns[name]);
  });
  const inCounties = ids.every((id) => /^\d{11,15}$/.test(id)) && !named.some((name) => /county/i.test(name));
  return inCounties ? ["county", ...named] : named;
}
