import { parseHTML } from "linkedom";
import { beforeAll, expect, test } from "vitest";
import { histogramFigure } from "../../../src/components/cut-edge-histogram/figure.js";
import { lightContext, standalone } from "../../../src/components/figure/figure.js";
import { verdictFigure } from "../../../src/components/plan-verdict/figure.js";
import { plainVerdict } from "../../../src/components/plan-verdict/plain.js";
import { shouldTurn } from "../../../src/components/postal-story/leading.js";
import { storyWords } from "../../../src/components/postal-story/words.js";
import { placesFigure } from "../../../src/components/split-places/figure.js";
import { townWords } from "../../../src/components/split-places/words.js";
import { rangeFigure } from "../../../src/components/verdict-range/figure.js";
import { createStudy } from "../../../src/engine/index.js";

const { document } = parseHTML("<html></html>");
const forReader = (lang = "en", settings = {}) =>
  lightContext(document, 436, lang, { reader: true, ...settings });

const iowa = createStudy({ precision: 0.05, variants: 5 });
beforeAll(() => iowa.sample());

/** The study, had its run ended otherwise. */
function withReport(changes) {
  const sample = { ...iowa.results.sample, ...changes };
  return Object.create(iowa, { results: { value: { ...iowa.results, sample } } });
}

const JARGON = /[\u0370-\u03ff]|R-hat|interval|percentil|admis|ensemble|Polsby|\{\w+\}|undefined|NaN/i;

test("every answer names the state and the plan in at most 25 words, with no jargon", () => {
  const names = { placeName: "North Carolina", planName: "2024 state Senate map" };
  const outcomes = [
    ...["low", "nearLow", "ordinary", "nearHigh", "high"].flatMap((standing) =>
      [true, false].map((firm) => ({
        standing,
        range: { ...iowa.results.sample.range, firm, movedBy: ["scale"] },
      })),
    ),
    { standing: "ordinary", range: null },
    { standing: null, tooFew: "links" },
    { standing: null, converged: false },
  ];
  for (const lang of ["en", "es"]) {
    const headlines = outcomes.map((outcome) => {
      const { technical, ...words } = storyWords(withReport(outcome), forReader(lang, names));
      expect(JSON.stringify(Object.values(words))).not.toMatch(JARGON);
      expect(technical.join()).toContain("R-hat");
      expect(words.headline).toMatch(/North Carolina.*2024 state Senate map/);
      expect(words.headline.split(" ").length).toBeLessThanOrEqual(25);
      return words.headline;
    });
    // Three answers, each firm or hedged; two edges; one unchecked; and no answer.
    expect(new Set(headlines).size).toBe(10);
  }
});

test("the range follows the answer, and an answer that is not firm says what moves it", () => {
  const range = {
    ...iowa.results.sample.range,
    shareBelow: [0.452, 0.9876],
    firm: false,
    movedBy: ["dropped", "network"],
  };
  expect(
    plainVerdict(withReport({ shareBelow: 0.581, shareTied: 0, standing: "ordinary", range }), forReader()),
  ).toEqual({
    headline:
      "Iowa’s congressional map does not seem unusual in how often it splits neighboring communities, but some checks disagree",
    share:
      "58% of computer-drawn maps split fewer neighbors. With the data varied, the share runs from 45% to 98.8%.",
    firmness:
      "The answer is not firm: it changes when some places are left out or neighbors are counted another way.",
    caveats: [],
  });
});

test("checks that only come near the line are not said to disagree", () => {
  const { range } = iowa.results.sample;
  const told = (other) => {
    const variants = range.variants.map((variant, i) => ({ ...variant, standing: i ? "high" : other }));
    const report = { standing: "high", range: { ...range, variants, firm: false, movedBy: ["moved"] } };
    const { headline, firmness } = plainVerdict(withReport(report), forReader());
    return `${headline}. ${firmness}`;
  };
  expect(told("nearHigh")).toMatch(/a close call\. .* too close to call when places are moved\.$/);
  expect(told("ordinary")).toMatch(/checks disagree\. .* changes when places are moved\.$/);
});

test("too little to rank by gives no share, in words or in a picture", () => {
  const study = withReport({ standing: null, tooFew: "counts", range: null, places: null });
  expect(JSON.stringify(plainVerdict(study, forReader()))).not.toContain("%");
  expect(histogramFigure(study, forReader()).description).not.toContain("%");
  for (const figure of [verdictFigure, rangeFigure, placesFigure])
    expect(() => figure(study, forReader())).toThrow(/cannot be ranked|no answer/);
});

test("the local network leads only where a typical plan cuts over a third of the paper's links", () => {
  const { edges } = iowa.results.network;
  expect([0.33, 0.34].map((share) => shouldTurn(withReport({ mean: share * edges })))).toEqual([false, true]);
  expect(plainVerdict(withReport({ mean: 0.34 * edges }), forReader()).caveats).toEqual([
    expect.stringContaining("mostly measures cities"),
  ]);
  const { networks, leading } = storyWords(iowa, forReader());
  expect(networks.map(({ name, leads }) => [name, leads])).toEqual([
    ["All places within 13.5 miles", true],
    ["Next-door neighbors only", false],
  ]);
  expect(leading).toMatch(/^The wider count leads/);
});

test("the range has a mark for each variant and for the study, at its share of the axis", () => {
  const { range, shareBelow } = iowa.results.sample;
  const { svg } = rangeFigure(iowa, forReader());
  // The axis runs over 400 pixels from 18.
  const drawn = [...svg.querySelectorAll("circle, path[transform]")]
    .filter((mark) => mark.parentElement.getAttribute("stroke") === "#ffffff")
    .map(
      (mark) => (parseFloat(mark.getAttribute("cx") ?? mark.getAttribute("transform").slice(10)) - 18) / 400,
    );
  const shares = [shareBelow, ...range.variants.map((variant) => variant.shareBelow)];
  expect(drawn.sort()).toEqual(shares.sort().map((share) => expect.closeTo(share, 3)));
});

test("every picture of the verdict gives its range and firmness", () => {
  for (const context of [forReader(), lightContext(document)])
    for (const figure of [verdictFigure, histogramFigure, rangeFigure])
      expect(figure(iowa, context).description).toMatch(/runs from [\d.]+% to [\d.]+%.* is (not )?firm/);
});

test("a reader's picture names the state and the plan", () => {
  expect(standalone(rangeFigure, iowa, forReader())).toContain("Iowa · congressional map");
});

test("a town is said to be split only from those in another district", () => {
  const others = [
    { town: "Boone", shareCut: 0.03, apart: true },
    { town: "Nevada", shareCut: 0.08, apart: false },
  ];
  const town = { town: "Ames", county: "Story", point: 0, links: 2, shareCut: 0.03, others };
  expect(townWords(town, "split", forReader())).toEqual({
    town: "Ames",
    links: "2 pairs",
    here: "Split from Boone",
    elsewhere: "Together with Boone in 97% of computer-drawn maps",
  });
  expect(townWords({ ...town, others: others.slice(1) }, "split", forReader()).here).toBe(
    "Another district comes between it and Nevada",
  );
});
