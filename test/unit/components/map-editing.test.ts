import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Draft } from "../../../src/components/plan-editor/draft.js";
import { decodePlan, encodePlan } from "../../../src/components/plan-editor/plan-code.js";

const idsOf = (count) => Array.from({ length: count }, (_, u) => `u${u}`);

describe("a plan's code", () => {
  const plans = fc
    .integer({ min: 1, max: 1000 })
    .chain((districts) =>
      fc.tuple(
        fc.constant(districts),
        fc.array(fc.tuple(fc.nat(districts - 1), fc.integer({ min: 1, max: 70 })), { minLength: 1 }),
      ),
    )
    .map(([districts, runs]) => ({
      districts,
      assignment: Uint16Array.from(runs.flatMap(([d, length]) => Array(length).fill(d))),
    }));

  test("gives the plan back, and needs no escaping", () => {
    fc.assert(
      fc.property(plans, (plan) => {
        const ids = idsOf(plan.assignment.length);
        const code = encodePlan(ids, plan.districts, plan.assignment);
        expect(encodeURIComponent(code)).toBe(code);
        expect(decodePlan(ids, code)).toEqual(plan);
      }),
      { seed: 1 },
    );
  });

  const ids = idsOf(40);
  const code = encodePlan(
    ids,
    3,
    Uint16Array.from(ids, (_, u) => ((u * u) % 7) % 3),
  );

  test("is refused when cut short or changed anywhere", () => {
    for (let at = 2; at < code.length; at++) {
      expect(decodePlan(ids, code.slice(0, at))).toBe("damaged");
      expect(decodePlan(ids, code.slice(0, at) + (code[at] === "a" ? "b" : "a") + code.slice(at + 1))).toBe(
        "damaged",
      );
    }
    expect(decodePlan(ids, "")).toBe("damaged");
  });

  test("is refused on other units, and from a later version", () => {
    expect(decodePlan(ids.with(3, "other"), code)).toBe("otherUnits");
    expect(decodePlan(ids, `2${code.slice(1)}`)).toBe("newer");
  });
});

describe("a draft", () => {
  const start = { name: "start", districts: ["a", "b"], assignment: Uint16Array.of(0, 0, 0, 1) };
  const shown = (draft) => draft.plan.assignment.join("");

  test("undoes and redoes a stroke as one, and leaves its start alone", () => {
    const draft = new Draft(start);
    draft.paint([0], 1);
    draft.paint([1], 1);
    draft.endStroke();
    draft.paint([3], 0);
    const seen = [shown(draft)];
    for (const step of ["undo", "undo", "undo", "redo", "redo", "redo"])
      seen.push((draft[step](), shown(draft)));
    expect(seen).toEqual(["1100", "1101", "0001", "0001", "1101", "1100", "1100"]);
    expect(start.assignment.join("")).toBe("0001");
  });

  test("keeps no history of a stroke that changes nothing or is dropped", () => {
    const draft = new Draft(start);
    draft.paint([0], 0);
    draft.endStroke();
    draft.paint([0], 1);
    draft.dropStroke();
    expect([shown(draft), draft.canUndo, draft.isEdited]).toEqual(["0001", false, false]);
  });
});
