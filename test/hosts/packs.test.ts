import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { gallery } from "../../scripts/gallery.js";
import { withPacks } from "../../scripts/packs.js";
import { useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { mirror, PEOPLE, scratch } from "../support/mirror.js";
import { DIST } from "../support/server.js";

const { run, json } = useCommand();
const site = useBrowser();

test("the command downloads a state, says so calmly, packs it, and then needs no network", async () => {
  const { source, close } = await mirror();
  const options = `--state RI --source ${source} --cache cache`;
  const first = await run(`score ${options}`);
  expect(first.stderr).toMatch(/downloading cb_2020_44_tract_500k.zip \(\d+ kB\)/);
  expect(first.stderr).toContain("note: 1 island is joined");
  expect(first.stderr).not.toContain("warning");
  expect(first.stdout.replace(/\s+/g, " ")).toMatch(
    /119th Congress\): admissible.*may have redrawn.*District 2 is in pieces/,
  );
  await close();
  expect(await json(`pack ${options}`)).toMatchObject({ file: "ri.pack", population: PEOPLE.total });
  expect((await run("score --pack ri.pack")).stdout).toBe(first.stdout);
  const missing = await run(`score ${options.replace(source, ".")} --plan senate`);
  expect(missing).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/SLDU\/tl_2024_44_sldu.zip and put it in .*cache/),
  });
});

test("under npm start, picking a state builds its pack and shows it, or says what is missing", async () => {
  const server = createServer(
    withPacks(DIST, ["--source", (await mirror()).source, "--cache", scratch()], gallery(DIST)),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void (server.closeAllConnections(), server.close()));
  const page = await site.visit(`http://127.0.0.1:${server.address().port}/stories/study-loader/empty.html`);
  const loader = page.locator("study-loader");
  const picker = loader.locator("select", { has: page.locator("optgroup option[value=RI]") });
  await picker.selectOption("RI");
  await loader.getByText("25 census tracts of Rhode Island").first().waitFor();
  await picker.selectOption("NC");
  await loader.getByRole("alert").getByText("cb_2020_37_tract_500k.zip is not in the cache").waitFor();
});
