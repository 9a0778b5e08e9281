/** Where a load is refused because several columns could serve, each of them as a button. */
import { html, nothing, type TemplateResult } from "lit";
import { withChoice, type Choice, type Draft } from "./draft.js";
import type { Form } from "./fields.js";

type Offer = { label: string; choices: Partial<Record<Choice, string>> };

/** The candidates that a message lists. They are sought among the files' own columns, whose names may hold anything. */
export function offersIn(message: string, { files }: Draft): Offer[] {
  const list = message.slice(0, message.lastIndexOf(". Choose ") + 1);
  const used = files.filter(({ role }) => role);
  const columns = [
    ...new Set(used.flatMap(({ name, columns }) => columns.flatMap((own) => [own, `${own} (${name})`]))),
  ];
  const listed = (text: string, after: RegExp) =>
    [": ", ", ", " and ", " or ", " be "].some((before) =>
      list
        .split(before + text)
        .slice(1)
        .some((rest) => after.test(rest)),
    );
  const ends = /^(,| and |\.$)/;
  const singles = (name: Choice, after: RegExp): Offer[] =>
    columns.filter((column) => listed(column, after)).map((label) => ({ label, choices: { [name]: label } }));
  const pairs = (first: Choice, between: string, second: Choice): Offer[] =>
    columns
      .filter((column) => list.includes(column + between))
      .flatMap((p) => columns.map((q) => ({ label: p + between + q, choices: { [first]: p, [second]: q } })))
      .filter(({ label }) => listed(label, ends));
  switch (/^\. Choose .*?--([\w-]+)/.exec(message.slice(list.length - 1))?.[1]) {
    case "population":
      return singles("population", /^ \(\d[\d,]*\)/);
    case "plan-district":
      return singles("planDistrict", ends);
    case "longitude":
      return pairs("longitude", "/", "latitude");
    case "table-id":
      return pairs("tableId", " = ", "id");
    case "plan-id":
      return pairs("planId", " = ", "id");
    default:
      return [];
  }
}

export function renderOffers({ t, loading, asked }: Form): TemplateResult | typeof nothing {
  const offers = offersIn(loading.failure ?? "", loading.draft);
  const take = ({ choices }: Offer, { currentTarget }: Event) => {
    // The button goes once the files load, so the focus moves to the control that shows the choice.
    const root = (currentTarget as Element).getRootNode() as ShadowRoot;
    root.querySelector<HTMLElement>(`[name="${[...asked][0]}"]`)?.focus({ preventScroll: true });
    const entries = Object.entries(choices) as [Choice, string][];
    loading.change(entries.reduce((draft, [name, value]) => withChoice(draft, name, value), loading.draft));
  };
  if (offers.length === 0) return nothing;
  return html`<div class="controls" part="choices">
    ${offers.map((offer) => html`<button @click=${(event: Event) => take(offer, event)}>${t("loader.use", { column: offer.label })}</button>`)}
  </div>`;
}
