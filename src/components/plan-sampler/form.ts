import { html, nothing, type ReactiveElement, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { InputError } from "../../engine/errors.js";
import { dashed, parseSettings, SETTINGS, type Settings } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext } from "../figure/figure.js";
import { remember } from "../map/remember.js";
import { regionChoices } from "./regions.js";

type Key = keyof Settings;

const METHODS = SETTINGS.method.placeholder.split("|");

/** Settings that are shares, which the reader types as percentages. */
const PERCENTAGES: Key[] = ["tolerance", "compactnessSlack"];

/** The sampler's settings. What the reader has typed stays in its field until the study has taken it. */
export class SettingsForm {
  private readonly refused = new Map<Key, unknown>();
  /** The settings that the fields show. */
  private shown: Partial<Settings> = {};
  private readonly regionChoices = remember(regionChoices);

  constructor(private readonly host: ReactiveElement) {}

  /** Why a field's value was refused, or null. */
  get error(): unknown {
    return [...this.refused.values()].at(-1) ?? null;
  }

  /** Writes into the fields those settings that have changed, so that typing is never overwritten. */
  fill(settings: Settings): void {
    for (const field of this.host.renderRoot.querySelectorAll<HTMLInputElement>("[data-setting]")) {
      const key = field.dataset.setting as Key;
      const value = settings[key];
      if (field.dataset.filled && value === this.shown[key]) continue;
      field.dataset.filled = "true";
      if (typeof value === "boolean") field.checked = value;
      else if (PERCENTAGES.includes(key)) field.value = String(Number((100 * Number(value)).toPrecision(12)));
      else field.value = String(value ?? "");
      if (this.refused.delete(key)) this.host.requestUpdate();
    }
    this.shown = settings;
  }

  render(study: Study, snapshot: Snapshot, { t, format }: FigureContext): TemplateResult {
    const { settings, dataset } = snapshot;
    const change = ({ target }: Event) => this.apply(study, target as HTMLInputElement, t);
    const number = (key: Key, placeholder?: string, disabled = false) =>
      html`<label class=${dashed(key)}>
        <span>${t(`sampler.${key}`)}</span>
        <input
          type="number"
          name=${dashed(key)}
          data-setting=${key}
          min="0"
          step=${PERCENTAGES.includes(key) ? "any" : "1"}
          placeholder=${ifDefined(placeholder)}
          aria-invalid=${this.refused.has(key)}
          ?disabled=${disabled}
        />
      </label>`;
    const choice = (key: Key, options: [string, string][]) =>
      html`<label class=${dashed(key)}>
        <span>${t(`sampler.${key}`)}</span>
        <select name=${dashed(key)} data-setting=${key}>
          ${options.map(([value, words]) => html`<option value=${value}>${words}</option>`)}
        </select>
      </label>`;

    const named = (prefix: string) => (value: string) =>
      [value, t(`sampler.${prefix}.${value}`)] as [string, string];
    const starts = new Map<string, string>([
      ["", t("sampler.from.mixed")],
      ...[...(dataset.reference ? ["reference"] : []), "kmeans", "random"].map(named("from")),
    ]);
    for (const column of dataset.planColumns) if (!starts.has(column)) starts.set(column, column);
    const own = String(settings.start ?? "");
    if (!starts.has(own)) starts.set(own, dataset.start?.name ?? own);
    const regions = [...new Set([...this.regionChoices(dataset), settings.regions ?? []].flat())];
    const precision = format.number(
      100 * settings.precision,
      Number.isInteger(100 * settings.precision) ? 0 : 1,
    );
    const slackUnused = settings.compactnessFloor !== null || !dataset.reference || !dataset.units.area;

    return html`<div class="settings" part="settings" @change=${change}>
      <div class="fields">
        ${choice("method", METHODS.map(named("method")))}
        ${dataset.points ? choice("network", ["paper", "local"].map(named("network"))) : nothing}
        ${number("tolerance")} ${number("compactnessSlack", undefined, slackUnused)}
        ${number("steps", t("sampler.untilKnown", { precision }))} ${number("seed")}
      </div>
      <details>
        <summary>${t("sampler.more")}</summary>
        <div class="fields">
          ${choice("start", [...starts])} ${number("chains")} ${number("burnIn", t("sampler.automatic"))}
          ${regions.length > 0 ? choice("regions", [["", t("sampler.noRegions")], ...regions.map((name): [string, string] => [name, name])]) : nothing}
          ${choice("search", ["both", "anneal", "bursts"].map(named("search")))}
          <label class="switch">
            <input type="checkbox" name="accepted-only" data-setting="acceptedOnly" />
            ${t("sampler.acceptedOnly")}
          </label>
        </div>
        <p class="note">
          ${t("sampler.help", { precision })} ${slackUnused ? t("sampler.slackUnused") : nothing}
        </p>
      </details>
    </div>`;
  }

  /** A value that cannot be right is refused here, so that the page's other elements need not report it. */
  private apply(study: Study, field: HTMLInputElement, t: FigureContext["t"]): void {
    const key = field.dataset.setting as Key;
    const label = t(`sampler.${key}`);
    let value: string | number | boolean = field.type === "checkbox" ? field.checked : field.value;
    this.refused.delete(key);
    try {
      if (field.validity.badInput) throw new InputError(t("sampler.notNumber", { label }));
      if (PERCENTAGES.includes(key) && value !== "") {
        value = Number((Number(value) / 100).toPrecision(12));
        if (value < 0 || value > 1) throw new InputError(t("sampler.notPercentage", { label }));
      }
      parseSettings({ [key]: value }, study.settings);
      // A field that was emptied, or whose value the study refuses, shows the setting in force again.
      const refill = () => {
        delete field.dataset.filled;
        this.host.requestUpdate();
      };
      study.update({ [key]: value }).then(refill, refill);
    } catch (error) {
      this.refused.set(key, error);
    }
    this.host.requestUpdate();
  }
}
