/** The script of an atlas's front page: it sorts the table, and tells of the state under the pointer. */

const body = document.querySelector("tbody")!;
const rows = Array.from(body.rows);
const headings = document.querySelectorAll<HTMLElement>("thead [data-key]");
const names = new Intl.Collator(document.documentElement.lang);

/** Names start from A and figures from the largest. A row with no value is last either way. */
function sortBy(heading: HTMLElement): void {
  const { key } = heading.dataset;
  const before = heading.getAttribute("aria-sort");
  const ascending = before ? before === "descending" : key === "state";
  const valueOf = (row: HTMLElement) => row.querySelector<HTMLElement>(`[data-key="${key}"]`)?.dataset.value;
  const sorted = [...rows].sort((one, other) => {
    const [a, b] = [valueOf(one), valueOf(other)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return (ascending ? 1 : -1) * (key === "state" ? names.compare(a, b) : Number(a) - Number(b));
  });
  body.append(...sorted);
  for (const other of headings) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
}

for (const heading of headings) {
  const button = document.createElement("button");
  button.append(...heading.childNodes);
  button.addEventListener("click", () => sortBy(heading));
  heading.append(button);
}
document.querySelector<HTMLElement>(".sorting")!.hidden = false;

const map = document.querySelector<HTMLElement>(".map")!;
const tip = map.querySelector<HTMLElement>(".tip")!;
const GAP = 16;

function tell({ target, clientX, clientY }: PointerEvent): void {
  const state = (target as Element).closest<HTMLElement>("[data-tip]");
  tip.hidden = !state;
  if (!state) return;
  tip.firstElementChild!.textContent = state.dataset.name!;
  tip.lastElementChild!.textContent = state.dataset.tip!;
  const { left, top, width } = map.getBoundingClientRect();
  const x = Math.max(0, Math.min(clientX - left - tip.offsetWidth / 2, width - tip.offsetWidth));
  const isAbove = clientY > tip.offsetHeight + GAP;
  tip.style.translate = `${x}px ${clientY - top + (isAbove ? -tip.offsetHeight - GAP : GAP)}px`;
}

map.addEventListener("pointermove", tell);
// A finger cannot hover, and a state with no story has nothing else to show for a tap.
map.addEventListener("pointerup", tell);
map.addEventListener("pointerleave", ({ pointerType }) => (tip.hidden ||= pointerType === "mouse"));
addEventListener("keydown", ({ key }) => (tip.hidden ||= key === "Escape"));
addEventListener("scroll", () => (tip.hidden = true));

export {};
