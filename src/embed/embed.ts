/** The page for an iframe: its elements and settings come from the query string. */
import { dashed, SETTING_NAMES } from "../engine/settings.js";
import { reportHeight } from "./height.js";

const MAIN = ["postal-network", "plan-sampler", "cut-edge-histogram"];
const ELEMENTS = [...MAIN];

const query = new URLSearchParams(location.search);
const main = document.querySelector("main")!;

document.documentElement.lang = query.get("lang") || "en";
document.documentElement.dataset.theme = query.get("theme") ?? "light";

// Only settings are copied. Anyone can write an address, so it must not choose code, as `worker-url` would.
const study = document.createElement("postal-study");
for (const name of SETTING_NAMES.map((key) => (key === "id" ? "id-column" : dashed(key)))) {
  if (query.has(name)) study.setAttribute(name, query.get(name)!);
}
document.body.append(study);

for (const tag of new Set(
  query
    .get("elements")
    ?.split(/[\s,]+/)
    .filter(Boolean) ?? MAIN,
)) {
  const known = ELEMENTS.includes(tag);
  const element = main.appendChild(document.createElement(known ? tag : "p"));
  if (!known) {
    element.role = "alert";
    element.textContent = `There is no element "${tag.slice(0, 40)}". The elements are ${ELEMENTS.join(", ")}.`;
  }
  if (tag === "plan-sampler" && query.has("autostart"))
    element.toggleAttribute("autostart", query.get("autostart") !== "false");
}

reportHeight(document.body, query.get("childId"));
