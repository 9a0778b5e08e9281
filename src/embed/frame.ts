/** The script of a baked page, whose elements are already in place. */
import { reportHeight } from "./height.js";

const query = new URLSearchParams(location.search);
const isAlone = parent === window;
document.documentElement.dataset.theme = query.get("theme") ?? (isAlone ? "auto" : "light");
document.documentElement.toggleAttribute("data-alone", isAlone);
reportHeight(document.body, query.get("childId"));
