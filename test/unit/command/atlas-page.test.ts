import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { frontPage } from "../../../src/cli/atlas/front.js";
import { flagsOf, recipeOf } from "../../../src/cli/atlas/recipe.js";
import { readTable, writeTable } from "../../../src/cli/atlas/table.js";

const TEXT = readFileSync("data/atlas.json", "utf8");
const TABLE = readTable(TEXT, "atlas.json");
const LINKS = { scripts: "", story: (code) => `${code}/`, pack: (code) => `${code}.pack`, tables: {} };
const pageOf = (table, lang?) => parseHTML(frontPage(table, LINKS, lang)).document;

/** The first states with these standings on the local network, and the others not yet done. */
function tableWith(...findings) {
  const model = TABLE.states.find(({ status }) => status === "done");
  const states = TABLE.states.map(({ code, name, seats }) => {
    if (seats === 1) return { code, name, seats, status: "one-seat" };
    const finding = findings.shift();
    if (!finding) return { code, name, seats, status: "pending" };
    return {
      ...model,
      code,
      name,
      seats,
      leading: "local",
      local: { ...model.local, withoutFloor: null, ...finding },
    };
  });
  return { ...TABLE, states };
}

test("the committed table says how it was made, and has all the seats", () => {
  expect(JSON.parse(writeTable(TABLE))).toEqual(TABLE);
  expect(TABLE).toMatchObject({
    command: "traveling-mailman atlas --seed 0",
    seed: 0,
    vintage: { census: 2020 },
  });
  const alone = TABLE.states.filter(({ status }) => status === "one-seat").map(({ code }) => code);
  expect(TABLE.states.filter(({ status }) => status === "done")).toHaveLength(44);
  expect(alone).toEqual(["AK", "DE", "ND", "SD", "VT", "WY"]);
  expect(TABLE.states.reduce((seats, state) => seats + (state.districts ?? state.seats), 0)).toBe(435);
});

test("a table of a later version is refused", () => {
  expect(() => readTable(TEXT.replace('"version": 1', '"version": 2'), "a")).toThrow(/version 2/);
});

test("the headline and the legend count the findings that lead", () => {
  const page = pageOf(
    tableWith(
      { standing: "high", firm: true },
      { standing: "high", firm: false, withoutFloor: { shareBelow: 0.5, standing: "ordinary" } },
      { standing: "low", firm: false },
      { standing: "ordinary", firm: true },
      { standing: null, tooFew: "counts" },
    ),
  );
  const words = (selector) => page.querySelector(selector).textContent.replace(/\s+/g, " ").trim();
  expect(words("h1")).toBe(
    "Of 4 congressional maps, 2 split neighboring communities unusually often and one unusually seldom",
  );
  expect(words(".standfirst")).toMatch(/rest, one is not unusual.*2 of the 4.*1 of the unusual.*40 more/);
  expect(words(".legend")).toMatch(/many 2 Not unusual 1 Splits unusually few 1 No answer 40 One seat 6/);
  expect(words(".cautions")).toMatch(/Among 44 plans, a couple will be unusual by chance.*no state’s law/);
  expect(words(".method")).toContain("the answer is another in Arizona.");
  expect(page.querySelectorAll("tbody th a")).toHaveLength(5);
});

test.each(["en", "es"])("the page in %s lacks no word, and a file's name stays text", (lang) => {
  const command = `atlas ${flagsOf(recipeOf({ points: "<b>o'.csv" }))}`;
  const page = pageOf({ ...TABLE, command }, lang);
  expect(page.toString()).not.toMatch(/atlas\.(?!css|js)\w|\{\w+\}|undefined|NaN/);
  expect(page.querySelector("code").textContent).toBe("atlas --points '<b>o'\\''.csv' --seed 0");
});

test("only the settings that bear on a result tell two atlases apart", () => {
  expect(recipeOf({ seed: "0", level: "tract", cache: "c", timeLimit: "5", distances: "km" })).toEqual({});
  expect(recipeOf({ method: "recom", plan: "Senate", tolerance: "0.020" })).toEqual({
    method: "recom",
    plan: "senate",
    tolerance: 0.02,
  });
});
