import type { ReactiveControllerHost } from "lit";
import type { Plan } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { NamedPlan } from "../map/selection.js";
import { remember } from "../map/remember.js";
import { numberedDistricts } from "./draft.js";

/**
 * The plan that an editor starts from: the one named, else the reference plan, else one by SRKMeans, and
 * where that finds none, every unit in the first district.
 */
export class StartingPlan {
  private readonly named: NamedPlan;
  private readonly made: NamedPlan;
  private readonly blank = remember((ids: string[], districts: number): Plan => {
    return {
      name: "edited",
      districts: numberedDistricts(districts),
      assignment: new Uint16Array(ids.length),
    };
  });

  constructor(host: ReactiveControllerHost) {
    this.named = new NamedPlan(host);
    this.made = new NamedPlan(host);
  }

  /** Why the name gives no plan. */
  get error(): unknown {
    return this.named.error;
  }

  /** Null while it is being found. */
  find(study: Study, name: string | null): Plan | null {
    // The editor's own plan cannot be its start.
    const named = this.named.find(study, name?.trim() === "edited" ? null : name);
    if (this.named.isPending) return null;
    if (named) return named;
    const made = this.made.find(study, "srkmeans");
    if (this.made.isPending) return null;
    return made ?? this.blank(study.snapshot!.dataset.units.ids, study.settings.districts ?? 2);
  }
}
