import type { ReactiveElement } from "lit";
import type { Plan, Units } from "../../engine/model.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Fragment } from "../map/fragment.js";
import { Draft, isPlanOf, numberedDistricts } from "./draft.js";
import type { Refusal } from "./plan-code.js";
import { aboutOf, CARRIED, openLink, writeLink, type About } from "./plan-link.js";

/** Keeps an editor's draft, the study's edited plan and the page's address in step. */
export class Editing {
  /** Why the link or the value gave no plan. It lasts until the next change. */
  refusal: Refusal | "badValue" | null = null;
  /** The link that was opened, until the reader changes the plan. `tookSettings` says that the study followed it. */
  opened: { about: About | null; tookSettings: boolean } | null = null;
  private current: { study: Study; units: Units; draft: Draft } | null = null;
  /** The last code that was read from the address or written to it, and the settings that were written. */
  private code: string | null = null;
  private written: Snapshot | null = null;
  private readonly fragment: Fragment;

  constructor(private readonly host: ReactiveElement & { noLink: boolean }) {
    this.fragment = new Fragment(host, "postal-plan", () => this.readAddress());
  }

  get draft(): Draft {
    return this.current!.draft;
  }

  /** The opened link's settings that differ from the study's. */
  get unlike(): (typeof CARRIED)[number][] {
    const theirs = this.refusal ? null : this.opened?.about?.settings;
    const own = this.current!.study.settings;
    // A percentile counts for nothing beside an ε.
    const counts = (name: string): boolean => name !== "percentile" || theirs?.epsilon === undefined;
    return theirs ? CARRIED.filter((name) => counts(name) && (theirs[name] ?? null) !== own[name]) : [];
  }

  /** Begins from a starting plan. Edits outlast a change of the start, for as long as the units are the same. */
  begin(study: Study, start: Plan): Draft {
    const { units } = study.snapshot!.dataset;
    const before = this.current;
    if (before?.study === study && before.units === units && before.draft.start === start) {
      if (this.written && this.written !== study.snapshot) this.writeAddress();
      return before.draft;
    }
    this.current = { study, units, draft: new Draft(start) };
    const isSame =
      before?.units.ids.length === units.ids.length && before.units.ids.every((id, u) => id === units.ids[u]);
    if (before?.draft.isEdited && isSame) this.apply((draft) => draft.replace(before.draft.plan));
    else {
      // A plan of other units stays in the address, and opens again with them.
      this.code = this.refusal = this.opened = this.written = null;
      this.readAddress();
    }
    return this.draft;
  }

  /** Changes the draft and tells the study. The address waits for the end of a stroke. */
  change(edit: (draft: Draft) => void, isDone = true): void {
    this.apply(edit);
    if (!isDone) return;
    this.refusal = this.opened = null;
    this.writeAddress();
  }

  /** Takes a plan that code has handed over. */
  adopt(value: Plan): void {
    if (isPlanOf(value, this.current!.units.ids.length)) this.change((draft) => draft.replace(value));
    else this.refusal = "badValue";
  }

  /** Scores the plan as the link's sender did. */
  takeSettings(): void {
    const opened = this.opened!;
    const options = Object.fromEntries(
      this.unlike.map((name) => [name, opened.about!.settings[name] ?? null]),
    );
    // A refusal is in `study.error`, which the element shows.
    this.current!.study.update(options).then(
      () => {
        opened.tookSettings = true;
        this.host.requestUpdate();
      },
      () => {},
    );
  }

  link(): string {
    return this.fragment.link(this.encode());
  }

  private apply(edit: (draft: Draft) => void): void {
    const { study, draft } = this.current!;
    const { plan: shown, edited: before } = study.selection;
    edit(draft);
    const edited = draft.isEdited ? draft.plan : null;
    // Maps that show the edited plan follow it.
    if (edited !== before) study.select(shown && shown === before ? { edited, plan: edited } : { edited });
    this.host.requestUpdate();
  }

  private encode(): string {
    const { study, units, draft } = this.current!;
    return writeLink(units.ids, draft.plan.districts.length, draft.plan.assignment, aboutOf(study.snapshot!));
  }

  private writeAddress(): void {
    this.written = this.current!.study.snapshot;
    this.fragment.write((this.code = this.draft.isEdited && !this.host.noLink ? this.encode() : null));
  }

  private readAddress(): void {
    const code = this.fragment.read();
    if (!this.current || code === null || code === this.code) return;
    const { study, units } = this.current;
    const { plan, about } = openLink(units, code);
    [this.code, this.written, this.opened] = [code, null, { about, tookSettings: false }];
    this.refusal = typeof plan === "string" ? plan : null;
    if (typeof plan === "string") return this.host.requestUpdate();
    const own = this.draft.start.districts;
    const districts = own.length === plan.districts ? own : numberedDistricts(plan.districts);
    this.apply((draft) => draft.replace({ name: "edited", districts, assignment: plan.assignment }));
    // What the page has published or sampled is given up only when the reader asks.
    if (this.unlike.length > 0 && study.runs.sample.status === "idle" && !study.settings.saved)
      this.takeSettings();
    // The elements above have taken their heights since the page opened.
    requestAnimationFrame(() => this.fragment.reveal());
  }
}
