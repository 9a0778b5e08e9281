import type { StudyOptions } from "../../engine/settings.js";
import { Study } from "../../engine/study/study.js";

/** A study that reads its element's settings only when it first loads, so that setting them loads nothing. */
export class DeclaredStudy extends Study {
  constructor(private readonly firstOptions: () => StudyOptions) {
    super({});
  }

  override update(options: StudyOptions): Promise<void> {
    return super.update(this.status === "idle" ? { ...this.firstOptions(), ...options } : options);
  }
}
