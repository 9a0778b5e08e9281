/** `traveling-mailman/notebook`: a study as cells for Observable's runtime. The cells' names are public. */

import { Runtime } from "@observablehq/runtime";
import { InputError, type StudyOptions } from "../engine/index.js";
import { listed } from "../engine/text.js";
import { CELLS, type Cells, type Module } from "./cells.js";

export type { Cells };

/** Defines the cells in a host's runtime, as a compiled Observable notebook does. */
export default function define<M extends Module>(
  runtime: { module(): M },
  observer: (name: keyof Cells) => unknown = () => undefined,
): M {
  const main = runtime.module();
  for (const [name, [inputs, definition]] of Object.entries(CELLS))
    main.variable(observer(name as keyof Cells)).define(name, inputs, definition);
  return main;
}

/** The cells in a runtime of their own. */
export interface Notebook {
  /** A cell's value. From then on the cell is kept up to date. */
  value<Name extends keyof Cells>(name: Name): Promise<Cells[Name]>;
  /** Replaces a cell with a value, and reruns the cells after it. */
  redefine<Name extends keyof Cells>(name: Name, value: Cells[Name] | PromiseLike<Cells[Name]>): void;
  /** Replaces a cell with a function of other cells. */
  redefine<Name extends keyof Cells, const Inputs extends readonly (keyof Cells)[]>(
    name: Name,
    inputs: Inputs,
    definition: (
      ...values: { [I in keyof Inputs]: Cells[Inputs[I]] }
    ) => Cells[Name] | PromiseLike<Cells[Name]>,
  ): void;
  /** Ends every cell, and with them the runs. A value that is still awaited rejects with an `AbortError`. */
  dispose(): void;
}

/** For a host that has no runtime. Nothing is computed until a value is asked for. */
export function createNotebook(options: StudyOptions = {}): Notebook {
  const runtime = new Runtime();
  const main = define(runtime);
  main.redefine("options", [], () => options);
  const kept = new Set<string>();
  const waiting = new Set<(error: unknown) => void>();
  let disposal: DOMException | null = null;
  const check = (name: string): void => {
    if (disposal) throw disposal;
    if (!Object.hasOwn(CELLS, name))
      throw new InputError(`There is no cell "${name}".`, `The cells are ${listed(Object.keys(CELLS), 99)}.`);
  };
  const observe = (name: string, observer: unknown) =>
    main.variable(observer).define(null, [name], (value) => value);

  return {
    // The runtime's own `value` spins for ever if the runtime is disposed of while it waits.
    value: (name) =>
      new Promise((fulfilled, rejected) => {
        check(name);
        // The runtime drops a cell that nothing observes, which would discard the study between two questions.
        if (!kept.has(name)) observe(name, true);
        kept.add(name);
        waiting.add(rejected);
        const once = (settle: (outcome: never) => void) => (outcome: never) => {
          waiting.delete(rejected);
          question.delete();
          settle(outcome);
        };
        const question = observe(name, { fulfilled: once(fulfilled), rejected: once(rejected) });
      }),
    redefine(name: string, ...definition: unknown[]) {
      check(name);
      main.redefine(name, ...definition);
    },
    dispose() {
      disposal = new DOMException("The notebook was disposed of.", "AbortError");
      runtime.dispose();
      for (const reject of waiting) reject(disposal);
    },
  };
}
