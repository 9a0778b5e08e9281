import { expect, test } from "vitest";
import { withAttributes } from "../../../src/components/words/flags.js";

test.each([
  ["Use --tolerance 0.25.", 'Use tolerance="0.25".'],
  ["Give --points FILE, or --state XX.", 'Give points="FILE", or state="XX".'],
  ["Give more --steps, or a shorter --burn-in.", "Give more “steps”, or a shorter “burn-in”."],
  ["Name it with --id.", "Name it with “id-column”."],
  ["The file my--plan.csv has a column --other.", "The file my--plan.csv has a column --other."],
])("in a page, %j names attributes", (message, expected) => {
  expect(withAttributes(message)).toBe(expected);
});
