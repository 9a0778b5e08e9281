/** Observable's runtime has no types of its own. */
declare module "@observablehq/runtime" {
  export class Runtime {
    module(): import("./cells.js").Module & {
      redefine(name: string, ...definition: unknown[]): unknown;
    };
    dispose(): void;
  }
}
