import { expect, test } from "vitest";
import { axeViolations, overflow, reach, says, useBrowser } from "../support/browser.js";

const site = useBrowser();

test("an inset names its city, fits a phone, and takes the map there", async () => {
  const page = await site.visit("/stories/postal-network/insets.html", { width: 360, reducedMotion: true });
  const map = page.locator("postal-network");
  await reach(page, "postal-network");
  await says(map.locator("[part=credit]"), "GeoNames");
  await says(map.locator("[part=map]"), /Dallas/);
  expect([await axeViolations(page), await overflow(page)]).toEqual([[], 0]);
  await map.getByRole("button", { name: "Houston: zoom the map there" }).click();
  await says(map.locator("[part=map]"), /^(?!.*Dallas).*1 2 3 4/);
});

test("a ZIP code is found from its link, and where the towns cannot be fetched the map does without", async () => {
  const url = site.host("<postal-network></postal-network><town-finder></town-finder>");
  const page = await site.visit(`${url}#postal-town=52240`, { height: 2000 });
  await says(page.locator("[part=answer]"), /^52240 \(Iowa City\)\..* district 1\.$/);

  const before = (page) => page.route("**/towns-IA.js", (route) => route.abort());
  const without = await site.visit(url, { height: 2000, before });
  await says(without.locator("town-finder [role=alert]"), "could not be loaded");
  await says(without.locator("[part=map]"), "1 2 3 4");
  await without.getByRole("combobox").fill("ames");
  await without.keyboard.press("Enter");
  await says(without.locator("[part=answer]"), "district 4");
});

test("a town that is entered before the list has arrived is found when it does", async () => {
  let arrive;
  const held = new Promise((done) => (arrive = done));
  const before = (page) => page.route("**/towns-IA.js", (route) => held.then(() => route.continue()));
  const page = await site.open("<town-finder></town-finder>", { before });
  await page.getByRole("combobox").fill("Dubuque");
  await page.keyboard.press("Enter");
  await says(page.getByRole("status").first(), "Loading");
  arrive();
  await says(page.locator("[part=answer]"), /^Dubuque\..* district 2\./);
});
