import { expect, test } from "vitest";
import { damageTo, outcomeOf, SAMPLES } from "./fuzz.js";
import { bytesOf, fixture } from "./support.js";

const { FUZZ_SEED = 1, FUZZ_RUNS = 60 } = process.env;

// Some must be read: damage that is always refused may never have got past the first check.
test.each(Object.keys(SAMPLES))("damage to %s is read or refused, and never crashes", async (sample) => {
  const outcomes = new Set();
  for (const bytes of damageTo(sample, +FUZZ_SEED, +FUZZ_RUNS)) outcomes.add(await outcomeOf(bytes));
  outcomes.delete("refused");
  expect([...outcomes]).toEqual(["read"]);
});

const changed = (name, at, value) => fixture(name).fill(value, at, at + 1);
const topology = (object, arcs) => ({ type: "Topology", objects: { object }, arcs });

test.each([
  ["a Feather footer that points at no batch, which hung", changed("nested.feather", 426, 0)],
  ["a Feather footer with a batch's place changed, which hung", changed("table-zstd.feather", 1383, 1)],
  ["a Feather header with a list of millions, which filled the heap", changed("nested.feather", 63, 0x7f)],
  [
    "an arc that is no list, which filled the heap",
    topology({ type: "Polygon", arcs: [[0]] }, [{ length: 1e9 }]),
  ],
  ["a position that is no list", topology({ type: "Point", coordinates: { length: 1e9 } }, [])],
  [
    "a ring that uses one long arc very often",
    topology({ type: "Polygon", arcs: [Array(6000).fill(0)] }, [Array(6000).fill([0, 0])]),
  ],
  [
    "a coordinate that cannot be printed",
    {
      type: "Polygon",
      coordinates: [
        [
          [{ toString: 1 }, 0],
          [0, 1],
          [1, 1],
        ],
      ],
    },
  ],
  [
    "a link to a node that cannot be printed",
    { nodes: [{ id: 0 }], links: [{ source: 0, target: { toString: 1 } }] },
  ],
])("%s is refused", async (_, content) => {
  expect(await outcomeOf(bytesOf(content))).toBe("refused");
});
