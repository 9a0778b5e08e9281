import { css, ReactiveElement, type PropertyDeclarations, type PropertyValues } from "lit";
import { configure } from "../../engine/index.js";
import { dashed, SETTING_NAMES, SETTINGS, type Settings, type StudyOptions } from "../../engine/settings.js";
import type { Study } from "../../engine/study/study.js";
import { suspendIfUnheld } from "../connection/holding.js";
import { declarationChanged, isStudy } from "../connection/lookup.js";
import { adoptForeignStyles } from "../element/shadow.js";
import { DeclaredStudy } from "./declared-study.js";

type Name = keyof Settings;

/** `id` is the element's own, so the units' id column has another name here. */
const propertyOf = (name: Name) => (name === "id" ? "idColumn" : name);

/** A switch is on when its attribute is there with no value. */
const switchConverter = (text: string | null) => (text === "" ? true : text);

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `properties` defines these members. */
export interface PostalStudy extends Omit<StudyOptions, "id"> {
  /** The units' id column; recognised by name. */
  idColumn?: string | null;
  /** The address of `worker.js` on the page's own origin, where the page's policy forbids `blob:` workers. */
  workerUrl?: string | null;
}

/**
 * @tagname postal-study
 * @summary Declares the inputs and settings that elements share, and draws nothing itself. Every setting is
 * an attribute and a property; as properties, inputs also take files, promises and data.
 * @slot - Elements that use this study without naming it.
 */
export class PostalStudy extends ReactiveElement {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(
      SETTING_NAMES.map((name) => [
        propertyOf(name),
        {
          attribute: dashed(propertyOf(name)),
          converter: SETTINGS[name].placeholder ? undefined : switchConverter,
        },
      ]),
    ),
    workerUrl: { attribute: "worker-url" },
    study: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, "id"];
  }

  readonly #own = new DeclaredStudy(() => this.#takeChanges());
  #given: Study | null = null;
  #sent: Partial<Record<Name, unknown>> = {};
  /** Settings that the study has not accepted. It drops them on a failure, so they go with the next change. */
  #unsettled = new Set<Name>();
  #refused = false;
  #batch = 0;
  #workerUrl: string | undefined;

  /** The study. Given one from `createStudy()`, the element shares that one and applies its settings to it. */
  get study(): Study {
    this.#send();
    return this.#given ?? this.#own;
  }

  set study(study: Study | null | undefined) {
    if (study != null && !isStudy(study))
      throw new TypeError("The study property takes a study from createStudy().");
    const given = study === this.#own ? null : (study ?? null);
    if (given === this.#given) return;
    this.#given = given;
    this.#sent = {};
    this.requestUpdate();
    declarationChanged(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    declarationChanged(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    declarationChanged(this);
    const study = this.#given ?? this.#own;
    queueMicrotask(() => this.isConnected || suspendIfUnheld(study));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === "id") declarationChanged(this);
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot) adoptForeignStyles(this.shadowRoot, PostalStudy.elementStyles);
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    root.append(this.ownerDocument.createElement("slot"));
    this.adoptedCallback();
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#send();
  }

  /** The settings that differ from those last sent. */
  #takeChanges(): StudyOptions {
    const current = (name: Name) => this[propertyOf(name)] ?? null;
    const names = SETTING_NAMES.filter((name) => !Object.is(current(name), this.#sent[name] ?? null));
    if (names.length && this.#refused) names.push(...this.#unsettled);
    const changes = Object.fromEntries(names.map((name) => [name, current(name)]));
    Object.assign(this.#sent, changes);
    return changes;
  }

  #send(): void {
    const workerUrl = this.workerUrl?.trim() || undefined;
    if (workerUrl !== this.#workerUrl) configure({ workerUrl: (this.#workerUrl = workerUrl) });
    const study = this.#given ?? this.#own;
    if (study === this.#own && study.status === "idle") return;
    const changes = this.#takeChanges();
    const names = Object.keys(changes) as Name[];
    if (names.length === 0) return;
    for (const name of names) this.#unsettled.add(name);
    this.#refused = false;
    const batch = ++this.#batch;
    // The failure itself is in `study.error`, which the elements show.
    study.update(changes).then(
      () => batch === this.#batch && this.#unsettled.clear(),
      () => (this.#refused = true),
    );
  }
}
