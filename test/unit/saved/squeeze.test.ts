import fc from "fast-check";
import { expect, test } from "vitest";
import { Damage } from "../../../src/engine/saved/codec.js";
import { expand } from "../../../src/engine/saved/expand.js";
import { squeezeEntries } from "../../../src/engine/saved/squeeze.js";

const bytes = ({ buffer }) => new Uint8Array(buffer);

/** Few places, so that paths cross and retrace one another. */
const path = (scale) =>
  fc
    .array(fc.tuple(fc.integer({ min: -1_800_003, max: -1_800_000 }), fc.integer({ min: -1, max: 2 })), {
      maxLength: 80,
      size: "max",
    })
    .map((places) => Float64Array.from(places.flat(), (steps) => steps / scale));

test("squeezing changes no byte of any entry", () => {
  const entries = fc.record({
    "a/coordinates.f64": path(1e4),
    "b/coordinates.f64": fc.oneof(path(1e4), path(1e5), fc.float64Array()),
    "lengths.f64": fc.float64Array({ maxLength: 200, size: "max" }),
    "sorted.i32": fc.int32Array({ maxLength: 200, size: "max" }).map((values) => values.sort()),
    "starts.u32": fc.nat(300).map((length) => Uint32Array.from({ length }, (_, i) => 2 ** 31 - 900 + 7 * i)),
    "plan.u16": fc.uint16Array({ max: 5, maxLength: 200, size: "max" }),
    "flags.u8": fc.uint8Array(),
  });
  const forms = new Set();
  fc.assert(
    fc.property(entries, (arrays) => {
      const plain = Object.fromEntries(Object.entries(arrays).map(([name, values]) => [name, bytes(values)]));
      const squeezed = squeezeEntries(plain);
      for (const name of Object.keys(squeezed)) forms.add(name.split(".").at(-1));
      expect(expand(squeezed)).toEqual(plain);
    }),
    { seed: 1, numRuns: 40 },
  );
  expect([...forms]).toEqual(expect.arrayContaining(["path", "steps", "planes"]));
});

/** Small whole numbers, as the format stores them. */
const stored = (...numbers) =>
  Uint8Array.from([
    ...numbers.map((n) => (n < 0 ? -2 * n - 1 : 2 * n)),
    ...Array(3 * numbers.length).fill(0),
  ]);

test("the stored forms read as they are documented", () => {
  const read = expand({
    "a.u16.planes": Uint8Array.of(1, 2, 0, 1),
    "b.i32.steps": stored(5, -7, 1),
    // Two new positions, and a later path that runs back along them.
    "d.f64.path": stored(10, 2, 0, 0, -15, 20, 1, -2),
    "c.f64.path": stored(10, 2, 2, -1),
  });
  expect(read).toEqual({
    "a.u16": bytes(Uint16Array.of(1, 258)),
    "b.i32": bytes(Int32Array.of(5, -2, -1)),
    "d.f64": bytes(Float64Array.of(-1.5, 2, -1.4, 1.8)),
    "c.f64": bytes(Float64Array.of(-1.4, 1.8, -1.5, 2)),
  });
});

test.each([
  ["a cursor beyond all positions", stored(10, 1, 3)],
  ["too few steps", stored(10, 2, 0, 0, 1, 1)],
  ["more turns than numbers", stored(10, 100)],
  ["no grid", stored(0, 0)],
  ["a part of a number", Uint8Array.of(1, 2, 3)],
])("a path with %s is damaged", (_, entry) => {
  expect(() => expand({ "a.f64.path": entry })).toThrow(Damage);
});
