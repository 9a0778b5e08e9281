import type { ReactiveControllerHost } from "lit";
import type { Snapshot, Study, StudyOptions } from "../../engine/index.js";
import { messageOf } from "../connection/connection.js";
import {
  draftOf,
  EMPTY,
  fileFor,
  optionsOf,
  withFiles,
  without,
  withState,
  type Draft,
  type Entry,
} from "./draft.js";
import { Intake } from "./intake.js";
import { Packs } from "./packs.js";

function withoutBlanks(options: StudyOptions): StudyOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== null));
}

/** Equal, or lists of the same files. */
function same(p: unknown, q: unknown): boolean {
  return (
    p === q ||
    (Array.isArray(p) && Array.isArray(q) && p.length === q.length && p.every((item, i) => item === q[i]))
  );
}

/** Keeps the draft, and loads it into the study after each change. */
export class Loading {
  draft = EMPTY;
  /** Why the draft does not load. */
  failure: string | null = null;
  /** The state whose pack is being fetched. */
  building: string | null = null;
  readonly packs: Packs;

  readonly #intake = new Intake();
  #study: Study | null = null;
  /** The dataset as this loader last left it. Any other came from elsewhere. */
  #dataset: Snapshot["dataset"] | undefined;
  /** The draft from before the first change, or null until that. */
  #original: Draft | null = null;
  #pending = 0;
  #turn = 0;
  /** Drops are taken in the order in which they were made, however long each takes to read. */
  #drops: Promise<unknown> = Promise.resolve();

  /** `announce` is told what the reader has loaded, or null once the study holds nothing of theirs. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly announce: (options: StudyOptions | null) => void,
  ) {
    this.packs = new Packs(host);
  }

  get busy(): boolean {
    return this.#pending > 0;
  }

  get touched(): boolean {
    return this.#original !== null;
  }

  /** Starts afresh when the study has been given other files, or is another study. */
  follow(study: Study, silently: boolean): void {
    if (study === this.#study && (this.busy || study.snapshot?.dataset === this.#dataset)) return;
    this.#study = study;
    this.#dataset = study.snapshot?.dataset;
    this.failure = this.#original = null;
    this.#describe(study);
    if (!silently) this.announce(null);
  }

  add(files: File[] | Promise<File[]>): void {
    const taken = this.#drops.then(async () => this.#intake.take(await files));
    this.#drops = taken;
    void this.#track(async () => {
      const { entries, replaced } = await taken;
      const stale = this.draft.files.filter(({ name }) => replaced.includes(name));
      if (entries.length > 0) this.change(withFiles(stale.reduce(without, this.draft), entries));
    });
  }

  remove(entry: Entry): void {
    this.#intake.forget(entry);
    this.change(without(this.draft, entry));
  }

  /** Iowa is bundled. Another state comes as its pack where the page has one, and otherwise as bare counties. */
  chooseState(state: string): void {
    const hasPack = state !== "IA" && this.packs.states?.includes(state) && !fileFor(this.draft, "units");
    if (!hasPack) return this.change(withState(this.draft, state));
    this.building = state;
    this.failure = null;
    void this.#track(async () => {
      try {
        const pack = await this.packs.fetch(state);
        if (this.building === state) this.change(withState(this.draft, state, pack));
      } catch (error) {
        if (this.building !== state) return;
        this.building = null;
        this.failure = messageOf(error);
      }
    });
  }

  change(draft: Draft): void {
    this.building = null;
    this.#original ??= this.draft;
    const [before, options] = [this.draft, draft].map(optionsOf);
    this.draft = draft;
    this.host.requestUpdate();
    // A file that is not used changes nothing.
    const names = Object.keys(options) as (keyof StudyOptions)[];
    if (this.failure === null && names.every((name) => same(options[name], before[name]))) return;
    this.#load(options, () => this.announce(withoutBlanks(options)));
  }

  /** Goes back to what the page gave. */
  restart(then = () => this.announce(null)): void {
    this.#intake.forget();
    this.building = null;
    this.draft = this.#original ?? this.draft;
    this.#original = null;
    this.#load(optionsOf(this.draft), then);
  }

  /** Loads options that code has given, and announces nothing. */
  set(options: StudyOptions | null): void {
    if (!options) return this.restart(() => {});
    this.#original ??= this.draft;
    this.#load({ ...optionsOf(EMPTY), ...options }, () => this.#describe(this.#study!));
  }

  #describe({ snapshot }: Study): void {
    this.draft = snapshot ? draftOf(snapshot) : EMPTY;
    this.#intake.forget();
  }

  #load(options: StudyOptions, then: () => void): void {
    const study = this.#study!;
    const turn = ++this.#turn;
    const isLatest = () => turn === this.#turn && study === this.#study;
    // A starting plan from a column or a file is a plan of the earlier units.
    const { settings, snapshot } = study;
    const moved = (["units", "state", "pack"] as const).some((name) => options[name] !== settings[name]);
    void this.#track(async () => {
      try {
        await study.update(snapshot?.dataset.start && moved ? { start: null, ...options } : options);
        if (isLatest()) {
          this.failure = null;
          then();
        }
      } catch (error) {
        if (isLatest()) this.failure = messageOf(error);
        // Files often come one at a time. The loader says what is missing, and the other elements need not.
        if (study.status === "ready" && study.error === error) await study.update({});
      }
      if (study === this.#study) this.#dataset = study.snapshot?.dataset;
    });
  }

  async #track(work: () => Promise<void>): Promise<void> {
    this.#pending++;
    this.host.requestUpdate();
    try {
      await work();
    } finally {
      this.#pending--;
      this.host.requestUpdate();
    }
  }
}
