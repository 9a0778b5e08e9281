/** Observable's runtime has no types of its own. */
declare module "@observablehq/runtime" {
  export class Runtime {
    module(): import("./cells.js").Module & {
      value(name: string): Promise<unknown>;
      redefine(name: string, ...definition: unknown[]): unknown;
    };
    dispose(): void;
  }
}
