import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { useCommand } from "../../support/command.js";
import { DIST } from "../../support/server.js";
import { snippet } from "../../support/snippets.js";

const { run, path } = useCommand();

test.each([
  ["command.md", ["network --percentile"]],
  ["command.md", ["--figure trace"]],
  ["command.md", ["--continue long"]],
  ["command.md", ["optimize --saved", "--pick best", "merge a.mailman"]],
  ["publishing.md", ["bake --out"]],
])("the commands of %s run and write their files", async (page, blocks) => {
  for (const line of blocks.flatMap((words) => snippet(page, words).trim().split("\n"))) {
    // Shortened, and as SVG, which needs no fonts.
    const steps = /--saved|--continue|merge/.test(line) ? "" : " --steps 1000";
    const command = line.replace("traveling-mailman ", "").replace(".png", ".svg") + steps;
    expect(await run(command), command).toMatchObject({ status: 0 });
    for (const [, file] of command.matchAll(/--out (\S+)/g)) expect(existsSync(path(file)), file).toBe(true);
  }
});

test("the code of command.md recovers a plan", async () => {
  await run("sample --steps 1000 --out code.mailman");
  const code = snippet("command.md", "study.plan(")
    .replace("traveling-mailman/engine", pathToFileURL(`${DIST}/engine.js`).href)
    .replace("run.mailman", "code.mailman");
  const module = `data:text/javascript,${encodeURIComponent(`${code} console.log(plan.name, bytes.length > 0);`)}`;
  expect((await run("--version", ["--import", module])).stdout).toContain("chain 2, step 800 true");
});
