import { Runtime } from "@observablehq/runtime";
import { geoArea } from "d3-geo";
import { describe, expect, onTestFinished, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import define, { createNotebook } from "../../../src/notebook/index.js";
import { town } from "../../support/town.js";

/** At 9 km only the 12 links from west to east are left. */
const TOWN = { ...town(), epsilon: 9000 };
const SHORT = { ...TOWN, steps: 300, burnIn: 100 };
const ENDLESS = { ...TOWN, steps: 1e11 };

/** The module in a host's runtime, with the latest value or error of each cell. */
function observed(options) {
  const runtime = new Runtime();
  onTestFinished(() => runtime.dispose());
  const cells: Record<string, any> = {}; // eslint-disable-line @typescript-eslint/no-explicit-any
  const errors: string[] = [];
  const main = runtime.module(define, (name) => ({
    pending: () => delete cells[name],
    fulfilled: (value) => (cells[name] = value),
    rejected: (error) => errors.push(`${name}: ${error.message}`),
  }));
  main.redefine("options", options);
  return { main, cells, errors };
}

const running = (cells) => expect.poll(() => cells.study?.runs.sample.steps ?? 0).toBeGreaterThan(0);

describe("in a host's runtime", () => {
  test("the cells follow redefined options, and a setting changed on the study", async () => {
    const { main, cells, errors } = observed(SHORT);
    await expect.poll(() => cells.verdict).toBeTypeOf("string");
    expect(cells.network.edges).toBe(12);
    expect(cells.ensemble).toMatchObject({
      samples: 800,
      reference: { cutEdges: 4 },
      verdict: cells.verdict,
    });

    main.redefine("options", { ...SHORT, chains: 2 });
    await expect.poll(() => cells.ensemble?.samples).toBe(400);

    await cells.study.update({ epsilon: 12_000 });
    await expect.poll(() => cells.ensemble?.methods.network.edges).toBe(24);
    expect(cells.network.edges).toBe(24);
    expect(errors).toEqual([]);
  });

  test("a redefined cell ends the run of the study that it replaces", async () => {
    const { main, cells, errors } = observed(ENDLESS);
    await running(cells);
    const replaced = cells.study;
    main.redefine("study", createStudy(SHORT));
    await expect.poll(() => cells.ensemble?.samples).toBe(800);
    expect(replaced.runs.sample.status).toBe("idle");
    expect(errors).toEqual([]);
  });

  test("a setting changed during a run starts another, and is no error", async () => {
    const { cells, errors } = observed(ENDLESS);
    await running(cells);
    await cells.study.update(SHORT);
    await expect.poll(() => cells.ensemble?.samples).toBe(800);
    expect(errors).toEqual([]);
  });

  test("a run that the reader resets stays so, and the next is reported", async () => {
    const study = await createStudy(SHORT).ready();
    const resetOnce = () => {
      if (study.runs.sample.status !== "running") return;
      study.removeEventListener("change", resetOnce);
      study.reset();
      wasReset = true;
    };
    let wasReset = false;
    study.addEventListener("change", resetOnce);
    const { main, cells, errors } = observed({});
    main.redefine("study", study);
    await expect.poll(() => wasReset && cells.districts).toBeTruthy();
    expect([study.runs.sample.status, cells.ensemble]).toEqual(["idle", undefined]);

    const report = await study.sample();
    await expect.poll(() => cells.ensemble).toBe(report);
    expect(errors).toEqual([]);
  });

  test("bad options fail the cells with the remedy, and good ones mend them", async () => {
    const { main, cells, errors } = observed({ ...SHORT, tolerance: 5 });
    await expect
      .poll(() => errors.find((error) => error.startsWith("verdict")))
      .toContain("Give a share from 0 to 1");
    main.redefine("options", SHORT);
    await expect.poll(() => cells.ensemble?.samples).toBe(800);
  });
});

describe("createNotebook", () => {
  function notebookOf(options) {
    const notebook = createNotebook(options);
    onTestFinished(() => notebook.dispose());
    return notebook;
  }

  test("samples only when asked to, and keeps the study between questions", async () => {
    const notebook = notebookOf(SHORT);
    const study = await notebook.value("study");
    expect((await notebook.value("network")).edges).toBe(12);
    expect(study.runs.sample.status).toBe("idle");
    const report = await notebook.value("ensemble");
    expect((await notebook.value("study")).results.sample).toBe(report);

    notebook.redefine("verdict", ["ensemble"], ({ samples }) => `${samples} samples`);
    expect(await notebook.value("verdict")).toBe("800 samples");
  });

  test("a value asked for right after a change is the new one", async () => {
    const notebook = notebookOf(SHORT);
    await notebook.value("ensemble");
    await (await notebook.value("study")).update({ epsilon: 12_000 });
    expect((await notebook.value("ensemble")).methods.network!.edges).toBe(24);
    notebook.redefine("options", { ...SHORT, chains: 1 });
    expect((await notebook.value("ensemble")).samples).toBe(200);
  });

  test("D3 takes the districts for 8 cells each, not for the rest of the globe", async () => {
    const { features } = await notebookOf(SHORT).value("districts");
    const cells = features.map((district) => (geoArea(district) * 6_371_000 ** 2) / (8400 * 11_100));
    expect(cells.map(Math.round)).toEqual([8, 8]);
  });

  test("disposing of it ends the run", async () => {
    const notebook = notebookOf(ENDLESS);
    const study = await notebook.value("study");
    const outcome = notebook.value("ensemble").catch((error) => error.name);
    await running({ study });
    notebook.dispose();
    expect(await outcome).toBe("AbortError");
    await expect.poll(() => study.runs.sample.status).toBe("idle");
  });

  test("an unknown cell is refused with the known ones", async () => {
    await expect(notebookOf({}).value("result" as never)).rejects.toThrow(
      /no cell "result".*ensemble and verdict/,
    );
  });
});

test("a cell that is invalidated while its study loads leaves no run behind", async () => {
  const study = createStudy(ENDLESS);
  const outcome = study.sample().catch((error) => error.name);
  study.reset();
  await study.ready();
  expect(await outcome).toBe("AbortError");
  expect(study.runs.sample.status).toBe("idle");
});
