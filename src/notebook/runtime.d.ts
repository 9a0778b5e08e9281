/** Observable's runtime has no types of its own. */
declare module "@observablehq/runtime" {
  interface Variable {
    define(name: string | null, inputs: string[], definition: (...inputs: never[]) => unknown): Variable;
    delete(): Variable;
  }

  export class Runtime {
    module(): {
      variable(observer?: unknown): Variable;
      redefine(name: string, ...definition: unknown[]): Variable;
    };
    dispose(): void;
  }
}
