import { expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { openBoard } from "../../support/board.js";
import { rows, says, useBrowser, words } from "../../support/browser.js";

const site = useBrowser();

const VERDICT = `<plan-verdict autostart></plan-verdict>`;
const VALUE = `document.querySelector("plan-verdict").value`;

test("it gives the sentence and the methods note that Node gives, and copies the note", async () => {
  const page = await site.open(`<postal-study precision="0.03"></postal-study>${VERDICT}`);
  const { verdict, methodsNote } = await createStudy({ precision: 0.03 }).sample();
  await says(page.locator("[part=methods]"), methodsNote.replace(/\s+/g, " "));
  expect(await page.locator("[part=sentence]").textContent()).toBe(verdict);
  expect(await words(page.locator("[part=sentence] strong"))).toBe("so it is not unusual among them");
  expect(await page.getByRole("status").textContent()).toBe(verdict);
  expect((await rows(page.locator("[part=ranks]")))[0]).toMatch(/^Neighbouring pairs split .* 51 /);

  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe(methodsNote);
});

test("where the chains disagree it gives no share, and says what to do", async () => {
  const page = await site.open(`<postal-study method="flip" steps="100000"></postal-study>${VERDICT}`);
  await page.locator("[part=methods]").waitFor();
  expect(await words(page.locator("[part=sentence]"))).toMatch(/^There is no verdict:[^%]*ReCom instead\.$/);
  expect(await page.locator("[part=ranks]").count()).toBe(0);
  await page.getByText(/warnings about the run/).click();
  await says(page.locator("[part=warning]").first(), /Polk.*Use method="recom"/);
  await expect.poll(() => page.evaluate(`${VALUE}?.converged`)).toBe(false);
});

test("a run under way is provisional and no value; new settings start it again", async () => {
  const page = await openBoard(site, VERDICT, { study: 'steps="1000000000"' });
  await page.getByText("Provisional: sampling has not finished").waitFor();
  expect([await page.evaluate(VALUE), await page.evaluate("inputs")]).toEqual([null, []]);
  await page.evaluate(`board.setAttribute("steps", "2000")`);
  await says(page.locator("[part=methods]"), "8,000 proposals");
  await expect.poll(() => page.evaluate("inputs")).toEqual(["plan-verdict"]);
});
