/** Written by scripts/build-states.ts. */
declare module "#states" {
  const states: Record<string, () => Promise<{ default: unknown }>>;
  export default states;
  /** Each state's code, by its name in lower case. */
  export const codes: Record<string, string>;
}
