import type { ReactiveElement } from "lit";
import type { Plan, Units } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { Draft, isPlanOf, numberedDistricts } from "./draft.js";
import { Fragment } from "../map/fragment.js";
import { decodePlan, encodePlan, type Refusal } from "./plan-code.js";

/** Keeps an editor's draft, the study's edited plan and the page's address in step. */
export class Editing {
  /** Why the link or the value gave no plan. It lasts until the next change. */
  refusal: Refusal | "badValue" | null = null;
  /** False to keep the plan out of the address. */
  usesAddress = true;
  private current: { study: Study; units: Units; draft: Draft } | null = null;
  /** The last code that was read from the address or written to it. */
  private code: string | null = null;
  private readonly fragment: Fragment;

  constructor(private readonly host: ReactiveElement & { noLink: boolean }) {
    this.fragment = new Fragment(host, "postal-plan", () => this.readAddress());
  }

  get draft(): Draft {
    return this.current!.draft;
  }

  /** Begins from a starting plan. Edits outlast a change of the start, for as long as the units are the same. */
  begin(study: Study, start: Plan): Draft {
    const { units } = study.snapshot!.dataset;
    const before = this.current;
    if (before?.study === study && before.units === units && before.draft.start === start)
      return before.draft;
    this.current = { study, units, draft: new Draft(start) };
    if (before?.draft.isEdited) {
      const isSame =
        before.units.ids.length === units.ids.length &&
        before.units.ids.every((id, u) => id === units.ids[u]);
      this.change((draft) => isSame && draft.replace(before.draft.plan));
    } else {
      this.code = this.refusal = null;
      this.readAddress();
    }
    return this.draft;
  }

  /** Changes the draft and tells the study. The address waits for the end of a stroke. */
  change(edit: (draft: Draft) => void, isDone = true): void {
    const { study, draft } = this.current!;
    const { plan: shown, edited: before } = study.selection;
    edit(draft);
    const edited = draft.isEdited ? draft.plan : null;
    // Maps that show the edited plan follow it.
    if (edited !== before) study.select(shown && shown === before ? { edited, plan: edited } : { edited });
    if (isDone && this.usesAddress) this.fragment.write((this.code = edited && this.encode()));
    this.refusal = null;
    this.host.requestUpdate();
  }

  /** Takes a plan that code has handed over. */
  adopt(value: Plan): void {
    if (isPlanOf(value, this.current!.units.ids.length)) this.change((draft) => draft.replace(value));
    else this.refusal = "badValue";
  }

  link(): string {
    return this.fragment.link(this.encode());
  }

  private encode(): string {
    const { districts, assignment } = this.draft.plan;
    return encodePlan(this.current!.units.ids, districts.length, assignment);
  }

  private readAddress(): void {
    const code = this.fragment.read();
    if (!this.current || !this.usesAddress || code === null || code === this.code) return;
    this.code = code;
    const found = decodePlan(this.current.units.ids, code);
    if (typeof found === "string") {
      this.refusal = found;
      return this.host.requestUpdate();
    }
    const own = this.draft.start.districts;
    const districts = own.length === found.districts ? own : numberedDistricts(found.districts);
    this.change((draft) => draft.replace({ name: "edited", districts, assignment: found.assignment }), false);
  }
}
