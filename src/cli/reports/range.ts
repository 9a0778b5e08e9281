import type { SampleReport, Standing } from "../../engine/results.js";
import { whole } from "../../engine/text.js";
import { columns, paragraph } from "../terminal.js";
import { fixed, sections, share, STANDINGS } from "./parts.js";

const AXIS = 21;

/** A share's place on one axis from 0 to 100%. */
function mark(value: number): string {
  const at = Math.round(value * (AXIS - 1));
  return `${"·".repeat(at)}●${"·".repeat(AXIS - 1 - at)}`;
}

function row(
  label: string,
  edges: number,
  cutEdges: number,
  found: { mean: number; shareBelow: number | null; standing: Standing | null },
): string[] {
  const { mean, shareBelow, standing } = found;
  return [
    label,
    whole(edges),
    whole(cutEdges),
    fixed(mean, 1),
    share(shareBelow),
    mark(shareBelow!),
    standing ? STANDINGS[standing] : "",
  ];
}

/** A line for each variant of the data. Empty where there is no range. */
export function rangeText(report: SampleReport): string {
  const { range, methods, reference } = report;
  if (!range) return "";
  const rows = [
    ["Data", "Links", "Reference", "Mean", "Below", `0${"100%".padStart(AXIS - 1)}`, ""],
    row("as given", methods.network!.edges, reference!.cutEdges, report),
    ...range.variants.map((variant) => row(variant.label, variant.edges, variant.cutEdges, variant)),
  ];
  return sections(
    columns(rows, [0, 5, 6]),
    ...range.skipped.map(({ label, reason }) => paragraph(`Left out: ${label}. ${reason}`)),
  );
}
