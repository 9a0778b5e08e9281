/** Written by scripts/build-towns.ts. */
declare module "*/generated/towns/index.js" {
  const states: Record<
    string,
    { extent: [number, number, number, number]; load(): Promise<{ default: unknown }> }
  >;
  export default states;
}
