/** The analyzer's own types leave out its functions. */
declare module "@custom-elements-manifest/analyzer/src/create.js" {
  export function create(options: {
    modules: unknown[];
    plugins: unknown[];
  }): import("custom-elements-manifest/schema.js").Package;
}

declare module "@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js" {
  export function litPlugin(): unknown[];
}

declare module "@custom-elements-manifest/analyzer/index.js" {
  /** The copy of TypeScript whose syntax trees it reads. */
  export const ts: typeof import("typescript");
}
