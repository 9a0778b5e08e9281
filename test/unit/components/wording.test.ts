import fc from "fast-check";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { scoreLabel } from "../../../src/components/chart/scores.js";
import { binValues } from "../../../src/components/cut-edge-histogram/bins.js";
import { lightContext } from "../../../src/components/figure/figure.js";
import { layered, namesOf } from "../../../src/components/words/editorial.js";
import { sourceLine } from "../../../src/components/words/source-line.js";
import { american } from "../../../src/components/words/spelling.js";
import { createStudy } from "../../../src/engine/index.js";
import { town } from "../../support/town.js";

const { document } = parseHTML("<html></html>");
const wording = (lang, settings = {}) => lightContext(document, 600, lang, settings);

test.each([
  ["en", {}, "16.1 km"],
  ["en-GB", { reader: true }, "16.1 km"],
  ["en-US", {}, "10.0 mi"],
  ["en", { reader: true }, "10.0 miles"],
  ["en-US", { distances: "km" }, "16.1 km"],
  ["es", { reader: true }, "16,1 km"],
  ["es", { reader: true, distances: "Miles" }, "10,0 millas"],
])("ten miles in %s with %j", (lang, settings, written) => {
  expect(wording(lang, settings).format.distance(16_093.44)).toBe(written);
});

test("American pages respell our words, and neither placeholders nor users' text", () => {
  expect(american("Neighbouring {colour} centres, 3 kilometres, recognised, labelled, grey")).toBe(
    "Neighboring {colour} centers, 3 kilometers, recognized, labeled, gray",
  );
  const label = (lang) => wording(lang).t("score.efficiencyGap", { party: "Centre Neighbours" });
  expect(label("en-US")).toBe("Efficiency gap (+ favors Centre Neighbours)");
  expect(label("en-GB")).toBe("Efficiency gap (+ favours Centre Neighbours)");
});

test("a setting comes from the first layer that has it, and a bad one is refused with its remedy", () => {
  const refused = [];
  const settings = layered(
    [
      { reader: "false", planName: " ", partyNames: "Greens" },
      { reader: true, planName: "draft", placeName: "Lakeside" },
    ],
    (error) => refused.push(error.message),
  );
  expect(settings).toMatchObject({
    reader: false,
    planName: "draft",
    placeName: "Lakeside",
    partyNames: null,
  });
  expect(refused).toEqual([expect.stringMatching(/party-names cannot be "Greens".*two names/)]);
});

test.each([
  ["G20PRERTRU", "G20PREDBID", ["Republicans", "Democrats"]],
  ["pre_20_dem_bid", "pre_20_rep_tru", ["Democrats", "Republicans"]],
  ["PRES16D", "PRES16R", ["Democrats", "Republicans"]],
  ["demands", "reports", ["demands", "reports"]],
  ["dem_2016", "dem_2020", ["dem_2016", "dem_2020"]],
])("the votes %s and %s are those of %j", async (first, second, parties) => {
  const options = town(() => ({ [first]: 6, [second]: 4 }));
  const study = await createStudy({ ...options, votes: `${first},${second}` }).ready();
  expect(namesOf(study, wording("en")).parties).toEqual(parties);
  expect(scoreLabel(study, wording("en"), "seats")).toBe(`Seats won by ${parties[0]}`);
  expect(scoreLabel(study, wording("en", { partyNames: "Reds, Blues" }), "seats")).toBe("Seats won by Reds");
});

test("a reader's source line names no file, and the editor's takes its place", async () => {
  const { units, ...rest } = town();
  const study = await createStudy({
    ...rest,
    units: new File([JSON.stringify(units)], "v2_final.json"),
  }).ready();
  expect(sourceLine(study, wording("en"))).toContain("v2_final.json");
  expect(sourceLine(study, wording("en", { reader: true }))).not.toContain("v2_final");
  expect(sourceLine(study, wording("en", { sourceLine: "County clerk" }))).toBe("County clerk");
});

test("no axis or bar of a count reaches below zero", () => {
  const counts = fc.uniqueArray(fc.nat(300), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(counts, fc.option(fc.nat(300)), (values, reference) => {
      values.sort((a, b) => a - b);
      const ones = values.map(() => 1);
      const { domain, bins } = binValues(values, ones, { whole: true, reference, most: 30 });
      // The bar at 0 is one wide, and centred there.
      expect(domain[0]).toBeGreaterThanOrEqual(-0.5);
      for (const { from, to, count } of bins) {
        expect(from).toBeGreaterThanOrEqual(0);
        expect(values.filter((value) => from <= value && value < to)).toHaveLength(count);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
