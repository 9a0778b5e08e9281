/** The choice of a state, which says beforehand what each one brings on this page. */
import { codes } from "#states";
import { html, nothing, type TemplateResult } from "lit";
import { choiceOf, fileFor } from "./draft.js";
import { field, renderOptions, type Form, type Option } from "./fields.js";

const STATES = Object.entries(codes)
  .map(([name, code]): Option => [code, name.replace(/\b\w/g, (letter) => letter.toUpperCase())])
  .sort(([, p], [, q]) => p.localeCompare(q));

/** The states with one seat in the House, which no line divides. */
const ONE_SEAT = ["AK", "DE", "ND", "SD", "VT", "WY"];

export const stateName = (code: string): string => STATES.find(([own]) => own === code)?.[1] ?? code;

function groupOf(code: string, packs: string[]): string {
  return code === "IA" || packs.includes(code) ? "ready" : ONE_SEAT.includes(code) ? "oneSeat" : "bare";
}

export function renderState({ t, loading, asked }: Form): TemplateResult {
  const { draft, packs } = loading;
  const hasUnits = !!fileFor(draft, "units");
  const value = loading.building ?? choiceOf(draft, "state");
  // Without units and without a state, a study is of Iowa.
  const first = hasUnits
    ? "loader.none"
    : fileFor(draft, "pack") && !value
      ? "loader.fromPack"
      : "loader.example";
  const options = (states: Option[]) => renderOptions(states, value, false);
  const groups = ["ready", "bare", "oneSeat"].map((group) => {
    const states = STATES.filter(([code]) => groupOf(code, packs.states ?? []) === group);
    return states.length > 0
      ? html`<optgroup label=${t(`loader.states.${group}`)}>${options(states)}</optgroup>`
      : nothing;
  });
  const select = html`<select
    name="state"
    aria-describedby=${asked.has("state") ? "failure states" : "states"}
    ?disabled=${!hasUnits && packs.states === null}
    @change=${({ target }: Event) => loading.chooseState((target as HTMLSelectElement).value)}
  >
    ${options([["", t(first)]])} ${hasUnits ? options(STATES) : groups}
  </select>`;
  return field(t("loader.field.state"), select, asked.has("state"));
}

export function renderStateNote({ t, loading: { draft, packs } }: Form): TemplateResult {
  const state = choiceOf(draft, "state");
  const key = fileFor(draft, "units")
    ? "statePoints"
    : ONE_SEAT.includes(state) && !fileFor(draft, "pack")
      ? "stateOneSeat"
      : packs.states?.length === 0
        ? "stateNoPacks"
        : "statePacks";
  const command = `traveling-mailman pack --state ${state && state !== "IA" ? state : "NC"}${key === "stateOneSeat" ? " --plan senate" : ""}`;
  const [before, after] = t(`loader.${key}`, { state: stateName(state) }).split("{command}");
  return html`<p class="note" id="states">
    ${before}${after === undefined ? nothing : html`<code>${command}</code>${after}`}
  </p>`;
}
