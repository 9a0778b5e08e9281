/** The script of a baked page, whose elements are already in place. */
import { reportHeight } from "./height.js";

const query = new URLSearchParams(location.search);
document.documentElement.dataset.theme = query.get("theme") ?? "light";
reportHeight(document.body, query.get("childId"));
