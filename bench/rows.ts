/** One line of the table: repeated measurements of one thing. */
export interface Row {
  work: string;
  unit: string;
  values: number[];
  /** The comparison with a peer or a target, or why there is none. */
  note?: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function ratio(values: readonly number[], against: readonly number[]): string {
  return `${figure(median(values) / median(against))} ×`;
}

export const HEADER = "| work | median | lowest to highest | |\n| --- | --- | --- | --- |";

export function line({ work, unit, values, note = "" }: Row): string {
  if (values.length === 0) return `| ${work} | | | ${note} |`;
  const spread = `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;
  return `| ${work} | ${figure(median(values))} ${unit} | ${spread} | ${note} |`;
}
