/** The page for an iframe: its elements and settings come from the query string. */
import { dashed, SETTING_NAMES } from "../engine/settings.js";
import { reportHeight } from "./height.js";

/** Filled in by the build. */
declare const ELEMENT_TAGS: string[];

const MAIN = ["postal-network", "plan-sampler", "cut-edge-histogram"];
const VISUAL = ELEMENT_TAGS.filter((tag) => tag !== "postal-study");
const SETTINGS = SETTING_NAMES.map((key) => (key === "id" ? "id-column" : dashed(key)));

const query = new URLSearchParams(location.search);
const main = document.querySelector("main")!;

// Only known names are copied. Anyone can write an address, so it must not choose code, as `worker-url` would.
function copy(names: string[], element: Element): void {
  for (const name of names) {
    const value = query.get(name);
    if (value !== null && value !== "false") element.setAttribute(name, value);
  }
}

async function show(tag: string): Promise<void> {
  const element = main.appendChild(document.createElement(tag));
  const { observedAttributes } = (await customElements.whenDefined(tag)) as unknown as {
    observedAttributes: string[];
  };
  copy(
    observedAttributes.filter((name) => ![...SETTINGS, "study", "theme"].includes(name)),
    element,
  );
}

function refuse(tag: string): void {
  const notice = main.appendChild(document.createElement("p"));
  notice.role = "alert";
  notice.textContent = `There is no element "${tag.slice(0, 40)}". The elements are ${VISUAL.join(", ")}.`;
}

document.documentElement.lang = query.get("lang") || "en";
document.documentElement.dataset.theme = query.get("theme") ?? "light";
copy(SETTINGS, document.body.appendChild(document.createElement("postal-study")));
for (const tag of new Set(query.get("elements")?.match(/[^\s,]+/g) ?? MAIN)) {
  if (VISUAL.includes(tag)) void show(tag);
  else refuse(tag);
}
reportHeight(document.body, query.get("childId"));
