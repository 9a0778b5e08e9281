import { expect, test } from "vitest";
import { decodePlan, encodePlan } from "../../../src/components/plan-editor/plan-code.js";

// Links that readers have shared hold codes like this one. It must open in every later release.
// Its bits are 011 (three districts), 00 010, 10 1 and 01 00101; the hashes are from zlib's CRC-32.
const CODE = "1.1g9ggfr.Yql.1rj1wsl";
const IDS = ["19001", "19003", "19005", "19007", "Doña Ana", "b", "c", "d"];
const ASSIGNMENT = Uint16Array.of(0, 0, 2, 1, 1, 1, 1, 1);

test("version 1 of a plan's code is read", () => {
  expect(decodePlan(IDS, CODE)).toEqual({ districts: 3, assignment: ASSIGNMENT });
});

test("version 1 of a plan's code is written", () => {
  expect(encodePlan(IDS, 3, ASSIGNMENT)).toBe(CODE);
});
